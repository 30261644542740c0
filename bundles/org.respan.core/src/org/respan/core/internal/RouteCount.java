package org.respan.core.internal;

import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;

/** Checks routes that carry whole demands, and counts what they put on each fibre. */
final class RouteCount {
    final long[] load;
    long interrupted;
    long restored;
    long spareUsed;

    private final Graph graph;
    private final Demands demands;

    RouteCount(Snapshot network) {
        graph = network.graph();
        demands = network.demands();
        load = new long[graph.fibreCount()];
    }

    /** Starts from these loads, with nothing interrupted. */
    void begin(long[] standing) {
        System.arraycopy(standing, 0, load, 0, load.length);
        interrupted = 0;
        restored = 0;
        spareUsed = 0;
    }

    /** Takes a demand off its working route, or with a negative number puts it back, so many times. */
    void interrupt(int demand, int times) {
        interrupted += times * demands.channels(demand);
        put(demands.route(demand), -times * demands.channels(demand));
    }

    /** Counts a demand on a new route, if it has one. */
    void carry(int demand, Route route) {
        if (route.isEmpty()) {
            return;
        }
        long channels = demands.channels(demand);
        int at = demands.from(demand);
        for (int hop = 0; hop < route.hops() && at >= 0; hop++) {
            int arc = route.arc(hop);
            at = graph.tail(arc) == at ? graph.head(arc) : -1;
            load[graph.fibre(arc)] += channels;
        }
        if (at != demands.to(demand) || !demands.limit(demand).allows(route)) {
            throw new FalsePlanException("it has a path that does not carry demand " + demands.id(demand)
                    + " between its ends and within its limits");
        }
        restored += channels;
        spareUsed = Math.addExact(spareUsed, Math.multiplyExact(channels, route.hops()));
    }

    /** Undoes {@link #carry}. */
    void drop(int demand, Route route) {
        long channels = route.isEmpty() ? 0 : demands.channels(demand);
        put(route, -channels);
        restored -= channels;
        spareUsed -= channels * route.hops();
    }

    private void put(Route route, long channels) {
        for (int hop = 0; hop < route.hops(); hop++) {
            load[graph.fibre(route.arc(hop))] += channels;
        }
    }
}
