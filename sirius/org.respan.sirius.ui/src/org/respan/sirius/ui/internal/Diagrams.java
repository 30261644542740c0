package org.respan.sirius.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;
import org.respan.model.Network;
import org.respan.model.RespanPackage;
import org.respan.model.problem.InputException;
import org.respan.report.table.Formats;
import org.respan.workbench.Alerts;
import org.respan.workbench.Document;
import org.respan.workbench.internal.session.WhatIf;
import org.respan.workbench.internal.session.WindowSession;

/** The diagrams of the open network, from the first that is opened until another network takes its place. */
final class Diagrams {
    /** Sirius draws every element as objects of its own, and would take minutes over a larger network. */
    private static final int MOST_ELEMENTS = 3000;

    private static @Nullable Diagrams current;

    private final Document document;
    private final IWorkbenchWindow window;
    /** Never shown. What listens on behalf of these diagrams stops when it is disposed. */
    private final Shell life = new Shell(Display.getCurrent());
    private final Mirror mirror;
    private final SiriusSession sirius;
    private final WhatIfScenario whatIf;
    private final Fitting fitting = new Fitting();
    private final NodePlaces places = new NodePlaces();
    private final EdgeLabels labels = new EdgeLabels();
    /** The tabs that were out of sight when the last result came. They are redrawn when they come to the front. */
    private final Set<DialectEditor> behind = new HashSet<>();

    private Optional<LayoutFile> file;
    private boolean fileRefused;
    private boolean networkSaved;
    private boolean layoutChanged;
    private boolean editedInDiagram;
    private boolean historyVoid;
    private boolean redrawing;
    private boolean settling;
    private int settleRequests;

