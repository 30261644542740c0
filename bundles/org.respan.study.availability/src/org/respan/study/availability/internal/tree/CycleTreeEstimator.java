package org.respan.study.availability.internal.tree;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.Notice;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.rounds.Estimator;
import org.respan.study.availability.internal.rounds.RoundScheduler;
import org.respan.study.availability.internal.sampling.SamplingEstimator;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.statistics.GammaInterval;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/**
 * Stratified DPFS with an exact stratum: it sums the likely paths of failures and repairs, and samples only the rest.
 *
 * <p>A few plain cycles come first, which are all that a small network needs. Then come passes of
 * {@link CycleTreeWalk}. Each is a whole estimate, and replaces the last one of the demands that it is for: those that
 * are not yet precise enough, or whose target is undecided. A demand's <i>grain</i> is about the unavailability that
 * one sample stands for, and gets finer from pass to pass. What is summed also gives hard bounds.
 */
public final class CycleTreeEstimator implements Estimator {
    /** The most plain cycles, times the square of the number of demands and fibres. */
    private static final double CYCLES_TIMES_SIZE = 2e7;
    /** About the fewest plain cycles that reach a precision, times its square. If they can't, only a few are drawn. */
    private static final double CYCLES_NEEDED = 40;
    private static final long FEWEST_CYCLES = 256;
    private static final long MOST_CYCLES = 100_000;
    /** The first grain, as a part of the unavailability that the known cuts suggest. */
    private static final double FIRST_GRAIN = 0.3;
    /** Later grains are at most this part of the width that is asked, even where hardly anything is sampled. */
    private static final double COARSEST_GRAIN = 0.025;
    /** A pass aims at this part of the precision, since the width of an interval is itself an estimate. */
    private static final double MARGIN = 0.6;
    private static final double MOST_REFINEMENT = 16;
    private static final double LEAST_REFINEMENT = 1.5;
    /** The first passes are coarse. They give early figures, and find how fine the grains have to be. */
    private static final int FEWEST_PASSES = 3;
    private static final int MOST_PASSES = 60;
    /** A target may be the true value itself, so an undecided one gets only so many more passes. */
    private static final int PASSES_FOR_A_TARGET = 3;
    /** The paths of {@link BlindSampling}: at first, and what is wanted, times the square of the precision. */
    private static final double FIRST_BLIND_PATHS = 150;
    private static final double BLIND_PATHS_WANTED = 90;
    private static final double USUAL_NATURAL_CYCLES = 2500;
    private static final double FAST_GROWTH = 8;
    private static final double SLOW_GROWTH = 1.1;
    /** Bounds are widened by this part, which is more than rounding can move them. */
    private static final double ROUNDING = 1e-12;

    private final AvailabilityProblem problem;
    private final FailureProcess process;
    private final RoundScheduler rounds;
    private final SamplingEstimator plain;
    private final OptionalDouble required;
    private final double precision;
    private final long plainCycles;
    /** By demand; null until it has had a pass. */
    private final @Nullable Pass[] last;
    /** A grain that is far too fine would make a pass endless, so without a scale there are only plain cycles. */
    private boolean scaled;
    private int passes;
    private double blindPaths = FIRST_BLIND_PATHS;

    /**
     * What a demand's last pass leaves besides the tally.
     *
     * @param unsummed the most downtime that the paths which were not summed can hold
     * @param unseen the same, for those that no sample stands for, with 97.5% confidence
     * @param forTarget how many passes it has had only for its target
     */
    private record Pass(double grain, double unsummed, double unseen, int forTarget) {
    }

    /**
     * Goes on where plain cycles leave off.
     *
     * @param required an availability that every demand is held to, besides its own target
     */
    public CycleTreeEstimator(AvailabilityProblem problem, RoundScheduler rounds, SamplingEstimator plain,
            OptionalDouble required) {
        this.problem = problem;
        this.rounds = rounds;
        this.plain = plain;
        this.required = required;
        process = problem.process();
        precision = problem.question().precision().orElseThrow();
        last = new Pass[problem.network().demands().count()];
        double size = problem.studied().cardinality() + problem.network().graph().fibreCount();
        double affordable = Math.min(MOST_CYCLES, CYCLES_TIMES_SIZE / (size * size));
        plainCycles = affordable * precision * precision < CYCLES_NEEDED ? FEWEST_CYCLES : (long) affordable;
    }

