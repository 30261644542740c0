package org.respan.study.planning.internal.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.study.planning.Search;

/**
 * Routes whole channels by negotiated congestion, much as McMurchie and Ebeling's PathFinder routes wires. In each pass
 * every flow that pays anything takes its cheapest route beside the others. Overloads that last grow dearer, until
 * their channels leave or the link's level rises. The routing is a plan after every pass, at the price of its peaks.
 */
final class WholeRouting {
    private static final double STEP = 0.3;
    /** A first routing sets the levels anew so many times on its way. */
    private static final int BATCHES = 16;
    /** A divisible flow moves up to this share of the softness at a time, and at least one channel. */
    private static final double LOT = 0.1;
    /** Sums of divided channels are whole to within this. */
    private static final double WHOLE = 1e-6;

    final ClaimRouting routing;

    private final SpareProblem problem;

    /** With nothing routed. */
    WholeRouting(SpareProblem problem) {
        this.problem = problem;
        routing = new ClaimRouting(problem);
    }

    /** Routes each claim in turn, the largest first, and says whether it got to the end. */
    boolean start(double softness, BooleanSupplier mustStop) {
        int[] order = largestFirst();
        for (int i = 0; i < order.length; i++) {
            if (mustStop.getAsBoolean()) {
                return false;
            }
            if (i % (order.length / BATCHES + 1) == 0) {
                routing.prices.level(softness, false);
            }
            place(order[i], problem.claims().get(order[i]).commodity().channels());
        }
        return true;
    }

    /**
     * Takes the multipliers of a divided routing, and makes its claims whole one by one, the largest first.
     *
     * @return whether there was time to finish
     */
    boolean round(ClaimRouting divided, double softness, Search search) {
        routing.prices.adopt(divided.prices);
        for (int claim = 0; claim < problem.claims().size(); claim++) {
            for (ClaimFlow flow : divided.flows(claim)) {
                ClaimFlow copy = new ClaimFlow(flow.route, flow.columns);
                routing.flows(claim).add(copy);
                // The allowance is never passed, so it is counted in whole channels from the start.
                routing.load(claim, copy, flow.route.isEmpty() ? 0 : flow.channels);
            }
        }
        routing.prices.level(softness, false);
        for (int claim : largestFirst()) {
            if (search.mustStop()) {
                return false;
            }
            double left = problem.claims().get(claim).commodity().channels();
            for (int i = 0; i < routing.flows(claim).size(); i++) {
                ClaimFlow flow = routing.flows(claim).get(i);
                double whole = problem.divisible() ? Math.floor(divided.flows(claim).get(i).channels + WHOLE) : 0;
                whole = Math.min(whole, flow.route.isEmpty() ? Math.min(left, allowanceLeft(claim)) : left);
                routing.load(claim, flow, whole - flow.channels);
                flow.channels = whole;
                left -= whole;
            }
            place(claim, left);
        }
        return true;
    }

    /** Makes one pass, as far as there is time. */
    void improve(double softness, Random random, Search search) {
        routing.prices.level(softness, true);
        routing.prices.learn(STEP);
        routing.prices.level(softness, true);
        int[] order = routing.shuffled(random);
        for (int i = 0; i < order.length && !search.mustStop(); i++) {
            reroute(order[i]);
        }
    }

    /** The price of the modules that the flows need, in units. */
    double price() {
        double[] peaks = routing.prices.peaks();
        return problem.prices().price(IntStream.range(0, peaks.length)
                .mapToLong(link -> problem.prices().modulesFor(link, Math.round(peaks[link]))).toArray());
    }

    /** The flows that come back. */
    List<ClaimRoute> routes() {
        List<ClaimRoute> routes = new ArrayList<>();
        for (int claim = 0; claim < problem.claims().size(); claim++) {
            for (ClaimFlow flow : routing.flows(claim)) {
                if (!flow.route.isEmpty()) {
                    routes.add(new ClaimRoute(claim, flow.route, (long) flow.channels));
                }
            }
        }
        return routes;
    }

    private void reroute(int claim) {
        List<ClaimFlow> flows = routing.flows(claim);
        for (int i = flows.size() - 1; i >= 0; i--) {
            ClaimFlow flow = flows.get(i);
            if (routing.price(problem.claims().get(claim), flow) > 0) {
                double lot = lot(flow.channels);
                routing.load(claim, flow, -lot);
                routing.load(claim, cheapest(claim, lot, flow), lot);
            }
        }
        routing.dropEmptyFlows(claim);
    }

    private void place(int claim, double channels) {
        for (double left = channels; left > 0;) {
            double lot = Math.max(lot(left), Math.floor(left / 2));
            routing.load(claim, cheapest(claim, lot, null), lot);
            left -= lot;
        }
        routing.dropEmptyFlows(claim);
    }

    private double lot(double channels) {
        return problem.divisible() ? Math.min(channels, Math.max(1, Math.floor(LOT * routing.prices.softness())))
                : channels;
    }

    private ClaimFlow cheapest(int claim, double lot, @Nullable ClaimFlow known) {
        float[] weights = routing.weights.averaged(problem.claims().get(claim), routing.prices.pressure,
                routing.tieBreak(), (float) lot);
        if (lot > allowanceLeft(claim)) {
            weights[problem.downColumn()] = Float.POSITIVE_INFINITY;
        }
        return routing.lightest(claim, weights, known);
    }

    private double allowanceLeft(int claim) {
        return routing.prices.allowanceLeft(problem.claims().get(claim));
    }

    private int[] largestFirst() {
        return IntStream.range(0, problem.claims().size()).boxed()
                .sorted(Comparator.comparingLong(claim -> -problem.claims().get(claim).commodity().channels()))
                .mapToInt(Integer::intValue).toArray();
    }
}
