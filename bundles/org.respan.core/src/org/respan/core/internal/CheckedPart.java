package org.respan.core.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Route;
import org.respan.core.network.Snapshot;

/** The routes for the cut of one fibre, each checked once, with the sums that they add to any plan. Immutable. */
final class CheckedPart {
    /** The ranks of the demands that the cut hits, in rising order, and as bits. */
    final int[] ranks;
    final long[] rankBits;
    /** Those that have no route. */
    final int[] down;

    private final Route[] routes;
    private final int[] fibres;
    private final long[] changes;
    private final long interrupted;
    private final long restored;
    private final long spareUsed;

    CheckedPart(Snapshot network, int[] ranks, Route[] given) {
        if (given.length != ranks.length) {
            throw new FalsePlanException("it has " + given.length + " routes for " + ranks.length + " demands");
        }
        this.ranks = ranks;
        routes = given.clone();
        RouteCount count = new RouteCount(network);
        BitSet bits = new BitSet();
        for (int i = 0; i < ranks.length; i++) {
            count.interrupt(network.demands().byPriority(ranks[i]), 1);
            count.carry(network.demands().byPriority(ranks[i]), routes[i]);
            bits.set(ranks[i]);
        }
        rankBits = bits.toLongArray();
        down = IntStream.range(0, ranks.length).filter(i -> routes[i].isEmpty()).map(i -> ranks[i]).toArray();
        fibres = IntStream.range(0, count.load.length).filter(fibre -> count.load[fibre] != 0).toArray();
        changes = Arrays.stream(fibres).mapToLong(fibre -> count.load[fibre]).toArray();
        interrupted = count.interrupted;
        restored = count.restored;
        spareUsed = count.spareUsed;
    }

    void addTo(RouteCount count) {
        long[] load = count.load;
        for (int i = 0; i < fibres.length; i++) {
            load[fibres[i]] += changes[i];
        }
        count.interrupted += interrupted;
        count.restored += restored;
        count.spareUsed = Math.addExact(count.spareUsed, spareUsed);
    }

    /** Null if the cut does not hit the demand. */
    @Nullable Route routeOf(int rank) {
        boolean hit = rank >> 6 < rankBits.length && (rankBits[rank >> 6] & 1L << rank) != 0;
        return hit ? routes[Arrays.binarySearch(ranks, rank)] : null;
    }
}
