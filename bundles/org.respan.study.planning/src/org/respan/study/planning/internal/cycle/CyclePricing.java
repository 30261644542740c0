package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.graph.RouteBuilder;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Finds the cycles that are worth the most at given prices, in a diagram of all the cycles of the network. If that
 * would be too large, the diagram may still hold all those within the limits.
 */
final class CyclePricing {
    private static final int MOST_STATES = 3_000_000;
    private static final int MOST_STATES_IN_REGION = 40_000;
    private static final int LARGEST_REGION = 40;
    /** A step of the search for an order of the nodes takes about as long as so many states. */
    private static final int STATES_TO_AN_ORDER = 150;

    private final PathLimits limits;
    private final Graph graph;
    private final IntPredicate usable;
    private final Search search;
    private Optional<CycleDiagram> whole = Optional.empty();
    /** The limits that the diagram's cycles may still break. */
    private PathLimits unchecked;
    private boolean built;

    /**
     * The best cycles.
     *
     * @param highest no cycle at all is worth more
     * @param highestUnlisted no cycle but these is worth more
     */
    record Found(List<Route> cycles, double highest, double highestUnlisted) {
    }

    /** For cycles within the limits, over the links that can be used. */
    CyclePricing(PathLimits limits, IntPredicate usable, Search search) {
        this.limits = limits;
        this.usable = usable;
        this.search = search;
        graph = limits.graph();
        unchecked = limits;
    }

    /** The cycle over these links, from the first of them in the file, so that equal cycles are equal routes. */
    static Route ring(Graph graph, int[] links) {
        BitSet left = new BitSet();
        Arrays.stream(links).forEach(left::set);
        RouteBuilder ring = new RouteBuilder();
        for (int arc = Graph.forward(left.nextSetBit(0)); arc >= 0;) {
            ring.add(arc);
            left.clear(Graph.link(arc));
            int node = graph.head(arc);
            arc = IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port))
                    .filter(next -> left.get(Graph.link(next))).findFirst().orElse(-1);
        }
        return ring.toRoute();
    }

    /** Whether one diagram holds every cycle within the limits. The first call builds it, if there is the time. */
    boolean holdsAll() {
        if (!built) {
            built = true;
            whole = diagram(IntStream.range(0, graph.nodeCount()).toArray(), MOST_STATES, search::mustStop);
            if (whole.isEmpty() && limits.isLimited()) {
                whole = new CycleEnumeration(limits, usable, MOST_STATES, search::mustStop).build();
                unchecked = new PathLimits(graph, limits.links(), Integer.MAX_VALUE, Double.POSITIVE_INFINITY,
                        limits.km());
            }
        }
        return whole.isPresent();
    }

    /** Up to so many cycles that are worth more than a floor. Only if the diagram {@link #holdsAll}. */
    Found best(CycleWeights weights, double floor, int most) {
        return new BestCycleSearch(whole.orElseThrow(), unchecked, weights).best(floor, most);
    }

    /** A cycle that a link straddles. Without a diagram of all, it is sought among the nodes near the link. */
    Optional<Route> straddledBy(int link) {
        CycleWeights weights = new CycleWeights(new double[graph.linkCount()], new double[graph.linkCount()]);
        weights.straddling()[link] = 1;
        return (holdsAll() ? Optional.of(best(weights, 0.5, 1))
                : region(link).map(near -> new BestCycleSearch(near, limits, weights).best(0.5, 1)))
                .flatMap(found -> found.cycles().stream().findFirst());
    }

    /** The largest region around a link that fits a small diagram. */
    private Optional<CycleDiagram> region(int link) {
        search.checkCancelled();
        int[] near = nearest(graph.tail(Graph.forward(link)), LARGEST_REGION);
        return IntStream.iterate(near.length, size -> size > 1, size -> size - 1 - size / 6)
                .mapToObj(size -> diagram(Arrays.copyOf(near, size), MOST_STATES_IN_REGION, () -> false))
                .flatMap(Optional::stream).findFirst();
    }

    private Optional<CycleDiagram> diagram(int[] nodes, int mostStates, BooleanSupplier stop) {
        return FrontierOrdering.of(graph, nodes, CycleDiagramBuilder.WIDEST, mostStates / STATES_TO_AN_ORDER, stop)
                .flatMap(order -> new CycleDiagramBuilder(graph, order, usable).build(mostStates, stop));
    }

    private int[] nearest(int centre, int most) {
        List<Integer> nodes = new ArrayList<>(List.of(centre));
        Set<Integer> seen = new HashSet<>(nodes);
        for (int next = 0; next < nodes.size() && nodes.size() < most; next++) {
            int degree = graph.degree(nodes.get(next));
            for (int port = 0; port < degree; port++) {
                int head = graph.head(graph.arcOut(nodes.get(next), port));
                if (seen.add(head)) {
                    nodes.add(head);
                }
            }
        }
        return nodes.stream().limit(most).mapToInt(Integer::intValue).toArray();
    }
}
