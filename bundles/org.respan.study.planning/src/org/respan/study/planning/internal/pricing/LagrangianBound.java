package org.respan.study.planning.internal.pricing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.study.planning.Search;

/**
 * A cost that no plan is below. Share each link's price among its cells in any way. A plan then pays at least what its
 * routes weigh at those shares, less what the room and the allowances are worth, and no route weighs less than the
 * lightest. That holds for any multipliers, so the bound does not rest on their convergence.
 */
final class LagrangianBound {
    /** The most that one operation on floats errs by, as a share, with room to spare. */
    private static final double ROUNDING = 1.2e-7;
    /** The operations in a weight besides its sums over layers and hops. */
    private static final int OPERATIONS = 4;

    private LagrangianBound() {
    }

    /** In units, at a routing's multipliers; 0 if the search must stop first. */
    static double of(ClaimRouting routing, Search search) {
        SpareProblem problem = routing.problem;
        float[][] shares = feasible(problem, routing.prices.shares);
        double weight = 0;
        for (int index = 0; index < problem.claims().size(); index++) {
            if (search.mustStop()) {
                return 0;
            }
            SpareClaim claim = problem.claims().get(index);
            float[] twice = routing.weights.marginal(claim, shares, 0);
            double known = twice[problem.downColumn()];
            for (ClaimFlow flow : routing.flows(index)) {
                known = Math.min(known, flow.weight(twice));
            }
            double error = ROUNDING * (claim.layers().length + problem.graph().nodeCount() + OPERATIONS);
            weight += claim.commodity().channels() * routing.finder.find(claim, twice, known) / 2 * (1 - error);
        }
        for (int layer = 0; layer < shares.length; layer++) {
            for (int column = 0; column < shares[layer].length; column++) {
                weight -= (double) shares[layer][column] * routing.weights.unitPrices[column]
                        * problem.room(layer, column);
            }
        }
        return weight * (1 - ROUNDING * OPERATIONS);
    }

    /** Scales down the shares of each link that sum to more than all of its price. */
    private static float[][] feasible(SpareProblem problem, float[][] shares) {
        int[] links = IntStream.range(0, problem.downColumn()).map(problem.graph()::arcOf).map(Graph::link).toArray();
        double[] sums = new double[problem.graph().linkCount()];
        for (float[] row : shares) {
            for (int fibre = 0; fibre < links.length; fibre++) {
                sums[links[fibre]] += row[fibre];
            }
        }
        float[][] scaled = Stream.of(shares).map(float[]::clone).toArray(float[][]::new);
        for (float[] row : scaled) {
            for (int fibre = 0; fibre < links.length; fibre++) {
                row[fibre] = (float) (row[fibre] / Math.max(1, sums[links[fibre]]));
            }
        }
        return scaled;
    }
}
