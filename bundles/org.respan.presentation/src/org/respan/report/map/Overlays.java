package org.respan.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Blockage;
import org.respan.core.result.Bottleneck;
import org.respan.core.result.Restoration;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.DemandFates;
import org.respan.presentation.internal.Phrases;
import org.respan.report.drawing.Colour;
import org.respan.report.map.Mark.Style;
import org.respan.report.table.Formats;

/** The overlays of failures, restorations, demands and cycles. */
public final class Overlays {
    static final Meaning AREA_DOWN = new Meaning("failed area", Colour.VERMILION);
    /** More ties than these would hide the map. */
    private static final int MOST_TIES = 8;
    private static final Meaning PARTLY_DOWN = new Meaning("partly cut", Colour.VERMILION);
    private static final Meaning NODE_DOWN = new Meaning("node down", Colour.VERMILION);
    private static final Meaning TOO_NARROW = new Meaning("no room in one piece", Meaning.BOTTLENECK.colour());
    private static final Meaning RESTORED = new Meaning("restored route", Colour.GREEN);
    private static final Meaning BACKUP = new Meaning("1+1 backup", Colour.AMBER);
    private static final Meaning SWITCHED = new Meaning("switched to backup", Colour.BLUE);

    private Overlays() {
    }

    /** What is down. */
    public static Overlay of(Failure failure) {
        Graph graph = failure.network().graph();
        Overlay.Builder overlay = Overlay.builder();
        failure.areas().stream().distinct().forEach(area -> overlay.area(AREA_DOWN, area, 0.1, "Failed area " + area));
        IntStream touched = IntStream.range(0, failure.touchedCount()).map(failure::touchedArc);
        touched.map(Graph::link).distinct().forEach(link -> {
            int arc = Graph.forward(link);
            boolean whole = failure.isDown(arc) && failure.isDown(Graph.reverse(arc));
            // The links of a failed node get no sign of their own, since the node has one.
            boolean signed = !failure.isNodeDown(graph.tail(arc)) && !failure.isNodeDown(graph.head(arc));
            overlay.add(whole ? Style.CUT : Style.PARTIAL_CUT, whole ? Meaning.DOWN : PARTLY_DOWN, link, 0,
                    signed ? 1 : 0, whole ? "Down" : "Partly down");
        });
        IntStream.range(0, graph.nodeCount()).filter(failure::isNodeDown)
                .forEach(node -> overlay.add(Style.NODE_DOWN, NODE_DOWN, node, 0, 0, "Down"));
        return overlay.build();
    }

    /** What is down, the restoration paths, the backups in use, what stays down and the bottleneck. */
    public static Overlay of(Restoration restoration) {
        Overlay.Builder overlay = Overlay.builder();
        Map<Integer, Long> channels = new TreeMap<>();
        restoration.paths().forEach(path -> addAlong(channels, path.route(), path.channels()));
        Snapshot network = restoration.failure().network();
        Map<Integer, Long> switched = new TreeMap<>();
        IntStream.range(0, network.demands().count()).filter(demand -> restoration.switched(demand) > 0)
                .forEach(demand -> addAlong(switched, network.demands().backup(demand), restoration.switched(demand)));
        // Where both are on one link, the band of the switched channels lies beneath and is as wide as both.
        Map<Integer, Long> both = new TreeMap<>(channels);
        switched.forEach((link, more) -> both.merge(link, more, Long::sum));
        long most = both.values().stream().max(Long::compare).orElse(1L);
        switched.forEach((link, some) -> overlay.band(SWITCHED, link, (double) both.getOrDefault(link, some) / most,
                "1+1 backups carry " + Phrases.count(some, "channel")));
        bands(overlay, channels, most);
        warnings(overlay, network, restoration.bottleneck());
        ties(overlay, network, gaps(restoration));
        return of(restoration.failure()).plus(overlay.build());
    }

    static void addAlong(Map<Integer, Long> channelsByLink, Route route, long channels) {
        IntStream.range(0, route.hops()).forEach(hop -> channelsByLink.merge(route.link(hop), channels, Long::sum));
    }

    static void bands(Overlay.Builder overlay, Map<Integer, Long> channelsByLink, long most) {
        channelsByLink.forEach((link, channels) -> overlay.band(Meaning.RESTORATION, link, (double) channels / most,
                "Restoration takes " + Phrases.count(channels, "channel")));
    }

    /** A sign on a link that still has free channels looks like a mistake, unless it says why they don't help. */
    private static void warnings(Overlay.Builder overlay, Snapshot network, Bottleneck bottleneck) {
        Map<Integer, List<Blockage>> byLink = new HashMap<>();
        bottleneck.blockages().forEach(each -> each.links()
                .forEach(link -> byLink.computeIfAbsent(link, any -> new ArrayList<>()).add(each)));
        Meaning meaning = Phrases.tooWide(bottleneck.blockages()).isPresent() ? TOO_NARROW : Meaning.BOTTLENECK;
        bottleneck.links().forEach(link -> overlay.warning(meaning, link, "Bottleneck: "
                + Phrases.tooWide(byLink.getOrDefault(link, List.of())).map(each -> Phrases.tooWide(network, each))
                        .map(Notice::toString).orElse("it lacks room")));
    }

