package org.respan.study.planning.internal.regenerator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.respan.study.planning.Search;
import org.respan.study.planning.Standing;
import org.respan.study.planning.internal.regenerator.PlacementTrials.Trial;

/**
 * A local search over placements. A node that is opened gets as many regenerators as it can use, and a trial trims it
 * to those. Every placement that is kept has been tried just as it stands.
 */
final class PlacementSearch {
    /** The most placements of one size that are tried one by one. */
    private static final int MOST_PLACEMENTS = 5000;

    private final PlacementTrials trials;
    private final Search search;
    private Trial best;
    private long bound;

    /** Starts with regenerators wherever the algorithm would like one. */
    PlacementSearch(PlacementTrials trials, Search search) {
        this.trials = trials;
        this.search = search;
        Trial ample = trials.run(trials.everywhere(), Long.MAX_VALUE).orElseThrow();
        // Trimming takes away only what no failure used, but ties in a search may then fall otherwise.
        long[] added = ample.added();
        Optional<Trial> exact = trials.run(added, ample.blocked());
        for (long more = 1; exact.isEmpty(); more *= 2) {
            long each = more;
            added = Arrays.stream(ample.added()).map(count -> count + each).toArray();
            exact = trials.run(added, ample.blocked());
        }
        best = new Trial(exact.get().blocked(), added);
        report();
    }

    Trial best() {
        return best;
    }

    /** The bound is on placements that block nothing, so one that blocks some may be below it. */
    void report() {
        search.report(new Standing(best.cost(), Math.min(bound, best.cost())));
    }

    void proved(long newBound) {
        bound = newBound;
        report();
    }

    /** Improves the placement until it meets the bound, no move helps, or the search is over. */
    void improve(long[] start) {
        if (!isOver() && !offer(start)) {
            long[] sites = Arrays.stream(start).map(count -> count > 0 ? PlacementTrials.UNLIMITED : 0).toArray();
            // Opens the sites of the best placement, the largest first, until those of the start are enough.
            for (Iterator<Integer> more = largestFirst().iterator(); !isOver() && !offer(sites) && more.hasNext();) {
                sites[more.next()] = PlacementTrials.UNLIMITED;
            }
        }
        for (boolean improved = true; improved && !isOver();) {
            improved = shrink() || gather();
        }
    }

    /**
     * Tries every placement as large as the bound, and raises that if none will do, for as long as they are few.
     *
     * @param allowed false for placements that are known to block
     */
    void exhaust(Predicate<long[]> allowed) {
        int[] nodes = IntStream.range(0, trials.installed.length)
                .filter(node -> trials.installed[node] != PlacementTrials.UNLIMITED).toArray();
        while (best.blocked() == 0 && bound < best.cost() && areFew(nodes.length, bound)
                && refutesAll(nodes, 0, bound, new long[trials.installed.length], allowed)) {
            bound++;
            report();
        }
    }

    private static boolean areFew(int nodes, long regenerators) {
        double ways = 1;
        for (int more = 1; more < nodes && ways <= MOST_PLACEMENTS; more++) {
            ways = ways * (regenerators + more) / more;
        }
        return ways <= MOST_PLACEMENTS && regenerators <= MOST_PLACEMENTS;
    }

    /** Shares out what is left among the nodes from one on. It is false once a placement will do, or time is up. */
    private boolean refutesAll(int[] nodes, int first, long left, long[] added, Predicate<long[]> allowed) {
        if (left == 0) {
            if (isOver()) {
                return false;
            }
            if (!allowed.test(added) || trials.run(added, 0).isEmpty()) {
                return true;
            }
            best = new Trial(0, added.clone());
            report();
            return false;
        }
        boolean refuted = true;
        for (int index = first; refuted && index < nodes.length; index++) {
            for (long count = index == nodes.length - 1 ? left : 1; refuted && count <= left; count++) {
                added[nodes[index]] = count;
                refuted = refutesAll(nodes, index + 1, left - count, added, allowed);
            }
            added[nodes[index]] = 0;
        }
        return refuted;
    }

    private boolean isOver() {
        return best.blocked() == 0 ? search.isOver() : search.mustStop();
    }

    private List<Integer> largestFirst() {
        return IntStream.range(0, best.added().length).filter(node -> best.added()[node] > 0).boxed()
                .sorted(Comparator.comparingLong(node -> -best.added()[node])).toList();
    }

    /** Takes regenerators from each node, the smallest first: all, then half, and so on. */
    private boolean shrink() {
        boolean improved = false;
        List<Integer> sites = largestFirst();
        for (int i = sites.size() - 1; i >= 0; i--) {
            int node = sites.get(i);
            for (long fewer = best.added()[node]; fewer > 0 && !isOver();) {
                long[] added = best.added().clone();
                added[node] -= fewer;
                boolean kept = offer(added);
                improved |= kept;
                fewer = Math.min(best.added()[node], kept ? fewer : fewer / 2);
            }
        }
        return improved;
    }

    /** Closes a node, and opens all other sites or any one node. Failures share a pool better than several. */
    private boolean gather() {
        List<Integer> sites = largestFirst();
        for (int opened = -1; opened < best.added().length; opened++) {
            for (int i = sites.size() - 1; i >= 0 && !isOver(); i--) {
                long[] added = best.added().clone();
                for (int node : opened < 0 ? sites : List.of(opened)) {
                    added[node] = PlacementTrials.UNLIMITED;
                }
                added[sites.get(i)] = 0;
                if (opened != sites.get(i) && offer(added)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Keeps what a placement uses if that is better than the best, and says whether it is. */
    private boolean offer(long[] added) {
        Optional<Trial> tried = trials.run(added, best.blocked()).filter(trial -> trial.isBetterThan(best));
        if (tried.isPresent() && !Arrays.equals(tried.get().added(), added)) {
            long[] trimmed = tried.get().added();
            tried = trials.run(trimmed, best.blocked()).map(trial -> new Trial(trial.blocked(), trimmed))
                    .filter(trial -> trial.isBetterThan(best));
        }
        if (tried.isPresent()) {
            best = tried.get();
            report();
        }
        return tried.isPresent();
    }
}
