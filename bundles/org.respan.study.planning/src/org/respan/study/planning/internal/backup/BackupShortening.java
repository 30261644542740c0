package org.respan.study.planning.internal.backup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.study.planning.internal.column.RouteColumn;

/**
 * Moves each backup of a finished plan to the shortest of its cheapest routes, beside the others. The programme leaves
 * any of the routes that cost the same, however long. A backup that moves gives back the modules that only it needed.
 */
final class BackupShortening {
    /** In a search, the whole length of a backup weighs this share of its price, so that length only breaks ties. */
    private static final double TIE_BREAK = 1e-6;
    /** Prices within this share of each other are the same sum, added up in another order. */
    private static final double ROUNDING = 1e-12;
    private static final double NOTABLE_SAVING = 1e-9;

    private final BackupProblem problem;
    private final Graph graph;
    /** By layer and fibre, the channels that backups take beyond the room. */
    private final long[][] excess;
    /** By link, the modules that those loads need. */
    private final long[] modules;

    BackupShortening(BackupProblem problem) {
        this.problem = problem;
        graph = problem.graph;
        excess = Stream.of(problem.room).map(room -> Arrays.stream(room).map(free -> -Math.max(0, free)).toArray())
                .toArray(long[][]::new);
        modules = new long[graph.linkCount()];
    }

    /**
     * Backups for the same demands at no higher price. None can by itself be made shorter at no cost, unless the search
     * is overdue.
     */
    Map<RouteColumn, Long> shorten(Collection<RouteColumn> plan) {
        List<RouteColumn> backups = new ArrayList<>(plan);
        backups.forEach(this::add);
        for (boolean changed = true; changed;) {
            changed = false;
            for (int i = 0; i < backups.size() && !problem.search.isOverdue(); i++) {
                RouteColumn old = backups.get(i);
                remove(old);
                backups.set(i, new RouteColumn(old.owner(), best(problem.demands.get(old.owner()), old.route())));
                add(backups.get(i));
                changed |= !backups.get(i).equals(old);
            }
        }
        Map<RouteColumn, Long> shorter = new LinkedHashMap<>();
        backups.forEach(backup -> shorter.put(backup, 1L));
        return shorter;
    }

    /** A route that is cheaper than the old one, or as cheap and shorter; otherwise the old one. */
    private Route best(ProtectedDemand demand, Route old) {
        long[] worst = worst(demand);
        double[] prices = problem.weights(demand, fibre -> price(fibre, worst[fibre] + demand.commodity().channels()));
        double paid = sum(prices, old);
        double perLength = TIE_BREAK * (paid > 0 ? paid : 1) / graph.cost(old);
        double[] weights = new double[prices.length];
        for (int fibre = 0; fibre < weights.length; fibre++) {
            weights[fibre] = prices[fibre] > paid ? Double.POSITIVE_INFINITY
                    : prices[fibre] + perLength * graph.cost(link(fibre));
        }
        if (!Double.isFinite(problem.cheapest(demand, weights))) {
            return old;
        }
        Route found = problem.paths.route();
        double price = sum(prices, found);
        return price < paid * (1 - NOTABLE_SAVING)
                || price <= paid * (1 + ROUNDING) && graph.cost(found) < graph.cost(old) ? found : old;
    }

    private double sum(double[] byFibre, Route route) {
        return IntStream.range(0, route.hops()).mapToDouble(hop -> byFibre[graph.fibre(route.arc(hop))]).sum();
    }

    /** By fibre, the highest excess in the layers of a demand. */
    private long[] worst(ProtectedDemand demand) {
        long[] worst = new long[graph.fibreCount()];
        Arrays.fill(worst, -demand.commodity().channels());
        for (int layer : demand.layers()) {
            long[] row = excess[layer];
            for (int fibre = 0; fibre < worst.length; fibre++) {
                worst[fibre] = Math.max(worst[fibre], row[fibre]);
            }
        }
        return worst;
    }

    /** The price of the modules that a fibre must gain for such an excess. */
    private double price(int fibre, long lacking) {
        int link = link(fibre);
        return lacking <= modules[link] * problem.prices.moduleSize(link) ? 0
                : problem.prices.price(link) * (problem.prices.modulesFor(link, lacking) - modules[link]);
    }

    private void add(RouteColumn backup) {
        ProtectedDemand demand = problem.demands.get(backup.owner());
        for (int fibre : problem.loaded(demand, backup.route())) {
            int link = link(fibre);
            long most = shift(demand, fibre, demand.commodity().channels());
            modules[link] = Math.max(modules[link], problem.prices.modulesFor(link, most));
        }
    }

    private void remove(RouteColumn backup) {
        ProtectedDemand demand = problem.demands.get(backup.owner());
        long channels = demand.commodity().channels();
        for (int fibre : problem.loaded(demand, backup.route())) {
            int link = link(fibre);
            long before = shift(demand, fibre, -channels) + channels;
            if (modules[link] > 0 && problem.prices.modulesFor(link, before) == modules[link]) {
                modules[link] = needed(link);
            }
        }
    }

    /** Adds channels to a fibre in each layer of a demand, and gives the highest excess among those. */
    private long shift(ProtectedDemand demand, int fibre, long channels) {
        long most = -Math.abs(channels);
        for (int layer : demand.layers()) {
            excess[layer][fibre] += channels;
            most = Math.max(most, excess[layer][fibre]);
        }
        return most;
    }

    /** The modules that a link needs now, which are no more than it has. */
    private long needed(int link) {
        int forward = graph.fibre(Graph.forward(link));
        int backward = graph.fibre(Graph.backward(link));
        long oneLess = (modules[link] - 1) * problem.prices.moduleSize(link);
        long most = 0;
        for (int layer = 0; layer < excess.length && most <= oneLess; layer++) {
            most = Math.max(most, Math.max(excess[layer][forward], excess[layer][backward]));
        }
        return problem.prices.modulesFor(link, most);
    }

    private int link(int fibre) {
        return Graph.link(graph.arcOf(fibre));
    }
}
