package org.respan.study.availability.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.graph.RouteLimit;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.FailureData;
import org.respan.core.network.Groups;
import org.respan.core.network.Links;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Routing;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.study.availability.Revert;
import org.respan.testing.Runs;

/**
 * The Markov chain of a small network's open failures and routes, solved by Gauss-Seidel. It shares neither the
 * study's product form nor its way of going on from routes, and it switches and restores by itself, over a
 * list of all routes. Only under rules of wavelengths and reach does it have the algorithm restore. It takes
 * only failures of whole fibres.
 */
final class Chain {
    /** Infinite sources are cut off here. The test networks' loads make the rest less than 1e-7. */
    private static final int MOST_OPEN = 7;

    /** By demand. */
    final double[] unavailability;
    final double[] outagesPerYear;

    private final Snapshot network;
    private final Demands demands;
    private final Revert revert;
    private final boolean onePlusOne;
    private final double switchMs;
    private final double restoreSeconds;
    private final Graph graph;
    private final List<List<Route>> allowed;
    private final List<Law> laws = new ArrayList<>();
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<List<Jump>> jumpsInto = new ArrayList<>();

    private record Law(Failure failure, FailureData data, OptionalInt sources, int crews, Object pool) {
    }

    /** A demand that is down has an empty route. Under rules of wavelengths, the routing has the slots too. */
    private record State(List<Integer> open, List<Route> routes, Optional<Routing> lit) {
    }

    private record Jump(int from, double rate, boolean repair) {
    }

    /** Finds all states and the rate of leaving each, as a study of one piece so that it has a runner. */
    private final class Exploration implements Study<List<Double>> {
        private final List<Double> leaving;

        Exploration(List<Double> leaving) {
            this.leaving = leaving;
        }

        @Override
        public long pieces() {
            return 1;
        }

        @Override
        public long runs() {
            return 1;
        }

        @Override
        public List<Double> work(long piece, Runner runner) {
            number(afresh(Collections.nCopies(laws.size(), 0), Failure.none(network), runner));
            List<Double> rates = new ArrayList<>();
            for (int state = 0; state < states.size(); state++) {
                rates.add(explore(state, runner));
            }
            return rates;
        }

        @Override
        public void merge(List<Double> rates) {
            leaving.addAll(rates);
        }
    }

    /** With shortest-path restoration or, for 1+1, with the backups in the file and room for them all. */
    Chain(Snapshot network, Revert revert, boolean onePlusOne) {
        this(network, revert, onePlusOne, 0, 0);
    }

    /** The same, where each switch and each restoration takes time. */
    Chain(Snapshot network, Revert revert, boolean onePlusOne, double switchMs, double restoreSeconds) {
        this.switchMs = switchMs;
        this.restoreSeconds = restoreSeconds;
        this.network = network;
        this.revert = revert;
        this.onePlusOne = onePlusOne;
        demands = network.demands();
        graph = network.graph();
        allowed = IntStream.range(0, demands.count()).mapToObj(this::allowedRoutes).toList();
        readLaws();
        List<Double> leaving = new ArrayList<>();
        Workers.run(network, Runs.setup("shortest-path"), new Exploration(leaving), 1, Monitor.NONE);
        double[] probabilities = solve(leaving);
        unavailability = new double[demands.count()];
        outagesPerYear = new double[demands.count()];
        for (int state = 0; state < states.size(); state++) {
            count(state, probabilities);
        }
    }

    private void readLaws() {
        Groups groups = network.groups();
        for (int group = 0; group < groups.count(); group++) {
            laws.add(new Law(Failure.ofGroup(network, group), groups.failureData(group), groups.sources(group),
                    groups.crews(group).orElse(Integer.MAX_VALUE), groups.pool(group).orElse("own " + group)));
        }
        IntStream.range(0, network.links().count()).forEach(link -> laws.add(new Law(Failure.ofLink(network, link),
                network.links().failureData(link), OptionalInt.of(1), 1, new Object())));
        IntStream.range(0, network.nodes().count()).forEach(node -> laws.add(new Law(Failure.ofNode(network, node),
                network.nodes().failureData(node), OptionalInt.of(1), 1, new Object())));
        laws.removeIf(law -> law.data.mttfHours().isEmpty());
    }

