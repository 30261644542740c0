package org.respan.workbench;

import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.respan.workbench.internal.widgets.ViewTabs;

/**
 * A view of the open document. It is made when it is first shown, so it starts from the document as it is then.
 *
 * <p>Declare it in {@code org.eclipse.ui.views}. The category {@code org.respan.workbench.views} lists it in the View
 * menu, and {@code org.respan.workbench.studies} in the Studies menu. A perspective extension of
 * {@code org.respan.workbench.perspective} stacks it on {@code org.respan.workbench.centre}, {@code .side} or
 * {@code .bottom}.
 */
public abstract class DocumentView extends ViewPart {
    private @Nullable Composite content;
    private @Nullable Control focus;

    /**
     * Fills the view.
     *
     * @param parent has a fill layout, which may be replaced
     * @return the control that takes the focus
     */
    protected abstract Control create(Composite parent, Document document);

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        content = parent;
        content().setData(Staleness.VIEW, this);
        ViewTabs.arrange(content());
        focus = create(content(), getSite().getService(Document.class));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(focus).setFocus();
    }

    /** The composite that holds the view's widgets. */
    public final Composite content() {
        return Objects.requireNonNull(content);
    }

    /** Adds a button to the view's own toolbar, with one of the {@link Icons}. */
    protected final IAction addTool(String label, String icon, Runnable task) {
        Action action = new Action(label, Icons.descriptor(icon)) {
            @Override
            public void run() {
                task.run();
            }
        };
        action.setToolTipText(label);
        getViewSite().getActionBars().getToolBarManager().add(action);
        return action;
    }
}
