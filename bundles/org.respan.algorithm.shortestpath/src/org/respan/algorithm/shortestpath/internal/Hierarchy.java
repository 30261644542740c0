package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;

/**
 * The shape of a customisable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016), which depends on no cost.
 *
 * <p>A node has a shortcut to each node that its {@link Contraction} left above it, and a link counts as one too. The
 * first of those nodes is its parent, and all are its ancestors. Here a node goes by its rank.
 */
final class Hierarchy {
    static final int NONE = -1;
    static final int DEPTH_BITS = 16;

    /** By node of the graph. */
    final int[] rank;
    final int[] parent;
    /** The number of a node's ancestors. */
    final int[] depth;
    /** A node's last ancestor among those that follow it without a gap, so that their shortcuts lie in one run. */
    final int[] endOfRun;
    /** A node's shortcuts upwards are those from {@code firstUp[node]} to before the next's, the nearest end first. */
    final int[] firstUp;
    /** By shortcut. */
    final int[] lower;
    final int[] upper;
    /** The depth of its lower end, and above {@link #DEPTH_BITS} that of its upper end. */
    final int[] depths;
    /** By shortcut, pairs of shortcuts from one node below it: to its lower end, and to its upper end. */
    final int[][] triangles;
    /** By shortcut, the arcs of the graph that lead from its lower end to its upper end. */
    final int[][] arcs;
    /** By link; {@link #NONE} for a loop. */
    final int[] shortcutOf;
    /** By node, for its i-th and j-th shortcuts upwards, the one between their ends at {@code i * count + j}. */
    final int[][] across;
    /** By node and the depth of an ancestor, the shortcut to it, or the number of shortcuts if there is none. */
    final int[][] toDepth;
    /** The shortcuts that a search follows from one end, on average. */
    final double shortcutsPerClimb;

    private Hierarchy(Graph graph, Contraction contraction) {
        rank = contraction.ranks();
        int count = rank.length;
        int[][] up = new int[count][];
        for (int node = 0; node < count; node++) {
            up[rank[node]] = contraction.above(node).map(other -> rank[other]).sorted().toArray();
        }
        parent = Stream.of(up).mapToInt(ends -> ends.length == 0 ? NONE : ends[0]).toArray();
        depth = new int[count];
        endOfRun = new int[count];
        firstUp = new int[count + 1];
        for (int node = 0; node < count; node++) {
            firstUp[node + 1] = firstUp[node] + up[node].length;
            int high = count - 1 - node;
            depth[high] = parent[high] == NONE ? 0 : depth[parent[high]] + 1;
            endOfRun[high] = parent[high] == high + 1 ? endOfRun[high + 1] : high;
        }
        upper = Stream.of(up).flatMapToInt(Arrays::stream).toArray();
        lower = IntStream.range(0, count).flatMap(node -> Arrays.stream(up[node]).map(any -> node)).toArray();
        depths = IntStream.range(0, upper.length).map(each -> depth[upper[each]] << DEPTH_BITS | depth[lower[each]])
                .toArray();
        toDepth = IntStream.range(0, count).mapToObj(this::byDepth).toArray(int[][]::new);
        triangles = new int[upper.length][0];
        across = IntStream.range(0, count).mapToObj(this::joinAbove).toArray(int[][]::new);
        arcs = new int[upper.length][0];
        shortcutOf = IntStream.range(0, graph.linkCount()).map(link -> addLink(graph, link)).toArray();
        shortcutsPerClimb = meanClimb();
    }

    /** Empty for a graph that would need too many shortcuts. */
    static Optional<Hierarchy> of(Graph graph) {
        return Contraction.of(graph).map(contraction -> new Hierarchy(graph, contraction));
    }

    private int[] byDepth(int node) {
        int[] shortcuts = new int[depth[node]];
        Arrays.fill(shortcuts, upper.length);
        for (int shortcut = firstUp[node]; shortcut < firstUp[node + 1]; shortcut++) {
            shortcuts[depth[upper[shortcut]]] = shortcut;
        }
        return shortcuts;
    }

    private int[] joinAbove(int node) {
        int first = firstUp[node];
        int count = firstUp[node + 1] - first;
        int[] between = new int[count * count];
        Arrays.fill(between, NONE);
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                int shortcut = shortcut(upper[first + i], upper[first + j]);
                between[i * count + j] = shortcut;
                between[j * count + i] = shortcut;
                triangles[shortcut] = plus(plus(triangles[shortcut], first + i), first + j);
            }
        }
        return between;
    }

    private int addLink(Graph graph, int link) {
        int from = rank[graph.tail(Graph.forward(link))];
        int to = rank[graph.head(Graph.forward(link))];
        if (from == to) {
            return NONE;
        }
        int shortcut = shortcut(Math.min(from, to), Math.max(from, to));
        arcs[shortcut] = plus(arcs[shortcut], from < to ? Graph.forward(link) : Graph.backward(link));
        return shortcut;
    }

    private static int[] plus(int[] values, int value) {
        int[] more = Arrays.copyOf(values, values.length + 1);
        more[values.length] = value;
        return more;
    }

    private int shortcut(int from, int above) {
        return toDepth[from][depth[above]];
    }

    private double meanClimb() {
        long[] climb = new long[parent.length];
        for (int node = parent.length - 1; node >= 0; node--) {
            climb[node] = firstUp[node + 1] - firstUp[node] + (parent[node] == NONE ? 0 : climb[parent[node]]);
        }
        return Arrays.stream(climb).average().orElse(0);
    }
}
