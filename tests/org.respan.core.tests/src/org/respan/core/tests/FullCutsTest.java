package org.respan.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.respan.core.graph.Graph;
import org.respan.core.internal.routing.FullCuts;

class FullCutsTest {
    private static final int NODES = 14;

    @Test
    void widthsAndCutsAreThoseThatFloodingFinds() {
        Random random = new Random(1);
        int withCut = 0;
        for (int round = 0; round < 60; round++) {
            int[] from = random.ints(12 + round % 15, 0, NODES).toArray();
            int[] to = IntStream.of(from).map(node -> (node + 1 + random.nextInt(NODES - 1)) % NODES).toArray();
            Graph graph = new Graph(NODES, from, to, random.longs(from.length, 1, 2).toArray(), true);
            long[] room = random.longs(from.length, -1, 7).map(each -> each > 3 ? 0 : each).toArray();
            FullCuts cuts = new FullCuts(graph, room);
            for (int pair = 0; pair < NODES * NODES; pair++) {
                withCut += pair / NODES != pair % NODES && check(graph, room, cuts, pair / NODES, pair % NODES) ? 1 : 0;
            }
        }
        assertTrue(withCut > 1000);
    }

    /** Says whether full links part the two. */
    private static boolean check(Graph graph, long[] room, FullCuts cuts, int from, int to) {
        long widest = IntStream.rangeClosed(1, 3)
                .filter(width -> flood(graph, from, arc -> room[Graph.link(arc)] >= width).get(to)).count();
        assertEquals(widest, cuts.widest(from, to));
        if (widest > 0) {
            return false;
        }
        BitSet near = flood(graph, from, arc -> room[Graph.link(arc)] > 0);
        BitSet far = flood(graph, to, arc -> room[Graph.link(arc)] >= 0 && !near.get(graph.head(arc)));
        List<Integer> cut = IntStream.range(0, graph.arcCount()).filter(arc -> room[Graph.link(arc)] == 0
                && near.get(graph.tail(arc)) && far.get(graph.head(arc))).map(Graph::link).boxed().toList();
        assertEquals(cut, cuts.between(from, to));
        return !cut.isEmpty();
    }

    private static BitSet flood(Graph graph, int start, IntPredicate open) {
        BitSet reached = new BitSet();
        reached.set(start);
        for (int before = 0; before < reached.cardinality();) {
            before = reached.cardinality();
            for (int arc = 0; arc < graph.arcCount(); arc++) {
                if (reached.get(graph.tail(arc)) && open.test(arc)) {
                    reached.set(graph.head(arc));
                }
            }
        }
        return reached;
    }
}
