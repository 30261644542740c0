package org.respan.study.risks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Ids;
import org.respan.core.network.Snapshot;
import org.respan.model.FailureGroup;
import org.respan.model.Network;
import org.respan.model.Outage;
import org.respan.model.RespanFactory;

/**
 * The risks that no group covers: first those that hold both routes of the most channels, and then the longest.
 *
 * @param covered how many more were found, which groups cover
 */
record RiskList(Cables cables, TrenchSearch.Closeness rule, List<HiddenRisk> risks, int covered) {
    /**
     * A risk that nobody wrote down.
     *
     * @param id that of the group that it would become
     * @param services the demands that have both their routes in it
     */
    record HiddenRisk(String id, SharedRisk shared, List<Integer> services) {
    }

    static RiskList of(Cables cables, TrenchSearch.Closeness rule, List<SharedRisk> found) {
        Snapshot network = cables.network;
        Demands demands = network.demands();
        Map<Integer, List<Integer>> groups = byLink(network.groups().count(), group -> {
            Failure failure = Failure.ofGroup(network, group);
            return IntStream.range(0, failure.touchedCount()).map(failure::touchedArc).map(Graph::link);
        });
        Map<Integer, List<Integer>> backups = byLink(demands.count(),
                demand -> IntStream.range(0, demands.backup(demand).hops()).map(demands.backup(demand)::link));
        List<HiddenRisk> unnamed = found.stream().filter(risk -> groups.getOrDefault(risk.measured(), List.of())
                .stream().noneMatch(group -> risk.isCoveredBy(Failure.ofGroup(network, group))))
                .map(risk -> new HiddenRisk("", risk, risk.services(demands, backups)))
                .sorted(Comparator.comparingLong(risk -> -channels(network, risk.services))).toList();
        List<Ids> taken = List.of(network.groups(), network.links(), network.nodes(), network.systems());
        List<String> ids = Stream.iterate(1, number -> number + 1).map(number -> "trench-" + number)
                .filter(id -> taken.stream().allMatch(kind -> kind.indexOf(id) < 0)).limit(unnamed.size()).toList();
        return new RiskList(cables, rule, IntStream.range(0, ids.size())
                .mapToObj(at -> new HiddenRisk(ids.get(at), unnamed.get(at).shared, unnamed.get(at).services)).toList(),
                found.size() - unnamed.size());
    }

    /** For each link, those of so many things that have it, so that a risk need not ask them all. */
    private static Map<Integer, List<Integer>> byLink(int count, IntFunction<IntStream> linksOf) {
        Map<Integer, List<Integer>> byLink = new HashMap<>();
        IntStream.range(0, count).forEach(thing -> linksOf.apply(thing)
                .forEach(link -> byLink.computeIfAbsent(link, any -> new ArrayList<>()).add(thing)));
        return byLink;
    }

    static long channels(Snapshot network, List<Integer> demands) {
        return demands.stream().mapToLong(network.demands()::channels).sum();
    }

    Snapshot network() {
        return cables.network;
    }

    /** The demands that have both routes in any of the risks, the largest first. */
    List<Integer> services() {
        return risks.stream().flatMap(risk -> risk.services.stream()).distinct()
                .sorted(Comparator.comparingLong(demand -> -network().demands().channels(demand))).toList();
    }

    /** The risks of each of those demands. It is made anew, so keep it. */
    Map<Integer, List<HiddenRisk>> byService() {
        Map<Integer, List<HiddenRisk>> byService = new HashMap<>();
        risks.forEach(risk -> risk.services
                .forEach(demand -> byService.computeIfAbsent(demand, any -> new ArrayList<>()).add(risk)));
        return byService;
    }

    List<String> linkIds(HiddenRisk risk) {
        return risk.shared.links().stream().map(network().links()::id).toList();
    }

    /** Whether it rests on the routes of all its links, and not on a straight line that stands in for one. */
    boolean isSurveyed(HiddenRisk risk) {
        return risk.shared.links().stream().allMatch(cables::hasRoute);
    }

    /** Adds a group for each risk to a network that equals the one that was searched. */
    void addGroupsTo(Network model) {
        for (HiddenRisk risk : risks) {
            FailureGroup group = RespanFactory.eINSTANCE.createFailureGroup();
            group.setId(risk.id);
            for (int link : risk.shared.links()) {
                Outage cut = RespanFactory.eINSTANCE.createOutage();
                cut.setElement(model.getLinks().get(link));
                group.getMembers().add(cut);
            }
            model.getGroups().add(group);
        }
    }
}
