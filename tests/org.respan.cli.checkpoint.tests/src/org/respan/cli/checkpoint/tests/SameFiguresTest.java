package org.respan.cli.checkpoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.respan.testing.cli.Respan;

/** What is expected is always an unbroken run on threads, in which no piece is ever written or read. */
class SameFiguresTest {
    static Stream<String> studies() {
        String mesh = "availability tests/cases/tight-mesh ";
        return Stream.of("sweep examples/backbone --failures link-pairs --algorithm shortest-path,min-cost-flow",
                "sweep examples/backbone --failures link-pairs --given Madrid-Burgos --vary split=true,false",
                "sweep examples/backbone --algorithm two-prong,shn",
                "sweep examples/backbone --algorithm two-prong,shn --details",
                "sweep examples/backbone --failures nodes --algorithm repack,min-cost-flow",
                "sweep examples/carrier --failures groups,links,nodes --by customer --algorithm shortest-path,shn",
                "sweep examples/carrier --failures areas,links --radius 40 --given circle:52,0,30",
                "sweep examples/backbone --failures areas --vary radius=30,90",
                "sweep examples/carrier --failures link-pairs,nodes --worst 5 --algorithm shortest-path,min-cost-flow",
                "sweep tests/cases/wdm --failures fibres",
                "sweep examples/optical --failures link-pairs --algorithm shortest-path,min-cost-flow",
                "availability examples/optical --cycles 500",
                "availability examples/backbone --cycles 3000 --seed 7",
                "availability examples/backbone --cycles 1000 --algorithm dedicated --revert each-repair",
                "availability examples/carrier --cycles 1000 --switch-ms 50 --restore-s 60 --by customer",
                mesh + "--cycles 1000 --replications --restore-s 5 --algorithm-times",
                mesh + "--method enumerate --cycles 1000 --algorithm shn --algorithm-times",
                mesh + "--precision 20%",
                mesh + "--precision 0.1% --restore-s 1",
                "availability examples/optical --precision 50% --switch-ms 50",
                mesh + "--as-published --cycles 3000",
                mesh + "--method dpfs --cycles 3000 --algorithm min-cost-flow",
                mesh + "--cycles 1000 --replications --revert never --warm-up 50",
                mesh + "--method enumerate --cycles 1000",
                "availability tests/cases/three-finger --method monte-carlo --cycles 1000 --mttf 5000 --mttr 9")
                .map(line -> line + " --threads 2 --json");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyThatIsStoppedOrKilledAgainAndAgainDoesEachPieceOnceAndGivesTheSameFigures(String study,
            @TempDir Path folder) {
        String expected = Commands.figures(Commands.run(study));
        Abroad whole = Abroad.unbroken();
        assertEquals(expected, Commands.figures(whole.run(Commands.of(study))));

        Path file = folder.resolve("progress");
        long step = whole.merged() / 7 + 1;
        long merged = 0;
        for (int round = 0; merged + step < whole.merged(); round++) {
            boolean kill = round % 2 == 1;
            Abroad site = kill ? Abroad.killedAfter(step) : Abroad.stoppedAfter(step);
            site.run(Commands.of(study, "--checkpoint", file, "--checkpoint-every", kill ? 0 : 1000))
                    .exited(kill ? 3 : 130);
            merged += site.merged();
        }
        Abroad rest = Abroad.unbroken();
        Respan last = rest.run(Commands.of(study, "--checkpoint", file));
        assertEquals(expected, Commands.figures(last));
        assertTrue(last.err().contains("Going on from"), last.err());
        assertEquals(whole.merged(), merged + rest.merged());
        assertFalse(Files.exists(file));
    }

    @Test
    void rowsThatHaveTravelledMakeTheSameTable(@TempDir Path folder) throws IOException {
        String sweep = "sweep examples/backbone --failures groups --algorithm shortest-path,fitness --csv";
        Commands.run(sweep, folder.resolve("here.csv")).exited(0);
        Abroad.unbroken().run(Commands.of(sweep, folder.resolve("abroad.csv"))).exited(0);
        assertEquals(Files.readString(folder.resolve("here.csv")), Files.readString(folder.resolve("abroad.csv")));
    }
}
