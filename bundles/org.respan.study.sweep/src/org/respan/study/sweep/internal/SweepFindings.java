package org.respan.study.sweep.internal;

import static org.respan.presentation.internal.Phrases.GLANCE;
import static org.respan.presentation.internal.Phrases.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.OpticalFindings;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.RunComparison;
import org.respan.presentation.internal.ServiceFindings;
import org.respan.presentation.internal.StallFindings;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.presentation.internal.Yardstick;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;

/** Says what a sweep found: in full for one run, and side by side for several. */
public final class SweepFindings {

    private final Scenarios scenarios;
    private final Snapshot network;
    private final String place;
    private final Report.Builder report;

    private SweepFindings(Scenarios scenarios) {
        this.scenarios = scenarios;
        network = scenarios.network();
        place = Phrases.in(scenarios);
        report = UnroutedTraffic.of(network)
                .report("Sweep of " + failures(scenarios.count()) + " in " + Phrases.name(network))
                .warningNotices(network.warningNotices()).assumptionNotices(network.assumptionNotices());
    }

    /** The report on at least one run of the same scenarios. A cancelled run is marked as partial. */
    public static Report of(Scenarios scenarios, List<Run<SweepResult>> runs) {
        SweepFindings sweep = new SweepFindings(scenarios);
        List<Summary> summaries = runs.stream().map(Summary::ofSweep).toList();
        runs.forEach(sweep::partial);
        if (scenarios.count() == 0) {
            nothingToSweep(scenarios, sweep.report);
        } else if (runs.size() > 1) {
            sweep.compare(runs, summaries);
        } else if (summaries.get(0).status() != Status.OK) {
            sweep.report.finding(summaries.get(0).excuse());
        } else if (summaries.get(0).answered() > 0) {
            sweep.findings(runs.get(0));
            sweep.tables(runs.get(0).result(), summaries.get(0).measures().orElseThrow());
        }
        runs.forEach(sweep::gaps);
        sweep.report.findingNotices(StallFindings.ofSweep(runs, SweepResult::details));
        sweep.report.findingNotices(Phrases.groupsLeftOut(scenarios));
        Summary.remarks(sweep.report, summaries);
        return sweep.report.build();
    }

    static Report.Builder nothingToSweep(Scenarios scenarios, Report.Builder report) {
        String nothing = "There is nothing to sweep: " + Phrases.name(scenarios.network()) + " has no "
                + Phrases.failure(scenarios) + " to try.";
        return report.finding(nothing).warnings(List.of(nothing));
    }

    private String failures(long count) {
        return count(count, Phrases.failure(scenarios));
    }

    private void partial(Run<SweepResult> run) {
        if (run.result().ending().cause() == Ending.Cause.CANCELLED) {
            Notice partial = Notice.of("Partial result: ", run.term(), " was stopped after "
                    + Formats.count(run.result().totals().scenarios()) + " of " + failures(scenarios.count()) + ".");
            report.finding(partial.as(Notice.Kind.PARTIAL)).warning(partial);
        }
    }

    /** Names the scenarios that the figures leave out. */
    private void gaps(Run<SweepResult> run) {
        SweepResult result = run.result();
        result.firstFailed().ifPresent(first -> report.finding(Notice.of(run.term(), " failed in "
                + Formats.count(result.totals().failed()) + " of " + count(result.totals().scenarios(), "scenario")
                + ", first on " + Phrases.some(first.failure().names()) + "."
                + rest(result.totals()))));
        result.firstNotApplicable().filter(any -> result.status() == Status.OK).ifPresent(first -> report.warning(
                first.reasonNotice().prefixed("The figures of ", run.term(), " leave out "
                        + count(result.totals().notApplicable(), "scenario") + " that it does not take, such as ",
                        Words.noticeOfSome(Phrases.refs(first.failure())), ": ")));
    }

    /** A run that failed anywhere has no figures of its own, and is in no comparison. */
    private static String rest(SweepResult.Totals totals) {
        return totals.interrupted() == 0 ? "" : " In the " + Formats.count(totals.answered()) + " that it answered, "
                + Formats.count(totals.restored()) + " of " + count(totals.interrupted(), "interrupted channel")
                + " come back.";
    }

