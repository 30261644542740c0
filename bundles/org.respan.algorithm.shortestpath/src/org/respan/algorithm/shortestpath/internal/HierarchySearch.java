package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import java.util.Optional;
import org.respan.core.graph.ArcSequence;
import org.respan.core.graph.Graph;
import org.respan.core.graph.RouteBuilder;

/**
 * Finds the shortest route over the open links by climbing a {@link Hierarchy} from both ends, with no queue. It breaks
 * no ties, and says so where there is one.
 */
public final class HierarchySearch {
    /** How a search ended. */
    public enum Found { ROUTE, NO_ROUTE, TIE }

    private final Hierarchy hierarchy;
    private final Shortcuts shortcuts;
    private final Climb fromStart;
    private final Climb fromEnd;
    private final RouteBuilder path = new RouteBuilder();

    /** The distances from one node upwards to its ancestors. */
    private final class Climb {
        /** By depth. */
        final long[] distances;
        final int[] ancestors;
        /** The node that the distances are known for. Demands in a row often start at the same. */
        int bottom = Hierarchy.NONE;

        Climb(int height) {
            distances = new long[2 * Integer.highestOneBit(height)];
            ancestors = new int[height];
        }

        void start(int node) {
            if (node == bottom) {
                return;
            }
            bottom = node;
            int depth = hierarchy.depth[node];
            Arrays.fill(distances, 0, depth, Shortcuts.NO_WAY);
            distances[depth] = 0;
            for (int first = node; depth >= 0; first = hierarchy.parent[hierarchy.endOfRun[first]]) {
                int last = hierarchy.endOfRun[first];
                for (int at = first; at <= last; at++) {
                    ancestors[depth--] = at;
                }
                follow(hierarchy.firstUp[first], hierarchy.firstUp[last + 1]);
            }
        }

        private void follow(int firstShortcut, int end) {
            long[] known = distances;
            long[] costs = shortcuts.costs;
            int[] depths = hierarchy.depths;
            // The mask spares the checks of the indices, and the shift a branch that would often be mispredicted.
            int mask = known.length - 1;
            for (int i = firstShortcut; i < end; i++) {
                int upper = depths[i] >> Hierarchy.DEPTH_BITS & mask;
                long gain = known[depths[i] & mask] + costs[i] - known[upper];
                known[upper] += gain & gain >> Long.SIZE - 1;
            }
        }

        /** Adds the way between the bottom and its ancestor at a depth, and says whether it is the only shortest. */
        boolean unpack(int depth, boolean upwards) {
            int last = hierarchy.depth[bottom];
            if (depth == last) {
                return true;
            }
            int below = Hierarchy.NONE;
            int taken = Hierarchy.NONE;
            for (int each = depth + 1; each <= last; each++) {
                int shortcut = hierarchy.toDepth[ancestors[each]][depth];
                if (distances[each] + shortcuts.costs[shortcut] == distances[depth]) {
                    if (taken != Hierarchy.NONE) {
                        return false;
                    }
                    below = each;
                    taken = shortcut;
                }
            }
            return upwards ? unpack(below, true) && shortcuts.unpack(taken, true, path)
                    : shortcuts.unpack(taken, false, path) && unpack(below, false);
        }
    }

    private HierarchySearch(Graph graph, Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        shortcuts = new Shortcuts(graph, hierarchy);
        int height = Arrays.stream(hierarchy.depth).max().orElse(0) + 1;
        fromStart = new Climb(height);
        fromEnd = new Climb(height);
    }

    /** Empty for a graph that would need too many shortcuts. */
    public static Optional<HierarchySearch> of(Graph graph) {
        return Hierarchy.of(graph).map(hierarchy -> new HierarchySearch(graph, hierarchy));
    }

    /** The shortcuts that a search follows from one end, on average. */
    double shortcutsPerClimb() {
        return hierarchy.shortcutsPerClimb;
    }

    /** Opens every link. */
    public void reset() {
        shortcuts.reset();
        forgetClimbs();
    }

    /** Closes a link that some route has taken. */
    public void close(int link) {
        shortcuts.close(link);
        forgetClimbs();
    }

    private void forgetClimbs() {
        fromStart.bottom = Hierarchy.NONE;
        fromEnd.bottom = Hierarchy.NONE;
    }

    /** Looks for the shortest route between two nodes of the graph. */
    public Found find(int from, int to) {
        fromStart.start(hierarchy.rank[from]);
        fromEnd.start(hierarchy.rank[to]);
        int last = Math.min(hierarchy.depth[fromStart.bottom], hierarchy.depth[fromEnd.bottom]);
        long least = Shortcuts.NO_WAY;
        int top = Hierarchy.NONE;
        boolean tie = false;
        for (int depth = 0; depth <= last && fromStart.ancestors[depth] == fromEnd.ancestors[depth]; depth++) {
            long cost = fromStart.distances[depth] + fromEnd.distances[depth];
            if (cost <= least) {
                tie = cost == least;
                least = cost;
                top = depth;
            }
        }
        path.clear();
        if (least == Shortcuts.NO_WAY) {
            return Found.NO_ROUTE;
        }
        return !tie && fromStart.unpack(top, true) && fromEnd.unpack(top, false) ? Found.ROUTE : Found.TIE;
    }

    /** The route that the last search found, or an empty one if there is none. The next search overwrites it. */
    public ArcSequence path() {
        return path;
    }
}
