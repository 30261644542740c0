package org.respan.study.planning.internal.cycle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.respan.study.planning.internal.allocation.ModulePrices;

/**
 * What one more cycle is worth to a plan that may leave channels unprotected: the fall in the augmented Lagrangian of
 * the cover rows, less the price of its spare. For the method of multipliers, see Bertsekas, "Constrained Optimization
 * and Lagrange Multiplier Methods", 1982. Channels are counted in {@linkplain #grain grains}, and prices in the mean
 * price of a channel.
 */
final class CoverPenalty {
    /** A link that needs protection needs at most about so many grains, on average. */
    private static final int MEAN_GRAINS = 100;
    /** The share of a full step of the method that the multipliers take, since one pass does not reach a minimum. */
    private static final double DAMPING = 0.4;
    private static final double FIRST_MULTIPLIER = 0.5;

    private final long grain;
    private final CycleWeights weights;
    private final double[] price;
    private final double module;
    /** By link, what is not yet protected, and the spare that must be bought. Either may be below 0. */
    private final long[] missing;
    private final double[] bought;
    private final double[] multipliers;
    private double stiffness;
    private double lumpiness;

    /** The modules must all be of one size. */
    CoverPenalty(CycleFormulation formulation, ModulePrices prices) {
        int links = formulation.coverRowCount();
        int[] needy = IntStream.range(0, links).filter(link -> formulation.least(link) > 0).toArray();
        double meanNeed = Arrays.stream(needy).mapToDouble(formulation::least).average().orElse(1);
        double meanPrice = Arrays.stream(needy).mapToDouble(prices::price).filter(each -> each > 0).average().orElse(1);
        grain = (long) Math.ceil(meanNeed / MEAN_GRAINS);
        module = (double) prices.moduleSize(0) / grain;
        price = IntStream.range(0, links).mapToDouble(link -> prices.price(link) / meanPrice).toArray();
        missing = IntStream.range(0, links).mapToLong(link -> (formulation.least(link) + grain - 1) / grain).toArray();
        bought = IntStream.range(0, links).mapToDouble(link -> (double) -formulation.room(link) / grain).toArray();
        multipliers = Arrays.stream(price).map(each -> FIRST_MULTIPLIER * each).toArray();
        weights = new CycleWeights(new double[links], new double[links]);
    }

    /** The channels of one copy of a cycle. It is above 1 on busy networks, so that time does not grow with traffic. */
    long grain() {
        return grain;
    }

    /** The worth of one more copy. The arrays follow every change. */
    CycleWeights weights() {
        return weights;
    }

    boolean lacks(int link) {
        return missing[link] > 0;
    }

    /**
     * Moves each multiplier towards the price at which its link is just protected.
     *
     * @param newStiffness by how much a link's price rises with each grain that it lacks
     * @param newLumpiness from 0, where spare is paid by the channel, to 1, where it is paid in whole modules
     */
    void update(double newStiffness, double newLumpiness) {
        stiffness = newStiffness;
        lumpiness = module > 1 ? newLumpiness : 0;
        for (int link = 0; link < missing.length; link++) {
            multipliers[link] = Math.max(0, multipliers[link] + DAMPING * stiffness * missing[link]);
            reweigh(link);
        }
    }

    /** Adds copies to the plan, or takes them out. */
    void lay(CycleShape cycle, int copies) {
        for (int link : cycle.links()) {
            missing[link] -= copies;
            bought[link] += copies;
            reweigh(link);
        }
        for (int link : cycle.straddlers()) {
            missing[link] -= 2L * copies;
            reweigh(link);
        }
    }

    private void reweigh(int link) {
        double now = multipliers[link] + stiffness * missing[link];
        weights.on()[link] = fall(now, 1) - price[link] * (paid(bought[link] + 1) - paid(bought[link]));
        weights.straddling()[link] = fall(now, 2);
    }

    /** The area under a link's price, which falls with each grain that is protected until it is 0. */
    private double fall(double now, int grains) {
        if (now >= stiffness * grains) {
            return grains * (now - stiffness * grains / 2);
        }
        return now > 0 ? now * now / (2 * stiffness) : 0;
    }

    private double paid(double spare) {
        if (spare <= 0) {
            return 0;
        }
        return lumpiness == 0 ? spare : spare + lumpiness * (module * Math.ceil(spare / module - 1e-9) - spare);
    }
}
