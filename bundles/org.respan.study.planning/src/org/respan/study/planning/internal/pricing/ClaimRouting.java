package org.respan.study.planning.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Route;

/** The flows of every claim, with the prices that their load makes. */
final class ClaimRouting {
    /** Of routes that cost the same, the shorter wins: each link also weighs this share of its price. */
    private static final double TIE_BREAK = 5e-5;
    /** A new route must weigh less than this share of the old one, so that rounding errors move nothing. */
    private static final double NOTABLY_LIGHTER = 0.9999;

    final SpareProblem problem;
    final CongestionPrices prices;
    final ColumnWeights weights;
    final RouteFinder finder;

    private final List<List<ClaimFlow>> flows;

    /** With nothing routed. */
    ClaimRouting(SpareProblem problem) {
        this.problem = problem;
        prices = new CongestionPrices(problem);
        weights = new ColumnWeights(problem);
        finder = new RouteFinder(problem);
        flows = problem.claims().stream().<List<ClaimFlow>>map(any -> new ArrayList<>(2)).toList();
    }

    /** The flows of the claim with an index. */
    List<ClaimFlow> flows(int claim) {
        return flows.get(claim);
    }

    /** A claim's flow on a route; a new one without channels if it has none there. */
    ClaimFlow flowOn(int claim, Route route) {
        for (ClaimFlow flow : flows(claim)) {
            if (flow.route.equals(route)) {
                return flow;
            }
        }
        int[] free = problem.claims().get(claim).free();
        ClaimFlow flow = new ClaimFlow(route, route.isEmpty() ? new int[] {problem.downColumn()}
                : IntStream.range(0, route.hops()).map(hop -> problem.graph().fibre(route.arc(hop)))
                        .filter(fibre -> Arrays.binarySearch(free, fibre) < 0).toArray());
        flows(claim).add(flow);
        return flow;
    }

    void load(int claim, ClaimFlow flow, double channels) {
        prices.load(problem.claims().get(claim), flow, channels);
    }

    void dropEmptyFlows(int claim) {
        flows(claim).removeIf(flow -> flow.channels <= 0);
    }

    /** What one more channel of a flow pays, times twice the softness. */
    double price(SpareClaim claim, ClaimFlow flow) {
        double sum = 0;
        for (int layer : claim.layers()) {
            float[] row = prices.pressure[layer];
            for (int column : flow.columns) {
                sum += weights.unitPrices[column] * ColumnWeights.twiceOver(row[column]);
            }
        }
        return sum;
    }

    /** The weight that each column has besides its pressure. */
    float tieBreak() {
        return (float) (2 * TIE_BREAK * prices.softness());
    }

    /** The claim's lightest flow, which may be new or stay down. A known one wins unless another is notably lighter. */
    ClaimFlow lightest(int claim, float[] byColumn, @Nullable ClaimFlow known) {
        double below = known == null ? Double.POSITIVE_INFINITY : known.weight(byColumn) * NOTABLY_LIGHTER;
        double down = byColumn[problem.downColumn()];
        double routed = finder.find(problem.claims().get(claim), byColumn, Math.min(below, down));
        if (known != null && routed >= below) {
            return known;
        }
        return flowOn(claim, routed < down ? finder.route() : Route.NONE);
    }

    /** Every claim in a random order, but for those of one layer, which stay together for the processor's cache. */
    int[] shuffled(Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, flows.size()).boxed().toList());
        Collections.shuffle(order, random);
        if (problem.divisible()) {
            order.sort(Comparator.comparingInt(claim -> problem.claims().get(claim).layers()[0]));
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
