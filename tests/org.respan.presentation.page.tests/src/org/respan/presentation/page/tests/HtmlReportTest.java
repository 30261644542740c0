package org.respan.presentation.page.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.ElementRef;
import org.respan.report.Report;
import org.respan.report.map.MapLayer;
import org.respan.report.page.Page;
import org.respan.report.table.Table;
import org.respan.testing.Net;
import org.respan.testing.cli.Respan;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HtmlReportTest {
    private static final Path BACKBONE = Respan.example("backbone");
    private static final String FRAME = ".replay svg + svg ";
    /** As WebDriver numbers keys. */
    private static final String RIGHT_KEY = Character.toString(0xE014);
    private static final String END_KEY = Character.toString(0xE010);
    private static final String EVERY_FAILURE = "[data-key=scenarios] ";

    @TempDir
    Path folder = Path.of("");

    private final List<Browser> started = new ArrayList<>();

    private Browser browser() {
        return started.get(0);
    }

    @BeforeAll
    void startTheBrowser() throws IOException {
        started.add(new Browser());
    }

    @AfterAll
    void closeTheBrowser() {
        started.forEach(Browser::close);
    }

    @AfterEach
    void thePageAskedForNothingAndLoggedNothing() {
        assertEquals(List.of(), browser().console());
        assertEquals(List.of(page().toUri().toString()), browser().requests());
    }

    private Path page() {
        return folder.resolve("report.html");
    }

    private void open(Object... command) {
        Respan.run(Stream.concat(Stream.of(command), Stream.of("--html", page())).toArray()).exited(0);
        browser().open(page());
    }

    /** Komine's Request goes from B to C in the first 14 ms, and both channels are back after 170. */
    @Test
    void aTracedProtocolIsReplayedFromItsFirstMessageToItsPaths() throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.csv"),
                "from,to,working,spare,length_km\nA,B,2,0,200\nA,C,0,2,200\nC,B,0,2,200\n");
        open("restore", ring, "--fail", "A-B", "--algorithm", "komine,shortest-path", "--show", "trace");
        assertEquals(List.of("Replay of Komine"), browser().texts(".replay h2"));
        assertTrue(browser().texts(".replay text").containsAll(List.of("Request", "Ack", "Confirm", "Sender node")));
        List<String> start = browser().evaluate(FRAME + "circle", "each.outerHTML");
        browser().type(".replay input", RIGHT_KEY);
        assertNotEquals(start, browser().evaluate(FRAME + "circle", "each.outerHTML"));
        assertEquals(List.of(), browser().texts(FRAME + "polyline"));
        browser().type(".replay input", END_KEY);
        assertEquals(List.of("170.0 ms"), browser().texts(".replay output"));
        assertEquals(2, browser().texts(FRAME + "polyline").size());
        browser().click(".replay button");
        assertNotEquals(List.of("170.0 ms"), browser().texts(".replay output"));
    }

    private String mapTitle() {
        return browser().texts("#map h2").get(0);
    }

    private List<String> marked() {
        return browser().evaluate("#map .marked", "each.dataset.link ?? each.dataset.node").stream().distinct()
                .sorted().toList();
    }

    /** Clicks a heading twice, and holds the column to falling and then to rising order. */
    private void sortsByNumber(String table) {
        String section = "[data-key=" + table + "] ";
        int column = 1 + Integer.parseInt(browser().evaluate(section + "th.n", "each.cellIndex").get(0));
        for (Comparator<Double> order : List.<Comparator<Double>>of(Comparator.reverseOrder(), Double::compare)) {
            browser().click(section + "th.n button");
            List<Double> shown = browser().evaluate(section + "td[data-v]:nth-child(" + column + ")", "each.dataset.v")
                    .stream().map(Double::valueOf).toList();
            assertTrue(shown.size() > 1);
            assertEquals(shown.stream().sorted(order).toList(), shown);
        }
    }

    @Test
    void aSweepGoesFromItsFindingsToTheCommandThatRepeatsIt() {
        open("sweep", BACKBONE, "--given", "Leon--Gijon");
        assertTrue(browser().texts("#findings li").get(0).contains("of 30 link failures"));
        assertEquals(List.of("Each link at its worst load", "The worst failures", "Worst failures"),
                browser().texts("h2").subList(0, 3));
        assertEquals(List.of("Assumptions", "To repeat it"), browser().texts("section:nth-last-child(-n+2) h2"));
        assertTrue(browser().texts("#command").get(0).matches("respan sweep .*backbone.* --given Leon--Gijon .*"));
        sortsByNumber("scenarios");
    }

    @Test
    void onlyAShortNameIsKeptFromBreakingAtItsHyphen() throws IOException {
        Table names = Table.of("names", "Names", List.of("bronze-05", "A-B, B-C", "very-long-".repeat(5)))
                .text("name", "Name", name -> name).build();
        try (OutputStream out = Files.newOutputStream(page())) {
            Page.of(Report.titled("Names").table(names).build()).build().writeHtml(out, "");
        }
        browser().open(page());
        assertEquals(List.of("nowrap", "normal", "normal"),
                browser().evaluate("td", "getComputedStyle(each).whiteSpace"));
    }

    @Test
    void aRowIsChosenByWhatItsColumnRefersToWhateverItsKey() throws IOException {
        Snapshot network = Net.spans("A-B 1/1", "B-C 1/1").snapshot();
        Report report = Report.titled("Sites").table(Table.of("sites", "Sites", List.of("A", "C"))
                .text("name", "Site", site -> site).referringTo(ElementRef.NODE).build()).build();
        MapLayer plain = MapLayer.of("All sites", network);
        try (OutputStream out = Files.newOutputStream(page())) {
            Page.of(report).layer(plain).scene(ElementRef.NODE, "A", plain.titled("Around A")).build()
                    .writeHtml(out, "");
        }
        browser().open(page());
        browser().click("tbody tr:first-child");
        assertEquals("Around A", mapTitle());
        browser().click("tbody tr:last-child");
        assertEquals(List.of("C"), marked());
    }

    @Test
    void theBaseMapIsWrittenOnceAndStaysBehindAChosenDisc() throws IOException {
        open("sweep", BACKBONE, "--failures", "areas", "--radius", "50");
        String land = "#map svg > polygon[fill='#ffffff']";
        List<String> coasts = browser().evaluate(land, "each.getAttribute('points')");
        String longest = coasts.stream().max(Comparator.comparingInt(String::length)).orElseThrow();
        String page = Files.readString(page());
        assertEquals(page.indexOf(longest), page.lastIndexOf(longest));
        assertTrue(browser().texts("#map [data-area] title").size() > 10);

        browser().click("[data-key=worst] tbody tr");
        assertEquals(List.of("circle:40.42,-3.7,50"), browser().evaluate("#map [data-area]", "each.dataset.area"));
        assertEquals(coasts, browser().evaluate(land, "each.getAttribute('points')"));
        assertTrue(browser().texts("#map text").contains("Made with Natural Earth"));
    }

    @Test
    void choosingAFailureShowsItOnTheMap() {
        open("sweep", BACKBONE);
        browser().click("[data-key=worst] tbody tr");
        assertEquals("With Madrid-Zaragoza down, Shortest path loses 20 channels", mapTitle());
        assertTrue(browser().texts("#map text").contains("restoration paths"));

        browser().type(EVERY_FAILURE + "input", "burgos bilbao");
        assertEquals(List.of("Bilbao-Burgos"), browser().texts(EVERY_FAILURE + "td:first-child"));
        browser().click(EVERY_FAILURE + "tbody tr");
        assertEquals(List.of("Bilbao-Burgos"), marked());
        browser().click("#map button");
        assertEquals(List.of(), marked());
    }

    @Test
    void choosingAGroupMarksItsLinks() {
        open("sweep", BACKBONE, "--failures", "groups", "--spare", "200");
        browser().click("tr[data-failure=sevilla-bridge]");
        assertEquals(List.of("Badajoz-Sevilla", "Sevilla-Cordoba"), marked());
    }

    @Test
    void aRestorationShowsTheRoutesOfTheChosenDemand() {
        open("restore", BACKBONE, "--fail", "Madrid-Zaragoza");
        sortsByNumber("paths");
        browser().click("[data-key=demands] tbody tr");
        assertEquals("The routes of Madrid-Barcelona.internet", mapTitle());
    }

    @Test
    void aComparisonShowsThePlanOfTheChosenAlgorithmAndTheLevelOverTime() {
        open("restore", Respan.knownCase("three-finger"), "--fail", "A-F", "--algorithm", "min-cost-flow,two-prong");
        assertTrue(browser().texts(".chart h2").contains("Level over time"));
        browser().click("[data-key=comparison] tr[data-algorithm=two-prong]");
        assertEquals("With A-F down, as Two Prong restores it", mapTitle());
    }

    @Test
    void anAvailabilityStudyDrawsItsIntervalsAndShowsTheChosenDemandOrGroup() {
        open("availability", BACKBONE, "--method", "enumerate", "--cycles", 600);
        assertTrue(browser().texts(".chart text").contains("misses its target"));
        browser().click("[data-key=demands] tbody tr");
        assertEquals("The routes of Madrid-Barcelona.internet", mapTitle());
        browser().click("tr[data-failure=sevilla-bridge]");
        assertEquals(List.of("Badajoz-Sevilla", "Sevilla-Cordoba"), marked());
        sortsByNumber("groups");
    }

    @Test
    void aDiffMarksTheChosenFailure() {
        Path tighter = folder.resolve("tighter");
        Respan.run("convert", BACKBONE, tighter, "--spare", "20").exited(0);
        open("diff", BACKBONE, tighter);
        sortsByNumber("failures");
        browser().click("[data-key=failures] tbody tr");
        assertEquals(browser().texts("[data-key=failures] tr.chosen td:first-child"), marked());
    }

    @Test
    void aPlanListsWhatToBuyAndShowsTheChosenCycle() {
        open("plan", BACKBONE, "--scheme", "p-cycle", "--spare", "0", "--gap", "10%");
        assertEquals("What p-cycle adds", mapTitle());
        sortsByNumber("links");
        browser().click("[data-key=cycles] tbody tr");
        assertEquals("The links of cycle-1", mapTitle());
    }

    @Test
    void markupInANameStaysText() throws IOException {
        String name = "</title></template></svg><script>console.error(1)</script><img src=x>&amp;'\"";
        String cell = "\"" + name.replace("\"", "\"\"") + "\"";
        open("sweep", Files.writeString(folder.resolve("net.csv"),
                "id,from,to,working,spare\n" + cell + "," + cell + ",B,1,0\n"));
        assertEquals(1, browser().texts("script, img").size());
        assertEquals(List.of(name), browser().texts("[data-key=worst] td:first-child"));
        browser().click("[data-key=worst] tbody tr");
        assertTrue(mapTitle().startsWith("With " + name + " down"), mapTitle());
    }

    @Test
    void aHundredThousandScenariosFitInAFewMegabytes() throws IOException {
        open("sweep", Respan.publicNetwork("sndlib/germany50.txt"), "--spare", "50%+20", "--failures", "link-triples");
        assertTrue(Files.size(page()) < 4_000_000, Files.size(page()) + " bytes");
        assertTrue(browser().texts(EVERY_FAILURE + ".caption").get(0).contains("of 109,736 rows"));
    }
}
