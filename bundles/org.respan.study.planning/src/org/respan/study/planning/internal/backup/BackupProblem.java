package org.respan.study.planning.internal.backup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.result.RestorationPath;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.ConstrainedShortestPath;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.column.ColumnGeneration;
import org.respan.study.sweep.FailureSet;

/**
 * The demands that get a backup, and what a backup must avoid and will load. The spare provision matrix has a row,
 * called a <em>layer</em>, for each failure if backups share spare, and else one for all.
 *
 * <p>A demand of the class {@code 1+1+restore} has a backup already. Where a failure takes both its routes, it gets a
 * third one here, like any other backup.
 */
final class BackupProblem {
    /** A second link could be the backup's, so no one backup survives pairs of links. */
    static final Set<FailureSet> FAILURES = Set.of(FailureSet.LINKS, FailureSet.FIBRES, FailureSet.NODES,
            FailureSet.GROUPS, FailureSet.SCENARIOS, FailureSet.AREAS);

    private static final long MOST_CAPACITY_ROWS = 10_000_000;

    final Graph graph;
    final PathLimits limits;
    final ConstrainedShortestPath paths;
    final ModulePrices prices;
    final Search search;
    /** Whether every demand must have a backup. Otherwise each failure state must get its promised channels. */
    final boolean protectsAll;
    final List<ProtectedDemand> demands = new ArrayList<>();
    /** By failure state, the channels that must come back. */
    final long[] promises;
    /** By layer and fibre. */
    final long[][] room;

    private final boolean shared;
    private final Demands all;
    private final List<FailureState> states;
    /** The demands for which no backup avoids every risk. */
    final List<Integer> unprotected = new ArrayList<>();

    /**
     * Sorts the demands.
     *
     * @param states the failures to survive
     * @param risks those and any others that a backup must be clear of
     */
    BackupProblem(Task task, List<FailureState> states, List<FailureState> risks, boolean shared, Search search) {
        this.states = states;
        this.shared = shared;
        this.search = search;
        all = task.network().demands();
        graph = task.network().graph();
        limits = PathLimits.of(task);
        paths = new ConstrainedShortestPath(limits);
        prices = ModulePrices.ofModules(task);
        protectsAll = task.terms().level() == 1;
        if (shared && (long) states.size() * graph.fibreCount() > MOST_CAPACITY_ROWS) {
            throw new InputException("shared-path takes up to 10,000,000 pairs of a failure and a fibre. Choose fewer"
                    + " failures, or the scheme dedicated.");
        }
        room = shared ? states.stream().map(state -> state.withoutRelease().room()).toArray(long[][]::new)
                : new long[][] {leastRoom(task)};
        Map<Commodity, BitSet> barred = new TreeMap<>(Comparator.comparingInt(Commodity::subject));
        for (FailureState risk : risks) {
            risk.commodities().forEach(demand -> FailureStates.downArcs(risk.failure())
                    .forEach(arc -> barred.computeIfAbsent(demand, any -> new BitSet()).set(graph.fibre(arc))));
        }
        Map<Commodity, List<Integer>> statesOf = new HashMap<>();
        IntStream.range(0, states.size()).forEach(state -> states.get(state).commodities()
                .forEach(demand -> statesOf.computeIfAbsent(demand, any -> new ArrayList<>()).add(state)));
        barred.forEach((demand, fibres) -> {
            int[] own = statesOf.getOrDefault(demand, List.of()).stream().mapToInt(Integer::intValue).toArray();
            // A pinned demand goes on holding its working route, so a backup needs spare there too.
            Route released = all.isPinned(demand.subject()) ? Route.NONE : all.route(demand.subject());
            if (own.length > 0 || !all.isPinned(demand.subject())) {
                admit(new ProtectedDemand(demand, fibres, fibresOf(released), own, shared ? own : new int[] {0}));
            }
        });
        promises = new long[states.size()];
        demands.forEach(demand -> Arrays.stream(demand.states())
                .forEach(state -> promises[state] += demand.commodity().channels()));
        Arrays.setAll(promises, state -> Math.min(promises[state], states.get(state).required()));
    }

