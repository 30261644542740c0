package org.respan.study.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.model.Network;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Terms;
import org.respan.study.sweep.FailureSet;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;

/**
 * The plans and bounds that {@code path} and {@code shared-path} get from prices, on networks that are too wide for the
 * solver to have a turn. {@link OptimumTest} and {@link ServicesOptimumTest} hold the same bounds to the textbook's
 * optima on small ones.
 */
class PriceSearchTest {
    private static final Terms PATIENT = Terms.DEFAULT.withSeconds(120);

    private static Network wide(long seed) {
        return RandomNets.spans(seed, 60, 65, 20, 3).model();
    }

    private static void assertEveryStepBrackets(double optimum, SparePlan plan) {
        plan.history().forEach(step -> assertTrue(step.standing().bound() <= optimum
                && optimum <= step.standing().cost(), () -> step + " against " + optimum));
    }

    /** Where every demand is one link long, restoring it from end to end is bypassing that link. */
    @ParameterizedTest
    @CsvSource({"1,1,1,0.04", "2,1,0.7,0.08", "3,2,1,0.15"})
    void pathClosesInOnTheOptimumOfSpanWhereThoseAreTheSame(long seed, long module, double level, double gap) {
        Terms terms = PATIENT.withModule(module).withLevel(level);
        Standing span = Plans.plan(wide(seed), "span", FailureSet.LINKS, terms.withGap(gap / 4)).standing();
        SparePlan plan = Plans.plan(wide(seed), "path", FailureSet.LINKS, terms.withGap(gap));
        assertEquals(SparePlan.Stop.WITHIN_GAP, plan.stop());
        assertTrue(plan.standing().bound() <= span.cost() && span.bound() <= plan.standing().cost(),
                () -> plan.standing() + " against " + span);
    }

    @Test
    void theBoundOnSharedBackupsIsNoneOnPath() {
        SparePlan shared = Plans.plan(Plans.bare("germany50"), "shared-path", FailureSet.LINKS, PATIENT.withGap(0.06));
        SparePlan path = Plans.plan(Plans.bare("germany50"), "path", FailureSet.LINKS, PATIENT.withGap(0.1));
        // Benders' decomposition proves this optimum by itself.
        assertEveryStepBrackets(2467, path);
        assertEquals(SparePlan.Stop.WITHIN_GAP, shared.stop());
        assertTrue(path.standing().cost() < shared.standing().bound());
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "shared-path"})
    void aSearchThatEndsByItsGapGivesTheSamePlanOnEveryRun(String scheme) {
        List<List<Long>> plans = Stream.generate(() -> Plans.added(Plans.plan(Plans.bare("germany50"), scheme,
                FailureSet.LINKS, PATIENT.withGap(0.15)))).limit(2).toList();
        assertEquals(plans.get(0), plans.get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "shared-path"})
    void belowTheFullLevelThereIsAnEarlyBoundAndEveryFailureGetsItsShare(String scheme) {
        SparePlan plan = Plans.plan(Plans.bare("germany50"), scheme, FailureSet.LINKS,
                PATIENT.withLevel(0.8).withGap(0.2));
        assertEquals(SparePlan.Stop.WITHIN_GAP, plan.stop());
        assertTrue(plan.confirmation().lowestLevel() >= 0.8);
    }

    /**
     * Each link of a triangle needs the larger load of the other two, which floats can't tell from their neighbours.
     */
    @ParameterizedTest
    @ValueSource(strings = {"path", "shared-path"})
    void roundingNeverLiftsTheBoundAboveTheOptimum(String scheme) {
        SparePlan plan = Plans.plan(Net.spans("A-B 99999999977/0", "B-C 33333333331/0", "C-A 7/0").model(), scheme,
                FailureSet.LINKS, PATIENT.withGap(1e-3));
        assertEveryStepBrackets(2 * 99_999_999_977.0 + 33_333_333_331.0, plan);
        assertEquals(0, plan.confirmation().withLoss());
    }
}
