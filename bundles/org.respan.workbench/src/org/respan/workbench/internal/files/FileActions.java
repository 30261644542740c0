package org.respan.workbench.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.respan.io.internal.output.NetworkExport;
import org.respan.model.problem.InputException;
import org.respan.workbench.Alerts;
import org.respan.workbench.Background;
import org.respan.workbench.Document;
import org.respan.workbench.internal.document.NetworkOrigin;
import org.respan.workbench.internal.document.NetworkSource;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.host.WindowVocabulary;

/** What the File menu does. Whatever fails is said in a dialog, and leaves what was open as it was. */
public final class FileActions {
    private final Shell window;
    private final OpenDocument document;
    private final FileChoosers choosers;
    private final Background reader;
    /** When the network's file was last changed, as this window last saw it. */
    private Optional<Long> known = Optional.empty();
    /** What the open network was read by. */
    private Optional<OpenRequest> opened = Optional.empty();

    public FileActions(Shell window, OpenDocument document) {
        this.window = window;
        this.document = document;
        choosers = new FileChoosers(window);
        reader = new Background(window);
        document.listen(window, () -> known = document.file().map(FileActions::stamp), Document.Change.OPENED,
                Document.Change.SAVED);
        document.listen(window, () -> opened = Optional.empty(), Document.Change.OPENED);
    }

    /** Starts an empty network. */
    public void create() {
        if (mayClose()) {
            reader.abandon();
            window.setCursor(null);
            document.open(NetworkSource.empty());
        }
    }

    /** Opens a file, which the user chooses if none is given. */
    public void open(Optional<Path> file) {
        file.map(OpenRequest::of).ifPresentOrElse(this::open, () -> choosers.toOpen().ifPresent(this::openChosen));
    }

    /** Opens a recent file with the reading options that it last had. */
    public void openRecent(Optional<Path> file) {
        file.map(OpenRequest::ofRecent).ifPresent(this::open);
    }

    /** Opens what the user has picked. Unless it is in Respan's own format, they first see how it is understood. */
    public void openChosen(Path file) {
        OpenRequest request = OpenRequest.of(file);
        (UncheckedFiles.matches(file) ? Optional.of(request) : ReadingDialog.ask(window, request))
                .ifPresent(this::open);
    }

    /** Opens a folder of tables that the user chooses. */
    public void openFolder() {
        choosers.folder("Open a folder of tables").ifPresent(this::openChosen);
    }

    /** Reads the open network's file again, or else one that the user chooses, with options that the user gives. */
    public void openWithOptions() {
        opened.or(() -> choosers.toOpen().map(OpenRequest::of)).flatMap(request -> ReadingDialog.ask(window, request))
                .ifPresent(this::open);
    }

    /** Reads in the background. Only once that has worked is the user asked about unsaved changes. */
    public void open(OpenRequest request) {
        Path file = request.file().orElseThrow();
        window.setCursor(window.getDisplay().getSystemCursor(SWT.CURSOR_APPSTARTING));
        reader.start("Reading " + file, monitor -> request.read(), source -> {
            window.setCursor(null);
            // Saving may change the very file that was read.
            boolean again = document.isDirty() && source.file().isPresent();
            if (!mayClose()) {
                return;
            }
            if (again && !document.isDirty() && document.file().equals(source.file())) {
                open(request);
            } else {
                show(request, source);
            }
        }, reason -> {
            window.setCursor(null);
            if (Alerts.errorWithRemedy(window, "The network can't be opened", reason, "&Reading Options…")) {
                ReadingDialog.ask(window, request).ifPresent(this::open);
            }
        });
    }

    /** Opens a network in a window that has none yet, if it was read ahead and is ready. Tells whether it was. */
    public boolean openIfRead(OpenRequest request) {
        Optional<NetworkSource> ready = request.readAlready();
        ready.ifPresent(source -> show(request, source));
        return ready.isPresent();
    }

    private void show(OpenRequest request, NetworkSource source) {
        RecentFiles.add(request.file().orElseThrow(), source.origin().map(NetworkOrigin::options).orElse(Map.of()));
        document.open(source);
        opened = Optional.of(request);
    }

    /** Saves to the network's own file, or asks for one. Tells whether it was saved. */
    public boolean save() {
        boolean changedElsewhere = document.file().filter(Files::exists).map(FileActions::stamp)
                .filter(now -> known.isPresent() && !known.get().equals(now)).isPresent();
        return (!changedElsewhere || Alerts.ask(window, "Replace the file?", document.file().orElseThrow()
                + " was changed elsewhere after it was opened here. Do you want to replace it?", "Cancel",
                "&Replace") == 1) && saveAs(document.file());
    }

    private static Long stamp(Path file) {
        return file.toFile().lastModified();
    }

    /** Saves to a file, which the user chooses if none is given. Tells whether it was saved. */
    public boolean saveAs(Optional<Path> given) {
        try {
            Optional<Path> chosen = given.or(() -> choosers.toSave(name())).map(Path::toAbsolutePath)
                    .filter(file -> new OverwriteCheck(window, document).allowsNetwork(file, given.isEmpty()));
            chosen.ifPresent(file -> BusyIndicator.showWhile(window.getDisplay(), () -> {
                UncheckedFiles.write(document.network(), file);
                RecentFiles.add(file, Map.of());
                document.savedTo(file);
            }));
            return chosen.isPresent();
        } catch (InputException e) {
            Alerts.error(window, "The network was not saved", e.text(WindowVocabulary.MENUS));
            return false;
        }
    }

    /** Writes another format, to a file that the user chooses if none is given. */
    public void export(Optional<Path> file) {
        file.or(() -> choosers.toExport(name())).ifPresent(target -> write(target, file.isEmpty()));
    }

    /** Writes a folder of tables that the user chooses. */
    public void exportFolder() {
        choosers.folder("Export as a folder of tables").ifPresent(folder -> write(folder, true));
    }

    private void write(Path target, boolean askIfItExists) {
        try {
            if (!new OverwriteCheck(window, document).allowsNetwork(target, askIfItExists)) {
                return;
            }
            List<String> losses = new ArrayList<>();
            BusyIndicator.showWhile(window.getDisplay(),
                    () -> losses.addAll(NetworkExport.forSpreadsheets(document.network(), target)));
            if (!losses.isEmpty()) {
                Alerts.warning(window, Files.isDirectory(target) ? "The tables were written"
                        : "The format does not hold everything", String.join("\n", losses));
            }
        } catch (InputException e) {
            Alerts.error(window, "The network was not exported", e.text(WindowVocabulary.MENUS));
        }
    }

    /** Asks about unsaved changes, if there are any, and tells whether the network may now be dropped. */
    public boolean mayClose() {
        if (!document.isDirty()) {
            return true;
        }
        int answer = Alerts.ask(window, "Save the changes?", name() + " has changes that are not saved.", "&Save",
                "&Don't Save", "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    /** The network's name or, if it has none, its file's. */
    public String name() {
        return Optional.ofNullable(document.network().getName())
                .or(() -> document.file().map(file -> file.getFileName().toString().replaceFirst("\\.\\w+$", "")))
                .orElse("Untitled");
    }
}