    private List<Route> working() {
        return IntStream.range(0, demands.count()).mapToObj(demands::route).toList();
    }

    private int number(State state) {
        return numbers.computeIfAbsent(state, any -> {
            states.add(state);
            jumpsInto.add(new ArrayList<>());
            return states.size() - 1;
        });
    }

    /** Gives the rate of leaving. */
    private double explore(int from, Runner runner) {
        State state = states.get(from);
        double leaving = 0;
        for (int group = 0; group < laws.size(); group++) {
            Law law = laws.get(group);
            int open = state.open.get(group);
            int inPool = IntStream.range(0, laws.size()).filter(other -> laws.get(other).pool.equals(law.pool))
                    .map(state.open::get).sum();
            double failing = law.sources.isPresent() ? law.sources.getAsInt() - open : open < MOST_OPEN ? 1 : 0;
            double crews = open == 0 ? 0 : Math.min(inPool, law.crews) * (double) open / inPool;
            leaving += jump(from, group, 1, failing / law.data.mttfHours().orElseThrow(), runner)
                    + jump(from, group, -1, crews / law.data.mttrHours().orElseThrow(), runner);
        }
        return leaving;
    }

    private double jump(int from, int group, int change, double rate, Runner runner) {
        if (rate > 0) {
            List<Integer> open = new ArrayList<>(states.get(from).open);
            open.set(group, open.get(group) + change);
            Failure down = IntStream.range(0, laws.size()).filter(each -> open.get(each) > 0)
                    .mapToObj(each -> laws.get(each).failure).reduce(Failure.none(network), Failure::plus);
            boolean afresh = onePlusOne || revert != Revert.NEVER && down.isEmpty()
                    || revert == Revert.EACH_REPAIR && open.get(group) == 0;
            int to = number(afresh ? afresh(open, down, runner) : goingOn(states.get(from), open, down, runner));
            jumpsInto.get(to).add(new Jump(from, rate, change < 0));
        }
        return rate;
    }

    private State afresh(List<Integer> open, Failure down, Runner runner) {
        return network.optics().isPresent() ? lit(open, runner.start(down).routing())
                : new State(open, restore(working(), down), Optional.empty());
    }

    private State goingOn(State from, List<Integer> open, Failure down, Runner runner) {
        return from.lit.map(routing -> lit(open, runner.proceed(routing, down).routing()))
                .orElseGet(() -> new State(open, restore(from.routes, down), Optional.empty()));
    }

    private State lit(List<Integer> open, Routing routing) {
        List<Route> routes = new ArrayList<>(working());
        IntStream.range(0, routing.flowCount()).mapToObj(routing::flow)
                .forEach(flow -> routes.set(flow.demand(), flow.route()));
        IntStream.range(0, routing.shortCount()).forEach(i -> routes.set(routing.shortDemand(i), Route.NONE));
        return new State(open, routes, Optional.of(routing));
    }

    private List<Route> restore(List<Route> before, Failure down) {
        long[] room = IntStream.range(0, graph.fibreCount()).map(graph::arcOf).mapToLong(down::capacity).toArray();
        UnaryOperator<Route> ifUp = route -> arcs(route).anyMatch(down::isDown) ? Route.NONE : route;
        List<Route> routes = new ArrayList<>(before.stream().map(ifUp).toList());
        for (int demand = 0; demand < routes.size(); demand++) {
            List<Route> own = ownRoutes(demand);
            for (Route held : own) {
                take(room, held, demand);
            }
            Optional<Route> whole = own.stream().map(ifUp).filter(route -> !route.isEmpty()).findFirst();
            if (whole.isPresent()) {
                routes.set(demand, whole.get());
            } else {
                take(room, routes.get(demand), demand);
            }
        }
        for (int rank = 0; rank < routes.size(); rank++) {
            int demand = demands.byPriority(rank);
            if (routes.get(demand).isEmpty() && demands.isRouted(demand)
                    && demands.protection(demand).getLiteral().endsWith("restore")) {
                routes.set(demand, onePlusOne ? ifUp.apply(demands.backup(demand)) : allowed.get(demand).stream()
                        .filter(route -> arcs(route).map(graph::fibre)
                                .allMatch(fibre -> room[fibre] >= demands.channels(demand)))
                        .findFirst().orElse(Route.NONE));
                take(room, routes.get(demand), demand);
            }
        }
        return routes;
    }

