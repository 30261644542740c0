package org.respan.study.ip.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.study.ip.internal.routing.IpNetwork;
import org.respan.study.ip.internal.routing.Loads;
import org.respan.study.sweep.Scenarios;

/** The sentences of an answer. Traffic that has no path anyway comes first, and then failures without an answer. */
final class IpFindings {
    private final IpSweep sweep;
    private final List<SharedFibres> risks;
    private final IpQuestion question;
    private final IpWords words;
    private final String name;
    private final Report.Builder report;

    IpFindings(IpSweep sweep, List<SharedFibres> risks) {
        this.sweep = sweep;
        this.risks = risks;
        question = sweep.question();
        words = new IpWords(question);
        name = Phrases.name(question.ip().snapshot());
        report = Report.titled("The IP layer of " + name);
    }

    Report.Builder report() {
        Loads intact = sweep.intact();
        report.unroutedChannels((long) Math.ceil(intact.cutOff()));
        if (intact.cutOff() > 0) {
            say(Notice.Kind.UNROUTED, "In ", name, ", ", words.ofAll(intact.cutOff()),
                    " have no path even with nothing down.");
        }
        gaps();
        if (question.ip().totalTraffic() == 0) {
            report.finding(Notice.of("The network ", name, " has no traffic, so no failure loads a link.")
                    .as(Notice.Kind.VERDICT).withRemedy(ParameterRef.of("demands"), " adds some."));
        } else if (sweep.answered() > 0) {
            question.sweep().ifPresentOrElse(this::swept, () -> single(sweep.worst().get(0)));
        }
        say(Notice.Kind.VERDICT, "With nothing down, ", words.fullest(intact), intact.fullestLink() < 0 ? "."
                : intact.worstUtilisation() > 1 ? ", which is more than it can carry." : ", and no link is fuller.");
        question.carriage().ifPresent(this::transport);
        return report;
    }

    private void say(Notice.Kind kind, Object... parts) {
        report.finding(Notice.of(parts).as(kind));
    }

    private void gaps() {
        if (sweep.unanswered() > 0) {
            say(Notice.Kind.PARTIAL, question.setup().term(), " gave no plan for ",
                    Words.count(sweep.unanswered()), " of ", Phrases.count(question.count(), "failure"),
                    ", which the figures leave out. ", sweep.firstReason().orElseThrow());
        }
        if (sweep.answered() + sweep.unanswered() < question.count()) {
            say(Notice.Kind.PARTIAL, ("The study stopped after " + Words.count(sweep.answered() + sweep.unanswered())
                    + " of " + Phrases.count(question.count(), "failure") + ", and the figures cover only those. "
                    + sweep.ending().reason()).strip());
        }
    }

    private void single(Impact impact) {
        Loads after = impact.restored();
        boolean alike = Arrays.equals(impact.atOnce().state().capacities(), after.state().capacities());
        say(Notice.Kind.VERDICT, "In ", name, " ", IpWords.with(new WorstCases.Case(impact.failure(), after)),
                question.isLayered() ? Notice.of(" and", words.afterRestoration()) : "", ", ", state(after), ".",
                alike ? "" : atOnce(state(impact.atOnce())));
        if (alike) {
            lost(question.isLayered() ? "Both at once and after restoration" : "In all", after);
        } else {
            lost("At once", impact.atOnce());
            lost("After restoration", after);
        }
        blocked();
        latency();
    }

    /** It is part of the headline, since the figures after restoration alone may hide an outage. */
    private static Notice atOnce(Object state) {
        return Notice.of(" At once, before any restoration, ", state, ".");
    }

    private void blocked() {
        LongSummaryStatistics blocked = sweep.blocked();
        if (blocked.getCount() > 0) {
            String when = question.sweep().isEmpty() ? "" : " in " + Phrases.count(blocked.getCount(), "failure");
            say(Notice.Kind.CAUSE, "Wavelengths or reach block ", blocked.getCount() > 1 ? "up to " : "",
                    Phrases.count(blocked.getMax(), "channel"), " of the transport network", when,
                    ", which a count would restore.");
        }
    }

    private Notice state(Loads loads) {
        int fullest = loads.fullestLink();
        return Notice.of(words.cutOff(loads), ", and ", fullest < 0 ? words.fullest(loads) : Notice.of(
                "the fullest link, ", words.link(fullest), ", is at ", Formats.percent(loads.worstUtilisation())));
    }

