package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/**
 * Shortest routes with room, remembered from failure to failure, because a sweep asks for the same detours again and
 * again.
 *
 * <p>Each answer of a search is kept with the full arcs that were in its way. While those are full, no route with room
 * is shorter, so the route is the answer again if it has room. The search breaks ties by the arcs alone, so the cache
 * never changes an answer. All of this holds for the shortest route within a demand's limit too.
 *
 * <p>A demand's detours form a tree. Its root is the working route, and each is filed under the first full hop of the
 * route above it.
 */
final class DetourCache {
    /** About 32 MB for each thread. Beyond it the cache starts afresh, since failures in a row are alike. */
    private static final long MOST_CELLS = 1 << 23;
    /** What a detour's objects take beside its arcs. */
    private static final int OWN_CELLS = 24;
    private static final int MOST_ALTERNATIVES = 8;

    private final Demands demands;
    private final DetourSearch search;
    /** By demand, the detours for each hop of its working route, and last those for when no hop is full. */
    private final @Nullable Detour[] @Nullable [] roots;
    private long cells;

    DetourCache(Snapshot network) {
        demands = network.demands();
        search = new DetourSearch(network);
        roots = new @Nullable Detour[demands.count()] @Nullable [];
    }

    /** Starts on a failure. Until the next, a link that was full for some channels must stay so. */
    void begin() {
        search.begin();
        if (cells > MOST_CELLS) {
            Arrays.fill(roots, null);
            cells = 0;
        }
    }

    /** The work of all searches so far. */
    long nodesReached() {
        return search.nodesReached();
    }

    /** The shortest route of a demand with room for some channels. */
    Detour find(int demand, long channels, FreeCapacity room) {
        Route working = demands.route(demand);
        @Nullable Detour[] byHop = roots[demand];
        if (byHop == null) {
            byHop = new @Nullable Detour[working.hops() + 1];
            roots[demand] = byHop;
        }
        int hop = room.firstWithout(working, channels);
        hop = hop < 0 ? working.hops() : hop;
        Detour detour = byHop[hop];
        while (detour != null) {
            if (!detour.applies(channels, room)) {
                detour = detour.alternative;
                continue;
            }
            hop = room.firstWithout(detour.route, channels);
            if (hop < 0) {
                return detour;
            }
            byHop = detoursOf(detour);
            detour = byHop[hop];
        }
        return learn(demand, channels, room, byHop, hop);
    }

    private @Nullable Detour[] detoursOf(Detour detour) {
        @Nullable Detour[] byHop = detour.byHop;
        if (byHop == null) {
            byHop = new @Nullable Detour[detour.route.hops()];
            detour.byHop = byHop;
            cells += byHop.length;
        }
        return byHop;
    }

    private Detour learn(int demand, long channels, FreeCapacity room, @Nullable Detour[] byHop, int hop) {
        Detour detour = search.find(demand, channels, room);
        if (detour.obstacles != null) {
            cells += OWN_CELLS + detour.route.hops() + detour.obstacleCount();
            byHop[hop] = inserted(detour, byHop[hop], MOST_ALTERNATIVES);
        }
        return detour;
    }

    /** Those with the fewest obstacles apply most often, so they come first. */
    private static @Nullable Detour inserted(@Nullable Detour detour, @Nullable Detour first, int places) {
        boolean leads = detour != null && (first == null || detour.obstacleCount() <= first.obstacleCount());
        Detour head = leads ? detour : first;
        if (head == null || places == 0) {
            return null;
        }
        head.alternative = leads ? inserted(null, first, places - 1) : inserted(detour, head.alternative, places - 1);
        return head;
    }
}
