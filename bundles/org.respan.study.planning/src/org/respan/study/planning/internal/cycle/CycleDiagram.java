package org.respan.study.planning.internal.cycle;

/**
 * A binary decision diagram whose paths, from the root to {@link #CYCLE}, are the cycles of a graph, each exactly once.
 * A decision says either whether a node is on the cycle, or whether a link between two such nodes is on it or straddles
 * it. Decisions come after their branches in the arrays, so one pass finds the best completion of each.
 *
 * @param link by decision, the link that it decides, or {@link #NODE}
 * @param off by decision, the branch on which the node or the link is off the cycle
 * @param on by decision, the branch on which it is on the cycle
 */
record CycleDiagram(int root, int[] link, int[] off, int[] on) {
    /** The end of every path that makes no cycle. */
    static final int NOTHING = 0;
    /** The end of every path that makes one. */
    static final int CYCLE = 1;
    /** Stands in place of a link, in a decision about a node or between two ways on. */
    static final int NODE = -1;

    /** By decision, the most that the rest of a cycle can be worth; minus infinity for {@link #NOTHING}. */
    double[] best(CycleWeights weights) {
        double[] best = new double[link.length];
        best[NOTHING] = Double.NEGATIVE_INFINITY;
        for (int decision = CYCLE + 1; decision < best.length; decision++) {
            double without = best[off[decision]] + (link[decision] == NODE ? 0 : weights.straddling()[link[decision]]);
            double with = best[on[decision]] + (link[decision] == NODE ? 0 : weights.on()[link[decision]]);
            best[decision] = with > without ? with : without;
        }
        return best;
    }
}
