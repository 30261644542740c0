package org.respan.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respan.model.problem.Notice;
import org.respan.report.Report;
import org.respan.report.drawing.Figure;
import org.respan.report.drawing.Subject;
import org.respan.report.table.Table;
import org.respan.workbench.internal.grid.FilterField;
import org.respan.workbench.internal.host.ReportWording;

/** Shows a whole report: its sentences, with the verdict in bold, and beside or under them a tab for each table. */
public final class ReportPane extends Composite {
    private static final int NARROWEST_SIDE_BY_SIDE = 640;
    /** Tabs that do not fit go to a list, since cutting them short would make some look alike. */
    private static final int LETTERS_OF_A_TAB = 60;
    private static final int FILTER_WIDTH = 140;
    private static final int PIXELS_BETWEEN_SENTENCES = 6;
    /** The sentences' share of the pane, and the most that they take to keep the verdict in sight. */
    private static final int USUAL_PERCENT = 30;
    private static final int MOST_PERCENT = 60;

    private final SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    private final StyledText sentences = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    private final CTabFolder tabs = new CTabFolder(sash, SWT.BOTTOM | SWT.FLAT);
    private final ReportTable shown = new ReportTable(tabs);
    private final FigurePane chart = new FigurePane(tabs);
    private final Text filter = FilterField.create(new Composite(tabs, SWT.NONE), shown::filter);
    private Map<String, Figure> charts = Map.of();
    /** The key of the table, or the title of the chart, that the user last turned to. */
    private String chosenTab = "";
    private int percent = USUAL_PERCENT;
    private Report report = Report.titled("").build();

    /** An empty pane. */
    public ReportPane(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        sentences.setMargins(8, 6, 8, 6);
        sentences.setAlwaysShowScrollBars(false);
        sentences.setCaret(null);
        sash.setWeights(USUAL_PERCENT, 100 - USUAL_PERCENT);
        GridLayoutFactory.fillDefaults().applyTo(filter.getParent());
        GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
        tabs.setTopRight(filter.getParent(), SWT.RIGHT);
        tabs.setMinimumCharacters(LETTERS_OF_A_TAB);
        tabs.addListener(SWT.Selection, event -> {
            chosenTab = (String) tabs.getSelection().getData();
            showTab(tabs.getSelectionIndex());
        });
        addListener(SWT.Resize, event -> sash.setOrientation(
                getSize().x >= Math.max(NARROWEST_SIDE_BY_SIDE, getSize().y) ? SWT.HORIZONTAL : SWT.VERTICAL));
        say("");
    }

    /**
     * Shows a report, with what reading the open network found and assumed. If it has a table like the one that the
     * user last turned to, that is in front.
     */
    public void show(Report newReport) {
        show(newReport, Map.of());
    }

    /** The same with a tab for each chart too, under its title. */
    public void show(Report newReport, Map<String, Figure> newCharts) {
        display(ReportWording.at(this).apply(newReport), new LinkedHashMap<>(newCharts));
    }

    /** Names the tab, by a table's key or a chart's title, that is in front until the user turns to another. */
    public void preferTab(String key) {
        chosenTab = key;
    }

    private void display(Report newReport, Map<String, Figure> newCharts) {
        report = newReport;
        charts = newCharts;
        write(true);
        List<String> keys = Stream.concat(report.tables().stream().map(Table::key), charts.keySet().stream()).toList();
        while (tabs.getItemCount() > keys.size()) {
            tabs.setSelection(0);
            tabs.getItem(tabs.getItemCount() - 1).dispose();
        }
        for (int index = 0; index < keys.size(); index++) {
            boolean isTable = index < report.tables().size();
            String title = isTable ? report.tables().get(index).title() : keys.get(index);
            CTabItem tab = index < tabs.getItemCount() ? tabs.getItem(index) : new CTabItem(tabs, SWT.NONE);
            tab.setData(keys.get(index));
            // What follows a comma or a colon would crowd the tabs, and is in the tip.
            String brief = title.split("[,:] ")[0];
            boolean ambiguous = charts.keySet().stream().filter(each -> each.startsWith(brief)).count() > 1;
            tab.setText((ambiguous ? title : brief).replace("&", "&&"));
            tab.setToolTipText((title + "\n" + (isTable ? report.tables().get(index).caption() : "")).strip());
            tab.setImage(isTable ? null : Icons.image("sweep"));
            tab.setControl(isTable ? shown : chart);
        }
        if (!keys.isEmpty()) {
            int front = Math.max(0, keys.indexOf(chosenTab));
            tabs.setSelection(front);
            showTab(front);
        }
        sash.setMaximizedControl(keys.isEmpty() ? sentences : null);
        revealVerdict();
    }

