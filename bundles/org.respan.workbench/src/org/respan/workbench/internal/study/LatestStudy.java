package org.respan.workbench.internal.study;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.respan.workbench.internal.host.WindowViews;

/** Follows which study came into sight last. The map turns to it, and one key runs it from anywhere in the window. */
public final class LatestStudy implements IPartListener2 {
    private final IWorkbenchWindow window;
    private Optional<StudyView> latest = Optional.empty();

    public LatestStudy(IWorkbenchWindow window) {
        this.window = window;
        window.getPartService().addPartListener(this);
        Stream.of(window.getActivePage().getViewReferences())
                .filter(each -> window.getActivePage().isPartVisible(each.getPart(false))).forEach(this::partVisible);
    }

    @Override
    public void partVisible(@Nullable IWorkbenchPartReference reference) {
        if (reference != null && reference.getPart(false) instanceof StudyView view) {
            latest = Optional.of(view);
            view.claimMap();
        }
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference reference) {
        if (reference != null && reference.getPart(false) instanceof StudyView view) {
            latest = Optional.of(view);
        }
    }

    /** Brings it to the front and runs it. If no study is open, that is the sweep. */
    public void run() {
        StudyView view = latest.filter(each -> !each.content().isDisposed())
                .orElseGet(() -> (StudyView) new WindowViews(window).show(WindowViews.ofStudy("sweep")));
        window.getActivePage().bringToTop(view);
        view.run();
    }
}