    /** Whether it can answer a question. A number of cycles asks for just so many whole ones. */
    public static boolean suits(Question question, AvailabilityResult.Scheme scheme) {
        return question.method() == Method.STRATIFIED_DPFS && question.cycles().isEmpty()
                && scheme == AvailabilityResult.Scheme.CYCLES;
    }

    @Override
    public AvailabilityResult.Scheme scheme() {
        return AvailabilityResult.Scheme.CYCLES;
    }

    @Override
    public void prepare() {
        plain.prepare();
        scaled = plain.knowsTheScale();
    }

    @Override
    public void round(long size, DowntimeTally soFar, Consumer<DowntimeTally> merge) {
        if (!scaled || soFar.samples() < plainCycles) {
            plain.round(scaled ? Math.min(size, plainCycles - soFar.samples()) : size, soFar, merge);
            return;
        }
        double[] grains = new double[last.length];
        BitSet forTarget = new BitSet();
        problem.studied().stream().forEach(demand -> {
            Estimate estimate = estimate(soFar, demand);
            grains[demand] = passes > 0 && isSettled(soFar, estimate, precision) ? 0 : nextGrain(soFar, estimate);
            forTarget.set(demand, passes > 0 && isPrecise(estimate));
        });
        CycleTreeRound round = new CycleTreeRound(problem, passes, grains, blindPaths, naturalCycles(soFar, grains));
        DowntimeTally pass = new DowntimeTally(problem);
        if (rounds.run(round, pass::merge)) {
            double ceiling = problem.times().ceiling(process);
            double unsummed = Math.max(0, process.anyDown() - pass.covered()) * ceiling + ROUNDING * process.anyDown();
            double unseen = plain.unseenAmong(round.naturalCycles());
            round.narrowed().studied().stream().forEach(demand -> {
                Pass before = last[demand];
                last[demand] = new Pass(grains[demand], unsummed, unseen,
                        before == null ? 0 : before.forTarget + (forTarget.get(demand) ? 1 : 0));
            });
            passes++;
            blindPaths *= blindPaths * precision * precision < BLIND_PATHS_WANTED ? FAST_GROWTH : SLOW_GROWTH;
            soFar.makeWayFor(pass, round.narrowed().studied());
            merge.accept(pass);
        }
    }

    /**
     * They bound a demand that is never seen down. For such a one, there are as many second failures as blind paths.
     */
    private double naturalCycles(DowntimeTally soFar, double[] grains) {
        boolean unseen = passes > 0 && problem.studied().stream().anyMatch(each -> grains[each] > 0
                && soFar.sum(each) == 0);
        return unseen ? blindPaths / Math.min(1, process.failuresInLongestOutage())
                : Math.min(blindPaths, USUAL_NATURAL_CYCLES);
    }

    /** The variance goes by the grain. The largest sample is left out, since its cut is known by now. */
    private double nextGrain(DowntimeTally soFar, Estimate estimate) {
        int demand = estimate.demand();
        Pass before = last[demand];
        if (before == null) {
            double known = problem.cuts().mass(demand);
            return FIRST_GRAIN * (known > 0 ? known : estimate.unavailability().orElse(estimate.high()));
        }
        double largest = soFar.largest(demand);
        double sum = soFar.sum(demand) - largest;
        if (sum <= 0 || isPrecise(estimate)) {
            return before.grain / MOST_REFINEMENT;
        }
        double deviation = MARGIN * precision / 2 * sum;
        double refinement = Math.max((soFar.sumOfSquares(demand) - largest * largest) / (deviation * deviation),
                before.grain / (COARSEST_GRAIN * precision * sum));
        // Samples of many grains come from cuts that were unknown, which a finer grain would not have helped.
        boolean surprised = passes >= FEWEST_PASSES && largest > MOST_REFINEMENT * before.grain;
        return before.grain / Math.max(LEAST_REFINEMENT, surprised ? 1 : Math.min(MOST_REFINEMENT, refinement));
    }

