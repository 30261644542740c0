package org.respan.study.availability.internal.process;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The state of the failure process, for one thread. An event is a number: a group's for its failure, and the
 * complement of that for its repair.
 */
public final class OpenFailures {
    private final FailureProcess process;
    private final int[] open;
    private final int[] openInPool;
    /** The groups that have an open failure. */
    private final int[] down;
    private int downCount;
    private int openCount;

    public OpenFailures(FailureProcess process) {
        this.process = process;
        open = new int[process.size()];
        openInPool = new int[process.pools().size()];
        down = new int[process.size()];
    }

    /** Everything up. */
    public void clear() {
        openCount = 0;
        while (downCount > 0) {
            int group = down[--downCount];
            open[group] = 0;
            openInPool[process.group(group).pool()] = 0;
        }
    }

    public boolean isAllUp() {
        return downCount == 0;
    }

    public int open(int group) {
        return open[group];
    }

    /** The open failures of all groups. */
    public int openCount() {
        return openCount;
    }

    public GroupSet down() {
        return GroupSet.of(Arrays.copyOf(down, downCount));
    }

    /** The rate of an event; 0 if it can't happen now. */
    public double rate(int event) {
        if (event >= 0) {
            return process.group(event).rateWith(open[event]);
        }
        EquivalenceGroup group = process.group(~event);
        int waiting = openInPool[group.pool()];
        int crews = process.crews(group.pool());
        return open[~event] * group.repairRate() * (waiting > crews ? (double) crews / waiting : 1);
    }

    /** The rate of all events together. */
    public double totalRate() {
        double failing = process.byRate().total();
        for (int i = 0; i < downCount; i++) {
            failing -= process.group(down[i]).rateWith(0) - rate(down[i]);
        }
        return Math.max(0, failing) + repairRate();
    }

    private double repairRate() {
        double rate = 0;
        for (int i = 0; i < downCount; i++) {
            rate += rate(~down[i]);
        }
        return rate;
    }

    /** Draws the next event at the true rates. Failures are drawn as with everything up, and thinned. */
    public int draw(SplittableRandom random) {
        double failing = process.byRate().total();
        double total = failing + repairRate();
        while (true) {
            double point = random.nextDouble() * total;
            if (point < failing) {
                int group = process.byRate().at(point);
                if (open[group] == 0 || random.nextDouble() * process.group(group).rateWith(0) < rate(group)) {
                    return group;
                }
            } else {
                for (int i = 0; i < downCount; i++) {
                    point -= rate(~down[i]);
                    if (point < failing) {
                        return ~down[i];
                    }
                }
            }
        }
    }

    /** Lets an event happen, and says whether its group went down or came up. */
    public boolean apply(int event) {
        openCount += event >= 0 ? 1 : -1;
        if (event >= 0) {
            openInPool[process.group(event).pool()]++;
            if (open[event]++ == 0) {
                down[downCount++] = event;
            }
            return open[event] == 1;
        }
        openInPool[process.group(~event).pool()]--;
        if (--open[~event] > 0) {
            return false;
        }
        int place = 0;
        while (down[place] != ~event) {
            place++;
        }
        down[place] = down[--downCount];
        return true;
    }
}
