package org.respan.study.planning.internal.pricing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.respan.study.planning.Search;

/**
 * Solves the linear relaxation by the method of multipliers, in a small part of the time that the simplex method takes
 * over a row for every failure and fibre. In each pass every claim shifts channels to its lightest route, until the
 * prices of its routes are equal, and the multipliers then follow the prices.
 */
final class DividedRouting {
    private static final double STEP = 0.5;
    /** The softness, as a share of the channels that a layer routes. */
    private static final double SOFTNESS = 1;
    /** A search costs many times more than a shift, so the known routes are balanced so often in each pass. */
    private static final int BALANCINGS = 2;
    private static final int SECANT_STEPS = 3;

    final ClaimRouting routing;

    private final SpareProblem problem;
    private final Search search;
    private final Random random = new Random(1);
    private final double softness;
    /** The columns that only one of two flows loads: first those that channels leave, then those that they enter. */
    private final int[] differing;
    private final boolean[] entered;
    private int leaving;
    private int count;
    private int passes;

    /** Starts from the flows and multipliers of a routing in which every claim has all its channels. */
    DividedRouting(ClaimRouting routing, Search search) {
        this.routing = routing;
        this.search = search;
        problem = routing.problem;
        softness = Math.max(1, SOFTNESS * problem.meanLoad());
        differing = new int[problem.downColumn() + 1];
        entered = new boolean[differing.length];
    }

    /** Makes one pass, as far as there is time. */
    void improve() {
        int[] order = routing.shuffled(random);
        routing.prices.level(softness, false);
        routing.prices.learn(Math.max(STEP, 1.0 / ++passes));
        for (int round = 0; round < BALANCINGS; round++) {
            routing.prices.level(softness, false);
            for (int i = 0; i < order.length && !search.mustStop(); i++) {
                balance(order[i], round == 0);
            }
        }
    }

    /** The price of the divided channels, in units. No bound from multipliers is above it, if all must come back. */
    double price() {
        double[] peaks = routing.prices.peaks();
        return IntStream.range(0, peaks.length)
                .mapToDouble(link -> peaks[link] * problem.prices().price(link) / problem.prices().moduleSize(link))
                .sum();
    }

    private void balance(int index, boolean searches) {
        SpareClaim claim = problem.claims().get(index);
        List<ClaimFlow> flows = routing.flows(index);
        if (!searches && flows.size() == 1) {
            return;
        }
        ClaimFlow to = flows.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (ClaimFlow flow : flows) {
            double price = routing.price(claim, flow);
            to = price < least ? flow : to;
            least = Math.min(least, price);
        }
        if (searches && least > 0) {
            to = routing.lightest(index, routing.weights.marginal(claim, routing.prices.pressure, routing.tieBreak()),
                    to);
        }
        for (ClaimFlow from : flows) {
            if (from != to) {
                shift(claim, from, to);
            }
        }
        routing.dropEmptyFlows(index);
    }

    /** Moves channels until both routes cost about the same, or one has none left. */
    private void shift(SpareClaim claim, ClaimFlow from, ClaimFlow to) {
        compare(from, to);
        double first = slope(claim, 0);
        if (first >= 0) {
            return;
        }
        double channels = from.channels;
        for (int step = 0; step < SECANT_STEPS; step++) {
            double last = slope(claim, (float) channels);
            if (last <= 0) {
                break;
            }
            channels *= first / (first - last);
        }
        routing.prices.load(claim, from, -channels);
        routing.prices.load(claim, to, channels);
    }

    private void compare(ClaimFlow from, ClaimFlow to) {
        count = 0;
        for (int column : to.columns) {
            entered[column] = true;
        }
        for (int column : from.columns) {
            if (!entered[column]) {
                differing[count++] = column;
            }
            entered[column] = false;
        }
        leaving = count;
        for (int column : to.columns) {
            if (entered[column]) {
                differing[count++] = column;
            }
            entered[column] = false;
        }
    }

    /** What one more channel pays for moving, once so many have moved. */
    private double slope(SpareClaim claim, float moved) {
        float[] unitPrices = routing.weights.unitPrices;
        double slope = 0;
        for (int layer : claim.layers()) {
            float[] row = routing.prices.pressure[layer];
            for (int i = 0; i < leaving; i++) {
                slope -= unitPrices[differing[i]] * ColumnWeights.twiceOver(row[differing[i]] - moved);
            }
            for (int i = leaving; i < count; i++) {
                slope += unitPrices[differing[i]] * ColumnWeights.twiceOver(row[differing[i]] + moved);
            }
        }
        return slope;
    }
}
