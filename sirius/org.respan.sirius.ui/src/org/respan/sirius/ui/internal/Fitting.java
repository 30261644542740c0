package org.respan.sirius.ui.internal;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gmf.runtime.diagram.ui.figures.IExpandableFigure;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Keeps all of a diagram in sight as it opens, grows and gets its tab's size, until the user zooms or clicks in it. */
final class Fitting {
    private static final int MARGIN = 30;
    /** Below this, a label's font has the size 0, and on GTK the rest of the window is then not painted. */
    private static final double LEAST_ZOOM = 0.125;
    /** A diagram that fills this much of its tab keeps its zoom, so that it holds still from one result to the next. */
    private static final double FULL_ENOUGH = 0.85;

    /** The zoom that each diagram was last given here, or NaN once the user has taken over. */
    private final Map<IDiagramWorkbenchPart, Double> given = new WeakHashMap<>();

    void follow(DialectEditor editor) {
        if (editor instanceof IDiagramWorkbenchPart part && part.getDiagramEditPart() != null) {
            if (given.putIfAbsent(part, zoom(part).getZoom()) == null) {
                Control canvas = part.getDiagramGraphicalViewer().getControl();
                canvas.addListener(SWT.Resize, event -> event.display.asyncExec(() -> fit(part, canvas)));
                canvas.addListener(SWT.MouseDown, event -> given.put(part, Double.NaN));
            }
            fit(part, part.getDiagramGraphicalViewer().getControl());
        }
    }

    private static ZoomManager zoom(IDiagramWorkbenchPart part) {
        return part.getAdapter(ZoomManager.class);
    }

    private void fit(IDiagramWorkbenchPart part, Control canvas) {
        if (canvas.isDisposed() || zoom(part).getZoom() != given.getOrDefault(part, Double.NaN)) {
            return;
        }
        part.getDiagramGraphicalViewer().flush();
        Rectangle all = new Rectangle();
        Arranger.children(part.getDiagramEditPart()).forEach(box -> all.union(
                (box.getFigure() instanceof IExpandableFigure named ? named.getExtendedBounds()
                        : box.getFigure().getBounds())));
        Point room = canvas.getSize();
        double scale = Math.min((double) (room.x - MARGIN) / all.width, (double) (room.y - MARGIN) / all.height);
        double filled = zoom(part).getZoom() / scale;
        if (scale > 0 && (filled > 1 || filled < FULL_ENOUGH)) {
            zoom(part).setZoom(Math.max(LEAST_ZOOM, Math.min(1, scale)));
            zoom(part).getViewport().setViewLocation(0, 0);
            given.put(part, zoom(part).getZoom());
        }
    }
}
