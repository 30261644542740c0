package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/** The detours for the cut of one fibre, laid out for combining. Demands go by their rank of priority. Immutable. */
final class SingleCutPlan {
    private static final int[] NOBODY = {};

    final int arc;
    /** A bit for each demand that is hit, and for each that has no detour or one that depends on more than this cut. */
    final long[] hit;
    final long[] conditional;
    /** The fibres that a detour takes or whose room changes, in rising order, and what their room gains. */
    final int[] fibres;
    final long[] gains;
    /** By fibre, the demands whose detours take it, in rising order. */
    final int[][] users;
    final long mostChannels;
    /** The channels of the demands in each word of {@link #hit}. */
    final long[] channelsByWord;

    private final Detour[] detours;
    /** By word of {@link #hit}, the bits in the words before it. */
    private final int[] hitBefore;

    /** @param spare by fibre, the room while something is down and nothing is interrupted */
    SingleCutPlan(Snapshot network, int arc, int[] ranks, long[] spare, DetourCache cache) {
        this.arc = arc;
        Graph graph = network.graph();
        Demands demands = network.demands();
        FreeCapacity room = new FreeCapacity(graph);
        room.setAll(spare);
        hit = new long[demands.count() / Long.SIZE + 1];
        conditional = new long[hit.length];
        channelsByWord = new long[hit.length];
        long most = 0;
        for (int rank : ranks) {
            int demand = demands.byPriority(rank);
            room.release(demands.route(demand), demands.channels(demand));
            hit[rank >> 6] |= 1L << rank;
            channelsByWord[rank >> 6] += demands.channels(demand);
            most = Math.max(most, demands.channels(demand));
        }
        mostChannels = most;
        room.set(arc, 0);
        cache.begin();
        detours = new Detour[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            int demand = demands.byPriority(ranks[i]);
            detours[i] = cache.find(demand, demands.channels(demand), room);
            room.take(detours[i].route, demands.channels(demand));
            conditional[ranks[i] >> 6] |= dependsOnMore(detours[i], graph) ? 1L << ranks[i] : 0;
        }
        users = usersByFibre(graph, ranks);
        fibres = IntStream.range(0, spare.length)
                .filter(fibre -> users[fibre].length > 0 || room.on(graph.arcOf(fibre)) != spare[fibre]).toArray();
        gains = Arrays.stream(fibres).mapToLong(fibre -> room.on(graph.arcOf(fibre)) - spare[fibre]).toArray();
        hitBefore = new int[hit.length];
        for (int word = 1; word < hit.length; word++) {
            hitBefore[word] = hitBefore[word - 1] + Long.bitCount(hit[word - 1]);
        }
    }

    private boolean dependsOnMore(Detour detour, Graph graph) {
        int[] obstacles = detour.obstacles;
        return obstacles == null || detour.route.isEmpty() || obstacles.length > 1
                || obstacles.length == 1 && graph.fibre(obstacles[0]) != graph.fibre(arc);
    }

    private int[][] usersByFibre(Graph graph, int[] ranks) {
        int[] counts = new int[graph.fibreCount()];
        for (Detour detour : detours) {
            for (int hop = 0; hop < detour.route.hops(); hop++) {
                counts[graph.fibre(detour.route.arc(hop))]++;
            }
        }
        int[][] byFibre = new int[counts.length][];
        Arrays.setAll(byFibre, fibre -> counts[fibre] == 0 ? NOBODY : new int[counts[fibre]]);
        for (int i = ranks.length - 1; i >= 0; i--) {
            for (int hop = 0; hop < detours[i].route.hops(); hop++) {
                int fibre = graph.fibre(detours[i].route.arc(hop));
                byFibre[fibre][--counts[fibre]] = ranks[i];
            }
        }
        return byFibre;
    }

    boolean hits(int rank) {
        return (hit[rank >> 6] & 1L << rank) != 0;
    }

    /** That of a demand that is hit. */
    Detour detour(int rank) {
        return detours[hitBefore[rank >> 6] + Long.bitCount(hit[rank >> 6] & (1L << rank) - 1)];
    }

    Route[] routes() {
        return Arrays.stream(detours).map(detour -> detour.route).toArray(Route[]::new);
    }

    /** About how many times four bytes it takes, with its routes and the checker's copy. */
    long cells() {
        return 10L * hit.length + users.length + 12L * fibres.length
                + Arrays.stream(detours).mapToLong(detour -> 2L * detour.route.hops() + 24).sum();
    }
}
