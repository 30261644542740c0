package org.respan.study.sweep.internal.tradeoff;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Graph;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.result.Times;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.chart.ScatterChart;
import org.respan.report.drawing.Subject;
import org.respan.report.page.Page;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.sweep.SweepResult;

/** The tables and the chart of speed against spare. */
record TradeoffTables(List<TradeoffPoint> points) {
    /** The least that any algorithm which takes every failure leaves down; empty if none takes them all. */
    OptionalLong leastLost() {
        return points.stream().filter(TradeoffPoint::takesAll).mapToLong(TradeoffPoint::lost).min();
    }

    /** Whether it restores as much as any, so that its time and spare buy the same thing as theirs. */
    boolean isComparable(TradeoffPoint point) {
        return point.takesAll() && point.lost() == leastLost().orElseThrow();
    }

    Table results() {
        return figures("results", "Speed and spare");
    }

    private Table figures(String key, String title) {
        return Table.of(key, title, points)
                .text("algorithm", "Algorithm", point -> point.run().algorithm()).referringTo(Column.ALGORITHM)
                .text("varied", "", point -> point.run().value().orElse(null))
                .headed(AlgorithmLabels.optionTerm(points.stream().flatMap(point -> point.run().varied().stream())
                        .findAny().orElse("Varied")))
                .text("family", "Family", point -> Words.word(point.family()))
                .text("status", "Status", point -> Words.word(point.run().result().status()))
                .text("capacities", "Capacities", answered(point -> point.isAsBuilt() ? "as-built" : "ample"))
                .number("last_ms", "Last", "ms", point -> point.lastMs().orElse(null))
                .number("slowest_ms", "Slowest", "ms", point -> point.slowestMs().orElse(null))
                .channels("spare", "Spare", answered(TradeoffPoint::spareChannels))
                .share("redundancy", "Of working", answered(TradeoffPoint::redundancy))
                .share("level", "Level", answered(point -> point.run().result().totals().level()))
                .channels("lost", "Lost", answered(TradeoffPoint::lost))
                .count("not_applicable", "Not taken", point -> point.run().result().totals().notApplicable())
                .number("mean_messages", "Messages", "", point -> point.messagesPerFailure().orElse(null))
                .count("table_bytes", "Bytes of tables", point -> point.tableBytes().orElse(null))
                .share("level_as_built", "Level as built",
                        point -> asBuilt(point).map(result -> result.totals().level()).orElse(null))
                .channels("lost_as_built", "Lost as built",
                        point -> asBuilt(point).map(TradeoffPoint::lost).orElse(null)).build();
    }

    static Optional<SweepResult> asBuilt(TradeoffPoint point) {
        return point.asBuilt().filter(result -> result.status() == Status.OK && result.totals().answered() > 0);
    }

    private static Function<TradeoffPoint, @Nullable Object> answered(Function<TradeoffPoint, Object> cell) {
        return point -> point.isAnswered() ? cell.apply(point) : null;
    }

    /** The results that fit a terminal. */
    Table brief() {
        return results().select("algorithm", "varied", "family", "capacities", "last_ms", "slowest_ms", "redundancy",
                "level", "not_applicable", "level_as_built").withoutEmptyColumns().withoutZeros("not_applicable")
                .labelled("redundancy", "Spare").captioned("Last is when a failure's last channel is back, on average."
                        + " Spare is a share of the working channels.");
    }

    /** The spare that one algorithm takes on each fibre. */
    static Table links(TradeoffPoint point) {
        return fibres(point.network()).channels("spare", "Spare",
                fibre -> point.isAnswered() ? point.spare()[fibre] : null).build();
    }

    private static Table.Builder<Integer> fibres(Snapshot network) {
        Graph graph = network.graph();
        return Table.of("links", "Spare on each link", Phrases.upTo(graph.fibreCount()))
                .text("id", "Link", fibre -> network.fibreName(graph.arcOf(fibre))).referringTo(ElementRef.LINK)
                .channels("working", "Working", fibre -> network.working(graph.arcOf(fibre)));
    }

    Page page(Report report) {
        Page.Builder page = Page.of(report);
        if (points.stream().anyMatch(point -> point.lastMs().isPresent())) {
            page.chart("How fast with how much spare", chart());
        }
        Table.Builder<Integer> links = fibres(points.get(0).network());
        points.stream().filter(TradeoffPoint::isAnswered).forEach(point -> links
                .channels("spare_" + points.indexOf(point), point.run().term().label(), fibre -> point.spare()[fibre]));
        return page.table(figures("costs", "Messages and tables").select("algorithm", "varied", "spare",
                "mean_messages", "table_bytes", "lost", "lost_as_built").withoutEmptyColumns()
                .captioned("Messages are a mean over the failures, and what is lost is their sum."))
                .table(links.build()).build();
    }

    private ScatterChart chart() {
        ScatterChart.Builder chart = ScatterChart.of("Time until the last channel is back, mean over the failures (ms)",
                "Spare (% of the working channels)", "to the slowest failure", "leaves traffic down")
                .rule("target", Times.TARGET_NANOS / 1e6);
        for (RestorationFamily family : RestorationFamily.values()) {
            chart.group(family.label, family.colour);
            points.stream().filter(point -> point.family() == family && point.lastMs().isPresent())
                    .forEach(point -> add(chart, point));
        }
        return chart.build();
    }

    private static void add(ScatterChart.Builder chart, TradeoffPoint point) {
        String name = point.run().name();
        String label = point.run().term().label();
        double last = point.lastMs().orElseThrow();
        double slowest = point.slowestMs().orElseThrow();
        String level = Formats.percent(point.run().result().totals().level());
        String shortfall = !point.takesAll() ? " (not every failure)" : point.lost() > 0 ? " (" + level + ")" : "";
        chart.point(new Subject(Column.ALGORITHM, name, () -> label + "\n" + Phrases.ms(last) + " on average, "
                + Phrases.ms(slowest) + " at worst\n" + Formats.percent(point.redundancy()) + " spare\n" + level
                + " restored"), label + shortfall, last, slowest, 100 * point.redundancy(), !shortfall.isEmpty());
    }
}
