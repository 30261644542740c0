package org.respan.study.availability.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.core.network.Snapshot;
import org.respan.io.NetworkFiles;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Question;
import org.respan.study.availability.Revert;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.cli.Document;
import org.respan.testing.cli.Respan;

/** Where plain cycles would take too long, the likely paths are summed and the rest sampled. */
class SummedPathsTest {
    /** Finer than plain cycles reach in a small network. */
    private static final double FINE = 0.019;
    /** The chain is solved to about seven digits. */
    private static final double DIGITS = 1e-6;

    private int covered;
    private int intervals;

    /** Classes, limits, groups, nodes, separate directions and parallel links, and for half the seeds wavelengths. */
    private static Net crossed(int seed, double mttf) {
        return Failing.services(seed % 4 < 2 ? RandomNets.withLimits(seed) : RandomNets.withWavelengths(seed), seed,
                mttf);
    }

    private void count(Snapshot network, Question.Builder question, double[] exact, int runs) {
        for (int run = 0; run < runs; run++) {
            AvailabilityResult result = Failing.study(network, "shortest-path", question.seed(intervals));
            assertEquals(AvailabilityResult.Stop.PRECISION, result.stop());
            for (Estimate each : result.demands()) {
                double truth = exact[each.demand()];
                if (truth == 0) {
                    assertEquals(Estimate.Basis.BELOW, each.basis());
                } else if (network.demands().isRouted(each.demand())) {
                    assertEquals(1, each.unavailability().orElseThrow() / truth, 3 * FINE, each::toString);
                    intervals++;
                    covered += each.low() <= truth * (1 + DIGITS) && truth * (1 - DIGITS) <= each.high() ? 1 : 0;
                }
            }
        }
    }

    private void assertCoverage(String what, double most) {
        String figure = what + ": " + covered + " of " + intervals + " intervals cover";
        System.out.println(figure);
        assertTrue(intervals > 100 && covered >= 0.9 * intervals && covered <= most * intervals, figure);
    }

    private void countCrossed(Revert revert, double mttf, double switchMs, double seconds, int runs) {
        for (int seed = 0; seed < 8; seed++) {
            Snapshot network = crossed(seed, mttf).snapshot();
            count(network, Question.DEFAULT.with().revert(revert).switchMs(switchMs).restoreSeconds(seconds)
                    .precision(FINE), new Chain(network, revert, false, switchMs, seconds).unavailability, runs);
        }
    }

    @Test
    void intervalsCoverTheChainWithEveryFeatureCrossed() {
        countCrossed(Revert.ALL_REPAIRED, 100, 50, 600, 5);
        countCrossed(Revert.EACH_REPAIR, 100, 0, 0, 3);
        assertCoverage("every feature", 0.99);
    }

    /** Hardly anything is then left to sample, so many intervals are hard bounds. */
    @Test
    void theyCoverItWhereFailuresAreRare() {
        countCrossed(Revert.ALL_REPAIRED, 50_000, 50, 60, 3);
        assertCoverage("rare failures", 1);
    }

    @Test
    void theyCoverItWithSharedCrewsAndSeveralSources() {
        for (int seed = 0; seed < CoverageTest.NETWORKS; seed++) {
            count(Failing.mesh(seed, 200, 4), Question.DEFAULT.with().precision(FINE),
                    CoverageTest.chain(seed, 200, Revert.ALL_REPAIRED).unavailability, 9);
        }
        assertCoverage("shared crews", 0.99);
    }

    @Test
    void outagesAndTheSumsByCustomerAreThoseOfTheChain(@TempDir Path folder) {
        for (int seed = 0; seed < 4; seed++) {
            Net net = crossed(seed, 5000);
            Snapshot network = net.snapshot();
            Chain chain = new Chain(network, Revert.ALL_REPAIRED, false, 50, 60);
            Path file = folder.resolve(seed + ".respan");
            NetworkFiles.write(net.model(), file);
            Document json = Respan.json("availability", file, "--by", "customer", "--switch-ms", 50, "--restore-s", 60,
                    "--precision", "1%", "--threads", 1);
            double bankMinutes = 0;
            for (int demand = 0; demand < network.demands().count(); demand++) {
                Document row = json.list("demands").get(demand);
                if (network.demands().isRouted(demand) && chain.unavailability[demand] > 0) {
                    assertEquals(1, row.number("outages_per_year") / chain.outagesPerYear[demand], 0.05);
                    bankMinutes += !"Bank".equals(row.get("customer")) ? 0
                            : chain.unavailability[demand] * network.demands().channels(demand) * 525_600;
                }
            }
            if (bankMinutes > 0) {
                assertEquals(1, json.find("by", "value", "Bank").number("channel_minutes_per_year") / bankMinutes,
                        0.01);
            }
        }
    }

    /** Plain cycles stop at ±10%, with such a target inside the interval. */
    @ParameterizedTest
    @CsvSource({"1.001, met, 0", "0.999, missed, 1"})
    void whatIsSummedDecidesATargetThatIsAThousandthOff(double factor, String verdict, int status,
            @TempDir Path folder) {
        double target = 1 - factor * KnownCasesTest.FAILURE_GROUPS;
        Net net = Net.links(1, "A-B", "A-B#2").demand("d", "A", "B", 1);
        Failing.times(net.link("A-B"), 999, 1);
        Failing.times(net.link("A-B#2"), 99, 1);
        net.model().getTrafficTypes().get(0).setTarget(1 - factor * 1e-5);
        NetworkFiles.write(net.model(), folder.resolve("pair.respan"));

        assertEquals(verdict, Respan.json("availability", folder.resolve("pair.respan")).text("demands/0/verdict"));
        assertEquals("undecided", Respan.json("availability", folder.resolve("pair.respan"), "--cycles", 10_000)
                .text("demands/0/verdict"));
        Respan.run("availability", Respan.knownCase("failure-groups"), "--require", target).exited(status)
                .printed(status == 0 ? "is met." : "is missed by AB.");
    }

    @Test
    void aDemandThatIsNeverDownIsShownToMeetTenNines() {
        Respan.run("availability", Respan.knownCase("classes"), "--demand", "gold", "--require", "99.99999999%")
                .exited(0).printed("No failure was seen of gold");
    }

    /**
     * Five parallel links of 2 channels carry three demands of 2, so it takes three failures to lose one, and five to
     * part its ends. Thirty likelier links carry nothing, and the 1,000 likeliest sets have no three of the five.
     */
    @Test
    void aCutThatComesFromALackOfRoomIsFoundBeyondTheSetsThatAreTried() {
        Net net = Net.links(2, "A-B", "A-B#2", "A-B#3", "A-B#4", "A-B#5");
        List.of("A-B", "A-B#2", "A-B#3").forEach(link -> net.demand("on " + link, "A", "B", 2, link));
        net.model().getLinks().forEach(link -> Failing.times(link, 1e5, 10));
        double[] exact = new Chain(net.snapshot(), Revert.ALL_REPAIRED, false).unavailability;
        for (int i = 0; i < 30; i++) {
            Failing.times(net.link("C-D#" + i, 1).link("C-D#" + i), 9e4, 10);
        }
        Failing.study(net.snapshot(), "shortest-path", Question.DEFAULT.with().cycles(1000)).demands()
                .forEach(each -> assertEquals(1, each.unavailability().orElseThrow() / exact[each.demand()], 0.5));
    }
}
