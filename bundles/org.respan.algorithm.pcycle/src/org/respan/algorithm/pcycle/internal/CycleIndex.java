package org.respan.algorithm.pcycle.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;

/** Where each cycle passes each node, so that a cut meets only the cycles that pass its ends. */
final class CycleIndex {
    private final Graph graph;
    /** By node, in the order of the cycles. */
    private final List<List<Visit>> visits;

    /** A cycle leaves a node by this hop. */
    private record Visit(ProtectionCycle ring, int hop) {
    }

    /** A part of a cycle: so many hops from the tail of its hop {@code first}, along it or against it. */
    record Way(ProtectionCycle ring, int first, int hops, boolean along) {
        /** Which of the cycle's hops is so far along the way. */
        int place(int hop) {
            int place = along ? first + hop : first - 1 - hop;
            int all = ring.route().hops();
            return place < 0 ? place + all : place < all ? place : place - all;
        }

        int arc(int hop) {
            int arc = ring.route().arc(place(hop));
            return along ? arc : Graph.reverse(arc);
        }

        Route route() {
            int[] arcs = new int[hops];
            for (int hop = 0; hop < hops; hop++) {
                arcs[hop] = arc(hop);
            }
            return Route.of(arcs);
        }
    }

    CycleIndex(Graph graph, List<ProtectionCycle> rings) {
        this.graph = graph;
        visits = IntStream.range(0, graph.nodeCount()).<List<Visit>>mapToObj(node -> new ArrayList<>()).toList();
        for (ProtectionCycle ring : rings) {
            for (int hop = 0; hop < ring.route().hops(); hop++) {
                visits.get(graph.tail(ring.route().arc(hop))).add(new Visit(ring, hop));
            }
        }
    }

    /** The parts of the cycles from an arc's tail to its head, other than the arc itself, the shortest first. */
    List<Way> waysRound(int arc) {
        Map<Integer, Integer> atHead = new HashMap<>();
        visits.get(graph.head(arc)).forEach(visit -> atHead.put(visit.ring().number(), visit.hop()));
        List<Way> ways = new ArrayList<>();
        for (Visit visit : visits.get(graph.tail(arc))) {
            Integer last = atHead.get(visit.ring().number());
            if (last != null) {
                int all = visit.ring().route().hops();
                int hops = Math.floorMod(last - visit.hop(), all);
                ways.add(new Way(visit.ring(), visit.hop(), hops, true));
                ways.add(new Way(visit.ring(), visit.hop(), all - hops, false));
            }
        }
        ways.removeIf(way -> way.arc(0) == arc);
        ways.sort(Comparator.comparingInt(Way::hops));
        return ways;
    }
}
