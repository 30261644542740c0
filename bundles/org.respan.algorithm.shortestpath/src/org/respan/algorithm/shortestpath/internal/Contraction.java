package org.respan.algorithm.shortestpath.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;

/**
 * Takes the nodes out of a graph one by one, and joins the neighbours that each has left, which are <i>above</i> it.
 * The next to go is one that needs few new joins, and has few neighbours and little below it.
 */
final class Contraction {
    /** A network that needs more for each link has no narrow waists, and a hierarchy gains nothing in it. */
    private static final int MOST_TRIANGLES = 100;
    private static final int MOST_HEIGHT = 500;
    private static final int JOIN_WEIGHT = 4;
    private static final int NEIGHBOUR_WEIGHT = 2;
    /** New joins are counted only among so many neighbours. With more, all are taken to be new. */
    private static final int MOST_COMPARED = 64;

    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final int[] height;
    private final int[] order;
    private final int[] turn;

    private Contraction(Graph graph) {
        height = new int[graph.nodeCount()];
        order = new int[height.length];
        turn = new int[height.length];
        for (int node = 0; node < height.length; node++) {
            neighbours.add(new HashSet<>());
            for (int port = 0; port < graph.degree(node); port++) {
                neighbours.get(node).add(graph.head(graph.arcOut(node, port)));
            }
            neighbours.get(node).remove(node);
        }
    }

    /** Empty for a graph that would need too many joins. */
    static Optional<Contraction> of(Graph graph) {
        return Optional.of(new Contraction(graph)).filter(each -> each.run((long) MOST_TRIANGLES * graph.linkCount()));
    }

    private boolean run(long mostTriangles) {
        long[] keys = IntStream.range(0, order.length).mapToLong(this::key).toArray();
        PriorityQueue<long[]> queue = new PriorityQueue<>(Arrays::compare);
        IntStream.range(0, order.length).forEach(node -> queue.add(new long[] {keys[node], node}));
        long triangles = 0;
        int taken = 0;
        while (taken < order.length) {
            long[] entry = queue.remove();
            int node = (int) entry[1];
            if (entry[0] == keys[node]) {
                triangles += pairs(neighbours.get(node));
                if (triangles > mostTriangles || height[node] > MOST_HEIGHT) {
                    return false;
                }
                keys[node] = -1;
                turn[node] = taken;
                order[taken++] = node;
                takeOut(node);
                for (int other : neighbours.get(node)) {
                    keys[other] = key(other);
                    queue.add(new long[] {keys[other], other});
                }
            }
        }
        return true;
    }

    private void takeOut(int node) {
        for (int other : neighbours.get(node)) {
            neighbours.get(other).addAll(neighbours.get(node));
            neighbours.get(other).remove(node);
            neighbours.get(other).remove(other);
            height[other] = Math.max(height[other], height[node] + 1);
        }
    }

    private static long pairs(Set<Integer> nodes) {
        return (long) nodes.size() * (nodes.size() - 1) / 2;
    }

    private long key(int node) {
        Set<Integer> around = neighbours.get(node);
        long joins = pairs(around);
        if (around.size() <= MOST_COMPARED) {
            for (Integer one : around) {
                Set<Integer> joined = neighbours.get(one);
                for (Integer other : around) {
                    joins -= one < other && joined.contains(other) ? 1 : 0;
                }
            }
        }
        return JOIN_WEIGHT * joins + (long) NEIGHBOUR_WEIGHT * around.size() + height[node];
    }

    IntStream above(int node) {
        return neighbours.get(node).stream().mapToInt(Integer::intValue);
    }

    /**
     * By node, its place in an order that needs the same joins, and in which each node comes right after its child with
     * the most below it.
     */
    int[] ranks() {
        int root = order.length;
        int[] parent = IntStream.range(0, root)
                .map(node -> above(node).map(other -> turn[other]).min().stream().map(first -> order[first]).findAny()
                        .orElse(root)).toArray();
        int[] size = new int[root + 1];
        for (int node : order) {
            size[parent[node]] += ++size[node];
        }
        // Each node hands out the ranks below its own, from the top.
        int[] rank = new int[root];
        int[] unused = new int[root + 1];
        unused[root] = root;
        IntStream.range(0, root).boxed().sorted(Comparator.comparingInt(node -> -size[node])).forEach(node -> {
            rank[node] = unused[parent[node]] - 1;
            unused[parent[node]] -= size[node];
            unused[node] = rank[node];
        });
        return rank;
    }
}
