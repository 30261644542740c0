package org.respan.study.sweep.internal;

import static org.respan.study.CommonParameters.ALGORITHM;
import static org.respan.study.CommonParameters.BY;
import static org.respan.study.CommonParameters.FAILURES;
import static org.respan.study.CommonParameters.GIVEN;
import static org.respan.study.CommonParameters.RADIUS;
import static org.respan.study.CommonParameters.REQUIRE;
import static org.respan.study.CommonParameters.THREADS;
import static org.respan.study.CommonParameters.VARY;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.BreakdownTable;
import org.respan.presentation.internal.DetailTables;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.LinkFigures;
import org.respan.presentation.internal.OpticalFindings;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.report.AlgorithmReport;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.JsonFields;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;

/** Restores every failure of a set with each chosen algorithm, and finds the worst. */
public final class SweepStudy implements StudyDefinition {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FAILURES, RADIUS, ALGORITHM, GIVEN, BY, VARY.help("Run each algorithm that has this option once"
                + " for each value. With radius=A,B,C, sweep the area failures of each radius."),
                WorstSweeps.WORST, SweepRuns.DETAILS, REQUIRE, THREADS);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.ROWS, Capability.LINK_FIGURES, Capability.CHECKPOINTS, Capability.CLUSTER);
    }

    @Override
    public Function<WireReader, PortableStudy<?>> pieceReader(Snapshot network) {
        return Sweep.reader(network);
    }

    @Override
    public Answer run(StudyContext context) {
        List<Setup> setups = context.setups();
        Optional<Long> worst = context.find(WorstSweeps.WORST);
        if (worst.isPresent()) {
            return new WorstSweeps(context, setups, worst.get().intValue()).answer();
        }
        if (context.request().isGiven(VARY) && RadiusSweeps.isAskedFor(context)) {
            return new RadiusSweeps(context, setups).answer();
        }
        Scenarios scenarios = context.scenarios(context.input().failure(GIVEN));
        Snapshot network = context.input().sized();
        Optional<Breakdown> by = context.breakdown();
        SweepRuns sweeps = new SweepRuns(context, scenarios, setups, by);
        List<Run<SweepResult>> runs = sweeps.sweepAll();
        Report.Builder sums = Report.titled("");
        by.ifPresent(column -> runs.forEach(run -> new SweepBreakdown(column, run.result())
                .addTo(sums, runs.size() > 1 ? Notice.of(" with ", run.term()) : Notice.NONE)));
        Report.Builder report = BreakdownTable.lead(SweepFindings.of(scenarios, runs), sums.build()).extend();
        sweeps.addWorstShares(report);
        if (context.get(SweepRuns.DETAILS)) {
            report.tables(DetailTables.of(runs, SweepResult::details).stream()
                    .map(table -> table.captioned("Each is the mean over the failures that report it.")).toList());
        }
        if (context.isIllustrated() && context.isResumed()) {
            report.warnings(List.of("The sweep went on from a checkpoint, which keeps no rows, so the table of every"
                    + " failure is left out. All else covers the whole sweep."));
        }
        Answer.Builder answer = Answer.of(report.build()).page(scenarios.radius().isEmpty() ? sweeps.page()::of
                : sweeps.page().withAreas(sweeps.areaHarm()))
                .measures(() -> DetailTables.withNumbers(sweeps.results(), runs, SweepResult::details))
                .json(json -> write(json, scenarios, runs, sweeps.results(), by))
                .linkFigures(() -> LinkFigures.byRun(runs, result -> Optional.of(result)
                        .filter(any -> result.status() == Status.OK).map(ok -> SweepResultTables.links(network, ok))))
                .cancelled(sweeps.wasCancelled())
                .failed(runs.stream().anyMatch(run -> run.result().status() == Status.FAILED))
                .unfinished(runs.stream().anyMatch(run -> run.result().ending().cause() != Ending.Cause.COMPLETE));
        context.find(REQUIRE).map(level -> new RequiredLevel(level).checkSweeps(runs))
                .ifPresent(verdict -> answer.requirement(verdict.met(), verdict.notices()));
        return answer.build();
    }

    private static void write(JsonFields json, Scenarios scenarios, List<Run<SweepResult>> runs, Table results,
            Optional<Breakdown> by) {
        Snapshot network = scenarios.network();
        writeScenarios(json, scenarios).objects("results", runs.size(),
                row -> write(json.row(results, row), network, runs.get(row), by));
    }

    static JsonFields writeScenarios(JsonFields json, Scenarios scenarios) {
        json.field("failures", scenarios.word()).field("given", scenarios.given().names());
        scenarios.radius().ifPresent(radius -> json.field("radius", radius));
        return json;
    }

    /** What follows the measures of one run. */
    static void write(JsonFields json, Snapshot network, Run<SweepResult> run, Optional<Breakdown> by) {
        json.object("options", options -> options.row(AlgorithmReport.values(run.setup()), 0))
                .object("details", details -> run.result().details()
                        .forEach(detail -> details.field(detail.field().key(), detail.value())))
                .table(SweepResultTables.worst(run.result()))
                .table(ElementColumns.ofDemands(network, SweepResultTables.demandsOfJson(network, run.result())))
                .table(ElementColumns.ofLinks(network, SweepResultTables.links(network, run.result())))
                .table(new SweepLatencies(network, run.result()).table());
        run.result().services().blocking().ifPresent(
                blocking -> json.object("blocked_by", causes -> causes.row(OpticalFindings.byCause(blocking), 0)));
        by.ifPresent(column -> json.table(new SweepBreakdown(column, run.result()).table()));
    }
}
