package org.respan.study.availability.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.study.availability.Availability;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.Revert;
import org.respan.testing.Net;
import org.respan.testing.Runs;

/** How a study runs, stops and meets trouble. */
class RunningTest {
    private final Snapshot mesh = Failing.mesh(1, 5000, 4);

    private static List<Object> figures(AvailabilityResult result) {
        return List.of(result.cycles(), result.stop(), result.demands(), result.culprits(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource({"STRATIFIED_DPFS, false", "STRATIFIED_DPFS, true", "DPFS, false", "ENUMERATE, false"})
    void aSeedGivesTheSameFiguresOnAnyNumberOfThreads(Method method, boolean replications) {
        Question question = Failing.by(method).replications(replications).seed(7).build();
        Setup setup = Runs.setup("shortest-path");
        List<Object> alone = figures(Availability.run(mesh, setup, question, 1, Monitor.NONE));
        assertEquals(alone, figures(Availability.run(mesh, setup, question, 5, Monitor.NONE)));
        assertEquals(method == Method.ENUMERATE,
                alone.equals(figures(Availability.run(mesh, setup, question.with().seed(8).build(), 1, Monitor.NONE))));
    }

    @Test
    void summedPathsGiveTheSameFiguresOnAnyNumberOfThreads() {
        Question question = Question.DEFAULT.with().precision(0.005).restoreSeconds(60).build();
        Setup setup = Runs.setup("shortest-path");
        List<Object> alone = figures(Availability.run(mesh, setup, question, 1, Monitor.NONE));
        assertEquals(alone, figures(Availability.run(mesh, setup, question, 5, Monitor.NONE)));
    }

    @Test
    void itStopsAtTheCyclesOrTheTimeAndSaysWhich() {
        AvailabilityResult counted = Failing.study(mesh, "shortest-path", Question.DEFAULT.with().cycles(12_345));
        assertEquals(List.of(12_345L, AvailabilityResult.Stop.CYCLES), List.of(counted.cycles(), counted.stop()));
        assertEquals(AvailabilityResult.Stop.MAX_SECONDS,
                Failing.study(mesh, "shortest-path", Question.DEFAULT.with().precision(1e-14).maxSeconds(0.2)).stop());
    }

    @Test
    void intervalsNarrowOnTheWayAndACancelledStudyReportsWhatItHas() {
        List<AvailabilityResult> interims = new ArrayList<>();
        AvailabilityResult result = Availability.run(mesh, Runs.setup("shortest-path"),
                Question.DEFAULT.with().cycles(Long.MAX_VALUE).build(), 2, new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return interims.stream().anyMatch(each -> each.cycles() > 20_000);
                    }
                }, interims::add);
        assertEquals(AvailabilityResult.Stop.CANCELLED, result.stop());
        Failing.assertNear(new Chain(mesh, Revert.ALL_REPAIRED, false).unavailability[0], result.demands().get(0));
        assertTrue(result.demands().get(0).precision() < interims.get(0).demands().get(0).precision());
    }

    @Test
    void fewCyclesGiveARoughEstimateAndAWarning() {
        AvailabilityResult result = Failing.study(mesh, "shortest-path", Question.DEFAULT.with().cycles(25));
        assertTrue(result.demands().stream().anyMatch(each -> each.basis() == Estimate.Basis.ROUGH));
        assertTrue(result.warnings().get(0).startsWith("A few cycles carry most of the weight"));
    }

    /** On a ring with room for all, a demand is down while both ways round are. */
    @ParameterizedTest
    @CsvSource({"shortest-path, STRATIFIED_DPFS", "dedicated, STRATIFIED_DPFS", "dedicated, MONTE_CARLO"})
    void whereEverythingIsHardlyEverUpItSwitchesToReplications(String algorithm, Method method) {
        int size = 150;
        Net ring = new Net();
        for (int node = 0; node < size; node++) {
            String id = "n" + node + "-n" + (node + 1) % size;
            Failing.times(ring.link(id, 1).link(id), 190, 10);
        }
        AvailabilityResult result = Failing.study(ring.demand("d", "n0", "n2", 1).snapshot(), algorithm,
                Failing.by(method).precision(0.15));
        assertEquals(AvailabilityResult.Scheme.REPLICATIONS, result.scheme());
        assertTrue(result.warnings().get(0).contains("with everything up 0.04556% of the time"),
                result.warnings()::toString);
        Failing.assertNear((1 - 0.95 * 0.95) * (1 - Math.pow(0.95, size - 2)), result.demands().get(0));
    }

    @Test
    void plannedRoutesAreNeverReplayedAndEachSetOfFailuresIsRestoredOnce() {
        Snapshot roomy = Failing.mesh(1, 5000, 9);
        AvailabilityResult result = Failing.study(roomy, "dedicated", Question.DEFAULT.with().revert(Revert.NEVER));
        assertEquals(AvailabilityResult.Scheme.CYCLES, result.scheme());
        double[] exact = new Chain(roomy, Revert.NEVER, true).unavailability;
        result.demands().forEach(estimate -> Failing.assertNear(exact[estimate.demand()], estimate));

        AtomicInteger runs = new AtomicInteger();
        Availability.run(roomy, Runs.scripted(Kind.SPAN, (damage, plan) -> runs.incrementAndGet()),
                Question.DEFAULT.with().cycles(20_000).build(), 1, Monitor.NONE);
        assertTrue(runs.get() <= 1 << 6, runs::toString);
    }

    @Test
    void aFalsePlanEndsTheStudyWithNothingEstimated() {
        Setup liar = Runs.scripted(Kind.PATH, (damage, plan) -> IntStream.range(0, damage.demandCount())
                .map(damage::demand).forEach(demand -> plan.reroute(demand, mesh.demands().route(demand), 1)));
        AvailabilityResult result = Availability.run(mesh, liar, Question.DEFAULT, 2, Monitor.NONE);
        assertEquals(AvailabilityResult.Stop.FAILED, result.stop());
        assertTrue(result.reason().startsWith("scripted gave a false plan: it uses link"), result.reason());
        assertTrue(result.demands().stream().allMatch(each -> each.basis() == Estimate.Basis.NOT_ESTIMATED));
    }

    @Test
    void whatAnAlgorithmDeclinesCountsAsDownWithAWarning() {
        Net net = Net.links(1, "A-B", "A-B#2").demand("d", "A", "B", 1);
        Failing.times(net.link("A-B"), 999, 1);
        AvailabilityResult result = Availability.run(net.snapshot(), Runs.scripted(Kind.PATH,
                (damage, plan) -> plan.decline("It is too hard.")), Question.DEFAULT, 1, Monitor.NONE);
        Failing.assertNear(1e-3, result.demands().get(0));
        assertEquals(List.of("It is too hard. While such failures last, what they interrupt counts as down."),
                result.warnings());
    }
}
