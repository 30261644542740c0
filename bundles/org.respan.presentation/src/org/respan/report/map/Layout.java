package org.respan.report.map;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Point;
import org.respan.core.network.Snapshot;
import org.respan.model.Network;
import org.respan.presentation.internal.ground.BaseMap;
import org.respan.presentation.internal.ground.Projection;
import org.respan.report.drawing.Box;

/**
 * Where the nodes of a network are, in a plane with y running down. Positions are projected. A network without any is
 * laid out by ELK, and where only some are missing those nodes go among their neighbours. Immutable.
 */
public final class Layout {
    final Topology topology;
    final Projection projection;
    final int[][] neighbours;
    final LinkCourses courses;
    final BaseMap baseMap;
    /** The median length of a link, by which a map judges how crowded it is. */
    final double spacing;
    private final double[] places;
    private final Box extent;

    private Layout(Topology topology, @Nullable Layout earlier) {
        this.topology = topology;
        neighbours = topology.neighbours();
        projection = Projection.of(topology.nodes().stream().flatMap(node -> node.position().stream()).toList());
        places = new double[2 * neighbours.length];
        Arrays.fill(places, Double.NaN);
        for (int node = 0; node < neighbours.length; node++) {
            Optional<Point> position = topology.nodes().get(node).positionIn(projection);
            if (position.isPresent()) {
                places[2 * node] = projection.x(position.get());
                places[2 * node + 1] = projection.y(position.get());
            }
        }
        if (earlier != null && topology.isUnplaced() && earlier.topology.isUnplaced()) {
            keepPlacesOf(earlier);
        }
        NodePlacer.complete(places, neighbours);
        spacing = NodePlacer.spacing(places, neighbours);
        courses = new LinkCourses(topology, projection, places);
        extent = Box.holding(DoubleStream.concat(DoubleStream.of(places), courses.outermostPoints()).toArray());
        baseMap = new BaseMap(projection);
    }

    private void keepPlacesOf(Layout earlier) {
        Map<String, Integer> before = new HashMap<>();
        for (int node = 0; node < earlier.nodeCount(); node++) {
            before.put(earlier.topology.nodes().get(node).id(), node);
        }
        int[] same = topology.nodes().stream().mapToInt(node -> before.getOrDefault(node.id(), -1)).toArray();
        if (topology.drawnLinks() <= earlier.topology.drawnLinks() && IntStream.of(same).allMatch(node -> node >= 0)) {
            Arrays.setAll(places, i -> earlier.places[2 * same[i / 2] + i % 2]);
        }
    }

    /** The layout of a snapshot. */
    public static Layout of(Snapshot network) {
        return new Layout(Topology.of(network), null);
    }

    /**
     * Reads a model, which need not be valid, and gives what lays it out. That may take seconds, and may be done on
     * another thread while the model is edited.
     *
     * @param earlier the layout before an edit, or null. ELK does not run again unless nodes or links were added.
     */
    public static Supplier<Layout> prepare(Network network, @Nullable Layout earlier) {
        Topology topology = Topology.of(network);
        return () -> {
            Layout layout = new Layout(topology, earlier);
            layout.baseMap.load();
            return layout;
        };
    }

    public int nodeCount() {
        return neighbours.length;
    }

    public int linkCount() {
        return topology.links().size();
    }

    public double x(int node) {
        return places[2 * node];
    }

    public double y(int node) {
        return places[2 * node + 1];
    }

    /** The least rectangle that holds every node and link, and the middle of a link that leaves at the sides. */
    public Box extent() {
        return extent;
    }

    /** The position that a node would need to be at a point of the plane. */
    public Point position(double x, double y) {
        return projection.position(x, y);
    }
}
