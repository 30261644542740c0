package org.respan.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.jspecify.annotations.Nullable;
import org.respan.model.Network;
import org.respan.model.edit.Labels;
import org.respan.model.internal.text.Words;
import org.respan.workbench.Alerts;
import org.respan.workbench.Document;
import org.respan.workbench.internal.document.NetworkSource;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.files.CrashRecovery;
import org.respan.workbench.internal.files.FileActions;
import org.respan.workbench.internal.files.OpenRequest;
import org.respan.workbench.internal.files.UserFolders;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.sirius.Handover;
import org.respan.workbench.internal.widgets.UncoveredWindow;

/** The window: its size, title and status line, and what happens as it opens and closes. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final double SHARE_OF_SCREEN = 0.85;
    private static final Point LEAST_SIZE = new Point(1280, 800);

    private final CrashRecovery recovery = new CrashRecovery(UserFolders.window());
    private final StatusLineContributionItem status = new StatusLineContributionItem("org.respan.workbench.status", 80);
    private @Nullable FileActions files;

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        getWindowConfigurer().setInitialSize(new Point(
                Math.min(screen.width, Math.max(LEAST_SIZE.x, (int) (screen.width * SHARE_OF_SCREEN))),
                Math.min(screen.height, Math.max(LEAST_SIZE.y, (int) (screen.height * SHARE_OF_SCREEN)))));
        getWindowConfigurer().setTitle("Respan");
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            @Override
            protected void fillStatusLine(@Nullable IStatusLineManager line) {
                Objects.requireNonNull(line).add(status);
            }
        };
    }

    /** Once the workbench is up, opens what was asked for, or what a crash left. */
    void begin(OpenRequest request, List<String> warnings) {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        WindowSession session = WindowSession.of(window);
        OpenDocument document = session.document();
        FileActions actions = new FileActions(shell, document);
        files = actions;
        new CommandHandlers(window, document, actions).activate();
        UncoveredWindow.keepClean(shell);
        new EditRemarks(shell, document, getWindowConfigurer().getActionBarConfigurer().getStatusLineManager());
        document.listen(shell, () -> describe(document, actions), Document.Change.OPENED, Document.Change.EDITED,
                Document.Change.SNAPSHOT, Document.Change.SAVED);
        document.listen(shell, () -> session.views().hide(WindowViews.WELCOME), Document.Change.OPENED,
                Document.Change.EDITED);
        document.listen(shell, new ExampleWhatIf(session)::opened, Document.Change.OPENED);
        Handover.receive(session, shell, request.file().isPresent());
        if (request.file().isEmpty()) {
            session.views().activate(WindowViews.WELCOME);
        }
        // The window is then painted once, with the network, and not empty first.
        boolean opened = !recovery.hasWork() && actions.openIfRead(request);
        describe(document, actions);
        shell.getDisplay().asyncExec(() -> {
            if (!warnings.isEmpty()) {
                Alerts.warning(shell, "Some plug-ins can't be used", String.join("\n", warnings));
            }
            Optional<NetworkSource> recovered = recovery.left().filter(work -> wantsBack(shell, work));
            recovery.follow(document, shell);
            if (recovered.isPresent()) {
                document.open(recovered.get());
                return;
            }
            recovery.forget();
            if (request.file().isPresent() && !opened) {
                actions.open(request);
            }
        });
    }

    /** Closing the dialog keeps the work, which is the answer that loses nothing. */
    private static boolean wantsBack(Shell shell, NetworkSource work) {
        return Alerts.ask(shell, "Recover unsaved work?", "Respan did not close properly, and "
                + work.file().map(Path::toString).orElse(Labels.text(work.network())) + " had changes that were not"
                + " saved.", "&Recover", "&Discard") != 1;
    }

    private void describe(Document document, FileActions actions) {
        getWindowConfigurer().setTitle((document.isDirty() ? "*" : "") + actions.name()
                + document.file().map(file -> " (" + file + ")").orElse("") + " - Respan");
        Network network = document.network();
        int errors = document.findings().size();
        status.setText(Words.count(network.getNodes().size(), "node") + ", "
                + Words.count(network.getLinks().size(), "link") + ", "
                + Words.count(network.getTrafficTypes().size(), "demand")
                + (errors == 0 ? "" : ", " + Words.count(errors, "error")));
    }

    /** Asks about unsaved changes, and gives up the copy for recovery if the window may close. */
    boolean mayClose() {
        FileActions actions = files;
        boolean closing = actions == null || actions.mayClose();
        if (closing) {
            recovery.forget();
        }
        return closing;
    }
}
