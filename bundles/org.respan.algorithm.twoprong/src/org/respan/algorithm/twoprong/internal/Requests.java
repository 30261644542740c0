package org.respan.algorithm.twoprong.internal;

import org.jspecify.annotations.Nullable;
import org.respan.simulation.Channels;
import org.respan.simulation.Node;

/** A tandem's table of the requests of one colour that are not connected yet, in the order of their arrival. */
final class Requests {
    private final Node<Signal> node;
    private final int hopLimit;
    /** The ends of a linked list. */
    private @Nullable Request first;
    private @Nullable Request last;

    Requests(Node<Signal> node) {
        this.node = node;
        hopLimit = node.parameters().hopLimit();
    }

    boolean isEmpty() {
        return first == null;
    }

    void add(Gate gate, int hops, long bandwidth) {
        if (bandwidth == 0) {
            return;
        }
        Request request = new Request(gate, hops, bandwidth);
        Request before = last;
        if (before == null) {
            first = request;
        } else {
            before.later = request;
        }
        last = request;
        gate.open += bandwidth;
    }

    /** Keeps so many channels of a leg that were backtracked, since a request of the other colour may only be late. */
    void remember(Leg leg, long channels) {
        long bandwidth = Math.min(channels, leg.gate.memory);
        leg.gate.memory -= bandwidth;
        add(leg.gate, leg.hops, bandwidth);
    }

    /** Strikes out bandwidth that a neighbour had flooded and has now forwarded. */
    void settle(Gate gate, long bandwidth) {
        long left = Math.min(bandwidth, gate.open);
        Request before = null;
        for (Request request = first; left > 0 && request != null; request = request.later) {
            if (request.gate == gate) {
                long same = Math.min(left, request.bandwidth);
                left -= same;
                spend(before, request, same);
            } else {
                before = request;
            }
        }
    }

    /**
     * Takes channels, at most so many, from the earliest request that leads on from a path with so many hops and such a
     * trail behind it; null if none does.
     */
    @Nullable Leg take(long most, int hops, Trail trail) {
        Request before = null;
        for (Request request = first; request != null; request = request.later) {
            Gate gate = request.gate;
            if (!trail.contains(request.neighbour) && hops + request.hops <= hopLimit && node.free(gate.stock) > 0) {
                Channels channels = node.firstFree(gate.stock, Math.min(most, request.bandwidth));
                spend(before, request, channels.count());
                return new Leg(gate, channels, request.hops, gate.trail);
            }
            before = request;
        }
        return null;
    }

    /** Takes bandwidth from a request, and drops it if none is left. */
    private void spend(@Nullable Request before, Request request, long bandwidth) {
        request.gate.open -= bandwidth;
        request.bandwidth -= bandwidth;
        if (request.bandwidth > 0) {
            return;
        }
        if (before == null) {
            first = request.later;
        } else {
            before.later = request.later;
        }
        if (request == last) {
            last = before;
        }
    }
}
