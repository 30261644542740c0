package org.respan.workbench.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.respan.io.AtomicFiles;
import org.respan.model.problem.InputException;
import org.respan.workbench.Document;
import org.respan.workbench.internal.document.NetworkSource;
import org.respan.workbench.internal.document.OpenDocument;

/**
 * Keeps a copy of unsaved work in the window's folder, at most a second behind. The copy is removed when the work is
 * saved or given up, so one that is there at the start is what a crash left.
 */
public final class CrashRecovery {
    private static final String WORK = "unsaved.respan";
    private static final String ORIGIN = "unsaved-origin.txt";
    private static final long DELAY_MILLIS = 1000;

    private final Path folder;
    private final Job writer = Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> write());
    private volatile Optional<NetworkSource> unsaved = Optional.empty();

    public CrashRecovery(Path folder) {
        this.folder = folder;
    }

    static boolean hasWork(Path folder) {
        return Files.exists(folder.resolve(WORK));
    }

    /** Whether a crash left anything, which this does not read. */
    public boolean hasWork() {
        return hasWork(folder);
    }

    /** What a crash left, if anything. */
    public Optional<NetworkSource> left() {
        return hasWork(folder) ? UncheckedFiles.read(folder.resolve(WORK))
                .map(network -> new NetworkSource(network, origin(), true)) : Optional.empty();
    }

    private Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(folder.resolve(ORIGIN))).filter(path -> !path.isEmpty()).map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Follows the document until the window closes. From then on, what a crash left is overwritten. */
    public void follow(OpenDocument document, Widget window) {
        document.listen(window, () -> note(document), Document.Change.SNAPSHOT, Document.Change.SAVED);
    }

    private void note(OpenDocument document) {
        unsaved = !document.isDirty() ? Optional.empty()
                : Optional.of(new NetworkSource(document.analysis().copy(), document.file(), true));
        writer.schedule(unsaved.isPresent() ? DELAY_MILLIS : 0);
    }

    /** Removes the copy at once. */
    public void forget() {
        unsaved = Optional.empty();
        writer.cancel();
        write();
    }

    private synchronized void write() {
        Optional<NetworkSource> work = unsaved;
        try {
            if (work.isPresent()) {
                byte[] origin = work.get().file().map(Path::toString).orElse("").getBytes(StandardCharsets.UTF_8);
                // The last copy may be of another network, and must never be seen beside this one's origin.
                if (!origin().equals(work.get().file())) {
                    Files.deleteIfExists(folder.resolve(WORK));
                    AtomicFiles.replace(folder.resolve(ORIGIN), out -> out.write(origin));
                }
                UncheckedFiles.write(work.get().network(), folder.resolve(WORK));
            } else {
                Files.deleteIfExists(folder.resolve(WORK));
            }
        } catch (IOException | InputException e) {
            ILog.of(CrashRecovery.class).warn("Unsaved work could not be kept for recovery.", e);
        }
    }
}
