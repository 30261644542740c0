package org.respan.workbench.internal.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.respan.core.network.Failure;
import org.respan.core.result.Measures;
import org.respan.core.result.Result;
import org.respan.core.result.Status;
import org.respan.core.result.Times;
import org.respan.core.run.Restorations;
import org.respan.core.run.Setup;
import org.respan.model.problem.Vocabulary;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.RestorationPage;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.Yardstick;
import org.respan.report.RestorationReport;
import org.respan.report.RestorationTables;
import org.respan.report.Run;
import org.respan.report.chart.Charts;
import org.respan.report.drawing.Figure;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.workbench.Background;
import org.respan.workbench.FigurePane;
import org.respan.workbench.PageExport;
import org.respan.workbench.ReportTable;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.host.ViewHost;
import org.respan.workbench.internal.session.AlgorithmSettings;
import org.respan.workbench.internal.session.WhatIf;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.widgets.Debouncer;

/** Runs each algorithm as a job of its own, so that one that hangs keeps no other from being shown. */
final class ComparisonPane extends Composite {
    private final WhatIf whatIf;
    private final OpenDocument document;
    private final Map<String, Background> jobs = new LinkedHashMap<>();
    private final Map<String, Run<Result>> runs = new TreeMap<>();
    private final Map<String, String> refusals = new TreeMap<>();
    private final StyledText headline = new StyledText(this, SWT.READ_ONLY | SWT.WRAP);
    private final SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    private final ReportTable table = new ReportTable(sash);
    private final FigurePane chart = new FigurePane(sash);
    private final Debouncer debouncer = new Debouncer(this, this::show);
    private final PageExport export;
    /** All that the results depend on, which the choice of an algorithm is not. */
    private List<Object> question = List.of();

    ComparisonPane(Composite parent, WindowSession session, PageExport export) {
        super(parent, SWT.NONE);
        this.export = export;
        whatIf = session.whatIf();
        document = session.document();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        headline.setMargins(8, 4, 8, 4);
        headline.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        sash.setWeights(64, 36);
        table.onSelect(row -> whatIf.setAlgorithm(String.valueOf(table.table().cell(row, "algorithm"))));
        chart.onSelect(subject -> whatIf.setAlgorithm(subject.id()));
    }

    private Optional<Failure> failure() {
        return whatIf.failure().filter(failure -> !failure.isEmpty() && failure.network().hasCapacities());
    }

    void follow() {
        List<Object> asked = List.of(failure(), whatIf.algorithms().timeLimit(),
                whatIf.algorithms().ids().stream().map(whatIf.algorithms()::settings).toList());
        if (!asked.equals(question) || failure().isEmpty()) {
            stop();
            question = asked;
            runs.clear();
            refusals.clear();
            failure().ifPresent(this::startAll);
            debouncer.update(running().isEmpty());
        }
    }

    void stop() {
        if (!running().isEmpty()) {
            question = List.of();
            jobs.values().forEach(Background::abandon);
        }
    }

    private List<String> running() {
        return jobs.entrySet().stream().filter(job -> job.getValue().isRunning())
                .map(job -> new AlgorithmLabels().of(job.getKey())).toList();
    }

    /** Each algorithm has options of its own here, so the optima also run with each hop limit that is set. */
    private void startAll(Failure failure) {
        AlgorithmSettings algorithms = whatIf.algorithms();
        algorithms.ids().forEach(id -> start(id, algorithms.setup(id), Optional.empty(), failure));
        List<String> limits = algorithms.ids().stream().filter(id -> !Yardstick.WITH_HOP_LIMIT.contains(id))
                .flatMap(id -> hopLimit(id).stream()).distinct().toList();
        for (String id : Yardstick.WITH_HOP_LIMIT.stream().filter(algorithms.ids()::contains).toList()) {
            limits.stream().filter(limit -> !hopLimit(id).equals(Optional.of(limit)))
                    .forEach(limit -> start(id + " (" + Yardstick.HOP_LIMIT + "=" + limit + ")",
                            algorithms.setup(id, Map.of(Yardstick.HOP_LIMIT, limit)),
                            Optional.of(Yardstick.HOP_LIMIT), failure));
        }
    }

