package org.respan.study.availability.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.core.network.Snapshot;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.Revert;

/** The intervals are true: held to Markov chains with finite crews and shared pools, they cover as they claim. */
class CoverageTest {
    static final int NETWORKS = 6;
    private static final int SEEDS = 34;
    private static final Map<List<Object>, Chain> CHAINS = new HashMap<>();

    static Chain chain(int seed, double mttf, Revert revert) {
        return CHAINS.computeIfAbsent(List.of(seed, mttf, revert),
                any -> new Chain(Failing.mesh(seed, mttf, 4), revert, false));
    }

    @ParameterizedTest
    @CsvSource({"STRATIFIED_DPFS, false, 100000, 3000", "DPFS, false, 100000, 8000", "MONTE_CARLO, false, 200, 8000",
        "STRATIFIED_DPFS, false, 200, 3000", "STRATIFIED_DPFS, true, 100000, 3000", "DPFS, true, 200, 3000",
        "MONTE_CARLO, true, 200, 6000"})
    void in204RunsNinetyToNinetyNinePercentOfIntervalsCover(Method method, boolean replications, double mttf,
            long cycles) {
        int covered = 0;
        int intervals = 0;
        for (int mesh = 0; mesh < NETWORKS; mesh++) {
            Snapshot network = Failing.mesh(mesh, mttf, 4);
            double[] exact = chain(mesh, mttf, Revert.ALL_REPAIRED).unavailability;
            for (int run = 0; run < SEEDS; run++) {
                for (Estimate estimate : Failing.study(network, "shortest-path", Failing.by(method)
                        .replications(replications).cycles(cycles).seed(mesh * SEEDS + run)).demands()) {
                    intervals++;
                    covered += Failing.covers(estimate, exact[estimate.demand()]) ? 1 : 0;
                }
            }
        }
        assertCoverage(method + (replications ? " replications" : " cycles") + ", mttf " + mttf, covered, intervals);
    }

    @ParameterizedTest
    @CsvSource({"200", "100000"})
    void asPublishedTheEstimatesAreThoseOfTheChain(double mttf) {
        for (int mesh = 0; mesh < NETWORKS; mesh++) {
            double[] exact = chain(mesh, mttf, Revert.ALL_REPAIRED).unavailability;
            Estimate commonest = Failing.study(Failing.mesh(mesh, mttf, 4), "shortest-path",
                    Failing.by(Method.DPFS).asPublished(true).cycles(40_000)).demands().stream()
                    .max(Comparator.comparingDouble(each -> exact[each.demand()])).orElseThrow();
            assertEquals(1, commonest.unavailability().orElseThrow() / exact[commonest.demand()], 0.1);
        }
    }

    private static void assertCoverage(String what, int covered, int intervals) {
        String figure = what + ": " + covered + " of " + intervals + " intervals cover";
        System.out.println(figure);
        assertTrue(covered >= 0.90 * intervals && covered <= 0.99 * intervals, figure);
    }

    @ParameterizedTest
    @CsvSource({"tight-mesh, STRATIFIED_DPFS", "failure-groups, STRATIFIED_DPFS", "failure-groups, DPFS"})
    void stoppingAtAPrecisionKeepsTheCoverageOfTheKnownCases(String name, Method method) {
        Snapshot network = KnownCasesTest.read(name);
        double[] exact = name.equals("tight-mesh") ? KnownCasesTest.TIGHT_MESH
                : new double[] {KnownCasesTest.FAILURE_GROUPS};
        int covered = 0;
        for (int seed = 0; seed < 200; seed++) {
            covered += Failing.study(network, "shortest-path", Failing.by(method).seed(seed)).demands().stream()
                    .filter(each -> Failing.covers(each, exact[each.demand()])).count();
        }
        assertCoverage(method + " on " + name + " to 10%", covered, 200 * exact.length);
    }

    @ParameterizedTest
    @CsvSource({"ALL_REPAIRED, false, 2000", "ALL_REPAIRED, true, 2000", "ALL_REPAIRED, true, 200",
        "EACH_REPAIR, false, 200", "EACH_REPAIR, true, 200", "NEVER, true, 200"})
    void underEveryRuleForRevertingDowntimeAndOutagesAreThoseOfTheChain(Revert revert, boolean replications,
            double mttf) {
        Chain chain = chain(1, mttf, revert);
        for (Estimate estimate : Failing.study(Failing.mesh(1, mttf, 4), "shortest-path", Question.DEFAULT.with()
                .revert(revert).replications(replications).precision(revert == Revert.NEVER ? 0.04 : 0.02)).demands()) {
            Failing.assertNear(chain.unavailability[estimate.demand()], estimate);
            assertEquals(1, estimate.outagesPerYear().orElseThrow() / chain.outagesPerYear[estimate.demand()], 0.1);
        }
    }

    @Test
    void theBoundsOfEnumerateAlwaysHoldForOnePlusOne() {
        for (int mesh = 0; mesh < 12; mesh++) {
            Snapshot network = Failing.mesh(mesh, mesh < 6 ? 300 : 30_000, 9);
            Chain chain = new Chain(network, Revert.ALL_REPAIRED, true);
            for (long states : new long[] {1, 2, 5, 12, 30, 100}) {
                for (Estimate each : Failing.study(network, "dedicated", Failing.by(Method.ENUMERATE).cycles(states))
                        .demands()) {
                    // The chain itself is solved to about seven digits.
                    double exact = chain.unavailability[each.demand()];
                    assertTrue(each.low() <= exact * (1 + 1e-6) && exact * (1 - 1e-6) <= each.high(), each::toString);
                    if (states == 100) {
                        assertEquals(1, each.high() / exact, 1e-6);
                        assertEquals(1, chain.outagesPerYear[each.demand()] / each.outagesPerYear().orElse(0), 1e-6);
                    }
                }
            }
        }
    }
}
