package org.respan.study.restore.internal;

import static org.respan.study.CommonParameters.ALGORITHM;
import static org.respan.study.CommonParameters.BY;
import static org.respan.study.CommonParameters.REQUIRE;
import static org.respan.study.CommonParameters.THREADS;
import static org.respan.study.CommonParameters.VARY;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.result.Status;
import org.respan.core.run.Restorations;
import org.respan.core.run.Setup;
import org.respan.model.Outage;
import org.respan.model.Scenario;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Suggestions;
import org.respan.presentation.internal.BreakdownTable;
import org.respan.presentation.internal.DetailTables;
import org.respan.presentation.internal.LinkFigures;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.presentation.internal.RestorationPage;
import org.respan.presentation.internal.ScenarioTable;
import org.respan.report.Report;
import org.respan.report.RestorationReport;
import org.respan.report.RestorationTables;
import org.respan.report.Run;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.StudyInput;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Row;

/** Fails something, and runs each chosen algorithm on that one failure. */
public final class RestoreStudy implements StudyDefinition {
    private static final Parameter<String> FAIL = Parameter.outages("fail", "Fail").help("What fails.");
    private static final Parameter<String> SCENARIO = Parameter.text("scenario", "Scenario").shownAs("NAME")
            .help("Start from a scenario that is saved in the network's file.");
    private static final Parameter<ResultPart> SHOW = Parameter.choice("show", "Show", ResultPart.class).list()
            .shownAs("PART").help("Add a part to each result: ledger, bearers, trace.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FAIL, SCENARIO, SHOW, BY, ALGORITHM, VARY, REQUIRE, THREADS);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.ROWS, Capability.LINK_FIGURES);
    }

    @Override
    public Answer run(StudyContext context) {
        Optional<Scenario> saved = context.find(SCENARIO).map(name -> saved(context.input(), name));
        List<Setup> setups = saved.map(context::setups).orElseGet(context::setups);
        StudyInput input = context.input();
        Failure failure = Failure.of(input.network(), saved.<List<Outage>>map(Scenario::getDown).orElse(List.of()))
                .plus(input.failure(FAIL));
        Snapshot network = input.sized();
        Optional<Breakdown> by = context.breakdown();
        List<ResultPart> parts = context.request().all(SHOW).stream().distinct().toList();
        List<Run<Result>> runs = setups.stream().map(setup -> context.runOf(setup, Restorations.restore(failure, setup,
                parts.contains(ResultPart.TRACE), context.stage(setup.algorithm().label())))).toList();
        context.rows().ifPresent(rows -> sendRows(rows, failure, runs));

        Answer.Builder answer = Answer.of(report(failure, runs, parts, by))
                .page(whole -> RestorationPage.of(whole, failure, runs, parts.contains(ResultPart.BEARERS)))
                .measures(() -> DetailTables.withNumbers(RestorationTables.results(runs), runs, DetailTables::ofResult))
                .json(json -> new RestorationJson(json, parts, by).write(failure, runs))
                .linkFigures(() -> LinkFigures.byRun(runs, each -> each.restoration().map(RestorationTables::links)))
                .failed(runs.stream().anyMatch(run -> run.result().status() == Status.FAILED));
        context.find(REQUIRE).map(level -> new RequiredLevel(level).checkRestorations(network, runs))
                .ifPresent(verdict -> answer.requirement(verdict.met(), verdict.notices()));
        return answer.build();
    }

    private static Scenario saved(StudyInput input, String name) {
        List<Scenario> known = input.model().getScenarios();
        return known.stream().filter(each -> each.getId().equals(name)).findFirst().orElseThrow(
                () -> new InputException(Notice.of(input.source(), ", ", SCENARIO.ref(), ": No scenario has the name '",
                        name, "'.", Suggestions.hint(name, known.stream().map(Scenario::getId).toList()))));
    }

    private static Report report(Failure failure, List<Run<Result>> runs, List<ResultPart> parts,
            Optional<Breakdown> by) {
        Report.Builder sums = Report.titled("");
        by.ifPresent(column -> runs.forEach(run -> run.result().restoration().ifPresent(done ->
                new RestorationBreakdown(column, done).addTo(sums, runs.size() > 1 ? Notice.of(" with ", run.term())
                        : Notice.NONE))));
        Report report = BreakdownTable.lead(RestorationReport.of(failure, runs), sums.build());
        for (ResultPart part : parts) {
            report = RestorationReport.withPart(report, runs, part.word(), part.tables);
        }
        return report;
    }

    private static void sendRows(Consumer<Table> rows, Failure failure, List<Run<Result>> runs) {
        boolean anyVaried = runs.stream().anyMatch(run -> run.varied().isPresent());
        for (Run<Result> run : runs) {
            Result result = run.result();
            rows.accept(ScenarioTable.of(run, anyVaried, failure.network(), List.of(new Row(failure, result.status(),
                    result.reasonNotice(),
                    result.restoration().map(Restoration::measures)))));
        }
    }
}
