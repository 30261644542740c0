package org.respan.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.respan.core.graph.Route;

/**
 * Messages inside spare channels. Like a signal that is sent without pause, one waits at its source until a path
 * stands behind its channels, and then takes that path. If that is broken before it is through, it starts again.
 *
 * @param <M> the protocol's messages
 */
final class InBand<M extends Message> {
    private final Simulation<M> simulation;
    private final Fabric fabric;
    private final List<Signal<M>> waiting = new ArrayList<>();

    private record Signal<M extends Message>(Node<M> source, Channels channels, M message) {
    }

    private final class Passage extends Delivery<M> {
        private final Node<M> source;
        private final Circuit circuit;
        private final boolean onwards;

        Passage(Node<M> source, Node<M> receiver, M message, Circuit circuit, boolean onwards) {
            super(simulation.agenda, receiver, message);
            this.source = source;
            this.circuit = circuit;
            this.onwards = onwards;
        }

        @Override
        void arrive() {
            if (!circuit.stands(fabric, source.span, onwards)) {
                insert(source, circuit.first(), message);
                return;
            }
            super.arrive();
            for (Joint joint : circuit.joints()) {
                simulation.node(fabric.end(receiver.span, joint.channels(), onwards), receiver.span)
                        .agent().overhear(joint.channels(), message);
            }
        }

        @Override
        void handOver(Agent<M> agent) {
            agent.receiveInBand(circuit.last(), message);
        }
    }

    InBand(Simulation<M> simulation, Fabric fabric) {
        this.simulation = simulation;
        this.fabric = fabric;
    }

    void insert(Node<M> source, Channels channels, M message) {
        Span span = source.span;
        boolean onwards = source.role() == Role.SENDER;
        List<Channels> gone = new ArrayList<>(1);
        for (Circuit circuit : toEnd(span, channels, onwards)) {
            launch(source, message, circuit, onwards);
            gone.add(circuit.first());
        }
        if (gone.isEmpty() || !gone.get(0).equals(channels)) {
            keep(source, channels.without(gone), message);
        }
    }

    void withdraw(Node<M> source, Channels channels) {
        if (source.role() != Role.TANDEM) {
            takeWaiting(source.span, channels)
                    .forEach(signal -> keep(source, signal.channels.without(List.of(channels)), signal.message));
        }
    }

    /** Lets through what a new cross-connect has opened a way for. Most leave a loose end, and cost one look. */
    void open(Span span, Channels from, Channels to) {
        if (waiting.isEmpty() || span.hasLost(from) || span.hasLost(to) || isLoose(span, to, true)
                || isLoose(span, from, false) || breaksOff(span, to, true) || breaksOff(span, from, false)) {
            return;
        }
        for (Circuit ahead : toEnd(span, to, true)) {
            for (Circuit behind : toEnd(span, from.facing(ahead.first(), to), false)) {
                List<Signal<M>> signals = takeWaiting(span, ahead.last());
                signals.addAll(takeWaiting(span, behind.last()));
                signals.forEach(signal -> insert(signal.source, signal.channels, signal.message));
            }
        }
    }

    /** The first step of {@link #breaksOff}, which is worth taking both ways before a walk along either. */
    private boolean isLoose(Span span, Channels channels, boolean onwards) {
        ChannelTable table = fabric.beyondIfMade(channels, onwards);
        return (table == null || !table.holdsAny(channels)) && !isAtEnd(span, channels, onwards);
    }

    /** Whether channels come to a loose end before they part ways. That is quicker to see than their circuits. */
    private boolean breaksOff(Span span, Channels start, boolean onwards) {
        Channels channels = start;
        for (int hops = 0; hops < simulation.parameters.hopLimit(); hops++) {
            if (isAtEnd(span, channels, onwards)) {
                return false;
            }
            ChannelTable table = fabric.beyond(span, channels, onwards);
            int run = table.runAt(channels.first);
            if (!table.reaches(run, channels)) {
                return true;
            }
            if (table.reaches(run + 1, channels) || !table.connects(run, span)) {
                return false;
            }
            channels = table.facing(run, channels);
        }
        return true;
    }

    private boolean isAtEnd(Span span, Channels channels, boolean onwards) {
        return fabric.end(span, channels, onwards) == (onwards ? span.chooser : span.sender);
    }

    /** The circuits that lead from some channels to an end of the cut, within the hop limit. */
    private List<Circuit> toEnd(Span span, Channels channels, boolean onwards) {
        int hopLimit = simulation.parameters.hopLimit();
        List<Circuit> circuits = Circuit.follow(fabric, span, channels, onwards,
                each -> each.joints().size() >= hopLimit || isAtEnd(span, each.last(), onwards));
        circuits.removeIf(circuit -> circuit.joints().size() >= hopLimit);
        return circuits;
    }

    private List<Signal<M>> takeWaiting(Span span, Channels channels) {
        List<Signal<M>> taken = new ArrayList<>();
        for (Iterator<Signal<M>> signals = waiting.iterator(); signals.hasNext();) {
            Signal<M> signal = signals.next();
            if (signal.channels.overlaps(channels) && signal.source.span == span) {
                taken.add(signal);
                signals.remove();
            }
        }
        return taken;
    }

    private void keep(Node<M> source, List<Channels> runs, M message) {
        runs.forEach(run -> waiting.add(new Signal<>(source, run, message)));
    }

    private void launch(Node<M> source, M message, Circuit circuit, boolean onwards) {
        Span span = source.span;
        Route route = circuit.arcs(span, onwards);
        long nanos = simulation.agenda.now();
        for (int hop = 0; hop < route.hops(); hop++) {
            nanos = Math.addExact(Math.max(nanos, hop == 0 ? 0 : circuit.joints().get(hop - 1).doneAt(0)),
                    simulation.layout.propagationNanos(route.arc(hop)));
        }
        nanos = Longs.sum(nanos, simulation.parameters.transmissionNanos(message));
        Node<M> receiver = simulation.node(onwards ? span.chooser : span.sender, span);
        simulation.agenda.add(new Passage(source, receiver, message, circuit, onwards), nanos);
        simulation.log.inBand(route, span, message, circuit.first(), nanos);
    }
}
