package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramRootEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.Size;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.tools.api.layout.PinHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.diagram.ui.edit.api.part.AbstractDiagramElementContainerEditPart;
import org.eclipse.sirius.viewpoint.ViewpointPackage;
import org.jspecify.annotations.Nullable;
import org.respan.model.Network;

/**
 * The boxes of an open bearer diagram. For each cell that comes, goes or changes, Sirius would redraw the whole box
 * around it, which takes minutes for a new result. So a box that changes is paused, and built anew afterwards.
 */
record BearerBoxes(IDiagramWorkbenchPart editor) {
    static List<BearerBoxes> in(Collection<DialectEditor> editors) {
        return editors.stream().filter(IDiagramWorkbenchPart.class::isInstance).map(IDiagramWorkbenchPart.class::cast)
                .filter(editor -> editor.getDiagramEditPart() != null
                        && !(Arranger.target(editor.getDiagramEditPart()) instanceof Network))
                .map(BearerBoxes::new).toList();
    }

    /** Pauses the outermost boxes that changes lie in, before they hear of them; or all, if any come or go. */
    void pause(List<Notification> changes) {
        DiagramEditPart diagram = editor.getDiagramEditPart();
        Map<Object, EditPart> boxes = new IdentityHashMap<>();
        for (EditPart box : diagram.getChildren()) {
            boxes.put(box.getModel(), box);
            boxes.put(((View) box.getModel()).getElement(), box);
        }
        for (Notification change : changes) {
            if (change.getNotifier() == editor.getDiagram() && change.getEventType() != Notification.MOVE
                    && change.getFeature() == NotationPackage.Literals.VIEW__PERSISTED_CHILDREN) {
                diagram.deactivate();
            } else if (!change.isTouch() && !isText(change) && change.getNotifier() instanceof EObject changed) {
                Stream.iterate(changed, Objects::nonNull, EObject::eContainer).map(boxes::get).filter(Objects::nonNull)
                        .filter(EditPart::isActive).forEach(EditPart::deactivate);
            }
        }
    }

    /** Sirius shows a new text quickly enough. */
    private static boolean isText(Notification change) {
        return change.getFeature() == ViewpointPackage.Literals.DREPRESENTATION_ELEMENT__NAME;
    }

    private List<GraphicalEditPart> paused() {
        return editor.getDiagramEditPart().getChildren().stream().filter(box -> !box.isActive())
                .map(GraphicalEditPart.class::cast).toList();
    }

    /** Keeps Sirius from placing new cells and boxes that a paused diagram does not have yet. */
    void postponePlacing() {
        if (!editor.getDiagramEditPart().isActive() || !paused().isEmpty()) {
            SiriusLayoutDataManager.INSTANCE.removeLayoutViews(editor.getDiagram());
        }
    }

    /** The changes that let the boxes fit their cells. Sirius fixes their sizes when cells come or go. */
    List<Runnable> fit() {
        List<Runnable> sizes = new ArrayList<>();
        editor.getDiagram().eAllContents().forEachRemaining(each -> {
            if (each instanceof Node node && node.getElement() instanceof DDiagramElementContainer box
                    && node.isSetElement() && node.getLayoutConstraint() instanceof Size size) {
                // An outermost box has its width as the least, and grows with its heading.
                int width = node.eContainer() == editor.getDiagram() ? -1 : pixels(box.getWidth());
                // Even setting the same value makes Sirius redraw the box and its neighbours.
                if (size.getWidth() != width) {
                    sizes.add(() -> size.setWidth(width));
                }
                if (size.getHeight() != pixels(box.getHeight())) {
                    sizes.add(() -> size.setHeight(pixels(box.getHeight())));
                }
            }
        });
        return sizes;
    }

    /** The viewpoint gives sizes in tens of pixels. To Sirius, -1 is whatever fits. */
    private static int pixels(@Nullable Integer size) {
        return size == null || size <= 0 ? -1 : 10 * size;
    }

