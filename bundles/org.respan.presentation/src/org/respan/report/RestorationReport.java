package org.respan.report;

import static org.respan.presentation.internal.Phrases.GLANCE;
import static org.respan.presentation.internal.Phrases.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.DetailTables;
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
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;

/** Says what came of one failure: in full for one run, and side by side for several. */
public final class RestorationReport {

    private static final List<Integer> MILESTONES = List.of(25, 50, 75, 90, 100);

    private RestorationReport() {
    }

    /** The report on at least one run of the same failure. */
    public static Report of(Failure failure, List<Run<Result>> runs) {
        Snapshot network = failure.network();
        List<Summary> summaries = runs.stream().map(Summary::ofRestoration).toList();
        Report.Builder report = UnroutedTraffic.of(network)
                .report(Phrases.with(failure) + " in " + Phrases.name(network))
                .warningNotices(network.warningNotices()).assumptionNotices(network.assumptionNotices());
        long terminating = DownTraffic.terminating(failure);
        if (terminating > 0 && runs.stream().allMatch(run -> run.result().restoration().isEmpty())) {
            report.finding(Notice.of(Phrases.withRefs(failure), ", " + DownTraffic.atFailedNode(terminating)
                    + ". Nothing is known of the traffic in transit.").as(Notice.Kind.VERDICT));
        }
        Optional<Restoration> first = runs.get(0).result().restoration();
        List<Table> details = DetailTables.of(runs, DetailTables::ofResult);
        if (runs.size() > 1) {
            RunComparison comparison = new RunComparison(Yardstick.ofRestorations(runs));
            report.findingNotices(comparison.findings(Phrases.withRefs(failure))).tables(comparison.byValue())
                    .table(Summary.plain(comparison.columns().build().select("algorithm", "value", "status", "range",
                            "restored", "restored_by_count", "switched", "over_limit", "blocked", "lost", "displaced",
                            "terminating", "unprotected", "down", "level", "of_optimum", "spare_used"))
                            .withoutEmptyColumns().captioned(comparison.caption()))
                    .table(comparison.protocols()).table(milestones(runs)).tables(details);
        } else if (first.isPresent()) {
            findings(report, failure, runs.get(0).term(), first.get());
            tables(report, first.get());
            report.table(milestones(runs)).tables(details);
            first.get().tables().forEach(own -> report.table(RestorationTables.of(own).leading(2 * GLANCE)));
        } else {
            report.finding(summaries.get(0).excuse());
        }
        if (!failure.areas().isEmpty()) {
            report.findingNotices(AreaPhrases.effects(failure))
                    .warningNotices(AreaPhrases.misses(network, failure.areas()));
        }
        report.findingNotices(StallFindings.ofFailure(runs, DetailTables::ofResult));
        Summary.remarks(report, summaries);
        return report.build();
    }

    /** The trace for people; without rows if the algorithm keeps none. */
    public static Table trace(Restoration restoration) {
        return RestorationTables.trace(restoration)
                .select("start_ms", "end_ms", "type", "node", "name", "nodes", "text").withoutEmptyColumns();
    }

    /**
     * Adds a part that was asked for, such as the trace, for each run that has a plan.
     *
     * @param name what to call the part, in the warning that no run has it
     */
    public static Report withPart(Report report, List<Run<Result>> runs, String name,
            Function<Restoration, List<Table>> part) {
        Report.Builder longer = report.extend();
        runs.forEach(run -> run.result().restoration().map(part).orElse(List.of())
                .forEach(table -> longer.table(table.titled(Notice.of(table.title(), " of ", run.term())))));
        return longer.build().tables().size() > report.tables().size() ? longer.build()
                : longer.warning(Notice.of("There is no " + name + " to show for ",
                        Words.noticeOfSome(runs.stream().map(run -> run.setup().term()).distinct().toList()), "."))
                                .build();
    }

    private static void findings(Report.Builder report, Failure failure, Term name, Restoration restoration) {
        Measures measures = restoration.measures();
        headline(Phrases.withRefs(failure), name, measures)
                .forEach(sentence -> report.finding(sentence.as(Notice.Kind.VERDICT)));
        report.findingNotices(OpticalFindings.againstCount("A count", measures)).findingNotices(restoration.findings())
                .findingNotices(Phrases.causeNotices(failure.network(), restoration.bottleneck()))
                .findingNotices(new ServiceFindings(restoration).causes(name));
        if (!restoration.paths().isEmpty()) {
            report.finding(cost("Restoration takes " + count(restoration.paths().size(), "path") + " and "
                    + count(measures.spareUsed(), "spare channel") + ", counted link by link."));
        }
        measures.times().ifPresent(times -> report.finding(cost((measures.switched() > 0
                ? "Apart from those that are switched, the" : "The") + " first channel is back after "
                + Phrases.ms(times.firstMs()) + " and the last after " + Phrases.ms(times.lastMs()) + " (mean "
                + Phrases.ms(times.meanMs()) + "), which " + target(measures) + ".")));
        measures.messages().ifPresent(messages -> report.finding(cost("The nodes send "
                + count(messages.untilRestored(), "message") + " until restored, and "
                + Formats.count(messages.total()) + " in all.")));
    }

