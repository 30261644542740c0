package org.respan.study.sweep.internal;

import static org.respan.study.CommonParameters.BY;
import static org.respan.study.CommonParameters.GIVEN;
import static org.respan.study.CommonParameters.RADIUS;
import static org.respan.study.CommonParameters.REQUIRE;
import static org.respan.study.CommonParameters.VARY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Restoration;
import org.respan.core.result.Status;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.LinkFigures;
import org.respan.presentation.internal.ScenarioTable;
import org.respan.report.AlgorithmReport;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.page.Page;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult.WorstScenario;
import org.respan.study.sweep.WorstResult;

/** Proves the worst failures for each chosen algorithm, without running those that hit too little. */
record WorstSweeps(StudyContext context, List<Setup> setups, int count) {
    static final Parameter<Long> WORST = Parameter.integer("worst", "Only the worst", 1, Sweep.MOST_WORST)
            .help("Prove so many failures that leave the most channels down, and skip those that hit too few to be"
                    + " among them. It gives no totals.").advanced();

    Answer answer() {
        refuseWhatNeedsEveryFailure();
        Scenarios scenarios = context.scenarios(context.input().failure(GIVEN));
        context.input().sized();
        Crew crew = context.crew();
        List<Run<WorstResult>> runs = new ArrayList<>();
        for (int i = 0; i < setups.size() && !ended(runs, Ending.Cause.CANCELLED); i++) {
            Setup setup = setups.get(i);
            runs.add(context.runOf(setup, Sweep.worst(scenarios, count, setup, crew, context.checkpoint(i),
                    context.stage(setup.algorithm().label() + ", band by band"))));
        }
        boolean withOptions = runs.stream().anyMatch(run -> run.varied().isPresent());
        context.rows().ifPresent(file -> runs.forEach(
                run -> file.accept(rows(scenarios, run, withOptions))));
        Table results = results(scenarios, runs);
        Optional<Run<WorstResult>> shown = runs.stream().filter(run -> !run.result().worst().isEmpty()).findFirst();
        Map<Failure, Restoration> restored = shown.isPresent() && context.isIllustrated()
                && !ended(runs, Ending.Cause.CANCELLED)
                ? SweepPage.restore(scenarios, shown.get().setup(), scenes(shown.get())) : Map.of();
        return Answer.of(new WorstFindings(scenarios, count).of(runs)).measures(() -> results)
                .page(report -> page(report, scenarios, shown, restored))
                .json(json -> SweepStudy.writeScenarios(json, scenarios).objects("results", runs.size(),
                        row -> json.row(results, row)
                                .object("options", each -> each.row(AlgorithmReport.values(runs.get(row).setup()), 0))
                                .table(SweepResultTables.worstColumns(runs.get(row).result().worst()).build())))
                .linkFigures(() -> LinkFigures.byRun(runs,
                        result -> Optional.of(links(scenarios.network(), result.worst()))))
                .cancelled(ended(runs, Ending.Cause.CANCELLED))
                .failed(runs.stream().anyMatch(run -> status(run.result()) == Status.FAILED))
                .unfinished(runs.stream().anyMatch(run -> run.result().ending().cause() != Ending.Cause.COMPLETE))
                .build();
    }

    private void refuseWhatNeedsEveryFailure() {
        if (context.request().isGiven(VARY) && RadiusSweeps.isAskedFor(context)) {
            throw new InputException(Notice.of(WORST.ref(), " takes one radius, and ", VARY.ref(), " gives several.")
                    .withRemedy("Give one with ", RADIUS.ref(), ", or vary it in a batch."));
        }
        List<Parameter<?>> others = new ArrayList<>(List.of(REQUIRE, BY));
        if (context.get(SweepRuns.DETAILS)) {
            others.add(SweepRuns.DETAILS);
        }
        for (Parameter<?> other : others) {
            if (context.request().isGiven(other)) {
                throw new InputException(Notice.of(other.ref(), " needs every failure, and ", WORST.ref(),
                        " skips most of them.").withRemedy("Leave out one of the two."));
            }
        }
    }

    private static boolean ended(List<Run<WorstResult>> runs, Ending.Cause cause) {
        return runs.stream().anyMatch(run -> run.result().ending().cause() == cause);
    }

