package org.respan.study.planning.internal.flow;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Failure;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.sweep.FailureSet;

/**
 * Span restoration: each cut is bypassed between its two ends, over any number of paths.
 *
 * <p>A cut can be restored exactly if every cut set between its ends has enough spare. So the programme has only a
 * variable for each link, and gains a row for each minimum cut that proves too small. Several cuts at once, and limits
 * on the paths, are solved as in {@link PathScheme}. For the problem, see Sakauchi, Nishimura and Hasegawa, "A
 * self-healing network with an economical spare-channel assignment", GLOBECOM 1990.
 *
 * <p>The problem is NP-hard in whole modules. A round takes one maximum flow for each failure, in O(n m^2) at worst for
 * n nodes and m links, and one linear programme with m variables.
 */
public final class SpanScheme implements Scheme {
    @Override
    public String summary() {
        return "Spare with which span restoration bypasses every cut between its two ends.";
    }

    @Override
    public Set<FailureSet> failures() {
        return EnumSet.complementOf(EnumSet.of(FailureSet.NODES, FailureSet.AREAS));
    }

    @Override
    public Design plan(Task task, Search search) {
        Design design = new Design(task).boundOver("all bypasses");
        PathLimits limits = PathLimits.of(task);
        FailureStates analysis = new FailureStates(task, limits, search);
        List<FailureState> states = FailureStates.survivable(analysis.ofCuts(), design);
        if (task.terms().level() < 1) {
            refuseDemandsCutTwice(states, analysis);
        }
        SpareAllocation allocation = new SpareAllocation(task, limits, states, search);
        allocation.solve(design, Kind.SPAN);
        // For one cut the installed algorithm is exact, so it confirms the capacities without being told the paths.
        // It knows no limits, and takes no failure of a node, not even of one that carries nothing.
        return allocation.isSingleFlows() && !limits.isLimited()
                && task.failures().stream().noneMatch(Failure::hasNodeDown)
                ? design.followedBy(Setup.of(Algorithms.installed().get("min-cost-flow"), Map.of())) : design;
    }

    /** Proves a bound on span restoration, for a scheme that is a special case of it. Each state has one cut. */
    public static void proveBound(Task task, List<FailureState> states, Search search) {
        EdmondsKarp flow = new EdmondsKarp(task.network().graph());
        try (BendersMaster master = new BendersMaster(ModulePrices.ofModules(task),
                states.stream().map(state -> new MaxFlowSubproblem(state, flow)).toList(), search)) {
            master.relax(modules -> { });
        }
    }

    /** A channel that is cut twice comes back only with both bypasses, so a share of the bypasses is no level. */
    private static void refuseDemandsCutTwice(List<FailureState> states, FailureStates analysis) {
        for (FailureState state : states) {
            List<Integer> hit = FailureStates.downArcs(state.failure())
                    .mapToObj(arc -> analysis.cutAt(state.failure(), arc)).flatMap(List::stream).toList();
            if (Set.copyOf(hit).size() < hit.size()) {
                throw new InputException("span can't plan for a level below 100% where one failure cuts a demand"
                        + " twice, as " + state.failure() + " does. The scheme path can.");
            }
        }
    }
}