    /** The routes that a demand's class holds at all times, the working one first. */
    private List<Route> ownRoutes(int demand) {
        return switch (demands.protection(demand)) {
            case RESTORE -> List.of();
            case NONE -> List.of(demands.route(demand));
            default -> List.of(demands.route(demand), demands.backup(demand));
        };
    }

    private void take(long[] room, Route route, int demand) {
        arcs(route).forEach(arc -> room[graph.fibre(arc)] -= demands.channels(demand));
    }

    private static IntStream arcs(Route route) {
        return IntStream.range(0, route.hops()).map(route::arc);
    }

    /** Every route without a loop that is within a demand's limits, the shortest first. */
    private List<Route> allowedRoutes(int demand) {
        List<Route> all = new ArrayList<>();
        extend(Route.NONE, demands.from(demand), demands.to(demand), all);
        RouteLimit limit = demands.limit(demand);
        Links links = network.links();
        return all.stream().filter(route -> route.hops() <= limit.maxHops().orElse(Integer.MAX_VALUE)
                && isWithin(links.lengthKm(route), limit.maxKm())
                && isWithin(links.latencyMs(route), limit.maxLatencyMs()))
                .sorted(Comparator.comparingDouble(route -> links.lengthKm(route).orElse(route.hops()))).toList();
    }

    private static boolean isWithin(OptionalDouble value, OptionalDouble most) {
        return most.isEmpty() || value.orElseThrow() <= most.getAsDouble() + 1e-9;
    }

    private void extend(Route start, int at, int end, List<Route> found) {
        if (at == end) {
            found.add(start);
            return;
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int next = graph.head(arc);
            if (graph.tail(arc) == at && arcs(start).noneMatch(used -> graph.tail(used) == next)) {
                extend(Route.of(IntStream.concat(arcs(start), IntStream.of(arc)).toArray()), next, end, found);
            }
        }
    }

    private double[] solve(List<Double> leaving) {
        double[] probabilities = new double[states.size()];
        Arrays.fill(probabilities, 1.0 / probabilities.length);
        for (double moved = 1; moved > 1e-11;) {
            moved = 0;
            for (int state = 0; state < probabilities.length; state++) {
                double arriving = 0;
                for (Jump jump : jumpsInto.get(state)) {
                    arriving += probabilities[jump.from] * jump.rate;
                }
                // Moving only part of the way keeps a periodic chain from swinging for ever.
                double step = 0.9 * (arriving / leaving.get(state) - probabilities[state]);
                probabilities[state] += step;
                moved = Math.max(moved, Math.abs(step) / (probabilities[state] + 1e-20));
            }
        }
        double total = Arrays.stream(probabilities).sum();
        return Arrays.stream(probabilities).map(each -> each / total).toArray();
    }

    private void count(int state, double[] probabilities) {
        for (int demand = 0; demand < demands.count(); demand++) {
            Route now = states.get(state).routes.get(demand);
            unavailability[demand] += now.isEmpty() ? probabilities[state] : 0;
            for (Jump jump : jumpsInto.get(state)) {
                Route before = states.get(jump.from).routes.get(demand);
                double rate = probabilities[jump.from] * jump.rate;
                boolean recovers = !now.isEmpty() && (jump.repair
                        ? before.isEmpty() && !now.equals(demands.route(demand)) : !now.equals(before));
                double seconds = !recovers ? 0 : ownRoutes(demand).contains(now) ? switchMs / 1000 : restoreSeconds;
                unavailability[demand] += rate * seconds / 3600;
                outagesPerYear[demand] += !before.isEmpty() && (now.isEmpty() || seconds > 0) ? rate * 8760 : 0;
            }
        }
    }
}
