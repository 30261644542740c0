package org.respan.study.sweep.internal;

import static org.respan.presentation.internal.Phrases.count;

import java.util.Comparator;
import java.util.List;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult.WorstScenario;
import org.respan.study.sweep.WorstResult;

/** Says which failures are the worst, and over what that is proven. */
record WorstFindings(Scenarios scenarios, int wanted) {

    Report of(List<Run<WorstResult>> runs) {
        Snapshot network = scenarios.network();
        Report.Builder report = UnroutedTraffic.of(network)
                .report("The worst of " + failures(scenarios.count()) + " in " + Phrases.name(network))
                .warningNotices(network.warningNotices()).assumptionNotices(network.assumptionNotices());
        if (scenarios.count() == 0) {
            return SweepFindings.nothingToSweep(scenarios, report).build();
        }
        // Whoever reads one line reads the worst: a gap in the proof, or else the most channels down.
        List<Run<WorstResult>> ranked = runs.stream().sorted(Comparator
                .comparing((Run<WorstResult> run) -> run.result().isProven()).thenComparingLong(run -> -run.result()
                        .worst().stream().mapToLong(each -> each.measures().down()).max().orElse(0))).toList();
        ranked.forEach(run -> findings(run, report, runs.size() == 1));
        for (Run<WorstResult> run : runs) {
            List<WorstScenario> worst = run.result().worst();
            if (!worst.isEmpty()) {
                Table table = SweepFindings.worstTable(network, worst);
                report.table(runs.size() == 1 ? table
                        : table.titled(Notice.of(table.title(), " with ", run.term())));
            }
            report.warningNotices(run.result().notes()).assumptionNotices(run.result().assumptions());
        }
        return report.findingNotices(Phrases.groupsLeftOut(scenarios)).build();
    }

    private String failures(long count) {
        return count(count, Phrases.failure(scenarios));
    }

    private void findings(Run<WorstResult> run, Report.Builder report, boolean inFull) {
        WorstResult result = run.result();
        gaps(run, report);
        String place = Phrases.in(scenarios) + ", ";
        if (!result.worst().isEmpty()) {
            WorstScenario worst = result.worst().get(0);
            report.finding(Notice.of(place, result.isProven() ? "the worst of " + failures(scenarios.count())
                    : "the worst " + Phrases.failure(scenarios) + " found, which is not proven the worst,", " leaves ",
                    count(worst.measures().down(), "channel"), " down after restoration by ", run.term(),
                    SweepFindings.counting(worst.measures()) + ".").as(Notice.Kind.VERDICT))
                    .findingNotices(inFull ? SweepFindings.worst(scenarios, worst) : List.of());
        } else if (result.isProven()) {
            report.finding(Notice.of(place, SweepFindings.nothingDown(scenarios.network(), run.term(),
                    (scenarios.count() == 1 ? "the " : "each of ") + failures(scenarios.count())), ".")
                    .as(Notice.Kind.VERDICT));
        }
        if (result.isProven()) {
            report.finding(proof(run, inFull ? Notice.NONE : Notice.of(" with ", run.term())));
        }
    }

    private void gaps(Run<WorstResult> run, Report.Builder report) {
        WorstResult result = run.result();
        if (result.ending().cause() != Ending.Cause.COMPLETE) {
            Notice partial = Notice.of("Partial result: ", result.ending().cause() == Ending.Cause.OVERRUN
                    ? Notice.of(result.ending().reason()) : Notice.of(run.term(), " was stopped."), " It ran "
                    + Formats.count(result.runs()) + " of " + failures(scenarios.count())
                            + ", and the rest may be worse.");
            report.finding(partial.as(Notice.Kind.PARTIAL)).warning(partial);
        }
        result.unansweredRow().ifPresent(row -> report.finding(row.reasonNotice().prefixed(
                Phrases.in(scenarios) + ", the worst failures are not proven, since ", run.term(),
                        (row.status() == Status.FAILED ? " failed on " : " does not take "
                                + failures(result.unanswered()) + " that could be among them, such as "),
                Words.noticeOfSome(Phrases.refs(row.failure())), ": ")));
    }

    /** @param with names the run among several, whose proofs may otherwise read alike */
    private Notice proof(Run<WorstResult> run, Notice with) {
        int found = run.result().worst().size();
        if (found > 0 && found < wanted) {
            return Notice.of("Only " + failures(found) + Phrases.verb(found, " leaves", " leave") + " traffic down",
                    with, ". That" + provenBy(run));
        }
        return Notice.of(found == 0 ? "That result" : found == 1 ? "The worst failure"
                : "The list of the worst " + Formats.count(found), with, provenBy(run));
    }

    private String provenBy(Run<WorstResult> run) {
        WorstResult result = run.result();
        if (result.runs() == scenarios.count()) {
            return " is proven by running every failure" + (run.setup().algorithm().kind() == Kind.REPACK
                    ? ". None can be skipped, since the algorithm may drop traffic that is not hit." : ".");
        }
        return " is proven by running " + Formats.count(result.runs()) + " of the "
                + Formats.count(scenarios.count()) + " (" + Formats.percent((double) result.runs() / scenarios.count())
                + "). " + (result.runFrom() == 1 ? "The others hit no traffic."
                        : "Each of the others hits fewer than " + count(result.runFrom(), "channel") + ".");
    }
}
