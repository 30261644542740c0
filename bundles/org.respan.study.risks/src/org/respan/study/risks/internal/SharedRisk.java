package org.respan.study.risks.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;

/**
 * Links that run together, in one stretch or several.
 *
 * @param links their numbers, in order
 * @param measured the one of them along which the stretches are given
 */
record SharedRisk(List<Integer> links, int measured, List<Interval> stretches) {
    double km() {
        return Interval.km(stretches);
    }

    /**
     * Whether a group cuts all of these links. One that takes them down with a site at their end does not count, since
     * routes that start at that site are allowed to share it.
     */
    boolean isCoveredBy(Failure group) {
        Graph graph = group.network().graph();
        return links.stream().map(Graph::forward).allMatch(arc -> group.isDown(arc) && group.isDown(Graph.reverse(arc))
                && !group.isNodeDown(graph.tail(arc)) && !group.isNodeDown(graph.head(arc)));
    }

    /** The demands that have both their routes in it, given those whose backups take each link. */
    List<Integer> services(Demands demands, Map<Integer, List<Integer>> backupsByLink) {
        return links.stream().flatMap(link -> backupsByLink.getOrDefault(link, List.of()).stream()).distinct().sorted()
                .filter(demand -> holds(demands.route(demand))).toList();
    }

    private boolean holds(Route route) {
        return IntStream.range(0, route.hops()).map(route::link).anyMatch(links::contains);
    }
}
