package org.respan.study.sweep.internal.protection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.ledger.Ledger;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Flow;
import org.respan.core.result.Measures;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.core.run.Setup;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Latencies;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.sweep.protection.ProtectionLinks;
import org.respan.study.sweep.protection.ProtectionLinks.OneCut;

/** The three cases of one cut: nothing down, the cut without the protection-only links, and the cut with them. */
public final class OneCutFindings {
    private final ProtectionLinks links;
    private final Snapshot network;
    private final Setup setup;
    private final OneCut cut;
    private final List<Case> cases;

    /** One case, with the flows in it of the demands that the cut hits. */
    private record Case(String key, String label, Result result, Optional<Ledger> ledger, List<Flow> flows) {
        Optional<Long> lost() {
            return measure(Measures::lost);
        }

        Optional<Long> measure(ToLongFunction<Measures> figure) {
            return result.restoration().map(done -> figure.applyAsLong(done.measures()));
        }

        Optional<Long> sum(ToLongFunction<Flow> part) {
            return ledger.map(any -> flows.stream().mapToLong(part).sum());
        }
    }

    /** On a cut that these links compared with this algorithm. */
    public OneCutFindings(ProtectionLinks links, Setup setup, OneCut cut) {
        this.links = links;
        this.setup = setup;
        this.cut = cut;
        network = links.network();
        cases = List.of(caseOf("no-failure", "No failure", cut.intact()),
                caseOf("without", "Cut, without", cut.without()), caseOf("with", "Cut, with", cut.with()));
    }

    private Case caseOf(String key, String label, Result result) {
        Optional<Restoration> hit = cut.without().restoration().or(cut.with()::restoration);
        return new Case(key, label, result, result.restoration().map(Ledger::of),
                result.restoration().stream().flatMap(done -> done.flows().stream())
                        .filter(flow -> hit.isPresent() && hit.get().interrupted(flow.demand()) > 0).toList());
    }

    /** The verdict, the cases and the routes. */
    public Report report() {
        Report.Builder report = UnroutedTraffic.of(network).report(Phrases.with(cut.cut()) + " in "
                + Phrases.name(network) + ", without and with protection-only links")
                .warningNotices(network.warningNotices())
                .assumptionNotices(network.assumptionNotices());
        List<Summary> summaries = cases.stream().map(each -> Summary.ofRestoration(Run.of(setup, each.result)))
                .toList();
        if (cases.stream().allMatch(each -> each.ledger.isPresent())) {
            findings(report, cases.get(0), cases.get(1), cases.get(2));
            report.table(cases().select("label", "installed", "busy", "available", "lost", "unprotected", "switched",
                            "over_limit", "hops", "channel_hops", "length_km", "channel_km")
                            .withoutZeros("unprotected", "switched", "over_limit").withoutEmptyColumns()
                            .captioned("Hops and lengths are sums over the routes of the demands that the cut hits."))
                    .table(ElementColumns.ofDemands(network, routes()
                            .select("demand", "label", "channels", "hops", "length_km", "latency_ms", "nodes"))
                            .withoutEmptyColumns().leading(3 * Phrases.GLANCE));
        } else {
            summaries.stream().filter(each -> each.measures().isEmpty()).forEach(each -> report.finding(each.excuse()));
        }
        Summary.remarks(report, summaries);
        return report.build();
    }

    private void findings(Report.Builder report, Case intact, Case without, Case with) {
        String named = Phrases.some(links.ids());
        Notice busy = Notice.of(Phrases.with(cut.cut()), ", ", setup.term(), " leaves "
                + Phrases.count(busy(with), "channel") + " busy with the protection-only "
                + Phrases.verb(links.ids().size(), "link ", "links ") + named + ", and " + Formats.count(busy(without))
                + " without. With no failure, " + Formats.count(busy(intact)) + " are busy.");
        report.findingNotices(new ProtectionFindings(links, without.lost().orElseThrow(), with.lost().orElseThrow(),
                DownTraffic.terminating(cut.cut()), with.measure(Measures::unprotected).orElseThrow())
                .around(busy, Phrases.with(cut.cut())));
    }

