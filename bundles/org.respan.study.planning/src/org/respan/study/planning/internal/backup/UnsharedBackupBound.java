package org.respan.study.planning.internal.backup;

import java.util.stream.IntStream;
import org.respan.core.graph.Graph;

/**
 * A bound on backups that share nothing, from one shortest path for each demand. Each pays by the channel on the fibres
 * that have no room, and nothing on the others. Where directions are separate, each pays half of a link's price.
 */
final class UnsharedBackupBound {
    private UnsharedBackupBound() {
    }

    /** A cost that no plan is below. It leaves out the demands that there is no time for. */
    static double of(BackupProblem problem) {
        Graph graph = problem.graph;
        double[] prices = IntStream.range(0, graph.fibreCount()).mapToDouble(fibre -> {
            int link = Graph.link(graph.arcOf(fibre));
            return problem.room[0][fibre] > 0 ? 0
                    : problem.prices.price(link) / problem.prices.moduleSize(link) / (graph.isDuplex() ? 1 : 2);
        }).toArray();
        // The search orders weights by their first 44 bits, so a path may be that little above the cheapest.
        return problem.prices.bound((1 - 1e-12) * problem.demands.stream()
                .takeWhile(any -> problem.protectsAll && !problem.search.mustStop())
                .mapToDouble(demand -> demand.commodity().channels()
                        * problem.cheapest(demand, problem.weights(demand, fibre -> prices[fibre]))).sum());
    }
}
