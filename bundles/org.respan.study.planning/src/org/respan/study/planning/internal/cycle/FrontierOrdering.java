package org.respan.study.planning.internal.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Graph;

/**
 * Orders nodes so that the <em>frontier</em> stays narrow: the nodes that are placed and still have a neighbour to
 * come. A diagram grows about fourfold with each node of its frontier. It is a beam search, one node at a time.
 */
final class FrontierOrdering {
    private final Graph graph;
    private final BitSet all = new BitSet();

    private record Prefix(@Nullable Prefix before, int last, BitSet placed, int[] frontier, double size) {
    }

    private FrontierOrdering(Graph graph, int[] nodes) {
        this.graph = graph;
        Arrays.stream(nodes).forEach(all::set);
    }

    /**
     * An order of these nodes; empty if none was found whose frontier stays below the widest, or it is stopped.
     *
     * @param effort how many beginnings of an order to keep, over all steps together
     */
    static Optional<int[]> of(Graph graph, int[] nodes, int widest, int effort, BooleanSupplier stop) {
        FrontierOrdering search = new FrontierOrdering(graph, nodes);
        List<Prefix> beam = List.of(new Prefix(null, -1, new BitSet(), new int[0], 0));
        for (int step = 0; step < nodes.length && !beam.isEmpty(); step++) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            Set<BitSet> seen = new HashSet<>();
            beam = beam.stream().flatMap(search::longer).filter(start -> start.frontier().length < widest)
                    .sorted(Comparator.comparingDouble(Prefix::size)).filter(start -> seen.add(start.placed()))
                    .limit(Math.max(2, Math.min(2L * nodes.length, effort / nodes.length))).toList();
        }
        return beam.stream().findFirst().map(best -> {
            int[] order = new int[nodes.length];
            int at = order.length;
            for (Prefix start = best; start != null && at > 0; start = start.before()) {
                order[--at] = start.last();
            }
            return order;
        });
    }

    private Stream<Prefix> longer(Prefix start) {
        IntStream next = start.frontier().length > 0 ? Arrays.stream(start.frontier()).flatMap(this::neighbours)
                : all.stream();
        return next.filter(node -> !start.placed().get(node)).distinct().mapToObj(node -> {
            BitSet placed = (BitSet) start.placed().clone();
            placed.set(node);
            int[] frontier = new int[start.frontier().length + 1];
            int width = 0;
            for (int i = 0; i < frontier.length; i++) {
                frontier[width] = i < start.frontier().length ? start.frontier()[i] : node;
                width += isWaiting(frontier[width], placed) ? 1 : 0;
            }
            return new Prefix(start, node, placed, Arrays.copyOf(frontier, width), start.size() + (1L << 2 * width));
        });
    }

    private boolean isWaiting(int node, BitSet placed) {
        for (int port = 0; port < graph.degree(node); port++) {
            int other = graph.head(graph.arcOut(node, port));
            if (all.get(other) && !placed.get(other)) {
                return true;
            }
        }
        return false;
    }

    private IntStream neighbours(int node) {
        return IntStream.range(0, graph.degree(node)).map(port -> graph.head(graph.arcOut(node, port)))
                .filter(all::get);
    }
}
