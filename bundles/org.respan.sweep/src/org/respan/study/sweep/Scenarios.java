package org.respan.study.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;

/**
 * The failures of a sweep, numbered set after set in the order of the file, and made only when needed. Immutable.
 */
public final class Scenarios {
    /** The most scenarios that one sweep takes. */
    public static final long LIMIT = 1_000_000_000L;

    private final Failure given;
    private final List<SetMembers> members;
    private final OptionalDouble radius;
    private final long count;

    private Scenarios(Failure given, List<SetMembers> members, OptionalDouble radius) {
        this.radius = radius;
        this.given = given;
        this.members = members;
        count = members.stream().mapToLong(each -> each.count).sum();
    }

    /** Every failure of a set, with nothing else down. */
    public static Scenarios of(Snapshot network, FailureSet set) {
        return of(set, Failure.none(network));
    }

    /**
     * Every failure of a set, on top of what is given. What is down already does not fail again.
     *
     * @throws InputException if there are more than {@link #LIMIT}
     */
    public static Scenarios of(FailureSet set, Failure given) {
        return of(List.of(set), given);
    }

    /**
     * The same for at least one set, in the order given. A set that is listed twice counts once, and so do the links
     * and the fibres of a duplex network.
     */
    public static Scenarios of(List<FailureSet> sets, Failure given) {
        return of(sets, given, OptionalDouble.empty());
    }

    /**
     * The same, where the sets may have {@link FailureSet#AREAS}.
     *
     * @param radius that of their discs, in kilometres or in the unit of plain positions
     * @throws InputException if they have, and there is no radius or a node has no position
     */
    public static Scenarios of(List<FailureSet> sets, Failure given, OptionalDouble radius) {
        return of(sets, given, radius, Monitor.NONE);
    }

    /**
     * The same, with a monitor that can stop the search for area failures.
     *
     * @throws java.util.concurrent.CancellationException if it does
     */
    public static Scenarios of(List<FailureSet> sets, Failure given, OptionalDouble radius, Monitor monitor) {
        boolean areas = sets.contains(FailureSet.AREAS);
        if (areas && radius.isEmpty()) {
            throw new InputException(Notice.of("Area failures need the size of their disc.")
                    .withRemedy("Give it, as in ", ParameterRef.of("radius").setTo("50"), "."));
        }
        if (sets.isEmpty()) {
            throw new IllegalArgumentException("A sweep needs a set of failures.");
        }
        Failure down = given.plus(given.network().alreadyDown());
        boolean fibresRepeat = given.network().graph().isDuplex() && sets.contains(FailureSet.LINKS);
        Scenarios scenarios = new Scenarios(given, sets.stream().distinct()
                .filter(set -> set != FailureSet.FIBRES || !fibresRepeat)
                .map(set -> new SetMembers(set, down, radius, monitor)).toList(),
                areas ? radius : OptionalDouble.empty());
        if (scenarios.count > LIMIT) {
            throw new InputException(Notice.of("A sweep of " + scenarios.word() + " has " + Words.count(scenarios.count)
                    + " scenarios here, and the limit is " + Words.count(LIMIT) + ".").withRemedy(
                            "Sweep a smaller set, with ", ParameterRef.of("given"),
                            " for the failures that matter most."));
        }
        return scenarios;
    }

    /** The same sets on top of another failure, which may be of another network. */
    public Scenarios on(Failure otherGiven) {
        return of(sets(), otherGiven, radius);
    }

    /** The radius of the discs; present exactly if the sets have {@link FailureSet#AREAS}. */
    public OptionalDouble radius() {
        return radius;
    }

    public Snapshot network() {
        return given.network();
    }

    /** The first of the {@link #sets}. */
    public FailureSet set() {
        return members.get(0).set;
    }

    public List<FailureSet> sets() {
        return members.stream().map(each -> each.set).toList();
    }

    /** The sets as a user writes them, such as {@code links,groups}. */
    public String word() {
        return sets().stream().map(FailureSet::word).collect(Collectors.joining(","));
    }

    /** The scenarios of each set by themselves, in order. */
    public List<Scenarios> bySet() {
        return members.stream().map(each -> new Scenarios(given, List.of(each),
                each.set == FailureSet.AREAS ? radius : OptionalDouble.empty())).toList();
    }

    List<SetMembers> members() {
        return members;
    }

    void write(WireWriter out) {
        given.write(out.text(word()));
        out.flag(radius.isPresent());
        radius.ifPresent(out::real);
    }

    /** What {@link #write} wrote. */
    static Scenarios read(Snapshot network, WireReader in) {
        return of(Stream.of(in.text().split(",")).map(FailureSet::parse).toList(), Failure.read(network, in),
                in.flag() ? OptionalDouble.of(in.real()) : OptionalDouble.empty());
    }

    /** The set that the scenario with this number is of. */
    public FailureSet setOf(long number) {
        long rest = Objects.checkIndex(number, count);
        int place = 0;
        while (rest >= members.get(place).count) {
            rest -= members.get(place++).count;
        }
        return members.get(place).set;
    }

    /** The numbers of the failure groups that none of these failures stands for, and that are not down already. */
    public List<Integer> groupsLeftOut() {
        Failure down = given.plus(network().alreadyDown());
        return sets().contains(FailureSet.GROUPS) ? List.of()
                : IntStream.range(0, network().groups().count()).filter(group -> {
                    Failure failure = Failure.ofGroup(network(), group);
                    return !down.plus(failure).equals(down)
                            && members.stream().noneMatch(each -> each.contains(failure));
                }).boxed().toList();
    }

    /** What is down in every scenario, besides its own failure. */
    public Failure given() {
        return given;
    }

    public long count() {
        return count;
    }

    /** The failures from the one with this number to the last, without what is given. */
    public Iterator<Failure> from(long first) {
        Deque<Iterator<Failure>> ahead = new ArrayDeque<>();
        long skip = first;
        for (SetMembers each : members) {
            if (skip < each.count) {
                ahead.add(each.from(skip));
            }
            skip = Math.max(0, skip - each.count);
        }
        return new Chain(ahead);
    }

    /** Goes through iterators in turn. None of them is at its end. */
    private record Chain(Deque<Iterator<Failure>> ahead) implements Iterator<Failure> {
        @Override
        public boolean hasNext() {
            return !ahead.isEmpty();
        }

        @Override
        public Failure next() {
            Failure failure = ahead.getFirst().next();
            if (!ahead.getFirst().hasNext()) {
                ahead.removeFirst();
            }
            return failure;
        }
    }
}
