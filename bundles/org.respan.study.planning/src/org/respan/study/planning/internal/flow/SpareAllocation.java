package org.respan.study.planning.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Failure;
import org.respan.core.result.RestorationPath;
import org.respan.solver.Limits;
import org.respan.solver.Solution;
import org.respan.solver.SolverException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.EndNodeBound;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Finds the cheapest modules with which every failure state can be routed. It starts from a given plan or a greedy one.
 * The master's relaxation then gives a bound and, rounded up,
         a good plan. Its integer solutions close what gap is left.
 */
final class SpareAllocation {
    private static final long FIRST_NODES = 50;
    private static final long MOST_NODES = 1L << 40;
    private static final int FIRST_ROUNDING = 4;

    private final ModulePrices prices;
    private final Search search;
    private final MultiFlowSubproblem.Tools tools;
    private final List<BendersSubproblem> subproblems;
    private long[] best;
    private List<Map<FlowPath, Long>> bestFlowPaths = List.of();
    private int rounds;
    /** Whether the master still allows every plan, so that its bound holds. */
    private boolean relaxed = true;

    /** Every state must be survivable. */
    SpareAllocation(Task task, PathLimits limits, List<FailureState> states, Search search) {
        this.search = search;
        prices = ModulePrices.ofModules(task);
        tools = new MultiFlowSubproblem.Tools(limits, search);
        EdmondsKarp flow = new EdmondsKarp(limits.graph());
        // A greedy plan is cheaper if the small failures come last, to use what the large ones have bought.
        subproblems = states.stream().sorted(Comparator.comparingLong(FailureState::required).reversed())
                .<BendersSubproblem>map(state -> state.commodities().size() == 1 && !limits.isLimited()
                        && state.commodities().get(0).limit().isNone()
                                ? new MaxFlowSubproblem(state, flow) : new MultiFlowSubproblem(state, tools)).toList();
        best = new long[prices.linkCount()];
    }

    /** Whether each failure is a plain maximum flow. */
    boolean isSingleFlows() {
        return subproblems.stream().allMatch(MaxFlowSubproblem.class::isInstance);
    }

    /** The failure states, the heaviest first. */
    List<FailureState> states() {
        return subproblems.stream().map(BendersSubproblem::state).toList();
    }

    /** Makes a first plan, unless there is one. */
    void coverGreedily() {
        if (bestFlowPaths.isEmpty()) {
            cover(best.clone(), false);
        }
    }

    /** Takes a first plan: for each of the {@link #states}, paths for at least the channels that it requires. */
    void adopt(List<Map<FlowPath, Long>> flowPaths) {
        for (int i = 0; i < subproblems.size(); i++) {
            FailureRouting.raise(subproblems.get(i).state(), flowPaths.get(i), best, prices);
        }
        bestFlowPaths = flowPaths;
    }

    /** Searches, and gives the design its channels and the paths that use them. */
    Design solve(Design design, Kind kind) {
        coverGreedily();
        if (kind == Kind.SPAN) {
            search.proved(EndNodeBound.of(tools.limits().graph(),
                    subproblems.stream().map(BendersSubproblem::state).toList(), prices));
        }
        try (BendersMaster master = new BendersMaster(prices, subproblems, search)) {
            roundUp(master.relax(modules -> {
                // Rounding takes about as long as a round, so it is done only when the rounds have doubled.
                if (++rounds >= FIRST_ROUNDING && Integer.bitCount(rounds) == 1) {
                    roundUp(modules);
                }
            }));
            closeGap(master);
        } catch (SolverException e) {
            search.warn(String.valueOf(e.getMessage()));
        }
        Map<Failure, List<RestorationPath>> paths = new HashMap<>();
        PathShortening shortening = new PathShortening(tools.limits(), prices.channels(best), search);
        long[] used = new long[best.length];
        for (int i = 0; i < subproblems.size(); i++) {
            FailureState state = subproblems.get(i).state();
            Map<FlowPath, Long> flowPaths = bestFlowPaths.get(i);
            if (search.isOverdue()) {
                used = best;
            } else {
                FailureRouting routing = shortening.shorten(state, flowPaths);
                routing.raise(used, prices);
                flowPaths = routing.flowPaths();
            }
            paths.put(state.failure(), FailureRouting.paths(state, flowPaths, kind));
        }
        search.found(prices.cost(prices.price(used)));
        return design.add(prices.channels(used)).replay(kind, paths);
    }

    private void roundUp(double[] modules) {
        long[] whole = Arrays.stream(modules).mapToLong(each -> (long) Math.ceil(each - BendersSubproblem.TOLERANCE))
                .toArray();
        if (prices.price(whole) < prices.price(best)) {
            cover(whole, true);
        }
    }

    private void closeGap(BendersMaster master) {
        long nodes = FIRST_NODES;
        while (!search.isOver()) {
            Limits limits = search.limits().withNodes(nodes);
            Solution solution = master.programme.variableCount() > best.length ? master.programme.solve(limits)
                    : master.programme.solve(limits, Arrays.stream(best).asDoubleStream().toArray());
            if (solution.hasValues() && relaxed) {
                search.proved(prices.bound(solution.bound()));
            }
            if (solution.hasValues()
                    && test(master, IntStream.range(0, best.length).mapToLong(solution::whole).toArray())) {
                continue;
            }
            if (solution.isOptimal() || nodes > MOST_NODES) {
                return;
            }
            nodes *= 4;
        }
    }

    /** Makes a plan from modules that would be cheaper than the best, and says whether the master has gained rows. */
    private boolean test(BendersMaster master, long[] modules) {
        if (prices.price(modules) >= prices.price(best)) {
            return false;
        }
        boolean strengthened = master.separate(Arrays.stream(modules).asDoubleStream().toArray());
        List<BendersSubproblem> lacking = cover(modules, true);
        for (BendersSubproblem each : strengthened ? List.<BendersSubproblem>of() : lacking) {
            if (each instanceof MultiFlowSubproblem flows && !flows.isEmbedded()) {
                relaxed &= flows.embed(master.programme, prices, OptionalInt.empty());
                strengthened = true;
            }
        }
        return strengthened;
    }

    /**
     * Routes every failure, buying what these modules lack, and keeps the plan if it is the best so far.
     *
     * @return the failures for which the modules were not enough
     */
    private List<BendersSubproblem> cover(long[] modules, boolean thorough) {
        List<BendersSubproblem> lacking = new ArrayList<>();
        List<Map<FlowPath, Long>> flowPaths = new ArrayList<>();
        long[] used = new long[modules.length];
        for (BendersSubproblem each : subproblems) {
            if (!thorough) {
                search.checkCancelled();
            } else if (search.isOver()) {
                return List.of();
            }
            FailureRouting routing = each.route(prices.channels(modules), thorough);
            if (routing.missing() > 0) {
                lacking.add(each);
                tools.greedy().buy(routing, modules, prices);
            }
            routing.raise(used, prices);
            flowPaths.add(routing.flowPaths());
        }
        if (!thorough || prices.price(used) < prices.price(best)) {
            best = used;
            bestFlowPaths = flowPaths;
            search.found(prices.cost(prices.price(used)));
        }
        return lacking;
    }
}
