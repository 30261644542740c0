package org.respan.algorithm.shortestpath.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Graph;
import org.respan.core.internal.combining.Amendments;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;

/** Keeps a plan for each fibre that is often cut together with others, and answers such failures from them. */
final class SingleCutPlans {
    /** About 64 MB for each thread. Beyond it, failures of other fibres are planned whole. */
    private static final long MOST_CELLS = 1 << 24;
    /** With more cuts at once, they meet too often for their plans to help. */
    private static final int MOST_CUTS = 8;

    private final Snapshot network;
    private final DetourCache cache;
    private final long[] spare;
    private final @Nullable SingleCutPlan[] byFibre;
    private final Combination combination;
    private long failures;
    private long cells;

    SingleCutPlans(Snapshot network, DetourCache cache) {
        this.network = network;
        this.cache = cache;
        Graph graph = network.graph();
        spare = IntStream.range(0, graph.fibreCount()).map(graph::arcOf)
                .mapToLong(arc -> network.capacity(arc) + network.protection(arc) - network.working(arc)).toArray();
        byFibre = new @Nullable SingleCutPlan[spare.length];
        combination = new Combination(network, spare, cache);
    }

    /** Says whether it has given the plan. */
    boolean combine(Failure failure, Amendments plan) {
        SingleCutPlan[] parts = partsOf(failure, plan);
        if (parts != null) {
            combination.amend(parts, plan);
        }
        return parts != null;
    }

    boolean leavesFewerDown(Failure failure, long channels, Amendments plan) {
        SingleCutPlan[] parts = partsOf(failure, plan);
        return parts != null && combination.leavesFewerDown(parts, channels);
    }

    /** Null if the failure is to be planned whole. */
    private SingleCutPlan @Nullable [] partsOf(Failure failure, Amendments plan) {
        // The plans repay their making only in a study with more such failures than fibres.
        if (failure.touchedCount() > MOST_CUTS || failures++ < byFibre.length) {
            return null;
        }
        SingleCutPlan[] parts = new SingleCutPlan[failure.touchedCount()];
        for (int i = 0; i < parts.length; i++) {
            int arc = failure.touchedArc(i);
            int fibre = network.graph().fibre(arc);
            SingleCutPlan part = byFibre[fibre];
            if (part == null) {
                if (cells > MOST_CELLS) {
                    return null;
                }
                part = new SingleCutPlan(network, arc, plan.hitBy(fibre), spare, cache);
                plan.setPart(fibre, part.routes());
                byFibre[fibre] = part;
                cells += part.cells();
            }
            parts[i] = part;
        }
        return parts;
    }
}
