package org.respan.study.planning.internal.column;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.solver.Programme;
import org.respan.solver.Solution;
import org.respan.solver.SolverException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.allocation.ModulePrices;

/**
 * Finds the cheapest copies of a formulation's columns, without listing them all.
 *
 * <ol>
 * <li>The relaxation gains columns until none has a negative reduced cost. Its value then bounds every plan.
 * <li>A dive rounds it up a little at a time, with new columns at each step, to a good plan.
 * <li>A plan that beats the best can take only columns whose reduced cost is below the gap. Where those are few enough
 *     to list, the integer programme over them proves the optimum.
 * <li>The routes of the best plan are shortened, where that costs nothing.
 * </ol>
 */
public final class ColumnGeneration {
    private static final double WHOLE = 1e-6;
    private static final int FIRST_LISTED = 500;
    private static final int MOST_LISTED = 32_000;
    /** A dive rounds up one in so many of the fractional columns at each step. */
    private static final int DIVE_STEPS = 50;

    private final ColumnFormulation formulation;
    private final ModulePrices prices;
    private final Search search;
    private final Set<RouteColumn> seeds = new LinkedHashSet<>();
    private Map<RouteColumn, Long> best;
    private long[] bestModules;

    /** Makes a first plan. */
    public ColumnGeneration(ColumnFormulation formulation, ModulePrices prices, Search search) {
        this(formulation, prices, search, formulation.complete(Map.of()));
    }

    /** Starts from a plan that meets every cover row. */
    public ColumnGeneration(ColumnFormulation formulation, ModulePrices prices, Search search,
            Map<RouteColumn, Long> first) {
        this.formulation = formulation;
        this.prices = prices;
        this.search = search;
        best = first;
        bestModules = modules(best);
        search.found(prices.cost(prices.price(bestModules)));
    }

    /** Takes columns that the relaxation is likely to use. */
    public void suggest(Collection<RouteColumn> columns) {
        seeds.addAll(columns);
    }

    /** Searches, adds the channels of the best plan to a design, and gives its columns. */
    public Map<RouteColumn, Long> solve(Design design) {
        if (!search.isOver()) {
            improve();
        }
        return finish(design);
    }

    private void improve() {
        try (RestrictedMaster master = new RestrictedMaster(formulation, prices)) {
            master.add(best.keySet());
            master.add(seeds);
            Optional<Solution> root = search.isOver() ? Optional.empty() : relax(master, true);
            if (root.isPresent()) {
                ColumnFormulation.Duals duals = master.duals(root.get());
                double bound = root.get().objective() - formulation.price(duals).saving();
                dive(master, root.get());
                closeGap(master, duals, bound);
            }
        } catch (SolverException e) {
            search.warn(String.valueOf(e.getMessage()));
        }
    }

    /** The same without a search, for a programme that is too large for the solver. */
    public Map<RouteColumn, Long> finish(Design design) {
        best = formulation.shorten(best, bestModules);
        bestModules = modules(best);
        search.found(prices.cost(prices.price(bestModules)));
        design.add(prices.channels(bestModules));
        return best;
    }

    /** The optimum over all columns that pricing can find; empty if the search is over first. */
    private Optional<Solution> relax(RestrictedMaster master, boolean root) {
        for (int round = 1; !search.isOver(); round++) {
            Solution solution = master.programme.relax(search.limits());
            if (!solution.isOptimal()) {
                break;
            }
            ColumnFormulation.Priced priced = formulation.price(master.duals(solution));
            boolean more = master.add(priced.columns());
            if (root) {
                search.proved(prices.bound(solution.objective() - priced.saving()));
                if (!more || Integer.bitCount(round) == 1) {
                    offer(master.copies(solution));
                }
            }
            if (!more) {
                return Optional.of(solution);
            }
        }
        return Optional.empty();
    }

    private void dive(RestrictedMaster master, Solution root) {
        for (Optional<Solution> next = Optional.of(root); next.isPresent(); next = relax(master, false)) {
            Map<RouteColumn, Double> copies = master.copies(next.get());
            List<RouteColumn> fractional = copies.keySet().stream().filter(each -> fraction(copies.get(each)) > WHOLE)
                    .sorted(Comparator.comparingDouble(each -> -fraction(copies.get(each)))).toList();
            offer(copies);
            if (fractional.isEmpty() || next.get().objective() >= prices.price(bestModules)) {
                break;
            }
            Set<Integer> owners = new HashSet<>();
            fractional.stream().filter(each -> each.owner() == RouteColumn.NOBODY || owners.add(each.owner()))
                    .limit(1 + fractional.size() / DIVE_STEPS).forEach(each -> master.programme.setBounds(
                            master.variables.get(each), Math.ceil(copies.get(each)), Programme.INFINITY));
        }
        master.variables.values().forEach(variable -> master.programme.setBounds(variable, 0, Programme.INFINITY));
    }

    private static double fraction(double copies) {
        return copies - Math.floor(copies + WHOLE);
    }

    private void closeGap(RestrictedMaster master, ColumnFormulation.Duals duals, double relaxation) {
        for (int most = FIRST_LISTED; most <= MOST_LISTED && !search.isOver(); most *= 4) {
            double gap = prices.price(bestModules) - Math.max(0, relaxation);
            ColumnFormulation.Listed listed = formulation.list(duals, gap, most);
            if (master.add(listed.columns()) || most == FIRST_LISTED) {
                Solution solution = master.programme.solve(search.limits(), master.hint(best, bestModules));
                if (solution.hasValues()) {
                    offer(master.copies(solution));
                    // A plan either keeps to the listed columns, or pays at least the margin for another.
                    search.proved(prices.bound(Math.min(solution.bound(), relaxation + listed.margin())));
                }
            }
        }
    }

    private void offer(Map<RouteColumn, Double> divided) {
        Map<RouteColumn, Long> whole = new LinkedHashMap<>();
        divided.forEach((column, copies) -> whole.put(column,
                column.owner() == RouteColumn.NOBODY ? (long) (copies + WHOLE) : copies > 0.5 + WHOLE ? 1L : 0L));
        Map<RouteColumn, Long> plan = formulation.complete(whole);
        long[] modules = modules(plan);
        if (prices.price(modules) < prices.price(bestModules)) {
            best = plan;
            bestModules = modules;
            search.found(prices.cost(prices.price(modules)));
        }
    }

    private long[] modules(Map<RouteColumn, Long> plan) {
        long[] loads = new long[formulation.capacityRowCount()];
        plan.forEach((column, copies) -> formulation.enter(column, new ColumnFormulation.Entries() {
            @Override
            public void coverRow(int coverRow, long amount) {
                // A complete plan meets them all.
            }

            @Override
            public void load(int capacityRow, long channels) {
                loads[capacityRow] += copies * channels;
            }
        }));
        long[] modules = new long[prices.linkCount()];
        IntStream.range(0, loads.length).filter(capacityRow -> loads[capacityRow] > 0).forEach(capacityRow -> {
            int link = formulation.link(capacityRow);
            modules[link] = Math.max(modules[link],
                    prices.modulesFor(link, loads[capacityRow] - formulation.room(capacityRow)));
        });
        return modules;
    }
}
