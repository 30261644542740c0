package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.sirius.diagram.DEdge;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.Node;

/** Bends parallel links apart, and a layer's lines alongside their links. Sirius leaves no room for their labels. */
final class Lanes {
    /** In pixels, at the middle of a link. */
    private static final int BETWEEN_LINKS = 110;
    /** Outwards, which is where the link's own label is if that has room. */
    private static final Map<String, Integer> BESIDE_LINK = Map.of("restoration", -14, "chain", 8);
    private static final Dimension LETTER = new Dimension(7, 15);

    private Lanes() {
    }

    /** The bends that are missing. An edge that has one already, perhaps from the user, is left alone. */
    static List<Runnable> missing(Diagram diagram) {
        List<Runnable> bends = new ArrayList<>();
        for (Object each : diagram.getEdges()) {
            if (each instanceof Edge edge && edge.getElement() instanceof DEdge drawn
                    && drawn.getTarget() instanceof Link link && link.eContainer() instanceof Network network
                    && edge.getBendpoints() instanceof RelativeBendpoints points && points.getPoints().size() < 3) {
                double lane = lane(link, network);
                double offset = lane + outwards(lane) * beside(drawn);
                Point span = place(edge.getTarget()).translate(place(edge.getSource()).negate());
                if (offset != 0 && isArranged(edge)) {
                    bends.add(() -> points.setPoints(bent(span, offset)));
                }
            }
        }
        return bends;
    }

    /** About the room that a label takes. */
    static Dimension size(String label) {
        return new Dimension(LETTER.width * label.lines().mapToInt(String::length).max().orElse(0),
                LETTER.height * (int) label.lines().count());
    }

    /** New nodes lie on each other until they are arranged. */
    static boolean isArranged(Edge edge) {
        return place(edge.getTarget()).getDistance(place(edge.getSource())) > BETWEEN_LINKS / 2.0;
    }

    /** The side of a link that faces away from its parallels. */
    static int outwards(double lane) {
        return lane > 0 ? 1 : -1;
    }

    /** How far outwards from its link a line is bent. */
    static int beside(DEdge drawn) {
        return BESIDE_LINK.getOrDefault(drawn.getMapping().getName(), 0);
    }

    static Location location(View view) {
        return (Location) ((org.eclipse.gmf.runtime.notation.Node) view).getLayoutConstraint();
    }

    static double lane(Link link, Network network) {
        List<Link> parallel = network.getLinks().stream().filter(other -> ends(other).equals(ends(link))).toList();
        int way = parallel.get(0).getFrom() == link.getFrom() ? 1 : -1;
        return way * BETWEEN_LINKS * (parallel.indexOf(link) - (parallel.size() - 1) / 2.0);
    }

    private static Set<Node> ends(Link link) {
        return new HashSet<>(Arrays.asList(link.getFrom(), link.getTo()));
    }

    static Point place(View end) {
        return new Point(location(end).getX(), location(end).getY());
    }

    /** Even setting the same value makes Sirius redraw the view. */
    static void move(View view, Point place) {
        Location location = location(view);
        if (location.getX() != place.x) {
            location.setX(place.x);
        }
        if (location.getY() != place.y) {
            location.setY(place.y);
        }
    }

    /** Where a line bends, from its source. */
    static Point middle(Point span, double offset) {
        double across = offset / Math.max(1, Math.hypot(span.x, span.y));
        return new Point((int) (span.x / 2.0 - span.y * across), (int) (span.y / 2.0 + span.x * across));
    }

    /** Each point is given twice: from the source, and from the target. */
    private static List<RelativeBendpoint> bent(Point span, double offset) {
        int x = middle(span, offset).x;
        int y = middle(span, offset).y;
        return List.of(new RelativeBendpoint(0, 0, -span.x, -span.y),
                new RelativeBendpoint(x, y, x - span.x, y - span.y), new RelativeBendpoint(span.x, span.y, 0, 0));
    }
}
