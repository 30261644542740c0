package org.respan.study.ip.internal;

import java.util.List;
import org.respan.core.network.Failure;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.Phrases;
import org.respan.report.table.Formats;
import org.respan.study.ip.internal.routing.Loads;

/** The phrases that the findings, the verdict and the maps share. */
record IpWords(IpQuestion question) {
    /** Traffic in the file's own unit, or in channels where the user has given their size. */
    static String amount(double traffic) {
        return Formats.number(traffic, traffic < 1000 ? 2 : 0);
    }

    /** Such as "with A-B down". An area that hits nothing is still named. */
    static String with(WorstCases.Case worst) {
        Failure failure = worst.failure();
        return !failure.isEmpty() ? "with " + Phrases.some(failure.names()) + " down"
                : "with nothing down" + (failure.areas().isEmpty() ? "" : " in " + Phrases.some(failure.names()));
    }

    /** Such as "30 of 150 units of traffic (20.0%)". */
    String ofAll(double traffic) {
        double total = question.ip().totalTraffic();
        return amount(traffic) + " of " + amount(total) + " units of traffic ("
                + Formats.percent(WorstCases.exceeds(total, traffic) ? traffic / total : 1) + ")";
    }

    String cutOff(Loads loads) {
        return loads.cutOff() > 0 ? ofAll(loads.cutOff()) + " are cut off" : "no traffic is cut off";
    }

    /** Such as "A-B is at 120.0%". */
    Notice fullest(Loads loads) {
        int link = loads.fullestLink();
        return link < 0 ? Notice.of("no link is up")
                : Notice.of(link(link), " is at ", Formats.percent(loads.utilisation(link)));
    }

    ElementRef link(int link) {
        return ElementRef.link(question.ip().snapshot().links().id(link));
    }

    Notice links(List<Integer> links) {
        return Phrases.someLinks(question.ip().snapshot(), links);
    }

    /** Such as " after restoration by shn"; empty without a transport network. */
    Notice afterRestoration() {
        return question.isLayered() ? Notice.of(" after restoration by ", question.setup().term()) : Notice.NONE;
    }

    /** The same for the title of a map. */
    String afterRestorationTitle() {
        return question.isLayered() ? " after restoration by " + question.setup().algorithm().label() : "";
    }
}
