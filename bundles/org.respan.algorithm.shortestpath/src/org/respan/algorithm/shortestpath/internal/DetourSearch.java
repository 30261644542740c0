package org.respan.algorithm.shortestpath.internal;

import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/**
 * Gives the route that {@link PathSearch} finds for a demand, with less work.
 *
 * <p>A* looks at every node before an obstacle that might start a way round it, and at hardly any behind. So it starts
 * from the end that is nearer to the obstacles. That gives the same route unless there is a tie.
 */
final class DetourSearch {
    /** Ties have to outnumber the other outcomes by so many before searches from the far end are given up. */
    private static final int PATIENCE = 64;
    private static final Detour CUT_OFF = new Detour(Route.NONE, null);

    private final Graph graph;
    private final Demands demands;
    private final PathSearch search;
    private final SaturatedCuts saturated;
    private long backwardGain = PATIENCE;
    private long nodesReached;

    DetourSearch(Snapshot network) {
        graph = network.graph();
        demands = network.demands();
        search = new PathSearch(graph);
        saturated = new SaturatedCuts(graph);
    }

    /** Starts on a failure. Until the next, the room may only shrink. */
    void begin() {
        saturated.clear();
    }

    /** The shortest route of a demand with room for some channels. */
    Detour find(int demand, long channels, FreeCapacity room) {
        int from = demands.from(demand);
        int to = demands.to(demand);
        if (saturated.stop(from, to, channels)) {
            return CUT_OFF;
        }
        if (backwardGain > 0 && graph.isDuplex() && demands.limit(demand).isNone()
                && isBlockedNearerTheEnd(demands.route(demand), channels, room)) {
            if (!search(demand, to, from, channels, room) || search.isOnlyShortest()) {
                backwardGain++;
                return new Detour(search.path().toRoute().reversed(), search.obstacles(channels, room));
            }
            backwardGain--;
        }
        search(demand, from, to, channels, room);
        return new Detour(search.path().toRoute(), search.isExact() ? search.obstacles(channels, room) : null);
    }

    private boolean search(int demand, int from, int to, long channels, FreeCapacity room) {
        boolean found = search.find(from, to, channels, room, demands.limit(demand));
        nodesReached += search.reachedCount();
        // A search that only the demand's limit has stopped shows no cut.
        if (!found && !search.hasReached(to)) {
            saturated.add(search, channels);
        }
        return found;
    }

    private boolean isBlockedNearerTheEnd(Route route, long channels, FreeCapacity room) {
        long before = 0;
        long after = 0;
        boolean blocked = false;
        for (int hop = 0; hop < route.hops(); hop++) {
            if (room.on(route.arc(hop)) < channels) {
                blocked = true;
                after = 0;
            } else if (blocked) {
                after += graph.cost(route.link(hop));
            } else {
                before += graph.cost(route.link(hop));
            }
        }
        return after < before;
    }

    /** The work of all searches so far. */
    long nodesReached() {
        return nodesReached;
    }
}
