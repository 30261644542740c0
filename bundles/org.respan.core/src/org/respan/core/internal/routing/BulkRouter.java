package org.respan.core.internal.routing;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.core.graph.Route;

/**
 * Finds one route after another in a network that fills up. They are those of {@link PathSearch}, ties included, but
 * memory stays linear in the network. For one thread.
 *
 * <p>Where any two nodes are a few hops apart, searching from both ends is enough. In a mesh that is spread over a map
 * it is not, so once searches have wasted more than {@link Landmarks} cost, they get those. As links fill, the
 * landmarks and the {@link WidestForest} are made anew by the same rule.
 */
public final class BulkRouter {
    /** A search of a random graph comes to about seven times the root of its nodes. What is beyond this is waste. */
    private static final int FAIR_WORK_IN_ROOTS = 10;

    private final Adjacency graph;
    private final FreeCapacity room;
    private final BidirectionalSearch search;
    private final long fewestChannels;
    private final long fairWork;
    /** By link, the more that either direction had free at the last survey. */
    private final long[] surveyed;
    private @Nullable WidestForest forest;
    private @Nullable Landmarks landmarks;
    private long openCount = -1;
    private long waste;

    /**
     * Searches in a room that the caller changes.
     *
     * @param fewestChannels no search asks for fewer
     */
    public BulkRouter(Graph graph, FreeCapacity room, long fewestChannels) {
        this.graph = new Adjacency(graph);
        this.room = room;
        this.fewestChannels = fewestChannels;
        search = new BidirectionalSearch(this.graph, room);
        fairWork = Math.round(FAIR_WORK_IN_ROOTS * Math.sqrt(graph.nodeCount()));
        surveyed = new long[graph.linkCount()];
    }

    /** The shortest route with so many channels free on every arc; empty if there is none. */
    public Route find(int from, int to, long channels) {
        int start = graph.numbers[from];
        int end = graph.numbers[to];
        WidestForest known = forest;
        if (known != null && known.piece(start, channels) != known.piece(end, channels)) {
            return Route.NONE;
        }
        Route route = search.find(start, end, channels, landmarks);
        waste = Math.max(0, waste + search.work() - fairWork);
        if (waste > (long) Landmarks.COUNT * graph.nodeCount()) {
            survey();
        }
        return route;
    }

    /** Must be told of a route whose channels were given back, since the bounds may rest on their being taken. */
    public void released(Route route) {
        for (int hop = 0; hop < route.hops(); hop++) {
            if (room.on(route.arc(hop)) > surveyed[route.link(hop)]) {
                forest = null;
                landmarks = null;
            }
        }
    }

    /** Brings the bounds up to date with the room. */
    public void survey() {
        waste = 0;
        Arrays.setAll(surveyed, link -> Math.max(room.on(Graph.forward(link)), room.on(Graph.backward(link))));
        long[] widths = Arrays.stream(graph.arcs).mapToLong(arc -> surveyed[Graph.link(arc)]).toArray();
        WidestForest pieces = new WidestForest(graph, widths);
        forest = pieces;
        long open = LongStream.of(surveyed).filter(width -> width >= fewestChannels).count();
        if (landmarks == null || open != openCount) {
            landmarks = new Landmarks(graph, widths, fewestChannels, pieces);
            openCount = open;
        }
    }
}
