package org.respan.algorithm.twoprong.internal;

import org.jspecify.annotations.Nullable;
import org.respan.simulation.Port;

/** An entry in a tandem's table: bandwidth that a neighbour has asked for, and that is not connected yet. */
final class Request {
    final Port port;
    final int hops;
    long bandwidth;
    /** The one that came next. */
    @Nullable Request later;

    Request(Port port, int hops, long bandwidth) {
        this.port = port;
        this.hops = hops;
        this.bandwidth = bandwidth;
    }
}
