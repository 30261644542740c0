package org.respan.study.availability.internal.process;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;

/** An immutable set of failure groups, by their numbers in rising order. */
public final class GroupSet {
    public static final GroupSet EMPTY = new GroupSet(new int[0]);

    private final int[] groups;
    private final int hash;

    private GroupSet(int[] groups) {
        this.groups = groups;
        int mixed = 0;
        for (int group : groups) {
            mixed = (mixed + group + 1) * 0x9E3779B1;
        }
        hash = mixed;
    }

    /** The set of different numbers, in any order. */
    public static GroupSet of(int... groups) {
        int[] sorted = groups.clone();
        Arrays.sort(sorted);
        return new GroupSet(sorted);
    }

    public static GroupSet read(WireReader in) {
        return new GroupSet(in.indices());
    }

    public static List<GroupSet> readAll(WireReader in) {
        return in.list(() -> read(in));
    }

    public static void writeAll(List<GroupSet> sets, WireWriter out) {
        out.list(sets, set -> set.write(out));
    }

    public WireWriter write(WireWriter out) {
        return out.indices(groups);
    }

    public int size() {
        return groups.length;
    }

    public int get(int index) {
        return groups[index];
    }

    /** The place of a group; below 0 if it is not a member. */
    public int indexOf(int group) {
        return Arrays.binarySearch(groups, group);
    }

    public IntStream stream() {
        return Arrays.stream(groups);
    }

    public GroupSet with(int group) {
        int place = ~Arrays.binarySearch(groups, group);
        if (place < 0) {
            return this;
        }
        int[] more = Arrays.copyOf(groups, groups.length + 1);
        System.arraycopy(groups, place, more, place + 1, groups.length - place);
        more[place] = group;
        return new GroupSet(more);
    }

    /** The set without one of its members. */
    public GroupSet without(int group) {
        int place = Arrays.binarySearch(groups, group);
        int[] fewer = Arrays.copyOf(groups, groups.length - 1);
        System.arraycopy(groups, place + 1, fewer, place, fewer.length - place);
        return new GroupSet(fewer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupSet that && Arrays.equals(groups, that.groups);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
