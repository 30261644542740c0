package org.respan.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.algorithm.Detail;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.internal.combining.Amendments;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Bottleneck;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.model.problem.Notice;

/**
 * Checks a plan that is given as parts and amendments, and is its outcome until the next. It walks only the amended
 * routes, and still holds the load of every fibre to its capacity. Like the {@link Checker}, it shares no code and no
 * arrays with the algorithm.
 */
public final class CombinedPlan implements Amendments, NoticeOutcome {
    private final Snapshot network;
    private final Graph graph;
    private final Demands demands;
    private final int[][] crossings;
    private final int[] rankOf;
    private final long[] working;
    private final long[] usualCapacity;
    private final long[] capacity;
    private final RouteCount count;
    private final @Nullable CheckedPart[] partsByFibre;
    private final List<CheckedPart> parts = new ArrayList<>();
    /** A bit for each rank that a part has, and for each that several have and that is not amended yet. */
    private final long[] hit;
    private final long[] ambiguous;
    private final int[] amended;
    private final List<Route> amendedRoutes = new ArrayList<>();
    private final BitSet down = new BitSet();
    private final int[] shortDemands;
    private int shortCount;
    private int @Nullable [] moved;
    private Failure failure;
    private Measures measures = new Measures(0, 0, 0, 0, 0, Optional.empty(), Optional.empty());

    /** For one thread. */
    public CombinedPlan(Snapshot network) {
        this.network = network;
        graph = network.graph();
        demands = network.demands();
        crossings = DemandsByFibre.of(network);
        rankOf = new int[demands.count()];
        for (int rank = 0; rank < rankOf.length; rank++) {
            rankOf[demands.byPriority(rank)] = rank;
        }
        working = IntStream.range(0, graph.fibreCount()).map(graph::arcOf).mapToLong(network::working).toArray();
        usualCapacity = IntStream.range(0, working.length).map(graph::arcOf)
                .mapToLong(arc -> network.capacity(arc) + network.protection(arc)).toArray();
        capacity = usualCapacity.clone();
        count = new RouteCount(network);
        partsByFibre = new @Nullable CheckedPart[working.length];
        hit = new long[demands.count() / Long.SIZE + 1];
        ambiguous = new long[hit.length];
        amended = new int[demands.count()];
        shortDemands = new int[demands.count()];
        failure = Failure.none(network);
    }

    /** Whether plans can be combined in a network. */
    public static boolean suits(Snapshot network) {
        return !network.demands().hasClasses() && network.optics().isEmpty();
    }

    /** Whether one can for a failure of such a network. */
    public static boolean suits(Failure failure) {
        int last = failure.touchedCount() - 1;
        boolean suits = last > 0 && Graph.link(failure.touchedArc(0)) != Graph.link(failure.touchedArc(last))
                && !failure.hasNodeDown();
        for (int i = 0; suits && i <= last; i++) {
            suits = failure.capacity(failure.touchedArc(i)) == 0;
        }
        return suits;
    }

    /** Starts afresh, and keeps the parts. */
    public void begin(Failure next) {
        for (int i = 0; i < failure.touchedCount(); i++) {
            int fibre = graph.fibre(failure.touchedArc(i));
            capacity[fibre] = usualCapacity[fibre];
        }
        failure = next;
        amendedRoutes.clear();
        moved = null;
    }

    @Override
    public int[] hitBy(int fibre) {
        return crossings[fibre].clone();
    }

    @Override
    public void setPart(int fibre, Route[] routes) {
        partsByFibre[fibre] = new CheckedPart(network, crossings[fibre], routes);
    }

    @Override
    public void amend(int rank, Route route) {
        int given = amendedRoutes.size();
        if (given > 0 && rank <= amended[given - 1]) {
            throw new FalsePlanException("it amends its routes out of order");
        }
        amended[given] = rank;
        amendedRoutes.add(route);
    }