    /** Spare that is reserved for good must be there in every failure that leaves its link up. */
    private long[] leastRoom(Task task) {
        long[] least = new FailureState(task.alwaysDown(), List.of(), 0).room();
        for (FailureState state : states) {
            long[] left = state.withoutRelease().room();
            Arrays.setAll(least,
                    fibre -> left[fibre] == FailureState.DOWN ? least[fibre] : Math.min(least[fibre], left[fibre]));
        }
        return least;
    }

    private BitSet fibresOf(Route route) {
        BitSet fibres = new BitSet();
        IntStream.range(0, route.hops()).forEach(hop -> fibres.set(graph.fibre(route.arc(hop))));
        return fibres;
    }

    private void admit(ProtectedDemand demand) {
        search.checkCancelled();
        if (Double.isFinite(cheapest(demand, weights(demand, fibre -> 0)))) {
            demands.add(demand);
        } else {
            unprotected.add(demand.commodity().subject());
        }
    }

    /** A demand's weights for a path search: infinite where it is barred, 0 on its own route, and else as given. */
    double[] weights(ProtectedDemand demand, IntToDoubleFunction ofFibre) {
        double[] weights = new double[graph.fibreCount()];
        Arrays.setAll(weights, fibre -> demand.barred().get(fibre) ? Double.POSITIVE_INFINITY
                : demand.own().get(fibre) ? 0 : ofFibre.applyAsDouble(fibre));
        return weights;
    }

    /** The weight of a demand's lightest backup. {@link #paths} then has the route. */
    double cheapest(ProtectedDemand demand, double[] weights) {
        return paths.find(demand.commodity(), weights);
    }

    /** The indices of the demands, the one with the most channels first. */
    List<Integer> largestFirst() {
        return IntStream.range(0, demands.size()).boxed()
                .sorted(Comparator.comparingLong(owner -> -demands.get(owner).commodity().channels())).toList();
    }

    /** The fibres on which a backup needs spare. */
    int[] loaded(ProtectedDemand demand, Route backup) {
        return IntStream.range(0, backup.hops()).map(hop -> graph.fibre(backup.arc(hop)))
                .filter(fibre -> !demand.own().get(fibre)).toArray();
    }

    /**
     * Searches, and gives the design its channels and backups, for the algorithm with this id to follow. A demand holds
     * only one backup, so if any has a third route, all are stored as the routes of each failure.
     *
     * @param every the states of all the task's failures, also of those that are left out
     */
    Design plan(Design design, String algorithm, List<FailureState> every) {
        Map<Integer, Route> backups = new HashMap<>();
        (shared ? SharedBackupSearch.solve(this, design)
                : new ColumnGeneration(new BackupFormulation(this), prices, search).solve(design)).keySet()
                .forEach(column -> backups.put(demands.get(column.owner()).commodity().subject(), column.route()));
        unprotected.forEach(design::leaveUnprotected);
        demands.stream().filter(demand -> demand.states().length > 0).map(demand -> demand.commodity().subject())
                .filter(demand -> !backups.containsKey(demand)).forEach(design::forgoBackup);
        IntStream.range(0, promises.length)
                .forEach(state -> design.promise(states.get(state).failure(), promises[state]));
        design.storeBackups(backups);
        if (backups.keySet().stream().noneMatch(all::isPinned)) {
            return design.followedBy(Setup.of(Algorithms.installed().get(algorithm), Map.of("find_backups", "false")));
        }
        Map<Failure, List<RestorationPath>> taken = new HashMap<>();
        every.forEach(state -> taken.put(state.failure(), state.commodities().stream()
                .filter(each -> backups.containsKey(each.subject()))
                .map(each -> new RestorationPath(OptionalInt.of(each.subject()), Optional.empty(),
                        backups.getOrDefault(each.subject(), Route.NONE), each.channels(), Optional.empty()))
                .toList()));
        return design.replay(Kind.PATH, taken).note("Some 1+1+restore demands get a third route, for the failures"
                + " that take both of theirs. So each backup is also stored as a route of the failures that need it.");
    }
}
