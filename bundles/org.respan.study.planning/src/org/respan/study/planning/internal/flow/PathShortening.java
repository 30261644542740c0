package org.respan.study.planning.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Moves each restoration path of a finished plan to the shortest route that has room for it beside the others. The
 * programmes price only capacity, so they leave any of the paths that cost the same.
 */
final class PathShortening {
    private final PathLimits limits;
    private final Graph graph;
    private final PathSearch search;
    private final long[] added;
    private final Search planning;

    /** Within the network's spare and so many channels more on each link. */
    PathShortening(PathLimits limits, long[] added, Search planning) {
        this.planning = planning;
        this.limits = limits;
        this.added = added;
        graph = limits.graph();
        search = new PathSearch(graph);
    }

    /** The routing of one failure, in which no path can be made shorter by itself, unless the search is overdue. */
    FailureRouting shorten(FailureState state, Map<FlowPath, Long> flowPaths) {
        FailureRouting routing = new FailureRouting(state, added);
        FreeCapacity room = new FreeCapacity(graph);
        room.setAll(routing.room);
        flowPaths.forEach((path, channels) -> room.take(path.route(), channels));
        List<Map.Entry<FlowPath, Long>> paths = new ArrayList<>(flowPaths.entrySet());
        for (boolean changed = !planning.isOverdue(); changed;) {
            changed = false;
            for (int i = 0; i < paths.size(); i++) {
                FlowPath path = paths.get(i).getKey();
                long channels = paths.get(i).getValue();
                Commodity commodity = state.commodities().get(path.commodity());
                room.release(path.route(), channels);
                if (search.find(commodity.from(), commodity.to(), channels, room, limits.ofShorterPath(commodity))
                        && graph.cost(search.path()) < graph.cost(path.route())) {
                    paths.set(i, Map.entry(new FlowPath(path.commodity(), search.path().toRoute()), channels));
                    changed = true;
                }
                room.take(paths.get(i).getKey().route(), channels);
            }
        }
        paths.forEach(path -> routing.take(path.getKey(), path.getValue()));
        return routing;
    }
}
