package org.respan.study.sweep.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.WorstResult;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.testing.Runs;
import org.respan.testing.cli.Document;
import org.respan.testing.cli.Respan;
import org.respan.testing.cli.Tables;

/** {@code --worst} beside the whole sweep. */
class WorstFailuresTest {
    private static final List<FailureSet> SETS = List.of(FailureSet.NODES, FailureSet.LINK_PAIRS, FailureSet.GROUPS,
            FailureSet.LINK_TRIPLES, FailureSet.FIBRES, FailureSet.AREAS);
    private static final Setup SHORTEST = Runs.setup("shortest-path");

    @TempDir
    Path folder = Path.of("");

    private static LongStream seeds() {
        return LongStream.range(0, 8);
    }

    private static WorstResult worst(Scenarios scenarios, int count, Setup setup, int threads) {
        return Sweep.worst(scenarios, count, setup, new Crew(threads), Checkpoint.NONE, Monitor.NONE);
    }

    private static List<Object> figures(WorstResult result) {
        return List.of(result.worst(), result.runs(), result.runFrom(), result.isProven());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWorstAreTheTopOfTheWholeSweepWithEveryFeature(long seed) {
        Snapshot areas = RandomNets.withAreas(seed).snapshot();
        Snapshot light = RandomNets.withWavelengths(seed).snapshot();
        for (Scenarios scenarios : List.of(Scenarios.of(SETS, Failure.none(areas), OptionalDouble.of(60)),
                Scenarios.of(SETS.subList(0, 3), Failure.ofGroup(light, 1)))) {
            for (String algorithm : List.of("shortest-path", "min-cost-flow", "repack")) {
                Setup setup = Runs.setup(algorithm);
                List<SweepResult.WorstScenario> whole = Sweep.run(scenarios, setup, 1, Monitor.NONE).worstByDown();
                for (int count : List.of(1, Sweep.WORST_KEPT)) {
                    WorstResult result = worst(scenarios, count, setup, 1);
                    assertEquals(whole.stream().limit(count).toList(), result.worst(), algorithm);
                    assertEquals(figures(result), figures(worst(scenarios, count, setup, 3)), algorithm);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void aLongListIsProvenWithoutRunningAll(long seed) {
        Scenarios triples = Scenarios.of(RandomNets.grid(seed, 5, 60).snapshot(), FailureSet.LINK_TRIPLES);
        List<Long> down = new ArrayList<>();
        Sweep.run(triples, SHORTEST, 1, Monitor.NONE, row -> down.add(row.measures().orElseThrow().down()));
        WorstResult result = worst(triples, 50, SHORTEST, 2);
        assertEquals(down.stream().sorted(Comparator.reverseOrder()).limit(50).toList(),
                result.worst().stream().map(each -> each.measures().down()).toList());
        assertTrue(result.isProven() && result.runs() < triples.count() / 2, result.runs() + " runs");
    }

    @Test
    void soManyTriplesThatTheyAreProbedFirstGiveTheSameTop() {
        Scenarios triples = Scenarios.of(RandomNets.grid(1, 9, 40).snapshot(), FailureSet.LINK_TRIPLES);
        assertTrue(triples.count() > 1000 * triples.network().links().count());
        assertEquals(Sweep.run(triples, SHORTEST, 2, Monitor.NONE).worstByDown(),
                worst(triples, Sweep.WORST_KEPT, SHORTEST, 2).worst());
    }

    @Test
    void aSearchThatIsStoppedOftenAndDoneElsewhereGivesTheSame() {
        Net net = RandomNets.grid(1, 5, 60);
        Scenarios triples = Scenarios.of(net.snapshot(), FailureSet.LINK_TRIPLES);
        Interruptions interruptions = new Interruptions(net.snapshot());
        WorstResult result;
        int stops = -1;
        do {
            interruptions.merged = 0;
            result = Sweep.worst(triples, 5, SHORTEST, interruptions, interruptions, interruptions);
            stops++;
        } while (!result.isProven() && stops < 1000);
        assertTrue(stops > 1);
        assertEquals(figures(worst(triples, 5, SHORTEST, 1)), figures(result));
    }

    /** Does each piece on another snapshot, from its description, and stops after every second. */
    private static final class Interruptions extends Crew implements Checkpoint, Monitor {
        private final Snapshot far;
        private Optional<byte[]> state = Optional.empty();
        private int merged;

        Interruptions(Snapshot far) {
            super(1);
            this.far = far;
        }

        @Override
        public <R> Ending run(Snapshot network, Setup setup, PortableStudy<R> study, Monitor monitor) {
            WireWriter description = new WireWriter();
            study.describe(description);
            PortableStudy<?> twin = Sweep.reader(far).apply(new WireReader(description.toBytes()));
            return Workers.run(far, setup, new Study<byte[]>() {
                @Override
                public long pieces() {
                    return twin.pieces();
                }

                @Override
                public long runs() {
                    return twin.runs();
                }

                @Override
                public byte[] work(long piece, Runner runner) {
                    return twin.workToBytes(piece, runner);
                }

                @Override
                public void merge(byte[] result) {
                    study.mergeBytes(result);
                    merged++;
                }
            }, 1, monitor);
        }

        @Override
        public boolean isCancelled() {
            return merged >= 2;
        }

        @Override
        public Optional<byte[]> saved() {
            return state;
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void save(byte[] bytes) {
            state = Optional.of(bytes);
        }
    }

    /** A chain whose links carry 9, 4 and 1 channels, with no way round. */
    private Tables chain() {
        return new Tables(folder.resolve("chain"))
                .with("links.csv", "id,from,to,capacity", "AB,A,B,9", "BC,B,C,9", "CD,C,D,9")
                .with("demands.csv", "id,from,to,channels", "ab,A,B,9", "bc,B,C,4", "cd,C,D,1");
    }

    @Test
    void theAnswerSaysOverWhatItIsProven() throws IOException {
        Path csv = folder.resolve("worst.csv");
        Respan.run("sweep", chain(), "--worst", "1", "--csv", csv, "--html", folder.resolve("worst.html")).exited(0)
                .printed("the worst of 3 link failures leaves 9 channels down",
                        "The worst failure is proven by running 1 of the 3 (33.3%)");
        assertEquals(List.of("AB,shortest-path,ok,9,0,0,,,0,9"), Files.readAllLines(csv).stream().skip(1).toList());
        Document result = Respan.json("sweep", chain(), "--worst", "2").list("results").get(0);
        assertEquals(List.of(3L, 2L, 9L), result.counts("scenarios", "scenarios_run", "worst_down"));
        assertEquals(List.of(9L, 4L), result.list("worst").stream().map(each -> each.count("down")).toList());
        Respan.run("sweep", chain(), "--worst", "5").exited(0).printed("Only 3 link failures leave traffic down");
    }

    @Test
    void eachOfSeveralRunsHasItsOwnProof() {
        Respan.run("sweep", chain(), "--worst", "2", "--algorithm", "shortest-path,widest-path").exited(0).printed(
                "the worst 2 with shortest-path is proven by", "the worst 2 with widest-path is proven by");
    }

    @Test
    void whatEndsAtAFailedNodeIsInTheFirstLineAndTheRows() throws IOException {
        Path csv = folder.resolve("nodes.csv");
        Respan.run("sweep", chain(), "--worst", "1", "--failures", "nodes", "--csv", csv).exited(0).printed(
                "leaves 13 channels down after restoration by shortest-path, counting what ends at a failed node.");
        assertEquals("B,shortest-path,ok,0,0,0,,,13,13", Files.readAllLines(csv).get(1));
    }

    @Test
    void theMapRanksTheLinksOfTheList() throws IOException {
        Path map = folder.resolve("worst.geojson");
        Respan.run("sweep", chain(), "--worst", "2", "--geojson", map).exited(0);
        assertEquals(List.of("rank 1", "down 9", "rank 2", "down 4"), Pattern.compile("\"worst_(\\w+)\": (\\d+)")
                .matcher(Files.readString(map)).results().map(each -> each.group(1) + " " + each.group(2)).toList());
    }

    @Test
    void failuresThatTheAlgorithmDoesNotTakeLeaveTheListUnproven() {
        Respan run = Respan.run("sweep", chain(), "--worst", "1", "--failures", "links,link-pairs", "--algorithm",
                "reallocation");
        assertTrue(run.out().startsWith("In chain, the worst failures are not proven"), run.out());
        assertFalse(run.out().contains("is proven by"), run.out());
    }

    @Test
    void whatNeedsEveryFailureIsRefused() {
        Respan.run("sweep", chain(), "--worst", "1", "--require", "90%").refused("--require needs every failure");
        Respan.run("sweep", chain(), "--worst", "1", "--by", "protection").refused("--by needs every failure");
        Respan.run("sweep", Respan.example("backbone"), "--worst", "1", "--failures", "areas", "--vary", "radius=10,50")
                .refused("--worst takes one radius");
    }
}
