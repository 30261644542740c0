package org.respan.study.planning.internal.cycle;

import java.util.Map;
import java.util.stream.IntStream;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.column.RouteColumn;

/** The best plan of ever longer runs of {@link CycleAnnealing}, each completed greedily. */
final class AnnealedCycles {
    private static final int FIRST_PASSES = 30;
    private static final int GROWTH = 3;

    private final CycleFormulation formulation;
    private final ModulePrices prices;
    private final Search search;
    private final CycleAnnealing annealing;
    private Map<RouteColumn, Long> best;
    private long passes = FIRST_PASSES;

    /** Starts from the greedy plan. */
    AnnealedCycles(CycleFormulation formulation, ModulePrices prices, PathLimits limits, Search search) {
        this.formulation = formulation;
        this.prices = prices;
        this.search = search;
        best = formulation.complete(Map.of());
        annealing = new CycleAnnealing(formulation, prices, limits, search);
    }

    /**
     * Makes the next run, unless the search is over. Modules get two: pricing by the channel is better where they are
     * small beside the traffic, since a long cycle would otherwise open a module on too many links at once.
     */
    void improve() {
        run(false);
        if (prices.moduleSize(0) > 1) {
            run(true);
        }
        passes *= GROWTH;
    }

    private void run(boolean inModules) {
        if (!search.isOver()) {
            offer(formulation.complete(annealing.run(passes, inModules)));
        }
    }

    /** Goes on until the search is over, adds the channels of the best plan to a design, and gives its cycles. */
    Map<RouteColumn, Long> solve(Design design) {
        while (!search.isOver()) {
            improve();
        }
        offer(formulation.shorten(best, modules(best)));
        design.add(prices.channels(modules(best)));
        return best;
    }

    private void offer(Map<RouteColumn, Long> plan) {
        double price = prices.price(modules(plan));
        if (price <= prices.price(modules(best))) {
            best = plan;
            search.found(prices.cost(price));
        }
    }

    private long[] modules(Map<RouteColumn, Long> plan) {
        long[] loads = new long[prices.linkCount()];
        plan.forEach((cycle, copies) -> IntStream.range(0, cycle.route().hops())
                .forEach(hop -> loads[cycle.route().link(hop)] += copies));
        return IntStream.range(0, loads.length)
                .mapToLong(link -> prices.modulesFor(link, loads[link] - Math.max(0, formulation.room(link))))
                .toArray();
    }
}
