package org.respan.study.availability.internal.statistics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.respan.core.result.Routing;
import org.respan.core.result.Status;
import org.respan.core.result.Step;
import org.respan.core.run.Runner;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.system.NetworkState;
import org.respan.study.availability.internal.system.RecoveryTimes;

/** Writes the samples of one piece into a tally, with the cause of each loss. */
public final class DowntimeRecorder {
    private final AvailabilityProblem problem;
    private final DowntimeTally tally;
    /** A loss that is this small beside a demand's known cuts is not worth tracing to its cause. */
    private final double negligible;
    /** By demand, the estimate of the sample in hand, and the demands for which that is not 0. */
    private final double[] estimates;
    private final int[] hurt;
    private int hurtCount;
    /** The demand of the last move of the event in hand. All its moves are one outage. */
    private int lastRecovered;
    private @Nullable Runner minimiser;

    private DowntimeRecorder(AvailabilityProblem problem, double negligible) {
        this.problem = problem;
        this.negligible = negligible;
        estimates = new double[problem.network().demands().count()];
        hurt = new int[estimates.length];
        tally = new DowntimeTally(problem);
    }

    /** For samples, which are averaged. */
    public static DowntimeRecorder ofSamples(AvailabilityProblem problem) {
        return new DowntimeRecorder(problem, 1e-3);
    }

    /** For the nodes of the tree of cycles, which are added up. */
    public static DowntimeRecorder ofPaths(AvailabilityProblem problem) {
        return new DowntimeRecorder(problem, 1e-4);
    }

    /** For states, which are added up. */
    public static DowntimeRecorder ofStates(AvailabilityProblem problem) {
        return new DowntimeRecorder(problem, 1e-7);
    }

    /**
     * Has each new cause cut down to a minimal set by runs of the algorithm. That is for networks where much is down
     * that has no part in a loss.
     */
    public DowntimeRecorder minimisingCauses(Runner runner) {
        minimiser = runner;
        return this;
    }

    /**
     * Records the downtime of a stay in a state.
     *
     * @param involved the groups whose failures have shaped its routes
     * @param time its share of all time, weighted by the likelihood ratio
     */
    public void recordSojourn(NetworkState networkState, GroupSet involved, double time) {
        keepRemarks(networkState.step());
        if (networkState.routing().shortCount() == 0) {
            return;
        }
        CauseFinder causeFinder = new CauseFinder(problem, networkState.down(), involved, minimiser);
        for (int i = 0; i < networkState.routing().shortCount(); i++) {
            int demand = networkState.routing().shortDemand(i);
            double share = problem.studied().get(demand) ? problem.share(networkState.routing(), demand) : 0;
            add(demand, time * share);
            if (time * share > negligible * problem.cuts().mass(demand)) {
                tally.byCause.merge(new DowntimeTally.DemandCause(demand, cause(causeFinder, demand, share)),
                        time * share, Double::sum);
            }
        }
    }

    private void add(int demand, double downtime) {
        if (downtime > 0 && estimates[demand] == 0) {
            hurt[hurtCount++] = demand;
        }
        estimates[demand] += downtime;
    }

    private GroupSet cause(CauseFinder causeFinder, int demand, double share) {
        DemandCut cause = causeFinder.known(demand, share);
        if (cause == null) {
            cause = causeFinder.unknown(demand, share);
            if (problem.cuts().isWorthKeeping(cause)) {
                tally.found.add(cause);
            }
        }
        return cause.groups();
    }

    private void keepRemarks(Step step) {
        if (step.status() != Status.OK || !step.noteNotices().isEmpty() || !step.assumptionNotices().isEmpty()) {
            DowntimeTally.remark(tally.notes, step.noteNotices());
            DowntimeTally.remark(tally.assumptions, step.assumptionNotices());
            DowntimeTally.remark(tally.refusals,
                    step.status() == Status.OK ? List.of() : List.of(step.reasonNotice()));
        }
    }

    /**
     * Records an event at a weighted rate. It starts an outage of each demand that was whole, and is now short or takes
     * time to recover.
     */
    public void recordTransition(NetworkState before, NetworkState after, int event, double rate) {
        if (before != after && rate > 0 && problem.times().count()) {
            lastRecovered = -1;
            problem.times().charge(before, after, (demand, hours, untimed) -> {
                if (untimed) {
                    tally.notes.add(RecoveryTimes.UNTIMED);
                }
                if (hours > 0 && problem.studied().get(demand)) {
                    recordRecovery(before, event, demand, rate * hours);
                    countRecovery(before.routing(), after.routing(), demand, rate);
                }
            });
        }
        Routing from = before.routing();
        Routing to = after.routing();
        for (int i = 0; i < to.shortCount() && from != to; i++) {
            if (problem.studied().get(to.shortDemand(i)) && from.lost(to.shortDemand(i)) == 0) {
                tally.outages[to.shortDemand(i)] += rate;
            }
        }
    }

    /** The blame goes to the failure that moved a demand, or to the cut that had it down until a repair. */
    private void recordRecovery(NetworkState before, int event, int demand, double downtime) {
        add(demand, downtime);
        GroupSet cause = GroupSet.of(event);
        if (event < 0) {
            DemandCut cut = problem.cuts().within(before.down()).cause(demand, problem.share(before.routing(), demand));
            cause = cut == null ? before.down() : cut.groups();
        }
        if (event >= 0 || downtime > negligible * problem.cuts().mass(demand)) {
            tally.byCause.merge(new DowntimeTally.DemandCause(demand, cause), downtime, Double::sum);
        }
    }

    private void countRecovery(Routing from, Routing to, int demand, double rate) {
        if (demand != lastRecovered && from.lost(demand) == 0 && to.lost(demand) == 0) {
            tally.outages[demand] += rate;
        }
        lastRecovered = demand;
    }

    /** Counts the probability of a state or a path as summed exactly. */
    public void cover(double probability) {
        tally.covered += probability;
    }

    public void endSample(int events) {
        tally.samples++;
        tally.events += events;
        while (hurtCount > 0) {
            int demand = hurt[--hurtCount];
            tally.sums[demand] += estimates[demand];
            tally.squares[demand] += estimates[demand] * estimates[demand];
            tally.largest[demand] = Math.max(tally.largest[demand], estimates[demand]);
            estimates[demand] = 0;
        }
    }

    /** Adds all that was recorded as an exact sum, and not as a sample. */
    public void endSum(long events) {
        tally.events += events;
        while (hurtCount > 0) {
            int demand = hurt[--hurtCount];
            tally.sums[demand] += estimates[demand];
            tally.exact[demand] += estimates[demand];
            estimates[demand] = 0;
        }
    }

    public DowntimeTally tally() {
        return tally;
    }
}
