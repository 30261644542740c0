package org.respan.study.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.respan.core.graph.Route;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;

/**
 * The channels that each scenario of a set hits: those of the demands whose working route it touches. An algorithm
 * that moves nothing else can't leave more down. Immutable.
 */
final class HitTraffic {
    private final SetMembers members;
    private final long[] channels;
    /** What is hit in every scenario, by what is given. */
    private final long always;
    /** The numbers of the set's elements, those that hit the most first. The next two go by this order. */
    private final int[] order;
    private final int[][] demands;
    private final long[] alone;

    /** Takes a scenario. */
    @FunctionalInterface
    interface Visitor {
        /** @param places those of its elements, for {@link #failure} and {@link #number}, until the next call */
        void visit(int[] places, long hit);
    }

    HitTraffic(SetMembers members, Failure down) {
        this.members = members;
        Snapshot network = down.network();
        channels = IntStream.range(0, network.demands().count()).mapToLong(network.demands()::channels).toArray();
        BitSet[] byFibre = demandsByFibre(network);
        BitSet given = hitBy(down, byFibre);
        always = sum(given.stream());
        int[][] byElement = Stream.of(members.elements).map(element -> hitBy(element, byFibre).stream()
                .filter(demand -> !given.get(demand)).toArray()).toArray(int[][]::new);
        long[] sums = Stream.of(byElement).mapToLong(each -> sum(Arrays.stream(each))).toArray();
        order = IntStream.range(0, sums.length).boxed().sorted(Comparator.comparingLong(element -> -sums[element]))
                .mapToInt(Integer::intValue).toArray();
        demands = Arrays.stream(order).mapToObj(element -> byElement[element]).toArray(int[][]::new);
        alone = Arrays.stream(order).mapToLong(element -> sums[element]).toArray();
    }

    private static BitSet[] demandsByFibre(Snapshot network) {
        BitSet[] byFibre = Stream.generate(BitSet::new).limit(network.graph().fibreCount()).toArray(BitSet[]::new);
        for (int demand = 0; demand < network.demands().count(); demand++) {
            Route route = network.demands().route(demand);
            for (int hop = 0; hop < route.hops(); hop++) {
                byFibre[network.graph().fibre(route.arc(hop))].set(demand);
            }
        }
        return byFibre;
    }

    private static BitSet hitBy(Failure failure, BitSet[] byFibre) {
        BitSet hit = new BitSet();
        for (int i = 0; i < failure.touchedCount(); i++) {
            hit.or(byFibre[failure.network().graph().fibre(failure.touchedArc(i))]);
        }
        return hit;
    }

    private long sum(IntStream some) {
        return some.mapToLong(demand -> channels[demand]).sum();
    }

    /** At least what any scenario hits. */
    long most() {
        return always + mostFrom(0, members.set.atOnce);
    }

    private long mostFrom(int place, int picks) {
        long sum = 0;
        for (int i = place; i < Math.min(alone.length, place + picks); i++) {
            sum += alone[i];
        }
        return sum;
    }

    /** How many elements, from the first place on, can lead a scenario that hits at least so many channels. */
    int leaders(long least) {
        int picks = members.set.atOnce;
        return (int) IntStream.rangeClosed(0, alone.length - picks)
                .filter(place -> always + mostFrom(place, picks) >= least).count();
    }

    /** Visits the scenarios that an element leads, and that hit at least so many channels. */
    void visit(int leader, long least, Visitor visitor) {
        int[] places = new int[members.set.atOnce];
        places[0] = leader;
        extend(places, 0, always, new byte[channels.length], least, visitor);
    }

    /** @param times by demand, how many of the elements before this pick hit it */
    private void extend(int[] places, int pick, long before, byte[] times, long least, Visitor visitor) {
        int[] own = demands[places[pick]];
        long hit = before;
        for (int demand : own) {
            hit += times[demand] == 0 ? channels[demand] : 0;
        }
        int left = places.length - pick - 1;
        if (left == 0) {
            if (hit >= least) {
                visitor.visit(places, hit);
            }
            return;
        }
        Arrays.stream(own).forEach(demand -> times[demand]++);
        for (int next = places[pick] + 1; next + left <= alone.length && hit + mostFrom(next, left) >= least; next++) {
            places[pick + 1] = next;
            extend(places, pick + 1, hit, times, least, visitor);
        }
        Arrays.stream(own).forEach(demand -> times[demand]--);
    }

    /** How many elements there are. */
    int size() {
        return order.length;
    }

    /** How many of them make a scenario. */
    int picks() {
        return members.set.atOnce;
    }

    /** The places of the scenario with a {@link #number}. */
    int[] places(long number) {
        long[] elements = LongStream.iterate(number, rest -> rest / order.length).limit(picks())
                .map(rest -> rest % order.length).toArray();
        return IntStream.range(0, order.length)
                .filter(place -> Arrays.stream(elements).anyMatch(element -> element == order[place])).toArray();
    }

    private int[] elements(int[] places) {
        int[] elements = new int[places.length];
        Arrays.setAll(elements, pick -> order[places[pick]]);
        Arrays.sort(elements);
        return elements;
    }

    Failure failure(int[] places) {
        int[] elements = elements(places);
        Failure failure = members.elements[elements[0]];
        for (int pick = 1; pick < elements.length; pick++) {
            failure = failure.plus(members.elements[elements[pick]]);
        }
        return failure;
    }

    /** A number that rises with a scenario's turn in a full sweep of the set. */
    long number(int[] places) {
        return Arrays.stream(elements(places)).asLongStream().reduce(0, (sum, element) -> sum * order.length + element);
    }
}
