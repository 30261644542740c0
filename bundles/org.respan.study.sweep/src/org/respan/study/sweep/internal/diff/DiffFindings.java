package org.respan.study.sweep.internal.diff;

import static org.respan.presentation.internal.Phrases.GLANCE;
import static org.respan.presentation.internal.Phrases.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.run.Setup;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.diff.Change;
import org.respan.study.sweep.diff.Shift;
import org.respan.study.sweep.diff.SweepDiff;

/**
 * Says what changed between two networks, and which failures and demands got better or worse for it.
 *
 * @param beforeName what to call the first network
 * @param afterName what to call the second
 * @param changes the differences between them
 */
public record DiffFindings(String beforeName, String afterName, List<Change> changes) {
    /** The report on the changes alone, for networks that can't be swept. */
    public Report withoutSweep() {
        return start().finding(summary()).table(changeTable().leading(2 * GLANCE)).build();
    }

    /** The same, led by the traffic that either network does not carry. */
    public Report withoutSweep(Snapshot before, Snapshot after) {
        return start(before, after).finding(summary()).table(changeTable().leading(2 * GLANCE)).build();
    }

    /** The report on the changes and on what they do to a sweep. */
    public Report with(Setup setup, SweepDiff diff) {
        Report.Builder report = diff.after().coverage().network().flatMap(after -> diff.before().coverage().network()
                .map(before -> start(before, after))).orElseGet(this::start);
        List<Run<SweepResult>> runs = List.of(Run.of(setup, diff.before()), Run.of(setup, diff.after()));
        List<Summary> summaries = runs.stream().map(Summary::ofSweep).toList();
        if (diff.isWhole()) {
            declined(report, afterName, summaries.get(1));
            declined(report, beforeName, summaries.get(0));
            List<String> verdict = verdict(diff);
            report.finding(Notice.of(title(), ", with ", setup.term(), ", ", verdict.get(0)).as(Notice.Kind.VERDICT))
                    .findings(verdict.subList(1, verdict.size())).findings(unprotected(diff)).finding(summary())
                    .table(totals(diff)).table(failures(diff).leading(GLANCE)).table(demands(diff).leading(GLANCE));
        } else {
            report.finding(summary()).finding(Notice.of("The sweeps can't be compared. ", summaries.stream()
                    .filter(each -> each.status() != Status.OK).map(Summary::excuse).findFirst()
                    .orElse(Notice.of("They were stopped."))));
        }
        Summary.remarks(report, summaries);
        return report.table(changeTable().leading(2 * GLANCE)).build();
    }

    private Report.Builder start() {
        return Report.titled(title());
    }

    private Report.Builder start(Snapshot before, Snapshot after) {
        return UnroutedTraffic.of(after).report(title(), afterName)
                .findings(UnroutedTraffic.of(before).headline(beforeName).stream().toList());
    }

    private String title() {
        return "From " + beforeName + " to " + afterName;
    }

    private static void declined(Report.Builder report, String network, Summary sweep) {
        if (sweep.scope().declined() > 0) {
            report.finding(Notice.of("In " + network + ", ", sweep.run().term(), " " + sweep.taken()
                    + ". The rest are not compared."));
        }
    }

    /** The first sentence goes on from the names of the networks and the algorithm. */
    private List<String> verdict(SweepDiff diff) {
        String lead = "";
        long deadBefore = diff.before().totals().terminating();
        long deadAfter = diff.after().totals().terminating();
        if (deadBefore + deadAfter > 0) {
            lead = "the channels that end at a failed node go from " + Formats.count(deadBefore) + " to "
                    + Formats.count(deadAfter) + " over all failures. In transit, ";
        }
        if (diff.failures().isEmpty() && diff.demands().isEmpty()) {
            return List.of(lead + "no failure and no demand fares better or worse.");
        }
        List<String> sentences = new ArrayList<>(List.of(lead + tally(diff.failures(), "failure") + ". Failures that"
                + " leave traffic down go from " + withDown(diff.before()) + " to " + withDown(diff.after()) + ".",
                "In their worst case, " + tally(diff.demands(), "demand") + "."));
        diff.failures().stream().findFirst().filter(shift -> shift.more() > 0).ifPresent(shift -> sentences.add(
                "The failure that worsens most is " + shift.area().map(AreaPhrases::label)
                        .orElse(Phrases.some(shift.names())) + ", which leaves "
                        + count(shift.more(), "more channel") + " down."));
        return sentences;
    }

    private static List<String> unprotected(SweepDiff diff) {
        long before = diff.before().services().unprotected();
        long after = diff.after().services().unprotected();
        return before + after == 0 ? List.of() : List.of("Unprotected channels count as lost here. Over all failures,"
                + " they go from " + Formats.count(before) + " to " + Formats.count(after) + ".");
    }

    private static String tally(List<Shift> shifts, String thing) {
        long worse = worse(shifts);
        long better = shifts.size() - worse;
        if (better == 0) {
            return worse == 0 ? "no " + thing + " gets better or worse"
                    : count(worse, thing) + Phrases.verb(worse, " gets", " get") + " worse and none better";
        }
        return count(better, thing) + Phrases.verb(better, " gets", " get") + " better and "
                + (worse == 0 ? "none" : Formats.count(worse)) + " worse";
    }

