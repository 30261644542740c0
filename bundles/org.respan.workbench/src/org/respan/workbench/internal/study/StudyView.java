package org.respan.workbench.internal.study;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respan.study.InstalledStudy;
import org.respan.study.Studies;
import org.respan.workbench.Background;
import org.respan.workbench.ReportPane;
import org.respan.workbench.internal.session.SessionView;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.widgets.PluginChanges;

/**
 * The view of any installed study, which its secondary id names. The three studies that had views of their own in
 * release 1 keep those views' ids, which end in the study's id.
 */
public final class StudyView extends SessionView {
    private static final String COPY = "Copy the command that repeats this run";

    private Optional<StudyPanel> panel = Optional.empty();
    /** What to do once the study is loaded. */
    private Optional<Consumer<StudyPanel>> pending = Optional.empty();

    @Override
    protected Control create(Composite parent, WindowSession session) {
        String viewId = getViewSite().getId();
        String id = Objects.requireNonNullElse(getViewSite().getSecondaryId(),
                viewId.substring(viewId.lastIndexOf('.') + 1));
        MenuManager formats = new MenuManager();
        formats.setRemoveAllWhenShown(true);
        formats.addMenuListener(any -> panel.ifPresent(shown -> shown.exports().forEach(formats::add)));
        IAction export = addTool("Export the answer", "export",
                () -> formats.createContextMenu(parent).setVisible(true));
        IAction copy = addTool(COPY, "copy", () -> panel.flatMap(StudyPanel::command).ifPresent(this::copy));
        IAction keep = addTool("Keep this result, to compare later runs with", "compare",
                () -> panel.ifPresent(shown -> shown.keep(!shown.hasKept())));
        keep.setChecked(false);
        keep.setText("Keep");
        Stream.of(getViewSite().getActionBars().getToolBarManager().getItems()).map(ActionContributionItem.class::cast)
                .filter(item -> item.getAction() == keep)
                .forEach(item -> item.setMode(ActionContributionItem.MODE_FORCE_TEXT));
        Runnable changed = () -> {
            keep.setChecked(panel.filter(StudyPanel::hasKept).isPresent());
            keep.setEnabled(panel.filter(shown -> shown.hasKept() || shown.canKeep()).isPresent());
            Optional<String> command = panel.flatMap(StudyPanel::command);
            export.setEnabled(panel.filter(StudyPanel::hasAnswer).isPresent());
            copy.setEnabled(command.isPresent());
            copy.setToolTipText(COPY + command.map(line -> ":\n" + line.replace("&", "&&"))
                    .orElse(". It needs a run on a network that is saved."));
            sayInStatusLine(command.orElse(""));
        };
        Background loader = new Background(parent);
        Runnable load = () -> loader.start("Loading the study " + id, monitor -> {
            InstalledStudy study = Studies.installed().get(id);
            study.parameters();
            return study;
        }, study -> show(study, session, changed), reason -> {
            clear(changed);
            new ReportPane(parent).say(reason);
            parent.layout();
        });
        PluginChanges.listen(parent, load);
        changed.run();
        load.run();
        return parent;
    }

    /** A change to another plug-in keeps the form and the answer. A study that was installed anew has a new class. */
    private void show(InstalledStudy study, WindowSession session, Runnable changed) {
        if (panel.filter(shown -> shown.study().definition().getClass() == study.definition().getClass()).isEmpty()) {
            clear(changed);
            setPartName(study.name());
            setTitleToolTip(study.summary());
            panel = Optional.of(new StudyPanel(content(), study, session, this::sayInStatusLine, changed));
            content().layout(true, true);
            runPending();
        }
    }

    /** Fills in one field and runs the study, as soon as it is loaded. */
    public void runWith(String key, String value) {
        pending = Optional.of(shown -> shown.runWith(key, value));
        runPending();
    }

    /** Runs the study as its form stands, as soon as it is loaded. */
    void run() {
        pending = Optional.of(StudyPanel::run);
        runPending();
    }

    void claimMap() {
        panel.ifPresent(StudyPanel::claimMap);
    }

    private void runPending() {
        panel.ifPresent(shown -> {
            Optional<Consumer<StudyPanel>> task = pending;
            pending = Optional.empty();
            task.ifPresent(each -> each.accept(shown));
        });
    }

    private void sayInStatusLine(String message) {
        getViewSite().getActionBars().getStatusLineManager().setMessage(message);
    }

    private void copy(String text) {
        Clipboard clipboard = new Clipboard(content().getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void clear(Runnable changed) {
        panel = Optional.empty();
        Stream.of(content().getChildren()).forEach(Control::dispose);
        changed.run();
    }
}
