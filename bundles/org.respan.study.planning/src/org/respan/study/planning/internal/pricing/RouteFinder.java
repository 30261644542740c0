package org.respan.study.planning.internal.pricing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.graph.RouteBuilder;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.ConstrainedShortestPath;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * Finds the lightest route of a claim. It is Dijkstra's search from both ends over flat arrays, since a plan makes
 * millions of searches. Only a route that passes a limit is searched again, by {@link ConstrainedShortestPath}.
 */
final class RouteFinder {
    private final SpareProblem problem;
    private final Graph graph;
    private final ConstrainedShortestPath constrained;
    /** By node, its first port; and by port, the arc out and its head. */
    private final int[] firstPort;
    private final int[] arcs;
    private final int[] heads;
    private final Side forward;
    private final Side backward;
    private double least;
    private int meeting;
    private Route route = Route.NONE;

    /** The search from one end. Its heap holds each node in the low half of a long, below the node's distance. */
    private final class Side {
        /** By port, the fibre that a route takes there. */
        final int[] fibres;
        final double[] distances = new double[graph.nodeCount()];
        /** By node, the port that led to it. */
        final int[] ports = new int[graph.nodeCount()];
        final long[] heap = new long[graph.arcCount() + 2];
        int size;

        Side(IntUnaryOperator ofArc) {
            fibres = Arrays.stream(arcs).map(ofArc).map(graph::fibre).toArray();
        }

        void start(int node) {
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            distances[node] = 0;
            ports[node] = -1;
            size = 0;
            push(node, 0);
        }

        double radius() {
            return size == 0 ? Double.POSITIVE_INFINITY : Float.intBitsToFloat((int) (heap[0] >>> Integer.SIZE));
        }

        void settle(float[] weights, Side other) {
            double key = radius();
            int node = pop();
            double distance = distances[node];
            if (distance < key) {
                return;
            }
            for (int port = firstPort[node]; port < firstPort[node + 1]; port++) {
                int head = heads[port];
                float further = (float) distance + weights[fibres[port]];
                if (further < distances[head]) {
                    distances[head] = further;
                    ports[head] = port;
                    push(head, further);
                    if (further + other.distances[head] < least) {
                        least = further + other.distances[head];
                        meeting = head;
                    }
                }
            }
        }

        /** Floats that are not negative are in the same order as their bits. */
        void push(int node, float distance) {
            long entry = (long) Float.floatToRawIntBits(distance) << Integer.SIZE | node;
            int at = size++;
            for (; at > 0 && heap[at - 1 >> 1] > entry; at = at - 1 >> 1) {
                heap[at] = heap[at - 1 >> 1];
            }
            heap[at] = entry;
        }

        int pop() {
            int node = (int) heap[0];
            long last = heap[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                // The lesser child, without a branch. The entry after the last is the one that is being moved.
                child += (int) (heap[child + 1] - heap[child] >>> Long.SIZE - 1);
                if (heap[child] >= last) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = last;
            return node;
        }
    }

    RouteFinder(SpareProblem problem) {
        this.problem = problem;
        graph = problem.graph();
        constrained = new ConstrainedShortestPath(problem.limits());
        firstPort = new int[graph.nodeCount() + 1];
        IntStream.range(0, graph.nodeCount())
                .forEach(node -> firstPort[node + 1] = firstPort[node] + graph.degree(node));
        arcs = IntStream.range(0, graph.nodeCount())
                .flatMap(node -> IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port)))
                .toArray();
        heads = Arrays.stream(arcs).map(graph::head).toArray();
        forward = new Side(arc -> arc);
        backward = new Side(Graph::reverse);
    }

    /**
     * The weight of a claim's lightest route, which {@link #route} then gives.
     *
     * @param weights by fibre, 0 or more; infinite on one that is barred
     * @param below only a route that is lighter is of use; this is returned if there is none
     */
    double find(SpareClaim claim, float[] weights, double below) {
        Commodity commodity = claim.commodity();
        least = below;
        meeting = -1;
        forward.start(commodity.from());
        backward.start(commodity.to());
        while (forward.radius() + backward.radius() < least) {
            if (forward.size <= backward.size) {
                forward.settle(weights, backward);
            } else {
                backward.settle(weights, forward);
            }
        }
        if (meeting < 0) {
            return below;
        }
        route = trace();
        if (!isAllowed(commodity)) {
            least = constrained.find(commodity, IntStream.range(0, graph.fibreCount())
                    .mapToDouble(fibre -> weights[fibre]).toArray());
            route = constrained.route();
        }
        return Math.min(least, below);
    }

    private Route trace() {
        RouteBuilder builder = new RouteBuilder();
        for (int node = meeting; forward.ports[node] >= 0; node = graph.tail(arcs[forward.ports[node]])) {
            builder.add(arcs[forward.ports[node]]);
        }
        builder.reverseOrder();
        for (int node = meeting; backward.ports[node] >= 0; node = graph.tail(arcs[backward.ports[node]])) {
            builder.add(Graph.reverse(arcs[backward.ports[node]]));
        }
        return builder.toRoute();
    }

    private boolean isAllowed(Commodity commodity) {
        PathLimits limits = problem.limits();
        double km = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            km += limits.km()[route.link(hop)];
        }
        return limits.allows(route.hops(), km) && (commodity.limit().isNone() || commodity.limit().allows(route));
    }

    Route route() {
        return route;
    }
}