    /**
     * Checks and counts.
     *
     * @throws FalsePlanException if the plan breaks a rule
     */
    public CombinedPlan settle() {
        addParts();
        for (int i = 0; i < amendedRoutes.size(); i++) {
            replace(amended[i], amendedRoutes.get(i));
        }
        for (long word : ambiguous) {
            if (word != 0) {
                throw new FalsePlanException("it restores a demand once for each cut that hits it");
            }
        }
        Checker.checkCapacity(failure, count.load, capacity);
        shortCount = 0;
        for (int rank = down.nextSetBit(0); rank >= 0; rank = down.nextSetBit(rank + 1)) {
            shortDemands[shortCount++] = demands.byPriority(rank);
        }
        measures = new Measures(count.interrupted, count.restored, 0, 0, count.spareUsed, Optional.empty(),
                Optional.empty());
        return this;
    }

    private void addParts() {
        count.begin(working);
        parts.clear();
        down.clear();
        Arrays.fill(hit, 0);
        Arrays.fill(ambiguous, 0);
        for (int i = 0; i < failure.touchedCount(); i++) {
            int fibre = graph.fibre(failure.touchedArc(i));
            CheckedPart part = partsByFibre[fibre];
            if (part == null) {
                throw new FalsePlanException("it has no plan for link " + network.fibreName(failure.touchedArc(i)));
            }
            capacity[fibre] = 0;
            parts.add(part);
            part.addTo(count);
            for (int word = 0; word < part.rankBits.length; word++) {
                ambiguous[word] |= hit[word] & part.rankBits[word];
                hit[word] |= part.rankBits[word];
            }
            for (int rank : part.down) {
                down.set(rank);
            }
        }
    }

    private void replace(int rank, Route route) {
        int demand = demands.byPriority(rank);
        int times = 0;
        for (int i = 0; i < parts.size(); i++) {
            Route old = parts.get(i).routeOf(rank);
            if (old != null) {
                count.drop(demand, old);
                times++;
            }
        }
        if (times == 0) {
            throw new FalsePlanException("it moves demand " + demands.id(demand) + ", which is not hit");
        }
        if (times > 1) {
            count.interrupt(demand, 1 - times);
            ambiguous[rank >> 6] &= ~(1L << rank);
        }
        count.carry(demand, route);
        down.set(rank, route.isEmpty());
    }

    @Override
    public Status status() {
        return Status.OK;
    }

    @Override
    public Notice reasonNotice() {
        return Notice.NONE;
    }

    @Override
    public Measures measures() {
        return measures;
    }

    @Override
    public int shortCount() {
        return shortCount;
    }

    @Override
    public int shortDemand(int index) {
        return shortDemands[Objects.checkIndex(index, shortCount)];
    }

    @Override
    public long carried(int demand) {
        return demands.isRouted(demand) && !down.get(rankOf[demand]) ? demands.channels(demand) : 0;
    }

    /** Their ranks. */
    private int[] moved() {
        int[] ranks = moved;
        if (ranks == null) {
            BitSet bits = BitSet.valueOf(hit);
            bits.andNot(down);
            ranks = bits.stream().toArray();
            moved = ranks;
        }
        return ranks;
    }

    @Override
    public int movedCount() {
        return moved().length;
    }

    @Override
    public int movedDemand(int index) {
        return demands.byPriority(moved()[index]);
    }

    @Override
    public double movedLatencyMs(int index) {
        int rank = moved()[index];
        int place = Arrays.binarySearch(amended, 0, amendedRoutes.size(), rank);
        Route route = place >= 0 ? amendedRoutes.get(place) : null;
        for (int i = 0; route == null; i++) {
            route = parts.get(i).routeOf(rank);
        }
        return network.links().latencyMs(route).orElse(Double.NaN);
    }

    @Override
    public long load(int arc) {
        return count.load[graph.fibre(arc)];
    }

    @Override
    public long capacity(int arc) {
        return capacity[graph.fibre(arc)];
    }

    @Override
    public Supplier<Bottleneck> bottleneck() {
        BottleneckSearch search = new BottleneckSearch(failure, capacity, count.load);
        for (int i = 0; i < shortCount; i++) {
            int demand = shortDemands[i];
            search.add(OptionalInt.of(demand), demands.from(demand), demands.to(demand), demands.channels(demand));
        }
        return search;
    }

    @Override
    public List<Detail> details() {
        return List.of();
    }

    @Override
    public List<Notice> noteNotices() {
        return List.of();
    }

    @Override
    public List<Notice> assumptionNotices() {
        return List.of();
    }
}
