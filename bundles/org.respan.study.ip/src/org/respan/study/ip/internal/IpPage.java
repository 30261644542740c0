package org.respan.study.ip.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Failure;
import org.respan.core.network.Links;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.drawing.Colour;
import org.respan.report.map.Colouring;
import org.respan.report.map.MapLayer;
import org.respan.report.map.Meaning;
import org.respan.report.map.Overlay;
import org.respan.report.map.Overlays;
import org.respan.report.page.Page;
import org.respan.study.ip.internal.routing.LinkState;
import org.respan.study.ip.internal.routing.Loads;

/** The maps of an answer: the IP links by utilisation, and the transport network with the fibres under them. */
record IpPage(IpSweep sweep, List<SharedFibres> risks) {
    private static final Meaning SHARED = new Meaning("shared", Colour.AMBER);
    private static final Meaning OVERLOADED = new Meaning("more than full", Colour.AMBER);

    Page of(Report report) {
        IpQuestion question = sweep.question();
        Page.Builder page = Page.of(report);
        if (question.sweep().isPresent()) {
            page.layer(worst("Worst utilisation", new IpWords(question).afterRestorationTitle(), sweep.restored()));
            if (question.isLayered()) {
                page.layer(worst("Worst at once", ", before any restoration", sweep.atOnce()));
            }
        } else {
            sweep.worst().forEach(impact -> page.layer(after(impact)));
            sweep.worst().stream().filter(any -> question.isLayered()).forEach(impact -> page.layer(
                    moment("At once", "The IP links before any restoration", impact.atOnce())));
        }
        page.layer(moment("Utilisation", "The IP links with nothing down", sweep.intact()));
        List<Impact> worst = question.sweep().isPresent() ? sweep.worst() : List.of();
        worst.stream().limit(Phrases.GLANCE).forEach(impact -> scene(page, impact));
        question.carriage().ifPresent(carriage -> transport(page, carriage));
        worst.stream().skip(Phrases.GLANCE).forEach(impact -> scene(page, impact));
        return page.build();
    }

    private void scene(Page.Builder page, Impact impact) {
        page.scene(IpTables.CUT, String.join("|", impact.failure().names()), after(impact));
    }

    private Snapshot network() {
        return sweep.question().ip().snapshot();
    }

    private MapLayer worst(String name, String when, WorstCases cases) {
        return MapLayer.of(name, network()).titled("Each IP link at its fullest" + when)
                .coloured(() -> Colouring.utilisation("Worst utilisation", network().links().count(),
                        link -> cases.isAlwaysDown(link) ? Double.NaN : cases.utilisation(link)))
                .with(() -> overloads(cases::utilisation));
    }

    private MapLayer after(Impact impact) {
        return moment("After the failure", "The IP links " + IpWords.with(new WorstCases.Case(impact.failure(),
                impact.restored())) + new IpWords(sweep.question()).afterRestorationTitle(), impact.restored());
    }

    private MapLayer moment(String name, String title, Loads loads) {
        Snapshot network = network();
        LinkState state = loads.state();
        return MapLayer.of(name, network).titled(title)
                .coloured(() -> Colouring.utilisation("Utilisation", network.links().count(),
                        link -> state.isUp(link) ? loads.utilisation(link) : Double.NaN))
                .with(() -> Overlays.of(IntStream.range(0, network.links().count()).filter(link -> !state.isUp(link))
                        .mapToObj(link -> Failure.ofLink(network, link)).reduce(Failure.none(network), Failure::plus))
                        .plus(overloads(loads::utilisation)));
    }

    private Overlay overloads(IntToDoubleFunction utilisation) {
        Overlay.Builder marks = Overlay.builder();
        IntStream.range(0, network().links().count()).filter(link -> utilisation.applyAsDouble(link) > 1)
                .forEach(link -> marks.band(OVERLOADED, link, 0.5, "More than full"));
        return marks.build();
    }

    private void transport(Page.Builder page, Carriage carriage) {
        Snapshot transport = carriage.transport();
        Links links = network().links();
        double[] riders = new double[transport.links().count()];
        IntStream.range(0, links.count()).flatMap(link -> carriage.routes(link).stream()
                .flatMapToInt(route -> IntStream.range(0, route.hops()).map(route::link)).distinct())
                .forEach(fibre -> riders[fibre]++);
        page.layer(MapLayer.of("Transport network", transport).beside()
                .titled("Transport network, by the IP links on each fibre")
                .coloured(() -> Colouring.amounts("IP links", "", riders.length, fibre -> riders[fibre]))
                .with(() -> Overlays.of(sweep.question().single().plus(transport.alreadyDown()))));
        Phrases.upTo(links.count()).stream().filter(link -> !carriage.routes(link).isEmpty())
                .sorted(Comparator.comparingDouble(link -> -sweep.restored().utilisation(link)))
                .forEach(link -> page.scene(ElementRef.LINK, links.id(link), MapLayer.of("Fibres", transport).beside()
                        .titled("The fibres under " + links.id(link)).with(() -> fibres(carriage, link))));
        for (SharedFibres risk : risks) {
            List<String> ids = risk.links().stream().map(links::id).toList();
            page.scene(IpTables.RISK, String.join("|", ids), MapLayer.of("Fibres", transport).beside()
                    .titled("What " + Phrases.some(ids) + " share").with(() -> shared(carriage, risk)));
        }
    }

    private static Overlay fibres(Carriage carriage, int link) {
        return carriage.demands(link).mapToObj(demand -> Overlays.demand(carriage.transport(), demand))
                .reduce(Overlay.NONE, Overlay::plus);
    }

    private Overlay shared(Carriage carriage, SharedFibres risk) {
        Snapshot transport = carriage.transport();
        Overlay.Builder marks = Overlay.builder();
        IntStream.concat(risk.fibres().stream().mapToInt(Integer::intValue), risk.ducts().stream()
                .map(duct -> Failure.ofGroup(transport, duct))
                .flatMapToInt(duct -> IntStream.range(0, duct.touchedCount()).map(duct::touchedArc).map(Graph::link)))
                .distinct().forEach(fibre -> marks.band(SHARED, fibre, 1, transport.links().id(fibre)));
        Map<String, Route> routes = new LinkedHashMap<>();
        risk.links().forEach(link -> routes.put(network().links().id(link), carriage.routes(link).get(0)));
        return marks.build().plus(Overlays.routes(routes));
    }
}
