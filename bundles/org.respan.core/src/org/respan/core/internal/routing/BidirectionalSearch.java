package org.respan.core.internal.routing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.NodeQueue;
import org.respan.core.graph.PathSearch;
import org.respan.core.graph.Route;
import org.respan.core.graph.RouteBuilder;

/**
 * Dijkstra's search from both ends, which gives the very route that {@link PathSearch} gives. With landmarks it is A*
 * under the mean of the two directions' bounds. O(m log m) at worst. For one thread.
 *
 * <p>It goes on until the two least keys together exceed the best route's. Every node of every shortest route is then
 * settled from one end or the other, which is what the tie-break needs.
 */
final class BidirectionalSearch {
    private static final long UNSEEN = Long.MAX_VALUE / 2;
    private static final int FORWARD = 0;
    private static final int BACKWARD = 1;

    private final Adjacency graph;
    private final FreeCapacity room;
    /** At {@code 2 * node + side}, so that a node's two distances are fetched together. */
    private final long[] distances;
    private final NodeQueue[] queues = {new NodeQueue(), new NodeQueue()};
    private final RouteBuilder path = new RouteBuilder();
    /** The places in {@link #distances} that are not {@link #UNSEEN}. */
    private final int[] seen;
    private final boolean[] settled;
    private int seenCount;
    private long channels;
    private long shortest;
    private @Nullable Landmarks landmarks;

    BidirectionalSearch(Adjacency graph, FreeCapacity room) {
        this.graph = graph;
        this.room = room;
        distances = new long[2 * graph.nodeCount()];
        Arrays.fill(distances, UNSEEN);
        seen = new int[distances.length];
        settled = new boolean[distances.length];
    }

    /** The shortest route with room between two nodes, by their new numbers; empty if there is none. */
    Route find(int from, int to, long needed, @Nullable Landmarks bounds) {
        while (seenCount > 0) {
            distances[seen[--seenCount]] = UNSEEN;
            settled[seen[seenCount]] = false;
        }
        channels = needed;
        landmarks = bounds;
        if (bounds != null) {
            bounds.aim(from, to);
        }
        shortest = UNSEEN;
        NodeQueue ahead = queues[FORWARD];
        NodeQueue behind = queues[BACKWARD];
        ahead.clear();
        behind.clear();
        reach(from, FORWARD, 0);
        reach(to, BACKWARD, 0);
        int side = FORWARD;
        while (!ahead.isEmpty() && !behind.isEmpty() && ahead.leastKey() + behind.leastKey() <= 2 * shortest) {
            expand(queues[side].remove(), side);
            side ^= 1;
        }
        if (shortest == UNSEEN) {
            return Route.NONE;
        }
        measureToTheEnd();
        return walkBack(from, to);
    }

    /** How many nodes the last search came to, from either end. */
    int work() {
        return seenCount;
    }

    private void expand(int node, int side) {
        if (settled[2 * node + side]) {
            return;
        }
        settled[2 * node + side] = true;
        long here = distances[2 * node + side];
        for (int slot = graph.first[node], end = graph.first[node + 1]; slot < end; slot++) {
            int next = graph.heads[slot];
            long distance = here + graph.costs[slot];
            // From the far end, a route takes each arc the other way.
            if (distance < distances[2 * next + side] && room.on(graph.arcs[slot] ^ side) >= channels) {
                reach(next, side, distance);
            }
        }
    }

    private void reach(int node, int side, long distance) {
        label(2 * node + side, distance);
        shortest = Math.min(shortest, distance + distances[2 * node + (side ^ 1)]);
        Landmarks bounds = landmarks;
        long lean = bounds == null ? 0 : bounds.lean(node);
        queues[side].add(node, 2 * distance + (side == FORWARD ? lean : -lean));
    }

    private void label(int place, long distance) {
        if (distances[place] == UNSEEN) {
            seen[seenCount++] = place;
        }
        distances[place] = distance;
    }

    /** Carries the distance from the start along every shortest route, from where the two searches met. */
    private void measureToTheEnd() {
        NodeQueue waiting = queues[FORWARD];
        waiting.clear();
        for (int at = 0; at < seenCount; at++) {
            int place = seen[at];
            if (distances[place] + distances[place ^ 1] == shortest && (place & 1) == BACKWARD) {
                waiting.add(place >> 1, 0);
            }
        }
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
                int next = graph.heads[slot];
                long distance = distances[2 * node] + graph.costs[slot];
                if (distance + distances[2 * next + BACKWARD] == shortest && distance < distances[2 * next]
                        && room.on(graph.arcs[slot]) >= channels) {
                    label(2 * next, distance);
                    waiting.add(next, 0);
                }
            }
        }
    }

    /** A node's slots are in the order of the file, so the first that fits breaks a tie. */
    private Route walkBack(int from, int to) {
        path.clear();
        for (int node = to; node != from;) {
            int slot = graph.first[node];
            while (distances[2 * graph.heads[slot]] + graph.costs[slot] != distances[2 * node]
                    || room.on(Graph.reverse(graph.arcs[slot])) < channels) {
                slot++;
            }
            path.add(Graph.reverse(graph.arcs[slot]));
            node = graph.heads[slot];
        }
        return path.reverseOrder().toRoute();
    }
}
