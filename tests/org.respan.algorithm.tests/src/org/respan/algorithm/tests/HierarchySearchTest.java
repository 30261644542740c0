package org.respan.algorithm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.algorithm.shortestpath.internal.HierarchySearch;
import org.respan.algorithm.shortestpath.internal.HierarchySearch.Found;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.testing.RandomNets;

/** The contraction hierarchy of {@code shortest-path} beside the plain search, while links close and open. */
class HierarchySearchTest {

    /** Costs of 1 to 4 make many ties. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void itGivesThePlainRouteOrOwnsUpToATie(long seed) {
        Random random = new Random(seed);
        Graph graph = RandomNets.grid(seed, 9, 0).snapshot().graph().withCosts(link -> 1 + random.nextInt(4));
        HierarchySearch search = HierarchySearch.of(graph).orElseThrow();
        PathSearch plain = new PathSearch(graph);
        FreeCapacity room = new FreeCapacity(graph);
        Set<Found> seen = EnumSet.noneOf(Found.class);
        for (int step = 0; step < 3000; step++) {
            if (step % 300 == 0) {
                search.reset();
                for (int arc = 0; arc < graph.arcCount(); arc++) {
                    room.set(arc, 1);
                }
            } else if (step % 10 == 0) {
                int link = random.nextInt(graph.linkCount());
                search.close(link);
                room.excludeLink(link);
            }
            int from = step / 3 % graph.nodeCount();
            int to = (from + 1 + random.nextInt(graph.nodeCount() - 1)) % graph.nodeCount();
            Found found = search.find(from, to);
            seen.add(found);
            assertEquals(plain.find(from, to, 1, room), found != Found.NO_ROUTE);
            if (found == Found.ROUTE) {
                assertEquals(plain.path().toRoute(), search.path().toRoute());
            }
        }
        assertEquals(EnumSet.allOf(Found.class), seen);
    }

    @Test
    void aMeshWithoutWaistsGetsNone() {
        assertTrue(HierarchySearch.of(RandomNets.spans(1, 50, 20, 1, 1).snapshot().graph()).isPresent());
        assertFalse(HierarchySearch.of(RandomNets.spans(1, 1000, 2000, 1, 1).snapshot().graph()).isPresent());
    }
}
