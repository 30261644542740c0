package org.respan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.respan.core.graph.Graph;
import org.respan.core.ledger.Account;
import org.respan.core.ledger.ConnectionGroup;
import org.respan.core.ledger.ConnectionGroup.Use;
import org.respan.core.ledger.Fraction;
import org.respan.core.ledger.Ledger;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Unlimited;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;

/** The ledger as tables. */
public final class LedgerTables {
    /** Differences of higher orders than this are too many to read. */
    private static final int ORDERS_SHOWN = 5;

    private LedgerTables() {
    }

    /** For people: the fibres with their totals, the polynomials and the difference tables. */
    public static List<Table> all(Ledger ledger) {
        return tables(ledger, agreement(ledger));
    }

    /** The same for a view that must be quick: a polynomial is worked out, and checked, only when its row is shown. */
    public static List<Table> onDemand(Ledger ledger) {
        return tables(ledger, "Coefficients run from the constant up. Each polynomial that is shown gives what the"
                + " linear method does. A fibre with more than " + Account.MOST_GROUPS + " groups has none.");
    }

    private static List<Table> tables(Ledger ledger, String ofPolynomials) {
        Table fibres = fibres(ledger);
        return List.of(fibres.select("link", "from", "to", "installed", "working", "restoration", "held", "busy",
                        "available", "group_count").withoutZeros("restoration", "held").captioned(totals(ledger)),
                fibres.select("link", "from", "to", "polynomial").titled("Polynomials").captioned(ofPolynomials),
                differences(ledger));
    }

    /** The totals, as a sentence. */
    public static String totals(Ledger ledger) {
        if (ledger.accounts().stream().anyMatch(account -> Unlimited.is(account.installed()))) {
            return "In all, " + Phrases.count(ledger.busy(), "channel") + " busy, and no limit to those installed.";
        }
        return "In all, " + Phrases.count(ledger.installed(), "channel") + " installed, "
                + Formats.count(ledger.busy()) + " busy and " + Formats.count(ledger.available()) + " available.";
    }

    /** What the polynomials confirm, and which are left out, as sentences. */
    public static String agreement(Ledger ledger) {
        long checked = ledger.accounts().stream().filter(account -> account.polynomial().isPresent()).count();
        long leftOut = ledger.accounts().size() - checked;
        return "Coefficients run from the constant up. On " + Phrases.count(checked, "fibre")
                + " the polynomial gives what the linear method does." + (leftOut == 0 ? "" : " It is left out on "
                + Phrases.count(leftOut, "fibre") + " with more than " + Account.MOST_GROUPS + " groups.");
    }

    /** A row for each fibre, in the order of the file. Its keys are the fields of the JSON. */
    public static Table fibres(Ledger ledger) {
        Snapshot network = ledger.network();
        Graph graph = network.graph();
        return Table.of("fibres", "Ledger", ledger.accounts())
                .text("link", "Link", account -> network.links().id(Graph.link(account.arc())))
                .referringTo(ElementRef.LINK)
                .text("from", "From", account -> network.nodes().id(graph.tail(account.arc())))
                .referringTo(ElementRef.NODE)
                .text("to", "To", account -> network.nodes().id(graph.head(account.arc()))).referringTo(ElementRef.NODE)
                .channels("installed", "Installed", Account::installed)
                .channels("working", "Working", account -> account.channels(Use.WORKING))
                .channels("restoration", "Restoration", account -> account.channels(Use.RESTORATION))
                .channels("held", "Held", account -> account.channels(Use.HELD))
                .channels("busy", "Busy", Account::busy).channels("available", "Available", Account::available)
                .count("group_count", "Groups", account -> account.groups().size())
                .list("groups", "Sizes", account -> account.groups().stream().map(ConnectionGroup::channels).toList())
                .list("demands", "Demands", account -> account.groups().stream()
                        .map(group -> demand(network, group).orElse("")).toList()).referringTo(ElementRef.DEMAND)
                .list("differences", "Differences", Account::differences)
                .list("polynomial", "Coefficients", account -> account.polynomial()
                        .map(coefficients -> coefficients.stream().map(Fraction::toString).toList())).build();
    }

    /** The difference tables of the fibres that are in use, one below the other, with a row for each group. */
    public static Table differences(Ledger ledger) {
        record Row(Account account, List<List<Long>> orders, int step) {
            Optional<ConnectionGroup> group() {
                return step < account.groups().size() ? Optional.of(account.groups().get(step)) : Optional.empty();
            }

            Optional<Long> at(int order) {
                return order < orders.size() && step < orders.get(order).size()
                        ? Optional.of(orders.get(order).get(step)) : Optional.empty();
            }
        }
        Snapshot network = ledger.network();
        List<Row> rows = new ArrayList<>();
        ledger.accounts().stream().filter(account -> !account.groups().isEmpty()).forEach(account -> {
            List<List<Long>> orders = account.differences();
            Phrases.upTo(account.groups().size() + 1).forEach(step -> rows.add(new Row(account, orders, step)));
        });
        Table.Builder<Row> table = Table.of("differences", "Difference tables", rows)
                .text("fibre", "Fibre", row -> network.fibreName(row.account.arc())).referringTo(ElementRef.LINK)
                .channels("available", "Available", row -> row.at(0))
                .text("demand", "Next group", row -> row.group().flatMap(group -> demand(network, group)))
                .referringTo(ElementRef.DEMAND)
                .text("use", "Use", row -> row.group().map(group -> Phrases.word(group.use())))
                .channels("channels", "Size", row -> row.at(1));
        Phrases.upTo(ORDERS_SHOWN + 1).stream().skip(2).forEach(order -> table
                .column(Column.of("order_" + order, "Order " + order, Column.Type.COUNT), row -> row.at(order)));
        return table.build().withoutEmptyColumns().captioned("A difference is the entry of the order before, less the"
                + " one below that. The JSON has the orders up to " + Account.MOST_GROUPS + ".");
    }

    private static Optional<String> demand(Snapshot network, ConnectionGroup group) {
        return group.demand().stream().mapToObj(network.demands()::id).findAny();
    }
}
