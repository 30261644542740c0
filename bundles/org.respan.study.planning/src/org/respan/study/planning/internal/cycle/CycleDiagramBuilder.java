package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;

/**
 * Builds the diagram of all cycles by frontier-based search (Simpath, in Knuth's The Art of Computer Programming,
 * 7.1.4), extended to know which nodes are on the cycle. It takes each node in turn, and then its links to the nodes
 * before it. A pass from the bottom up then merges equal decisions.
 */
final class CycleDiagramBuilder {
    /** A frontier must be narrower than this, to leave a slot for the next node. */
    static final int WIDEST = FrontierState.SLOTS;

    private final Graph graph;
    private final int[] order;
    private final IntPredicate usable;
    private final List<Level> levels = new ArrayList<>();
    private long[] states = {0};

    /**
     * One decision. By state, the states of the next level that it leads to; -1 for none.
     *
     * @param irrelevant the states in which the link has an end off the cycle, so that there is nothing to decide
     */
    private record Level(int link, int[] off, int[] on, BitSet irrelevant) {
    }

    /** For the cycles among some nodes, over the links that are usable. The others can only straddle. */
    CycleDiagramBuilder(Graph graph, int[] order, IntPredicate usable) {
        this.graph = graph;
        this.order = order;
        this.usable = usable;
    }

    /** Empty if it takes more states than the most, or is stopped. */
    Optional<CycleDiagram> build(int mostStates, BooleanSupplier stop) {
        Map<Integer, Integer> linksLeft = new HashMap<>();
        Arrays.stream(order).forEach(node -> linksLeft.put(node, 0));
        linksLeft.replaceAll((node, none) -> arcs(node, linksLeft::containsKey).length);
        Map<Integer, Integer> slots = new HashMap<>();
        long total = 0;
        for (int node : order) {
            int slot = IntStream.range(0, WIDEST).filter(free -> !slots.containsValue(free)).findFirst().orElseThrow();
            int degree = linksLeft.get(node);
            addLevel(CycleDiagram.NODE, state -> true, state -> FrontierState.pass(state, slot),
                    state -> FrontierState.settle(state, slot, degree));
            for (int arc : arcs(node, slots::containsKey)) {
                int other = slots.get(graph.head(arc));
                int leftHere = linksLeft.merge(node, -1, Integer::sum);
                int leftThere = linksLeft.merge(graph.head(arc), -1, Integer::sum);
                addLevel(Graph.link(arc), state -> FrontierState.passesBoth(state, slot, other),
                        state -> usable.test(Graph.link(arc)) ? FrontierState.join(state, slot, other)
                                : FrontierState.DEAD,
                        state -> FrontierState.settle(FrontierState.settle(state, slot, leftHere), other, leftThere));
                total += states.length;
                if (total > mostStates || stop.getAsBoolean()) {
                    return Optional.empty();
                }
            }
            slots.put(node, slot);
            slots.keySet().removeIf(placed -> linksLeft.get(placed) == 0);
        }
        return Optional.of(reduce());
    }

    private int[] arcs(int node, IntPredicate toNode) {
        return IntStream.range(0, graph.degree(node)).map(port -> graph.arcOut(node, port))
                .filter(arc -> toNode.test(graph.head(arc))).toArray();
    }

    private void addLevel(int link, LongPredicate decides, LongUnaryOperator putOn, LongUnaryOperator settle) {
        Level level = new Level(link, new int[states.length], new int[states.length], new BitSet());
        Numbering next = new Numbering(2 * states.length);
        for (int i = 0; i < states.length; i++) {
            level.irrelevant().set(i, !decides.test(states[i]));
            long off = settle.applyAsLong(states[i]);
            long on = level.irrelevant().get(i) ? FrontierState.DEAD : settle.applyAsLong(putOn.applyAsLong(states[i]));
            level.off()[i] = off == FrontierState.DEAD ? -1 : next.of(off);
            level.on()[i] = on == FrontierState.DEAD ? -1 : next.of(on);
        }
        levels.add(level);
        states = next.keys();
    }

    private CycleDiagram reduce() {
        IntStream.Builder links = IntStream.builder().add(0).add(0);
        IntStream.Builder offs = IntStream.builder().add(0).add(0);
        IntStream.Builder ons = IntStream.builder().add(0).add(0);
        int count = CycleDiagram.CYCLE + 1;
        int[] below = Arrays.stream(states)
                .mapToInt(state -> state == FrontierState.CLOSED ? CycleDiagram.CYCLE : CycleDiagram.NOTHING).toArray();
        for (int depth = levels.size() - 1; depth >= 0; depth--) {
            Level level = levels.get(depth);
            Numbering decisions = new Numbering(level.off().length);
            int[] here = new int[level.off().length];
            for (int i = 0; i < here.length; i++) {
                int off = level.off()[i] < 0 ? CycleDiagram.NOTHING : below[level.off()[i]];
                int on = level.on()[i] < 0 ? CycleDiagram.NOTHING : below[level.on()[i]];
                boolean oneWay = off == CycleDiagram.NOTHING || on == CycleDiagram.NOTHING;
                boolean needless = oneWay
                        && (off == on || level.link() == CycleDiagram.NODE || level.irrelevant().get(i));
                here[i] = needless ? Math.max(off, on) : count + decisions.of((long) off << Integer.SIZE | on);
            }
            for (long branches : decisions.keys()) {
                links.add(level.link());
                offs.add((int) (branches >> Integer.SIZE));
                ons.add((int) branches);
                count++;
            }
            below = here;
        }
        return new CycleDiagram(below[0], links.build().toArray(), offs.build().toArray(), ons.build().toArray());
    }

    /** Numbers longs from 0 as they come, by open addressing. A map of boxes would take most of the time here. */
    private static final class Numbering {
        private final long[] keys;
        /** By hash, the number of a key plus one. */
        private final int[] table;
        private int count;

        Numbering(int most) {
            keys = new long[most];
            table = new int[4 * Integer.highestOneBit(most + 1)];
        }

        int of(long key) {
            int at = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(table.length - 1));
            while (table[at] != 0 && keys[table[at] - 1] != key) {
                at = (at + 1) & (table.length - 1);
            }
            if (table[at] == 0) {
                keys[count] = key;
                table[at] = ++count;
            }
            return table[at] - 1;
        }

        long[] keys() {
            return Arrays.copyOf(keys, count);
        }
    }
}
