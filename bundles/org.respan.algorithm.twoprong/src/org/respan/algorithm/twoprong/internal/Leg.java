package org.respan.algorithm.twoprong.internal;

import org.respan.simulation.Channels;

/** One side of a cross-connect: the way back to one origin. While it stands, it is in its gate's ring. */
final class Leg {
    /** Where it starts, with the origin's colour. */
    final Gate gate;
    final Channels channels;
    /** How far the origin is said to be. */
    final int hops;
    /** The nodes that are known to lie that way. */
    final Trail trail;
    /** The other side, and its neighbours in the ring. A leg that has never stood is a ring by itself. */
    Leg other = this;
    Leg earlier = this;
    Leg later = this;

    Leg(Gate gate, Channels channels, int hops, Trail trail) {
        this.gate = gate;
        this.channels = channels;
        this.hops = hops;
        this.trail = trail;
    }

    /** The same way on some of its channels. */
    Leg on(Channels part) {
        return part.count() == channels.count() ? this : new Leg(gate, part, hops, trail);
    }

    /** The other side of some of its channels. */
    Leg facing(Channels part) {
        return other.on(other.channels.facing(part, channels));
    }

    void leaveRing() {
        earlier.later = later;
        later.earlier = earlier;
    }

    /** Becomes the latest in the ring of its gate. */
    void joinRing() {
        Leg head = gate.head;
        later = head;
        earlier = head.earlier;
        earlier.later = this;
        head.earlier = this;
    }
}
