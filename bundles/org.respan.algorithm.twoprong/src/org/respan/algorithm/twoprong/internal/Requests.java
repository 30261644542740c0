package org.respan.algorithm.twoprong.internal;

import org.jspecify.annotations.Nullable;
import org.respan.simulation.Channels;
import org.respan.simulation.Node;
import org.respan.simulation.Port;

/** A tandem's table of the requests of one colour that are not connected yet, in the order of their arrival. */
final class Requests {
    private final Colour colour;
    private final Node<Signal> node;
    /** The ends of a linked list. */
    private @Nullable Request first;
    private @Nullable Request last;
    /** By port, the backtracked bandwidth that has been remembered. Its bound ends every search. */
    private final long[] remembered;
    /** By port, the bandwidth in the table. */
    private final long[] open;

    Requests(Colour colour, Node<Signal> node) {
        this.colour = colour;
        this.node = node;
        remembered = new long[node.ports().size()];
        open = new long[remembered.length];
    }

    boolean isEmpty() {
        return first == null;
    }

    void add(Port port, int hops, long bandwidth) {
        if (bandwidth > 0) {
            Request request = new Request(port, hops, bandwidth);
            Request before = last;
            if (before == null) {
                first = request;
            } else {
                before.later = request;
            }
            last = request;
            open[port.index()] += bandwidth;
        }
    }

    /** Keeps a request that was backtracked, since one of the other colour may only be late. */
    void remember(Leg leg, long channels) {
        int port = leg.port.index();
        long bandwidth = Math.min(channels, colour.arriving(leg.port).count() - remembered[port]);
        remembered[port] += bandwidth;
        add(leg.port, leg.hops, bandwidth);
    }

    /** Strikes out bandwidth that a neighbour had flooded and has now forwarded. */
    void settle(Port port, long bandwidth) {
        long left = bandwidth;
        Request before = null;
        for (Request request = first; open[port.index()] > 0 && left > 0 && request != null; request = request.later) {
            if (request.port == port) {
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
        int hopsLeft = node.parameters().hopLimit() - hops;
        Request before = null;
        for (Request request = first; request != null; request = request.later) {
            Port port = request.port;
            if (!trail.contains(port.neighbour()) && request.hops <= hopsLeft && node.free(colour.arriving(port)) > 0) {
                Channels channels = node.firstFree(colour.arriving(port), Math.min(most, request.bandwidth));
                spend(before, request, channels.count());
                return new Leg(colour, port, channels, request.hops, Trail.of(port.neighbour()));
            }
            before = request;
        }
        return null;
    }

    /** Takes bandwidth from a request, and drops it if none is left. */
    private void spend(@Nullable Request before, Request request, long bandwidth) {
        open[request.port.index()] -= bandwidth;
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
