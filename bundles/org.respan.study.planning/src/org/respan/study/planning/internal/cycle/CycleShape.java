package org.respan.study.planning.internal.cycle;

/** The links of a cycle and those that straddle it, each in no order. */
record CycleShape(int[] links, int[] straddlers) {
    double worth(CycleWeights weights) {
        double worth = 0;
        for (int link : links) {
            worth += weights.on()[link];
        }
        for (int link : straddlers) {
            worth += weights.straddling()[link];
        }
        return worth;
    }
}
