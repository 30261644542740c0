package org.respan.sirius.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Select All in a diagram takes its outermost boxes and its lines, or the text of a label that is being edited. */
public final class SelectAllHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (Display.getCurrent().getFocusControl() instanceof Text text) {
            text.selectAll();
        } else if (HandlerUtil.getActivePart(event) instanceof IDiagramWorkbenchPart editor) {
            List<Object> all = new ArrayList<>(editor.getDiagramEditPart().getChildren());
            for (Object line : editor.getDiagramEditPart().getConnections()) {
                all.add(line);
            }
            editor.getDiagramGraphicalViewer().setSelection(new StructuredSelection(all));
        }
        return null;
    }
}
