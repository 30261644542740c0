package org.respan.study.planning.internal.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.solver.Programme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.ConstrainedShortestPath;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.column.ColumnFormulation;
import org.respan.study.planning.internal.column.RouteColumn;

/** Cycles as columns. Each link has one cover row, for the channels to protect on it, and one capacity row. */
final class CycleFormulation implements ColumnFormulation {
    private static final double GAIN = 1e-7;
    private static final int PRICED = 10;

    private final Graph graph;
    private final PathLimits limits;
    private final ModulePrices prices;
    private final Search search;
    private final double[] open;
    private final long[] room;
    private final long[] required;
    private final CyclePricing pricing;
    /** For each cycle that has been seen, the links that straddle it. */
    private final Map<Route, int[]> straddlers = new HashMap<>();
    /** For each link that needs one, the cheapest cycle that protects it. */
    private final Map<Integer, Route> own = new LinkedHashMap<>();

    CycleFormulation(Task task, ModulePrices prices, Search search) {
        this.prices = prices;
        this.search = search;
        graph = task.network().graph();
        limits = PathLimits.of(task);
        required = new long[graph.linkCount()];
        room = new long[graph.linkCount()];
        open = new double[graph.fibreCount()];
        long[] byFibre = new FailureState(task.alwaysDown(), List.of(), 0).room();
        for (int link = 0; link < room.length; link++) {
            room[link] = Math.min(byFibre[graph.fibre(Graph.forward(link))],
                    byFibre[graph.fibre(Graph.backward(link))]);
            set(open, link, room[link] == FailureState.DOWN ? Double.POSITIVE_INFINITY : prices.price(link));
        }
        pricing = new CyclePricing(limits, this::isUsable, search);
    }

    /** Whether a cycle may run over a link. */
    boolean isUsable(int link) {
        return room[link] != FailureState.DOWN;
    }

    /** Whether a cycle keeps to the limits. */
    boolean allows(Route cycle) {
        return limits.allows(cycle.hops(),
                IntStream.range(0, cycle.hops()).mapToDouble(hop -> limits.km()[cycle.link(hop)]).sum());
    }

    /** Whether every cycle can be priced. If not, these columns can be completed and shortened, but not generated. */
    boolean canPrice() {
        return pricing.holdsAll();
    }

    /** The cheapest cycle that protects a link which needs one. */
    Route cheapestFor(int link) {
        return Objects.requireNonNull(own.get(link));
    }

    private void set(double[] weights, int link, double weight) {
        weights[graph.fibre(Graph.forward(link))] = weight;
        weights[graph.fibre(Graph.backward(link))] = weight;
    }

    /** Requires so many channels of a link to be protected. False if no cycle within the limits can do that. */
    boolean protect(int link, long channels) {
        search.checkCancelled();
        Optional<Route> cycle = isUsable(link) ? through(link) : Optional.empty();
        if (cycle.isEmpty() && (isUsable(link) ? Double.isFinite(limits.mostKm()) : limits.isLimited())) {
            // A link that is down, or longer than the way round, can still straddle a cycle.
            cycle = pricing.straddledBy(link);
        }
        cycle.ifPresent(route -> {
            required[link] = channels;
            own.put(link, route);
        });
        return cycle.isPresent();
    }

    private Optional<Route> through(int link) {
        double[] weights = open.clone();
        set(weights, link, Double.POSITIVE_INFINITY);
        int arc = Graph.forward(link);
        ConstrainedShortestPath back = new ConstrainedShortestPath(limits.after(link));
        return Double.isFinite(back.find(graph.head(arc), graph.tail(arc), weights))
                ? Optional.of(CyclePricing.ring(graph, IntStream.concat(IntStream.of(link),
                        IntStream.range(0, back.route().hops()).map(back.route()::link)).toArray()))
                : Optional.empty();
    }

    @Override
    public int coverRowCount() {
        return required.length;
    }

    @Override
    public long least(int coverRow) {
        return required[coverRow];
    }

    @Override
    public double most(int coverRow) {
        return Programme.INFINITY;
    }

    @Override
    public int capacityRowCount() {
        return room.length;
    }

    @Override
    public int link(int capacityRow) {
        return capacityRow;
    }

    @Override
    public long room(int capacityRow) {
        return room[capacityRow];
    }

    @Override
    public void enter(RouteColumn column, Entries entries) {
        Route cycle = column.route();
        for (int hop = 0; hop < cycle.hops(); hop++) {
            entries.coverRow(cycle.link(hop), 1);
            entries.load(cycle.link(hop), 1);
        }
        for (int link : straddlers.computeIfAbsent(cycle, this::straddlersOf)) {
            entries.coverRow(link, 2);
        }
    }

    /** The links that are not on a cycle, and have both ends on it. */
    int[] straddlersOf(Route cycle) {
        BitSet passed = new BitSet();
        Arrays.stream(cycle.nodes(graph)).forEach(passed::set);
        BitSet links = new BitSet();
        passed.stream().forEach(node -> IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port))
                .filter(arc -> passed.get(graph.head(arc))).forEach(arc -> links.set(Graph.link(arc))));
        IntStream.range(0, cycle.hops()).forEach(hop -> links.clear(cycle.link(hop)));
        return links.stream().toArray();
    }

    @Override
    public Priced price(Duals duals) {
        CyclePricing.Found found = pricing.best(values(duals), GAIN, PRICED);
        // Some cheapest plan has no more cycles than there are channels to protect.
        return new Priced(columns(found), Math.max(0, found.highest()) * Arrays.stream(required).sum());
    }

    @Override
    public Listed list(Duals duals, double margin, int most) {
        CyclePricing.Found found = pricing.best(values(duals), -margin, most);
        return new Listed(columns(found), Math.max(0, -found.highestUnlisted()));
    }

    private CycleWeights values(Duals duals) {
        return new CycleWeights(IntStream.range(0, room.length)
                .mapToDouble(link -> duals.coverRow(link) - duals.load(link)).toArray(),
                IntStream.range(0, room.length).mapToDouble(link -> 2 * duals.coverRow(link)).toArray());
    }

    private static List<RouteColumn> columns(CyclePricing.Found found) {
        return found.cycles().stream().map(cycle -> new RouteColumn(RouteColumn.NOBODY, cycle)).toList();
    }

    @Override
    public Map<RouteColumn, Long> complete(Map<RouteColumn, Long> copies) {
        return new GreedyCycleCover(this, prices).complete(copies,
                own.values().stream().map(cycle -> new RouteColumn(RouteColumn.NOBODY, cycle)).toList());
    }

    @Override
    public Map<RouteColumn, Long> shorten(Map<RouteColumn, Long> plan, long[] modules) {
        return new CycleShortening(this, graph, prices.channels(modules)).shorten(plan, search);
    }
}
