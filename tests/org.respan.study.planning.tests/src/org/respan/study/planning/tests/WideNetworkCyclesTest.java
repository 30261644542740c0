package org.respan.study.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.respan.core.network.Snapshot;
import org.respan.core.network.Spare;
import org.respan.model.Network;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.PlanMonitor;
import org.respan.study.planning.Planner;
import org.respan.study.planning.Price;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Terms;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;

/**
 * p-Cycles where no diagram holds all cycles. A small network is made that wide by an idle full mesh beside it, which
 * leaves its optimum as the textbook programme proves it.
 */
class WideNetworkCyclesTest {
    private static final int CASES = Integer.getInteger("respan.cases", 8);

    private static LongStream seeds() {
        return LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> RandomNets.mixed(seed).model().getLinks().size() <= 12).limit(CASES);
    }

    private static Net small(long seed) {
        Net net = RandomNets.mixed(seed);
        if (seed % 3 > 0) {
            Spare.parse("0").applyTo(net.model());
        }
        return net;
    }

    private static Terms terms(Random random) {
        return Terms.DEFAULT.withPrice(random.nextBoolean() ? Price.KM : Price.CHANNELS)
                .withModule(random.nextInt(3) == 0 ? 3 : 1).withLevel(random.nextInt(4) == 0 ? 0.75 : 1);
    }

    private static Network widened(Net net) {
        IntStream.range(0, 14).forEach(a -> IntStream.range(0, a).forEach(
                b -> net.link("w" + a + "-w" + b, 0).link("w" + a + "-w" + b).setLengthKm(100.0)));
        return net.model();
    }

    /** Annealing looks at the clock once in a pass, so this allows about so many. */
    private static SparePlan plan(Network network, Terms terms, long looks) {
        AtomicLong now = new AtomicLong();
        Attempt attempt = new Planner(network, Scenarios.of(Snapshot.of(network), FailureSet.LINKS),
                terms.withSeconds(looks), 1, () -> now.addAndGet(1_000_000_000))
                .plan(List.of("p-cycle"), PlanMonitor.NONE).get(0);
        return attempt.plan().orElseThrow(() -> new AssertionError(attempt.reason()));
    }

    /** Plans the widened network, holds every bound to the optimum, and gives the cost as a multiple of that. */
    private static double againstOptimum(long seed, Terms terms) {
        double optimum = new Textbook(small(seed).snapshot(), List.of(FailureSet.LINKS), terms).optimum("p-cycle");
        SparePlan plan = plan(widened(small(seed)), terms, 1000);
        plan.history().forEach(step -> assertTrue(step.standing().bound() <= optimum + 1e-6, step::toString));
        assertTrue(plan.confirmation().lowestLevel() >= terms.level());
        return plan.standing().cost() == optimum ? 1 : plan.standing().cost() / optimum;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void annealingComesNearTheOptimumAndNoBoundIsAboveIt(long seed) {
        assertEquals(1.05, againstOptimum(seed, terms(new Random(seed * 7919))), 0.05 + 1e-9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withinTightLimitsEveryCycleIsListedAndTheOptimumIsFound(long seed) {
        Random random = new Random(seed * 7919);
        Terms terms = terms(random).withMostHops(3 + random.nextInt(2));
        assertEquals(1, againstOptimum(seed, random.nextBoolean() ? terms.withMostKm(900) : terms), 1e-9);
    }

    @Test
    void annealingKeepsToALimitThatAllowsTooManyCyclesToList() {
        assertEquals(1.05, againstOptimum(8, Terms.DEFAULT.withMostKm(1200)), 0.05 + 1e-9);
    }

    @Test
    void billionsOfChannelsTakeNoMorePassesThanHundreds() {
        Net square = Net.spans("A-B 3000000001/0", "B-C 3000000001/0", "C-D 3000000001/0", "D-A 3000000001/0",
                "A-C 6000000002/0");
        assertEquals(4 * 3_000_000_001.0, plan(widened(square), Terms.DEFAULT, 1000).standing().cost(), 1e8);
    }

    @Test
    void aSearchThatEndsAtItsGapGivesTheSamePlanOnEveryRun() {
        Network mesh = RandomNets.spans(1, 80, 90, 20, 0).model();
        SparePlan plan = plan(mesh, Terms.DEFAULT.withGap(0.2), 5000);
        assertEquals(SparePlan.Stop.WITHIN_GAP, plan.stop());
        assertEquals(Plans.added(plan), Plans.added(plan(mesh, Terms.DEFAULT.withGap(0.2), 10_000)));
    }
}
