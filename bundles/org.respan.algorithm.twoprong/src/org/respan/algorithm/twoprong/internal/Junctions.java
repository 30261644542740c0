package org.respan.algorithm.twoprong.internal;

import java.util.ArrayList;
import java.util.List;
import org.respan.simulation.Channels;
import org.respan.simulation.Node;

/** The cross-connects that a tandem may still change, with what it knows of the way beyond each side. */
final class Junctions {
    private final Node<Signal> node;

    Junctions(Node<Signal> node) {
        this.node = node;
    }

    void connect(Leg one, Leg other) {
        boolean gray = one.gate.colour == Colour.GRAY;
        node.connect(gray ? one.channels : other.channels, gray ? other.channels : one.channels);
        add(one, other);
    }

    /** Takes down what has these channels on one side, and gives the other sides. */
    List<Leg> disconnect(Gate gate, Channels channels) {
        List<Leg> removed = remove(gate, channels);
        for (int i = 0; i < removed.size(); i++) {
            node.disconnect(removed.get(i).channels);
        }
        return removed;
    }

    /**
     * Keeps what has these channels on its Black side from any further change, because a whole path runs through it.
     * A Backtrack for it was sent before the neighbour found a way after all.
     */
    void fix(Gate gate, Channels channels) {
        remove(gate, channels);
    }

    /** Takes down all that have a side at a gate, once the search is over. The rings are left as they are. */
    void disconnectAll(Gate gate) {
        for (Leg leg = gate.head.earlier; leg != gate.head; leg = leg.earlier) {
            node.disconnect(leg.channels);
        }
    }

    private static List<Leg> remove(Gate gate, Channels channels) {
        List<Leg> removed = new ArrayList<>(2);
        long left = channels.count();
        Leg head = gate.head;
        for (Leg leg = head.earlier; left > 0 && leg != head; leg = leg.earlier) {
            if (leg.channels.overlaps(channels)) {
                leg.leaveRing();
                leg.other.leaveRing();
                Channels gone = leg.channels.overlap(channels);
                left -= gone.count();
                removed.add(gone.count() == leg.channels.count() ? leg.other : split(leg, gone));
            }
        }
        return removed;
    }

    /** Puts back what a junction has beside some channels, and gives the other side of those. */
    private static Leg split(Leg leg, Channels gone) {
        for (Channels rest : leg.channels.without(List.of(gone))) {
            add(leg.on(rest), leg.facing(rest));
        }
        return leg.facing(gone);
    }

    private static void add(Leg one, Leg other) {
        one.other = other;
        other.other = one;
        one.joinRing();
        other.joinRing();
    }
}
