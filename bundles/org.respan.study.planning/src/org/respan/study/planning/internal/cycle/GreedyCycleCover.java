package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.column.ColumnFormulation;
import org.respan.study.planning.internal.column.RouteColumn;

/** Completes a set of cycles greedily, by what each protects for its price, and then drops the copies it can spare. */
final class GreedyCycleCover {
    private final ColumnFormulation formulation;
    private final ModulePrices prices;
    /** By link, the channels that are not yet protected, and the spare that is not yet taken. Either may be below 0. */
    private final long[] missing;
    private final long[] room;
    private final Map<RouteColumn, CycleCoverage> shapes = new LinkedHashMap<>();
    private final Map<RouteColumn, Long> plan = new LinkedHashMap<>();

    /** A cycle, with what it protected for its price when it was last weighed. */
    private record Offer(RouteColumn column, double merit) {
    }

    private static final class CycleCoverage implements ColumnFormulation.Entries {
        final Map<Integer, Long> protects = new HashMap<>();
        final List<Integer> links = new ArrayList<>();

        @Override
        public void coverRow(int link, long amount) {
            protects.put(link, amount);
        }

        @Override
        public void load(int link, long channels) {
            links.add(link);
        }
    }

    GreedyCycleCover(ColumnFormulation formulation, ModulePrices prices) {
        this.formulation = formulation;
        this.prices = prices;
        missing = IntStream.range(0, formulation.coverRowCount()).mapToLong(formulation::least).toArray();
        room = IntStream.range(0, formulation.capacityRowCount()).mapToLong(formulation::room).toArray();
    }

    /** Adds copies of those cycles that the plan has, and of some others, which can protect every link. */
    Map<RouteColumn, Long> complete(Map<RouteColumn, Long> copies, List<RouteColumn> others) {
        Stream.concat(copies.keySet().stream(), others.stream()).forEach(column -> {
            shapes.put(column, new CycleCoverage());
            formulation.enter(column, shapes.get(column));
        });
        copies.forEach(this::take);
        // What a cycle protects only falls, so it is weighed again only when it comes to the top.
        Queue<Offer> useful = new PriorityQueue<>(Comparator.comparingDouble(Offer::merit).reversed());
        shapes.keySet().forEach(column -> useful.add(new Offer(column, merit(column))));
        while (!useful.isEmpty()) {
            Offer top = useful.remove();
            double merit = merit(top.column());
            if (merit > 0 && merit >= top.merit()) {
                // As many as protect the same for each copy, so that steps don't grow with the channels.
                take(top.column(), shapes.get(top.column()).protects.entrySet().stream()
                        .filter(entry -> missing[entry.getKey()] > 0)
                        .mapToLong(entry -> Math.max(1, missing[entry.getKey()] / entry.getValue())).min()
                        .orElseThrow());
            }
            if (merit > 0) {
                useful.add(new Offer(top.column(), merit));
            }
        }
        for (RouteColumn column : List.copyOf(plan.keySet())) {
            take(column, -shapes.get(column).protects.entrySet().stream()
                    .mapToLong(entry -> -missing[entry.getKey()] / entry.getValue())
                    .reduce(plan.get(column), Math::min));
        }
        plan.values().removeIf(count -> count == 0);
        return plan;
    }

    private void take(RouteColumn column, long copies) {
        plan.merge(column, copies, Long::sum);
        shapes.get(column).protects.forEach((link, amount) -> missing[link] -= copies * amount);
        shapes.get(column).links.forEach(link -> room[link] -= copies);
    }

    private double merit(RouteColumn column) {
        return gain(column) / price(column);
    }

    private long gain(RouteColumn column) {
        long gain = 0;
        for (Map.Entry<Integer, Long> entry : shapes.get(column).protects.entrySet()) {
            gain += Math.max(0, Math.min(entry.getValue(), missing[entry.getKey()]));
        }
        return gain;
    }

    /** Spare that is there, or left over in a module that is bought, is as good as free. */
    private double price(RouteColumn column) {
        double price = 0;
        for (int link : shapes.get(column).links) {
            price += room[link] > 0 || room[link] % prices.moduleSize(link) != 0 ? 1e-9 : 1e-9 + prices.price(link);
        }
        return price;
    }
}
