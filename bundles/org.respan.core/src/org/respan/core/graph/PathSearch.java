package org.respan.core.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest route that has room for some channels. For one thread; a search allocates nothing.
 *
 * <p>It is A*, steered by the distances in the whole graph, so it looks at little more than the detour: O(m log m)
 * at worst. Of equally short routes it gives the one whose last link comes first in the file, then the link before,
 * and so on. The answer therefore depends only on which arcs have room, and never on earlier searches.
 */
public final class PathSearch {
    /**
     * A search within a limit ends after it has made and compared so many partial routes. It then gives the route with
     * the least length, latency or hops, if one of these is within the limit.
     */
    public static final int MOST_STEPS = 10_000_000;

    private static final int NONE = -1;
    private static final int SIGN = Long.SIZE - 1;
    private static final int FIRST_ROOM = 64;
    private static final long UNSEEN = Long.MAX_VALUE;

    private final Graph graph;
    private final NodeQueue queue = new NodeQueue();
    private final RouteBuilder path = new RouteBuilder();
    private final long[] distances;
    private final int[] arrivedBy;
    /** The nodes that have a distance. All others are at {@link #UNSEEN}. */
    private final int[] seen;
    private int seenCount;
    /** The neighbours of the nodes on one straight run. If it comes to the target, hardly any needs to be queued. */
    private int[] passed = new int[FIRST_ROOM];
    private int passedCount;
    /** The arcs without room that the search has come to. */
    private int[] refused = new int[FIRST_ROOM];
    private int refusedCount;
    private boolean tied;
    private boolean limited;
    private long[] boundsToTarget = new long[0];
    private int target;
    private @Nullable LabelSearch labels;
    private boolean exact = true;

    /** A search by the graph's costs. */
    public PathSearch(Graph graph) {
        this.graph = graph;
        distances = new long[graph.nodeCount()];
        Arrays.fill(distances, UNSEEN);
        arrivedBy = new int[graph.nodeCount()];
        seen = new int[graph.nodeCount() + 1];
    }

    /** Looks for a route with at least {@code channels} free on every arc, and says whether there is one. */
    public boolean find(int from, int to, long channels, FreeCapacity room) {
        long[] bounds = graph.bounds.to(to);
        boundsToTarget = bounds;
        target = to;
        exact = true;
        tied = false;
        limited = false;
        refusedCount = 0;
        path.clear();
        while (seenCount > 0) {
            distances[seen[--seenCount]] = UNSEEN;
        }
        if (bounds[from] == DistanceBounds.UNREACHABLE) {
            return false;
        }
        seen[seenCount++] = from;
        distances[from] = 0;
        queue.clear();
        queue.add(from, bounds[from]);
        // The search goes on through keys equal to the best, so that the tie-break sees every equally short route.
        while (!queue.isEmpty() && queue.leastKey() <= distances[to]) {
            long key = queue.leastKey();
            int node = queue.remove();
            if (key == distances[node] + bounds[node]) {
                // A neighbour with the same key would leave the queue next anyway, so it is expanded at once.
                while (node != to && node != NONE) {
                    node = expand(node, channels, room.free, bounds);
                }
                queuePassed(bounds);
            }
        }
        if (distances[to] == UNSEEN) {
            return false;
        }
        for (int node = to; node != from; node = graph.tail(arrivedBy[node])) {
            path.add(arrivedBy[node]);
        }
        path.reverseOrder();
        return true;
    }

    /** The same for the shortest route within a limit. {@link #hasReached} then speaks of the search without it. */
    public boolean find(int from, int to, long channels, FreeCapacity room, RouteLimit limit) {
        boolean found = find(from, to, channels, room);
        if (!found || limit.allows(path)) {
            return found;
        }
        limited = true;
        path.clear();
        LabelSearch within = labels == null ? new LabelSearch(graph) : labels;
        labels = within;
        found = within.find(from, to, channels, room, limit, path);
        exact = within.isExact();
        return found;
    }

