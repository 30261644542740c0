package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.internal.combining.Amendments;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/**
 * Makes the plan for several cuts from the plans for each, and visits only the demands where they meet.
 *
 * <p>All the single plans' detours take their room at the start. A detour is <i>withdrawn</i>, and its demand routed
 * again in its turn, if several cuts hit the demand, if it crosses a cut, or if it is the last on a fibre that has too
 * little room. A detour that depends on other full links is looked at in its turn too. Any other is right as it is: it
 * has room, and is the shortest that avoids its own cut.
 *
 * <p>Before a fibre counts as full for a demand, the detours of later demands are withdrawn from it. So each demand
 * finds just the links full that it would if all were routed one by one.
 */
final class Combination {
    private static final int NONE = -1;

    private final Graph graph;
    private final Demands demands;
    private final DetourCache cache;
    private final long[] spare;
    private final FreeCapacity room;
    /** A bit for each rank of priority. */
    private final long[] due;
    private final long[] withdrawn;
    /** By word of those, the channels that the parts have more than once. */
    private final long[] countedAgain;
    /** The fibres that may be full for some demand, and may hold detours of later ones. */
    private final int[] low;
    private int lowCount;
    /** By fibre, the last run in which it was among the low, and in which it was found to hold no later detour. */
    private final long[] lowIn;
    private final long[] settledIn;
    private long run;
    private SingleCutPlan[] parts = {};
    private long mostChannels;

    Combination(Snapshot network, long[] spare, DetourCache cache) {
        graph = network.graph();
        demands = network.demands();
        this.cache = cache;
        this.spare = spare;
        room = new FreeCapacity(graph);
        due = new long[demands.count() / Long.SIZE + 1];
        withdrawn = new long[due.length];
        countedAgain = new long[due.length];
        low = new int[spare.length];
        lowIn = new long[spare.length];
        settledIn = new long[spare.length];
    }

    void amend(SingleCutPlan[] cuts, Amendments plan) {
        begin(cuts);
        for (int word = 0; word < due.length; word++) {
            visitAll(word, plan);
        }
    }

    /** Goes on only until the channels that are down, with all whose turn is yet to come, are fewer than so many. */
    boolean leavesFewerDown(SingleCutPlan[] cuts, long channels) {
        begin(cuts);
        long undecided = 0;
        for (int word = 0; word < due.length; word++) {
            undecided += hitIn(word);
        }
        long down = 0;
        for (int word = 0; word < due.length && down + undecided >= channels; word++) {
            down += visitAll(word, null);
            undecided -= hitIn(word);
        }
        return down + undecided < channels;
    }

    private long hitIn(int word) {
        long channels = -countedAgain[word];
        for (SingleCutPlan part : parts) {
            channels += part.channelsByWord[word];
        }
        return channels;
    }

    private void begin(SingleCutPlan[] cuts) {
        parts = cuts;
        run++;
        cache.begin();
        Arrays.fill(due, 0);
        Arrays.fill(countedAgain, 0);
        takeAll();
    }

    /** Visits the demands of one word that are due, and gives the channels that stay down. */
    private long visitAll(int word, @Nullable Amendments plan) {
        long down = 0;
        while (due[word] != 0) {
            int rank = word * Long.SIZE + Long.numberOfTrailingZeros(due[word]);
            down += visit(rank, plan).isEmpty() ? demands.channels(demands.byPriority(rank)) : 0;
            due[word] &= ~(1L << rank);
        }
        return down;
    }

    private void takeAll() {
        room.setAll(spare);
        Arrays.fill(withdrawn, 0);
        mostChannels = 0;
        for (SingleCutPlan part : parts) {
            mostChannels = Math.max(mostChannels, part.mostChannels);
            for (int i = 0; i < part.fibres.length; i++) {
                int arc = graph.arcOf(part.fibres[i]);
                room.set(arc, room.on(arc) + part.gains[i]);
            }
        }
        withdrawWhereCutsMeet();
        lowCount = 0;
        for (SingleCutPlan part : parts) {
            for (int fibre : part.fibres) {
                watch(fibre);
            }
        }
        for (int i = 0; i < lowCount; i++) {
            clear(low[i], 0, NONE);
        }
    }

