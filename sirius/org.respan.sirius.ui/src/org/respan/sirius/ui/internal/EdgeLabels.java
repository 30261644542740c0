package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.ConnectionEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.LabelEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.draw2d.ui.geometry.LineSeg;
import org.eclipse.gmf.runtime.draw2d.ui.geometry.PointListUtilities;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel;
import org.respan.model.Link;
import org.respan.model.Network;

/**
 * Puts each label of a line close beside it, where the fewest lines, nodes and labels are in its way. It does so again
 * when the text changes, unless the user has moved the label.
 */
final class EdgeLabels {
    /** Sirius starts a label this far from its line, which then strikes through it. */
    private static final int START = 10;
    /** In pixels, between a label and anything else. */
    private static final int CLEAR = 3;
    /** A link's label also leaves room for a chain's line outwards, and for a restoration's inwards. */
    private static final int OUTWARDS = 10;
    private static final int INWARDS = 17;
    /** How far a label may slide from the middle, as shares of its line. The first are the best. */
    private static final List<Double> SLIDES = List.of(0.0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0.4, -0.4);

    private record Placed(String text, Point offset) {
    }

    private final Map<View, Placed> placed = new WeakHashMap<>();

    /** The moves of the labels that are new or have a new text, and with them of those that lines cross. */
    List<Runnable> missing(IDiagramWorkbenchPart editor) {
        if (editor.getDiagramEditPart() == null) {
            return List.of();
        }
        List<EditPart> parts = new ArrayList<>(editor.getDiagramEditPart().getChildren());
        for (Object line : editor.getDiagramEditPart().getConnections()) {
            parts.add((EditPart) line);
        }
        List<LabelEditPart> labels = parts.stream().flatMap(part -> part.getChildren().stream())
                .filter(LabelEditPart.class::isInstance).map(LabelEditPart.class::cast)
                .filter(label -> !text(label).isEmpty()).toList();
        if (labels.stream().noneMatch(this::isLoose)) {
            return List.of();
        }
        editor.getDiagramGraphicalViewer().flush();
        List<PointList> lines = new ArrayList<>();
        List<Rectangle> taken = new ArrayList<>();
        for (EditPart part : parts) {
            if (((GraphicalEditPart) part).getFigure() instanceof Connection line) {
                lines.add(line.getPoints());
            } else {
                taken.add(((GraphicalEditPart) part).getFigure().getBounds());
            }
        }
        List<LabelEditPart> loose = labels.stream().filter(label -> isLoose(label)
                || isWherePlaced(label) && obstacles(label.getFigure().getBounds(), lines, List.of()) > 0).toList();
        labels.stream().filter(label -> !loose.contains(label))
                .forEach(label -> taken.add(label.getFigure().getBounds()));
        List<Runnable> moves = new ArrayList<>();
        for (LabelEditPart label : loose) {
            Map.Entry<Point, Rectangle> best = Collections.min(choices(label).entrySet(),
                    Comparator.comparingLong(choice -> obstacles(choice.getValue(), lines, taken)));
            taken.add(best.getValue());
            placed.put(label.getNotationView(), new Placed(text(label), best.getKey()));
            moves.add(() -> Lanes.move(label.getNotationView(), best.getKey()));
        }
        return moves;
    }

    private static String text(LabelEditPart label) {
        return label.getFigure() instanceof SiriusWrapLabel figure ? figure.getText() : "";
    }

    private boolean isLoose(LabelEditPart label) {
        if (!(label.getParent().getModel() instanceof Edge edge && edge.getElement() instanceof DEdge drawn
                && drawn.getTarget() instanceof Link link && link.eContainer() instanceof Network
                && Lanes.isArranged(edge))) {
            return false;
        }
        Point offset = Lanes.place(label.getNotationView());
        Placed before = placed.get(label.getNotationView());
        return before == null ? offset.x == 0 && Math.abs(offset.y) == START
                : isWherePlaced(label) && !before.text().equals(text(label));
    }

    private boolean isWherePlaced(LabelEditPart label) {
        Placed before = placed.get(label.getNotationView());
        return before != null && before.offset().equals(Lanes.place(label.getNotationView()));
    }

    /** A label that a line crosses can still be read, and so that counts less. */
    private static long obstacles(Rectangle label, List<PointList> lines, List<Rectangle> taken) {
        Rectangle room = label.getExpanded(1, 1);
        return lines.stream().filter(line -> line.intersects(room)).count()
                + 2 * taken.stream().filter(room::intersects).count();
    }

    /** The bounds that a label would have at each offset along and across its line, the best first. */
    private static Map<Point, Rectangle> choices(LabelEditPart label) {
        ConnectionEditPart edge = (ConnectionEditPart) label.getParent();
        DEdge drawn = (DEdge) edge.resolveSemanticElement();
        Link link = (Link) drawn.getTarget();
        double lane = Lanes.lane(link, (Network) link.eContainer());
        int outwards = Lanes.outwards(lane);
        int beside = outwards * Lanes.beside(drawn);
        int near = Integer.signum(beside) * CLEAR;
        List<Integer> gaps = beside == 0 ? List.of(outwards * OUTWARDS, -outwards * INWARDS)
                : List.of(near, -beside - near);

        PointList line = ((Connection) edge.getFigure()).getPoints();
        Point middle = label.getReferencePoint();
        LineSeg nearest = PointListUtilities.getNearestSegment(PointListUtilities.getLineSegments(line), middle.x,
                middle.y);
        double angle = Math.atan2(nearest.getTerminus().y - nearest.getOrigin().y,
                nearest.getTerminus().x - nearest.getOrigin().x);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Dimension size = label.getFigure().getPreferredSize();
        int half = (int) Math.ceil((Math.abs(sin) * size.width + Math.abs(cos) * size.height) / 2);
        Map<Point, Rectangle> choices = new LinkedHashMap<>();
        for (double slide : SLIDES) {
            for (int gap : gaps) {
                int along = (int) (slide * line.getFirstPoint().getDistance(line.getLastPoint()));
                int across = gap + Integer.signum(gap) * half;
                choices.put(new Point(along, across), new Rectangle(
                        middle.x + (int) (along * cos - across * sin) - size.width / 2,
                        middle.y + (int) (along * sin + across * cos) - size.height / 2, size.width, size.height));
            }
        }
        return choices;
    }
}
