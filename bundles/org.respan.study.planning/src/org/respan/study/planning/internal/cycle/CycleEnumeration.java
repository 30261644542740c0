package org.respan.study.planning.internal.cycle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Lists the cycles within some limits by backtracking, each from its lowest node, and keeps the search tree as a
 * diagram. Its size follows the number of those cycles, so tight limits make it small however wide the network is.
 */
final class CycleEnumeration {
    private static final int STEPS_TO_A_DECISION = 4;
    /** The recursion goes no deeper. */
    private static final int MOST_HOPS = 500;
    private static final int STEPS_TO_A_LOOK = 1 << 14;

    private final PathLimits limits;
    private final Graph graph;
    private final IntPredicate usable;
    private final int mostDecisions;
    private final BooleanSupplier stop;
    private final IntStream.Builder links = IntStream.builder().add(0).add(0);
    private final IntStream.Builder offs = IntStream.builder().add(0).add(0);
    private final IntStream.Builder ons = IntStream.builder().add(0).add(0);
    private final boolean[] passed;
    private final double[] hopsBack;
    private final double[] kmBack;
    private int decisions = CycleDiagram.CYCLE + 1;
    private long steps;
    private boolean givenUp;
    private int start;
    private int firstLink;

    /** For the cycles over the links that are usable. The others can only straddle. */
    CycleEnumeration(PathLimits limits, IntPredicate usable, int mostDecisions, BooleanSupplier stop) {
        this.limits = limits;
        this.usable = usable;
        this.mostDecisions = mostDecisions;
        this.stop = stop;
        graph = limits.graph();
        passed = new boolean[graph.nodeCount()];
        hopsBack = new double[graph.nodeCount()];
        kmBack = new double[graph.nodeCount()];
    }

    /** Empty if there are too many cycles, or it was stopped. */
    Optional<CycleDiagram> build() {
        int root = CycleDiagram.NOTHING;
        for (start = 0; start < graph.nodeCount() && !givenUp; start++) {
            measure(hopsBack, link -> 1, limits.mostHops());
            measure(kmBack, link -> limits.km()[link], limits.mostKm());
            root = either(root, extend(start, -1, 0, 0));
            givenUp |= stop.getAsBoolean();
        }
        return givenUp ? Optional.empty() : Optional.of(
                new CycleDiagram(root, links.build().toArray(), offs.build().toArray(), ons.build().toArray()));
    }

    /** The distances to the start. No node of a cycle is further than half its length, so the others stay infinite. */
    private void measure(double[] distances, IntToDoubleFunction length, double most) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[start] = 0;
        for (Queue<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty();) {
            int node = open.remove();
            for (int port = 0; port < graph.degree(node); port++) {
                int arc = graph.arcOut(node, port);
                double distance = distances[node] + length.applyAsDouble(Graph.link(arc));
                if (graph.head(arc) > start && usable.test(Graph.link(arc)) && 2 * distance <= most
                        && distance < distances[graph.head(arc)]) {
                    distances[graph.head(arc)] = distance;
                    open.add(graph.head(arc));
                }
            }
        }
    }

    /** The decision that leads to every cycle which begins with the path so far. */
    private int extend(int node, int arrivedBy, int hops, double km) {
        givenUp |= ++steps > (long) STEPS_TO_A_DECISION * mostDecisions || decisions > mostDecisions
                || hops > MOST_HOPS || steps % STEPS_TO_A_LOOK == 0 && stop.getAsBoolean();
        passed[node] = true;
        int longer = CycleDiagram.NOTHING;
        for (int port = 0; port < graph.degree(node) && !givenUp; port++) {
            int link = Graph.link(graph.arcOut(node, port));
            int head = graph.head(graph.arcOut(node, port));
            if (!passed[head] && usable.test(link) && mayReturn(head, hops + 1, km + limits.km()[link])) {
                firstLink = hops == 0 ? link : firstLink;
                longer = either(longer, decide(link, CycleDiagram.NOTHING,
                        extend(head, link, hops + 1, km + limits.km()[link])));
            }
        }
        passed[node] = false;
        return linksBack(node, arrivedBy, hops, km, longer);
    }

    private boolean mayReturn(int node, int hops, double km) {
        return hops + hopsBack[node] <= limits.mostHops() && km + kmBack[node] <= limits.mostKm();
    }

    /** Each link from the end of the path back to one of its nodes either straddles the cycle or closes it. */
    private int linksBack(int node, int arrivedBy, int hops, double km, int longer) {
        int open = longer;
        int closed = hopsBack[node] == 1 ? CycleDiagram.CYCLE : CycleDiagram.NOTHING;
        for (int port = 0; port < graph.degree(node); port++) {
            int link = Graph.link(graph.arcOut(node, port));
            int head = graph.head(graph.arcOut(node, port));
            if (passed[head] && link != arrivedBy) {
                // Of the two ways round a cycle, only the one that leaves by the lower link counts.
                boolean closes = head == start && link > firstLink && usable.test(link)
                        && limits.allows(hops + 1, km + limits.km()[link]);
                open = decide(link, open, closes ? closed : CycleDiagram.NOTHING);
                closed = decide(link, closed, CycleDiagram.NOTHING);
            }
        }
        return open;
    }

    private int either(int one, int other) {
        return one == CycleDiagram.NOTHING || other == CycleDiagram.NOTHING ? Math.max(one, other)
                : decide(CycleDiagram.NODE, one, other);
    }

    private int decide(int link, int off, int on) {
        if (off == CycleDiagram.NOTHING && on == CycleDiagram.NOTHING) {
            return CycleDiagram.NOTHING;
        }
        links.add(link);
        offs.add(off);
        ons.add(on);
        return decisions++;
    }
}
