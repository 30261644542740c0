package org.respan.algorithm.pcycle.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.algorithm.pcycle.internal.CycleIndex.Way;
import org.respan.core.algorithm.Algorithm;
import org.respan.core.algorithm.Cut;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Options;
import org.respan.core.algorithm.Range;
import org.respan.core.algorithm.Restorer;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Cycles;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;

/**
 * Span protection by p-cycles, which are rings of spare channels that are connected in advance. A cycle offers one way
 * round a link of its own, and two ways round a link that straddles it. The shortest ways are taken first. It is the
 * standard scheme, and follows no one paper.
 *
 * <p>A way carries no more than its cycle holds, and no more than its links have spare. Several cuts are taken in turn,
 * and each gets the parts of the cycles that are still whole and free.
 *
 * <p>Complexity: a cut takes no search. It sorts the cycles that pass its ends, and is linear in the hops of those that
 * it tries. If the network stores no cycles, {@link GreedyCycles} first takes O(m) searches of O(m log m), with m
 * links.
 */
public final class PCycle implements Algorithm {
    private static final Notice NO_STORED_CYCLES = Notice
            .of("The network stores no cycles, so short ones are laid in the spare, the busiest link's first.")
            .withRemedy(ParameterRef.of("scheme").setTo("p-cycle").ofStudy("plan"), " finds the best.");

    @Override
    public String summary() {
        return "Bypasses a cut over the stored p-cycles: round its own cycle, or both ways round one it straddles.";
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
        Cycles stored = network.cycles();
        List<ProtectionCycle> rings = stored.count() == 0
                ? GreedyCycles.inSpare(network) : IntStream.range(0, stored.count())
                .mapToObj(cycle -> new ProtectionCycle(cycle, stored.route(cycle), stored.channels(cycle))).toList();
        Graph graph = network.graph();
        CycleIndex index = new CycleIndex(graph, rings);
        return (damage, plan) -> {
            if (stored.count() == 0) {
                plan.assume(NO_STORED_CYCLES);
            }
            FreeCapacity spare = damage.room();
            Map<Integer, long[]> taken = new HashMap<>();
            for (Cut cut : damage.cuts()) {
                long left = cut.channels();
                for (Iterator<Way> ways = index.waysRound(cut.arc()).iterator(); left > 0 && ways.hasNext();) {
                    Way way = ways.next();
                    Route route = way.route();
                    long channels = take(way, Math.min(left, spare.along(route)), graph, taken);
                    if (channels > 0) {
                        spare.take(route, channels);
                        plan.bypass(cut, route, channels);
                        left -= channels;
                    }
                }
            }
        };
    }

    /** Takes up to so many channels of a way, given those that are taken by cycle, and by hop and fibre of it. */
    private static long take(Way way, long most, Graph graph, Map<Integer, long[]> taken) {
        int all = way.ring().route().hops();
        long[] used = taken.computeIfAbsent(way.ring().number(), any -> new long[2 * all]);
        int side = way.along() || graph.isDuplex() ? 0 : all;
        long channels = most;
        for (int hop = 0; hop < way.hops(); hop++) {
            channels = Math.min(channels, way.ring().channels() - used[side + way.place(hop)]);
        }
        for (int hop = 0; hop < way.hops(); hop++) {
            used[side + way.place(hop)] += channels;
        }
        return channels;
    }
}
