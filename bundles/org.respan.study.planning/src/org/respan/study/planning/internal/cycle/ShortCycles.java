package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.study.planning.Search;

/**
 * For pairs of links that meet at a node, the cycle of fewest hops over both. In a network that is drawn without
 * crossings, these include nearly all of its faces.
 */
final class ShortCycles {
    /** A link is paired with at most so many others at each end, so that a hub does not take its degree squared. */
    private static final int MOST_PARTNERS = 3;
    /** A search gives up after so many nodes. */
    private static final int MOST_REACHED = 400;

    private final Graph graph;
    private final IntPredicate usable;
    private final int[] arrivedBy;
    private final int[] queue;

    private ShortCycles(Graph graph, IntPredicate usable) {
        this.graph = graph;
        this.usable = usable;
        arrivedBy = new int[graph.nodeCount()];
        Arrays.fill(arrivedBy, -1);
        queue = new int[graph.nodeCount()];
    }

    /** By link, the arcs of each short cycle that runs over it. Some are missing if the search must stop. */
    static int[][][] byLink(Graph graph, IntPredicate usable, Search search) {
        ShortCycles finder = new ShortCycles(graph, usable);
        Set<Route> cycles = new LinkedHashSet<>();
        for (int node = 0; node < graph.nodeCount() && !search.mustStop(); node++) {
            int[] arcs = finder.usableArcs(node);
            for (int port = 0; port < arcs.length; port++) {
                for (int step = 1; step <= Math.min(MOST_PARTNERS, arcs.length / 2); step++) {
                    finder.close(arcs[port], arcs[(port + step) % arcs.length], cycles);
                }
            }
        }
        List<List<int[]>> over = IntStream.range(0, graph.linkCount()).<List<int[]>>mapToObj(link -> new ArrayList<>())
                .toList();
        for (Route cycle : cycles) {
            int[] arcs = IntStream.range(0, cycle.hops()).map(cycle::arc).toArray();
            Arrays.stream(arcs).forEach(arc -> over.get(Graph.link(arc)).add(arcs));
        }
        return over.stream().map(each -> each.toArray(int[][]::new)).toArray(int[][][]::new);
    }

    private int[] usableArcs(int node) {
        return IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port))
                .filter(arc -> usable.test(Graph.link(arc))).toArray();
    }

    /** Searches breadth first from the head of one arc to that of another, without passing the tail that they share. */
    private void close(int one, int other, Set<Route> cycles) {
        int corner = graph.tail(one);
        int goal = graph.head(other);
        queue[0] = graph.head(one);
        arrivedBy[queue[0]] = one;
        int size = 1;
        for (int next = 0; next < size && size < MOST_REACHED && arrivedBy[goal] < 0; next++) {
            for (int port = 0; port < graph.degree(queue[next]); port++) {
                int arc = graph.arcOut(queue[next], port);
                int head = graph.head(arc);
                if (head != corner && arrivedBy[head] < 0 && usable.test(Graph.link(arc))) {
                    arrivedBy[head] = arc;
                    queue[size++] = head;
                }
            }
        }
        if (arrivedBy[goal] >= 0) {
            IntStream.Builder links = IntStream.builder().add(Graph.link(other));
            for (int node = goal; node != corner; node = graph.tail(arrivedBy[node])) {
                links.add(Graph.link(arrivedBy[node]));
            }
            cycles.add(CyclePricing.ring(graph, links.build().toArray()));
        }
        Arrays.stream(queue, 0, size).forEach(node -> arrivedBy[node] = -1);
    }
}
