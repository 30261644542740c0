package org.respan.algorithm.dspn.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.respan.core.algorithm.Damage;
import org.respan.core.algorithm.Plan;
import org.respan.core.algorithm.Restorer;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.solver.Limits;

/** Takes failure after failure through the phases: chains, tier and optimum, parallel links, plan, explanation. */
final class DspnRestorer implements Restorer {
    /** Past this, the solver's doubles no longer count single channels reliably. */
    private static final long MOST_CHANNELS = 1_000_000_000_000L;

    private final Demands demands;
    private final Chains chains;
    private final Weights weights;
    private final Tiers tiers;
    private final List<String> assumptions;
    private final boolean tooLarge;
    private final boolean hasShortcut;
    private BearerSupply supply;

    DspnRestorer(Snapshot network, Chains chains, Weights weights) {
        this.chains = chains;
        this.weights = weights;
        demands = network.demands();
        tiers = new Tiers(demands);
        supply = new BearerSupply(network.alreadyDown());
        assumptions = Stream.of(chains.assumptions(), tiers.assumptions(), weights.assumptions())
                .flatMap(List::stream).toList();
        tooLarge = demands.totalChannels() > MOST_CHANNELS;
        hasShortcut = chains.includeWorkingRoutes() && !weights.anyIsZero();
    }

    @Override
    public void restore(Damage damage, Plan plan) {
        if (tooLarge) {
            plan.decline(Notice.of(Dspn.TERM, " takes at most 10^12 channels in all.")
                    .withRemedy(Words.LARGER_CHANNELS));
        } else if (!chains.complete(damage::shouldStop)) {
            plan.decline(Notice.of("Time ran out while ", Dspn.TERM, " listed the shortest routes.")
                    .withRemedy("Raise ", ParameterRef.of("time-limit"), ", or lower chains."));
        } else {
            assumptions.forEach(plan::assume);
            if (plan.wantsPaths() || !hasShortcut || !GreedyRestoration.restoresAll(chains, damage, plan)) {
                reallocate(damage, plan);
            }
        }
    }

    private void reallocate(Damage damage, Plan plan) {
        Supplier<Limits> limits = () -> Limits.NONE.withTime(damage.timeLeft()).withCancel(damage::shouldStop);
        supply = supply.under(damage.failure());
        AllocationProblem usual = new AllocationProblem(damage, supply, chains::of, weights);
        RoutePool pool = chains.everyRoute ? new RoutePool(usual) : null;
        TierSolution solution = pool == null ? new TierSearch(usual, tiers, limits, plan.wantsPaths()).find()
                : new EveryRouteSearch(pool, tiers, limits, plan.wantsPaths()).find();
        AllocationProblem problem = solution.problem();
        ParallelLinkPlacement placement = new ParallelLinkPlacement(problem, solution.allocation());
        for (int rank = 0; rank < demands.count(); rank++) {
            write(demands.byPriority(rank), problem, placement, plan);
        }
        DspnExplanation explanation = new DspnExplanation(tiers, solution, chains, plan);
        explanation.qualify(damage.shouldStop());
        if (plan.wantsDetails()) {
            explanation.detail(placement,
                    new TierConflicts(problem, chains, pool, limits).table(tiers, solution.ruledOut()));
        }
    }

    /** Channels that are to be on their working route, and were not hit, stay there. */
    private void write(int demand, AllocationProblem problem, ParallelLinkPlacement placement, Plan plan) {
        Route working = demands.route(demand);
        long unhit = problem.unhit(demand);
        long kept = Math.min(unhit, placement.of(demand).getOrDefault(working, 0L));
        if (kept < unhit) {
            plan.release(demand, unhit - kept);
        }
        placement.of(demand).forEach((route, channels) -> {
            long fresh = channels - (route.equals(working) ? kept : 0);
            if (fresh > 0) {
                plan.reroute(demand, route, fresh);
            }
        });
    }
}