    @Override
    public void write(WireWriter out) {
        plain.write(out);
        out.flag(scaled).number(passes).real(blindPaths);
        for (Pass each : last) {
            out.flag(each != null);
            if (each != null) {
                out.real(each.grain).real(each.unsummed).real(each.unseen).number(each.forTarget);
            }
        }
    }

    @Override
    public void read(WireReader in) {
        plain.read(in);
        scaled = in.flag();
        passes = in.index();
        blindPaths = in.real();
        for (int demand = 0; demand < last.length; demand++) {
            last[demand] = in.flag() ? new Pass(in.real(), in.real(), in.real(), in.index()) : null;
        }
    }

    @Override
    public Optional<AvailabilityResult.Stop> limit(DowntimeTally tally) {
        return passes >= MOST_PASSES ? Optional.of(AvailabilityResult.Stop.WORK_LIMIT) : plain.limit(tally);
    }

    @Override
    public Estimate estimate(DowntimeTally tally, int demand) {
        Pass pass = last[demand];
        if (pass == null) {
            return plain.estimate(tally, demand);
        }
        double sum = tally.sum(demand);
        if (sum == 0) {
            return new Estimate(demand, Estimate.Basis.BELOW, OptionalDouble.empty(), 0,
                    Math.min(1, Math.min(pass.unsummed, pass.unseen)), OptionalDouble.empty(), List.of());
        }
        double exact = tally.exact(demand);
        double rest = Math.min(pass.unsummed, Math.max(0, sum - exact));
        boolean few = rest == 0 || GammaInterval.isRough(rest, tally.sumOfSquares(demand));
        GammaInterval interval = GammaInterval.ofSum(rest, tally.sumOfSquares(demand),
                Math.max(tally.largest(demand), few ? pass.grain : 0));
        boolean rough = GammaInterval.isRough(exact + rest, tally.sumOfSquares(demand));
        double most = Math.min(pass.unsummed, Math.max(interval.high(), rough ? pass.unseen : 0));
        return new Estimate(demand, rough ? Estimate.Basis.ROUGH : Estimate.Basis.ESTIMATED,
                OptionalDouble.of(Math.min(1, exact + rest)), Math.min(1, exact * (1 - ROUNDING) + interval.low()),
                Math.min(1, exact * (1 + ROUNDING) + most),
                OptionalDouble.of(tally.outagesPerHour(demand) * Estimate.HOURS_PER_YEAR), List.of());
    }

    @Override
    public boolean isSettled(DowntimeTally tally, Estimate estimate, double asked) {
        Pass pass = last[estimate.demand()];
        if (pass == null) {
            return plain.isSettled(tally, estimate, asked) && (!scaled || isDecided(estimate));
        }
        return isPrecise(estimate) && (isDecided(estimate) || pass.forTarget >= PASSES_FOR_A_TARGET);
    }

    /** A demand with no known cut that no pass has seen down is as precise as it will be. */
    private boolean isPrecise(Estimate estimate) {
        return passes >= FEWEST_PASSES && (estimate.basis() == Estimate.Basis.BELOW
                ? problem.cuts().of(estimate.demand()).isEmpty()
                : estimate.basis() == Estimate.Basis.ESTIMATED && estimate.precision() <= precision);
    }

    private boolean isDecided(Estimate estimate) {
        return DoubleStream.concat(required.stream(), problem.network().demands().target(estimate.demand()).stream())
                .noneMatch(target -> estimate.against(target) == Estimate.Verdict.UNDECIDED);
    }

    @Override
    public List<Notice> assumptions() {
        return plain.assumptions();
    }

    @Override
    public List<Notice> warnings(List<Estimate> estimates) {
        return plain.warnings(estimates);
    }
}
