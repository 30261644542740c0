package org.respan.sirius.ui.internal;

import java.util.function.Consumer;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventHandler;
import org.respan.model.Failable;
import org.respan.workbench.Document;

/** Makes Sirius's editors behave as the workbench's views do: they are tabs beside the map, and share its selection. */
final class Tabs implements IPartListener2, ISelectionListener, EventHandler {
    private static final String CENTRE = "org.respan.workbench.centre";

    private final IWorkbenchWindow window;
    private final Mirror mirror;
    private final Consumer<DialectEditor> inFront;

    private Tabs(IWorkbenchWindow window, Mirror mirror, Consumer<DialectEditor> inFront) {
        this.inFront = inFront;
        this.window = window;
        this.mirror = mirror;
    }

    /**
     * Looks after the editors of a window until a widget is disposed.
     *
     * @param inFront hears of each editor that comes into sight
     */
    static void follow(IWorkbenchWindow window, Mirror mirror, Shell life, Consumer<DialectEditor> inFront) {
        Tabs tabs = new Tabs(window, mirror, inFront);
        IEventBroker events = window.getService(IEventBroker.class);
        events.subscribe(UIEvents.UIElement.TOPIC_VISIBLE, tabs);
        window.getPartService().addPartListener(tabs);
        window.getSelectionService().addSelectionListener(tabs);
        life.addListener(SWT.Dispose, event -> {
            events.unsubscribe(tabs);
            window.getPartService().removePartListener(tabs);
            window.getSelectionService().removeSelectionListener(tabs);
        });
    }

    @Override
    public void partOpened(@Nullable IWorkbenchPartReference reference) {
        if (reference != null && reference.getPart(false) instanceof DialectEditor editor) {
            window.getShell().getDisplay().asyncExec(() -> moveToCentre(editor));
            editor.addPropertyListener((source, property) -> nameInTooltip(editor));
            nameInTooltip(editor);
        }
    }

    /** Sirius would give the path of its working file, whenever the title changes. */
    private static void nameInTooltip(IEditorPart editor) {
        MPart part = editor.getSite().getService(MPart.class);
        editor.getSite().getShell().getDisplay().asyncExec(
                () -> part.getTransientData().put(IPresentationEngine.OVERRIDE_TITLE_TOOL_TIP_KEY, part.getLabel()));
    }

    @Override
    public void partVisible(@Nullable IWorkbenchPartReference reference) {
        if (reference != null && reference.getPart(false) instanceof DialectEditor editor) {
            window.getShell().getDisplay().asyncExec(() -> inFront.accept(editor));
        }
    }

    /** Eclipse brings out its empty editor area even to show an editor that is open elsewhere. */
    @Override
    public void handleEvent(@Nullable Event event) {
        if (event != null && event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MUIElement area
                && IPageLayout.ID_EDITOR_AREA.equals(area.getElementId()) && area.isVisible()) {
            window.getShell().getDisplay().asyncExec(() -> {
                IWorkbenchPage page = window.getActivePage();
                if (page != null && page.getActiveEditor() instanceof DialectEditor editor) {
                    moveToCentre(editor);
                }
            });
        }
    }

    private void moveToCentre(IEditorPart editor) {
        IWorkbenchPage page = window.getActivePage();
        EModelService model = window.getService(EModelService.class);
        if (page.getReference(editor) != null
                && model.find(CENTRE, window.getService(MWindow.class)) instanceof MPartStack centre) {
            centre.setToBeRendered(true);
            MPart part = editor.getSite().getService(MPart.class);
            if (!centre.getChildren().contains(part)) {
                // An editor area that was maximised meanwhile would leave an empty window when it is hidden.
                if (page.getPartState(page.getReference(editor)) == IWorkbenchPage.STATE_MAXIMIZED) {
                    page.setPartState(page.getReference(editor), IWorkbenchPage.STATE_RESTORED);
                }
                model.move(part, centre);
            }
            centre.setSelectedElement(part);
            page.setEditorAreaVisible(false);
            page.activate(editor);
            // The move took the focus from an editor that was active already.
            editor.setFocus();
        }
    }

    @Override
    public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        if (part instanceof DialectEditor editor) {
            editor.getSite().getService(Document.class).select(DialectUIManager.INSTANCE.getSelection(editor).stream()
                    .map(DSemanticDecorator::getTarget).filter(Failable.class::isInstance).distinct().map(mirror::twin)
                    .toList());
        }
    }
}
