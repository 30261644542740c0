package org.respan.study.sweep.internal.protection;

import static org.respan.study.CommonParameters.ALGORITHM;
import static org.respan.study.CommonParameters.BY;
import static org.respan.study.CommonParameters.REQUIRE;
import static org.respan.study.CommonParameters.THREADS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.respan.core.network.Failure;
import org.respan.core.result.Status;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.CommonParameters;
import org.respan.study.JsonFields;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.StudyInput;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.protection.EveryCut;
import org.respan.study.sweep.protection.ProtectionLinks;
import org.respan.study.sweep.protection.ProtectionLinks.OneCut;

/** Compares one cut, or every cut, without and with the links that are for protection only. */
public final class ProtectionLinksStudy implements StudyDefinition {
    private static final Parameter<String> FAIL = Parameter.outages("fail", "One cut").help("The one cut to compare.");
    private static final Parameter<FailureSet> FAILURES = CommonParameters.FAILURES.byDefault(FailureSet.FIBRES.word())
            .help("The cuts to compare in place of ", FAIL.ref(), ", as for a sweep.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FAIL, FAILURES, ALGORITHM, BY, REQUIRE.help("Fail if traffic is unrouted, or"
                + " any cut is restored below this level with the protection-only links, such as 100%."),
                THREADS);
    }

    @Override
    public Answer run(StudyContext context) {
        boolean oneCut = context.request().isGiven(FAIL);
        if (oneCut && context.request().isGiven(FAILURES)) {
            throw new InputException(
                    Notice.of(FAIL.ref(), " compares one cut and ", FAILURES.ref(), " many; give one of the two."));
        }
        Setup setup = context.setup();
        context.input().sized();
        ProtectionLinks links = links(context.input());
        Monitor monitor = context.stage(setup.algorithm().label());
        Answer.Builder answer = oneCut ? oneCut(context, links, setup, monitor)
                : everyCut(context, links, setup, monitor);
        return answer.cancelled(monitor.isCancelled()).build();
    }

    private static ProtectionLinks links(StudyInput input) {
        try {
            return ProtectionLinks.of(input.model());
        } catch (InputException e) {
            throw input.located(e);
        }
    }

    private static Answer.Builder oneCut(StudyContext context, ProtectionLinks links, Setup setup, Monitor monitor) {
        Optional<Breakdown> by = context.breakdown();
        OneCut cut = links.compare(context.input().outages(FAIL), setup, monitor);
        OneCutFindings findings = new OneCutFindings(links, setup, cut);
        ProtectionAttributes attributes = ProtectionAttributes.of(links, setup, cut);
        Optional<ProtectionBreakdown> sums = by.map(column -> ProtectionBreakdown.of(column, cut));
        Answer.Builder answer = Answer.of(whole(findings.report(), attributes, sums))
                .page(report -> ProtectionPage.oneCut(report, cut))
                .measures(() -> measures(setup, findings.totals(), attributes.totals()))
                .json(json -> finish(start(json, links, setup).field("failure", cut.cut().names())
                        .row(findings.totals(), 0).table(findings.cases())
                        .table(ElementColumns.ofDemands(links.network(), findings.routes())), attributes, sums))
                .failed(Stream.of(cut.intact(), cut.without(), cut.with())
                        .anyMatch(each -> each.status() == Status.FAILED));
        return judged(context, answer,
                level -> level.checkRestorations(links.network(), List.of(Run.of(setup, cut.with()))));
    }

    private static Answer.Builder everyCut(StudyContext context, ProtectionLinks links, Setup setup, Monitor monitor) {
        Scenarios scenarios = context.scenarios(Failure.none(links.network()));
        Optional<Breakdown> by = context.breakdown();
        EveryCut sweep = links.sweep(scenarios, by, setup, context.threads(), monitor);
        EveryCutFindings findings = new EveryCutFindings(links, setup, sweep);
        ProtectionAttributes attributes = ProtectionAttributes.of(links, setup, sweep);
        Optional<ProtectionBreakdown> sums = by.map(column -> ProtectionBreakdown.of(column, sweep));
        Answer.Builder answer = Answer.of(whole(findings.report(), attributes, sums).extend()
                        .findingNotices(Phrases.groupsLeftOut(scenarios)).build())
                .page(report -> ProtectionPage.everyCut(report, links.network(), sweep))
                .measures(() -> measures(setup, findings.totals(), attributes.totals()))
                .json(json -> finish(start(json, links, setup).field("failures", scenarios.word())
                        .row(findings.totals(), 0).table(findings.cuts()), attributes, sums))
                .failed(findings.hasFailed());
        // The comparison passes over failures that take a protection-only link down, and a verdict must not.
        return judged(context, answer, level -> level.checkSweeps(List.of(
                Run.of(setup, Sweep.run(scenarios, setup, context.threads(), monitor)))));
    }

    private static Answer.Builder judged(StudyContext context, Answer.Builder answer,
            Function<RequiredLevel, RequiredLevel.Verdict> check) {
        context.find(REQUIRE).map(RequiredLevel::new).map(check)
                .ifPresent(verdict -> answer.requirement(verdict.met(), verdict.notices()));
        return answer;
    }

    private static JsonFields start(JsonFields json, ProtectionLinks links, Setup setup) {
        return json.field("algorithm", setup.algorithm().id()).field("protection_links", links.ids());
    }

    private static void finish(JsonFields json, ProtectionAttributes attributes, Optional<ProtectionBreakdown> sums) {
        json.row(attributes.totals(), 0).table(attributes.degrees());
        sums.ifPresent(by -> json.table(by.table()));
    }

    private static Report whole(Report report, ProtectionAttributes attributes, Optional<ProtectionBreakdown> sums) {
        Report.Builder whole = report.extend();
        sums.ifPresent(by -> by.addTo(whole));
        attributes.addTo(whole);
        return whole.build();
    }

    private static Table measures(Setup setup, Table... rows) {
        Table.Builder<Setup> measures = Table.of("results", "Results", List.of(setup))
                .text("algorithm", "Algorithm", each -> each.algorithm().id());
        for (Table totals : rows) {
            totals.columns().forEach(column -> measures.column(column, any -> totals.cell(0, column.key())));
        }
        return measures.build();
    }
}
