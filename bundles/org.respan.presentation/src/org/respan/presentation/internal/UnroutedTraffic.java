package org.respan.presentation.internal;

import static org.respan.presentation.internal.Phrases.count;
import static org.respan.presentation.internal.Phrases.verb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.internal.unrouted.UnroutedDemand;
import org.respan.core.internal.unrouted.UnroutedDiagnosis;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.RequiredLevel.Verdict;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;

/**
 * The traffic that a network does not carry before anything fails. No restoration level counts it, so every study
 * leads with it, and no requirement is met while there is any.
 */
public final class UnroutedTraffic {
    /** The key of {@link #table}. */
    public static final String TABLE = "unrouted_demands";

    private final Snapshot network;
    private final Demands demands;
    private final long channels;

    private UnroutedTraffic(Snapshot network) {
        this.network = network;
        demands = network.demands();
        channels = demands.unroutedChannels();
    }

    /** Only counts. The reasons are worked out when a table or a report asks for them. */
    public static UnroutedTraffic of(Snapshot network) {
        return new UnroutedTraffic(network);
    }

    public long channels() {
        return channels;
    }

    /** Of all demands' channels, from 0 to 1. */
    public double share() {
        return channels == 0 ? 0 : (double) channels / demands.totalChannels();
    }

    /** Such as "100 of 140 channels (71.4%)". */
    public String amount() {
        return Formats.count(channels) + " of " + count(demands.totalChannels(), "channel") + " ("
                + Formats.percent(share()) + ")";
    }

    /** "routed " if some traffic is not, so that "all traffic" is never said of a part; otherwise empty. */
    public String qualifier() {
        return channels == 0 ? "" : "routed ";
    }

    /** The sentence that leads a report; empty if all traffic is routed. */
    public Optional<String> headline() {
        return headline(Phrases.name(network));
    }

    /** The same, with another name for the network. */
    public Optional<String> headline(String name) {
        long unrouted = withChannels().count();
        return channels == 0 ? Optional.empty() : Optional.of("In " + name + ", " + notCarried() + ": "
                + count(unrouted, "demand") + verb(unrouted, " has", " have") + " no working route.");
    }

    private IntStream withChannels() {
        return IntStream.of(demands.unrouted()).filter(demand -> demands.channels(demand) > 0);
    }

    private String notCarried() {
        return amount() + verb(channels, " is", " are") + " not carried, even before any failure";
    }

    /**
     * Starts a study's report: with the headline, the reason and the table if some traffic is unrouted, and in any
     * case with {@link Report#unroutedChannels}. The 1+1 demands without a backup come next.
     */
    public Report.Builder report(String title) {
        return report(title, Phrases.name(network));
    }

    /** The same, with another name for the network. */
    public Report.Builder report(String title, String name) {
        Report.Builder report = Report.titled(title).unroutedChannels(channels);
        headline(name).ifPresent(headline -> {
            List<Integer> unrouted = largestFirst();
            int largest = unrouted.get(0);
            ElementRef id = ElementRef.demand(demands.id(largest));
            UnroutedDiagnosis diagnosis = new UnroutedDiagnosis(network);
            report.finding(Notice.of(headline).as(Notice.Kind.UNROUTED)).finding(Notice
                    .of(unrouted.size() == 1 ? Notice.of("Demand ", id) : Notice.of("The largest, ", id, ","),
                            " is unrouted because ", reason(largest, diagnosis.of(largest)), ".")
                    .as(Notice.Kind.UNROUTED)).table(table(diagnosis));
        });
        WeakPairs.of(network).headline(name).ifPresent(report::finding);
        return report;
    }

    /** Each unrouted demand with its reason, the largest first. Its keys are the fields of the JSON. */
    public Table table() {
        return table(new UnroutedDiagnosis(network));
    }

    private List<Integer> largestFirst() {
        return withChannels().boxed().sorted(Comparator.comparingLong(demand -> -demands.channels(demand))).toList();
    }

    private Table table(UnroutedDiagnosis diagnosis) {
        return Table.of(TABLE, "Demands that are not carried, and why", largestFirst())
                .text("id", "Demand", demands::id).referringTo(ElementRef.DEMAND)
                .count("channels", "Channels", demands::channels)
                .text("reason", "Reason", demand -> reason(demand, diagnosis.of(demand))).build()
                .leading(Phrases.GLANCE);
    }

    private Notice reason(int demand, UnroutedDemand unrouted) {
        ElementRef from = ElementRef.node(network.nodes().id(demands.from(demand)));
        ElementRef to = ElementRef.node(network.nodes().id(demands.to(demand)));
        return switch (unrouted.cause()) {
            case NOT_CONNECTED -> Notice.of(from, " and ", to, " are not connected");
            case END_DOWN -> Notice.of("its end ", network.alreadyDown().isNodeDown(demands.from(demand)) ? from : to,
                    " is down in the file");
            case ROUTES_BARRED ->
                Notice.of("every route crosses something that is down in the file or for protection only");
            case OWN_ROUTE_FULL -> Notice.of("its own route has no room for it on ",
                    Phrases.someLinks(network, unrouted.links()));
            case NO_ROOM -> Notice.of("every route crosses a link with no free channel: ",
                    Phrases.someLinks(network, unrouted.links()));
            case UNLIT -> Notice.of(OpticalFindings.unlit(network, demand));
            case TOO_WIDE -> Notice.of("it " + Phrases.tooWide(demands.channels(demand), unrouted.widest()));
            case OVER_LIMIT -> Notice.of("the best route ", LimitPhrases.breach(network, demand, unrouted.nearest()),
                    ", whatever the capacity");
            case ROOM_OVER_LIMIT ->
                Notice.of("the best route with room ", LimitPhrases.breach(network, demand, unrouted.nearest()));
        };
    }

    /**
     * Fails a verdict if the network does not carry all its traffic before anything fails: some is unrouted, or has a
     * route that ends at a node which the file marks as down.
     *
     * @param requirement what a sentence calls it, such as "The required level of 100%"
     */
    public Verdict overrule(String requirement, Verdict verdict) {
        long stranded = DownTraffic.terminating(Failure.none(network));
        List<String> misses = new ArrayList<>();
        if (channels > 0) {
            misses.add(requirement + " is not met: " + notCarried() + ".");
        }
        if (stranded > 0) {
            misses.add(requirement + " is not met: " + count(stranded, "channel") + verb(stranded, " ends", " end")
                    + " at a node that is down in the file.");
        }
        return misses.isEmpty() ? verdict : new Verdict(false, Stream.concat(Notice.each(misses).stream(),
                verdict.notices().stream().filter(any -> !verdict.met())).toList());
    }
}
