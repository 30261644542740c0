package org.respan.study.planning.internal.pricing;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.study.planning.Search;

/**
 * Searches for a plan and a bound in rounds, each twice as long as the last. A round improves the
 * {@link DividedRouting}, whose multipliers give a {@link LagrangianBound}. It then rounds that to a
 * {@link WholeRouting}, and anneals it by lowering the softness. The clock only ends the search, and never steers it.
 *
 * <p>A pass takes a shortest path for each claim, after O(h m) to weigh m links in the claim's h layers. Memory is
 * about 50 bytes for each layer and fibre.
 */
public final class PriceSearch {
    /** The passes in each half of the longest round that pays. */
    private static final int LONGEST = 4096;

    private static final int FIRST_PASSES = 2;
    private static final int PASSES_TO_A_BOUND = 16;
    /** So many of the longest rounds in a row must find no better plan before a search gives up. */
    private static final int PATIENCE = 3;
    /** The relaxation is solved once its price is within this share of its bound. */
    private static final double SOLVED = 3e-4;
    /** The first and last softness of an annealing, as multiples of the channels that move together. */
    private static final double HOT = 10;
    private static final double COLD = 0.4;

    private final SpareProblem problem;
    private final Search search;
    private final DividedRouting divided;
    private final Random random = new Random(1);
    private final double hot;
    private final double cold;
    private final DoubleConsumer plans;
    private final DoubleConsumer bounds;
    private List<ClaimRoute> best = List.of();
    private double lowest = Double.POSITIVE_INFINITY;
    private double bound;
    private int passes = FIRST_PASSES;

    /**
     * Makes a first plan, which the clock does not end.
     *
     * @param plans is told the cost of each better plan
     * @param bounds is told each bound on the problem
     */
    public PriceSearch(SpareProblem problem, Search search, DoubleConsumer plans, DoubleConsumer bounds) {
        this(problem, search, plans, bounds, null, IntUnaryOperator.identity());
    }

    private PriceSearch(SpareProblem problem, Search search, DoubleConsumer plans, DoubleConsumer bounds,
            @Nullable PriceSearch coarser, IntUnaryOperator coarserClaim) {
        this.problem = problem;
        this.search = search;
        this.plans = plans;
        this.bounds = bounds;
        double grain = problem.divisible() ? 1 : problem.meanClaim();
        hot = Math.max(HOT * Math.max(grain, problem.prices().moduleSize(0) / 2.0), problem.meanLoad() / HOT);
        cold = Math.max(COLD * grain, hot / (HOT * HOT));
        WholeRouting first = new WholeRouting(problem);
        if (coarser == null) {
            first.start(grain, () -> {
                search.checkCancelled();
                return false;
            });
            keep(first);
        } else {
            ClaimRouting from = coarser.divided.routing;
            first.routing.prices.adopt(from.prices);
            for (int claim = 0; claim < problem.claims().size(); claim++) {
                for (ClaimFlow flow : from.flows(coarserClaim.applyAsInt(claim))) {
                    ClaimFlow copy = new ClaimFlow(flow.route, flow.columns);
                    first.routing.flows(claim).add(copy);
                    first.routing.load(claim, copy, flow.channels);
                }
            }
            lowest = coarser.lowest;
        }
        divided = new DividedRouting(first.routing, search);
    }

    /**
     * A search that goes on from here in a finer problem, which has the same layers and room, and one claim for each
     * layer of a claim of this one. It keeps only plans that are better than this one's best.
     *
     * @param coarserClaim gives the index of the claim here that a finer one is a part of
     */
    public PriceSearch refined(SpareProblem finer, IntUnaryOperator coarserClaim, DoubleConsumer finerBounds) {
        return new PriceSearch(finer, search, plans, finerBounds, this, coarserClaim);
    }

    /** The routes of the best plan; none if a refined search has found no better one, or all may stay down. */
    public List<ClaimRoute> best() {
        return best;
    }

    /** The routes that the relaxation uses, with their channels rounded down. */
    public List<ClaimRoute> relaxedRoutes() {
        return IntStream.range(0, problem.claims().size()).boxed().flatMap(claim -> divided.routing.flows(claim)
                .stream().filter(flow -> !flow.route.isEmpty())
                .map(flow -> new ClaimRoute(claim, flow.route, (long) flow.channels))).toList();
    }

    /** Goes on with the rounds of up to so many passes, unless the search is over first. */
    public void run(int longest) {
        for (; passes <= longest && !search.isOver(); passes *= 2) {
            relax(passes);
            anneal(passes);
        }
    }

    /** Runs every round, and the longest again for as long as that finds better plans. */
    public void persist() {
        run(LONGEST);
        for (int fruitless = 0; fruitless < PATIENCE && !search.isOver(); fruitless++) {
            double before = lowest;
            anneal(LONGEST);
            fruitless = lowest < before ? -1 : fruitless;
        }
    }

    /** Proves a bound on a problem in up to so many passes, and keeps no plan. */
    public static void bound(SpareProblem problem, Search search, int most) {
        WholeRouting first = new WholeRouting(problem);
        if (first.start(1, search::mustStop)) {
            DividedRouting divided = new DividedRouting(first.routing, search);
            for (int pass = 1; pass <= most && !search.isOver(); pass++) {
                divided.improve();
                if (Integer.bitCount(pass) == 1) {
                    search.proved(problem.prices().bound(LagrangianBound.of(divided.routing, search)));
                }
            }
        }
    }

    private void relax(int most) {
        for (int pass = 1; pass <= most && !search.isOver() && !isRelaxed(); pass++) {
            divided.improve();
            if (pass == most || pass % PASSES_TO_A_BOUND == 0) {
                bound = Math.max(bound, LagrangianBound.of(divided.routing, search));
                bounds.accept(problem.prices().bound(bound));
            }
        }
    }

    private boolean isRelaxed() {
        return bound > 0 && Math.abs(divided.price() - bound) <= SOLVED * bound;
    }

    private void anneal(int length) {
        if (search.isOver()) {
            return;
        }
        WholeRouting whole = new WholeRouting(problem);
        if (whole.round(divided.routing, hot, search)) {
            keep(whole);
            for (int pass = 1; pass <= length && !search.isOver(); pass++) {
                whole.improve(hot * Math.pow(cold / hot, (double) pass / length), random, search);
                keep(whole);
            }
        }
    }

    private void keep(WholeRouting whole) {
        double price = whole.price();
        if (price < lowest) {
            lowest = price;
            best = whole.routes();
            plans.accept(problem.prices().cost(price));
        }
    }
}
