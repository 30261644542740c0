package org.respan.study.availability.internal.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists every set of groups once, the empty one first, by falling probability that its groups are down. With shared
 * crews that order is only approximate.
 *
 * <p>It is a best-first search. With the groups ranked by that probability, each set leads to two less likely ones: one
 * with the group after its last added, and one with that group in place of its last. The first n sets take O(n log n)
 * time and O(n) memory.
 */
public final class MostProbableSets {
    private final FailureProcess process;
    private final int[] ranked;
    private final PriorityQueue<Entry> waiting = new PriorityQueue<>(Comparator.comparingDouble(each -> -each.chance));

    /** The set of {@code rest} and the group of one more rank; the empty set has the rank -1. */
    private record Entry(@Nullable Entry rest, int rank, double chance) {
    }

    public MostProbableSets(FailureProcess process) {
        this.process = process;
        ranked = IntStream.range(0, process.size()).boxed()
                .sorted(Comparator.comparingDouble((Integer group) -> -process.chance(group)))
                .mapToInt(Integer::intValue).toArray();
        waiting.add(new Entry(null, -1, 1));
    }

    /** The probability that the groups of the next set are down; 0 if none is left. */
    public double nextChance() {
        return waiting.isEmpty() ? 0 : waiting.element().chance;
    }

    /** So many more sets, or those that are left. */
    public List<GroupSet> take(long count) {
        return take(count, 0);
    }

    /** The same, of those that are down with at least some probability. */
    public List<GroupSet> take(long count, double leastChance) {
        List<GroupSet> sets = new ArrayList<>();
        while (sets.size() < count && !waiting.isEmpty() && nextChance() >= leastChance) {
            Entry entry = waiting.remove();
            offer(entry, entry.rank + 1);
            offer(entry.rest, entry.rank + 1);
            GroupSet set = GroupSet.EMPTY;
            for (Entry part = entry; part != null && part.rank >= 0; part = part.rest) {
                set = set.with(ranked[part.rank]);
            }
            sets.add(set);
        }
        return sets;
    }

    public boolean isExhausted() {
        return waiting.isEmpty();
    }

    private void offer(@Nullable Entry rest, int rank) {
        if (rest != null && rank < ranked.length) {
            waiting.add(new Entry(rest, rank, rest.chance * process.chance(ranked[rank])));
        }
    }
}
