package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Failure;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.EndNodeBound;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.column.ColumnGeneration;
import org.respan.study.planning.internal.column.RouteColumn;
import org.respan.study.planning.internal.flow.SpanScheme;
import org.respan.study.sweep.FailureSet;

/**
 * p-Cycles: rings of spare, each of which protects its own links once and the links that straddle it twice.
 *
 * <p>p-Cycles are due to Grover and Stamatelakis, "Cycle-oriented distributed preconfiguration: ring-like speed
 * with mesh-like capacity for self-planning network restoration", ICC 1998. Here the cycles are generated as
 * columns, and priced over a decision diagram of all cycles, so the bound holds for every cycle. Where the diagram
 * would be too large, they come from {@link CycleAnnealing}, and the bound is that of span restoration.
 *
 * <p>The problem is NP-hard. The diagram grows exponentially with the width of its frontier, and linearly with the
 * links. Without limits on hops or length, a round of pricing is linear in its size.
 */
public final class PCycleScheme implements Scheme {
    @Override
    public String summary() {
        return "Cycles of spare, each protecting its own links once and straddling links twice.";
    }

    @Override
    public Set<FailureSet> failures() {
        return EnumSet.of(FailureSet.LINKS);
    }

    @Override
    public Design plan(Task task, Search search) {
        Design design = new Design(task).boundOver("all cycles");
        FailureStates analysis = new FailureStates(task, PathLimits.unlimited(task.network()), search);
        List<FailureState> states = analysis.ofCuts();
        ModulePrices prices = ModulePrices.ofModules(task);
        CycleFormulation cycles = new CycleFormulation(task, prices, search);
        List<FailureState> kept = new ArrayList<>();
        for (FailureState state : states) {
            List<Commodity> cuts = analysis.cuts(state.failure());
            int link = onlyLink(state.failure(), cuts);
            Optional<FailureState> busier = busierWay(state, cuts);
            if (busier.isPresent() && cycles.protect(link, busier.get().required())) {
                kept.add(busier.get());
            } else {
                design.leaveOut(state.failure());
            }
        }
        ColumnGeneration generation = new ColumnGeneration(cycles, prices, search);
        search.proved(EndNodeBound.of(task.network().graph(), kept, prices));
        Function<Design, Map<RouteColumn, Long>> solver = generation::solve;
        if (!search.isOver() && !cycles.canPrice()) {
            AnnealedCycles annealed = new AnnealedCycles(cycles, prices, PathLimits.of(task), search);
            annealed.improve();
            solver = annealed::solve;
        }
        // Cycles are one way to bypass cuts, so they cost no less than the best way. Where there are too many to price,
        // this is the only bound.
        SpanScheme.proveBound(task, kept, search);
        Map<Route, Long> channels = new LinkedHashMap<>();
        solver.apply(design).entrySet().stream()
                .sorted(Map.Entry.<RouteColumn, Long>comparingByValue().reversed())
                .forEach(entry -> channels.put(entry.getKey().route(), entry.getValue()));
        return design.storeCycles(channels).followedBy(Setup.of(Algorithms.installed().get("p-cycle"), Map.of()));
    }

    private static int onlyLink(Failure failure, List<Commodity> cuts) {
        int[] links = cuts.stream().mapToInt(cut -> Graph.link(cut.subject())).distinct().toArray();
        if (links.length > 1) {
            throw new InputException("p-cycle plans for one cut at a time, and with what is already down there are "
                    + links.length + " when " + failure + " fails.");
        }
        return links[0];
    }

    /** A cycle restores as much in each direction, so the busier direction decides how many copies it takes. */
    private static Optional<FailureState> busierWay(FailureState state, List<Commodity> cuts) {
        long quieter = cuts.size() == 1 ? 0 : Math.min(cuts.get(0).channels(), cuts.get(1).channels());
        long required = Math.max(state.required() - quieter, (state.required() + 1) / 2);
        return state.commodities().stream().max(Comparator.comparingLong(Commodity::channels))
                .filter(cut -> state.isSurvivable())
                .map(cut -> new FailureState(state.failure(), List.of(cut), required));
    }
}
