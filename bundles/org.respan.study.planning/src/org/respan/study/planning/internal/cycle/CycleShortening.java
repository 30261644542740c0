package org.respan.study.planning.internal.cycle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.column.RouteColumn;

/** Cuts each cycle of a finished plan short across a link that straddles it, where that protects enough and fits. */
final class CycleShortening {
    private final CycleFormulation formulation;
    private final Graph graph;
    /** By link, the channels that are protected beyond what is required, and the spare that no cycle takes. */
    private final long[] surplus;
    private final long[] free;

    /** Within the network's spare and so many channels more on each link. */
    CycleShortening(CycleFormulation formulation, Graph graph, long[] added) {
        this.formulation = formulation;
        this.graph = graph;
        surplus = IntStream.range(0, added.length).mapToLong(link -> -formulation.least(link)).toArray();
        free = IntStream.range(0, added.length).mapToLong(link -> Math.max(0, formulation.room(link)) + added[link])
                .toArray();
    }

    Map<RouteColumn, Long> shorten(Map<RouteColumn, Long> plan, Search search) {
        Map<RouteColumn, Long> cycles = new LinkedHashMap<>(plan);
        cycles.forEach((cycle, copies) -> lay(cycle.route(), copies));
        for (boolean changed = true; changed;) {
            changed = false;
            for (RouteColumn cycle : List.copyOf(cycles.keySet())) {
                if (search.isOverdue()) {
                    return cycles;
                }
                long copies = cycles.getOrDefault(cycle, 0L);
                lay(cycle.route(), -copies);
                Route best = shortcuts(cycle.route()).filter(each -> suffices(each, copies)).findFirst()
                        .orElse(cycle.route());
                lay(best, copies);
                if (!best.equals(cycle.route())) {
                    cycles.remove(cycle);
                    cycles.merge(new RouteColumn(RouteColumn.NOBODY, best), copies, Long::sum);
                    changed = true;
                }
            }
        }
        return cycles;
    }

    /**
     * The shorter cycles that a straddling link makes with one side of a cycle that has been taken up, the shortest
     * first. A side must pass both ends of every link that then lacks protection.
     */
    private Stream<Route> shortcuts(Route cycle) {
        Map<Integer, Integer> places = new HashMap<>();
        int[] nodes = cycle.nodes(graph);
        IntStream.range(0, cycle.hops()).forEach(hop -> places.put(nodes[hop], hop));
        IntFunction<int[]> ends = link -> IntStream.of(Graph.forward(link), Graph.backward(link))
                .map(arc -> places.getOrDefault(graph.tail(arc), 0)).toArray();
        int[] straddlers = formulation.straddlersOf(cycle);
        int[] needed = IntStream.concat(IntStream.range(0, cycle.hops()).map(cycle::link), Arrays.stream(straddlers))
                .filter(link -> surplus[link] < 0).mapToObj(ends).flatMapToInt(Arrays::stream).toArray();
        return Arrays.stream(straddlers).boxed().flatMap(link -> IntStream.of(0, 1).boxed().flatMap(way -> {
            int from = ends.apply(link)[way];
            int to = ends.apply(link)[1 - way];
            int hops = Math.floorMod(to - from, cycle.hops());
            return Arrays.stream(needed).allMatch(place -> Math.floorMod(place - from, cycle.hops()) <= hops)
                    ? Stream.of(side(cycle, from, to, link)) : Stream.<Route>empty();
        })).filter(each -> graph.cost(each) < graph.cost(cycle) && formulation.allows(each))
                .sorted(Comparator.comparingLong(graph::cost));
    }

    /** The hops of a cycle from one of its places on to another, closed by a link. */
    private Route side(Route cycle, int from, int to, int link) {
        return CyclePricing.ring(graph, IntStream.concat(IntStream.range(0, Math.floorMod(to - from, cycle.hops()))
                .map(hop -> cycle.link((from + hop) % cycle.hops())), IntStream.of(link)).toArray());
    }

    private boolean suffices(Route cycle, long copies) {
        lay(cycle, copies);
        boolean enough = IntStream.range(0, free.length).allMatch(link -> surplus[link] >= 0 && free[link] >= 0);
        lay(cycle, -copies);
        return enough;
    }

    private void lay(Route cycle, long copies) {
        for (int hop = 0; hop < cycle.hops(); hop++) {
            surplus[cycle.link(hop)] += copies;
            free[cycle.link(hop)] -= copies;
        }
        for (int link : formulation.straddlersOf(cycle)) {
            surplus[link] += 2 * copies;
        }
    }
}
