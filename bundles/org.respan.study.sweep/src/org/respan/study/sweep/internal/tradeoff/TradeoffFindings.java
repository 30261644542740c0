package org.respan.study.sweep.internal.tradeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.study.sweep.Scenarios;

/** Says which way to restore is the fastest and which takes the least spare, among those that restore the most. */
final class TradeoffFindings {
    private final Snapshot own;
    private final Scenarios scenarios;
    private final TradeoffTables tables;
    private final List<TradeoffPoint> points;
    private final Report.Builder report;

    /** Takes the network as it is, and the failures of its copy with ample spare. */
    TradeoffFindings(Snapshot own, Scenarios scenarios, TradeoffTables tables) {
        this.own = own;
        this.scenarios = scenarios;
        this.tables = tables;
        points = tables.points();
        report = UnroutedTraffic.of(own).report("Speed and spare in " + Phrases.name(own))
                .warningNotices(own.warningNotices()).assumptionNotices(own.assumptionNotices());
    }

    Report.Builder report(int runsAskedFor) {
        if (points.size() < runsAskedFor) {
            report.finding(Notice.of("Partial result: the study was stopped after " + points.size() + " of "
                    + Words.count(runsAskedFor, "algorithm") + ".").as(Notice.Kind.PARTIAL));
        }
        headline();
        shortfalls();
        asBuilt();
        points.stream().filter(TradeoffPoint::isAnswered).forEach(point -> point.tableBytes().ifPresent(bytes ->
                report.finding(Notice.of("The tables of ", point.run().term(), " take " + Words.count(bytes, "byte")
                        + ", over all nodes."))));
        report.findingNotices(Phrases.groupsLeftOut(scenarios)).table(tables.brief());
        String proviso = own.demands().unroutedChannels() > 0 ? ", which also carries unrouted demands where it can"
                : own.hasCapacities() ? ", or as built where that restores as much with less" : "";
        report.assumptions(List.of("An algorithm's spare is the most that it takes on each link in any one failure, or"
                + " what its reserved backups hold. A plan may do with less.",
                "The figures are with ample spare on every link" + proviso + "."));
        if (points.stream().anyMatch(point -> point.run().result().services().switched() > 0)) {
            report.assumptions(List.of("The backups of the 1+1 classes count as working channels, and their switches"
                    + " are in no algorithm's time."));
        }
        Summary.remarks(report, points.stream().map(point -> Summary.ofSweep(point.run())).toList());
        return report;
    }

    private void headline() {
        String place = Phrases.in(scenarios) + ", over " + Words.count(scenarios.count(), Phrases.failure(scenarios));
        List<TradeoffPoint> best = points.stream().filter(tables::isComparable).toList();
        if (best.isEmpty()) {
            verdict(scenarios.count() == 0 ? "There is nothing to compare: " + Phrases.name(own) + " has no "
                    + Phrases.failure(scenarios) + " to try."
                    : place + ", no algorithm has a result for every failure that hits traffic.");
            return;
        }
        Measures sums = Summary.ofSweep(best.get(0).run()).measures().orElseThrow();
        if (sums.down() > 0) {
            String down = sums.down() > sums.lost() ? DownTraffic.byCause(sums)
                    : Words.count(sums.down(), "channel") + Phrases.verb(sums.down(), " stays", " stay") + " down";
            verdict(place + ", even with ample spare and the best of these algorithms, " + down
                    + ", summed over the failures.");
        }
        List<TradeoffPoint> timed = best.stream().filter(point -> point.lastMs().isPresent()).toList();
        if (timed.isEmpty()) {
            verdict(place + ", " + (sums.restored() == sums.switched() ? "no algorithm has anything to restore."
                    : "no algorithm that restores the most gives times."));
            return;
        }
        Comparator<TradeoffPoint> byTime = Comparator.comparingDouble(point -> point.lastMs().orElseThrow());
        Comparator<TradeoffPoint> bySpare = Comparator.comparingLong(TradeoffPoint::spareChannels);
        TradeoffPoint fastest = Collections.min(timed, byTime.thenComparing(bySpare));
        TradeoffPoint leanest = Collections.min(timed, bySpare.thenComparing(byTime));
        boolean unranked = points.stream().anyMatch(point -> point.lastMs().isPresent() && !timed.contains(point));
        String lead = sums.down() > 0 ? "Of those that restore the most"
                : place + (unranked ? ", of those that restore everything" : "");
        verdict(lead, ", ", fastest.run().term(), (timed.size() == 1 ? " takes " : fastest == leanest
                ? " is the fastest and takes the least spare: " : " is the fastest: ") + figures(fastest) + ".");
        if (fastest != leanest) {
            report.finding(Notice.of(leanest.run().term(), " takes the least spare: ",
                    Formats.percent(leanest.redundancy()), ", in ", Phrases.ms(leanest.lastMs().orElseThrow()),
                    " on average", ifStarved(leanest), "."));
        }
    }

