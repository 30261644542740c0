package org.respan.algorithm.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.PathSearch;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.model.Protection;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.Runs;

/** Sweeps of {@code shortest-path}, with all that it remembers, beside a fresh search for each demand. */
class QuickSweepTest {
    private static final Setup QUICK = Runs.setup("shortest-path");

    private static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void severalCutsOfAMeshWithEveryFeatureGiveThePlainRows(long seed) {
        Net unpinned = RandomNets.withLimits(seed);
        unpinned.model().getTrafficTypes().forEach(demand -> demand.setProtection(Protection.RESTORE));
        for (Net net : List.of(RandomNets.withCards(seed), RandomNets.withLimits(seed), unpinned)) {
            Snapshot network = net.snapshot();
            List<FailureSet> sets = List.of(FailureSet.LINK_TRIPLES, FailureSet.NODES, FailureSet.LINK_PAIRS,
                    FailureSet.GROUPS, FailureSet.FIBRES);
            assertPlain(Scenarios.of(sets, Failure.none(network)));
            assertPlain(Scenarios.of(sets, Failure.ofGroup(network, (int) seed % network.groups().count())));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pairsOfATightGridGiveThePlainRows(long seed) {
        assertPlain(Scenarios.of(RandomNets.grid(seed, 6, 60).snapshot(), FailureSet.LINK_PAIRS));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void aLossIsRuledOutFromJustAboveWhatThePlanLoses(long seed) {
        Snapshot network = RandomNets.grid(seed, 5, 200).snapshot();
        List<Boolean> wrong = new ArrayList<>();
        Workers.run(network, QUICK, new Study<Boolean>() {
            @Override
            public long pieces() {
                return 1;
            }

            @Override
            public long runs() {
                return 0;
            }

            @Override
            public Boolean work(long piece, Runner runner) {
                Scenarios pairs = Scenarios.of(network, FailureSet.LINK_PAIRS);
                pairs.from(0).forEachRemaining(runner::run);
                pairs.from(0).forEachRemaining(failure -> {
                    long down = runner.run(failure).measures().down();
                    wrong.add(runner.rulesOut(failure, down) || !runner.rulesOut(failure, down + 1));
                });
                return true;
            }

            @Override
            public void merge(Boolean done) {
                // The one piece has filled the list.
            }
        }, 1, Monitor.NONE);
        assertEquals(Set.of(false), Set.copyOf(wrong));
    }

    /** The searches are long enough here for the hierarchy to take over. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void singleFailuresOfALargeGridGiveThePlainRows(long seed) {
        Snapshot network = RandomNets.grid(seed, 32, 250).snapshot();
        assertPlain(Scenarios.of(List.of(FailureSet.NODES, FailureSet.LINKS), Failure.none(network)));
    }

    /** Under these rules the plain way is a runner that has seen no other failure. */
    @ParameterizedTest
    @MethodSource("seeds")
    void pairsUnderRulesOfLightGiveTheRowsOfSingleRestorations(long seed) {
        Scenarios pairs = Scenarios.of(RandomNets.withWavelengths(seed).snapshot(), FailureSet.LINK_PAIRS);
        Sweep.run(pairs, QUICK, 1, Monitor.NONE,
                row -> assertEquals(Runs.restore(row.failure(), QUICK).measures(), row.measures().orElseThrow()));
    }

    private static void assertPlain(Scenarios scenarios) {
        List<Object> plain = figures(scenarios, plain(scenarios.network()), 1);
        assertTrue(plain.size() > scenarios.count());
        assertIterableEquals(plain, figures(scenarios, QUICK, 1));
        assertIterableEquals(plain, figures(scenarios, QUICK, 2));
    }

    private static List<Object> figures(Scenarios scenarios, Setup setup, int threads) {
        List<Object> figures = new ArrayList<>();
        SweepResult result = Sweep.run(scenarios, setup, threads, Monitor.NONE, figures::add);
        assertEquals(scenarios.count(), result.totals().answered(), result.reason());
        figures.addAll(List.of(result.totals(), result.worst(), result.demands(), result.loads(), result.services()));
        return figures;
    }

    private static Setup plain(Snapshot network) {
        Demands demands = network.demands();
        PathSearch search = new PathSearch(network.graph());
        return Runs.scripted(Kind.PATH, (damage, plan) -> {
            FreeCapacity room = damage.room();
            for (int i = 0; i < damage.demandCount(); i++) {
                int demand = damage.demand(i);
                long channels = damage.interrupted(demand);
                if (search.find(demands.from(demand), demands.to(demand), channels, room, demands.limit(demand))) {
                    room.take(search.path(), channels);
                    plan.reroute(demand, search.path(), channels);
                }
            }
        });
    }
}
