package org.respan.study.availability.internal.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Snapshot;
import org.respan.core.run.PortableStudy;
import org.respan.core.wire.WireReader;
import org.respan.study.availability.internal.enumeration.EnumerationRound;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.rounds.PortableRound;
import org.respan.study.availability.internal.rounds.RoundWork;
import org.respan.study.availability.internal.sampling.CutSurveyRound;
import org.respan.study.availability.internal.sampling.SamplingRound;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.tree.CycleTreeRound;

/** Makes rounds again from their wire form, on a machine of a cluster. Rounds of one run share a cache. */
public final class RoundReader {
    private final Snapshot network;
    private @Nullable AvailabilityProblem last;

    public RoundReader(Snapshot network) {
        this.network = network;
    }

    /** Several threads may call this. */
    public synchronized PortableStudy<?> read(WireReader in) {
        byte[] terms = in.bytes();
        AvailabilityProblem problem = last;
        if (problem == null || !Arrays.equals(terms, problem.terms())) {
            problem = AvailabilityProblem.ofTerms(network, new WireReader(terms));
            last = problem;
        }
        return round(problem.withoutCuts(), in);
    }

    /** Reads the rest of what {@link PortableRound#describe} wrote, after the problem's terms. */
    private static PortableRound round(AvailabilityProblem problem, WireReader in) {
        problem.cuts().read(in);
        String kind = in.text();
        RoundWork work = switch (kind) {
            case CutSurveyRound.KIND -> new CutSurveyRound(problem, in.list(() -> GroupSet.readAll(in)));
            case EnumerationRound.KIND -> new EnumerationRound(problem, in.list(() -> GroupSet.readAll(in)));
            case SamplingRound.KIND -> SamplingRound.read(problem, in);
            case CycleTreeRound.KIND -> CycleTreeRound.read(problem, in);
            default -> throw new IllegalArgumentException("There is no work of the kind " + kind + ".");
        };
        return new PortableRound(work, in.index(), any -> {
            throw new IllegalStateException("Only the machine that leads a study merges it.");
        });
    }
}