    /** As for a whole sweep. */
    static Status status(WorstResult result) {
        if (result.ending().cause() == Ending.Cause.OVERRUN
                || result.unansweredRow().filter(row -> row.status() == Status.FAILED).isPresent()) {
            return Status.FAILED;
        }
        return result.runs() > 0 && result.unanswered() == result.runs() ? Status.NOT_APPLICABLE : Status.OK;
    }

    /** The rows of a whole sweep, always with the figure that ranks them. */
    private static Table rows(Scenarios scenarios, Run<WorstResult> run, boolean withOptions) {
        List<Row> rows = run.result().worst().stream()
                .map(each -> new Row(each.failure(), Status.OK, Notice.NONE, Optional.of(each.measures()))).toList();
        return scenarios.radius().isPresent() ? SweepRuns.table(scenarios, run, withOptions, rows)
                : ScenarioTable.builder(run, withOptions, scenarios.network(), rows)
                        .channels("terminating", "Terminating", row -> row.measures().map(Measures::terminating))
                        .channels("down", "Down", row -> row.measures().map(Measures::down)).build();
    }

    /** Each fibre that a failure of the list hits, with the worst such failure. */
    private static Table links(Snapshot network, List<WorstScenario> worst) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int place = 0; place < worst.size(); place++) {
            Failure failure = worst.get(place).failure();
            for (int i = 0; i < failure.touchedCount(); i++) {
                places.putIfAbsent(network.fibreName(failure.touchedArc(i)), place);
            }
        }
        return Table.of("links", "Links in the worst failures", List.copyOf(places.entrySet()))
                .text("id", "Link", Map.Entry::getKey).count("worst_rank", "Rank", link -> link.getValue() + 1L)
                .channels("worst_down", "Down", link -> worst.get(link.getValue()).measures().down()).build();
    }

    private static Table results(Scenarios scenarios, List<Run<WorstResult>> runs) {
        Function<Run<WorstResult>, Optional<WorstScenario>> worst = run -> run.result().worst().stream().findFirst();
        return Table.of("results", "Results", runs)
                .text("algorithm", "Algorithm", Run::algorithm).referringTo(Column.ALGORITHM)
                .text("status", "Status", run -> status(run.result()).word())
                .flag("proven", "Proven", run -> run.result().isProven())
                .channels("worst_down", "Down at worst", run -> worst.apply(run).map(each -> each.measures().down())
                        .or(() -> Optional.of(0L).filter(any -> run.result().isProven())))
                .failure("worst_down_failure", "Worst failure", run -> worst.apply(run).map(WorstScenario::failure))
                .channels("unrouted_channels", "Unrouted", run -> scenarios.network().demands().unroutedChannels())
                .count("scenarios", "Scenarios", run -> scenarios.count())
                .count("scenarios_run", "Run", run -> run.result().runs())
                .share("share_run", "Share run", run -> (double) run.result().runs() / Math.max(1, scenarios.count()))
                .count("scenarios_unanswered", "Without an answer", run -> run.result().unanswered())
                .flag("partial", "Partial", run -> run.result().ending().cause() != Ending.Cause.COMPLETE)
                .number("seconds", "Time", "s", run -> run.result().seconds()).build();
    }

    private static List<WorstScenario> scenes(Run<WorstResult> run) {
        return run.result().worst().stream().limit(Sweep.WORST_KEPT).toList();
    }

    private static Page page(Report report, Scenarios scenarios, Optional<Run<WorstResult>> shown,
            Map<Failure, Restoration> restored) {
        Page.Builder page = Page.of(report).groupsOf(scenarios.network());
        if (shown.isEmpty()) {
            return page.layer(SweepPage.layer(scenarios, "The network")).build();
        }
        Run<WorstResult> run = shown.get();
        page.layer(SweepPage.scene(scenarios, run.term().label(), scenes(run).get(0), restored));
        scenes(run).forEach(worst -> page.scene(Column.FAILURE, worst.failure().toString(),
                SweepPage.scene(scenarios, run.term().label(), worst, restored)));
        return page.build();
    }
}
