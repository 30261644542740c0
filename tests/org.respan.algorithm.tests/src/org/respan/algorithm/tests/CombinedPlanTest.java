package org.respan.algorithm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.respan.core.algorithm.Damage;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Plan;
import org.respan.core.graph.Route;
import org.respan.core.internal.combining.Amendments;
import org.respan.core.internal.combining.CombiningRestorer;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.core.run.Monitor;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.testing.Net;
import org.respan.testing.Runs;

/**
 * The checker of plans that are given as a difference. Demand x rides A-B and B-C, and y rides B-C. The links A-C and
 * B-C#2 have room for 3 channels each.
 */
class CombinedPlanTest {
    private static final int X = 0;
    private static final int Y = 1;

    private final Snapshot network = Net.links(5, "A-B", "B-C").link("A-C", 3).link("B-C#2", 3).link("A-B#2", 9)
            .demand("x", "A", "C", 2, "A-B", "B-C").maxHops(2).demand("y", "B", "C", 2, "B-C").snapshot();
    private final Route direct = Runs.route(network, "A", "A-C");

    /** Runs the cut of A-B and B-C, whose parts send x over A-C and y over B-C#2. */
    private Row run(Consumer<Amendments> amending) {
        CombiningRestorer restorer = new CombiningRestorer() {
            @Override
            public void restore(Damage damage, Plan plan) {
                // The first failure of a runner comes here.
            }

            @Override
            public boolean combine(Failure failure, Amendments plan) {
                plan.setPart(0, new Route[] {direct});
                plan.setPart(1, new Route[] {direct, Runs.route(network, "B", "B-C#2")});
                amending.accept(plan);
                return true;
            }

            @Override
            public boolean leavesFewerDown(Failure failure, long channels, Amendments plan) {
                return false;
            }
        };
        List<Row> rows = new ArrayList<>();
        Sweep.run(Scenarios.of(List.of(FailureSet.LINKS, FailureSet.LINK_PAIRS), Failure.none(network)),
                Runs.scripted(Kind.PATH, restorer), 1, Monitor.NONE, rows::add);
        return rows.get(network.links().count());
    }

    private void assertFalsePlan(String cause, Consumer<Amendments> amending) {
        Row row = run(amending);
        assertEquals(Status.FAILED, row.status());
        assertTrue(row.reason().contains(cause), row.reason());
    }

    @Test
    void aDemandThatBothCutsHitCountsOnce() {
        Measures measures = run(plan -> plan.amend(X, direct)).measures().orElseThrow();
        assertEquals(List.of(4L, 4L, 4L), List.of(measures.interrupted(), measures.restored(), measures.spareUsed()));
    }

    @Test
    void aDemandWithoutARouteIsLost() {
        assertEquals(2, run(plan -> plan.amend(X, Route.NONE)).measures().orElseThrow().lost());
    }

    @Test
    void aDemandThatBothCutsHitMustBeAmended() {
        assertFalsePlan("once for each cut", plan -> { });
    }

    @Test
    void anAmendedRouteMayNotOverfillALinkThatAPartUses() {
        assertFalsePlan("puts 4 channels on link B-C#2, which has 3",
                plan -> plan.amend(X, Runs.route(network, "A", "A-B#2", "B-C#2")));
    }

    @Test
    void aPartMayNotUseTheOtherCut() {
        assertFalsePlan("uses link A-B, which is down", plan -> {
            plan.setPart(1, new Route[] {direct, Runs.route(network, "B", "A-B", "A-C")});
            plan.amend(X, Route.NONE);
        });
    }

    @Test
    void aRouteMustJoinItsEndsWithinItsLimit() {
        assertFalsePlan("does not carry demand x", plan -> plan.amend(X, Runs.route(network, "A", "A-B#2")));
        assertFalsePlan("does not carry demand x",
                plan -> plan.amend(X, Runs.route(network, "A", "A-B#2", "A-B#2", "A-C")));
    }

    @Test
    void aDemandIsAmendedOnce() {
        assertFalsePlan("out of order", plan -> {
            plan.amend(Y, Route.NONE);
            plan.amend(Y, Route.NONE);
        });
    }
}
