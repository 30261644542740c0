package org.respan.study.planning.internal.regenerator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.respan.solver.Programme;
import org.respan.solver.Solution;
import org.respan.study.planning.Search;

/**
 * A lower bound on the regenerators to add, by cutting planes. For any set of nodes and any failure, the set must hold
 * as many regenerators as the failure's channels need within it. These are metric inequalities with lengths of 0 and 1,
 * in the reach graph. The programme starts with none, and gains those that its best placement breaks.
 */
final class RegeneratorBound {
    private static final int MOST_ROUNDS = 60;
    private static final long MOST_TREE_NODES = 500;

    private final List<List<RegenerationNeed>> byFailure;
    private final long[] installed;
    /** The nodes that don't have regenerators without a limit. */
    private final BitSet limited = new BitSet();
    /** By set of nodes, the most that it is known to need beyond those installed. */
    private final Map<BitSet, Long> inequalities = new LinkedHashMap<>();
    private long[] placement;

    /** Takes by node the regenerators that are there, or the greatest long. */
    RegeneratorBound(List<List<RegenerationNeed>> byFailure, long[] installed) {
        this.byFailure = byFailure;
        this.installed = installed;
        IntStream.range(0, installed.length).filter(node -> installed[node] < Long.MAX_VALUE).forEach(limited::set);
        placement = new long[installed.length];
    }

    /** By node, what the last programme adds. It is a good start, though it may block channels. */
    long[] placement() {
        return placement;
    }

    /** Whether a placement meets every inequality that is known. One that does not blocks some channel. */
    boolean allows(long[] added) {
        return inequalities.entrySet().stream()
                .allMatch(each -> each.getKey().stream().mapToLong(node -> added[node]).sum() >= each.getValue());
    }

    /** Tells of each bound that it finds before it must stop. */
    void solve(Search search, BooleanSupplier mustStop, LongConsumer proved) {
        long bound = 0;
        for (int round = 0; round < MOST_ROUNDS && !mustStop.getAsBoolean() && separate(mustStop); round++) {
            try (Programme programme = Programme.minimising()) {
                Arrays.stream(installed).forEach(any -> programme.addInteger(0, Programme.INFINITY, 1));
                inequalities.forEach((nodes, least) -> {
                    int row = programme.addRow(least, Programme.INFINITY);
                    nodes.stream().forEach(node -> programme.set(row, node, 1));
                });
                Solution solution = programme.solve(search.limits().withNodes(MOST_TREE_NODES));
                if (!solution.hasValues()) {
                    break;
                }
                placement = IntStream.range(0, installed.length).mapToLong(solution::whole).toArray();
                bound = Math.max(bound, solution.isOptimal() ? Arrays.stream(placement).sum()
                        : (long) Math.ceil(solution.bound() * (1 - 1e-6)));
                proved.accept(bound);
            }
        }
    }

    /** Adds inequalities that the placement breaks, and says whether it found any. */
    private boolean separate(BooleanSupplier mustStop) {
        boolean found = false;
        for (int i = 0; i < byFailure.size() && !mustStop.getAsBoolean(); i++) {
            for (BitSet nodes : suspects(byFailure.get(i))) {
                long least = byFailure.get(i).stream().mapToLong(need -> need.channels() * need.layers(nodes).size())
                        .sum() - nodes.stream().mapToLong(node -> installed[node]).sum();
                if (least > nodes.stream().mapToLong(node -> placement[node]).sum()) {
                    inequalities.merge(nodes, least, Math::max);
                    found = true;
                }
            }
        }
        return found;
    }

    /** Routes a failure's needs greedily through the placement, and gives the sets of nodes that stop any. */
    private Set<BitSet> suspects(List<RegenerationNeed> needs) {
        Set<BitSet> suspects = new LinkedHashSet<>(List.of(limited));
        long[] left = IntStream.range(0, installed.length)
                .mapToLong(node -> limited.get(node) ? installed[node] + placement[node] : Long.MAX_VALUE).toArray();
        BitSet spent = new BitSet();
        limited.stream().filter(node -> left[node] == 0).forEach(spent::set);
        suspects.add((BitSet) spent.clone());
        for (RegenerationNeed need : needs) {
            long waiting = need.channels();
            for (List<Integer> way = need.way(spent); waiting > 0 && !way.isEmpty(); way = need.way(spent)) {
                long some = way.stream().mapToLong(node -> left[node]).reduce(waiting, Math::min);
                for (int node : way) {
                    left[node] -= some;
                    spent.set(node, left[node] == 0);
                }
                waiting -= some;
            }
            if (waiting > 0) {
                suspects.add((BitSet) spent.clone());
                for (BitSet layer : need.layers(spent)) {
                    suspects.add(layer);
                    suspects.add(need.nearestToEnd(layer, installed.length));
                }
            }
        }
        return suspects;
    }
}
