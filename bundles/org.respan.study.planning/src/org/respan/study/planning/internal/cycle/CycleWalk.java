package org.respan.study.planning.internal.cycle;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.respan.core.graph.Graph;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * One cycle that changes by Metropolis steps. A step takes a {@linkplain ShortCycles short cycle} that shares one
 * stretch with it and touches it nowhere else, and runs round the other side of that. It takes time in proportion to
 * the short cycle, however long the cycle itself is.
 */
final class CycleWalk {
    /** A loss of so many times the temperature is never taken. */
    private static final double HOPELESS = 10;

    private final Graph graph;
    private final PathLimits limits;
    private final int[][][] shortCycles;
    private final double[] on;
    private final double[] straddling;
    private final SplittableRandom random;
    /** By node, each of its links followed by the node at the other end. */
    private final int[][] around;
    private final boolean[] passed;
    /** The links of the cycle, in no order. */
    private final int[] links;
    /** By link, its place among them; -1 if it is not on the cycle. */
    private final int[] place;
    private final int[] straddlers;
    private int hops;
    private double km;

    /** The weights may change between steps. */
    CycleWalk(PathLimits limits, int[][][] shortCycles, CycleWeights weights, SplittableRandom random) {
        this.limits = limits;
        this.shortCycles = shortCycles;
        this.random = random;
        graph = limits.graph();
        on = weights.on();
        straddling = weights.straddling();
        around = new int[graph.nodeCount()][];
        for (int node = 0; node < around.length; node++) {
            around[node] = new int[2 * graph.degree(node)];
            for (int port = 0; port < graph.degree(node); port++) {
                around[node][2 * port] = Graph.link(graph.arcOut(node, port));
                around[node][2 * port + 1] = graph.head(graph.arcOut(node, port));
            }
        }
        passed = new boolean[graph.nodeCount()];
        links = new int[graph.linkCount()];
        place = new int[graph.linkCount()];
        Arrays.fill(place, -1);
        straddlers = new int[graph.linkCount()];
    }

    /** Goes on from the cycle over these links. */
    void startAt(int[] cycle) {
        while (hops > 0) {
            mark(links[hops - 1], false);
            toggle(links[hops - 1]);
        }
        km = 0;
        for (int link : cycle) {
            mark(link, true);
            toggle(link);
        }
    }

    private void mark(int link, boolean isPassed) {
        passed[graph.tail(Graph.forward(link))] = isPassed;
        passed[graph.head(Graph.forward(link))] = isPassed;
    }

    private void toggle(int link) {
        if (place[link] < 0) {
            place[link] = hops;
            links[hops++] = link;
            km += limits.km()[link];
        } else {
            links[place[link]] = links[--hops];
            place[links[hops]] = place[link];
            place[link] = -1;
            km -= limits.km()[link];
        }
    }

    /** Tries so many steps, and says whether it took any. */
    boolean walk(int steps, double temperature) {
        boolean moved = false;
        for (int step = 0; step < steps; step++) {
            long bits = random.nextLong();
            int[][] choices = shortCycles[links[(int) ((bits >>> Integer.SIZE) * hops >>> Integer.SIZE)]];
            if (choices.length > 0) {
                int[] arcs = choices[(int) ((bits & 0xFFFFFFFFL) * choices.length >>> Integer.SIZE)];
                moved |= fits(arcs) && step(arcs, temperature);
            }
        }
        return moved;
    }

    /** The two share one stretch and nothing else exactly if they share one node more than links. */
    private boolean fits(int[] arcs) {
        int nodes = 0;
        int shared = 0;
        for (int arc : arcs) {
            nodes += passed[graph.head(arc)] ? 1 : 0;
            shared += place[Graph.link(arc)] < 0 ? 0 : 1;
        }
        if (nodes != shared + 1) {
            return false;
        }
        double length = km;
        for (int i = 0; i < arcs.length && Double.isFinite(limits.mostKm()); i++) {
            int link = Graph.link(arcs[i]);
            length += place[link] < 0 ? limits.km()[link] : -limits.km()[link];
        }
        return limits.allows(hops + arcs.length - 2 * shared, length);
    }

    private boolean step(int[] arcs, double temperature) {
        double gain = flipNodes(arcs);
        if (gain < 0 && (gain < -HOPELESS * temperature || random.nextDouble() >= Math.exp(gain / temperature))) {
            boolean before = place[Graph.link(arcs[arcs.length - 1])] >= 0;
            for (int arc : arcs) {
                boolean isOn = place[Graph.link(arc)] >= 0;
                passed[graph.tail(arc)] ^= isOn == before;
                before = isOn;
            }
            return false;
        }
        for (int arc : arcs) {
            toggle(Graph.link(arc));
        }
        return true;
    }

    /**
     * Puts the inner nodes of the one side on the cycle and takes those of the other off, and gives the gain. Every
     * link between two nodes of the cycle counts as straddling, and one on the cycle counts the difference too.
     */
    private double flipNodes(int[] arcs) {
        double gain = 0;
        boolean before = place[Graph.link(arcs[arcs.length - 1])] >= 0;
        for (int arc : arcs) {
            int link = Graph.link(arc);
            boolean isOn = place[link] >= 0;
            double change = on[link] - straddling[link];
            if (isOn == before) {
                int node = graph.tail(arc);
                int[] neighbours = around[node];
                for (int i = 0; i < neighbours.length; i += 2) {
                    change += passed[neighbours[i + 1]] ? straddling[neighbours[i]] : 0;
                }
                passed[node] = !isOn;
            }
            gain += isOn ? -change : change;
            before = isOn;
        }
        return gain;
    }

    /** The cycle as it now is. */
    CycleShape shape() {
        int count = 0;
        int from = links[0];
        int node = graph.head(Graph.forward(from));
        for (int hop = 0; hop < hops; hop++) {
            int[] neighbours = around[node];
            int next = 0;
            for (int i = 0; i < neighbours.length; i += 2) {
                if (place[neighbours[i]] >= 0) {
                    next = neighbours[i] == from ? next : i;
                } else if (passed[neighbours[i + 1]] && neighbours[i + 1] < node) {
                    straddlers[count++] = neighbours[i];
                }
            }
            from = neighbours[next];
            node = neighbours[next + 1];
        }
        return new CycleShape(Arrays.copyOf(links, hops), Arrays.copyOf(straddlers, count));
    }
}
