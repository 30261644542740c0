package org.respan.algorithm.shortestpath.internal;

import org.jspecify.annotations.Nullable;
import org.respan.algorithm.shortestpath.internal.HierarchySearch.Found;
import org.respan.core.algorithm.Damage;
import org.respan.core.graph.ArcSequence;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/**
 * The shortest routes with room, by the quicker of two means that give the same answers. It starts with the cache. If
 * the searches behind that prove long, as in a large network, it builds a hierarchy and asks that first.
 */
final class Detours {
    /** The searches must have reached so many nodes for each link before a hierarchy is worth building. */
    private static final long NODES_BEFORE_BUILDING = 200;
    /** A node that A* reaches takes about as long as so many shortcuts in a climb from both ends. */
    private static final long SHORTCUTS_PER_NODE = 8;
    /** With fewer nodes reached for each route, no hierarchy is quicker. */
    private static final long FEWEST_NODES_PER_ROUTE = 100;
    /** The hierarchy is given up when so many more of its searches were of no use than were. */
    private static final int PATIENCE = 10_000;

    private final Graph graph;
    private final Demands demands;
    private final DetourCache cache;
    private @Nullable HierarchySearch climbs;
    private @Nullable HierarchySearch waiting;
    private boolean built;
    private long routes;
    private long climbGain = PATIENCE;
    /** A link with less room is of no use to any demand of this failure. */
    private long leastChannels;

    Detours(Snapshot network, DetourCache cache) {
        graph = network.graph();
        demands = network.demands();
        this.cache = cache;
    }

    /** Starts on a failure. Until the next, the room may only shrink. */
    void begin(Damage damage, boolean split) {
        cache.begin();
        consider();
        if (climbGain < 0) {
            climbs = null;
        }
        HierarchySearch ready = climbs;
        if (ready != null) {
            ready.reset();
            leastChannels = split ? 1 : Long.MAX_VALUE;
            for (int i = 0; i < damage.demandCount(); i++) {
                leastChannels = Math.min(leastChannels, damage.interrupted(damage.demand(i)));
            }
        }
    }

    /** Builds the hierarchy once the searches have cost as much as that will, and takes it up once it is quicker. */
    private void consider() {
        long reached = cache.nodesReached();
        if (!built && reached > NODES_BEFORE_BUILDING * graph.linkCount()
                && reached > FEWEST_NODES_PER_ROUTE * routes) {
            built = true;
            HierarchySearch.of(graph).ifPresent(each -> waiting = each);
        }
        HierarchySearch ready = waiting;
        if (ready != null && ready.shortcutsPerClimb() * routes < SHORTCUTS_PER_NODE * reached) {
            climbs = ready;
            waiting = null;
        }
    }

    /** The shortest route of a demand with room for some channels, until the next call; empty if there is none. */
    ArcSequence find(int demand, long channels, FreeCapacity room) {
        HierarchySearch ready = climbs;
        if (ready != null) {
            if (climb(ready, demand, channels, room)) {
                climbGain++;
                return ready.path();
            }
            climbGain--;
        }
        routes++;
        return cache.find(demand, channels, room).route;
    }

    /** Closes the full links on the shortest route until it has room, and says whether that gave the answer. */
    private boolean climb(HierarchySearch ready, int demand, long channels, FreeCapacity room) {
        Found found = ready.find(demands.from(demand), demands.to(demand));
        while (found == Found.ROUTE) {
            ArcSequence route = ready.path();
            if (room.firstWithout(route, channels) < 0) {
                return demands.limit(demand).allows(route);
            }
            int hop = room.firstWithout(route, leastChannels);
            if (hop < 0 || room.on(Graph.reverse(route.arc(hop))) >= leastChannels) {
                return false;
            }
            ready.close(route.link(hop));
            found = ready.find(demands.from(demand), demands.to(demand));
        }
        return found == Found.NO_ROUTE;
    }
}
