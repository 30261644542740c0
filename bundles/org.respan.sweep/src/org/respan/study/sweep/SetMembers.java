package org.respan.study.sweep;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;

/** The failures of one set: every choice of so many of its elements. Immutable. */
final class SetMembers {
    final FailureSet set;
    final long count;

    final Failure[] elements;

    /** What is down already does not fail again. */
    SetMembers(FailureSet set, Failure down, OptionalDouble radius, Monitor monitor) {
        Snapshot network = down.network();
        Stream<Failure> all = switch (set) {
            case NODES -> each(network.nodes().count(), node -> Failure.ofNode(network, node));
            case GROUPS -> each(network.groups().count(), group -> Failure.ofGroup(network, group));
            case SCENARIOS -> network.savedScenarios().stream();
            case AREAS -> Failure.ofEveryDisc(network, radius.orElseThrow(), monitor::isCancelled).stream();
            case FIBRES ->
                each(network.graph().fibreCount(), fibre -> Failure.ofArc(network, network.graph().arcOf(fibre)));
            case LINKS, LINK_PAIRS, LINK_TRIPLES ->
                each(network.links().count(), link -> Failure.ofLink(network, link));
        };
        this.set = set;
        elements = all.filter(failure -> down.isEmpty() || !down.plus(failure).equals(down)).toArray(Failure[]::new);
        count = choose(elements.length, set.atOnce);
    }

    private static Stream<Failure> each(int count, IntFunction<Failure> failure) {
        return IntStream.range(0, count).mapToObj(failure);
    }

    private static long choose(long n, int k) {
        long ways = 1;
        for (int i = 0; i < k; i++) {
            ways = ways * (n - i) / (i + 1);
        }
        return ways;
    }

    /** Whether one of the members takes down just what this failure does. */
    boolean contains(Failure failure) {
        List<Failure> within = Stream.of(elements).filter(each -> failure.plus(each).equals(failure)).toList();
        return set.atOnce == 1 ? within.contains(failure)
                : within.size() == set.atOnce && within.stream().reduce(Failure::plus).orElseThrow().equals(failure);
    }

    Iterator<Failure> from(long first) {
        return new Cursor(first);
    }

    /** Counts through the combinations of elements like an odometer. */
    private final class Cursor implements Iterator<Failure> {
        private final int[] picks = new int[set.atOnce];
        private long index;

        Cursor(long first) {
            index = first;
            long skip = first;
            for (int place = 0; place < picks.length && first < count; place++) {
                int pick = place == 0 ? 0 : picks[place - 1] + 1;
                while (skip >= choose(elements.length - pick - 1, picks.length - place - 1)) {
                    skip -= choose(elements.length - ++pick, picks.length - place - 1);
                }
                picks[place] = pick;
            }
        }

        @Override
        public boolean hasNext() {
            return index < count;
        }

        @Override
        public Failure next() {
            if (index >= count) {
                throw new NoSuchElementException();
            }
            Failure failure = elements[picks[0]];
            for (int place = 1; place < picks.length; place++) {
                failure = failure.plus(elements[picks[place]]);
            }
            int turning = picks.length - 1;
            while (turning > 0 && picks[turning] == elements.length - picks.length + turning) {
                turning--;
            }
            picks[turning]++;
            for (int place = turning + 1; place < picks.length; place++) {
                picks[place] = picks[place - 1] + 1;
            }
            index++;
            return failure;
        }
    }
}