    private static String withDown(SweepResult result) {
        return Formats.count(result.scenariosWithDown()) + " of " + Formats.count(result.totals().answered());
    }

    private String summary() {
        record Sort(String element, Change.Type type) {
        }
        Map<Sort, Set<String>> ids = new LinkedHashMap<>();
        changes.forEach(change -> ids.computeIfAbsent(new Sort(change.element(), change.type()),
                any -> new HashSet<>()).add(change.id()));
        List<String> parts = new ArrayList<>();
        ids.forEach((sort, some) -> parts.add((sort.element.equals("network") ? "the settings"
                : count(some.size(), sort.element)) + " " + Phrases.word(sort.type)));
        return parts.isEmpty() ? "The two networks are the same." : "The networks differ: " + Phrases.all(parts) + ".";
    }

    /** Every change. */
    public Table changeTable() {
        return Table.of("changes", "Changes", changes).text("element", "Element", Change::element)
                .text("id", "Id", Change::id).text("change", "Change", change -> Phrases.word(change.type()))
                .text("property", "Property", Change::property)
                .column(Column.of("before", "Before", Column.Type.MIXED).rounded(9), Change::before)
                .column(Column.of("after", "After", Column.Type.MIXED).rounded(9), Change::after).build();
    }

    /** The comparison in one row. */
    Table measures(Setup setup, Optional<SweepDiff> swept) {
        Optional<SweepDiff> diff = swept.filter(SweepDiff::isWhole);
        return Table.of("results", "Results", List.of(setup))
                .text("algorithm", "Algorithm", any -> setup.algorithm().id())
                .count("change_count", "Changes", any -> changes.size())
                .count("failures_worse", "Failures that get worse", any -> diff.map(each -> worse(each.failures())))
                .count("failures_better", "Failures that get better",
                        any -> diff.map(each -> each.failures().size() - worse(each.failures())))
                .share("level_before", "Level before", any -> diff.map(each -> each.before().totals().level()))
                .share("level_after", "Level after", any -> diff.map(each -> each.after().totals().level())).build();
    }

    private static long worse(List<Shift> shifts) {
        return shifts.stream().filter(shift -> shift.more() > 0).count();
    }

    private Table totals(SweepDiff diff) {
        return Table.of("totals", "The two sweeps", List.of(Map.entry(beforeName, diff.before()),
                Map.entry(afterName, diff.after()))).text("network", "Network", Map.Entry::getKey)
                .count("scenarios", "Failures", row -> row.getValue().totals().answered())
                .count("scenarios_with_loss", "With loss", row -> row.getValue().totals().withLoss())
                .channels("interrupted", "Interrupted", row -> row.getValue().totals().interrupted())
                .channels("restored", "Restored", row -> row.getValue().totals().restored())
                .channels("terminating", "Terminating", row -> row.getValue().totals().terminating())
                .channels("displaced", "Displaced", row -> row.getValue().totals().displaced())
                .channels("switched", "Switched", row -> row.getValue().services().switched())
                .channels("unprotected", "Unprotected", row -> row.getValue().services().unprotected())
                .channels("over_limit", "Over limit", row -> row.getValue().services().overLimit())
                .share("level", "Level", row -> row.getValue().totals().level())
                .channels("spare_used", "Spare used", row -> row.getValue().totals().spareUsed()).build()
                .withoutZeros("terminating", "displaced", "switched", "unprotected", "over_limit");
    }

    /** The failures whose loss differs, the most worsened first. */
    public static Table failures(SweepDiff diff) {
        Table.Builder<Shift> table = Table.of("failures", "Failures that get worse or better", diff.failures())
                .failure("failure", "Failure", shift -> shift.area().isPresent() ? shift.area() : shift.names());
        if (diff.failures().stream().anyMatch(shift -> shift.area().isPresent())) {
            table.text("centre", "Centre", shift -> shift.area().flatMap(AreaPhrases::centre));
        }
        return losses(table);
    }

    /** The demands whose worst loss differs, the most worsened first. */
    public static Table demands(SweepDiff diff) {
        Table table = losses(Table.of("demands", "Demands whose worst case gets worse or better", diff.demands())
                .text("id", "Demand", shift -> shift.names().get(0)).referringTo(ElementRef.DEMAND));
        return diff.after().coverage().network().map(after -> ElementColumns.ofDemands(after, table)).orElse(table);
    }

    static Table losses(Table.Builder<Shift> table) {
        return table.channels("lost_before", "Lost before", shift -> boxed(shift.before()))
                .channels("lost_after", "Lost after", shift -> boxed(shift.after()))
                .text("change", "Change", DiffFindings::change).rated(DiffFindings::rating).build();
    }

    private static Rating rating(Shift shift) {
        return shift.isShared() && shift.more() != 0 ? Rating.of(shift.more() < 0) : Rating.NONE;
    }

    private static String change(Shift shift) {
        if (!shift.isShared()) {
            return shift.before().isEmpty() ? "new" : "gone";
        }
        return shift.more() == 0 ? "same" : shift.more() > 0 ? "worse" : "better";
    }

    private static @Nullable Long boxed(OptionalLong count) {
        return count.isPresent() ? Long.valueOf(count.getAsLong()) : null;
    }
}