    private void withdrawWhereCutsMeet() {
        for (int word = 0; word < due.length; word++) {
            long once = 0;
            long twice = 0;
            for (SingleCutPlan part : parts) {
                twice |= once & part.hit[word];
                once |= part.hit[word];
                due[word] |= part.conditional[word];
            }
            for (; twice != 0; twice &= twice - 1) {
                withdraw(word * Long.SIZE + Long.numberOfTrailingZeros(twice));
            }
        }
        for (SingleCutPlan part : parts) {
            clear(graph.fibre(part.arc), Long.MAX_VALUE, NONE);
        }
        for (SingleCutPlan part : parts) {
            room.set(part.arc, 0);
        }
    }

    private void watch(int fibre) {
        if (room.on(graph.arcOf(fibre)) < mostChannels && lowIn[fibre] != run) {
            lowIn[fibre] = run;
            low[lowCount++] = fibre;
        }
    }

    /** Withdraws detours of demands after a rank from a fibre, the last first, until it has room for some channels. */
    private void clear(int fibre, long channels, int rank) {
        while (room.on(graph.arcOf(fibre)) < channels && settledIn[fibre] != run) {
            int last = lastUser(fibre, rank);
            if (last == rank) {
                settledIn[fibre] = run;
            } else {
                withdraw(last);
            }
        }
    }

    /** The last demand after a rank whose detour is on a fibre, or else that rank. */
    private int lastUser(int fibre, int rank) {
        int last = rank;
        for (SingleCutPlan part : parts) {
            int[] users = part.users[fibre];
            for (int i = users.length - 1; i >= 0 && users[i] > last; i--) {
                last = isWithdrawn(users[i]) ? last : users[i];
            }
        }
        return last;
    }

    private boolean isWithdrawn(int rank) {
        return (withdrawn[rank >> 6] & 1L << rank) != 0;
    }

    private void withdraw(int rank) {
        withdrawn[rank >> 6] |= 1L << rank;
        due[rank >> 6] |= 1L << rank;
        int demand = demands.byPriority(rank);
        boolean released = false;
        for (SingleCutPlan part : parts) {
            if (part.hits(rank)) {
                room.release(part.detour(rank).route, demands.channels(demand));
                if (released) {
                    room.take(demands.route(demand), demands.channels(demand));
                    countedAgain[rank >> 6] += demands.channels(demand);
                }
                released = true;
            }
        }
    }

    /** Gives the demand's route. */
    private Route visit(int rank, @Nullable Amendments plan) {
        int demand = demands.byPriority(rank);
        long channels = demands.channels(demand);
        int first = 0;
        while (!parts[first].hits(rank)) {
            first++;
        }
        Detour own = parts[first].detour(rank);
        boolean applies = stillApplies(own, channels, rank);
        if (!isWithdrawn(rank)) {
            if (applies) {
                return own.route;
            }
            withdraw(rank);
        }
        Route route = own.route;
        if (!applies || room.firstWithout(route, channels) >= 0) {
            for (int i = 0; i < lowCount; i++) {
                clear(low[i], channels, rank);
            }
            route = cache.find(demand, channels, room).route;
        }
        room.take(route, channels);
        for (int hop = 0; hop < route.hops(); hop++) {
            watch(graph.fibre(route.arc(hop)));
        }
        if (plan != null && (route != own.route || isHitAfter(first, rank))) {
            plan.amend(rank, route);
        }
        return route;
    }

    private boolean stillApplies(Detour detour, long channels, int rank) {
        int[] obstacles = detour.obstacles;
        for (int i = 0; obstacles != null && i < obstacles.length; i++) {
            clear(graph.fibre(obstacles[i]), channels, rank);
        }
        return detour.applies(channels, room);
    }

    private boolean isHitAfter(int part, int rank) {
        for (int later = part + 1; later < parts.length; later++) {
            if (parts[later].hits(rank)) {
                return true;
            }
        }
        return false;
    }
}
