package org.respan.study.availability.internal.tree;

import java.util.Arrays;
import org.respan.core.result.Routing;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.process.OpenFailures;
import org.respan.study.availability.internal.sampling.RoomLookahead;
import org.respan.study.availability.internal.system.NetworkState;

/**
 * Guesses the downtime that lies beyond each event of a state, in grains for each unit of time in the next state. A bad
 * guess costs time or precision, and never brings a bias. For one thread.
 */
final class PathImportance {
    /** What is left of the worth of a cut once one of its groups is repaired, and of a loss after any repair. */
    private static final double IF_REPAIRED = 0.25;
    private static final double OUTLASTS = 0.5;
    /** The worth of a failure that only threatens a loss. */
    private static final double IF_THREATENED = 0.25;
    /** A cut goes on to do harm as its groups are repaired, so the way to it is worth more than its own time. */
    private static final double ON_THE_WAY = 2;
    /** With fewer groups down, the survey has looked ahead from every order of them. */
    private static final int LOOK_AHEAD_FROM = 3;

    private final CycleTreeRound round;
    private final RoomLookahead lookahead;
    private final double[] ofFailure;
    /** By place among the groups that are involved. */
    private double[] ofRepair = {};
    private GroupSet involved = GroupSet.EMPTY;
    private double ofAnyFailure;
    private double ofLosses;
    private boolean looksAhead;
    private double wanted;
    private double strain;
    private double affordedUp;
    private double affordedDown;

    PathImportance(CycleTreeRound round) {
        this.round = round;
        lookahead = new RoomLookahead(round.narrowed());
        ofFailure = new double[round.problem().process().size()];
    }

    /**
     * Turns to a state.
     *
     * @param shaping the groups whose failures have shaped its routes
     * @param repairs how many the path to it has had
     */
    void assess(NetworkState now, GroupSet shaping, OpenFailures state, int repairs) {
        involved = shaping;
        for (int i = 0; i < now.down().size(); i++) {
            involved = involved.with(now.down().get(i));
        }
        Routing routing = now.routing();
        ofLosses = 0;
        for (int i = 0; i < routing.shortCount(); i++) {
            int demand = routing.shortDemand(i);
            if (round.grain(demand) > 0) {
                ofLosses = Math.max(ofLosses, round.problem().share(routing, demand) / round.grain(demand));
            }
        }
        Arrays.fill(ofFailure, 0);
        ofRepair = new double[involved.size()];
        ofAnyFailure = ofLosses;
        spread(round.values().empty(), 0, 0, 1, state);
        looksAhead = now.down().size() >= LOOK_AHEAD_FROM && !round.problem().transitions().isMemoryless()
                && lookahead.turnTo(now);

        wanted = 0;
        for (int i = 0; i < involved.size(); i++) {
            wanted = Math.max(wanted, round.blind().wanted(involved.get(i)));
        }
        strain = BlindSampling.factor(routing.shortCount() > 0);
        affordedUp = round.blind().afforded(state.openCount() + 1, repairs);
        affordedDown = round.blind().afforded(Math.max(0, state.openCount() - 1), repairs + 1);
    }

    /** Goes through the parts of cuts among the groups that are involved. A part's members are bits by their place. */
    private void spread(CutValues.Part part, int from, long members, double chance, OpenFailures state) {
        ofAnyFailure = Math.max(ofAnyFailure, chance * part.ahead);
        for (int i = 0; i < part.groups.length; i++) {
            double worth = chance * (ON_THE_WAY * part.larger[i].ahead + part.larger[i].complete);
            if (worth > ofFailure[part.groups[i]]) {
                ofFailure[part.groups[i]] = worth;
            }
        }
        for (int i = 0; i < ofRepair.length; i++) {
            ofRepair[i] = Math.max(ofRepair[i], chance * part.ahead * ((members >> i & 1) == 0 ? 1 : IF_REPAIRED));
            CutValues.Part larger = i < from ? null : part.with(involved.get(i));
            if (larger != null) {
                spread(larger, i + 1, members | 1L << i, chance * (state.open(involved.get(i)) > 0 ? 1 : IF_REPAIRED),
                        state);
            }
        }
    }

    /** The guess for an event if it {@link #threatens} a loss; 0 if it can't. */
    double ifThreatening(int event) {
        int demand = looksAhead && event >= 0 ? lookahead.rarestAtStake(event) : -1;
        return demand < 0 ? 0 : IF_THREATENED / round.grain(demand);
    }

    boolean threatens(int failure) {
        return lookahead.threatens(failure);
    }

    /** The guess for a failure, or for the repair of a group that is down. */
    double of(int event) {
        if (event < 0) {
            return Math.max(Math.max(ofRepair[involved.indexOf(~event)], OUTLASTS * ofLosses),
                    Math.min(affordedDown, wanted));
        }
        return Math.max(Math.max(ofAnyFailure, ofFailure[event]),
                strain * Math.min(affordedUp, Math.max(wanted, round.blind().wanted(event))));
    }
}
