package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.respan.model.FailureGroup;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.Node;
import org.respan.model.edit.Labels;

/**
 * Places what comes to the network diagram, which Sirius would drop in the middle of the view: a node that an undo
 * brings back goes where it was, and a group beside its members. A node's name goes where no link leaves.
 */
final class NodePlaces {
    private static final int NODE = 20;

    /** Where each node and group was last, even if it has been deleted since. */
    private final Map<EObject, Point> last = new IdentityHashMap<>();
    private Set<View> known = Set.of();

    /** Takes the places in a diagram that was laid out before as they are. */
    void adopt(Diagram diagram) {
        known = Set.copyOf(views(diagram));
        known.forEach(view -> last.put(target(view), Lanes.place(view)));
    }

    private static List<View> views(Diagram diagram) {
        return ((List<?>) diagram.getChildren()).stream().map(View.class::cast)
                .filter(view -> view.getElement() instanceof DNode).toList();
    }

    private static EObject target(View view) {
        return ((DNode) view.getElement()).getTarget();
    }

    /** Keeps Sirius from placing what is placed here. It has noted the new views, and is about to arrange them. */
    void claim() {
        Stream.of(SiriusLayoutDataManager.INSTANCE.getCreatedViewForInitPositionLayout(),
                SiriusLayoutDataManager.INSTANCE.getCreatedViewForLayoutAll()).map(Map::values)
                .flatMap(Collection::stream).forEach(views -> views.removeIf(view -> view.getElement() instanceof DNode
                        && (target(view) instanceof FailureGroup || last.containsKey(target(view)))));
    }

    /** The moves of what has come since the last call. */
    List<Runnable> missing(Diagram diagram, Network network) {
        List<View> views = views(diagram);
        List<View> added = views.stream().filter(view -> !known.contains(view)).toList();
        if (last.isEmpty() && !added.isEmpty()) {
            last.putAll(Placement.onMap(network));
            network.getGroups().forEach(last::remove);
        }
        views.stream().filter(view -> known.contains(view) || target(view) instanceof Node
                && !last.containsKey(target(view))).forEach(view -> last.put(target(view), Lanes.place(view)));
        known = Set.copyOf(views);
        List<Runnable> moves = new ArrayList<>();
        for (View view : added) {
            if (target(view) instanceof FailureGroup group && !last.containsKey(group)) {
                last.put(group, Placement.beside(group, last));
            }
            Point place = last.getOrDefault(target(view), Lanes.place(view));
            moves.add(() -> Lanes.move(view, place));
            if (target(view) instanceof Node node) {
                Point name = namePlace(node, network);
                ((List<?>) view.getChildren()).stream().limit(1)
                        .forEach(label -> moves.add(() -> Lanes.move((View) label, name)));
            }
        }
        return moves;
    }

    /** Of the places around a node, the one that is furthest from its links, relative to the node's corner. */
    private Point namePlace(Node node, Network network) {
        Point here = last.getOrDefault(node, new Point());
        List<Point> ways = new ArrayList<>();
        for (Link link : network.getLinks()) {
            Point from = last.get(link.getFrom());
            Point to = last.get(link.getTo());
            if ((link.getFrom() == node || link.getTo() == node) && from != null && to != null) {
                ways.add(Lanes.middle(to.getTranslated(from.getNegated()), Lanes.lane(link, network)).translate(from)
                        .translate(here.getNegated()));
            }
        }
        Dimension size = Lanes.size(Labels.text(node));
        int centred = (NODE - size.width) / 2;
        List<Point> places = List.of(new Point(NODE + 1, 2), new Point(-size.width - 1, 2),
                new Point(centred, -size.height - 1), new Point(centred, NODE + 1));
        return Collections.max(places, Comparator.comparingDouble(place -> ways.stream()
                .mapToDouble(way -> clearance(new Rectangle(place, size).translate(-NODE / 2, -NODE / 2), way))
                .min().orElse(0)));
    }

    /** The least angle between a line that leaves the origin and the corners of a box; negative if it crosses it. */
    private static double clearance(Rectangle box, Point way) {
        DoubleSummaryStatistics angles = Stream.of(box.getTopLeft(), box.getTopRight(), box.getBottomLeft(),
                box.getBottomRight()).mapToDouble(corner -> Math.atan2((double) way.x * corner.y
                        - (double) way.y * corner.x, (double) way.x * corner.x + (double) way.y * corner.y))
                .summaryStatistics();
        boolean crosses = angles.getMin() < 0 && angles.getMax() > 0 && angles.getMax() - angles.getMin() < Math.PI;
        return (crosses ? -1 : 1) * Math.min(Math.abs(angles.getMin()), Math.abs(angles.getMax()));
    }
}
