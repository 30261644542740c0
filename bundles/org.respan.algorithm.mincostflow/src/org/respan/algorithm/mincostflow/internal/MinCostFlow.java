package org.respan.algorithm.mincostflow.internal;

import java.util.Set;
import org.respan.core.algorithm.Algorithm;
import org.respan.core.algorithm.Cut;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Options;
import org.respan.core.algorithm.Range;
import org.respan.core.algorithm.Restorer;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;

/**
 * The best that span restoration can do for one cut without limits: a minimum-cost maximum flow between its ends, which
 * restores the most channels on the fewest spare. Several cuts would be a multicommodity problem, so they are taken in
 * turn, each on the spare that is left.
 *
 * <p>Source: it is the optimum against which the distributed protocols are measured in Chow and others, <i>Performance
 * Analysis of Fast Distributed Link Restoration Algorithms</i>, International Journal of Communication Systems 8, 1995,
 * section VII.
 *
 * <p>Complexity: a search of O(m log m) for each augmenting path, with n nodes and m links. There is at most one path
 * for each restored channel, and at most O(n^2 m) however many channels there are.
 */
public final class MinCostFlow implements Algorithm {
    @Override
    public String summary() {
        return "Bypasses a cut with the most channels, on the fewest spare: the optimum of one cut without limits.";
    }

    @Override
    public Kind kind() {
        return Kind.SPAN;
    }

    @Override
    public Set<Range> range() {
        return Set.of(Range.SINGLE_LINK, Range.SEVERAL_LINKS);
    }

    @Override
    public Restorer prepare(Snapshot network, Options options) {
        SuccessiveShortestPaths flow = new SuccessiveShortestPaths(network.graph());
        return (damage, plan) -> {
            FreeCapacity spare = damage.room();
            for (Cut cut : damage.cuts()) {
                flow.bypass(cut, spare, plan);
            }
            if (damage.cuts().size() > 1) {
                plan.note(Notice.of("Several cuts are taken in turn, so the result is not proven optimal; ",
                        new Term("optimal-span", "Optimal span"), " takes them together."));
            }
        };
    }
}
