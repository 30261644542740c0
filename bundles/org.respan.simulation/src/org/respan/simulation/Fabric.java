package org.respan.simulation;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Graph;

/** The stations of one run, each made when first needed, and the way from channels to their ports and tables. */
final class Fabric {
    private final Layout layout;
    private final Graph graph;
    private final @Nullable Station[] stations;
    /** By the arc that leaves it. */
    private final @Nullable Port[] ports;
    /** For each arc, the table at its tail and then the one at its head. */
    private final @Nullable ChannelTable[] tables;

    Fabric(Layout layout) {
        this.layout = layout;
        graph = layout.graph;
        stations = new @Nullable Station[graph.nodeCount()];
        ports = new @Nullable Port[graph.arcCount()];
        tables = new @Nullable ChannelTable[2 * graph.arcCount()];
    }

    Station station(int address) {
        Station station = stations[address];
        if (station == null) {
            station = new Station(address, layout);
            stations[address] = station;
            for (Port port : station.ports) {
                ports[port.arc] = port;
                tables[2 * port.arc] = port.leaving;
                tables[2 * Graph.reverse(port.arc) + 1] = port.entering;
            }
        }
        return station;
    }

    /** The port by which an arc leaves. */
    Port port(int arc) {
        Port port = ports[arc];
        if (port == null) {
            station(graph.tail(arc));
            return Objects.requireNonNull(ports[arc]);
        }
        return port;
    }

    Port port(Station station, Channels channels) {
        Channels own = spareTable(station.address, channels).stock;
        return port(own.leave(station.address) ? own.arc : Graph.reverse(own.arc));
    }

    ChannelTable table(Station station, Span span, Channels channels) {
        // The first test is only the quicker one: it spares most calls a look at the cut.
        return channels.arc >= ports.length && span.hasLost(channels) ? span.table(station.address)
                : spareTable(station.address, channels);
    }

    /** Refuses channels that are not the spare of a link at that node. */
    private ChannelTable spareTable(int address, Channels channels) {
        int slot = 2 * channels.arc + (channels.leave(address) ? 0 : 1);
        ChannelTable table = slot < tables.length ? tables[slot] : null;
        if (table == null || table.address != address) {
            throw new IllegalArgumentException("A node can use only the spare channels of its own links.");
        }
        return table;
    }

    /** The node that channels lead to, or come from. Lost ones close the circle from the chooser to the sender. */
    int end(Span span, Channels channels, boolean onwards) {
        if (span.hasLost(channels)) {
            return onwards ? span.sender : span.chooser;
        }
        return onwards ? graph.head(channels.arc) : graph.tail(channels.arc);
    }

    /** The table of some channels at the node that they lead to, or come from. */
    ChannelTable beyond(Span span, Channels channels, boolean onwards) {
        return table(station(end(span, channels, onwards)), span, channels);
    }

    /** The same for spare channels; null if that node has had no part in the run. */
    @Nullable ChannelTable beyondIfMade(Channels channels, boolean onwards) {
        return tables[2 * channels.arc + (onwards ? 1 : 0)];
    }

    /** The node with the longest queue, and among those the one that handled the most messages. */
    Optional<Station> busiest() {
        Station busiest = null;
        for (Station station : stations) {
            if (station != null && (busiest == null || station.longestQueue > busiest.longestQueue
                    || station.longestQueue == busiest.longestQueue && station.handled > busiest.handled)) {
                busiest = station;
            }
        }
        return Optional.ofNullable(busiest).filter(station -> station.longestQueue > 0);
    }
}
