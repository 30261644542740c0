package org.respan.workbench.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.jspecify.annotations.Nullable;
import org.respan.plugins.internal.Plugins;
import org.respan.workbench.Icons;
import org.respan.workbench.internal.files.OpenRequest;

/** Tells the Eclipse workbench what Respan's one window is. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    /** The first painting follows the start within this time. */
    private static final int PAINTING_MILLIS = 1000;

    private final OpenRequest request;
    private final Runnable whenPainted;
    private final List<String> pluginWarnings = Plugins.ofUser().load();
    private @Nullable MainWindow window;

    ApplicationAdvisor(OpenRequest request, Runnable whenPainted) {
        this.request = request;
        this.whenPainted = whenPainted;
        // A plug-in may bring the file's format, so this comes after they are loaded.
        request.readAhead();
    }

    @Override
    public void initialize(@Nullable IWorkbenchConfigurer configurer) {
        Objects.requireNonNull(configurer).setSaveAndRestore(true);
        Window.setDefaultImages(new Image[] {Icons.image("respan"), Icons.image("respan-large")});
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return DefaultPerspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
        MainWindow created = new MainWindow(Objects.requireNonNull(configurer));
        window = created;
        return created;
    }

    @Override
    public void postStartup() {
        Objects.requireNonNull(window).begin(request, pluginWarnings);
        Display.getCurrent().timerExec(PAINTING_MILLIS, whenPainted);
    }

    @Override
    public boolean preShutdown() {
        return Objects.requireNonNull(window).mayClose();
    }
}
