package org.respan.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.core.graph.Graph;
import org.respan.core.network.MadeUpDemands;
import org.respan.core.network.Snapshot;
import org.respan.core.network.Spare;
import org.respan.model.TrafficType;
import org.respan.model.problem.InputException;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.Runs;

class FillingTest {
    @ParameterizedTest
    @CsvSource({"50%,11", "20,27", "50%+20,31", "0,7", "12.5%,8", "100% + 1,15"})
    void spareIsAddedToSevenWorkingChannelsWithAShareRoundedUp(String spare, long capacity) {
        Net net = Net.links(1, "A-B", "A-C", "C-B").demand("d", "A", "B", 7);
        Spare.parse(spare).applyTo(net.model());
        assertEquals(capacity, net.snapshot().capacity(Graph.forward(0)));
        assertEquals(7, net.snapshot().working(Graph.forward(0)));
    }

    @Test
    void aShareThatIsWholeIsNotRoundedUpByFloatingPoint() {
        Net net = Net.links(1, "A-B").demand("d", "A", "B", 100);
        Spare.parse("7%").applyTo(net.model());
        assertEquals(107, net.snapshot().capacity(0));
    }

    @Test
    void aLinkKeepsItsSystemsWhenItIsResized() {
        Net net = Net.links(1, "A-B").system("A-B", 1, 1, 5).demand("d", "A", "B", 4);
        Spare.parse("3").applyTo(net.model());
        Snapshot network = net.snapshot();
        assertEquals(7, network.capacity(0));
        assertEquals(3, Runs.fail(network, "A-B.2").capacity(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-5", "half", "50%+", "20+50%", "1.5", "99999999999999999999"})
    void anyOtherSpareIsRefusedWithExamples(String spare) {
        assertTrue(assertThrows(InputException.class, () -> Spare.parse(spare)).problems().get(0).message()
                .contains("50%+20"));
    }

    @Test
    void uniformDemandsJoinEveryPairOnceOrEachWay() {
        assertEquals(List.of(3L, 3L, 3L), channels(Net.links(9, "A-B", "B-C"), "uniform:3"));
        assertEquals(6, channels(Net.links(9, "A-B", "B-C").separate(), "uniform:3").size());
    }

    @Test
    void gravitySharesTheTotalByTheProductOfDegrees() {
        // The degrees are 1, 2 and 1, so A-B, A-C and B-C weigh 2, 1 and 2.
        assertEquals(List.of(40L, 20L, 40L), channels(Net.links(9, "A-B", "B-C"), "gravity:100"));
        assertEquals(1237, channels(RandomNets.spans(3, 20, 15, 1, 1), "gravity:1237").stream()
                .mapToLong(Long::longValue).sum());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 7, 60, 100_000})
    void gravityGivesEachPairWhatAWalkOverAllPairsGivesIt(long channels) {
        for (Net net : List.of(RandomNets.spans(channels, 15, 9, 1, 1), RandomNets.spans(2, 15, 9, 1, 1).separate())) {
            net.node("alone");
            Snapshot bare = net.snapshot();
            Graph graph = bare.graph();
            List<int[]> pairs = IntStream.range(0, 16 * 16).mapToObj(pair -> new int[] {pair / 16, pair % 16})
                    .filter(pair -> graph.isDuplex() ? pair[0] < pair[1] : pair[0] != pair[1]).toList();
            double whole = pairs.stream().mapToInt(pair -> graph.degree(pair[0]) * graph.degree(pair[1])).sum();
            List<String> expected = new ArrayList<>();
            long mass = 0;
            for (int[] pair : pairs) {
                long before = Math.round(mass / whole * channels);
                mass += graph.degree(pair[0]) * graph.degree(pair[1]);
                long share = Math.round(mass / whole * channels) - before;
                if (share > 0) {
                    expected.add(bare.nodes().id(pair[0]) + "-" + bare.nodes().id(pair[1]) + " " + share);
                }
            }
            channels(net, "gravity:" + channels);
            assertEquals(expected, net.model().getTrafficTypes().stream()
                    .map(demand -> demand.getId() + " " + demand.getChannels()).toList());
        }
    }

    @Test
    void gravityTakesANetworkWithHundredsOfMillionsOfPairs() {
        Net net = Net.links(1, "A-B", "B-C");
        IntStream.range(0, 20_000).forEach(node -> net.node("n" + node));
        assertEquals(List.of(2L, 1L, 2L), channels(net, "gravity:5"));
    }

    @Test
    void demandsAreNotMadeUpForANetworkThatHasSome() {
        assertThrows(InputException.class, () -> channels(Net.links(9, "A-B").demand("d", "A", "B", 1), "uniform:1"));
    }

    @Test
    void tooManyDemandsAreRefusedBeforeAnyIsMade() {
        Net net = RandomNets.spans(1, 1500, 0, 1, 1);
        assertThrows(InputException.class, () -> channels(net, "uniform:1"));
        assertEquals(List.of(), net.model().getTrafficTypes());
    }

    private static List<Long> channels(Net net, String rule) {
        MadeUpDemands.parse(rule).orElseThrow().applyTo(net.model());
        return net.model().getTrafficTypes().stream().map(TrafficType::getChannels).toList();
    }
}
