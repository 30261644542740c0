package org.respan.core.network;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.DiversityRule;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PairSearch;
import org.respan.core.graph.PathSearch;
import org.respan.core.graph.Route;
import org.respan.core.graph.RouteLimit;
import org.respan.core.graph.RoutePair;
import org.respan.core.internal.optical.OpticalRules;
import org.respan.core.internal.optical.WorkingLighting;
import org.respan.core.internal.routing.BulkRouter;
import org.respan.core.network.Demands.Demand;
import org.respan.core.optical.OpticalLayer;
import org.respan.model.Component;
import org.respan.model.Diversity;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.State;
import org.respan.model.TrafficType;

/**
 * Gives a working route to each demand that has none, and a backup to each 1+1 demand, in order of priority. All avoid
 * what the file has down, and only backups take protection-only links.
 */
final class WorkingRoutes {
    /** Beyond this, a table of distances for each node takes too much memory. */
    private static final int MOST_NODES_FOR_TABLES = 4096;
    /** About how many nodes a search comes to without such tables, in a network of that size. */
    private static final int NODES_A_SEARCH = 400;

    private final Snapshot snapshot;
    private final List<Demand> demands;
    private final FreeCapacity room;
    /** The same as the room, but that protection-only links are closed. */
    private final FreeCapacity workingRoom;
    private final PathSearch search;
    private final @Nullable BulkRouter bulk;
    private final PairSearch pairs;
    private final Map<Diversity, DiversityRule> rules = new EnumMap<>(Diversity.class);
    private final Route[] routes;
    private final Route[] backups;
    /** The demands of an overbooked network that have lost a given route. */
    private final BitSet dropped = new BitSet();
    private final BitSet unproven = new BitSet();

    /**
     * Starts with the routes that the file gives.
     *
     * @param snapshot needs its graph, systems and group failures by now
     * @param outright whether to take the shortest route whatever its capacity
     */
    WorkingRoutes(Network network, Snapshot snapshot, List<Demand> demands, boolean outright) {
        this.snapshot = snapshot;
        this.demands = demands;
        Graph graph = snapshot.graph();
        room = new FreeCapacity(graph);
        workingRoom = new FreeCapacity(graph);
        for (int link = 0; link < graph.linkCount(); link++) {
            Link model = network.getLinks().get(link);
            long channels = outright ? Long.MAX_VALUE : bearersUp(model, snapshot.systems());
            open(room, link, isUp(model), channels);
            open(workingRoom, link, isUp(model) && !model.isProtectionOnly(), channels);
        }
        search = new PathSearch(graph);
        pairs = new PairSearch(graph);
        routes = demands.stream().map(Demand::route).toArray(Route[]::new);
        backups = demands.stream().map(demand -> demand.terms().backup()).toArray(Route[]::new);
        if (network.isOverbooked() && !outright) {
            dropWhatDoesNotFit();
        }
        takeGivenRoutes();
        LongSummaryStatistics open = demands.stream().filter(demand -> demand.route().isEmpty())
                .mapToLong(Demand::channels).summaryStatistics();
        bulk = tablesPay(graph.nodeCount(), open.getCount()) ? null : new BulkRouter(graph, workingRoom, open.getMin());
    }

    /** {@link PathSearch} measures the whole graph for each target, which pays where many demands share one. */
    private static boolean tablesPay(long nodes, long searches) {
        return searches == 0
                || nodes <= MOST_NODES_FOR_TABLES && Math.min(nodes, searches) * nodes <= NODES_A_SEARCH * searches;
    }