    private Optional<String> hopLimit(String id) {
        return Optional.ofNullable(whatIf.algorithms().settings(id).get(Yardstick.HOP_LIMIT));
    }

    private void start(String id, Supplier<Setup> chosen, Optional<String> varied, Failure failure) {
        jobs.computeIfAbsent(id, any -> new Background(this)).start(id, monitor -> {
            Setup setup = chosen.get();
            return new Run<>(setup, varied, Restorations.restore(failure, setup, false, monitor));
        }, run -> {
            runs.put(id, run);
            debouncer.update(running().isEmpty());
        }, reason -> {
            refusals.put(id, new AlgorithmLabels().of(id) + ": " + reason);
            debouncer.update(running().isEmpty());
        });
    }

    private void show() {
        List<Run<Result>> ranked = runs.values().stream().sorted(Comparator
                .comparingLong((Run<Result> run) -> measure(run, Measures::lost))
                .thenComparingLong(run -> measure(run, found -> found.times().map(Times::lastNanos)
                        .orElse(Long.MAX_VALUE)))
                .thenComparingLong(run -> measure(run, Measures::spareUsed))).toList();
        Vocabulary words = ViewHost.of(this).vocabulary();
        boolean any = !ranked.isEmpty() && failure().isPresent();
        List<String> sentences = new ArrayList<>(any
                ? Headlines.of(RestorationReport.of(failure().orElseThrow(), ranked).worded(words))
                : failure().isEmpty() ? List.of(whatIf.whyNoAnswer()) : List.of());
        sentences.addAll(document.source().findings());
        ranked.stream().map(Run::result).filter(result -> result.status() == Status.FAILED)
                .forEach(result -> sentences.add(result.reasonNotice().text(words)));
        sentences.addAll(refusals.values());
        if (!running().isEmpty()) {
            sentences.add("Still running: " + String.join(", ", running()) + ".");
        }
        headline.setText(String.join(" ", sentences));
        GridDataFactory.fillDefaults().grab(true, !any).hint(1, SWT.DEFAULT).applyTo(headline);
        sash.setVisible(any);
        ((GridData) sash.getLayoutData()).exclude = !any;
        Table results = RestorationTables.results(ranked).inserting(1, Table.of("", "", ranked)
                .text("value", "Hop limit", run -> run.value().or(() -> hopLimit(run.algorithm()))).build());
        List<String> present = results.columns().stream().map(Column::key).toList();
        table.show(Summary.plain(results.select(Stream.of("algorithm", "value", "terminating", "unprotected", "level",
                "of_optimum", "lost", "over_limit", "blocked", "displaced", "spare_used", "last_ms", "messages",
                "optimum", "reason").filter(present::contains).toArray(String[]::new)))
                .withoutEmptyColumns().worded(words));
        chart.show(Charts.levelOverTime(ranked).<Figure>map(level -> level).orElseGet(() -> Charts.restored(ranked)));
        layout();
        export.withdraw();
        failure().filter(failure -> any).ifPresent(failure -> export.offer(
                () -> RestorationPage.of(RestorationReport.of(failure, ranked), failure, ranked), "restore", flags()));
    }

    private List<String> flags() {
        List<String> flags = new ArrayList<>(whatIf.elements().flags("--fail", whatIf.down()));
        flags.addAll(List.of("--algorithm", "all"));
        whatIf.algorithms().ids().forEach(id -> flags.addAll(whatIf.algorithms().flags(id)));
        return flags;
    }

    /** A run without a plan comes last. */
    private static long measure(Run<Result> run, ToLongFunction<Measures> measure) {
        return run.result().restoration().map(done -> measure.applyAsLong(done.measures())).orElse(Long.MAX_VALUE);
    }
}
