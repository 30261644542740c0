package org.respan.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.core.graph.Route;
import org.respan.core.internal.routing.BulkRouter;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;

/** The routes of a large network are those of the plain search, arc by arc. */
class BulkRouterTest {
    private static LongStream seeds() {
        return LongStream.range(0, 48);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRouteIsThePlainSearchsWhileLinksFillAndAreFreedAgain(long seed) {
        Random random = new Random(seed);
        Graph graph = graph(random, (int) seed);
        FreeCapacity room = new FreeCapacity(graph);
        IntStream.range(0, graph.arcCount()).forEach(arc -> room.set(arc, random.nextInt(40)));
        random.ints(5, 0, graph.linkCount()).forEach(room::excludeLink);
        int fewest = random.nextInt(3);
        BulkRouter router = new BulkRouter(graph, room, fewest);
        PathSearch plain = new PathSearch(graph);
        List<Route> taken = new ArrayList<>();
        for (int demand = 0; demand < 400; demand++) {
            int from = random.nextInt(graph.nodeCount());
            int to = random.nextInt(graph.nodeCount());
            int channels = fewest + random.nextInt(4);
            plain.find(from, to, channels, room);
            Route route = router.find(from, to, channels);
            assertEquals(plain.path().toRoute(), route, "Demand " + demand);
            room.take(route, channels);
            taken.add(route);
            if (random.nextInt(20) == 0) {
                router.survey();
            } else if (random.nextInt(20) == 0) {
                Route freed = taken.get(random.nextInt(taken.size()));
                room.release(freed, 4);
                router.released(freed);
            }
        }
        assertTrue(taken.contains(Route.NONE) && taken.stream().anyMatch(route -> route.hops() > 3));
    }

    /** Near or random neighbours, some twice, with costs that are all equal, often equal, huge beside tiny, or any. */
    private static Graph graph(Random random, int kind) {
        int nodes = 100;
        int[] from = random.ints(2L * nodes, 0, nodes).toArray();
        int[] steps = {1, 10, 11, 90, 99};
        int[] to = IntStream.of(from).map(node -> (node + (kind % 3 == 0 ? 1 + random.nextInt(nodes - 1)
                : steps[random.nextInt(steps.length)])) % nodes).toArray();
        long[] costs = IntStream.of(from).mapToLong(any -> switch (kind / 2 % 4) {
            case 0 -> 1;
            case 1 -> 1 + random.nextInt(3);
            case 2 -> 1 + random.nextInt(3) * 500_000_000_000L;
            default -> 1 + random.nextInt(1_000_000_000);
        }).toArray();
        return new Graph(nodes, from, to, costs, kind % 2 == 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeNetworksWorkingRoutesAreThePlainSearchsWithinLimitsAndCapacities(boolean separate) {
        Random random = new Random(1);
        Net net = RandomNets.spans(1, 700, 500, 4, 4);
        net.model().getLinks().forEach(link -> link.setLengthKm(10.0 * random.nextInt(3)));
        for (int demand = 0; demand < 600; demand++) {
            int from = random.nextInt(700);
            net.demand("d" + demand, net.model().getNodes().get(from).getId(),
                    net.model().getNodes().get((from + 1 + random.nextInt(699)) % 700).getId(), 1 + random.nextInt(2))
                    .weight(1 + random.nextInt(3));
            if (demand % 3 == 0) {
                net.maxHops(4 + random.nextInt(8));
            } else if (demand % 7 == 0) {
                net.maxKm(50);
            }
        }
        Snapshot network = (separate ? net.separate() : net).snapshot();
        Demands demands = network.demands();
        FreeCapacity room = new FreeCapacity(network.graph());
        IntStream.range(0, network.graph().arcCount()).forEach(arc -> room.set(arc, network.capacity(arc)));
        PathSearch plain = new PathSearch(network.graph());
        for (int demand : IntStream.range(0, demands.count()).map(demands::byPriority).toArray()) {
            plain.find(demands.from(demand), demands.to(demand), demands.channels(demand), room, demands.limit(demand));
            assertEquals(plain.path().toRoute(), demands.route(demand), demands.id(demand));
            room.take(plain.path(), demands.channels(demand));
        }
        assertTrue(demands.unrouted().length > 50 && demands.unrouted().length < 500);
    }
}
