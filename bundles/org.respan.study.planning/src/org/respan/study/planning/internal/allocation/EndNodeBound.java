package org.respan.study.planning.internal.allocation;

import java.util.List;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.network.Snapshot;

/**
 * A bound on span restoration that needs no solver, and time in proportion to the cuts and the links at their ends.
 * What a cut sends must leave one end and reach the other over the other links there. A link has two ends, so each
 * node is charged half the price of the cheapest modules that its own worst cut needs.
 */
public final class EndNodeBound {
    private EndNodeBound() {
    }

    /** A cost that no plan for these states is below. They must be survivable, and release nothing. */
    public static double of(Graph graph, List<FailureState> states, ModulePrices prices) {
        double[] charged = new double[graph.nodeCount()];
        for (FailureState state : states) {
            Snapshot network = state.failure().network();
            long forgone = state.restorable() - state.required();
            for (Commodity cut : state.commodities()) {
                for (int node : new int[] {cut.from(), cut.to()}) {
                    int[] arcs = IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port))
                            .map(arc -> node == cut.from() ? arc : Graph.reverse(arc))
                            .filter(arc -> !state.failure().isDown(arc)).toArray();
                    charged[node] = Math.max(charged[node], price(network, arcs, cut.channels() - forgone, prices));
                }
            }
        }
        return prices.bound(IntStream.range(0, charged.length).mapToDouble(node -> charged[node]).sum() / 2);
    }

    private static double price(Snapshot network, int[] arcs, long channels, ModulePrices prices) {
        long lacking = channels;
        for (int i = 0; i < arcs.length && lacking > 0; i++) {
            lacking -= network.spare(arcs[i]) + network.protection(arcs[i]);
        }
        long toBuy = lacking;
        return IntStream.of(arcs).map(Graph::link)
                .mapToDouble(link -> prices.modulesFor(link, toBuy) * prices.price(link)).min().orElse(0);
    }
}
