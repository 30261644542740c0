package org.respan.io.internal.net2plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.respan.io.internal.item.Item;
import org.respan.io.internal.item.SourceFile;

/** Finds what carries each link that is coupled to a demand, in a lower layer or in its own. */
final class LayerCouplings {
    private final SourceFile document;
    private final Net2PlanDesign design;
    private final Map<String, CarryingDemand> byDemand = new HashMap<>();
    private final Map<String, List<Item>> trees = new HashMap<>();

    private LayerCouplings(SourceFile document, Net2PlanDesign design) {
        this.document = document;
        this.design = design;
    }

    /** The carriers, by the scoped ids of their links. */
    static Map<String, CarryingDemand> read(SourceFile document, Net2PlanDesign design) {
        List<DemandCoupling> unicast = DemandCoupling.of(design);
        List<Item> multicast = design.root().all("layerCouplingMulticastDemand");
        LayerCouplings couplings = new LayerCouplings(document, design);
        if (!unicast.isEmpty() || !multicast.isEmpty()) {
            design.layers().forEach(couplings::index);
        }
        Map<String, CarryingDemand> carriers = new HashMap<>();
        for (DemandCoupling coupling : unicast) {
            carriers.put(coupling.link(),
                    couplings.byDemand.getOrDefault(coupling.scopedDemand(), new CarryingDemand.Routed(List.of())));
        }
        for (Item coupling : multicast) {
            List<Item> under = couplings.trees.getOrDefault(coupling.get("lowerLayerDemandId").text(), List.of());
            for (String link : Layer.ids(coupling, "", "upperLayerLinkIds")) {
                carriers.put(link, new CarryingDemand.Routed(
                        under.stream().map(tree -> couplings.branch(tree, design.destination(link))).toList()));
            }
        }
        return carriers;
    }

    private void index(Layer layer) {
        Map<String, List<Item>> routes = byDemand(layer.workingRoutes());
        Map<String, List<Item>> rules = byDemand(layer.item().descendants("forwardingRule"));
        trees.putAll(byDemand(layer.item().descendants("multicastTree")));
        for (Item demand : layer.demands()) {
            String id = demand.get("id").text();
            byDemand.put(layer.scope() + id, rules.containsKey(id)
                    ? new CarryingDemand.Forwarded(demand.get("ingressNodeId").text(), demand.get("egressNodeId")
                            .text(),
                            rules.get(id).stream().map(rule -> hop(layer, rule)).toList())
                    : new CarryingDemand.Routed(routes.getOrDefault(id, List.of()).stream()
                            .map(route -> branch(layer, route)).toList()));
        }
    }

    private static Map<String, List<Item>> byDemand(List<Item> parts) {
        return parts.stream().collect(Collectors.groupingBy(part -> part.get("demandId").text()));
    }

    private CarryingDemand.Hop hop(Layer layer, Item rule) {
        String link = layer.scope() + rule.get("linkId").text();
        return new CarryingDemand.Hop(link, design.origin(link), design.destination(link),
                document.required(rule, "splitting ratio", "splittingRatio").doubleValue());
    }

    private CarryingDemand.Branch branch(Layer layer, Item route) {
        List<String> own = links(layer, route);
        Stream<List<String>> detours = Layer.backups(route).stream().map(layer::backup).filter(Item::isPresent)
                .map(backup -> detour(own, links(layer, backup)));
        return new CarryingDemand.Branch(layer.carried(route, document).doubleValue(),
                Stream.concat(Stream.of(own), detours).toList());
    }

    private List<String> links(Layer layer, Item route) {
        return layer.path(route).stream().map(id -> layer.scope() + id).filter(id -> design.link(id).isPresent())
                .toList();
    }

    /** The path with a backup in the place of the stretch that it spans, since a protection segment may be short. */
    private List<String> detour(List<String> path, List<String> backup) {
        if (backup.isEmpty()) {
            return path;
        }
        int leaves = path.stream().map(design::origin).toList().indexOf(design.origin(backup.get(0)));
        int returns = path.stream().map(design::destination).toList()
                .lastIndexOf(design.destination(backup.get(backup.size() - 1)));
        return leaves < 0 || returns < leaves ? path : Stream
                .of(path.subList(0, leaves), backup, path.subList(returns + 1, path.size())).flatMap(List::stream)
                .toList();
    }

    /** The part of a multicast tree that leads to one node. */
    private CarryingDemand.Branch branch(Item tree, String leaf) {
        Map<String, String> arriving = new HashMap<>();
        Layer.ids(tree, "", "currentSetLinks", "linkIds").forEach(id -> arriving.put(design.destination(id), id));
        List<String> path = new ArrayList<>();
        for (String at = leaf; arriving.containsKey(at); at = design.origin(path.get(path.size() - 1))) {
            path.add(Objects.requireNonNull(arriving.remove(at)));
        }
        return new CarryingDemand.Branch(document.required(tree, "carried traffic", "carriedTrafficIfNotFailing",
                "carriedTraffic").doubleValue(), List.of(path));
    }
}
