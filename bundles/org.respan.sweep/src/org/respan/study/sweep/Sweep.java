package org.respan.study.sweep;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Monitor;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.model.problem.InputException;

/** Runs an algorithm on every scenario of a set. Its memory does not grow with their number. */
public final class Sweep {
    /** How many of the worst scenarios a result keeps. */
    public static final int WORST_KEPT = 20;
    /** The most that {@link #worst} can be asked for. */
    public static final int MOST_WORST = 1000;
    /** The {@link PortableStudy#kind} of a sweep. */
    public static final String KIND = "sweep";

    private Sweep() {
    }

    /**
     * Sweeps, and keeps only the result. A cancelled sweep gives what it has.
     *
     * @throws InputException if the network has no capacities
     */
    public static SweepResult run(Scenarios scenarios, Setup setup, int threads, Monitor monitor) {
        return run(scenarios, setup, new Crew(threads), Checkpoint.NONE, monitor, null);
    }

    /** Sweeps, and also hands each scenario's row to a consumer, in order and on the calling thread. */
    public static SweepResult run(Scenarios scenarios, Setup setup, int threads, Monitor monitor, Consumer<Row> rows) {
        return run(scenarios, setup, new Crew(threads), Checkpoint.NONE, monitor, rows);
    }

    /**
     * Sweeps with any crew, from where a checkpoint left off. The result is that of an unbroken sweep, but for its
     * seconds.
     *
     * @param rows takes the rows of the scenarios that this call runs; null if nobody wants them
     */
    public static SweepResult run(Scenarios scenarios, Setup setup, Crew crew, Checkpoint checkpoint, Monitor monitor,
            @Nullable Consumer<Row> rows) {
        return run(scenarios, setup, crew, checkpoint, monitor, rows, false);
    }

    /**
     * The same, and perhaps asks the algorithm for its details in every scenario.
     *
     * @param detailed whether {@link SweepResult#details} also has the numbers that cost the algorithm more work
     */
    public static SweepResult run(Scenarios scenarios, Setup setup, Crew crew, Checkpoint checkpoint, Monitor monitor,
            @Nullable Consumer<Row> rows, boolean detailed) {
        return run(scenarios, setup, crew, checkpoint, monitor, rows, detailed, Optional.empty());
    }

    /**
     * The same, and perhaps sums what is down by a column, for {@link SweepServices#by}.
     *
     * @param by a breakdown of the demands of the scenarios' network
     */
    public static SweepResult run(Scenarios scenarios, Setup setup, Crew crew, Checkpoint checkpoint, Monitor monitor,
            @Nullable Consumer<Row> rows, boolean detailed, Optional<Breakdown> by) {
        return new SweepPieces(scenarios, rows, checkpoint, detailed, by).sweep(setup, crew, monitor);
    }

    /**
     * Finds the scenarios that leave the most channels down, and runs only those that hit enough to be among them. They
     * are the top of {@link SweepResult#worstByDown}, however far that is continued. A cancelled search gives what it
     * has.
     *
     * @param count from 1 to {@link #MOST_WORST}
     * @throws InputException if the network has no capacities
     */
    public static WorstResult worst(Scenarios scenarios, int count, Setup setup, Crew crew, Checkpoint checkpoint,
            Monitor monitor) {
        if (count < 1 || count > MOST_WORST) {
            throw new IllegalArgumentException("The count is " + count + "; expected 1 to " + MOST_WORST + ".");
        }
        scenarios.network().requireCapacities();
        return new WorstSearch(scenarios, count, setup, checkpoint).run(crew, monitor);
    }

    /** For a machine that does pieces for another: makes the sweeps of a network again from their descriptions. */
    public static Function<WireReader, PortableStudy<?>> reader(Snapshot network) {
        return in -> in.flag() ? WorstBand.described(network, in) : SweepPieces.described(network, in);
    }
}
