package org.respan.study.availability;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Monitor;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.model.problem.InputException;
import org.respan.study.availability.internal.run.AvailabilityRun;
import org.respan.study.availability.internal.run.RoundReader;

/** Estimates how much of the time each demand is down, while an algorithm restores after every failure and repair. */
public final class Availability {
    /** The {@link PortableStudy#kind} of a round of this study. */
    public static final String KIND = "availability";

    private Availability() {
    }

    /**
     * Runs a study. One that is cancelled gives what it has.
     *
     * @throws InputException if the network has no capacities, no demands or no failure data, if a demand is unknown,
     *     or if a group fails faster than its crews repair
     */
    public static AvailabilityResult run(Snapshot network, Setup setup, Question question, int threads,
            Monitor monitor) {
        return run(network, setup, question, new Crew(threads), Checkpoint.NONE, monitor);
    }

    /** Runs a study, and hands what it has so far to a consumer a few times a second, on the calling thread. */
    public static AvailabilityResult run(Snapshot network, Setup setup, Question question, int threads,
            Monitor monitor, Consumer<AvailabilityResult> interim) {
        return new AvailabilityRun(network, setup, question, OptionalDouble.empty(), new Crew(threads), Checkpoint.NONE,
                monitor, soFar -> interim.accept(soFar.get().result())).answer().result();
    }

    /**
     * Runs a study with any crew, from where a checkpoint left off. The result is that of an unbroken study, but that
     * its seconds, and any limit on them, are those of this call.
     */
    public static AvailabilityResult run(Snapshot network, Setup setup, Question question, Crew crew,
            Checkpoint checkpoint, Monitor monitor) {
        return new AvailabilityRun(network, setup, question, OptionalDouble.empty(), crew, checkpoint, monitor, any -> {
        }).answer().result();
    }

    /** For a machine that does pieces for another: makes rounds again from their descriptions, for one algorithm. */
    public static Function<WireReader, PortableStudy<?>> reader(Snapshot network) {
        return new RoundReader(network)::read;
    }
}
