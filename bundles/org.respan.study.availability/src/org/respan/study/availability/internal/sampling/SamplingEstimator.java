package org.respan.study.availability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.respan.core.backup.Switchover;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Question;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.rounds.Estimator;
import org.respan.study.availability.internal.rounds.RoundScheduler;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.statistics.GammaInterval;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.wording.RemarkText;

/**
 * Estimates unavailability as the mean of independent samples: by plain Monte Carlo, by dynamic path-failure importance
 * sampling (DPFS), or by stratified DPFS.
 *
 * <p>A demand is down so rarely that a simulation at the true rates may never see it. DPFS raises the failure rates
 * until the algorithm fails to restore a demand, and weights what it sees by the likelihood ratio. Stratified DPFS also
 * aims most samples at one cut set of one demand, so that the rarest demands get samples too. Each round aims by what
 * the earlier rounds found, which keeps every sample unbiased.
 *
 * <p>DPFS is from the paper that introduced it together with failure equivalence groups; the strata are one of the
 * extensions that the paper proposes. docs/availability-methods.md says where Respan departs from it.
 *
 * <p>A sample costs at most one run of the algorithm for each of its events, and halving the intervals takes four times
 * the samples. Before the first sample, {@link CutSurvey} tries up to 120,000 sets of groups.
 */
public final class SamplingEstimator implements Estimator {
    private static final long SMALLEST_PIECE = 16;
    private static final long LARGEST_PIECE = 4096;
    private static final long PIECES_WANTED = 64;
    private static final long MOST_EVENTS = 100_000_000;
    /** A shorter run may have met none of the rare heavy samples, and would stop on an interval that is too narrow. */
    private static final long FEWEST_SAMPLES = 2000;
    private static final long FEWEST_EVENTS = 40_000;
    /** A demand with no known cut, and never seen down, stops holding up the run after so many samples. */
    private static final long SAMPLES_TO_GIVE_UP = 100_000;
    /** The mean of a Poisson count that is 0 with a probability of 2.5%. */
    private static final double UNSEEN_COUNT = 3.689;
    /** A demand's share of the targets goes by the relative width of its interval, clamped by these two. */
    private static final double WIDEST_THAT_COUNTS = 0.3;
    private static final double WIDEST_OVER_NARROWEST = 5;
    /**
     * How many sets the survey tries: many if samples aim at the cuts, a few if cuts only name the causes, and fewer in
     * a large network.
     */
    private static final long SETS_TO_AIM = 120_000;
    private static final long SETS_TO_NAME = 4000;
    private static final long SETS_TIMES_FIBRES = 30_000_000;
    /** Looking ahead finds cuts that are about this much less likely than the last set that was tried. */
    private static final double BEYOND_THE_SURVEY = 1e-4;

    private final AvailabilityProblem problem;
    private final Question question;
    private final RoundScheduler rounds;
    private final Optional<Switchover> planned;
    private final DefensiveMixture mixture;
    private final SimulationHorizon horizon;
    private final UnavailabilitySampler sampler;
    private final CutSurvey survey;
    private TargetCuts targets = TargetCuts.NONE;
    private long piecesMade;

    public SamplingEstimator(AvailabilityProblem problem, RoundScheduler rounds, Optional<Switchover> planned) {
        this.problem = problem;
        question = problem.question();
        this.rounds = rounds;
        this.planned = planned;
        mixture = DefensiveMixture.of(question);
        horizon = new SimulationHorizon(problem);
        sampler = UnavailabilitySampler.of(problem);
        survey = new CutSurvey(problem, rounds);
    }

    @Override
    public AvailabilityResult.Scheme scheme() {
        return horizon.replicates() ? AvailabilityResult.Scheme.REPLICATIONS : AvailabilityResult.Scheme.CYCLES;
    }

    @Override
    public void prepare() {
        survey.findStructuralCuts(planned);
        if (problem.times().count()) {
            survey.findRecoveries();
        }
        if (!cutsFollowFromRoutes()) {
            long sets = Math.min(SETS_TO_AIM, SETS_TIMES_FIBRES / problem.network().graph().fibreCount());
            survey.findCapacityCuts(
                    Math.min(mixture.aimed() > 0 ? sets : SETS_TO_NAME, question.cycles().orElse(sets)));
        }
    }

    /** Whether the survey went far enough for the known cuts to give the order of each demand's unavailability. */
    public boolean knowsTheScale() {
        return cutsFollowFromRoutes() || problem.studied().stream().filter(problem::isRestorable)
                .mapToDouble(problem.cuts()::mass)
                .noneMatch(mass -> mass > 0 && mass < BEYOND_THE_SURVEY * survey.unexamined());
    }

    /** With reserved backups no demand depends on another, so its cuts follow from its two routes. */
    private boolean cutsFollowFromRoutes() {
        return planned.filter(Switchover::isReserved).isPresent();
    }

    /** A demand with a wider interval is targeted more often. The others get enough to go on narrowing. */
    private TargetCuts aim(DowntimeTally soFar) {
        double[] widths = new double[problem.network().demands().count()];
        problem.studied().stream().forEach(demand -> widths[demand] = Math.min(WIDEST_THAT_COUNTS,
                estimate(soFar, demand).precision()));
        double least = Arrays.stream(widths).max().orElse(1) / WIDEST_OVER_NARROWEST;
        return TargetCuts.at(problem, demand -> Math.max(least, widths[demand]) * Math.max(least, widths[demand]));
    }

