package org.respan.core.internal.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.respan.core.graph.Graph;

/**
 * Says what parts two nodes of a duplex network, in O(log n) after O(m log m) for all. For one thread.
 *
 * <p>The nodes that links with room join are merged into one <i>piece</i>, which leaves a graph of the full links. One
 * depth-first search of it (Hopcroft and Tarjan) finds the <i>sides</i> into which it falls without any one piece.
 */
public final class FullCuts {
    private final Adjacency adjacency;
    private final WidestForest forest;
    private final int[] fullLinks;
    private final Graph pieces;
    /** Each piece's place in the order of the search, from 1. */
    private final int[] ranks;
    private final int[] roots;
    /** By piece, the first and last rank of each subtree that hangs on it alone. */
    private final Map<Integer, NavigableMap<Integer, Integer>> subtrees = new HashMap<>();
    private final Map<Integer, Map<Integer, List<Integer>>> linksBySide = new HashMap<>();
    private int ranked;

    /** Takes each link's free channels, which are below 0 if it is closed. */
    public FullCuts(Graph graph, long[] room) {
        adjacency = new Adjacency(graph);
        forest = new WidestForest(adjacency,
                Arrays.stream(adjacency.arcs).mapToLong(arc -> room[Graph.link(arc)]).toArray());
        fullLinks = IntStream.range(0, room.length).filter(link -> room[link] == 0
                && piece(graph.tail(Graph.forward(link))) != piece(graph.head(Graph.forward(link)))).toArray();
        pieces = new Graph(graph.nodeCount(),
                IntStream.of(fullLinks).map(link -> piece(graph.tail(Graph.forward(link)))).toArray(),
                IntStream.of(fullLinks).map(link -> piece(graph.head(Graph.forward(link)))).toArray(),
                LongStream.generate(() -> 1).limit(fullLinks.length).toArray(), true);
        ranks = new int[graph.nodeCount()];
        roots = new int[ranks.length];
        int[] low = new int[ranks.length];
        int[] ports = new int[ranks.length];
        int[] parents = new int[ranks.length];
        for (int root = 0; root < ranks.length; root++) {
            if (ranks[root] == 0) {
                search(root, low, ports, parents);
            }
        }
    }

    private void search(int root, int[] low, int[] ports, int[] parents) {
        low[root] = rank(root, root);
        int piece = root;
        while (piece != root || ports[root] < pieces.degree(root)) {
            if (ports[piece] == pieces.degree(piece)) {
                int parent = parents[piece];
                if (low[piece] >= ranks[parent]) {
                    subtrees.computeIfAbsent(parent, any -> new TreeMap<>()).put(ranks[piece], ranked);
                }
                low[parent] = Math.min(low[parent], low[piece]);
                piece = parent;
                continue;
            }
            int next = pieces.head(pieces.arcOut(piece, ports[piece]++));
            if (ranks[next] == 0) {
                parents[next] = piece;
                low[next] = rank(next, root);
                piece = next;
            } else {
                low[piece] = Math.min(low[piece], ranks[next]);
            }
        }
    }

    private int rank(int piece, int root) {
        roots[piece] = root;
        ranks[piece] = ++ranked;
        return ranked;
    }

    private int piece(int node) {
        return forest.piece(adjacency.numbers[node], 1);
    }

    /** The room on the widest route between two nodes; 0 if there is none. */
    public long widest(int from, int to) {
        return Math.max(0, forest.widest(adjacency.numbers[from], adjacency.numbers[to]));
    }

    /** Where no route has room: the full links that leave what the start reaches and lead on to the end, in order. */
    public List<Integer> between(int from, int to) {
        int near = piece(from);
        if (roots[near] != roots[piece(to)]) {
            return List.of();
        }
        return linksBySide.computeIfAbsent(near, any -> IntStream.range(0, pieces.degree(near))
                .mapToObj(port -> pieces.arcOut(near, port))
                .collect(Collectors.groupingBy(arc -> side(near, pieces.head(arc)),
                        Collectors.mapping(arc -> fullLinks[Graph.link(arc)], Collectors.toUnmodifiableList()))))
                .getOrDefault(side(near, piece(to)), List.of());
    }

    /** The first rank of the subtree in which a piece hangs on another, or else 0. */
    private int side(int without, int piece) {
        NavigableMap<Integer, Integer> hanging = subtrees.get(without);
        Map.Entry<Integer, Integer> subtree = hanging == null ? null : hanging.floorEntry(ranks[piece]);
        return subtree != null && ranks[piece] <= subtree.getValue() ? subtree.getKey() : 0;
    }
}
