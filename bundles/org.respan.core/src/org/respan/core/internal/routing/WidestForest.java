package org.respan.core.internal.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Says in O(log n) whether links of some width join two nodes. It is the union-find forest of Kruskal's method, widest
 * link first, in which each union keeps its width. No path is compressed, so the widths fall towards each root.
 */
final class WidestForest {
    private final int[] parents;
    private final long[] widthsToParent;

    /** Takes the width of each slot. */
    WidestForest(Adjacency graph, long[] widths) {
        parents = IntStream.range(0, graph.nodeCount()).toArray();
        widthsToParent = new long[parents.length];
        Arrays.fill(widthsToParent, Long.MIN_VALUE);
        int[] sizes = new int[parents.length];
        Arrays.fill(sizes, 1);
        int[] tails = new int[widths.length];
        for (int node = 0; node < parents.length; node++) {
            Arrays.fill(tails, graph.first[node], graph.first[node + 1], node);
        }
        for (int slot : IntStream.range(0, widths.length).filter(each -> tails[each] < graph.heads[each]).boxed()
                .sorted(Comparator.comparingLong(each -> -widths[each])).toList()) {
            int one = piece(tails[slot], widths[slot]);
            int other = piece(graph.heads[slot], widths[slot]);
            if (one != other) {
                int smaller = sizes[one] < sizes[other] ? one : other;
                parents[smaller] = one + other - smaller;
                widthsToParent[smaller] = widths[slot];
                sizes[parents[smaller]] += sizes[smaller];
            }
        }
    }

    /** The width of the widest route between two nodes; {@link Long#MIN_VALUE} if there is none. */
    long widest(int from, int to) {
        long width = Long.MAX_VALUE;
        int[] tops = {from, to};
        while (tops[0] != tops[1] && width > Long.MIN_VALUE) {
            int lower = widthsToParent[tops[0]] >= widthsToParent[tops[1]] ? 0 : 1;
            width = widthsToParent[tops[lower]];
            tops[lower] = parents[tops[lower]];
        }
        return width;
    }

    /** A node that stands for all those that links of at least this width join to the given one. */
    int piece(int node, long width) {
        int top = node;
        while (parents[top] != top && widthsToParent[top] >= width) {
            top = parents[top];
        }
        return top;
    }
}