    private void lost(String when, Loads loads) {
        List<Integer> down = Impact.linksLost(loads, sweep.intact());
        List<Integer> narrowed = IntStream.range(0, question.ip().linkCount()).filter(link -> loads.state().isUp(link)
                && loads.state().capacities()[link] < sweep.intact().state().capacities()[link]).boxed().toList();
        List<Notice> parts = new ArrayList<>();
        if (!down.isEmpty()) {
            parts.add(Notice.of(words.links(down), Phrases.verb(down.size(), " is", " are"), " down"));
        }
        if (!narrowed.isEmpty()) {
            parts.add(Notice.of(words.links(narrowed), Phrases.verb(narrowed.size(), " has", " have"),
                    " less capacity"));
        }
        say(Notice.Kind.CAUSE, when, ", ", parts.isEmpty() ? "every IP link is whole" : Words.joined(", and ", parts),
                ".");
    }

    private void swept(Scenarios scenarios) {
        String failures = Phrases.count(sweep.answered(), Phrases.failure(scenarios))
                + (question.isLayered() ? " of the transport network" : "");
        say(Notice.Kind.VERDICT, "In ", name, words.afterRestoration(), ", of ", failures, ", ",
                counts(sweep.restored()), sweep.intact().worstUtilisation() > 1 ? ", as one is with nothing down" : "",
                ".", question.isLayered() ? atOnce(counts(sweep.atOnce())) : "");
        String the = question.isLayered() ? "After restoration, the" : "The";
        sweep.restored().mostCutOff().filter(worst -> !worst.failure().isEmpty()).ifPresent(worst -> say(
                Notice.Kind.CAUSE, the, " most is cut off ", IpWords.with(worst), "."));
        sweep.restored().fullest().filter(worst -> !worst.failure().isEmpty()).ifPresent(worst -> say(
                Notice.Kind.CAUSE, the, " worst load comes ", IpWords.with(worst), ": ", words.fullest(worst.loads()),
                "."));
        blocked();
        latency();
        report.findingNotices(Phrases.groupsLeftOut(scenarios));
    }

    private String counts(WorstCases cases) {
        String cut = cases.cuttingOff() == 0 ? "none cuts " + (sweep.intact().cutOff() > 0 ? "more " : "")
                + "traffic off" : Words.count(cases.cuttingOff()) + Phrases.verb(cases.cuttingOff(), " cuts", " cut")
                        + " traffic off, at worst " + words.ofAll(cases.mostCutOff().orElseThrow().loads().cutOff());
        String most = Formats.percent(cases.fullest().orElseThrow().loads().worstUtilisation());
        return cut + ", and " + (cases.overloading() == 0 ? "no link gets fuller than " + most
                : Words.count(cases.overloading()) + Phrases.verb(cases.overloading(), " leaves", " leave")
                        + " a link more than full, at worst at " + most);
    }

    private void latency() {
        WorstCases.Case worst = sweep.restored().slowest().orElseThrow();
        double atOnce = sweep.atOnce().slowest().orElseThrow().loads().worstLatencyMs();
        if (worst.loads().worstLatencyMs() > 0 && !Double.isNaN(atOnce + sweep.intact().worstLatencyMs())) {
            say(Notice.Kind.VERDICT, "The slowest path takes ", Phrases.ms(worst.loads().worstLatencyMs()), " ",
                    IpWords.with(worst), question.isLayered() && atOnce > 0 ? ", at most " + Phrases.ms(atOnce)
                            + " before restoration" : "", worst.failure().isEmpty() ? "" : ", and "
                                    + Phrases.ms(sweep.intact().worstLatencyMs()) + " with nothing down", ".");
        }
    }

    private void transport(Carriage carriage) {
        IpNetwork ip = question.ip();
        List<Integer> reduced = IntStream.range(0, ip.linkCount())
                .filter(link -> carriage.demands(link).anyMatch(each -> !carriage.transport().demands().isRouted(each)))
                .boxed().toList();
        if (!reduced.isEmpty()) {
            say(Notice.Kind.CAUSE, "Even with nothing down, the transport network can't route all that carries ",
                    words.links(reduced), ".");
        }
        if (!carriage.uncarried().isEmpty()) {
            say(Notice.Kind.INPUT, "No fibre cut takes down ", words.links(carriage.uncarried()), ", for lack of a"
                    + " carried_by.");
        }
        if (risks.isEmpty()) {
            say(Notice.Kind.CAUSE, "No two IP links share a fibre or a duct",
                    ip.snapshot().groups().count() > 0 ? " outside the IP network's own groups." : ".");
        } else {
            SharedFibres first = risks.get(0);
            say(Notice.Kind.CAUSE, "IP links that look independent share a fibre or a duct in ",
                    Phrases.count(risks.size(), "case"), risks.size() > 1 ? ". The largest: " : ": ",
                    words.links(first.links()), " share ", Phrases.some(first.shared(carriage.transport())), ".");
        }
    }
}
