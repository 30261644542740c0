package org.respan.study.planning.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.ConstrainedShortestPath;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.pricing.ClaimRoute;
import org.respan.study.planning.internal.pricing.PriceSearch;
import org.respan.study.planning.internal.pricing.SpareClaim;
import org.respan.study.planning.internal.pricing.SpareProblem;

/**
 * Gives path restoration its first plans and bounds, by a {@link PriceSearch}. That starts with one backup for each
 * demand in all its failures, as in {@code shared-path}, where a pass is many times quicker. From those routes and
 * prices it goes on with a claim for each demand in each failure.
 */
final class PricedRestoration {
    /** The most pairs of a failure and a fibre, and the most claims. Each limit stands for about 500 MB. */
    private static final long MOST_CELLS = 10_000_000;
    private static final int MOST_CLAIMS = 300_000;
    /** Up to so many links and claims, Benders' decomposition soon proves the optimum, so it is not kept waiting. */
    private static final int FEW_LINKS = 120;
    private static final int FEW_CLAIMS = 20_000;
    /** A start from backups pays if they are at most this share of the claims. */
    private static final double QUICKER = 0.75;
    /** The passes of the longest round: with one backup for each demand, and before Benders' decomposition. */
    private static final int SHARED_PASSES = 8;
    private static final int BRIEF_PASSES = 8;
    /** The first bound takes so many claims and passes, and one that no other will follow takes more passes. */
    private static final int EARLY_CLAIMS = 5000;
    private static final int EARLY_PASSES = 4;
    private static final int BOUND_PASSES = 64;

    private final PathLimits limits;
    private final ModulePrices prices;
    private final Search search;
    private final SpareAllocation allocation;
    /** The layers, the heaviest first. */
    private final List<FailureState> states;
    /** For each commodity of each of the first states, as many as are within the limits. */
    private final List<SpareClaim> claims = new ArrayList<>();
    private final List<long[]> room = new ArrayList<>();

    PricedRestoration(Task task, PathLimits limits, SpareAllocation allocation, Search search) {
        this.limits = limits;
        this.allocation = allocation;
        this.search = search;
        prices = ModulePrices.ofModules(task);
        states = allocation.states();
    }

    /** Searches, and leaves the best plan with the allocation. */
    void run() {
        int fitting = (int) Math.min(states.size(), MOST_CELLS / Math.max(1, limits.graph().fibreCount()));
        states.subList(0, fitting).forEach(state -> room.add(state.room()));
        int layers = 0;
        while (layers < fitting && claims.size() + states.get(layers).commodities().size() <= MOST_CLAIMS) {
            claims.addAll(claimsOf(layers++));
        }
        List<SpareClaim> backups = fitting == states.size() ? backups() : List.of();
        if (backups.isEmpty() && prices.linkCount() <= FEW_LINKS && claims.size() > FEW_CLAIMS) {
            // Of many failures on few links only a few are tight. Benders' decomposition finds those sooner.
            allocation.coverGreedily();
            bound(EARLY_CLAIMS, EARLY_PASSES);
        } else if (layers == states.size()) {
            searchAll(problem(claims, layers, true), backups);
        } else if (backups.isEmpty()) {
            allocation.coverGreedily();
            bound(EARLY_CLAIMS, EARLY_PASSES);
            bound(MOST_CLAIMS, BOUND_PASSES);
        } else {
            PriceSearch shared = share(backups);
            bound(MOST_CLAIMS, BRIEF_PASSES);
            shared.persist();
            adopt(backups, shared.best());
        }
    }

    private void searchAll(SpareProblem fine, List<SpareClaim> backups) {
        if (backups.isEmpty()) {
            PriceSearch own = new PriceSearch(fine, search, search::found, search::proved);
            bound(EARLY_CLAIMS, EARLY_PASSES);
            improve(own);
            adopt(claims, own.best());
        } else {
            PriceSearch shared = share(backups);
            List<ClaimRoute> better = search.isOver() ? List.of() : improve(refine(shared, backups, fine)).best();
            adopt(better.isEmpty() ? backups : claims, better.isEmpty() ? shared.best() : better);
        }
    }

    private PriceSearch improve(PriceSearch own) {
        if (prices.linkCount() <= FEW_LINKS && claims.size() <= FEW_CLAIMS) {
            own.run(BRIEF_PASSES);
        } else {
            own.persist();
        }
        return own;
    }