    @Override
    public void round(long size, DowntimeTally soFar, Consumer<DowntimeTally> merge) {
        // Working out many targets again would take longer than a small round does.
        if (mixture.aimed() > 0 && size >= targets.count() / 4) {
            targets = aim(soFar);
        }
        long each = Math.max(SMALLEST_PIECE, Math.min(LARGEST_PIECE, size / PIECES_WANTED));
        SamplingRound draws = new SamplingRound(problem, sampler, targets, piecesMade, size, each);
        piecesMade += draws.pieces();
        rounds.run(draws, merge);
    }

    @Override
    public void write(WireWriter out) {
        targets.write(out.number(piecesMade));
        survey.write(out);
    }

    @Override
    public void read(WireReader in) {
        piecesMade = in.number();
        targets = TargetCuts.read(in);
        survey.read(in);
    }

    @Override
    public Optional<AvailabilityResult.Stop> limit(DowntimeTally tally) {
        return Optional.of(AvailabilityResult.Stop.WORK_LIMIT).filter(
                any -> question.cycles().isEmpty() && question.maxSeconds().isEmpty() && tally.events() >= MOST_EVENTS);
    }

    @Override
    public Estimate estimate(DowntimeTally tally, int demand) {
        double count = tally.samples();
        double sum = tally.sum(demand);
        // Only the samples at the true rates can bound the downtime that no sample showed.
        double unseen = unseenAmong(mixture.natural() * count);
        if (sum == 0) {
            return new Estimate(demand, Estimate.Basis.BELOW, OptionalDouble.empty(), 0, unseen,
                    OptionalDouble.empty(), List.of());
        }
        double oneMore = Math.max(tally.largest(demand) / count,
                mixture.aimed() > 0 ? 0 : Math.min(unseen, unmet(tally, demand)));
        GammaInterval interval = GammaInterval.ofSum(sum / count,
                Math.max(0, tally.sumOfSquares(demand) - sum * sum / count) / (count * count), oneMore);
        boolean rough = GammaInterval.isRough(sum, tally.sumOfSquares(demand));
        return new Estimate(demand, rough ? Estimate.Basis.ROUGH : Estimate.Basis.ESTIMATED,
                OptionalDouble.of(Math.min(1, sum / count)), Math.min(1, interval.low()),
                Math.min(1, Math.max(interval.high(), rough ? unseen : 0)),
                OptionalDouble.of(tally.outagesPerHour(demand) / count * Estimate.HOURS_PER_YEAR), List.of());
    }

    /** A bound on the unavailability that so many samples at the true rates may not have shown. */
    public double unseenAmong(double natural) {
        return Math.min(1, (mixture.isPublished() ? 1 - problem.process().allUp()
                : sampler.boundOfRarest(UNSEEN_COUNT / natural)) * problem.times().ceiling(problem.process()));
    }

    /**
     * The unavailability that the samples may have missed. Recoveries are frequent and short, so they can give a narrow
     * interval before any long outage is seen. Then all the cuts that no sample has met count, and at the true rates so
     * does the likeliest set that was not tried.
     */
    private double unmet(DowntimeTally tally, int demand) {
        if (!problem.times().count()) {
            return unmetCut(tally, demand);
        }
        return problem.cuts().of(demand).stream().filter(cut -> !tally.hasMet(cut)).mapToDouble(DemandCut::mass).sum()
                + (mixture.natural() < 1 || cutsFollowFromRoutes() ? 0 : survey.unexamined());
    }

    /** The unavailability of the heaviest known cut that no sample has met, if it outweighs the largest sample. */
    private double unmetCut(DowntimeTally tally, int demand) {
        return problem.cuts().of(demand).stream().takeWhile(cut -> cut.mass() > tally.largest(demand) / tally.samples())
                .filter(cut -> !tally.hasMet(cut))
                .mapToDouble(DemandCut::mass).findFirst().orElse(0);
    }

    @Override
    public boolean isSettled(DowntimeTally tally, Estimate estimate, double precision) {
        if (estimate.basis() == Estimate.Basis.BELOW) {
            return tally.samples() >= SAMPLES_TO_GIVE_UP && problem.cuts().of(estimate.demand()).isEmpty();
        }
        return tally.samples() >= FEWEST_SAMPLES && tally.events() >= FEWEST_EVENTS
                && estimate.basis() == Estimate.Basis.ESTIMATED && estimate.precision() <= precision;
    }

    @Override
    public List<Notice> assumptions() {
        return horizon.assumptions();
    }

    @Override
    public List<Notice> warnings(List<Estimate> estimates) {
        List<Notice> warnings = new ArrayList<>(horizon.warnings());
        if (mixture.isPublished()) {
            warnings.add(Notice.of("As published, the rates return to normal once any demand is down. Outages that lie"
                    + " beyond another demand's are then seldom seen, so a rare demand's interval may be too low."));
        }
        warn(warnings, estimates, each -> each.basis() == Estimate.Basis.ROUGH, "A few "
                + (horizon.replicates() ? "replications" : "cycles") + " carry most of the weight, so the estimate is"
                + " rough and its interval is widened, for");
        warn(warnings, estimates, each -> mixture.natural() < 1 && !cutsFollowFromRoutes()
                        && problem.isRestorable(each.demand())
                        && each.basis() == Estimate.Basis.ESTIMATED && each.high() < survey.unexamined(),
                "Sets of failures with a probability of up to " + RemarkText.number(survey.unexamined()) + " were only"
                + " sampled, not tried one by one. One that the sampling missed could outweigh the estimate of");
        return warnings;
    }

    private void warn(List<Notice> warnings, List<Estimate> estimates, Predicate<Estimate> which, String what) {
        List<ElementRef> ids = estimates.stream().filter(which).map(Estimate::demand)
                .map(problem.network().demands()::id).map(ElementRef::demand).toList();
        if (!ids.isEmpty()) {
            warnings.add(Notice.of(what, ": ", RemarkText.some(ids), "."));
        }
    }
}