    /**
     * Ends a pause, and arranges the boxes again. If the user has placed any, they stay unless there are new ones or
     * they have grown into each other.
     */
    void resume() {
        DiagramEditPart before = editor.getDiagramEditPart();
        List<Object> boxes = views(before);
        if (!before.isActive() || !paused().isEmpty()) {
            if (!editor.getDiagramGraphicalViewer().getSelectedEditParts().isEmpty()) {
                editor.getDiagramGraphicalViewer().deselectAll();
            }
            List<IFigure> marks = marksOfPaused(before);
            if (before.isActive()) {
                paused().forEach(box -> drop(box, before));
                before.refresh();
            } else {
                editor.getDiagramGraphicalViewer().setContents(editor.getDiagram());
            }
            marks.stream().filter(mark -> mark.getParent() != null).forEach(mark -> mark.getParent().remove(mark));
        }
        DiagramEditPart diagram = editor.getDiagramEditPart();
        keepLinesWhole(diagram);
        diagram.getViewer().flush();
        if (!placedByUser(diagram) || !boxes.containsAll(views(diagram)) || overlap(diagram)) {
            Arranger.places(diagram).forEach(BearerBoxes::move);
        }
    }

    /** Moves a box and its figure, and does not tell Sirius, which would redraw and measure all that is inside. */
    private static void move(IGraphicalEditPart box, Point place) {
        Location location = Lanes.location(box.getNotationView());
        location.eSetDeliver(false);
        Lanes.move(box.getNotationView(), place);
        location.eSetDeliver(true);
        IFigure figure = box.getFigure();
        if (figure.getParent().getLayoutManager().getConstraint(figure) instanceof Rectangle bounds
                && !bounds.getLocation().equals(place)) {
            figure.getParent().setConstraint(figure, bounds.getCopy().setLocation(place));
        }
    }

    /** Boxes are as wide as their labels, which Sirius would measure again and again to find where to wrap them. */
    private static void keepLinesWhole(EditPart part) {
        if (part instanceof AbstractDiagramElementContainerEditPart box && box.getNodeLabel().isTextWrapped()) {
            box.getNodeLabel().setTextWrap(false);
        }
        part.getChildren().forEach(BearerBoxes::keepLinesWhole);
    }

    /** Takes a box off the screen, so that the diagram's next refresh builds it anew. */
    private static void drop(GraphicalEditPart box, DiagramEditPart diagram) {
        box.removeNotify();
        box.getFigure().getParent().remove(box.getFigure());
        box.setParent(null);
        diagram.getChildren().remove(box);
    }

    /** Sirius goes on putting its small icons on paused boxes, and would leave them behind when those go. */
    private static List<IFigure> marksOfPaused(DiagramEditPart diagram) {
        return Stream
                .of(DiagramRootEditPart.DECORATION_PRINTABLE_LAYER, DiagramRootEditPart.DECORATION_UNPRINTABLE_LAYER)
                .<IFigure>flatMap(layer -> LayerManager.Helper.find(diagram).getLayer(layer).getChildren().stream())
                .filter(mark -> !(diagram.getViewer().getVisualPartMap().get(mark) instanceof IGraphicalEditPart owner
                        && owner.isActive()))
                .toList();
    }

    /** Sirius pins a box when it is dragged. */
    private static boolean placedByUser(DiagramEditPart diagram) {
        return Arranger.children(diagram).stream()
                .anyMatch(box -> new PinHelper().isPinned((DDiagramElement) box.resolveSemanticElement()));
    }

    private static List<Object> views(DiagramEditPart diagram) {
        return diagram.getChildren().stream().<Object>map(part -> part.getModel()).toList();
    }

    private static boolean overlap(DiagramEditPart diagram) {
        List<Rectangle> boxes = Arranger.children(diagram).stream().map(IGraphicalEditPart::getFigure)
                .map(figure -> figure.getBounds().getCopy().setSize(figure.getPreferredSize())).toList();
        return boxes.stream().anyMatch(box -> boxes.stream().filter(box::intersects).count() > 1);
    }
}
