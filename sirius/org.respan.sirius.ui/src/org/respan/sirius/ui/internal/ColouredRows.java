package org.respan.sirius.ui.internal;

import java.util.Objects;
import org.eclipse.draw2d.AbstractBackground;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gmf.runtime.common.core.service.AbstractProvider;
import org.eclipse.gmf.runtime.common.core.service.IOperation;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.services.editpolicy.CreateEditPoliciesOperation;
import org.eclipse.gmf.runtime.diagram.ui.services.editpolicy.IEditPolicyProvider;
import org.eclipse.gmf.runtime.draw2d.ui.figures.ConstrainedToolbarLayout;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.Square;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;

/**
 * Makes the rows of a plain link's list look like cells, on the screen and in an export. Sirius builds a row faster
 * than a box, but leaves out its colour.
 */
public final class ColouredRows extends AbstractProvider implements IEditPolicyProvider {
    @Override
    public boolean provides(@Nullable IOperation operation) {
        return operation instanceof CreateEditPoliciesOperation creation
                && creation.getEditPart() instanceof IGraphicalEditPart part
                && part.resolveSemanticElement() instanceof DNodeListElement row
                && row.eContainer() instanceof DNodeList list && "plain-link".equals(list.getMapping().getName());
    }

    @Override
    public void createEditPolicies(@Nullable EditPart editPart) {
        if (editPart instanceof IGraphicalEditPart part && part.getFigure() instanceof SiriusWrapLabel label
                && part.resolveSemanticElement() instanceof DNodeListElement row) {
            label.setOpaque(true);
            label.setBorder(new Fill(row));
            label.setTextWrap(false);
            IFigure list = label.getParent();
            if (!(list.getLayoutManager() instanceof FullWidth)) {
                list.setLayoutManager(new FullWidth());
            }
        }
    }

    /** Sirius would make each row only as wide as its text. */
    private static final class FullWidth extends ConstrainedToolbarLayout {
        @Override
        public void layout(@Nullable IFigure list) {
            Rectangle room = Objects.requireNonNull(list).getClientArea();
            int top = room.y;
            for (IFigure row : list.getChildren()) {
                int height = row.getPreferredSize(-1, -1).height;
                row.setBounds(new Rectangle(room.x, top, room.width, height));
                top += height;
            }
        }
    }

    private static final class Fill extends AbstractBackground {
        private final DNodeListElement row;

        Fill(DNodeListElement row) {
            this.row = row;
        }

        @Override
        public Insets getInsets(@Nullable IFigure figure) {
            return new Insets(4, 6, 4, 6);
        }

        @Override
        public void paintBackground(@Nullable IFigure figure, @Nullable Graphics graphics, @Nullable Insets insets) {
            if (graphics != null && row.getOwnedStyle() instanceof Square style) {
                Rectangle bounds = Objects.requireNonNull(figure).getBounds();
                RGBValues colour = style.getColor();
                graphics.pushState();
                graphics.setBackgroundColor(ColorConstants.white);
                graphics.fillRectangle(bounds);
                graphics.setBackgroundColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue()));
                if (row.getMapping().getName().endsWith("moved")) {
                    graphics.setForegroundColor(ColorConstants.white);
                    graphics.fillGradient(bounds.getShrinked(0, 1), false);
                } else {
                    graphics.fillRectangle(bounds.getShrinked(0, 1));
                }
                graphics.popState();
            }
        }
    }
}
