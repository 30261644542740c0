package org.respan.algorithm.optimal.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.respan.core.algorithm.Cut;
import org.respan.core.algorithm.Damage;
import org.respan.core.algorithm.Plan;
import org.respan.core.graph.Route;
import org.respan.core.internal.pricing.RouteBudget;
import org.respan.core.internal.pricing.RouteQuery;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;

/**
 * A commodity for each cut, and a claim for each run of channels that cross the same cuts.
 *
 * <p>A span algorithm does not choose whom its bypasses serve: they go to the demands in order of priority, in the
 * order in which they are given. So the claims keep that order. A demand with a limit gets a commodity of its own, with
 * a leg for each of its cuts. If it can't be kept within its limit it still takes its bypasses, before any lesser
 * demand gets one.
 */
final class SpanFormulation implements Formulation {
    private final Damage damage;
    private final FlowProblem problem;
    private final Snapshot network;
    private final int hopLimit;
    /** By fibre, the commodity of its cut. That is also the cut's place in the damage's list. */
    private final Map<Integer, Integer> cutOfFibre = new HashMap<>();
    /** By cut, the last claim that crosses it. */
    private final Map<Integer, Integer> lastClaim = new HashMap<>();

    SpanFormulation(Damage damage, FlowProblem problem, int hopLimit) {
        this.damage = damage;
        this.problem = problem;
        this.hopLimit = hopLimit;
        network = damage.failure().network();
        for (Cut cut : damage.cuts()) {
            cutOfFibre.put(problem.graph.fibre(cut.arc()), problem.add(RouteQuery.between(problem.graph.tail(cut.arc()),
                    problem.graph.head(cut.arc()), hopLimit, RouteBudget.UNLIMITED)));
        }
        for (int i = 0; i < damage.demandCount(); i++) {
            addDemand(damage.demand(i));
        }
    }

    /** Partial cuts take a demand's last channels, so its first ones cross the fewest cuts, and come back first. */
    private void addDemand(int demand) {
        Route route = network.demands().route(demand);
        for (long rest = damage.interrupted(demand); rest > 0;) {
            List<Integer> cuts = new ArrayList<>();
            RouteBudget budget = RouteBudget.of(network.demands().limit(demand));
            long further = 0;
            for (int hop = 0; hop < route.hops(); hop++) {
                Integer cut = cutOfFibre.get(problem.graph.fibre(route.arc(hop)));
                long lost = cut == null ? 0 : damage.lostAt(damage.cuts().get(cut), demand);
                if (cut != null && lost >= rest) {
                    cuts.add(cut);
                } else {
                    further = Math.max(further, lost);
                    budget = budget.less(RouteBudget.ofLink(network.links(), route.link(hop)));
                }
            }
            if (cuts.stream().allMatch(problem::hasRoute)) {
                addClaim(rest - further, cuts.stream().sorted().toList(), budget);
            }
            rest = further;
        }
    }

    private void addClaim(long channels, List<Integer> cuts, RouteBudget budget) {
        List<Integer> restoring = cuts;
        if (!budget.equals(RouteBudget.UNLIMITED)) {
            int own = problem.add(new RouteQuery(
                    cuts.stream().map(cut -> problem.commodities.get(cut).legs().get(0)).toList(), hopLimit, budget));
            restoring = problem.hasRoute(own) ? List.of(own) : List.of();
        }
        int last = lastClaim.getOrDefault(cuts.get(0), -1);
        Claim before = last < 0 ? null : problem.claims.get(last);
        if (before != null && before.cuts().equals(cuts) && before.restoring().equals(restoring)
                && cuts.stream().allMatch(cut -> lastClaim.get(cut) == last)) {
            problem.claims.set(last, new Claim(before.channels() + channels, restoring, cuts));
        } else {
            cuts.forEach(cut -> lastClaim.put(cut, problem.claims.size()));
            problem.claims.add(new Claim(channels, restoring, cuts));
        }
    }

    @Override
    public String scope() {
        return "all bypasses between the two ends of each cut, on spare channels only";
    }

    @Override
    public List<Notice> limitations() {
        return !damage.failure().hasNodeDown() ? List.of() : List.of(Notice.of("No bypass can end at a dead node, so"
                + " what passed through one stays down. For that, use ",
                new Term("optimal-path", "Optimal path"), ".").as(Notice.Kind.CAUSE));
    }

    @Override
    public void write(IntegerFlow flow, Plan plan) {
        IntegerFlow rest = flow.copy();
        for (int index = 0; index < problem.claims.size(); index++) {
            Claim claim = problem.claims.get(index);
            for (int commodity : claim.restoring()) {
                List<Integer> cuts = claim.isLimited() ? claim.cuts() : List.of(commodity);
                write(commodity, cuts, rest.take(commodity, flow.restored[index]), plan);
            }
            for (int cut : claim.cuts()) {
                write(cut, List.of(cut), rest.take(cut, flow.overLimit[index]), plan);
            }
        }
    }

    private void write(int commodity, List<Integer> cuts, Map<Route, Long> routes, Plan plan) {
        routes.forEach((route, channels) -> {
            List<Route> legs = problem.commodities.get(commodity).split(route, problem.graph);
            for (int leg = 0; leg < legs.size(); leg++) {
                plan.bypass(damage.cuts().get(cuts.get(leg)), legs.get(leg), channels);
            }
        });
    }
}