    /** Whether the last answer is proven. It is false only if a search within a limit ended at {@link #MOST_STEPS}. */
    public boolean isExact() {
        return exact;
    }

    /** The route that the last search found, or an empty one if it found none. The next search overwrites it. */
    public ArcSequence path() {
        return path;
    }

    /**
     * Whether the last search came to a node. If it found no route, no arc with room for its channels leads from the
     * nodes that it came to, which may be none, to any other.
     */
    public boolean hasReached(int node) {
        return distances[node] != UNSEEN;
    }

    /** How many nodes the last search came to, as a measure of its work. */
    public int reachedCount() {
        return seenCount;
    }

    /** Whether no other route with room is as short as the last one found. In doubt it is false. */
    public boolean isOnlyShortest() {
        return !tied && !limited;
    }

    /**
     * The arcs without room that were in the way of the last search, which must have had this room and these channels.
     * Its answer, if exact, holds for any room in which they are still full and its route is not.
     */
    public int[] obstacles(long channels, FreeCapacity room) {
        if (limited) {
            return IntStream.range(0, graph.arcCount()).filter(arc -> room.on(arc) < channels).toArray();
        }
        int count = 0;
        for (int i = 0; i < refusedCount; i++) {
            int arc = refused[i];
            int head = graph.heads[arc];
            long distance = distances[graph.tail(arc)] + graph.costs[arc >> 1];
            if (distances[target] == UNSEEN ? distances[head] == UNSEEN
                    : distance <= distances[head] && distance + boundsToTarget[head] <= distances[target]) {
                refused[count++] = arc;
            }
        }
        refusedCount = count;
        return Arrays.copyOf(refused, count);
    }

    /**
     * After a search that found a route: a potential under which no arc with room has a negative reduced cost, and the
     * route's arcs have none at all. It is the distance from the start, as far as the search needed to know it.
     */
    long potential(int node) {
        return Math.min(distances[node], distances[target] - boundsToTarget[node]);
    }

    private void queuePassed(long[] bounds) {
        long best = distances[target];
        for (int i = 0; i < passedCount; i++) {
            long key = distances[passed[i]] + bounds[passed[i]];
            if (key <= best) {
                queue.add(passed[i], key);
            }
        }
        passedCount = 0;
    }

    /** Notes a node's neighbours. One that has the node's own key is returned instead, or else {@link #NONE}. */
    private int expand(int node, long channels, long[] free, long[] bounds) {
        int straight = NONE;
        long here = distances[node];
        long key = here + bounds[node];
        int first = graph.firstOut[node];
        int end = graph.firstOut[node + 1];
        int[] waiting = withRoom(passed, passedCount + end - first);
        int waitingCount = passedCount;
        int reached = seenCount;
        for (int i = first; i < end; i++) {
            int arc = graph.arcsOut[i];
            int next = graph.heads[arc];
            long distance = here + graph.costs[arc >> 1];
            long known = distances[next];
            if (free[arc >> graph.fibreShift] < channels) {
                refused = withRoom(refused, refusedCount);
                refused[refusedCount++] = arc;
            } else if (distance == known) {
                tied |= arc != arrivedBy[next];
                arrivedBy[next] = Math.min(arc, arrivedBy[next]);
            } else {
                // Masks of all ones or none stand for branches that would be mispredicted half the time.
                long nearer = distance - known >> SIGN;
                int onwards = (int) (nearer & distance + bounds[next] - key - 1 >> SIGN) & straight >> SIGN;
                distances[next] = known + (distance - known & nearer);
                arrivedBy[next] ^= (arrivedBy[next] ^ arc) & (int) nearer;
                seen[reached] = next;
                reached += (int) (known + 1 >>> SIGN);
                straight ^= (straight ^ next) & onwards;
                waiting[waitingCount] = next;
                waitingCount -= (int) nearer & ~onwards;
            }
        }
        passed = waiting;
        passedCount = waitingCount;
        seenCount = reached;
        return straight;
    }

    private static int[] withRoom(int[] array, int used) {
        return used < array.length ? array : Arrays.copyOf(array, 2 * used);
    }
}
