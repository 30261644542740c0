package org.respan.study.forecast.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.io.NetworkFiles;
import org.respan.testing.RandomNets;
import org.respan.testing.cli.Document;
import org.respan.testing.cli.Respan;

/**
 * A triangle with one demand of 10 channels on AB, which has 20. The way round has 16. At 50% a year the demand has 10,
 * 15, 23 and 34 channels.
 */
class ForecastTest {
    @TempDir
    Path folder = Path.of("");

    private Path triangle() {
        return folder.resolve("triangle");
    }

    @BeforeEach
    void writeTheTriangle() throws IOException {
        Files.createDirectory(triangle());
        Files.writeString(triangle().resolve("links.csv"), "id,from,to,capacity\nAB,A,B,20\nAC,A,C,16\nCB,C,B,16\n");
        Files.writeString(triangle().resolve("demands.csv"), "id,from,to,channels,route,customer\nd,A,B,10,AB,Bank\n");
    }

    private static List<Double> each(Document answer, String field) {
        return answer.list("years").stream().map(year -> year.number(field)).toList();
    }

    @Test
    void growthIsExactAndRoundsUp() {
        assertEquals(11, Respan.json("info", triangle(), "--growth", "10%").count("channels"));
        assertEquals(12, Respan.json("info", triangle(), "--growth", "10.1%").count("channels"));
    }

    @Test
    void withNoTimeEveryYearStillGetsItsFirstPlanAndThatIsSaid() {
        Path mesh = folder.resolve("mesh.respan");
        NetworkFiles.write(RandomNets.spans(3, 20, 15, 40, 0).model(), mesh);
        Document answer = Respan.json("forecast", mesh, "--growth", "50%", "--years", "2", "--max-seconds", "1e-9");
        assertEquals(3, each(answer, "cost").stream().filter(cost -> cost > 0).count());
        assertTrue(answer.toString().contains("ran out of time in 3 of 3 years"), answer::toString);
    }

    @Test
    void growthComesAfterTheLinksAreSized() {
        assertEquals(0,
                Respan.json("info", triangle(), "--spare", "50%", "--growth", "50%").count("unrouted_channels"));
        assertEquals(16,
                Respan.json("info", triangle(), "--spare", "50%", "--growth", "60%").count("unrouted_channels"));
    }

    @Test
    void aDemandThatOutgrowsItsOwnRouteIsUnroutedAndStaysSoInAWrittenFile() {
        Respan.run("sweep", triangle(), "--growth", "110%", "--require", "100%").exited(1)
                .printed("21 of 21 channels", "its own route has no room for it on AB");
        for (String name : List.of("grown.respan", "grown")) {
            Respan.run("convert", triangle(), folder.resolve(name), "--growth", "110%").exited(0);
            Respan.run("info", folder.resolve(name)).exited(0).printed("21 of 21 channels", "has grown by 110%");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"30", "-100%", "much"})
    void aGrowthThatIsNoPercentageIsRefused(String text) {
        Respan.run("sweep", triangle(), "--growth=" + text).refused("--growth", "such as 30%");
        Respan.run("forecast", triangle(), "--growth=" + text).refused("--growth", "such as 30%");
    }

    @Test
    void trafficPastTheLimitIsRefusedAtOnce() {
        Respan.run("forecast", triangle(), "--growth", "900%", "--years", "20").refused("10^15");
    }

    @Test
    void eachYearIsBoughtOnTopOfTheLast() {
        Document answer = Respan.json("forecast", triangle(), "--growth", "50%", "--years", "3", "--by", "customer");
        assertEquals(List.of(10.0, 15.0, 23.0, 34.0), each(answer, "channels"));
        assertEquals(List.of(0.0, 0.0, 23.0, 34.0), each(answer, "unrouted_channels"));
        // Year 2 adds 3 on AB and 7 on each other link. Year 3 adds 11 on all three.
        assertEquals(List.of(0.0, 0.0, 17.0, 33.0), each(answer, "cost"));
        assertEquals(2, answer.find("links", "id", "AB").count("fills_in_year"));
        assertNull(answer.find("links", "id", "AC").get("fills_in_year"));
        assertEquals(List.of(2L, 34L), answer.find("by", "value", "Bank").counts("year", "unrouted_channels"));
        assertTrue(answer.text("findings/0").contains("traffic stops fitting in year 2, and 34 of 34 channels"));
        assertTrue(answer.text("findings/0").contains(" not carried in year 3. None of 3 link failures "));
    }

    @Test
    void aFailureIsListedInTheYearInWhichItBeginsToHurt() {
        // 10, 13, 16 and 20 channels: the last still fit on AB, and not on the way round.
        Document answer = Respan.json("forecast", triangle(), "--growth", "25%", "--years", "3");
        assertEquals(List.of(0.0, 0.0, 0.0, 1.0), each(answer, "scenarios_with_loss"));
        assertEquals(List.of(3L, 20L), answer.at("failures/0").counts("year", "lost"));
        Respan.run("forecast", triangle(), "--growth", "25%", "--years", "2", "--require", "100%").exited(0);
        Respan.run("forecast", triangle(), "--growth", "25%", "--years", "3", "--require", "100%").exited(1)
                .printed("Year 3: The required level of 100% is not met");
    }

    @Test
    void aBatchSaysWhatWentWrongInAnyYear() {
        Respan.run("batch", "forecast", triangle(), "--vary", "growth=0%,25%,50%", "--years", "3", "--csv",
                folder.resolve("runs.csv")).exited(0).printed("1 had traffic stop fitting", "1 had a failure lose");
    }

    @Test
    void roundingThatOutgrowsTheGrowthIsSaid() {
        // The three demands of 1 channel each get a second one.
        Respan.run("forecast", folder.resolve("triangle/links.csv"), "--demands", "uniform:1", "--growth", "1%")
                .exited(0).printed("gives 6 in year 1, where the growth alone gives 4");
    }

    @Test
    void linksThatListTheirOwnWorkingChannelsGrowToo() throws IOException {
        Path links = Files.writeString(folder.resolve("spans.csv"),
                "from,to,working,spare\nA,B,4,0\nB,C,0,4\nC,A,0,4\n");
        assertEquals(List.of(0.0, 12.0, 24.0),
                each(Respan.json("forecast", links, "--growth", "100%", "--years", "2"), "cost"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void aYearEqualsASweepWithTheSameGrowth(int seed) {
        Path file = folder.resolve("seeded.respan");
        NetworkFiles.write((seed < 5 ? RandomNets.withLimits(seed) : RandomNets.withWavelengths(seed)).model(), file);
        Document forecast = Respan.json("forecast", file, "--growth", "50%", "--years", "2", "--scheme", "path");
        List<Document> sweeps = Stream.of("0%", "50%", "125%")
                .map(growth -> Respan.json("sweep", file, "--growth", growth)).toList();
        assertEquals(sweeps.stream().map(sweep -> sweep.number("unrouted_channels")).toList(),
                each(forecast, "unrouted_channels"));
        assertEquals(sweeps.stream().map(sweep -> sweep.number("results/0/scenarios_with_loss")).toList(),
                each(forecast, "scenarios_with_loss"));
        assertEquals(Respan.json("plan", file, "--scheme", "path", "--carry-all").number("cost"),
                forecast.number("years/0/cost"));
    }
}
