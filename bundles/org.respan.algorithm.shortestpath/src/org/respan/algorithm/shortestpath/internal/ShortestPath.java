package org.respan.algorithm.shortestpath.internal;

import java.util.List;
import java.util.Set;
import org.respan.core.algorithm.Algorithm;
import org.respan.core.algorithm.Damage;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.LightpathRestorer;
import org.respan.core.algorithm.Option;
import org.respan.core.algorithm.Options;
import org.respan.core.algorithm.Plan;
import org.respan.core.algorithm.Range;
import org.respan.core.algorithm.Restorer;
import org.respan.core.graph.ArcSequence;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.internal.combining.Amendments;
import org.respan.core.internal.combining.CombiningRestorer;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.optical.LightpathSearch;

/**
 * Gives each interrupted demand, in order of priority, the shortest route within its limit that has room for it. Under
 * rules of wavelengths and reach, it is the shortest of those that can be lit with the fewest regenerators.
 *
 * <p>Source: taking each demand whole is the dynamic path restoration of the paper on dynamic path-failure importance
 * sampling. Splitting it restores one wavelength at a time, as in Mylonakis, <i>The Links Only for Protection with the
 * Accurate Methods of the Finite Differences</i>.
 *
 * <p>Complexity: one A* search of O(m log m) for each demand, with m links, and when splitting one more for each link
 * that is filled. In a sweep, {@link Detours} answers most without such a search.
 */
public final class ShortestPath implements Algorithm {
    private static final Option<Boolean> SPLIT =
            Option.flag("split", false, "Restore channel by channel, so that a demand may take several routes.");

    @Override
    public String summary() {
        return "Reroutes each broken demand, by priority, over the shortest route with room.";
    }

    @Override
    public Kind kind() {
        return Kind.PATH;
    }

    @Override
    public Set<Range> range() {
        return Set.of(Range.SINGLE_LINK, Range.SEVERAL_LINKS, Range.NODE);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SPLIT);
    }

    @Override
    public Restorer prepare(Snapshot network, Options options) {
        DetourCache cache = new DetourCache(network);
        return new Rerouter(network.demands(), new Detours(network, cache), new SingleCutPlans(network, cache),
                options.get(SPLIT));
    }

    private record Rerouter(Demands demands, Detours detours, SingleCutPlans singles, boolean split)
            implements LightpathRestorer, CombiningRestorer {
        @Override
        public boolean combine(Failure failure, Amendments plan) {
            return !split && singles.combine(failure, plan);
        }

        @Override
        public boolean leavesFewerDown(Failure failure, long channels, Amendments plan) {
            return !split && singles.leavesFewerDown(failure, channels, plan);
        }

        @Override
        public void restore(Damage damage, Plan plan) {
            FreeCapacity room = damage.room();
            detours.begin(damage, split);
            for (int i = 0; i < damage.demandCount(); i++) {
                int demand = damage.demand(i);
                reroute(demand, damage.interrupted(demand), room, plan);
            }
        }

        private void reroute(int demand, long interrupted, FreeCapacity room, Plan plan) {
            long left = interrupted;
            while (left > 0) {
                ArcSequence route = detours.find(demand, split ? 1 : left, room);
                if (route.isEmpty()) {
                    return;
                }
                // Channel after channel would take this same route until it is full.
                long channels = split ? Math.min(left, room.along(route)) : left;
                room.take(route, channels);
                plan.reroute(demand, route, channels);
                left -= channels;
            }
        }

        @Override
        public void restore(Damage damage, LightpathSearch search, Plan plan) {
            FreeCapacity room = damage.room();
            detours.begin(damage, split);
            for (int i = 0; i < damage.demandCount(); i++) {
                int demand = damage.demand(i);
                relight(demand, damage.interrupted(demand), room, search, plan);
            }
        }

        private void relight(int demand, long interrupted, FreeCapacity room, LightpathSearch search, Plan plan) {
            long left = interrupted;
            while (left > 0) {
                long together = split ? 1 : left;
                // If the shortest route with room needs no regenerator, no search can better it.
                ArcSequence route = detours.find(demand, together, room);
                if (route.isEmpty()) {
                    return;
                }
                long alike = search.transparent(route);
                if (alike < together) {
                    if (!search.find(demands.from(demand), demands.to(demand), together, together, room,
                            demands.limit(demand))) {
                        return;
                    }
                    route = search.path();
                    alike = search.mostChannels();
                }
                long channels = Math.min(left, Math.min(alike, room.along(route)));
                room.take(route, channels);
                plan.reroute(demand, route, channels);
                left -= channels;
            }
        }
    }
}
