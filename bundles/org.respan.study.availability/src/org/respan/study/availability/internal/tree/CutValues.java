package org.respan.study.availability.internal.tree;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/**
 * What a set of groups that are down is worth, by the known cuts that hold it: the downtime to expect of them for each
 * unit of time, in grains of the demand for which that is most. Immutable once it is made.
 */
final class CutValues {
    /** A cut with less than this part of a grain is left to the sampling that aims at nothing. */
    private static final double NEGLIGIBLE = 0.01;

    private final Part empty = new Part();

    /** A subset of some cut. */
    static final class Part {
        /** The worth of the cuts that need more groups, and that of the cut which is this very set. */
        double ahead;
        double complete;
        /** The groups that make it a larger part, in rising order, and those parts. */
        int[] groups = {};
        Part[] larger = {};
        private int lastDemand = -1;
        private double aheadOfLast;

        /** Null if no cut holds this part and the group. */
        @Nullable Part with(int group) {
            int place = Arrays.binarySearch(groups, group);
            return place < 0 ? null : larger[place];
        }

        private void link(int group, Part part) {
            int place = ~Arrays.binarySearch(groups, group);
            groups = Arrays.copyOf(groups, groups.length + 1);
            larger = Arrays.copyOf(larger, groups.length);
            System.arraycopy(groups, place, groups, place + 1, groups.length - place - 1);
            System.arraycopy(larger, place, larger, place + 1, groups.length - place - 1);
            groups[place] = group;
            larger[place] = part;
        }

        /** The cuts of one demand add up, and must come in a row. One path serves all demands, so theirs don't. */
        private void expect(int demand, double worth) {
            aheadOfLast = (demand == lastDemand ? aheadOfLast : 0) + worth;
            lastDemand = demand;
            ahead = Math.max(ahead, aheadOfLast);
        }
    }

    CutValues(AvailabilityProblem problem, double[] grains) {
        for (int demand = 0; demand < grains.length; demand++) {
            for (DemandCut cut : grains[demand] > 0 ? problem.cuts().of(demand) : List.<DemandCut>of()) {
                if (cut.mass() > NEGLIGIBLE * grains[demand]) {
                    add(cut, cut.mass() / grains[demand], problem.process());
                }
            }
        }
    }

    private void add(DemandCut cut, double grains, FailureProcess process) {
        Part[] parts = new Part[1 << cut.groups().size()];
        double[] worth = new double[parts.length];
        parts[0] = empty;
        worth[0] = grains;
        for (int bits = 1; bits < parts.length; bits++) {
            int group = cut.groups().get(Integer.numberOfTrailingZeros(bits));
            worth[bits] = worth[bits & bits - 1] / process.chance(group);
            Part known = parts[bits & bits - 1].with(group);
            parts[bits] = known == null ? new Part() : known;
            for (int rest = known == null ? bits : 0; rest != 0; rest &= rest - 1) {
                parts[bits ^ Integer.lowestOneBit(rest)].link(cut.groups().get(Integer.numberOfTrailingZeros(rest)),
                        parts[bits]);
            }
        }
        int whole = parts.length - 1;
        for (int bits = 0; bits < whole; bits++) {
            parts[bits].expect(cut.demand(), worth[bits]);
        }
        parts[whole].complete = Math.max(parts[whole].complete, worth[whole]);
    }

    Part empty() {
        return empty;
    }
}
