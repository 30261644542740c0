package org.respan.study.availability.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.respan.core.run.Runner;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.study.availability.internal.rounds.RoundWork;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/** One pass over the tree of all cycles. Its pieces together give an estimate of each demand that has a grain. */
public final class CycleTreeRound implements RoundWork {
    public static final String KIND = "paths";

    private static final int MOST_PIECES = 256;

    private final AvailabilityProblem whole;
    private final AvailabilityProblem problem;
    private final long pass;
    private final double[] grains;
    private final double blindPaths;
    private final double naturalCycles;
    private final CutValues values;
    private final BlindSampling blind;

    /**
     * A pass.
     *
     * @param pass its number, which with the seed decides all that it draws
     * @param grains by demand, about the unavailability that one sample is to stand for; 0 to leave it out
     * @param blindPaths see {@link BlindSampling}
     * @param naturalCycles every path is at least as likely to be taken as to be among so many cycles at the true rates
     */
    CycleTreeRound(AvailabilityProblem whole, long pass, double[] grains, double blindPaths, double naturalCycles) {
        this.whole = whole;
        this.pass = pass;
        this.grains = grains;
        this.blindPaths = blindPaths;
        this.naturalCycles = naturalCycles;
        BitSet studied = new BitSet();
        whole.studied().stream().filter(demand -> grains[demand] > 0).forEach(studied::set);
        problem = whole.studying(studied);
        values = new CutValues(problem, grains);
        blind = new BlindSampling(problem, grains, blindPaths);
    }

    public static CycleTreeRound read(AvailabilityProblem problem, WireReader in) {
        return new CycleTreeRound(problem, in.number(),
                in.list(in::real).stream().mapToDouble(Double::doubleValue).toArray(), in.real(), in.real());
    }

    @Override
    public void write(WireWriter out) {
        out.text(KIND).number(pass).list(Arrays.stream(grains).boxed().toList(), out::real).real(blindPaths)
                .real(naturalCycles);
    }

    /** That of the whole run, so that all its rounds share one cache on a machine of a cluster. */
    @Override
    public AvailabilityProblem problem() {
        return whole;
    }

    /** The same, with only the demands of this pass studied. */
    AvailabilityProblem narrowed() {
        return problem;
    }

    @Override
    public int pieces() {
        return Math.min(MOST_PIECES, problem.process().size());
    }

    @Override
    public DowntimeTally work(int piece, Runner runner) {
        // The cycles that are drawn before the first pass count their pieces upwards from the same number.
        long start = new SplittableRandom(problem.question().seed()).nextLong() - 1 - pass * MOST_PIECES - piece;
        return new CycleTreeWalk(this, new SplittableRandom(start).split(), runner).walk(piece, pieces());
    }

    double grain(int demand) {
        return grains[demand];
    }

    double naturalCycles() {
        return naturalCycles;
    }

    CutValues values() {
        return values;
    }

    BlindSampling blind() {
        return blind;
    }
}
