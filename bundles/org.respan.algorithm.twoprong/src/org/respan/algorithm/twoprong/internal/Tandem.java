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
    /** By colour. */
    private final Requests[] tables;
    private final Junctions junctions;

    Tandem(Node<Signal> node) {
        super(node);
        tables = new Requests[] {new Requests(Colour.GRAY, node), new Requests(Colour.BLACK, node)};
        junctions = new Junctions(node);
    }

    /** Each match with the other colour starts a path, which is forwarded both ways. */
    @Override
    void onFlood(Port port, Flood flood) {
        boolean own = take(flood.colour());
        Requests ahead = table(flood.colour().other());
        Trail trail = Trail.of(port.neighbour());
        long left = flood.bandwidth();
        while (left > 0 && !ahead.isEmpty()) {
            Channels free = node.firstFree(flood.colour().arriving(port), left);
            Leg away = free.isEmpty() ? null : ahead.take(free.count(), flood.hops(), trail);
            if (away == null) {
                break;
            }
            Leg near = new Leg(flood.colour(), port, free.first(away.channels.count()), flood.hops(), trail);
            left -= near.channels.count();
            junctions.connect(near, away);
            forward(near, away);
            forward(away, near);
        }
        table(flood.colour()).add(port, flood.hops(), left);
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
        table(backtrack.colour().other()).settle(port, Long.MAX_VALUE);
        for (Leg leg : junctions.disconnect(backtrack.colour().other(), port, backtrack.channels())) {
            carryOn(leg);
        }
    }

    @Override
    public void overhear(Channels channels, Signal signal) {
        if (signal instanceof Ack) {
            junctions.fix(channels);
        }
    }

    @Override
    List<Channels> loose() {
        return junctions.loose();
    }

    private void carryOn(Port port, Forward forward, Channels part) {
        table(forward.colour()).settle(port, part.count());
        carryOn(new Leg(forward.colour(), port, part, forward.hops(), forward.trail()));
    }

    /** Carries a leg on towards the other origin, and backtracks what finds no way or is taken by another path. */
    private void carryOn(Leg leg) {
        Requests ahead = table(leg.colour.other());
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
        node.send(ahead.port, new Forward(behind.colour, ahead.channels, behind.hops + 1,
                behind.trail.then(node.address())));
    }

    private void backtrack(Leg leg, Channels part) {
        if (!part.isEmpty()) {
            node.send(leg.port, new Backtrack(leg.colour, part));
            table(leg.colour).remember(leg, part.count());
        }
    }

    private Requests table(Colour colour) {
        return tables[colour.ordinal()];
    }
}
