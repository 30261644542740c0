package org.respan.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Cut;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.ArcSequence;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Flow;

/**
 * Checks a plan step by step, and keeps the counts from which every measure comes.
 *
 * <p>It shares no code and no arrays with the algorithms: they get a copy of the room, and it counts every channel on
 * every fibre again.
 */
final class Checker {
    /** By fibre, the busy channels so far. */
    final long[] load;
    long spareUsed;
    /** The channels that the algorithm carried outside their limits. */
    long overLimitTotal;

    private final FailureImpact impact;
    private final Snapshot network;
    private final Graph graph;
    private final Demands demands;
    /** By link; NaN where it is unknown. */
    private final double[] linkLatencyMs;
    private final boolean hasLimits;
    /** By demand, the channels given a new route within its limit, and outside it, and those taken off their own. */
    private final long[] rerouted;
    private final long[] overLimit;
    private final long[] released;
    /** By demand with a new route, the highest latency of those that it has; NaN if one is unknown. */
    private final double[] latencyMs;
    /** The demands whose entries in those are not zero. */
    private final int[] changed;
    private int changedCount;
    /** By fibre, the channels of its cut that are bypassed. Valid for the fibres that are cut. */
    private final long[] bypassed;
    /** The new routes that are outside their limits, and hold room until the capacity is checked. */
    private final List<Flow> refused = new ArrayList<>();

    Checker(FailureImpact impact) {
        this.impact = impact;
        network = impact.network;
        graph = network.graph();
        demands = network.demands();
        linkLatencyMs = IntStream.range(0, graph.linkCount())
                .mapToDouble(link -> network.links().latencyMs(link).orElse(Double.NaN)).toArray();
        hasLimits = demands.hasLimits();
        overLimit = new long[demands.count()];
        load = new long[graph.fibreCount()];
        bypassed = new long[graph.fibreCount()];
        rerouted = new long[demands.count()];
        released = new long[demands.count()];
        latencyMs = new double[demands.count()];
        changed = new int[demands.count()];
    }

    void begin() {
        System.arraycopy(impact.standing, 0, load, 0, load.length);
        while (changedCount > 0) {
            int demand = changed[--changedCount];
            rerouted[demand] = 0;
            overLimit[demand] = 0;
            released[demand] = 0;
        }
        for (int i = 0; i < impact.cuts.size(); i++) {
            bypassed[graph.fibre(impact.cuts.get(i).arc())] = 0;
        }
        spareUsed = 0;
        overLimitTotal = 0;
        refused.clear();
    }

    void bypass(Cut cut, ArcSequence path, long channels) {
        if (impact.kind != Kind.SPAN) {
            throw new FalsePlanException("only a span algorithm may bypass a cut");
        }
        if (!impact.cuts.contains(cut)) {
            throw new FalsePlanException("it bypasses a cut that the failure did not make");
        }
        int fibre = graph.fibre(cut.arc());
        if (channels > cut.channels() - bypassed[fibre]) {
            throw new FalsePlanException("it restores more than the " + cut.channels() + " channels that "
                    + network.fibreName(cut.arc()) + " lost");
        }
        carry(path, graph.tail(cut.arc()), graph.head(cut.arc()), channels);
        bypassed[fibre] += channels;
    }

    /** Gives the cut at which the section starts. */
    Cut bypassSection(int demand, int firstHop, int lastHop, ArcSequence path, long channels) {
        if (impact.kind != Kind.SPAN) {
            throw new FalsePlanException("only a span algorithm may bypass a section");
        }
        if (channels > impact.interrupted(demand)) {
            throw tooMany(demand, impact.interrupted(demand));
        }
        Route working = demands.route(demand);
        if (firstHop < 0 || lastHop < firstHop || lastHop >= working.hops()) {
            throw new FalsePlanException("it bypasses a section that demand " + demands.id(demand) + " does not have");
        }
        carry(path, graph.tail(working.arc(firstHop)), graph.head(working.arc(lastHop)), channels);
        return impact.cutAt(working.arc(firstHop), demand).orElseThrow(
                () -> new FalsePlanException("it bypasses a section that does not start with a cut"));
    }

    /** Says whether the path is within the demand's limit, and so counts. */
    boolean reroute(int demand, ArcSequence path, long channels) {
        if (impact.kind == Kind.SPAN) {
            throw new FalsePlanException("a span algorithm may not reroute a demand");
        }
        long without = impact.interrupted(demand);
        if (impact.kind == Kind.REPACK && !demands.isPinned(demand)) {
            without = demands.channels(demand) - impact.unhit(demand) + released[demand];
        }
        if (channels > without - rerouted[demand] - overLimit[demand]) {
            throw tooMany(demand, without);
        }
        double latency = carry(path, demands.from(demand), demands.to(demand), channels);
        change(demand);
        rerouted[demand] += channels;
        boolean within = admit(demand, path, channels, latency);
        if (!within) {
            refused.add(new Flow(demand, path.toRoute(), channels, true));
        }
        return within;
    }

    /** Holds channels that a demand is credited with to its limit, and says whether their route is within it. */
    boolean admit(int demand, ArcSequence route, long channels) {
        return admit(demand, route, channels, network.links().latencyMs(route).orElse(Double.NaN));
    }

