package org.respan.algorithm.twoprong.internal;

import org.respan.simulation.Channels;
import org.respan.simulation.Port;

/** A port as the requests of one colour come in by it, with what a tandem has to keep of them there. */
final class Gate {
    final Colour colour;
    final Port port;
    /** The spare that those requests use. */
    final Channels stock;
    /** The trail of a flood, which knows only the neighbour. */
    final Trail trail;
    /** Stands for no cross-connect. The legs at this gate form a ring with it, and the latest is the one before it. */
    final Leg head;
    /** The bandwidth that waits in the {@link Requests}. */
    long open;
    /** How much more backtracked bandwidth may be remembered. This bound ends every search. */
    long memory;

    Gate(Colour colour, Port port) {
        this.colour = colour;
        this.port = port;
        stock = colour.arriving(port);
        trail = Trail.of(port.neighbour());
        head = new Leg(this, stock, 0, trail);
        memory = stock.count();
    }
}
