package org.respan.workbench.internal.whatif;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.bearer.Bearers;
import org.respan.core.bearer.Stock;
import org.respan.core.graph.Graph;
import org.respan.core.ledger.Ledger;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Restoration;
import org.respan.model.BearerKind;
import org.respan.model.internal.text.Words;
import org.respan.report.BearerTables;
import org.respan.report.LedgerTables;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;

/** The tables of the Bearers view: one link before and after a restoration, all systems after it, and the ledger. */
final class BearerReport {
    private static final String VACANT = "(vacant)";
    private static final String DOWN = "(down)";

    private BearerReport() {
    }

    /** Like bearers of one fibre and what they are used for. */
    private record Use(int arc, int system, BearerKind kind, String traffic) {
    }

    static Report of(Restoration restoration, Bearers restored, int link) {
        Snapshot network = restoration.failure().network();
        Graph graph = network.graph();
        int[] arcs = graph.isDuplex() ? new int[] {Graph.forward(link)}
                : new int[] {Graph.forward(link), Graph.backward(link)};
        Map<Use, Long> before = uses(Bearers.working(network), arcs);
        Map<Use, Long> after = uses(restored, arcs);
        List<Use> rows = Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct()
                .sorted(Comparator.comparingInt(Use::arc).thenComparingInt(Use::system).thenComparing(Use::kind))
                .toList();
        String id = network.links().id(link);
        Table table = Table.of("link_bearers", "Bearers of " + id, rows)
                .text("towards", "Towards", use -> graph.isDuplex() ? "" : network.nodes().id(graph.head(use.arc)))
                .text("system", "System", use -> network.systems().id(use.system))
                .text("kind", "Kind", use -> use.kind.getLiteral()).text("traffic", "Traffic", Use::traffic)
                .count("before", "Before", use -> before.getOrDefault(use, 0L))
                .count("after", "After", use -> after.getOrDefault(use, 0L)).build().withoutEmptyColumns();
        Ledger ledger = Ledger.of(restoration);
        Failure failure = restoration.failure();
        return Report.titled("Bearers").finding(id + " has "
                + Words.count(network.systems().of(link).length, "system") + ". It carries "
                + Words.count(IntStream.of(arcs).mapToLong(network::working).sum(), "channel")
                + (failure.isEmpty() ? "." : " before, and "
                        + Formats.count(IntStream.of(arcs).mapToLong(arc -> ledger.account(arc).busy()).sum())
                        + " with " + String.join(", ", failure.names()) + " down."))
                .finding("The ledger has every fibre. " + LedgerTables.totals(ledger))
                .finding("Select another link to see its bearers.").table(table)
                .table(BearerTables.bySystem(restored).titled("Bearers by system"))
                .tables(LedgerTables.onDemand(ledger)).build();
    }

    private static Map<Use, Long> uses(Bearers bearers, int[] arcs) {
        Demands demands = bearers.failure().network().demands();
        Map<Use, Long> uses = new LinkedHashMap<>();
        for (int arc : arcs) {
            bearers.on(arc).forEach(each -> uses.merge(new Use(arc, each.system(), each.kind(),
                    each.demand().isPresent() ? demands.id(each.demand().getAsInt()) : "(held)"), each.count(),
                    Long::sum));
            for (Stock stock : Stock.on(arc, bearers.failure())) {
                uses.put(new Use(arc, stock.system(), stock.kind(), VACANT),
                        stock.count() - stock.down() - bearers.used(arc, stock));
                uses.put(new Use(arc, stock.system(), stock.kind(), DOWN), stock.down());
            }
        }
        uses.values().removeIf(count -> count == 0);
        return uses;
    }
}
