package org.respan.simulation;

import java.util.ArrayList;
import java.util.List;

/** The equipment at a node, which all cuts share: its ports, its processor's queue and its cross-connect servers. */
final class Station {
    final int address;
    final List<Port> ports;
    final Agenda.Lane orders = new Agenda.Lane();
    int longestQueue;
    long handled;
    private final Parameters parameters;
    private final Agenda.Lane queue = new Agenda.Lane();
    private int queued;
    private long processorFreeAt;
    /** When each server is next free, in rising order from {@link #nextServer} on, round the end. */
    private final long[] serverFreeAt;
    private int nextServer;

    Station(int address, Layout layout) {
        this.address = address;
        parameters = layout.parameters;
        serverFreeAt = new long[parameters.servers];
        List<Port> up = new ArrayList<>(layout.graph.degree(address));
        for (int i = 0; i < layout.graph.degree(address); i++) {
            int arc = layout.graph.arcOut(address, i);
            if (layout.isUp(arc)) {
                up.add(new Port(this, up.size(), arc, layout));
            }
        }
        ports = List.copyOf(up);
    }

    /** Puts a message that has just arrived at the back of the queue. It happens again when it has been processed. */
    void enqueue(Event message, Agenda agenda) {
        longestQueue = Math.max(longestQueue, ++queued);
        processorFreeAt = Longs.max(processorFreeAt, agenda.now()) + parameters.processingNanos();
        agenda.add(message, processorFreeAt, queue);
    }

    void dequeue() {
        queued--;
        handled++;
    }

    /**
     * Gives each of so many channels to the server that is free first. All take equally long, so the servers come
     * round in turn, and the times of one round tell those of all.
     */
    long[] bookServers(long channels, long now) {
        int servers = serverFreeAt.length;
        long step = parameters.crossConnectNanos(1);
        if (servers == 1) {
            long start = Longs.max(serverFreeAt[0], now);
            serverFreeAt[0] = Math.addExact(start, Math.multiplyExact(channels, step));
            return new long[] {start + step};
        }
        long[] firstRound = new long[(int) Math.min(channels, servers)];
        for (int i = 0; i < firstRound.length; i++) {
            int server = (nextServer + i) % servers;
            firstRound[i] = Math.addExact(Math.max(serverFreeAt[server], now), step);
            serverFreeAt[server] = Math.addExact(firstRound[i], Math.multiplyExact((channels - 1 - i) / servers, step));
        }
        nextServer = (int) ((nextServer + channels) % servers);
        return firstRound;
    }
}