    /** A bound on undivided backups is none on path restoration, so those are dropped. */
    private PriceSearch share(List<SpareClaim> backups) {
        PriceSearch shared = new PriceSearch(problem(backups, states.size(), false), search, search::found, any -> { });
        bound(EARLY_CLAIMS, EARLY_PASSES);
        shared.run(SHARED_PASSES);
        return shared;
    }

    private PriceSearch refine(PriceSearch shared, List<SpareClaim> backups, SpareProblem fine) {
        Map<List<Integer>, Integer> backupOf = new HashMap<>();
        IntStream.range(0, backups.size()).forEach(backup -> Arrays.stream(backups.get(backup).layers())
                .forEach(layer -> backupOf.put(List.of(backups.get(backup).commodity().subject(), layer), backup)));
        return shared.refined(fine, claim -> backupOf.getOrDefault(
                List.of(claims.get(claim).commodity().subject(), claims.get(claim).layers()[0]), -1), search::proved);
    }

    /** What the first claims, those of the heaviest failures, need by themselves is a bound on what all need. */
    private void bound(int mostClaims, int passes) {
        List<SpareClaim> heaviest = claims.subList(0, Math.min(claims.size(), mostClaims));
        if (!heaviest.isEmpty() && !search.isOver()) {
            PriceSearch.bound(problem(heaviest, heaviest.get(heaviest.size() - 1).layers()[0] + 1, true), search,
                    passes);
        }
    }

    private List<SpareClaim> claimsOf(int layer) {
        int[] layers = {layer};
        int[] down = down(layer).toArray();
        return states.get(layer).commodities().stream().map(each -> new SpareClaim(each, layers, down, new int[0]))
                .toList();
    }

    private IntStream down(int layer) {
        return FailureStates.downArcs(states.get(layer).failure()).map(limits.graph()::fibre);
    }

    /**
     * One claim for each demand that has a route clear of all its failures, and else one for each failure. Empty if
     * that leaves too many to be a quick start, as with pairs of links.
     */
    private List<SpareClaim> backups() {
        Map<Commodity, List<Integer>> layersOf = new TreeMap<>(Comparator.comparingInt(Commodity::subject));
        IntStream.range(0, states.size()).forEach(layer -> states.get(layer).commodities()
                .forEach(each -> layersOf.computeIfAbsent(each, any -> new ArrayList<>()).add(layer)));
        double most = Math.min(MOST_CLAIMS, QUICKER * layersOf.values().stream().mapToLong(List::size).sum());
        ConstrainedShortestPath paths = new ConstrainedShortestPath(limits);
        List<SpareClaim> backups = new ArrayList<>();
        for (Map.Entry<Commodity, List<Integer>> demand : layersOf.entrySet()) {
            search.checkCancelled();
            int[] layers = demand.getValue().stream().mapToInt(Integer::intValue).toArray();
            int[] barred = Arrays.stream(layers).flatMap(this::down).distinct().toArray();
            double[] open = new double[limits.graph().fibreCount()];
            Arrays.stream(barred).forEach(fibre -> open[fibre] = Double.POSITIVE_INFINITY);
            if (Double.isFinite(paths.find(demand.getKey(), open))) {
                backups.add(new SpareClaim(demand.getKey(), layers, barred, new int[0]));
            } else {
                Arrays.stream(layers).forEach(layer -> backups.add(
                        new SpareClaim(demand.getKey(), new int[] {layer}, down(layer).toArray(), new int[0])));
            }
            if (backups.size() > most) {
                return List.of();
            }
        }
        return backups;
    }

    private SpareProblem problem(List<SpareClaim> routed, int layers, boolean divisible) {
        return new SpareProblem(limits, prices, routed, room.subList(0, layers).toArray(long[][]::new), states.stream()
                .limit(layers).mapToLong(state -> state.restorable() - state.required()).toArray(), divisible);
    }

    private void adopt(List<SpareClaim> routed, List<ClaimRoute> routes) {
        List<Map<FlowPath, Long>> flowPaths = states.stream().<Map<FlowPath, Long>>map(any -> new LinkedHashMap<>())
                .toList();
        for (ClaimRoute route : routes) {
            SpareClaim claim = routed.get(route.claim());
            for (int layer : claim.layers()) {
                int commodity = Collections.binarySearch(states.get(layer).commodities(), claim.commodity(),
                        Comparator.comparingInt(Commodity::subject));
                flowPaths.get(layer).put(new FlowPath(commodity, route.route()), route.channels());
            }
        }
        allocation.adopt(flowPaths);
    }
}