    /** Keeps the given routes that still have room, in order of priority. A demand is not moved off its own. */
    private void dropWhatDoesNotFit() {
        FreeCapacity left = new FreeCapacity(snapshot.graph());
        IntStream.range(0, snapshot.graph().arcCount()).forEach(arc -> left.set(arc, snapshot.capacity(arc)));
        for (int index : Demands.byPriority(demands)) {
            Demand demand = demands.get(index);
            if (left.along(routes[index]) < demand.channels()) {
                routes[index] = Route.NONE;
                dropped.set(index);
                continue;
            }
            left.take(routes[index], demand.channels());
            if (Demands.isOnePlusOne(demand.terms().protection()) && left.along(backups[index]) < demand.channels()) {
                backups[index] = Route.NONE;
                dropped.set(index, !routes[index].isEmpty());
            } else if (Demands.isOnePlusOne(demand.terms().protection())) {
                left.take(backups[index], demand.channels());
            }
        }
    }

    private void takeGivenRoutes() {
        for (int index = 0; index < routes.length; index++) {
            Demand demand = demands.get(index);
            take(routes[index], demand.channels());
            if (Demands.isOnePlusOne(demand.terms().protection()) && !dropped.get(index)) {
                take(backups[index], demand.channels());
            }
        }
    }

    /** Routes by count. */
    Demands routeAll() {
        for (int index : Demands.byPriority(demands)) {
            route(index, demands.get(index));
        }
        return demands();
    }

    /** The demands with their routes, which are empty for one that fits nowhere. */
    Demands demands() {
        return new Demands(demands, routes, backups, unproven);
    }

    private void route(int index, Demand demand) {
        if (dropped.get(index)) {
            return;
        }
        if (Demands.isOnePlusOne(demand.terms().protection())) {
            completePair(index, demand);
        } else if (demand.route().isEmpty()) {
            routes[index] = take(shortest(demand), demand.channels());
        }
    }

    /** Routes within the rules of wavelengths and reach. A route that the file gives is lit or lost, never changed. */
    OpticalLayer routeAndLight(List<TrafficType> types, OpticalRules optical) {
        WorkingLighting lighting = new WorkingLighting(optical, types, routes);
        for (int index : Demands.byPriority(demands)) {
            Demand demand = demands.get(index);
            route(index, demand);
            if (!routes[index].isEmpty() && demand.channels() > 0) {
                light(index, demand, lighting);
            }
        }
        return lighting.finish();
    }

    private void light(int index, Demand demand, WorkingLighting lighting) {
        long channels = demand.channels();
        boolean paired = Demands.isOnePlusOne(demand.terms().protection());
        Route byCount = routes[index];
        boolean foundBackup = paired && demand.terms().backup().isEmpty() && !dropped.get(index);
        // A pair that was found together is worth its regenerators, since another working route may have no backup.
        boolean lit = (!demand.route().isEmpty() || paired || lighting.isTransparent(byCount, channels))
                && lighting.lightWorking(index, byCount, channels);
        if (!lit) {
            giveUp(index, byCount, !demand.route().isEmpty(), lighting);
            if (foundBackup) {
                release(backups[index], channels);
                backups[index] = Route.NONE;
            }
            routes[index] = demand.route().isEmpty() ? take(lightAnother(index, demand, lighting), channels)
                    : Route.NONE;
        }
        if (paired && routes[index].isEmpty()) {
            giveUp(index, backups[index], !foundBackup, lighting);
        } else if (paired && (backups[index].isEmpty() || !lighting.lightBackup(index, backups[index], channels))) {
            giveUp(index, backups[index], !foundBackup, lighting);
            backups[index] = foundBackup ? take(lightAnotherBackup(index, demand, lighting), channels) : Route.NONE;
        }
    }

    /** A route that was found gives its room back. One that the file gives keeps it. */
    private void giveUp(int index, Route route, boolean given, WorkingLighting lighting) {
        if (!given) {
            release(route, demands.get(index).channels());
        } else if (!route.isEmpty()) {
            lighting.leaveDark(index, route);
        }
    }

    private Route lightAnother(int index, Demand demand, WorkingLighting lighting) {
        Route route = findApart(demand, Demands.isOnePlusOne(demand.terms().protection()) ? backups[index]
                : Route.NONE, lighting.withGivenSlots(index, workingRoom), lighting);
        // Trying the route by count, if there is no other, records why that can't be lit.
        Route tried = route.isEmpty() ? routes[index] : route;
        return lighting.lightWorking(index, tried, demand.channels()) ? tried : Route.NONE;
    }

