package org.respan.study.planning.internal.flow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.respan.core.algorithm.Cut;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.result.RestorationPath;
import org.respan.study.planning.internal.allocation.Commodity;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.ModulePrices;

/** The paths of one failure state in whole channels, and the room that they leave. */
final class FailureRouting {
    final FailureState state;
    /** By fibre. */
    final long[] room;

    private final Graph graph;
    private final long[] restored;
    private final Map<FlowPath, Long> channels = new LinkedHashMap<>();
    private long missing;

    /** Starts with nothing restored, and so many channels added to each link. */
    FailureRouting(FailureState state, long[] added) {
        this.state = state;
        graph = state.failure().network().graph();
        room = state.room();
        for (int fibre = 0; fibre < room.length; fibre++) {
            room[fibre] += room[fibre] == FailureState.DOWN ? 0 : added[Graph.link(graph.arcOf(fibre))];
        }
        restored = new long[state.commodities().size()];
        missing = state.required();
    }

    /** The channels that must still come back. */
    long missing() {
        return missing;
    }

    /** How many of them one commodity could bring. */
    long wanted(int commodity) {
        return Math.min(missing, state.commodities().get(commodity).channels() - restored[commodity]);
    }

    /** Restores up to so many channels over a path, as far as they are wanted and have room. */
    void take(FlowPath flowPath, long most) {
        long taken = Math.min(most, wanted(flowPath.commodity()));
        Route route = flowPath.route();
        for (int hop = 0; hop < route.hops(); hop++) {
            taken = Math.min(taken, room[graph.fibre(route.arc(hop))]);
        }
        if (taken > 0) {
            for (int hop = 0; hop < route.hops(); hop++) {
                room[graph.fibre(route.arc(hop))] -= taken;
            }
            restored[flowPath.commodity()] += taken;
            missing -= taken;
            channels.merge(flowPath, taken, Long::sum);
        }
    }

    /** Adds channels to each fibre of a link that is up. */
    void widen(int link, long more) {
        for (int fibre = graph.fibre(Graph.forward(link)); fibre <= graph.fibre(Graph.backward(link)); fibre++) {
            room[fibre] += room[fibre] == FailureState.DOWN ? 0 : more;
        }
    }

    /** The channels on each path. Unlike the whole routing, this is small enough to keep for every failure. */
    Map<FlowPath, Long> flowPaths() {
        return channels;
    }

    /** Raises the modules of each link to what these paths need of it. */
    void raise(long[] bought, ModulePrices prices) {
        raise(state, channels, bought, prices);
    }

    /** The same for any paths of a state. */
    static void raise(FailureState state, Map<FlowPath, Long> flowPaths, long[] bought, ModulePrices prices) {
        Graph graph = state.failure().network().graph();
        long[] left = state.room();
        flowPaths.forEach((flowPath, count) -> {
            for (int hop = 0; hop < flowPath.route().hops(); hop++) {
                int fibre = graph.fibre(flowPath.route().arc(hop));
                int link = flowPath.route().link(hop);
                left[fibre] -= count;
                bought[link] = Math.max(bought[link], prices.modulesFor(link, -left[fibre]));
            }
        });
    }

    /** The paths of a failure state as bypasses of its cuts, or as new routes of its demands. */
    static List<RestorationPath> paths(FailureState state, Map<FlowPath, Long> flowPaths, Kind kind) {
        return flowPaths.entrySet().stream().map(entry -> {
            Commodity commodity = state.commodities().get(entry.getKey().commodity());
            return new RestorationPath(kind == Kind.SPAN ? OptionalInt.empty() : OptionalInt.of(commodity.subject()),
                    kind == Kind.SPAN ? Optional.of(new Cut(commodity.subject(), commodity.channels()))
                            : Optional.empty(), entry.getKey().route(), entry.getValue(), Optional.empty());
        }).toList();
    }
}
