package org.respan.study.risks.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.respan.core.internal.geometry.Surface;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.area.AreaSyntax;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.report.table.Table;
import org.respan.study.risks.internal.RiskList.HiddenRisk;

/** The tables of the study. Their keys are the fields of the JSON. */
record RiskTables(RiskList list) {
    /** The kind of a column or a scene that refers to a risk. */
    static final String KIND = "risk";
    /** Four decimals of a degree are about 10 m. */
    private static final double PLACES = 1e4;

    static double metresAtFinest(double km) {
        return Math.rint(km * 1000) / 1000;
    }

    Table risks() {
        Snapshot network = list.network();
        return Table.of("risks", "Shared risks that no group covers", list.risks())
                .text("id", "Risk", HiddenRisk::id).referringTo(KIND)
                .list("links", "Links", list::linkIds).referringTo(ElementRef.LINK)
                .number("km", "Together", "km", risk -> metresAtFinest(risk.shared().km()))
                .count("stretches", "Stretches", risk -> risk.shared().stretches().size())
                .text("from", "From", risk -> end(risk, true)).text("to", "To", risk -> end(risk, false))
                .flag("surveyed", "Routes known", list::isSurveyed)
                .list("services", "Both routes of",
                        risk -> risk.services().stream().map(network.demands()::id).toList())
                .referringTo(ElementRef.DEMAND)
                .channels("channels", "Channels", risk -> RiskList.channels(network, risk.services())).build();
    }

    /** Where its longest stretch begins or ends. */
    private String end(HiddenRisk risk, boolean start) {
        double[] xy = list.cables().line(risk.shared().measured(),
                Collections.max(risk.shared().stretches(), Comparator.comparingDouble(Interval::km)));
        int at = start ? 0 : xy.length - 2;
        return AreaSyntax.centre(Math.rint(xy[at] * PLACES) / PLACES, Math.rint(xy[at + 1] * PLACES) / PLACES,
                list.cables().surface == Surface.SPHERE);
    }

    Table services() {
        Snapshot network = list.network();
        Map<Integer, List<HiddenRisk>> risks = list.byService();
        return ElementColumns.ofDemands(network,
                Table.of("demands", "Protected services with both routes in one risk", list.services())
                        .text("id", "Demand", network.demands()::id).referringTo(ElementRef.DEMAND)
                        .count("channels", "Channels", network.demands()::channels)
                        .list("risks", "Risks", demand -> risks.getOrDefault(demand, List.of()).stream()
                                .map(HiddenRisk::id).toList())
                        .build()).leading(Phrases.GLANCE);
    }

    Table measures() {
        return Table.of("results", "Results", List.of(list)).count("risk_count", "Risks", any -> list.risks().size())
                .number("risk_km", "Together", "km",
                        any -> metresAtFinest(list.risks().stream().mapToDouble(risk -> risk.shared().km()).sum()))
                .count("covered", "Covered by groups", RiskList::covered)
                .count("services_at_risk", "Services at risk", any -> list.services().size())
                .channels("channels_at_risk", "At risk", any -> RiskList.channels(list.network(), list.services()))
                .count("links_without_geometry", "Links without a route",
                        any -> list.cables().straight().size() + list.cables().unplaced().size()).build();
    }
}