    private static Notice cost(String sentence) {
        return Notice.of(sentence).as(Notice.Kind.COST);
    }

    private static List<Notice> headline(Notice lead, Term name, Measures measures) {
        long down = measures.down();
        if (DownTraffic.isBeyondLevel(measures)) {
            return List.of(Notice.of(lead, ", " + DownTraffic.byCause(measures) + "."),
                    Notice.of(measures.interrupted() == 0 ? "Nothing is interrupted that could be restored."
                            : Notice.of(name, " restores ", DownTraffic.restored(measures), ".")));
        }
        if (measures.interrupted() == 0) {
            return List.of(Notice.of(lead, ", nothing is interrupted."));
        }
        return List.of(Notice.of(lead, ", ", name, " restores " + (down == 0
                ? (measures.interrupted() == 1 ? "the " : "all ") + count(measures.interrupted(), "interrupted channel")
                        + DownTraffic.switched(measures)
                : DownTraffic.restored(measures) + ", and " + Formats.count(down)
                        + Phrases.verb(down, " stays", " stay") + " down" + OpticalFindings.ofThemBlocked(measures))
                + "."));
    }

    private static String target(Measures measures) {
        if (measures.lost() > 0) {
            return "misses the target of 2 s, since that needs full restoration";
        }
        if (!measures.meetsTarget()) {
            return "misses the target of 2 s";
        }
        return "meets the target of 2 s" + (measures.unprotected() > 0 ? " for protected traffic" : "")
                + (measures.terminating() > 0 ? " in transit" : "");
    }

    private static Table blockages(Restoration restoration) {
        return RestorationTables.blockages(restoration).captioned(
                Phrases.tooWide(restoration.bottleneck().blockages()).isEmpty() ? "" : "Where the widest route has"
                        + " some room, the links are not full: they lack room for the lost channels in one piece.");
    }

    private static Table paths(Restoration restoration) {
        Table paths = RestorationTables.paths(restoration)
                .select("demand", "cut", "channels", "length_km", "first_ms", "last_ms", "nodes", "regenerated_at");
        return paths.inserting(paths.columns().size() - 1, Table.of("", "", restoration.paths())
                .text("slots", "Slots", path -> path.lightpath().map(OpticalFindings::slotRanges)).build());
    }

    private static void tables(Report.Builder report, Restoration restoration) {
        Snapshot network = restoration.failure().network();
        Demands demands = network.demands();
        List<Integer> touched = IntStream.range(0, demands.count()).map(demands::byPriority).filter(demands::isRouted)
                .filter(demand -> restoration.interrupted(demand) > 0
                        || restoration.carried(demand) < demands.channels(demand)).boxed()
                .sorted(Comparator.comparing((Integer demand) -> !DownTraffic.terminates(restoration.failure(), demand))
                        .thenComparingLong(demand -> restoration.carried(demand) - demands.channels(demand))).toList();
        report.table(ElementColumns.ofDemands(network, RestorationTables.demands(restoration, touched)
                .select("id", "weight", "channels", "interrupted", "lost", "over_limit", "blocked", "outcome")
                .withoutZeros("over_limit", "blocked")).titled("Demands that are hit, the worst first").leading(GLANCE))
                .table(blockages(restoration).withoutZeros("widest").withoutEmptyColumns().leading(GLANCE))
                .table(paths(restoration).withoutEmptyColumns().leading(GLANCE))
                .table(ElementColumns.ofDemands(network, new ServiceFindings(restoration).latencies())
                        .leading(GLANCE / 2));
        if (!restoration.paths().isEmpty()) {
            report.table(ElementColumns.ofLinks(network, RestorationTables.links(restoration)).leading(GLANCE / 2));
        }
    }

    private static Table milestones(List<Run<Result>> runs) {
        record Timed(String name, long interrupted, LevelCurve curve) {
        }
        List<Timed> rows = new ArrayList<>();
        runs.forEach(run -> run.result().restoration().ifPresent(done -> LevelCurve.of(done)
                .ifPresent(curve -> rows.add(new Timed(run.name(), done.measures().interrupted(), curve)))));
        Table.Builder<Timed> table = Table.of("milestones", "Level over time: when each level is reached", rows)
                .text("algorithm", "Algorithm", Timed::name).referringTo(Column.ALGORITHM);
        MILESTONES.forEach(percent -> table.number("ms_to_" + percent, percent + "%", "ms", row -> row.curve
                .reaching(row.interrupted / 100 * percent + (row.interrupted % 100 * percent + 99) / 100)
                .map(LevelCurve.Point::ms)));
        return table.build();
    }
}
