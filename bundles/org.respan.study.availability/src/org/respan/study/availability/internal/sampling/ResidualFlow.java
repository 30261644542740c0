package org.respan.study.availability.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;

/** Tells whether so many channels fit between two nodes, over any routes, by Edmonds and Karp. For one thread. */
final class ResidualFlow {
    /** By node, the arcs that leave it. */
    private final int[][] arcsOut;
    private final int[] heads;
    private final int[] fibres;
    private final long[] flow;
    private final int[] arrivedBy;
    private final int[] queue;
    private final long[] seenIn;
    private long search;

    ResidualFlow(Graph graph) {
        arcsOut = IntStream.range(0, graph.nodeCount()).mapToObj(node -> IntStream.range(0, graph.degree(node))
                .map(port -> graph.arcOut(node, port)).toArray()).toArray(int[][]::new);
        heads = IntStream.range(0, graph.arcCount()).map(graph::head).toArray();
        fibres = IntStream.range(0, graph.arcCount()).map(graph::fibre).toArray();
        flow = new long[graph.arcCount()];
        arrivedBy = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
        seenIn = new long[graph.nodeCount()];
    }

    /**
     * Whether they fit.
     *
     * @param room by fibre
     * @param waste the room on each fibre that is of no use
     */
    boolean fits(int from, int to, long channels, long[] room, long waste) {
        Arrays.fill(flow, 0);
        long left = channels;
        while (left > 0 && findPath(from, to, room, waste)) {
            long more = left;
            for (int node = to; node != from; node = heads[Graph.reverse(arrivedBy[node])]) {
                more = Math.min(more, residual(arrivedBy[node], room, waste));
            }
            for (int node = to; node != from; node = heads[Graph.reverse(arrivedBy[node])]) {
                flow[arrivedBy[node]] += more;
                flow[Graph.reverse(arrivedBy[node])] -= more;
            }
            left -= more;
        }
        return left <= 0;
    }

    private long residual(int arc, long[] room, long waste) {
        return Math.max(0, room[fibres[arc]] - waste) - flow[arc];
    }

    private boolean findPath(int from, int to, long[] room, long waste) {
        seenIn[from] = ++search;
        queue[0] = from;
        for (int next = 0, end = 1; next < end; next++) {
            for (int arc : arcsOut[queue[next]]) {
                int head = heads[arc];
                if (seenIn[head] != search && residual(arc, room, waste) > 0) {
                    seenIn[head] = search;
                    arrivedBy[head] = arc;
                    queue[end++] = head;
                    if (head == to) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
