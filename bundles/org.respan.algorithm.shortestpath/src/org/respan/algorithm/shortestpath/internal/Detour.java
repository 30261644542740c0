package org.respan.algorithm.shortestpath.internal;

import org.jspecify.annotations.Nullable;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Route;

/** A demand's route, empty if there is none, that is the shortest with room while its obstacles are full. */
final class Detour {
    final Route route;
    /** Arcs; null if the answer says nothing of other rooms. */
    final int @Nullable [] obstacles;
    /** In the {@link DetourCache}, the next to try in the same place, and the detours of this one. */
    @Nullable Detour alternative;
    @Nullable Detour @Nullable [] byHop;

    Detour(Route route, int @Nullable [] obstacles) {
        this.route = route;
        this.obstacles = obstacles;
    }

    /** Whether no route with room is shorter. */
    boolean applies(long channels, FreeCapacity room) {
        int[] arcs = obstacles;
        for (int i = 0; arcs != null && i < arcs.length; i++) {
            if (room.on(arcs[i]) >= channels) {
                return false;
            }
        }
        return arcs != null;
    }

    int obstacleCount() {
        int[] arcs = obstacles;
        return arcs == null ? 0 : arcs.length;
    }
}
