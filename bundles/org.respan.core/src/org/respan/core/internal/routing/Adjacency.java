package org.respan.core.internal.routing;

import java.util.Arrays;
import org.respan.core.graph.Graph;

/**
 * A graph laid out for the processor's cache. Its nodes are numbered anew, breadth first, so that neighbours lie close
 * together, and the arcs that leave a node are the <i>slots</i> from {@code first[node]} up to {@code first[node + 1]}.
 */
final class Adjacency {
    /** The new number of each node of the graph. */
    final int[] numbers;
    final int[] first;
    final int[] heads;
    final int[] arcs;
    final long[] costs;

    Adjacency(Graph graph) {
        numbers = new int[graph.nodeCount()];
        first = new int[numbers.length + 1];
        heads = new int[graph.arcCount()];
        arcs = new int[heads.length];
        costs = new long[heads.length];
        Arrays.fill(numbers, -1);
        int[] order = new int[numbers.length];
        int numbered = 0;
        int root = 0;
        for (int node = 0; node < order.length; node++) {
            for (; node == numbered; root++) {
                numbered = number(root, order, numbered);
            }
            int slot = first[node];
            for (int port = 0; port < graph.degree(order[node]); port++, slot++) {
                int arc = graph.arcOut(order[node], port);
                numbered = number(graph.head(arc), order, numbered);
                heads[slot] = numbers[graph.head(arc)];
                arcs[slot] = arc;
                costs[slot] = graph.cost(Graph.link(arc));
            }
            first[node + 1] = slot;
        }
    }

    private int number(int node, int[] order, int numbered) {
        if (numbers[node] >= 0) {
            return numbered;
        }
        numbers[node] = numbered;
        order[numbered] = node;
        return numbered + 1;
    }

    int nodeCount() {
        return numbers.length;
    }
}
