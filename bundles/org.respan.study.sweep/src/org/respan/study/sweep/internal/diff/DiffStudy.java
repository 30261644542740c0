package org.respan.study.sweep.internal.diff;

import static org.respan.study.CommonParameters.ALGORITHM;
import static org.respan.study.CommonParameters.BY;
import static org.respan.study.CommonParameters.FAILURES;
import static org.respan.study.CommonParameters.GIVEN;
import static org.respan.study.CommonParameters.NETWORK;
import static org.respan.study.CommonParameters.REQUIRE;
import static org.respan.study.CommonParameters.THREADS;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.BreakdownTable;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.StudyInput;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.diff.Change;
import org.respan.study.sweep.diff.SweepDiff;
import org.respan.study.sweep.internal.SweepResultTables;

/** Lists what changed between two networks, and sweeps both to find the failures that got better or worse. */
public final class DiffStudy implements StudyDefinition {
    private static final Parameter<Path> BEFORE = Parameter.network("before", "Compare with").positional()
            .shownAs("BEFORE").help("The earlier network: a file in any format that Respan reads, or a folder of"
                    + " tables.");
    /** The study's own network is the later one, so that is what a requirement is held to. */
    private static final Parameter<Path> AFTER = NETWORK.shownAs("AFTER")
            .help("The network to compare with it.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BEFORE, AFTER, FAILURES, ALGORITHM, GIVEN, BY,
                REQUIRE.help("Fail if the later network has unrouted traffic, or any of its scenarios is"
                        + " restored below this level, such as 100%."), THREADS);
    }

    @Override
    public Answer run(StudyContext context) {
        Setup setup = context.setup();
        StudyInput before = context.input(BEFORE);
        StudyInput after = context.input(AFTER);
        DiffFindings findings = new DiffFindings(before.source(), after.source(),
                Change.between(before.network(), after.network()));
        Optional<Double> level = context.find(REQUIRE);
        Optional<String> by = context.find(BY);
        if (level.isEmpty() && by.isEmpty()
                && !(before.network().hasCapacities() && after.network().hasCapacities())) {
            Table measures = findings.measures(setup, Optional.empty());
            return Answer.of(findings.withoutSweep(before.network(), after.network())).measures(() -> measures)
                    .page(report -> DiffPage.of(report, after.network(), findings.changes(), List.of()))
                    .json(json -> json.table(findings.changeTable()).field("before", null).field("after", null)
                            .field("failures", List.of()).field("demands", List.of()).row(measures, 0)).build();
        }
        before.sized();
        after.sized();
        Scenarios earlier = scenarios(context, before);
        Scenarios later = scenarios(context, after);
        List<Breakdown> sides = by.stream()
                .flatMap(column -> Stream.of(before, after).map(input -> breakdown(input, column))).toList();
        SweepDiff diff = SweepDiff.run(earlier, later, setup, context.threads(),
                context.stage(setup.algorithm().label()), by);
        Optional<DiffBreakdown> sums = by.map(any -> new DiffBreakdown(sides.get(0), sides.get(1), diff));
        List<Run<SweepResult>> runs = List.of(Run.of(setup, diff.before()), Run.of(setup, diff.after()));
        Table totals = SweepResultTables.results(runs);
        Table measures = findings.measures(setup, Optional.of(diff));
        Report whole = findings.with(setup, diff).extend().findings(later.radius().stream()
                .mapToObj(any -> "The area failures are " + AreaPhrases.discs(later) + ", each laid on both networks.")
                .toList()).findingNotices(Phrases.groupsLeftOut(later)).build();
        Answer.Builder answer = Answer.of(sums.map(each -> BreakdownTable.lead(whole, each.report())).orElse(whole))
                .measures(() -> measures)
                .page(report -> DiffPage.of(report, after.network(), findings.changes(), diff.failures()))
                .json(json -> {
                    json.table(findings.changeTable()).object("before", fields -> fields.row(totals, 0))
                            .object("after", fields -> fields.row(totals, 1)).table(DiffFindings.failures(diff))
                            .table(DiffFindings.demands(diff)).row(measures, 0);
                    later.radius().ifPresent(radius -> json.field("radius", radius));
                    sums.ifPresent(each -> json.table(each.table()));
                })
                .cancelled(diff.after().ending().cause() == Ending.Cause.CANCELLED)
                .failed(runs.stream().anyMatch(run -> run.result().status() == Status.FAILED));
        level.map(each -> new RequiredLevel(each).checkSweeps(runs.subList(1, 2)))
                .ifPresent(verdict -> answer.requirement(verdict.met(), verdict.notices()));
        return answer.build();
    }

    private static Breakdown breakdown(StudyInput input, String column) {
        try {
            return Breakdown.of(input.network(), column);
        } catch (InputException e) {
            throw input.located(e);
        }
    }

    private static Scenarios scenarios(StudyContext context, StudyInput input) {
        return context.scenarios(input.failure(GIVEN));
    }
}
