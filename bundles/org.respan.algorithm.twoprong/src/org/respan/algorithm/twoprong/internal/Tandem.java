package org.respan.algorithm.twoprong.internal;

import java.util.List;
import org.respan.algorithm.twoprong.internal.Signal.Ack;
import org.respan.algorithm.twoprong.internal.Signal.Backtrack;
import org.respan.algorithm.twoprong.internal.Signal.Flood;
import org.respan.algorithm.twoprong.internal.Signal.Forward;
import org.respan.simulation.Channels;
import org.respan.simulation.Node;
import org.respan.simulation.Port;

/** A node between the origins. It floods its own colour, and joins requests of the two colours, first come first. */
final class Tandem extends Prong {
    private static final Colour[] COLOURS = Colour.values();

    private final Requests gray;
    private final Requests black;
    private final Junctions junctions;
    /** By port, and then by colour. */
    private final Gate[] gates;

    Tandem(Node<Signal> node) {
        super(node);
        gray = new Requests(node);
        black = new Requests(node);
        junctions = new Junctions(node);
        gates = new Gate[2 * node.ports().size()];
        for (int i = 0; i < gates.length; i++) {
            gates[i] = new Gate(COLOURS[i % 2], node.ports().get(i / 2));
        }
    }

    /** Each match with the other colour starts a path, which is forwarded both ways. */
    @Override
    void onFlood(Port port, Flood flood) {
        boolean own = take(flood.colour());
        Requests ahead = table(flood.colour().other());
        Gate gate = gate(flood.colour(), port);
        long left = flood.bandwidth();
        while (left > 0 && !ahead.isEmpty()) {
            Channels free = node.firstFree(gate.stock, left);
            Leg away = free.isEmpty() ? null : ahead.take(free.count(), flood.hops(), gate.trail);
            if (away == null) {
                break;
            }
            Leg near = new Leg(gate, free.first(away.channels.count()), flood.hops(), gate.trail);
            left -= near.channels.count();
            junctions.connect(near, away);
            forward(near, away);
            forward(away, near);
        }
        table(flood.colour()).add(gate, flood.hops(), left);
        if (own) {
            flood(new Flood(flood.colour(), left, flood.lost(), flood.hops()), port);
        }
    }

    /** Channels that are connected here already belong to a path that grew towards the request, and join it. */
    @Override
    void onForward(Port port, Forward forward) {
        List<Channels> joined = node.connected(forward.channels());
        if (joined.isEmpty()) {
            carryOn(port, forward, forward.channels());
        } else {
            forward.channels().without(joined).forEach(part -> carryOn(port, forward, part));
        }
    }

    /** A neighbour that backtracks has no way left, whatever else it has flooded. */
    @Override
    void onBacktrack(Port port, Backtrack backtrack) {
        Gate gate = gate(backtrack.colour().other(), port);
        table(gate.colour).settle(gate, Long.MAX_VALUE);
        for (Leg leg : junctions.disconnect(gate, backtrack.channels())) {
            carryOn(leg);
        }
    }

    @Override
    public void overhear(Channels channels, Signal signal) {
        if (signal instanceof Ack) {
            junctions.fix(gate(Colour.BLACK, node.port(channels)), channels);
        }
    }

    @Override
    void dropLoose() {
        for (Port port : node.ports()) {
            junctions.disconnectAll(gate(Colour.GRAY, port));
        }
    }

    private void carryOn(Port port, Forward forward, Channels part) {
        Gate gate = gate(forward.colour(), port);
        table(gate.colour).settle(gate, part.count());
        carryOn(new Leg(gate, part, forward.hops(), forward.trail()));
    }

    /** Carries a leg on towards the other origin, and backtracks what finds no way or is taken by another path. */
    private void carryOn(Leg leg) {
        Requests ahead = table(leg.gate.colour.other());
        Channels rest = leg.channels;
        while (!ahead.isEmpty()) {
            Channels free = node.firstFree(rest, rest.count());
            Leg away = free.isEmpty() ? null : ahead.take(free.count(), leg.hops, leg.trail);
            if (away == null) {
                break;
            }
            Leg near = leg.on(free.first(away.channels.count()));
            junctions.connect(near, away);
            forward(near, away);
            if (near.channels.count() == rest.count()) {
                return;
            }
            Channels taken = rest.before(free);
            backtrack(leg, taken);
            rest = rest.after(taken.count() + near.channels.count());
        }
        backtrack(leg, rest);
    }

    private void forward(Leg behind, Leg ahead) {
        node.send(ahead.gate.port, new Forward(behind.gate.colour, ahead.channels, behind.hops + 1,
                behind.trail.then(node.address())));
    }

    private void backtrack(Leg leg, Channels part) {
        if (!part.isEmpty()) {
            node.send(leg.gate.port, new Backtrack(leg.gate.colour, part));
            table(leg.gate.colour).remember(leg, part.count());
        }
    }

    private Requests table(Colour colour) {
        return colour == Colour.GRAY ? gray : black;
    }

    private Gate gate(Colour colour, Port port) {
        return gates[2 * port.index() + colour.ordinal()];
    }
}