    /** The finding that answers the study's question. Caveats may come before it. */
    private int verdict() {
        return Math.max(0, report.findingNotices().stream().map(Notice::kind).toList().indexOf(Notice.Kind.VERDICT));
    }

    /** Where a finding starts in the text. */
    private int startOf(int finding) {
        return report.findings().stream().limit(finding).mapToInt(each -> each.length() + 1).sum();
    }

    /** Widens the sentences until the verdict fits, unless the user has moved the sash, and failing that scrolls. */
    private void revealVerdict() {
        if (report.findings().isEmpty() || sentences.getClientArea().height == 0) {
            return;
        }
        int end = startOf(verdict() + 1) - 1;
        IntSupplier hidden = () -> sentences.getLocationAtOffset(end).y + sentences.getLineHeight()
                + sentences.getBottomMargin() - sentences.getClientArea().height;
        int[] weights = sash.getWeights();
        if (Math.round(100.0 * weights[0] / (weights[0] + weights[1])) == percent) {
            share(USUAL_PERCENT);
            while (hidden.getAsInt() > 0 && percent < MOST_PERCENT) {
                share(percent + 10);
            }
        }
        sentences.setTopPixel(Math.max(0, Math.min(hidden.getAsInt(),
                sentences.getLocationAtOffset(startOf(verdict())).y - sentences.getTopMargin())));
    }

    private void share(int newPercent) {
        if (newPercent != percent) {
            percent = newPercent;
            sash.setWeights(percent, 100 - percent);
        }
    }

    private void showTab(int index) {
        boolean isTable = index < report.tables().size();
        if (isTable) {
            Table table = report.tables().get(index);
            // A filter lasts through another run, but means nothing in another table.
            if (!table.key().equals(shown.table().key())) {
                filter.setText("");
            }
            shown.show(table);
        } else {
            chart.show(Objects.requireNonNull(charts.get(tabs.getItem(index).getData())));
        }
        filter.setEnabled(isTable);
        shown.setVisible(isTable);
        chart.setVisible(!isTable);
    }

    /** Shows a message in place of a report, such as what to do first or why there is no result. */
    public void say(String message) {
        display(Report.titled("").finding(message).build(), Map.of());
        write(false);
    }

    /** The report that is shown. A message is its only finding. */
    public Report report() {
        return report;
    }

    /** Hears the table and the number of the row that the user selects. */
    public void onSelect(ObjIntConsumer<Table> listener) {
        shown.onSelect(row -> listener.accept(shown.table(), row));
    }

    /** Hears what the user clicks on in a chart. */
    public void onSelectInChart(Consumer<Subject> listener) {
        chart.onSelect(listener);
    }

    private void write(boolean verdictFirst) {
        List<String> findings = report.findings();
        sentences.setText(String.join("\n", findings));
        if (verdictFirst && !findings.isEmpty()) {
            sentences.setStyleRange(new StyleRange(0, findings.get(0).length(), null, null, SWT.BOLD));
            sentences.setStyleRange(new StyleRange(startOf(verdict()), findings.get(verdict()).length(), null, null,
                    SWT.BOLD));
        }
        report.warnings().forEach(warning -> note("Warning: ", warning));
        report.assumptions().forEach(assumption -> note("Assumed: ", assumption));
        for (int line = 1; line < sentences.getLineCount(); line++) {
            sentences.setLineVerticalIndent(line, PIXELS_BETWEEN_SENTENCES);
        }
        // An indent moves the pixels under it, which may be those of the last report.
        sentences.redraw();
    }

    private void note(String kind, String sentence) {
        int start = sentences.getCharCount() + 1;
        sentences.append("\n" + kind + sentence);
        sentences.setStyleRange(new StyleRange(start, kind.length(), null, null, SWT.ITALIC));
    }
}
