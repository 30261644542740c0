package org.respan.study.availability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.respan.core.result.Routing;
import org.respan.core.run.Runner;
import org.respan.study.availability.Method;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.cuts.KnownCuts;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.system.NetworkState;
import org.respan.study.availability.internal.system.StateTransitions;

/** Runs the algorithm on sets of groups, and on what threatens beyond them, to find new cuts. For one thread. */
final class CutTrials {
    private static final int IN_EVERY_ORDER = 3;
    /** The runs beyond one set, for each group of the network. */
    private static final int MOST_THREATS = 2;

    private final AvailabilityProblem problem;
    private final StateTransitions transitions;
    private final Runner runner;
    private final DowntimeTally tally;
    /** Null where cuts only name the causes, and no sample aims at them. */
    private final @Nullable RoomLookahead lookahead;
    /** Whether room alone decides what can be restored, so that looking ahead can stand in for most orders. */
    private final boolean roomDecides;
    private int threatsLeft;

    CutTrials(AvailabilityProblem problem, Runner runner) {
        this.problem = problem;
        this.runner = runner;
        transitions = problem.transitions();
        tally = new DowntimeTally(problem);
        boolean looksAhead = problem.question().method() == Method.STRATIFIED_DPFS && !transitions.isMemoryless();
        lookahead = looksAhead ? new RoomLookahead(problem) : null;
        roomDecides = looksAhead && problem.network().optics().isEmpty() && !problem.network().demands().hasLimits();
    }

    void tryOut(GroupSet set) {
        if (transitions.isMemoryless()) {
            note(transitions.failAtOnce(set, runner));
        } else {
            threatsLeft = MOST_THREATS * problem.process().size();
            failInTurn(transitions.failAtOnce(GroupSet.EMPTY, runner), set, !roomDecides
                    || set.size() < IN_EVERY_ORDER);
        }
        if (set.size() == 1 && problem.times().count()) {
            noteRecoveries(set);
        }
    }

    /** A failure that a demand recovers from is a cut that loses none of its channels, but has the mass of the time. */
    private void noteRecoveries(GroupSet single) {
        NetworkState allUp = transitions.failAtOnce(GroupSet.EMPTY, runner);
        int group = single.get(0);
        double rate = problem.process().group(group).rateWith(0) * (1 - problem.process().chance(group));
        Map<Integer, Double> masses = new TreeMap<>();
        problem.times().charge(allUp, transitions.after(allUp, group, runner),
                (demand, hours, untimed) -> masses.merge(demand, rate * hours, Double::sum));
        masses.forEach((demand, mass) -> {
            if (mass > 0 && problem.studied().get(demand)) {
                tally.newCuts().add(new DemandCut(demand, single, 0, mass));
            }
        });
    }

    /**
     * The order decides who finds room. So the last few groups fail in every order if that is asked, or once an order
     * has shown a new cut.
     *
     * @return whether that is so now
     */
    private boolean failInTurn(NetworkState from, GroupSet left, boolean everyOrder) {
        if (left.size() == 0) {
            boolean found = note(from);
            lookBeyond(from);
            return everyOrder || found;
        }
        boolean goOn = everyOrder;
        for (int i = 0; i == 0 || goOn && i < left.size() && left.size() <= IN_EVERY_ORDER; i++) {
            goOn = failInTurn(transitions.after(from, left.get(i), runner), left.without(left.get(i)), goOn);
        }
        return goOn;
    }

    private void lookBeyond(NetworkState from) {
        RoomLookahead ready = lookahead;
        if (ready == null || threatsLeft <= 0 || from.down().size() >= KnownCuts.LARGEST) {
            return;
        }
        List<NetworkState> beyond = new ArrayList<>();
        for (int group : ready.threats(from)) {
            NetworkState next = transitions.after(from, group, runner);
            threatsLeft--;
            note(next);
            beyond.add(next);
        }
        if (from.down().size() >= IN_EVERY_ORDER) {
            beyond.forEach(this::lookBeyond);
        }
    }

    /** Keeps the losses that no known cut explains, and says whether there were any. */
    private boolean note(NetworkState state) {
        tally.addEvents(1);
        Routing routing = state.routing();
        if (routing.shortCount() == 0) {
            return false;
        }
        boolean found = false;
        KnownCuts.Subsets known = problem.cuts().within(state.down());
        for (int i = 0; i < routing.shortCount(); i++) {
            int demand = routing.shortDemand(i);
            DemandCut cut = problem.cuts().cut(demand, state.down(), problem.share(routing, demand));
            if (problem.studied().get(demand) && problem.cuts().isWorthKeeping(cut)
                    && known.cause(demand, cut.share()) == null) {
                tally.newCuts().add(cut);
                found = true;
            }
        }
        return found;
    }

    /** The new cuts, and as its events the states that were looked at. */
    DowntimeTally tally() {
        return tally;
    }
}
