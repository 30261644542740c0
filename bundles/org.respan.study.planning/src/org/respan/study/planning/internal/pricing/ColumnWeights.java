package org.respan.study.planning.internal.pricing;

import java.util.Arrays;
import org.respan.core.graph.Graph;

/** The weights of one claim's search: what a channel pays on each column, summed over the claim's layers. */
final class ColumnWeights {
    /** Staying down is priced like a route of so many average links. Its multiplier makes up for a poor guess. */
    private static final int DOWN_HOPS = 2;

    /** By column, the price of one channel. */
    final float[] unitPrices;

    private final SpareProblem problem;
    private final float[] sums;

    ColumnWeights(SpareProblem problem) {
        this.problem = problem;
        sums = new float[problem.downColumn() + 1];
        unitPrices = new float[sums.length];
        for (int fibre = 0; fibre < problem.downColumn(); fibre++) {
            int link = Graph.link(problem.graph().arcOf(fibre));
            unitPrices[fibre] = (float) (problem.prices().price(link) / problem.prices().moduleSize(link));
            unitPrices[problem.downColumn()] += unitPrices[fibre] * DOWN_HOPS / problem.downColumn();
        }
    }

    /** Twice what is above 0. Unlike {@code Math.max}, a loop of these becomes a few vector instructions. */
    static float twiceOver(float value) {
        return value + Math.abs(value);
    }

    /**
     * Weighs a column by twice the positive cells of a matrix. The next call overwrites the array.
     *
     * @param least what each column weighs besides
     */
    float[] marginal(SpareClaim claim, float[][] matrix, float least) {
        Arrays.fill(sums, least);
        for (int layer : claim.layers()) {
            addMarginal(sums, matrix[layer]);
        }
        return priced(claim);
    }

    /** The same, averaged over a rise of each cell by so many channels. */
    float[] averaged(SpareClaim claim, float[][] matrix, float least, float channels) {
        Arrays.fill(sums, least);
        for (int layer : claim.layers()) {
            addAveraged(sums, matrix[layer], channels);
        }
        return priced(claim);
    }

    private static void addMarginal(float[] sums, float[] row) {
        for (int column = 0; column < sums.length; column++) {
            sums[column] += twiceOver(row[column]);
        }
    }

    private static void addAveraged(float[] sums, float[] row, float channels) {
        float scale = 1 / (4 * channels);
        for (int column = 0; column < sums.length; column++) {
            float before = twiceOver(row[column]);
            float after = twiceOver(row[column] + channels);
            sums[column] += (after - before) * (after + before) * scale;
        }
    }

    private float[] priced(SpareClaim claim) {
        multiply(sums, unitPrices);
        for (int fibre : claim.free()) {
            sums[fibre] = 0;
        }
        for (int fibre : claim.barred()) {
            sums[fibre] = Float.POSITIVE_INFINITY;
        }
        if (!problem.mayStayDown(claim)) {
            sums[problem.downColumn()] = Float.POSITIVE_INFINITY;
        }
        return sums;
    }

    private static void multiply(float[] sums, float[] by) {
        for (int column = 0; column < sums.length; column++) {
            sums[column] *= by[column];
        }
    }
}
