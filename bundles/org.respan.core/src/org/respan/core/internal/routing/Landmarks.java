package org.respan.core.internal.routing;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.respan.core.graph.NodeQueue;

/**
 * Lower bounds on distances, from the triangle inequality with a few far nodes (Goldberg and Harrelson, "Computing the
 * shortest path: A* search meets graph theory", SODA 2005). They hold while no link that was closed opens again.
 */
final class Landmarks {
    static final int COUNT = 32;
    /** By one search: half of them behind its start, and half beyond its end. */
    private static final int USED = 4;

    /** By node and then landmark, in costs that are shifted right to fit. */
    private final int[] distances;
    private final int shift;
    private final int[] used = new int[USED];
    private final int[] atStart = new int[USED];
    private final int[] atEnd = new int[USED];

    /** Measures over the slots that are at least so wide. Each piece that those leave has its own landmarks. */
    Landmarks(Adjacency graph, long[] widths, long least, WidestForest forest) {
        int nodes = graph.nodeCount();
        distances = new int[nodes * COUNT];
        int[] pieces = new int[nodes];
        Arrays.setAll(pieces, node -> forest.piece(node, least));
        int[] sources = pieces.clone();
        long[] measured = measure(graph, widths, least, sources, pieces, 0);
        // No two nodes are more than twice as far apart as the farthest is from its piece's own node.
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(LongStream.of(measured).max().orElse(0)) - 29);
        // Each landmark has the greatest product of distances to those before, which spreads them along the rim.
        double[] remoteness = new double[nodes];
        for (int landmark = 0; landmark < COUNT; landmark++) {
            for (int node = 0; node < nodes; node++) {
                remoteness[node] += Math.log(measured[node]);
            }
            for (int node = 0; node < nodes; node++) {
                if (remoteness[node] > remoteness[sources[pieces[node]]]) {
                    sources[pieces[node]] = node;
                }
            }
            measured = measure(graph, widths, least, sources, pieces, shift);
            for (int node = 0; node < nodes; node++) {
                distances[node * COUNT + landmark] = (int) measured[node];
            }
        }
    }

    private static long[] measure(Adjacency graph, long[] widths, long least, int[] sources, int[] pieces, int shift) {
        long[] measured = new long[sources.length];
        Arrays.fill(measured, Long.MAX_VALUE);
        NodeQueue queue = new NodeQueue();
        for (int node = 0; node < sources.length; node++) {
            if (pieces[node] == node) {
                measured[sources[node]] = 0;
                queue.add(sources[node], 0);
            }
        }
        while (!queue.isEmpty()) {
            long distance = queue.leastKey();
            int node = queue.remove();
            for (int slot = graph.first[node]; slot < graph.first[node + 1] && distance == measured[node]; slot++) {
                long further = distance + (graph.costs[slot] >> shift);
                if (further < measured[graph.heads[slot]] && widths[slot] >= least) {
                    measured[graph.heads[slot]] = further;
                    queue.add(graph.heads[slot], further);
                }
            }
        }
        return measured;
    }

    /** Chooses the landmarks that give the best bounds between two nodes. */
    void aim(int start, int end) {
        long taken = 0;
        for (int place = 0; place < USED; place++) {
            int best = 0;
            int most = Integer.MIN_VALUE;
            int sign = place % 2 == 0 ? 1 : -1;
            for (int landmark = 0; landmark < COUNT; landmark++) {
                int bound = sign * (distances[start * COUNT + landmark] - distances[end * COUNT + landmark]);
                if (bound > most && (taken >> landmark & 1) == 0) {
                    most = bound;
                    best = landmark;
                }
            }
            taken |= 1L << best;
            used[place] = best;
            atStart[place] = distances[start * COUNT + best];
            atEnd[place] = distances[end * COUNT + best];
        }
    }

    /** The bound on a node's distance to the end, less that on its distance from the start. */
    long lean(int node) {
        int toEnd = 0;
        int fromStart = 0;
        for (int place = 0; place < USED; place++) {
            int distance = distances[node * COUNT + used[place]];
            toEnd = Math.max(toEnd, Math.abs(distance - atEnd[place]));
            fromStart = Math.max(fromStart, Math.abs(distance - atStart[place]));
        }
        return (long) (toEnd - fromStart) << shift;
    }
}
