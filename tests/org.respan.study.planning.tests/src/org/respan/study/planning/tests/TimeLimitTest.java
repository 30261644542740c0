package org.respan.study.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.core.network.Snapshot;
import org.respan.model.Network;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.Design;
import org.respan.study.planning.PlanMonitor;
import org.respan.study.planning.Planner;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Task;
import org.respan.study.planning.Terms;
import org.respan.study.planning.internal.time.SharedTime;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.Runs;

/** The time limit, on clocks that only the tests move. */
class TimeLimitTest {
    private static final long SECOND = 1_000_000_000;

    private final AtomicLong now = new AtomicLong();

    private static Planner planner(Network network, double seconds, LongSupplier clock) {
        return new Planner(network, Scenarios.of(Snapshot.of(network), FailureSet.LINKS),
                Terms.DEFAULT.withSeconds(seconds), 1, clock);
    }

    /** A scheme that takes so many seconds for its first plan, searches while it may, and takes so many to finish. */
    private SparePlan scripted(Planner planner, long first, long finish) {
        return planner.plan("mine", new Scheme() {
            @Override
            public String summary() {
                return "Takes its time.";
            }

            @Override
            public Set<FailureSet> failures() {
                return Set.of(FailureSet.LINKS);
            }

            @Override
            public Design plan(Task task, Search search) {
                now.addAndGet(first * SECOND);
                search.found(10);
                while (!search.mustStop()) {
                    now.addAndGet(SECOND);
                }
                now.addAndGet(finish * SECOND);
                return new Design(task).add(new long[] {0, 5, 5}).followedBy(Runs.setup("min-cost-flow"));
            }
        }, PlanMonitor.NONE).plan().orElseThrow();
    }

    private static Network ring() {
        return Net.spans("A-B 5/0", "B-C 0/0", "C-A 0/0").model();
    }

    @ParameterizedTest
    @CsvSource({"1,2,100,true", "15,30,100,true", "40,50,100,true", "15,44,114,true", "15,46,116,false",
        "200,0,200,false"})
    void theSearchLeavesTimeToFinishAndTheGreedySweepGivesWay(long first, long finish, long total, boolean greedy) {
        SparePlan plan = scripted(planner(ring(), 100, now::get), first, finish);
        assertEquals(List.of(total, greedy, SparePlan.Stop.OUT_OF_TIME, 5L), List.of(now.get() / SECOND,
                plan.greedy().isPresent(), plan.stop(), plan.confirmation().restored()));
    }

    @Test
    void layingTheRoutesCountsTowardsTheLimitAndThriceThatIsKeptForTheEnd() {
        scripted(planner(ring(), 100, () -> now.getAndUpdate(time -> Math.max(time, 10 * SECOND))), 0, 30);
        assertEquals(100, now.get() / SECOND);
    }

    @Test
    void plansInTurnShareWhatTheEarlierOnesLeaveOrOverdraw() {
        SharedTime time = new SharedTime(Duration.ofSeconds(60), now::get);
        assertEquals(Duration.ofSeconds(20), time.share(3));
        now.set(10 * SECOND);
        assertEquals(Duration.ofSeconds(25), time.share(2));
        now.set(70 * SECOND);
        assertEquals(Duration.ofNanos(1), time.share(1));
    }

    /** A second passes each time that the planning thread looks at the clock or asks whether it is cancelled. */
    @ParameterizedTest
    @ValueSource(strings = {"span", "p-cycle", "path", "shared-path", "dedicated", "protection-link"})
    void everySchemeEndsWithinAFifthOfTheLimitWithAConfirmedPlan(String scheme) {
        Thread planning = Thread.currentThread();
        LongSupplier counted = () -> now.addAndGet(Thread.currentThread() == planning ? SECOND : 0);
        long limit = 2000;
        Network mesh = RandomNets.spans(5, 60, 50, 40, 0).model();
        Planner planner = new Planner(mesh, Scenarios.of(Snapshot.of(mesh), FailureSet.LINKS),
                Terms.DEFAULT.withSeconds(limit).withModule(7).withCandidates(Plans.chords(mesh, 20)), 1, counted);
        Attempt attempt = planner.plan(List.of(scheme), new PlanMonitor() {
            @Override
            public boolean isCancelled() {
                return counted.getAsLong() < 0;
            }
        }).get(0);
        SparePlan plan = attempt.plan().orElseThrow(() -> new AssertionError(attempt.reason()));
        assertTrue(now.get() <= 1.2 * limit * SECOND, () -> now.get() / SECOND + " s");
        assertEquals(SparePlan.Stop.OUT_OF_TIME, plan.stop());
    }

    @Test
    void dedicatedHasItsBoundBeforeItsFirstPlan() {
        // The way round has two links, and 5 channels must take it.
        assertEquals(10, planner(ring(), 100, now::get).plan(List.of("dedicated"), PlanMonitor.NONE).get(0).plan()
                .orElseThrow().history().get(0).standing().bound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"span", "p-cycle"})
    void thereIsABoundEvenWithNoTime(String scheme) {
        // Each end of A-B needs 5 channels on its other link, and is charged half of that.
        assertEquals(5, planner(ring(), 1e-9, now::incrementAndGet).plan(List.of(scheme), PlanMonitor.NONE).get(0)
                .plan().orElseThrow().standing().bound());
    }
}
