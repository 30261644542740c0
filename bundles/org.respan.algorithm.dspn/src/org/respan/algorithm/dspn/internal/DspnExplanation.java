package org.respan.algorithm.dspn.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.respan.core.algorithm.DetailTable;
import org.respan.core.algorithm.Field;
import org.respan.core.algorithm.Plan;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;

/** Tells a plan what was decided, for whom, and how far that is proven. */
final class DspnExplanation {
    private static final Field DEMAND = new Field("demand", "Traffic");
    private static final Field WEIGHT = new Field("weight", "Weight");

    private final AllocationProblem problem;
    private final Demands demands;
    private final Weights weights;
    private final Tiers tiers;
    private final TierSolution solution;
    private final ChainAllocation allocation;
    private final String scope;
    private final boolean everyRoute;
    private final Plan plan;

    DspnExplanation(Tiers tiers, TierSolution solution, Chains chains, Plan plan) {
        scope = chains.scope() + (solution.problem().failure.network().optics().isPresent() ? ", by count" : "");
        everyRoute = chains.everyRoute;
        problem = solution.problem();
        this.tiers = tiers;
        this.solution = solution;
        this.plan = plan;
        demands = problem.demands;
        weights = problem.weights;
        allocation = solution.allocation();
    }

    /**
     * Adds notes on what is not proven. In a sweep they hold no figures, so that equal notes of many failures merge.
     */
    void qualify(boolean outOfTime) {
        if (solution.ruledOut() < solution.tier()) {
            noteOpen(outOfTime, "The search ended before it could say whether an earlier tier can be met.");
        } else if (!solution.isProven()) {
            noteOpen(outOfTime, "The search ended before the allocation was proven optimal" + (plan.wantsDetails()
                    ? String.format(Locale.ROOT, ": the gap is %.3g%%", 100 * gap()) : "") + ".");
        } else if (!solution.tiesProven()) {
            plan.note("The objective is proven optimal over " + scope + ", but an equal optimum may use fewer or better"
                    + " bearers, or move less traffic.");
        }
    }

    private void noteOpen(boolean outOfTime, String sentence) {
        plan.note(everyRoute && !outOfTime
                ? Notice.of(sentence, " The routes that might do better are too many to try.").as(Notice.Kind.PARTIAL)
                : Notice.of(sentence).as(Notice.Kind.PARTIAL)
                        .withRemedy(ParameterRef.of("time-limit"), " gives it longer."));
    }

    private BigDecimal bound() {
        return weights.objective(allocation::of).add(weights.worth(solution.bound() - allocation.worth(weights)));
    }

    private double gap() {
        BigDecimal bound = bound();
        return bound.signum() == 0 ? 0
                : bound.subtract(weights.objective(allocation::of)).divide(bound, MathContext.DECIMAL64).doubleValue();
    }

    /** Adds the figures and the tables. */
    void detail(ParallelLinkPlacement placement, DetailTable conflicts) {
        boolean met = solution.tier() < tiers.count();
        plan.findings(findings());
        plan.detail(new Field("tier", "Tier that is met"), met ? Integer.valueOf(solution.tier() + 1) : null);
        plan.detail(new Field("objective", "Objective"), number(weights.objective(allocation::of)));
        plan.detail(new Field("proven", "Proven optimal over its chains"), solution.isProven());
        plan.detail(new Field("bound", "Bound over its chains"), number(bound()));
        plan.detail(new Field("gap", "Gap, as a share of the bound"), gap());
        plan.detail(new Field("bearers", "Bearers used"), placement.bearers());
        List<Integer> worstFirst = IntStream.range(0, demands.count()).map(demands::byPriority)
                .filter(demand -> Chains.takesPart(demands, demand)).boxed()
                .sorted(Comparator.comparingLong(demand -> allocation.of(demand) - demands.channels(demand))).toList();
        plan.detail(conflicts);
        plan.detail(displaced(worstFirst));
        plan.detail(traffic(worstFirst));
        plan.detail(chains(worstFirst, placement));
    }