    private Route lightAnotherBackup(int index, Demand demand, WorkingLighting lighting) {
        Route route = findApart(demand, routes[index], room, lighting);
        if (route.isEmpty()) {
            route = pairs.findBackup(routes[index], demand.channels(), room, demand.terms().limit(),
                    rules.computeIfAbsent(demand.terms().diversity(), snapshot::diversityRule)).backup();
        }
        return !route.isEmpty() && lighting.lightBackup(index, route, demand.channels()) ? route : Route.NONE;
    }

    /** The best route that can be lit and keeps to the diversity from another, or else shares no link with it. */
    private Route findApart(Demand demand, Route other, FreeCapacity within, WorkingLighting lighting) {
        if (other.isEmpty()) {
            return lighting.find(demand.from(), demand.to(), demand.channels(), within, demand.terms().limit());
        }
        return Stream.of(demand.terms().diversity(), Diversity.LINK).distinct()
                .map(diversity -> findApart(demand, Route.NONE,
                        rules.computeIfAbsent(diversity, snapshot::diversityRule).apartFrom(other, within), lighting))
                .filter(route -> !route.isEmpty()).findFirst().orElse(Route.NONE);
    }

    private Route shortest(Demand demand) {
        BulkRouter router = bulk;
        if (router != null) {
            Route route = router.find(demand.from(), demand.to(), demand.channels());
            if (route.isEmpty() || demand.terms().limit().allows(route)) {
                return route;
            }
        }
        return search.find(demand.from(), demand.to(), demand.channels(), workingRoom, demand.terms().limit())
                ? search.path().toRoute() : Route.NONE;
    }

    private void completePair(int index, Demand demand) {
        long channels = demand.channels();
        RouteLimit limit = demand.terms().limit();
        DiversityRule rule = rules.computeIfAbsent(demand.terms().diversity(), snapshot::diversityRule);
        RoutePair pair;
        if (routes[index].isEmpty() && backups[index].isEmpty()) {
            pair = pairs.find(demand.from(), demand.to(), channels, room, workingRoom, limit, rule);
            routes[index] = take(pair.working(), channels);
            backups[index] = take(pair.backup(), channels);
        } else if (backups[index].isEmpty()) {
            pair = pairs.findBackup(routes[index], channels, room, limit, rule);
            backups[index] = take(pair.backup(), channels);
        } else if (routes[index].isEmpty()) {
            pair = pairs.findBackup(backups[index], channels, workingRoom, limit, rule);
            // If the backup is the only route, working on it too is better than not being carried.
            routes[index] = take(pair.backup().isEmpty() ? shortest(demand) : pair.backup(), channels);
            if (routes[index].isEmpty()) {
                release(backups[index], channels);
            }
        } else {
            return;
        }
        unproven.set(index, !pair.isProven());
    }

    private Route take(Route route, long channels) {
        room.take(route, channels);
        workingRoom.take(route, channels);
        return route;
    }

    private void release(Route route, long channels) {
        take(route, -channels);
        BulkRouter router = bulk;
        if (router != null) {
            router.released(route);
        }
    }

    private static void open(FreeCapacity room, int link, boolean usable, long channels) {
        room.set(Graph.forward(link), channels);
        room.set(Graph.backward(link), channels);
        if (!usable) {
            room.excludeLink(link);
        }
    }

    private static boolean isUp(Link link) {
        return !isDown(link) && !isDown(link.getFrom()) && !isDown(link.getTo())
                && (link.getSystems().isEmpty() || !link.getSystems().stream().allMatch(WorkingRoutes::isDown));
    }

    private static long bearersUp(Link link, Systems systems) {
        return link.getSystems().stream().filter(system -> !isDown(system))
                .mapToLong(system -> systems.usual(systems.indexOf(system))).sum();
    }

    static boolean isDown(Component component) {
        return component.getState() == State.DOWN;
    }
}
