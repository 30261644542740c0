package org.respan.simulation;

import java.util.ArrayList;
import java.util.List;
import org.respan.core.algorithm.TraceEvent;

/** Makes and takes down the cross-connects of one run. Each stands in the tables of both its sides. */
final class CrossConnects {
    private final Fabric fabric;
    private final long stepNanos;
    private final Agenda agenda;
    private final Log log;
    private long standing;

    CrossConnects(Fabric fabric, Parameters parameters, Agenda agenda, Log log) {
        this.fabric = fabric;
        this.agenda = agenda;
        this.log = log;
        stepNanos = parameters.crossConnectNanos(1);
    }

    void reserve(Station station, Span span, Channels channels) {
        fabric.table(station, span, channels).add(channels, Order.reservation(span, channels, log));
    }

    void connect(Station station, Span span, Channels from, Channels to) {
        ChannelTable in = fabric.table(station, span, from);
        ChannelTable out = fabric.table(station, span, to);
        if (from.count() != to.count() || from.isEmpty() || from.leave(station.address) || !to.leave(station.address)) {
            throw new IllegalArgumentException("A cross-connect joins incoming channels to as many outgoing ones.");
        }
        Order order = new Order(span, from, to, station.bookServers(from.count(), agenda.now()), stepNanos, log);
        in.add(from, order);
        try {
            out.add(to, order);
        } catch (IllegalStateException refusal) {
            // A protocol may go on after it, and no cross-connect may stand with one side.
            in.release(in.runAt(from.first), from);
            throw refusal;
        }
        agenda.add(order, order.doneAt(from.count() - 1), station.orders);
        standing += from.count();
        log.crossConnect(TraceEvent.Type.CONNECT, station.address, span, from, to, order.nanos);
    }

    List<Channels> connected(Station station, Span span, Channels among) {
        ChannelTable table = fabric.table(station, span, among);
        List<Channels> runs = new ArrayList<>(2);
        for (int run = table.runAt(among.first); table.reaches(run, among); run++) {
            if (table.connects(run, span)) {
                runs.add(table.within(run, among));
            }
        }
        return runs;
    }

    List<Channels> disconnect(Station station, Span span, Channels channels) {
        ChannelTable table = fabric.table(station, span, channels);
        List<Channels> others = new ArrayList<>(1);
        for (int run = table.runAt(channels.first); table.reaches(run, channels);) {
            if (table.connects(run, span)) {
                Channels other = table.facing(run, channels);
                ChannelTable far = fabric.table(station, span, other);
                far.release(far.runAt(other.first), other);
                standing -= other.count();
                others.add(other);
                if (log.isTraced()) {
                    traceDisconnect(station, span, table.within(run, channels), other);
                }
            }
            run = table.isFor(run, span) ? table.release(run, channels) : run + 1;
        }
        return others;
    }

    private void traceDisconnect(Station station, Span span, Channels one, Channels other) {
        boolean incoming = !one.leave(station.address);
        log.crossConnect(TraceEvent.Type.DISCONNECT, station.address, span, incoming ? one : other,
                incoming ? other : one, agenda.now());
    }

    /** The cross-connects that stand, counted channel by channel and node by node. */
    long standing() {
        return standing;
    }
}