    /** Channels that stay down between two nodes. */
    private record Gap(int from, int to, long channels) {
    }

    /** The blockages, and what stays down by its class or, after a bypass, by its limit, which they leave out. */
    private static List<Gap> gaps(Restoration restoration) {
        List<Gap> gaps = new ArrayList<>();
        restoration.bottleneck().blockages().forEach(each -> gaps.add(new Gap(each.from(), each.to(),
                each.channels())));
        Demands demands = restoration.failure().network().demands();
        DemandFates fates = new DemandFates(restoration);
        IntToLongFunction others = demand -> fates.unprotected(demand) + fates.withoutBothRoutes(demand)
                + (restoration.kind() == Kind.SPAN ? restoration.overLimit(demand) : 0);
        fates.having(others).forEach(demand -> gaps.add(new Gap(demands.from(demand), demands.to(demand),
                others.applyAsLong(demand))));
        return gaps;
    }

    private static void ties(Overlay.Builder overlay, Snapshot network, List<Gap> gaps) {
        Map<List<Integer>, Long> byEnds = new LinkedHashMap<>();
        Map<Integer, Long> byNode = new TreeMap<>();
        for (Gap each : gaps) {
            byEnds.merge(List.of(Math.min(each.from(), each.to()), Math.max(each.from(), each.to())), each.channels(),
                    Long::sum);
            byNode.merge(each.from(), each.channels(), Long::sum);
            byNode.merge(each.to(), each.channels(), Long::sum);
        }
        List<List<Integer>> largest = byEnds.keySet().stream()
                .sorted(Comparator.comparingLong(ends -> -byEnds.getOrDefault(ends, 0L))).limit(MOST_TIES).toList();
        Meaning down = byEnds.size() <= MOST_TIES ? Meaning.STAYS_DOWN : new Meaning(Meaning.STAYS_DOWN.name()
                + " (top " + MOST_TIES + ")", Meaning.STAYS_DOWN.colour());
        byNode.keySet().retainAll(largest.stream().flatMap(List::stream).toList());
        byNode.forEach((node, lost) -> overlay.ring(down, node,
                Phrases.count(lost, "channel") + " to or from here " + Phrases.verb(lost, "stays", "stay") + " down"));
        largest.forEach(ends -> overlay.tie(down, ends.get(0), ends.get(1), Formats.count(byEnds.getOrDefault(ends, 0L))
                + " between " + network.nodes().id(ends.get(0)) + " and " + network.nodes().id(ends.get(1))));
    }

    /** A demand's ends, its working route and the backup of its 1+1 protection. */
    public static Overlay demand(Snapshot network, int demand) {
        Demands demands = network.demands();
        Meaning end = new Meaning("ends of " + demands.id(demand), Meaning.WORKING.colour());
        Overlay.Builder overlay = Overlay.builder().ring(end, demands.from(demand), "")
                .ring(end, demands.to(demand), "");
        Route route = demands.route(demand);
        IntStream.range(0, route.hops()).forEach(hop -> overlay.band(Meaning.WORKING, route.link(hop), 0.6,
                "Working route of " + demands.id(demand)));
        Route backup = demands.isOnePlusOne(demand) ? demands.backup(demand) : Route.NONE;
        IntStream.range(0, backup.hops()).forEach(hop -> overlay.band(BACKUP, backup.link(hop), 0.3,
                "Backup of " + demands.id(demand)));
        return overlay.build();
    }

    /** What is down, and a demand's working route with those that it is restored on, or what is in its way. */
    public static Overlay demand(Restoration restoration, int demand) {
        Snapshot network = restoration.failure().network();
        Overlay.Builder overlay = Overlay.builder();
        restoration.flows().stream().filter(flow -> flow.demand() == demand && flow.moved()).forEach(flow -> {
            boolean switched = restoration.switched(demand) > 0
                    && flow.route().equals(network.demands().backup(demand));
            overlay.track(switched ? SWITCHED : RESTORED, flow.route(),
                    (switched ? "Backup: " : "Restored route: ") + Phrases.count(flow.channels(), "channel"));
        });
        int from = network.demands().from(demand);
        int to = network.demands().to(demand);
        long lost = network.demands().channels(demand) - restoration.carried(demand);
        if (lost > 0) {
            overlay.tie(Meaning.STAYS_DOWN, from, to, Phrases.count(lost, "channel") + " not carried");
            warnings(overlay, network, new Bottleneck(restoration.bottleneck().blockages().stream()
                    .filter(each -> each.demand().orElse(demand) == demand).toList()));
        }
        return of(restoration.failure()).plus(demand(network, demand)).plus(overlay.build());
    }

    /** Cycles or routes by their names, each in a colour of its own. More than seven are hard to tell apart. */
    public static Overlay routes(Map<String, Route> byName) {
        Overlay.Builder overlay = Overlay.builder();
        int index = 0;
        for (Map.Entry<String, Route> each : byName.entrySet()) {
            overlay.track(new Meaning(each.getKey(), Colour.series(++index)), each.getValue(), each.getKey());
        }
        return overlay.build();
    }
}
