package org.respan.core.internal.routing;

import java.util.function.IntPredicate;
import org.respan.core.graph.Graph;

/** Which nodes some of a graph's links join. It takes one pass over the links. */
public final class ConnectedPieces {
    /** For each node, a number from 1 that it shares with exactly the nodes of its piece. */
    private final int[] pieces;

    /** Takes the links that count. */
    public ConnectedPieces(Graph graph, IntPredicate isUp) {
        pieces = new int[graph.nodeCount()];
        int[] waiting = new int[pieces.length];
        for (int start = 0; start < pieces.length; start++) {
            int size = 0;
            if (pieces[start] == 0) {
                pieces[start] = start + 1;
                waiting[size++] = start;
            }
            while (size > 0) {
                int node = waiting[--size];
                for (int port = 0; port < graph.degree(node); port++) {
                    int arc = graph.arcOut(node, port);
                    if (pieces[graph.head(arc)] == 0 && isUp.test(Graph.link(arc))) {
                        pieces[graph.head(arc)] = pieces[node];
                        waiting[size++] = graph.head(arc);
                    }
                }
            }
        }
    }

    /** Whether two nodes are in one piece. */
    public boolean join(int one, int other) {
        return pieces[one] == pieces[other];
    }
}
