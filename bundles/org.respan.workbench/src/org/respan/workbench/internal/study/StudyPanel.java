package org.respan.workbench.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.model.edit.Labels;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Vocabulary;
import org.respan.study.InstalledStudy;
import org.respan.workbench.Alerts;
import org.respan.workbench.Background;
import org.respan.workbench.Document;
import org.respan.workbench.StudyPane;
import org.respan.workbench.internal.files.OverwriteCheck;
import org.respan.workbench.internal.host.ReportWording;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.widgets.MenuActions;

/** One study's form, runs and answer. */
public final class StudyPanel extends Composite {
    private final InstalledStudy study;
    private final WindowSession session;
    private final StudyPane pane;
    private final StudyForm form;
    private final AnswerDisplay display;
    private final Background writer = new Background(this);
    private final Consumer<String> statusLine;
    /** Where the run that is about to start writes its rows. */
    private Optional<Path> rowFile = Optional.empty();
    /** What later runs are compared with. It outlasts the network, so that two files can be compared too. */
    private Optional<StudyOutcome> kept = Optional.empty();
    private int runs;

    /**
     * @param study must be loaded
     * @param changed hears that the answer or its command has changed
     */
    StudyPanel(Composite parent, InstalledStudy study, WindowSession session, Consumer<String> statusLine,
            Runnable changed) {
        super(parent, SWT.NONE);
        this.study = study;
        this.session = session;
        this.statusLine = statusLine;
        setLayout(new FillLayout());
        pane = new StudyPane(this, "Run", study.summary());
        form = new StudyForm(pane, study, session);
        ReportWording.inForm(this, form.controls());
        display = new AnswerDisplay(pane, session, changed);
        pane.onRun(this::prepare, display::show);
        session.document().listen(this, changed, Document.Change.EDITED);
    }

    InstalledStudy study() {
        return study;
    }

    boolean hasAnswer() {
        return display.shown().isPresent();
    }

    boolean hasKept() {
        return kept.isPresent();
    }

    boolean canKeep() {
        return display.shown().filter(outcome -> !outcome.interim()).isPresent();
    }

    /** Keeps the answer that is shown, or forgets the one that is kept. */
    void keep(boolean wanted) {
        kept = display.shown().filter(outcome -> wanted && canKeep());
        statusLine.accept(hasKept() ? "The result is kept. Edit and run again to see what changes." : "");
    }

    /** Fills in one field, and runs. */
    void runWith(String key, String value) {
        form.set(study.parameter(key), List.of(value));
        pane.run();
    }

    /** Runs, unless it is running. */
    void run() {
        if (!pane.isRunning()) {
            pane.run();
        }
    }

    /** Turns the map from another study's colouring to this one's. */
    void claimMap() {
        session.layers().turnTo(pane);
    }

    /** The command line that gives the answer that is shown; empty if there is none. */
    Optional<String> command() {
        return display.shown().filter(outcome -> !outcome.interim() && !isStale(outcome))
                .flatMap(outcome -> outcome.question().command());
    }

    private boolean isStale(StudyOutcome outcome) {
        return outcome.question().isStale(session.document());
    }

    private Function<Monitor, StudyOutcome> prepare(Snapshot snapshot) {
        Optional<Path> rows = rowFile;
        rowFile = Optional.empty();
        int run = ++runs;
        display.clear();
        StudyQuestion question = StudyQuestion.of(form.request(), session.document(), snapshot);
        for (Path output : new StudyFiles(question.form()).outputs()) {
            if (!overwriting(question).allowsNetwork(output, true)) {
                throw new InputException("The study did not run, and " + output + " is left as it was.");
            }
        }
        Vocabulary words = form.words();
        RunProgress progress = new RunProgress(pane, display, () -> runs == run && pane.isRunning());
        pane.report().say("Running…");
        Optional<StudyOutcome> earlier = kept;
        return monitor -> {
            WindowHost host = new WindowHost(question, words, monitor, progress);
            StudyOutcome outcome = rows.map(host::runWritingRows).orElseGet(host::run);
            return earlier.map(outcome::since).orElse(outcome);
        };
    }

    private OverwriteCheck overwriting(StudyQuestion question) {
        return new OverwriteCheck(getShell(), session.document(), new StudyFiles(question.form()).inputs());
    }

    /** The entries of the menu that exports the answer. */
    List<IAction> exports() {
        String name = Labels.text(session.document().network()) + "-" + study.id();
        return Stream.of(ExportFormat.values()).filter(format -> format.suits(study))
                .map(format -> MenuActions.action(format.label + (format == ExportFormat.ROWS ? " (runs again)…" : "…"),
                        () -> session.askForOutput("Export the answer", name, Map.of(format.label, format.pattern))
                                .ifPresent(file -> export(format, file)))).toList();
    }

    /** Writes the answer that is shown, unless the file is one that the study read or the user wants to keep. */
    public void export(ExportFormat format, Path file) {
        display.shown().filter(outcome -> overwriting(outcome.question()).allowsFile(file, true)).ifPresent(outcome -> {
            if (format == ExportFormat.ROWS) {
                rowFile = Optional.of(file);
                pane.run();
                rowFile = rowFile.filter(any -> pane.isRunning());
                return;
            }
            boolean stale = isStale(outcome);
            writer.start("The export", monitor -> format.write(outcome, stale, file), losses -> {
                statusLine.accept("Wrote " + file);
                if (!losses.isEmpty()) {
                    Alerts.warning(getShell(), "The format does not hold everything", String.join("\n", losses));
                }
            }, reason -> Alerts.error(getShell(), "The file was not written", reason));
        });
    }
}