    private static long busy(Case answered) {
        return answered.ledger.orElseThrow().busy();
    }

    /** A row for each case, as in the paper's Tables 6 and 7. Its keys are the fields of the JSON. */
    public Table cases() {
        return Table.of("cases", "The three cases", cases).text("case", "Key", Case::key)
                .text("label", "Case", Case::label).text("status", "Status", each -> each.result.status().word())
                .rated(each -> Rating.of(each.result.status()))
                .channels("installed", "Installed", each -> each.ledger.map(Ledger::installed))
                .channels("busy", "Busy", each -> each.ledger.map(Ledger::busy))
                .channels("available", "Available", each -> each.ledger.map(Ledger::available))
                .channels("lost", "Lost", Case::lost)
                .count("hops", "Hops", each -> each.sum(flow -> flow.route().hops()))
                .count("channel_hops", "Channel hops", each -> each.sum(flow -> flow.channels() * flow.route().hops()))
                .number("length_km", "Length", "km", each -> kilometres(each, flow -> 1))
                .number("channel_km", "Channel length", "km", each -> kilometres(each, Flow::channels))
                .channels("switched", "Switched", each -> each.measure(Measures::switched))
                .channels("unprotected", "Unprotected", each -> each.measure(Measures::unprotected))
                .channels("over_limit", "Over limit", each -> each.measure(Measures::overLimit)).build();
    }

    /** Empty unless every link has a length, so that the cases can be compared. */
    private Optional<Double> kilometres(Case each, ToDoubleFunction<Flow> factor) {
        boolean known = IntStream.range(0, network.links().count())
                .allMatch(link -> network.links().lengthKm(link).isPresent());
        return each.ledger.filter(any -> known).map(any -> each.flows.stream()
                .mapToDouble(flow -> factor.applyAsDouble(flow) * network.links().lengthKm(flow.route()).orElseThrow())
                .sum());
    }

    /** The comparison in one row. */
    Table totals() {
        Table all = cases();
        Table.Builder<Table> totals = Table.of("totals", "Totals", List.of(all));
        for (String measure : List.of("busy", "lost")) {
            for (int row = 0; row < all.rowCount(); row++) {
                Object value = all.cell(row, measure);
                totals.channels(measure + "_" + cases.get(row).key, cases.get(row).label + ", " + measure,
                        any -> value);
            }
        }
        return totals.channels("unprotected", "Unprotected", any -> cases.get(2).measure(Measures::unprotected))
                .build();
    }

    /** The routes of the demands that the cut hits, in each case. Its keys are the fields of the JSON. */
    public Table routes() {
        record Row(Case of, Flow flow) {
        }
        Stream<Row> rows = cases.stream().flatMap(each -> each.flows.stream().map(flow -> new Row(each, flow)));
        return Table.of("routes", "Routes of the demands that are hit",
                        rows.sorted(Comparator.comparingInt(row -> row.flow.demand())).toList())
                .text("demand", "Demand", row -> network.demands().id(row.flow.demand()))
                .referringTo(ElementRef.DEMAND)
                .text("case", "Key", row -> row.of.key).text("label", "Case", row -> row.of.label)
                .count("channels", "Channels", row -> row.flow.channels())
                .count("hops", "Hops", row -> row.flow.route().hops())
                .number("length_km", "Length", "km", row -> network.links().lengthKm(row.flow.route()))
                .route("nodes", "Route", row -> network.nodes().ids(row.flow.route(), network.graph()))
                .list("links", "Links", row -> network.links().ids(row.flow.route()))
                .column(Latencies.column("latency_ms", "Latency"),
                        row -> Latencies.rounded(network.links().latencyMs(row.flow.route()))).build();
    }
}
