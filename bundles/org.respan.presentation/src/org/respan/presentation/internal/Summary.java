package org.respan.presentation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.respan.core.algorithm.Messages;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Blocking;
import org.respan.core.result.Measures;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.result.Status;
import org.respan.core.result.Times;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.sweep.SweepCoverage;
import org.respan.study.sweep.SweepResult;

/**
 * What a restoration and a sweep have in common, so that one comparison serves both.
 *
 * @param measures a sweep's sums, with its average times; present exactly if the status is {@code OK}
 * @param lowestLevel the level of the scenario that has the lowest
 * @param inTime whether every scenario is restored in full within the time target; empty if the run has neither times
 *        nor messages, or nothing to restore
 * @param unanswered the scenarios that have no plan
 */
public record Summary(Run<?> run, Status status, Notice reason, Optional<Measures> measures, double lowestLevel,
        Optional<Boolean> inTime, long answered, long unanswered, Scope scope, List<Notice> notes,
        List<Notice> assumptions) {

    /**
     * What the measures leave out.
     *
     * @param network empty if the run has no plan
     * @param withTraffic the answered scenarios that hit traffic
     * @param declined the scenarios that hit traffic and that the algorithm does not take
     * @param lowestNetLevel the lowest level of a scenario, less what is displaced in it
     */
    public record Scope(Optional<Snapshot> network, long withTraffic, long declined, double lowestNetLevel) {
    }

    public static Summary ofRestoration(Run<Result> run) {
        Result result = run.result();
        Optional<Measures> measures = result.restoration().map(Restoration::measures);
        Scope scope = new Scope(result.restoration().map(done -> done.failure().network()),
                measures.filter(each -> each.interrupted() + DownTraffic.beyondReach(each) > 0).isPresent() ? 1 : 0, 0,
                measures.map(Measures::netLevel).orElse(1.0));
        return new Summary(run, result.status(), result.reasonNotice(), measures,
                measures.map(Measures::level).orElse(1.0),
                measures.filter(each -> each.times().isPresent() || each.messages().isPresent() && each.lost() > 0)
                        .map(Measures::meetsTarget),
                measures.isPresent() ? 1 : 0, measures.isPresent() ? 0 : 1, scope, result.noteNotices(),
                result.assumptionNotices());
    }

    public static Summary ofSweep(Run<SweepResult> run) {
        SweepResult result = run.result();
        SweepResult.Totals totals = result.totals();
        SweepCoverage coverage = result.coverage();
        Optional<SweepResult.Protocol> protocol = result.protocol().filter(any -> result.status() == Status.OK);
        Measures sums = new Measures(totals.interrupted(), totals.restored(), totals.terminating(), totals.displaced(),
                totals.spareUsed(), protocol.flatMap(SweepResult.Protocol::average),
                protocol.flatMap(SweepResult.Protocol::messages), result.services().switched(),
                result.services().unprotected(), result.services().overLimit(), result.services().blocking());
        return new Summary(run, result.status(), result.reasonNotice(),
                Optional.of(sums).filter(any -> result.status() == Status.OK), totals.lowestLevel(),
                protocol.filter(each -> each.timed() > 0 || totals.withLoss() > 0).map(each ->
                        each.inTime() == each.timed() && totals.withLoss() + coverage.declinedWithTraffic() == 0),
                totals.answered(), totals.scenarios() - totals.answered(), new Scope(coverage.network(),
                        coverage.withTraffic(), coverage.declinedWithTraffic(), coverage.lowestNetLevel()),
                result.noteNotices(), result.assumptionNotices());
    }

    /** Such as "takes only 1 of the 2 failures that hit traffic". */
    public String taken() {
        long all = scope.withTraffic + scope.declined;
        return scope.withTraffic == 0 ? "takes no failure that hits traffic" : "takes only "
                + Formats.count(scope.withTraffic) + " of the " + Formats.count(all) + " failures that hit traffic";
    }

    public Optional<Times> times() {
        return measures.flatMap(Measures::times);
    }

    /** Whether two runs with measures answered the same traffic, so that their sums can be compared. */
    boolean facedTheSame(Summary other) {
        return scope.withTraffic == other.scope.withTraffic
                && measures.orElseThrow().interrupted() == other.measures.orElseThrow().interrupted();
    }

    /** Why there are no measures, in a sentence that names the run. */
    public Notice excuse() {
        return why().prefixed(run.term(), status == Status.FAILED ? " failed: " : " does not apply: ")
                .as(Notice.Kind.PARTIAL);
    }

    /** The reason, with "it" where it opens with the algorithm, which the excuse has just given. */
    private Notice why() {
        List<Object> parts = new ArrayList<>(reason.parts());
        Object first = parts.isEmpty() ? "" : parts.get(0);
        if (first.equals(run.setup().term())) {
            parts.set(0, "it");
        } else if (first instanceof String opening && opening.startsWith(run.algorithm() + " ")) {
            parts.set(0, "it" + opening.substring(run.algorithm().length()));
        }
        return Notice.of(parts.toArray()).withRemedy(reason.remedy().orElse(Notice.NONE));
    }

    /** The excuses of the runs without measures. Those that do not apply for one reason share an entry. */
    static List<Notice> excuses(List<Summary> runs) {
        List<Notice> excuses = new ArrayList<>();
        runs.stream().filter(each -> each.status == Status.FAILED).map(Summary::excuse).forEach(excuses::add);
        Map<Notice, List<Summary>> byReason = new LinkedHashMap<>();
        runs.stream().filter(each -> each.status == Status.NOT_APPLICABLE)
                .forEach(each -> byReason.computeIfAbsent(each.why(), any -> new ArrayList<>()).add(each));
        for (List<Summary> alike : byReason.values()) {
            List<Term> others = alike.stream().skip(1).map(each -> each.run.term()).toList();
            Notice excuse = alike.get(0).excuse();
            excuses.add(others.isEmpty() ? excuse
                    : Notice.of(excuse, " The same goes for ", Words.noticeOfAll(others), ".").as(excuse.kind()));
        }
        return excuses;
    }

    /** Adds the columns of the measures, which every result has. */
    public static <T> Table.Builder<T> measures(Table.Builder<T> table, Function<T, Optional<Measures>> of) {
        Function<T, Optional<Times>> times = row -> of.apply(row).flatMap(Measures::times);
        Function<T, Optional<Messages>> messages = row -> of.apply(row).flatMap(Measures::messages);
        return table.channels("interrupted", "Interrupted", row -> of.apply(row).map(Measures::interrupted))
                .channels("restored", "Restored", row -> of.apply(row).map(Measures::restored))
                .channels("terminating", "Terminating", row -> of.apply(row).map(Measures::terminating))
                .channels("displaced", "Displaced", row -> of.apply(row).map(Measures::displaced))
                .channels("lost", "Lost", row -> of.apply(row).map(Measures::lost))
                .rated(row -> Rating.ofLoss(of.apply(row).orElseThrow().lost()))
                .channels("down", "Down", row -> of.apply(row).map(Measures::down))
                .rated(row -> Rating.ofLoss(of.apply(row).orElseThrow().down()))
                .share("level", "Level", row -> of.apply(row).map(Measures::level))
                .channels("spare_used", "Spare used", row -> of.apply(row).map(Measures::spareUsed))
                .number("first_ms", "First", "ms", row -> times.apply(row).map(Times::firstMs))
                .number("mean_ms", "Mean", "ms", row -> times.apply(row).map(Times::meanMs))
                .number("last_ms", "Last", "ms", row -> times.apply(row).map(Times::lastMs))
                .count("messages_until_restored", "Messages until restored",
                        row -> messages.apply(row).map(Messages::untilRestored))
                .count("messages", "Messages in all", row -> messages.apply(row).map(Messages::total))
                .channels("switched", "Switched", row -> of.apply(row).map(Measures::switched))
                .channels("unprotected", "Unprotected", row -> of.apply(row).map(Measures::unprotected))
                .channels("over_limit", "Over limit", row -> of.apply(row).map(Measures::overLimit))
                .channels("blocked", "Blocked", row -> of.apply(row).map(Measures::blocked))
                .channels("restored_by_count", "By count",
                        row -> of.apply(row).flatMap(Measures::blocking).map(Blocking::restoredByCount));
    }

    /**
     * Drops the columns of the measures that hold only 0, such as the displaced channels. Where traffic is unprotected
     * or ends at a failed node, the level's label says that it leaves that traffic out.
     */
    public static Table plain(Table measures) {
        Table kept = measures.withoutZeros("terminating", "displaced", "switched", "unprotected", "over_limit",
                "blocked", "restored_by_count");
        List<String> keys = kept.columns().stream().map(Column::key).toList();
        if (keys.contains("unprotected")) {
            return kept.labelled("level", "Level of the rest");
        }
        return keys.contains("terminating") ? kept.labelled("level", "Level in transit")
                : kept.select(keys.stream().filter(key -> !key.equals("down")).toArray(String[]::new));
    }

    /** Starts a table of runs, with the columns that a restoration and a sweep share. */
    public static <R> Table.Builder<Run<R>> table(List<Run<R>> runs, Function<Run<R>, Summary> of) {
        Table.Builder<Run<R>> table = Table.of("results", "Results", runs)
                .text("algorithm", "Algorithm", Run::algorithm).referringTo(Column.ALGORITHM)
                .text("status", "Status", run -> of.apply(run).status.word())
                .rated(run -> Rating.of(of.apply(run).status))
                .text("reason", "Reason", run -> Optional.of(of.apply(run).reason).filter(text -> !text.isEmpty()));
        return measures(table, run -> of.apply(run).measures)
                .flag("meets_target", "Within 2 s", run -> of.apply(run).inTime)
                .rated(run -> Rating.of(of.apply(run).inTime.orElseThrow()))
                .list("range", "Range", run -> run.setup().algorithm().range().stream().map(Phrases::word).toList())
                .list("notes", "Notes", run -> of.apply(run).notes);
    }

    /** Adds the algorithms' notes and assumptions. A sentence that several give stands once, after all their names. */
    public static void remarks(Report.Builder report, List<Summary> runs) {
        report.warningNotices(signed(runs, Summary::notes)).assumptionNotices(signed(runs, Summary::assumptions))
                .warningNotices(runs.stream().filter(run -> run.status == Status.FAILED).map(Summary::excuse).toList());
    }

    private static List<Notice> signed(List<Summary> runs, Function<Summary, List<Notice>> sentences) {
        Map<Notice, Set<Term>> authors = new LinkedHashMap<>();
        runs.forEach(each -> sentences.apply(each).forEach(
                sentence -> authors.computeIfAbsent(sentence, any -> new LinkedHashSet<>())
                        .add(each.run.setup().term())));
        return authors.entrySet().stream()
                .map(entry -> entry.getKey().prefixed(Words.joined(", ", List.copyOf(entry.getValue())), ": "))
                        .toList();
    }
}