    private List<Notice> findings() {
        List<String> sentences = new ArrayList<>();
        if (solution.tier() == tiers.count()) {
            sentences.add("No tier of restoration percentages is met, so no traffic has a floor.");
        } else if (tiers.areGiven()) {
            sentences.add("Tier " + (solution.tier() + 1) + " of " + tiers.count()
                    + " is the first whose restoration percentages are met.");
        }
        DecimalFormat format = new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
        sentences.add("The objective is " + format.format(weights.objective(allocation::of))
                + (solution.isProven() ? ", which is proven optimal" : ", and its bound is "
                        + format.format(bound())) + " over " + scope + "."
                + (isAnyShort() && !everyRoute ? " Other routes may carry more." : ""));
        List<Notice> findings = new ArrayList<>(Notice.each(sentences));
        long stranded = IntStream.range(0, demands.count()).filter(demand -> problem.chains(demand).isEmpty()
                && !problem.hasEndDown(demand)).mapToLong(demands::channels).sum();
        if (stranded > 0 && !everyRoute) {
            findings.add(Notice.of("No chain is up for " + Words.count(stranded, "channel")
                    + ", and ", Dspn.TERM, " takes no other route.").as(Notice.Kind.CAUSE)
                    .withRemedy("A pair gets more chains in the file, or by ", ParameterRef.algorithmOption("chains"),
                            " or ", ParameterRef.algorithmOption(Dspn.EVERY_ROUTE.name()), "."));
        }
        return findings;
    }

    private boolean isAnyShort() {
        return IntStream.range(0, demands.count())
                .anyMatch(demand -> allocation.of(demand) < demands.channels(demand) && !problem.hasEndDown(demand));
    }

    /** A whole number stays one, so that scripts read 3330 and not 3330.0. */
    private static Number number(BigDecimal value) {
        if (value.stripTrailingZeros().scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE) {
            return value.longValue();
        }
        return Math.min(value.doubleValue(), Double.MAX_VALUE);
    }

    private DetailTable traffic(List<Integer> order) {
        DetailTable.Builder table = DetailTable.of(new Field("traffic", "Floors and allocations, the worst first"),
                DEMAND, WEIGHT, new Field("channels", "Demand", "ch"), new Field("percent", "Required", "%"),
                new Field("floor", "Floor", "ch"), new Field("allocated", "Allocated", "ch"),
                new Field("chains_up", "Chains up"));
        long[] floors = tiers.floors(solution.tier(), problem);
        for (int demand : order) {
            table.row(demands.id(demand), weights.of(demand).doubleValue(), demands.channels(demand),
                    floors[demand] == 0 ? 0.0 : tiers.percent(solution.tier(), demand), floors[demand],
                    allocation.of(demand), problem.chains(demand).size());
        }
        return table.build();
    }

    private DetailTable chains(List<Integer> order, ParallelLinkPlacement placement) {
        Snapshot network = problem.failure.network();
        DetailTable.Builder table = DetailTable.of(new Field("chains", "Allocation by chain"), DEMAND,
                new Field("channels", "Channels"), new Field("working", "Working route"), new Field("links", "Chain"));
        order.forEach(demand -> placement.of(demand).forEach((route, channels) -> table.row(demands.id(demand),
                channels, route.equals(demands.route(demand)), network.links().ids(route))));
        return table.build();
    }

    private DetailTable displaced(List<Integer> order) {
        DetailTable.Builder table = DetailTable.of(new Field("displaced", "Displaced though not hit"), DEMAND, WEIGHT,
                new Field("not_hit", "Not hit", "ch"), new Field("allocated", "Allocated", "ch"),
                new Field("displaced", "Displaced", "ch"));
        order.stream().filter(demand -> allocation.of(demand) < problem.unhit(demand)).forEach(
                demand -> table.row(demands.id(demand), weights.of(demand).doubleValue(), problem.unhit(demand),
                        allocation.of(demand), problem.unhit(demand) - allocation.of(demand)));
        return table.build();
    }
}
