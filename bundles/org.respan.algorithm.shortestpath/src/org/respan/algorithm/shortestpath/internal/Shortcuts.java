package org.respan.algorithm.shortestpath.internal;

import java.util.Arrays;
import org.respan.core.graph.Graph;
import org.respan.core.graph.RouteBuilder;

/**
 * What each shortcut of a {@link Hierarchy} stands for while some links are closed: the shortest way between its ends
 * through nodes below them. Closing a link mends only the shortcuts that ran over it.
 */
final class Shortcuts {
    /** The cost of a shortcut without a way. Four of them still fit in a long. */
    static final long NO_WAY = Long.MAX_VALUE / 8;

    /** By shortcut, and last {@link #NO_WAY} for one that does not exist. */
    final long[] costs;

    private final Graph graph;
    private final Hierarchy hierarchy;
    private final boolean[] closed;
    /**
     * By shortcut, two numbers: the two shortcuts of the triangle that it runs over, or its arc and
     * {@link Hierarchy#NONE}.
     */
    private final int[] ways;
    /** Whether another way may be as short. */
    private final boolean[] tied;
    private final boolean[] stale;
    private final long[] openCosts;
    private final int[] openWays;
    private final boolean[] openTied;
    private boolean changed;

    Shortcuts(Graph graph, Hierarchy hierarchy) {
        this.graph = graph;
        this.hierarchy = hierarchy;
        closed = new boolean[graph.linkCount()];
        int count = hierarchy.upper.length;
        costs = new long[count + 1];
        costs[count] = NO_WAY;
        ways = new int[2 * count];
        tied = new boolean[count];
        stale = new boolean[count];
        for (int shortcut = 0; shortcut < count; shortcut++) {
            chooseWay(shortcut);
        }
        openCosts = costs.clone();
        openWays = ways.clone();
        openTied = tied.clone();
    }

    /** Opens every link. */
    void reset() {
        if (changed) {
            changed = false;
            Arrays.fill(closed, false);
            System.arraycopy(openCosts, 0, costs, 0, costs.length);
            System.arraycopy(openWays, 0, ways, 0, ways.length);
            System.arraycopy(openTied, 0, tied, 0, tied.length);
        }
    }

    void close(int link) {
        int own = hierarchy.shortcutOf[link];
        changed = true;
        closed[link] = true;
        stale[own] = true;
        int left = 1;
        for (int node = hierarchy.lower[own]; left > 0; node = hierarchy.parent[node]) {
            for (int shortcut = hierarchy.firstUp[node]; shortcut < hierarchy.firstUp[node + 1]; shortcut++) {
                if (stale[shortcut]) {
                    stale[shortcut] = false;
                    long before = costs[shortcut];
                    chooseWay(shortcut);
                    left += (costs[shortcut] == before ? 0 : spoilAbove(node, shortcut)) - 1;
                }
            }
        }
    }

    /** Marks the shortcuts that run over this one, and counts those that were not marked yet. */
    private int spoilAbove(int node, int shortcut) {
        int count = hierarchy.firstUp[node + 1] - hierarchy.firstUp[node];
        int[] across = hierarchy.across[node];
        int marked = 0;
        for (int i = (shortcut - hierarchy.firstUp[node]) * count, end = i + count; i < end; i++) {
            int above = across[i];
            if (above != Hierarchy.NONE && !stale[above] && ways[2 * above + 1] != Hierarchy.NONE
                    && (ways[2 * above] == shortcut || ways[2 * above + 1] == shortcut)) {
                stale[above] = true;
                marked++;
            }
        }
        return marked;
    }

    private void chooseWay(int shortcut) {
        long least = NO_WAY;
        boolean tie = false;
        int first = Hierarchy.NONE;
        int second = Hierarchy.NONE;
        for (int arc : hierarchy.arcs[shortcut]) {
            long cost = graph.cost(Graph.link(arc));
            if (cost <= least && !closed[Graph.link(arc)]) {
                tie = cost == least;
                least = cost;
                first = arc;
            }
        }
        int[] triangles = hierarchy.triangles[shortcut];
        for (int i = 0; i < triangles.length; i += 2) {
            long cost = costs[triangles[i]] + costs[triangles[i + 1]];
            if (cost <= least) {
                tie = cost == least;
                least = cost;
                first = triangles[i];
                second = triangles[i + 1];
            }
        }
        costs[shortcut] = least;
        tied[shortcut] = tie;
        ways[2 * shortcut] = first;
        ways[2 * shortcut + 1] = second;
    }

    /** Adds the arcs of a shortcut to a route, and says whether they are its only shortest way. */
    boolean unpack(int shortcut, boolean upwards, RouteBuilder route) {
        int first = ways[2 * shortcut];
        int second = ways[2 * shortcut + 1];
        if (tied[shortcut]) {
            return false;
        }
        if (second == Hierarchy.NONE) {
            route.add(upwards ? first : Graph.reverse(first));
            return true;
        }
        return unpack(upwards ? first : second, false, route) && unpack(upwards ? second : first, true, route);
    }
}