    private void verdict(Object... parts) {
        report.finding(Notice.of(parts).as(Notice.Kind.VERDICT));
    }

    private static String figures(TradeoffPoint point) {
        return Phrases.ms(point.lastMs().orElseThrow()) + " on average, with " + Formats.percent(point.redundancy())
                + " spare" + ifStarved(point);
    }

    private static String ifStarved(TradeoffPoint point) {
        return isStarved(point) ? " (as built it restores only " + levelAsBuilt(point) + ")" : "";
    }

    private static boolean isStarved(TradeoffPoint point) {
        return TradeoffTables.asBuilt(point).filter(result -> TradeoffPoint.lost(result) > point.lost()).isPresent();
    }

    private static String levelAsBuilt(TradeoffPoint point) {
        return Formats.percent(point.asBuilt().orElseThrow().totals().level());
    }

    private void shortfalls() {
        List<Notice> less = points.stream().filter(point -> point.takesAll() && !tables.isComparable(point))
                .map(point -> Notice.of(point.run().term(), " (",
                        Formats.percent(point.run().result().totals().level()),
                        point.lastMs().map(ms -> " in " + Phrases.ms(ms)).orElse(""), ")"))
                .toList();
        if (!less.isEmpty()) {
            report.finding(Notice.of(Words.noticeOfAll(less), Phrases.verb(less.size(), " restores", " restore")
                    + " less even with ample spare, and so " + Phrases.verb(less.size(), "is", "are")
                    + " not ranked."));
        }
        Map<String, List<Term>> namesByTaken = new LinkedHashMap<>();
        for (TradeoffPoint point : points) {
            Summary summary = Summary.ofSweep(point.run());
            if (summary.status() != Status.OK) {
                report.finding(summary.excuse());
            } else if (point.isAnswered() && !point.takesAll()) {
                namesByTaken.computeIfAbsent(summary.taken(), any -> new ArrayList<>()).add(point.run().term());
            }
        }
        namesByTaken.forEach((taken, names) -> report.finding(names.size() == 1
                ? Notice.of(names.get(0), " " + taken + ", and so is not ranked.")
                : Notice.of(Words.noticeOfAll(names), " are not ranked, since each " + taken + ".")));
        List<Term> untimed = points.stream().filter(point -> point.isAnswered() && point.lastMs().isEmpty()
                && point.spareChannels() > 0).map(point -> point.run().term()).toList();
        if (!untimed.isEmpty()) {
            report.finding(Notice.of("The chart leaves out ", Words.noticeOfAll(untimed), ", for lack of times."));
        }
    }

    private void asBuilt() {
        List<TradeoffPoint> swept = points.stream().filter(TradeoffPoint::takesAll)
                .filter(point -> TradeoffTables.asBuilt(point).isPresent()).toList();
        List<TradeoffPoint> starved = swept.stream().filter(TradeoffFindings::isStarved).toList();
        String lead = "With the spare that the network has, ";
        if (!starved.isEmpty()) {
            TradeoffPoint best = Collections.min(swept,
                    Comparator.comparingLong(point -> TradeoffPoint.lost(point.asBuilt().orElseThrow())));
            Notice who = starved.size() > 1 && starved.size() == swept.size() ? Notice.of("all fall short.")
                    : Notice.of(Words.noticeOfAll(starved.stream().map(point -> point.run().term()).toList()),
                            Phrases.verb(starved.size(), " restores", " restore") + " less than with ample spare.");
            report.finding(Notice.of(lead, who, swept.size() > 1 && TradeoffPoint.lost(best.asBuilt().orElseThrow()) > 0
                    ? Notice.of(" The best is ", best.run().term(), ", with ", levelAsBuilt(best), ".") : ""));
        } else if (!swept.isEmpty()) {
            report.finding(lead + "each restores as much as with ample spare.");
        }
        points.forEach(point -> point.asBuilt().filter(result -> result.status() == Status.FAILED).ifPresent(result ->
                report.warning(result.reasonNotice().prefixed(point.run().term(), " failed as built: "))));
    }
}
