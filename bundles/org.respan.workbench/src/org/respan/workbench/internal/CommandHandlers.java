package org.respan.workbench.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.respan.workbench.Document;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.files.FileActions;
import org.respan.workbench.internal.files.NewWindow;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.help.ManualView;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.map.MapView;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.sirius.SiriusDialog;
import org.respan.workbench.internal.study.LatestStudy;
import org.respan.workbench.internal.widgets.Searchable;

/**
 * Joins the commands of the menus, the toolbar and the keys to what they do. An editor's own handlers outrank these.
 */
record CommandHandlers(IWorkbenchWindow window, OpenDocument document, FileActions files) {
    private static final String OURS = "org.respan.workbench.";

    void activate() {
        handle(OURS + "new", files::create);
        handle(OURS + "newWindow", () -> NewWindow.of(window.getShell()).open());
        NetworkComparison comparison = new NetworkComparison(WindowSession.of(window), window.getShell());
        handle(OURS + "compareSaved", comparison::withSaved);
        handleWithPath(OURS + "compareFile", comparison::withFile);
        handleWithPath(OURS + "open", files::open);
        handleWithPath(OURS + "openRecent", files::openRecent);
        handle(OURS + "openFolder", files::openFolder);
        handle(OURS + "readingOptions", files::openWithOptions);
        handle(OURS + "save", files::save);
        handleWithPath(OURS + "saveAs", files::saveAs);
        handleWithPath(OURS + "export", files::export);
        handle(OURS + "exportFolder", files::exportFolder);
        handle(OURS + "quit", window.getWorkbench()::close);
        handle(OURS + "find", this::find);
        handle(OURS + "fill", () -> new FillDialog(window.getShell(), document).open());
        handle(OURS + "runStudy", new LatestStudy(window)::run);
        handle(OURS + "bearerOrder", () -> new BearerOrderDialog(window.getShell(), document).open());
        handle(OURS + "resetLayout", () -> window.getActivePage().resetPerspective());
        handleWithPath(OURS + "plugins", jar -> PluginsDialog.show(window.getShell(), jar));
        handle(OURS + "getSirius", () -> SiriusDialog.offer(window.getShell(), WindowSession.of(window)));
        handle(OURS + "manual", () -> ManualView.open(new WindowViews(window)));
        handle(OURS + "preferences", () -> new PreferencesDialog(window.getShell()).open());
        handle(OURS + "about", this::about);

        ClipboardActions clipping = new ClipboardActions(document);
        handle(IWorkbenchCommandConstants.EDIT_COPY, clipping::copy);
        handle(IWorkbenchCommandConstants.EDIT_PASTE, clipping::paste);
        handle(IWorkbenchCommandConstants.EDIT_DELETE, clipping::delete);
        handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, clipping::selectAll);
        history(IWorkbenchCommandConstants.EDIT_UNDO, "Undo", CommandStack::getUndoCommand, CommandStack::undo);
        history(IWorkbenchCommandConstants.EDIT_REDO, "Redo", CommandStack::getRedoCommand, CommandStack::redo);
    }

    /** Uses the map's search field if the active view has none. Otherwise the user would type into a cell. */
    private void find() {
        Searchable view = window.getActivePage().getActivePart() instanceof Searchable active ? active
                : (Searchable) new WindowViews(window).activate(MapView.ID);
        view.searchField().setFocus();
        view.searchField().selectAll();
    }

    private void about() {
        MessageDialog.openInformation(window.getShell(), "About Respan", "Respan "
                + FrameworkUtil.getBundle(CommandHandlers.class).getVersion()
                + "\nA workbench for survivable transport networks.\n\nIts log is " + Platform.getLogFileLocation());
    }

    private void handle(String command, Runnable task) {
        handleWithPath(command, none -> task.run());
    }

    private void handleWithPath(String command, Consumer<Optional<Path>> task) {
        window.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public @Nullable Object execute(@Nullable ExecutionEvent event) {
                endTyping(command);
                task.accept(Optional.ofNullable(Objects.requireNonNull(event).getParameter("path")).map(Path::of));
                return null;
            }
        });
    }

    /** A value that is still being typed in a cell is part of what the user means to save. */
    private static void endTyping(String command) {
        if (command.startsWith(OURS) && Display.getCurrent().getFocusControl() instanceof Text text
                && text.getParent() instanceof CellGrid grid) {
            grid.forceFocus();
        }
    }

    private void history(String command, String verb, Function<CommandStack, @Nullable Command> next,
            Consumer<CommandStack> task) {
        HistoryHandler handler = new HistoryHandler(document, verb, next, task);
        window.getService(IHandlerService.class).activateHandler(command, handler);
        document.listen(window.getShell(), () -> {
            handler.setEnabled(null);
            window.getService(ICommandService.class).refreshElements(command, null);
            // The toolbar asks again whether its tools are enabled only when some property is evaluated.
            window.getService(IEvaluationService.class).requestEvaluation(command);
        }, Document.Change.OPENED, Document.Change.EDITED);
    }
}
