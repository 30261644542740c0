package org.respan.algorithm.twoprong.internal;

import java.util.ArrayList;
import java.util.List;
import org.respan.simulation.Channels;
import org.respan.simulation.Node;
import org.respan.simulation.Port;

/** The cross-connects that a tandem may still change, with what it knows of the way beyond each side. */
final class Junctions {
    private final Node<Signal> node;
    /** By port and colour, a ring of legs behind a head that is none. A junction stands once from each side. */
    private final Leg[] heads;
    private final List<Leg> removed = new ArrayList<>();

    Junctions(Node<Signal> node) {
        this.node = node;
        heads = new Leg[2 * node.ports().size()];
        Trail here = Trail.of(node.address());
        for (Port port : node.ports()) {
            heads[index(Colour.GRAY, port)] = new Leg(Colour.GRAY, port, port.incoming(), 0, here);
            heads[index(Colour.BLACK, port)] = new Leg(Colour.BLACK, port, port.outgoing(), 0, here);
        }
    }

    void connect(Leg one, Leg other) {
        boolean gray = one.colour == Colour.GRAY;
        node.connect(gray ? one.channels : other.channels, gray ? other.channels : one.channels);
        add(one, other);
    }

    /** Takes down what has these channels on one side. Gives the other sides, in a list that the next call reuses. */
    List<Leg> disconnect(Colour colour, Port port, Channels channels) {
        remove(colour, port, channels);
        for (int i = 0; i < removed.size(); i++) {
            node.disconnect(removed.get(i).channels);
        }
        return removed;
    }

    /**
     * Keeps what has these channels on its Black side from any further change, because a whole path runs through it.
     * A Backtrack for it was sent before the neighbour found a way after all.
     */
    void fix(Channels channels) {
        remove(Colour.BLACK, node.port(channels), channels);
    }

    /** The channels on one side of each. */
    List<Channels> loose() {
        List<Channels> loose = new ArrayList<>();
        for (Port port : node.ports()) {
            Leg head = head(Colour.GRAY, port);
            for (Leg leg = head.earlier; leg != head; leg = leg.earlier) {
                loose.add(leg.channels);
            }
        }
        return loose;
    }

    private void remove(Colour colour, Port port, Channels channels) {
        removed.clear();
        long left = channels.count();
        Leg head = head(colour, port);
        for (Leg leg = head.earlier; left > 0 && leg != head; leg = leg.earlier) {
            if (leg.channels.overlaps(channels)) {
                leg.leaveRing();
                leg.other.leaveRing();
                Channels gone = leg.channels.overlap(channels);
                left -= gone.count();
                removed.add(gone.count() == leg.channels.count() ? leg.other : split(leg, gone));
            }
        }
    }

    /** Puts back what a junction has beside some channels, and gives the other side of those. */
    private Leg split(Leg leg, Channels gone) {
        Channels before = leg.channels.before(gone);
        Channels after = leg.channels.after(before.count() + gone.count());
        if (!before.isEmpty()) {
            add(leg.on(before), leg.facing(before));
        }
        if (!after.isEmpty()) {
            add(leg.on(after), leg.facing(after));
        }
        return leg.facing(gone);
    }

    private void add(Leg one, Leg other) {
        one.other = other;
        other.other = one;
        one.joinRing(head(one.colour, one.port));
        other.joinRing(head(other.colour, other.port));
    }

    private Leg head(Colour colour, Port port) {
        return heads[index(colour, port)];
    }

    private static int index(Colour colour, Port port) {
        return 2 * port.index() + colour.ordinal();
    }
}