    private void findings(Run<SweepResult> run) {
        Summary summary = Summary.ofSweep(run);
        SweepResult.Totals totals = run.result().totals();
        Measures sums = summary.measures().orElseThrow();
        if (summary.scope().declined() > 0) {
            report.finding(Notice.of(place, ", ", run.term(), " ", summary.taken(), ". Nothing is known of the rest."));
        }
        report.finding(Notice.of(place, ", ", headline(run, sums), ".").as(Notice.Kind.VERDICT));
        run.result().worstByDown().stream().findFirst()
                .ifPresent(worst -> report.findingNotices(worst(scenarios, worst)));
        report.finding(totals.interrupted() == 0 ? "No failure" + (totals.notApplicable() > 0 ? " that it takes" : "")
                + " interrupts anything that could be restored."
                : "Over all failures" + (totals.notApplicable() > 0 ? " that it takes, " : ", ")
                        + Formats.count(totals.restored()) + " of " + count(totals.interrupted(), "interrupted channel")
                        + (totals.terminating() > 0 ? " in transit" : "") + " come back ("
                        + Formats.percent(totals.level()) + ")" + DownTraffic.switched(sums) + ", using "
                        + count(totals.spareUsed(), "spare channel") + ".");
        if (totals.restored() == totals.interrupted()) {
            report.findingNotices(AreaPhrases.cutsLeftOut(scenarios));
        }
        report.findingNotices(OpticalFindings.againstCount("Over the same failures, a count", sums));
        if (DownTraffic.isBeyondLevel(sums)) {
            report.finding("Summed over the failures, " + DownTraffic.byCause(sums) + ".");
        }
        report.findingNotices(ServiceFindings.overLimit(Notice.of("Summed over the failures, ", run.term()),
                sums.overLimit())).findingNotices(new SweepLatencies(network, run.result()).findings());
        run.result().protocol().ifPresent(protocol -> protocol.slowest().ifPresent(slowest -> report.finding(
                "The target of 2 s" + (totals.withLoss() > 0 ? ", which needs full restoration," : "") + " is met"
                        + (sums.unprotected() > 0 ? " for protected traffic in " : " in ")
                        + Formats.count(protocol.inTime()) + " of "
                        + count(run.result().coverage().restorations(), "restoration") + ". The slowest is that of "
                        + Phrases.some(slowest.failure().names()) + ", at "
                        + Phrases.ms(slowest.measures().flatMap(Measures::times).orElseThrow().lastMs()) + ".")));
        report.table(protocols(new RunComparison(Yardstick.ofSweeps(scenarios, List.of(summary)))));
    }

    private Notice headline(Run<SweepResult> run, Measures sums) {
        SweepResult.Totals totals = run.result().totals();
        long down = run.result().scenariosWithDown();
        String answered = failures(totals.answered()) + (totals.notApplicable() > 0 ? " that it takes" : "");
        if (down == 0) {
            return nothingDown(network, run.term(), (totals.answered() == 1 ? "the " : "each of ") + answered);
        }
        Notice headline = Notice.of(Formats.count(down) + " of " + failures(totals.answered())
                + Phrases.verb(down, " leaves", " leave") + " traffic down after restoration by ", run.term());
        if (DownTraffic.beyondReach(sums) == 0) {
            return headline;
        }
        return Notice.of(headline, counting(sums) + "; "
                + (totals.withLoss() == 0 ? "none" : Formats.count(totals.withLoss()))
                + (totals.withLoss() > 1 ? " lose" : " loses") + " " + DownTraffic.withinReach(sums));
    }

    /** Ends a count of what is down, if that includes traffic which no algorithm could restore. */
    static String counting(Measures measures) {
        return DownTraffic.beyondReach(measures) == 0 ? "" : ", counting what " + (measures.unprotected() == 0
                ? "ends at a failed node"
                : measures.terminating() == 0 ? "is unprotected" : "is unprotected or ends at a failed node");
    }

    static Notice nothingDown(Snapshot network, Term run, String failures) {
        return network.demands().totalChannels() == network.demands().unroutedChannels()
                ? Notice.of("no traffic is carried, so no failure interrupts any")
                : Notice.of(run, " restores all ", UnroutedTraffic.of(network).qualifier(), "traffic after ", failures);
    }

