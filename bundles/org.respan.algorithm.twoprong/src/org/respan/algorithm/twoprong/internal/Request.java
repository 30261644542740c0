package org.respan.algorithm.twoprong.internal;

import org.jspecify.annotations.Nullable;

/** An entry in a tandem's table: bandwidth that a neighbour has asked for, and that is not connected yet. */
final class Request {
    final Gate gate;
    /** The gate's, kept here so that a request can be passed over without a look at its gate. */
    final int neighbour;
    final int hops;
    long bandwidth;
    /** The one that came next. */
    @Nullable Request later;

    Request(Gate gate, int hops, long bandwidth) {
        this.gate = gate;
        this.hops = hops;
        this.bandwidth = bandwidth;
        neighbour = gate.port.neighbour();
    }
}
