package org.respan.study.planning.internal.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;

/**
 * The augmented Lagrangian of the spare provision matrix (Hestenes; Powell; Rockafellar). Each link has a
 * <em>level</em>, the channels that are to be bought, and each cell a multiplier. A cell's <em>pressure</em> is its
 * load beyond room and level, plus the multiplier times the <em>softness</em>. One more channel there pays the link's
 * price times the pressure over the softness, or nothing if the pressure is negative.
 *
 * <p>So a load may pass the level for a price. The softness is the overload, in channels, that costs as much as buying.
 */
final class CongestionPrices {
    /** A multiplier that has decayed below this is 0, since tiny floats are slow. */
    private static final float NEGLIGIBLE = 1e-6f;

    /** By layer and column, in channels. */
    final float[][] pressure;
    /** By layer and column, the multiplier as a share of the column's price. */
    final float[][] shares;

    private final SpareProblem problem;
    private final Graph graph;
    /** By layer and column, the load beyond the room. */
    private final double[][] excess;
    private final double[] levels;
    /** The highest cells of one link. */
    private final double[] heights;
    private double softness = 1;

    CongestionPrices(SpareProblem problem) {
        this.problem = problem;
        graph = problem.graph();
        levels = new double[problem.downColumn() + 1];
        int layers = problem.room().length;
        excess = IntStream.range(0, layers).mapToObj(layer -> IntStream.range(0, levels.length)
                .mapToDouble(column -> -problem.room(layer, column)).toArray()).toArray(double[][]::new);
        shares = new float[layers][levels.length];
        pressure = new float[layers][levels.length];
        heights = new double[2 * layers];
    }

    double softness() {
        return softness;
    }

    /** Takes the multipliers of another matrix with the same cells. */
    void adopt(CongestionPrices other) {
        Arrays.setAll(shares, layer -> other.shares[layer].clone());
    }

    /** Adds channels to a flow, or takes them off it. */
    void load(SpareClaim claim, ClaimFlow flow, double channels) {
        flow.channels += channels;
        for (int layer : claim.layers()) {
            for (int column : flow.columns) {
                excess[layer][column] += channels;
                pressure[layer][column] += (float) channels;
            }
        }
    }

    /** How many more channels of a claim may stay down. */
    double allowanceLeft(SpareClaim claim) {
        double least = Double.POSITIVE_INFINITY;
        for (int layer : claim.layers()) {
            least = Math.min(least, -excess[layer][problem.downColumn()]);
        }
        return least;
    }

    /** Moves each multiplier some share of the way to its cell's price, which raises the pressure where it lasts. */
    void learn(double step) {
        float kept = (float) (1 - step);
        float scale = (float) (step / softness / 2);
        for (int layer = 0; layer < shares.length; layer++) {
            float[] share = shares[layer];
            float[] row = pressure[layer];
            for (int column = 0; column < share.length; column++) {
                float next = share[column] * kept + scale * ColumnWeights.twiceOver(row[column]);
                share[column] = next < NEGLIGIBLE ? 0 : next;
            }
        }
    }

    /** Sets the softness, and gives each link the level that costs the least, perhaps in whole modules. */
    void level(double channels, boolean whole) {
        softness = channels;
        for (int link = 0; link < graph.linkCount(); link++) {
            int first = graph.fibre(Graph.forward(link));
            int last = graph.fibre(Graph.backward(link));
            double module = whole ? problem.prices().moduleSize(link) : 0;
            int count = gather(first, last, softness + module);
            double level = balance(count);
            if (whole) {
                double below = Math.floor(level / module) * module;
                level = cost(count, below) < cost(count, below + module) ? below : below + module;
            }
            levels[first] = level;
            levels[last] = level;
        }
        for (int layer = 0; layer < shares.length; layer++) {
            press(pressure[layer], excess[layer], shares[layer]);
        }
    }

    private void press(float[] row, double[] loads, float[] share) {
        for (int column = 0; column < row.length; column++) {
            row[column] = (float) (loads[column] - levels[column] + softness * share[column]);
        }
    }

    /** Lists the positive heights of some fibres, at least those within a depth of the highest, and counts them. */
    private int gather(int first, int last, double depth) {
        int count = 0;
        double floor = 0;
        for (int fibre = first; fibre <= last; fibre++) {
            for (int layer = 0; layer < shares.length; layer++) {
                double height = excess[layer][fibre] + softness * shares[layer][fibre];
                if (height > floor) {
                    heights[count++] = height;
                    floor = Math.max(floor, height - depth);
                }
            }
        }
        return count;
    }

    /** The level at which the prices of a link's cells sum to its own, or else 0: Michelot's projection. */
    private double balance(int count) {
        double level = 0;
        for (double before = -1; level > before;) {
            before = level;
            double sum = 0;
            int above = 0;
            for (int i = 0; i < count; i++) {
                sum += heights[i] > level ? heights[i] : 0;
                above += heights[i] > level ? 1 : 0;
            }
            level = above == 0 ? level : Math.max(level, (sum - softness) / above);
        }
        return level;
    }

    private double cost(int count, double level) {
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += heights[i] > level ? (heights[i] - level) * (heights[i] - level) : 0;
        }
        return level + squares / (2 * softness);
    }

    /** By link, the most that a layer loads it beyond its room; 0 or more. */
    double[] peaks() {
        double[] byColumn = new double[levels.length];
        for (double[] row : excess) {
            for (int column = 0; column < row.length; column++) {
                if (row[column] > byColumn[column]) {
                    byColumn[column] = row[column];
                }
            }
        }
        return IntStream.range(0, graph.linkCount()).mapToDouble(link -> Math.max(
                byColumn[graph.fibre(Graph.forward(link))], byColumn[graph.fibre(Graph.backward(link))])).toArray();
    }
}