    private Diagrams(IWorkbenchWindow window) {
        this.window = window;
        document = window.getService(Document.class);
        mirror = new Mirror(document.network());
        file = document.file().map(LayoutFile::beside);
        networkSaved = !document.isDirty();
        WhatIf asked = WindowSession.of(window).whatIf();
        whatIf = new WhatIfScenario(asked, mirror, life);
        sirius = load();
        sirius.savedNetworkDiagram().ifPresent(places::adopt);
        Tabs.follow(window, mirror, life, this::catchUp);
        sirius.domain.addResourceSetListener(new ResourceSetListenerImpl() {
            @Override
            public @Nullable Command transactionAboutToCommit(@Nullable ResourceSetChangeEvent event) {
                List<Notification> changes = Objects.requireNonNull(event).getNotifications();
                if (touchNetwork(changes)) {
                    behind.clear();
                    beginRedrawing();
                }
                if (redrawing) {
                    BearerBoxes.in(sirius.editors()).forEach(boxes -> boxes.pause(changes));
                }
                return null;
            }

            @Override
            public void resourceSetChanged(@Nullable ResourceSetChangeEvent event) {
                changed(Objects.requireNonNull(event).getNotifications());
            }
        });
        document.listen(life, this::follow, Document.Change.EDITED);
        asked.listen(life, this::follow);
        document.listen(life, this::saved, Document.Change.SAVED);
        document.listen(life, this::close, Document.Change.OPENED);
        IWorkbenchListener shutdown = new IWorkbenchListener() {
            @Override
            public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
                close();
                return true;
            }

            @Override
            public void postShutdown(@Nullable IWorkbench workbench) {
                // The editors had to go before the window saved its state.
            }
        };
        window.getWorkbench().addWorkbenchListener(shutdown);
        life.addListener(SWT.Dispose, event -> window.getWorkbench().removeWorkbenchListener(shutdown));
    }

    /**
     * Opens a representation of the viewpoint, for the document's network and the current scenario.
     *
     * @throws InputException if the network is too large
     */
    static void open(IWorkbenchWindow window, String kind) {
        Network network = window.getService(Document.class).network();
        int elements = network.getNodes().size() + network.getLinks().size();
        if (elements > MOST_ELEMENTS) {
            throw new InputException("The network has " + Formats.count(elements) + " nodes and links, and diagrams"
                    + " are limited to " + Formats.count(MOST_ELEMENTS) + ". The map draws and exports any network.");
        }
        Diagrams diagrams = current;
        if (diagrams == null) {
            diagrams = new Diagrams(window);
            current = diagrams;
        }
        diagrams.show(kind);
    }

    private void show(String kind) {
        sirius.open(kind, kind.equals("network") ? mirror.copy : whatIf.shown());
        settleLater();
        historyVoid = true;
        runWhatIf();
    }

    private SiriusSession load() {
        try {
            Optional<Path> layout = file.filter(LayoutFile::isUsable).map(LayoutFile::path);
            try {
                return new SiriusSession(mirror.copy, layout);
            } catch (CoreException | RuntimeException outdated) {
                ILog.of(Diagrams.class).warn("The layout is made anew.", outdated);
                fileRefused = true;
                return new SiriusSession(mirror.copy, Optional.empty());
            }
        } catch (IOException | CoreException e) {
            life.dispose();
            throw new InputException("Sirius could not start: " + e.getMessage());
        }
    }

    /** Brings the diagrams in line with the document and the what-if, unless those have yet to hear of an edit. */
    private void follow() {
        if (document.network() == mirror.original && !editedInDiagram) {
            networkSaved = !document.isDirty();
            List<Runnable> changes = new ArrayList<>(mirror.toCopy());
            List<Runnable> question = whatIf.toDiagrams();
            if (changes.isEmpty() && (question.isEmpty() || whatIf.isRunning() || runWhatIf())) {
                return;
            }
            changes.addAll(question);
            impose(() -> changes.forEach(Runnable::run));
            runWhatIf();
        }
    }

    private boolean runWhatIf() {
        return !sirius.editors().isEmpty() && whatIf.run((change, hasResult) -> {
            // An edit in a diagram is newer than the question, and starts another run when it has been handed over.
            if (editedInDiagram) {
                return;
            }
            if (hasResult) {
                showResult(change);
            } else {
                impose(change);
            }
        });
    }

    private void showResult(Runnable change) {
        List<DialectEditor> inSight = sirius.editors().stream()
                .filter(editor -> editor.getSite().getPage().isPartVisible(editor)).toList();
        beginRedrawing();
        sirius.redrawOnly(inSight, () -> {
            change.run();
            sirius.turnTo(whatIf.shown());
        });
        editedInDiagram = false;
        sirius.editors().stream().filter(editor -> !inSight.contains(editor)).forEach(behind::add);
    }

    private void catchUp(DialectEditor editor) {
        if (behind.remove(editor) && sirius.editors().contains(editor)) {
            beginRedrawing();
            sirius.draw(() -> sirius.refresh(editor));
        }
    }

    /** Makes a change that comes from the workbench, and so is not to be handed back. */
    private void impose(Runnable change) {
        boolean before = editedInDiagram;
        behind.clear();
        beginRedrawing();
        sirius.redraw(() -> {
            change.run();
            sirius.turnTo(whatIf.shown());
        });
        editedInDiagram = before;
    }

    private void beginRedrawing() {
        redrawing = true;
        historyVoid = true;
        settleLater();
    }

    private List<BearerBoxes> boxes() {
        return BearerBoxes.in(sirius.editors().stream().filter(editor -> !behind.contains(editor)).toList());
    }

    private static boolean touchNetwork(List<Notification> changes) {
        return changes.stream().anyMatch(change -> change.getNotifier() instanceof EObject object
                && object.eClass().getEPackage() == RespanPackage.eINSTANCE);
    }

    /** Sirius is still inside its command here, so the rest has to wait. */
    private void changed(List<Notification> changes) {
        layoutChanged = true;
        editedInDiagram |= touchNetwork(changes);
        BearerBoxes.in(sirius.editors()).forEach(BearerBoxes::postponePlacing);
        places.claim();
        settleLater();
    }

    /** Only the last request is met. Sirius queues work on a new diagram's boxes, and settling may replace those. */
    private void settleLater() {
        if (!settling) {
            int request = ++settleRequests;
            window.getShell().getDisplay().asyncExec(() -> {
                if (request == settleRequests && !life.isDisposed()) {
                    settle();
                }
            });
        }
    }

    private void settle() {
        settling = true;
        boolean edited = editedInDiagram;
        List<Runnable> changes = edited ? mirror.toOriginal() : List.of();
        if (!changes.isEmpty()) {
            document.edit(sirius.lastStep(), edits -> changes.forEach(Runnable::run));
        }
        boolean asked = whatIf.toWorkbench();
        editedInDiagram = false;
        if (asked) {
            impose(() -> { });
        }
        if (edited || asked) {
            follow();
            runWhatIf();
        }
        List<IDiagramWorkbenchPart> maps = sirius.editors().stream().filter(editor -> editor.getRepresentation()
                instanceof DSemanticDecorator drawn && drawn.getTarget() == mirror.copy)
                .map(IDiagramWorkbenchPart.class::cast).toList();
        for (IDiagramWorkbenchPart map : maps) {
            tidy(places.missing(map.getDiagram(), mirror.copy));
            tidy(Lanes.missing(map.getDiagram()));
            tidy(labels.missing(map));
        }
        if (edited || historyVoid) {
            List<Runnable> sizes = boxes().stream().flatMap(boxes -> boxes.fit().stream()).toList();
            if (!sizes.isEmpty()) {
                redrawing = true;
                sirius.draw(() -> sizes.forEach(Runnable::run));
            }
            redrawing = false;
            boxes().forEach(BearerBoxes::resume);
            // The document undoes edits. Sirius's older steps are on views that an edit may have replaced.
            sirius.domain.getCommandStack().flush();
            historyVoid = false;
        }
        sirius.editors().forEach(fitting::follow);
        sirius.markClean();
        settling = false;
    }

    private void tidy(List<Runnable> changes) {
        if (!changes.isEmpty()) {
            sirius.draw(() -> changes.forEach(Runnable::run));
            historyVoid = true;
        }
    }

    private void saved() {
        networkSaved = true;
        file = document.file().map(LayoutFile::beside);
        writeLayout();
    }

    private void writeLayout() {
        try {
            file.ifPresent(layout -> layout.write(sirius.session.getSessionResource(), fileRefused));
            fileRefused = false;
            layoutChanged = false;
        } catch (InputException e) {
            Alerts.error(window.getShell(), "The layout of the diagrams was not saved", e.getMessage());
        }
    }

    /** A layout goes with its network: if the user dropped changes to that, the saved layout stays too. */
    private void close() {
        current = null;
        life.dispose();
        if (layoutChanged && networkSaved) {
            writeLayout();
        }
        sirius.close();
    }
}