    private boolean admit(int demand, ArcSequence route, long channels, double latency) {
        if (hasLimits && !demands.limit(demand).allows(route)) {
            rerouted[demand] -= channels;
            overLimit[demand] += channels;
            overLimitTotal += channels;
            return false;
        }
        latencyMs[demand] = latencyMs[demand] == 0 ? latency : Math.max(latencyMs[demand], latency);
        return true;
    }

    boolean hasLimits() {
        return hasLimits;
    }

    long overLimit(int demand) {
        return overLimit[demand];
    }

    /** Gives back the room of new routes that are outside their limits, once it is known that they had it. */
    void dropOverLimit() {
        for (int i = 0; i < refused.size(); i++) {
            giveBack(refused.get(i).route(), refused.get(i).channels());
        }
    }

    /** Frees the room of channels on a restoration path that don't count. */
    void giveBack(Route path, long channels) {
        spareUsed -= channels * path.hops();
        for (int hop = 0; hop < path.hops(); hop++) {
            load[graph.fibre(path.arc(hop))] -= channels;
        }
    }

    /** Takes from a demand channels that it was credited with, once the plan is whole. */
    void debit(int demand, long channels) {
        rerouted[demand] -= channels;
    }

    /** For a plan whose routes are admitted again, as far as they can be lit. */
    void forgetLatencies() {
        for (int i = 0; i < changedCount; i++) {
            latencyMs[changed[i]] = 0;
        }
    }

    void release(int demand, long channels) {
        if (impact.kind != Kind.REPACK) {
            throw new FalsePlanException("only an algorithm that repacks may move traffic that was not hit");
        }
        if (demands.isPinned(demand)) {
            throw movesPinned(demand);
        }
        long left = impact.unhit(demand) - released[demand];
        if (channels < 1 || channels > left) {
            throw new FalsePlanException("it releases " + channels + " channels of demand " + demands.id(demand)
                    + ", which has " + left + " on its working route");
        }
        change(demand);
        released[demand] += channels;
        Route route = demands.route(demand);
        for (int hop = 0; hop < route.hops(); hop++) {
            load[graph.fibre(route.arc(hop))] -= channels;
        }
    }

    private FalsePlanException tooMany(int demand, long without) {
        return without == 0 && demands.isPinned(demand) ? movesPinned(demand) : new FalsePlanException(
                "it restores more than the " + without + " channels that demand " + demands.id(demand) + " lost");
    }

    private FalsePlanException movesPinned(int demand) {
        return new FalsePlanException("it moves demand " + demands.id(demand) + ", whose class is "
                + demands.protection(demand));
    }

    private void change(int demand) {
        if (rerouted[demand] == 0 && released[demand] == 0 && overLimit[demand] == 0) {
            latencyMs[demand] = 0;
            changed[changedCount++] = demand;
        }
    }

    /** Gives the latency, which costs next to nothing on the same walk. */
    private double carry(ArcSequence path, int from, int to, long channels) {
        int hops = path.hops();
        if (channels < 1 || hops == 0) {
            throw new FalsePlanException("it has a path of " + hops + " hops for " + channels + " channels");
        }
        spareUsed = Math.addExact(spareUsed, Math.multiplyExact(channels, hops));
        boolean backwards = graph.isDuplex() && graph.tail(path.arc(0)) == to;
        int at = backwards ? to : from;
        double latency = 0;
        for (int hop = 0; hop < hops; hop++) {
            int arc = path.arc(hop);
            if (graph.tail(arc) != at) {
                throw notJoining(from, to);
            }
            at = graph.head(arc);
            load[graph.fibre(arc)] += channels;
            latency += linkLatencyMs[Graph.link(arc)];
        }
        if (at != (backwards ? from : to)) {
            throw notJoining(from, to);
        }
        return latency;
    }

    private FalsePlanException notJoining(int from, int to) {
        return new FalsePlanException("it has a path that does not lead from " + network.nodes().id(from) + " to "
                + network.nodes().id(to));
    }

    /** Capacity is checked last, because a repacking algorithm may fill a link before it makes the room. */
    void checkCapacity() {
        checkCapacity(impact.failure(), load, impact.capacity);
    }

    /** Both are by fibre. */
    static void checkCapacity(Failure failure, long[] load, long[] capacity) {
        for (int fibre = 0; fibre < load.length; fibre++) {
            if (load[fibre] > capacity[fibre] || load[fibre] < 0) {
                Snapshot network = failure.network();
                int arc = network.graph().arcOf(fibre);
                throw new FalsePlanException(failure.isDown(arc)
                        ? "it uses link " + network.fibreName(arc) + ", which is down"
                        : "it puts " + load[fibre] + " channels on link " + network.fibreName(arc) + ", which has "
                                + capacity[fibre]);
            }
        }
    }

    long bypassed(Cut cut) {
        return bypassed[graph.fibre(cut.arc())];
    }

    /** Credits a demand with channels that bypasses bring back. */
    void credit(int demand, long channels) {
        if (channels > 0) {
            change(demand);
            rerouted[demand] += channels;
        }
    }

    int changedCount() {
        return changedCount;
    }

    int changed(int index) {
        return changed[index];
    }

    boolean hasNewRoute(int demand) {
        return rerouted[demand] > 0;
    }

    double latencyMs(int demand) {
        return latencyMs[demand];
    }

    /** The channels of a demand that stay on their working route. */
    long kept(int demand) {
        return impact.unhit(demand) - released[demand];
    }

    /** What the plan adds to the channels that the failure left a demand; negative if it is displaced. */
    long gain(int demand) {
        return rerouted[demand] - released[demand];
    }
}