    /** Names the worst failure, and says what is in the way. */
    static List<Notice> worst(Scenarios scenarios, SweepResult.WorstScenario worst) {
        Measures measures = worst.measures();
        Notice failure = scenarios.radius().isPresent() ? AreaPhrases.named(worst.failure())
                : Words.noticeOfSome(Phrases.refs(worst.failure()));
        return Stream.concat(Stream.of(Notice.of("The worst is ", failure, DownTraffic.isBeyondLevel(measures)
                ? ", after which " + DownTraffic.byCause(measures) + "."
                : ", which interrupts " + count(measures.interrupted(), "channel") + " and leaves "
                        + Formats.count(measures.lost()) + " down" + OpticalFindings.ofThemBlocked(measures) + ".")),
                Phrases.causeNotices(scenarios.network(), worst.bottleneck()).stream()).toList();
    }

    static Table worstTable(Snapshot network, List<SweepResult.WorstScenario> worst) {
        String[] shown = Stream.of("failure", "centre", "down", "terminating", "unprotected", "interrupted", "restored",
                "restored_by_count", "over_limit", "blocked", "displaced", "lost", "level", "in_the_way")
                .filter(key -> !key.equals("centre") || SweepResultTables.hasDiscs(worst)).toArray(String[]::new);
        return Summary.plain(SweepResultTables.worstColumns(worst)
                .text("in_the_way", "Bottleneck", each -> Phrases.inTheWay(network, each.bottleneck())).build()
                .select(shown));
    }

    private static Table protocols(RunComparison comparison) {
        return comparison.protocols().captioned("Times are averages over the failures, and messages are sums.");
    }

    private void tables(SweepResult result, Measures sums) {
        List<SweepResult.WorstScenario> worst = result.worstByDown();
        String caption = (DownTraffic.beyondReach(sums) == 0 ? ""
                : "Lost and level count only " + DownTraffic.withinReach(sums) + ". ")
                + (result.scenariosWithDown() == worst.size() ? ""
                        : "The worst " + worst.size() + " are kept. The CSV has a row for every failure.");
        report.table(worstTable(network, worst).leading(GLANCE).captioned(caption.strip()))
                .table(ElementColumns.ofDemands(network, SweepResultTables.demands(network, result)
                        .select("id", "weight", "channels", "lost", "scenarios_with_loss", "failure")).leading(GLANCE)
                        .captioned(result.totals().terminating() == 0 ? ""
                                : "Each demand is also down while one of its own ends is, which is not counted here."))
                .table(ElementColumns.ofLinks(network, SweepResultTables.links(network, result)).withoutEmptyColumns()
                        .leading(GLANCE))
                .table(ElementColumns.ofDemands(network, new SweepLatencies(network, result).risen())
                        .withoutEmptyColumns().leading(GLANCE / 2));
    }

    private void compare(List<Run<SweepResult>> runs, List<Summary> summaries) {
        RunComparison comparison = new RunComparison(Yardstick.ofSweeps(scenarios, summaries));
        Function<Summary, Optional<SweepResult>> result = summary -> summary.measures()
                .map(any -> runs.get(summaries.indexOf(summary)).result());
        report.findingNotices(comparison.findings(Notice.of(place + ", over " + failures(scenarios.count()))))
                .tables(comparison.byValue())
                .table(Summary.plain(comparison.columns().count("scenarios_with_loss", "Failures with loss",
                        run -> result.apply(run).map(done -> done.totals().withLoss())).build()
                        .select("algorithm", "value", "status", "range", "declined", "scenarios_with_loss", "restored",
                                "restored_by_count", "switched", "over_limit", "blocked", "lost", "displaced",
                                "terminating", "unprotected", "down", "level", "of_optimum", "spare_used"))
                        .withoutZeros("declined").withoutEmptyColumns().captioned(comparison.caption()))
                .table(protocols(comparison));
        Function<Run<SweepResult>, SweepResult.WorstScenario> worst = run -> run.result().worstByDown().get(0);
        report.table(Summary.plain(Summary.measures(Table.of("worst", "The worst failure of each", runs.stream()
                .filter(run -> run.result().status() == Status.OK && run.result().scenariosWithDown() > 0).toList()),
                run -> Optional.of(worst.apply(run).measures())).text("algorithm", "Algorithm", Run::name)
                .referringTo(Column.ALGORITHM).failure("failure", "Failure", run -> worst.apply(run).failure())
                .text("in_the_way", "Bottleneck", run -> Phrases.inTheWay(network, worst.apply(run).bottleneck()))
                .build().select("algorithm", "failure", "down", "terminating", "unprotected", "lost", "displaced",
                        "level", "in_the_way")));
    }
}
