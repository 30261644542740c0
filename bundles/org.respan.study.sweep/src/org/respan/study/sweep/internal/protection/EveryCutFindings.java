package org.respan.study.sweep.internal.protection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.respan.core.ledger.Ledger;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.run.Setup;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.sweep.protection.EveryCut;
import org.respan.study.sweep.protection.EveryCut.Cut;
import org.respan.study.sweep.protection.EveryCut.Load;
import org.respan.study.sweep.protection.ProtectionLinks;

/** The busy channels after every cut, without and with the protection-only links, and their means. */
public final class EveryCutFindings {
    private final ProtectionLinks links;
    private final Setup setup;
    private final EveryCut sweep;
    private final List<Cut> answered;

    /** On a sweep that these links made with this algorithm. */
    public EveryCutFindings(ProtectionLinks links, Setup setup, EveryCut sweep) {
        this.links = links;
        this.setup = setup;
        this.sweep = sweep;
        answered = sweep.mostHelpedFirst();
    }

    /** The verdict, and the cuts with those first that the links help most. */
    public Report report() {
        Snapshot network = links.network();
        Report.Builder report = UnroutedTraffic.of(network).report("Sweep of " + Phrases.name(network)
                + ", without and with protection-only links").warningNotices(network.warningNotices())
                .assumptionNotices(network.assumptionNotices());
        List<Notice> reasons = loads().map(Load::reasonNotice).filter(reason -> !reason.isEmpty()).limit(1).toList();
        if (answered.isEmpty()) {
            report.finding("No cut can be compared.").findingNotices(reasons);
        } else {
            findings(report);
            report.table(cuts(answered).select("failure", "busy_without", "busy_with", "lost_without", "lost_with",
                    "unprotected", "switched", "over_limit_without", "over_limit_with")
                    .withoutZeros("unprotected", "switched", "over_limit_without", "over_limit_with")
                    .titled("Each cut, those first that the links help most").leading(2 * Phrases.GLANCE))
                    .warningNotices(reasons.stream().map(reason -> reason.prefixed("The figures leave out "
                            + Phrases.count(sweep.cuts().size() - answered.size(), "cut") + ": ")).toList());
        }
        report.warningNotices(loads().flatMap(load -> load.noteNotices().stream()).distinct()
                .map(note -> note.prefixed(setup.term(), ": ")).toList());
        Summary.remarks(report, List.of(Summary.ofRestoration(Run.of(setup, sweep.intact()))));
        return report.build();
    }

    /** Whether any run of the algorithm failed. */
    public boolean hasFailed() {
        return sweep.intact().status() == Status.FAILED || loads().anyMatch(load -> load.status() == Status.FAILED);
    }

    private Stream<Load> loads() {
        return sweep.cuts().stream().flatMap(cut -> Stream.of(cut.without(), cut.with()));
    }

    private void findings(Report.Builder report) {
        boolean partial = answered.size() < sweep.cuts().size();
        if (partial) {
            report.finding(Notice.of("Only ", Formats.count(answered.size()), " of ",
                    Phrases.count(sweep.cuts().size(), "cut"), " can be compared, since ", setup.term(),
                    " has no answer to the rest."));
        }
        String named = Phrases.some(links.ids());
        Notice busyChannels = Notice.of("Over " + Phrases.count(answered.size(), "cut") + ", ", setup.term(),
                " leaves a mean of " + Formats.number(mean(Cut::with).orElseThrow(), 1)
                + " channels busy with the protection-only " + Phrases.verb(links.ids().size(), "link ", "links ")
                + named + ", and " + Formats.number(mean(Cut::without).orElseThrow(), 1) + " without."
                + intactBusy().map(busy -> " With no failure, " + Formats.count(busy) + " are busy.").orElse(""));
        long terminating = answered.stream().map(Cut::failure).mapToLong(DownTraffic::terminating).sum();
        report.findingNotices(new ProtectionFindings(links, lost(Cut::without), lost(Cut::with), terminating,
                sum(Cut::with, Load::unprotected)).around(busyChannels, partial ? "Over those cuts" : "Over all cuts"));
    }

    private Optional<Long> intactBusy() {
        return sweep.intact().restoration().map(done -> Ledger.of(done).busy());
    }

    private OptionalDouble mean(Function<Cut, Load> side) {
        return answered.stream().map(side).mapToLong(Load::busy).average();
    }

    private long lost(Function<Cut, Load> side) {
        return sum(side, Load::lost);
    }

    private long sum(Function<Cut, Load> side, ToLongFunction<Load> figure) {
        return answered.stream().map(side).mapToLong(figure).sum();
    }

    /** One row of totals, as in the paper's Figure 3. Its keys are the fields of the JSON. */
    public Table totals() {
        return Table.of("totals", "Totals", List.of(sweep)).count("compared", "Cuts compared", any -> answered.size())
                .channels("busy_no_failure", "Busy with no failure", any -> intactBusy())
                .number("mean_busy_without", "Mean busy without", "ch", any -> mean(Cut::without))
                .number("mean_busy_with", "Mean busy with", "ch", any -> mean(Cut::with))
                .channels("lost_without", "Lost without", any -> lost(Cut::without))
                .channels("lost_with", "Lost with", any -> lost(Cut::with))
                .channels("switched", "Switched", any -> sum(Cut::with, Load::switched))
                .channels("unprotected", "Unprotected", any -> sum(Cut::with, Load::unprotected))
                .channels("over_limit_without", "Over limit without", any -> sum(Cut::without, Load::overLimit))
                .channels("over_limit_with", "Over limit with", any -> sum(Cut::with, Load::overLimit)).build();
    }

    /** A row for each cut in the order of the file, as in the paper's Figure 2. Its keys are the fields of the JSON. */
    public Table cuts() {
        return cuts(sweep.cuts());
    }

    private static Table cuts(List<Cut> cuts) {
        return Table.of("cuts", "Each cut", cuts).failure("failure", "Cut", cut -> cut.failure())
                .channels("busy_without", "Busy without", cut -> figure(cut.without(), Load::busy))
                .channels("busy_with", "Busy with", cut -> figure(cut.with(), Load::busy))
                .channels("lost_without", "Lost without", cut -> figure(cut.without(), Load::lost))
                .channels("lost_with", "Lost with", cut -> figure(cut.with(), Load::lost))
                .channels("switched", "Switched", cut -> figure(cut.with(), Load::switched))
                .channels("unprotected", "Unprotected", cut -> figure(cut.with(), Load::unprotected))
                .channels("over_limit_without", "Over limit without", cut -> figure(cut.without(), Load::overLimit))
                .channels("over_limit_with", "Over limit with", cut -> figure(cut.with(), Load::overLimit)).build();
    }

    private static Optional<Long> figure(Load load, ToLongFunction<Load> figure) {
        return load.status() == Status.OK ? Optional.of(figure.applyAsLong(load)) : Optional.empty();
    }
}
