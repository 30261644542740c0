package org.respan.io.internal.net2plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.respan.model.TrafficType;

/** Which layer of a design carries which: a link of the upper one is coupled to a demand of the lower. */
final class LayerStack {
    private static final String TOP = "top";
    private static final String UNDER = "under ";

    private final Net2PlanDesign design;
    private final List<Coupling> couplings = new ArrayList<>();

    private record Coupling(Layer upper, String link, Layer lower, String demand) {
    }

    LayerStack(Net2PlanDesign design) {
        this.design = design;
        Map<String, Layer> byLink = new HashMap<>();
        Map<String, Layer> byDemand = new HashMap<>();
        for (Layer layer : design.layers()) {
            layer.links().forEach(link -> byLink.put(layer.scope() + link.get("id").text(), layer));
            layer.demands().forEach(demand -> byDemand.put(layer.scope() + demand.get("id").text(), layer));
        }
        for (DemandCoupling each : DemandCoupling.of(design)) {
            Layer upper = byLink.get(each.link());
            Layer lower = byDemand.get(each.scopedDemand());
            if (upper != null && lower != null && upper != lower) {
                couplings.add(new Coupling(upper, each.link(), lower, each.demand()));
            }
        }
    }

    /** The layer that {@link Net2PlanDesign#find} gives, or else {@code top} or {@code under LAYER}. */
    Optional<Layer> find(String wish) {
        return design.find(wish).or(() -> wish.equalsIgnoreCase(TOP) ? top().or(() -> design.find(""))
                : wish.toLowerCase(Locale.ROOT).startsWith(UNDER)
                        ? find(wish.substring(UNDER.length()).strip()).flatMap(this::under) : Optional.empty());
    }

    /** Where nothing is coupled, the default layer may be the fibres, as in NIW's designs. */
    private Optional<Layer> top() {
        Set<Layer> carrying = couplings.stream().map(Coupling::lower).collect(Collectors.toSet());
        return couplings.stream().map(Coupling::upper).filter(layer -> !carrying.contains(layer)).findFirst()
                .or(() -> design.find("IP"));
    }

    /** The layer that carries the most of another's links. */
    Optional<Layer> under(Layer upper) {
        return design.layers().stream().filter(lower -> lower != upper && !between(upper, lower).isEmpty())
                .max(Comparator.comparingInt(lower -> between(upper, lower).size()));
    }

    private List<Coupling> between(Layer upper, Layer lower) {
        return couplings.stream().filter(each -> each.upper == upper && each.lower == lower).toList();
    }

    /** Tells each link of a layer what carries it, given what the lower layer's demands have become. */
    void couple(Layer upper, LayerLinks fibres, Layer lower, Map<String, List<TrafficType>> demands) {
        for (Coupling coupling : between(upper, lower)) {
            LayerLinks.Fibre fibre = fibres.get(coupling.link);
            if (fibre != null) {
                List<TrafficType> parts = demands.getOrDefault(coupling.demand, List.of());
                // The link's capacity is what the routes carry, so the rest of the demand has no share in it.
                boolean routed = parts.stream().anyMatch(part -> !part.getRoute().isEmpty());
                parts.stream().filter(part -> !routed || !part.getRoute().isEmpty())
                        .forEach(part -> fibre.link().getCarriedBy().add(part.getId()));
            }
        }
    }
}
