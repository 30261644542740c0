package org.respan.study.ip.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.testing.cli.Document;
import org.respan.testing.cli.Respan;

/** The case {@code two-layers}, whose figures are worked out by hand, and small changes to it. */
class TwoLayersTest {
    private static final Path IP = Respan.knownCase("two-layers-ip");
    private static final Path TRANSPORT = Respan.knownCase("two-layers-transport");

    @TempDir
    Path folder = Path.of("");

    private static List<Double> figures(Document answer, String field) {
        return answer.list("links").stream().map(link -> link.number(field)).toList();
    }

    /** A copy of one of the two networks, with one text in one table replaced. */
    private Path changed(Path network, String table, String from, String to) throws IOException {
        Path copy = Files.createDirectories(folder.resolve(network.getFileName().toString()));
        try (Stream<Path> files = Files.list(network)) {
            for (Path file : files.toList()) {
                String text = Files.readString(file);
                Files.writeString(copy.resolve(file.getFileName()), file.endsWith(table) ? text.replace(from, to)
                        : text);
            }
        }
        return copy;
    }

    @ParameterizedTest
    @CsvSource({"AB,false,0,0,0,150,ab ac", "AB,true,0,0.3,1.5,0,ab", "BC,true,0.3,0,1.2,0,bc"})
    void aCutGivesTheKnownLoads(String cut, boolean split, double ab, double bc, double ac, double cutOff,
            String down) {
        Document answer = Respan.json("ip", IP, "--over", TRANSPORT, "--fail", cut, "--set", "split=" + split);
        assertEquals(List.of(0.9, 0.6, 0.3), figures(answer, "utilisation"));
        assertEquals(List.of(ab, bc, ac), figures(answer, "worst_utilisation"));
        assertEquals(cutOff, answer.number("worst_cut_off"));
        assertEquals(down, answer.list("links").stream().filter(link -> Boolean.TRUE.equals(link.get("down")))
                .map(link -> link.text("id")).collect(Collectors.joining(" ")));
    }

    @Test
    void beforeRestorationAllThatRidesOnTheCutIsDownAndAfterItTheDetourIsSlower() {
        Document answer = Respan.json("ip", IP, "--over", TRANSPORT, "--fail", "BC", "--set", "split=true");
        assertEquals(120, answer.number("worst_cut_off_at_once"));
        assertEquals(List.of(0.3, 0.0, 0.0), figures(answer, "worst_utilisation_at_once"));
        Document other = Respan.json("ip", IP, "--over", TRANSPORT, "--fail", "AB", "--set", "split=true");
        // A to B goes round by D and C: 300 km, against the 200 km from A to C.
        assertEquals(List.of(1.0, 1.5), List.of(other.number("latency_ms"), other.number("worst_latency_ms")));
    }

    @Test
    void aLinkWithOnePlusOneStaysUpAtOnceAndSharesNoRisk() throws IOException {
        Path transport = changed(TRANSPORT, "demands.csv", "2,AB|BC,restore", "1,AB|BC,1+1");
        Document answer = Respan.json("ip", IP, "--over", transport, "--fail", "AB");
        assertEquals(List.of(0.0, 0.3, 0.75), figures(answer, "worst_utilisation_at_once"));
        assertEquals(List.of(), answer.list("shared_risks"));
    }

    @Test
    void linksThatShareAFibreOrADuctAreNamedUnlessTheirOwnGroupHasThem() throws IOException {
        Path transport = changed(TRANSPORT, "", "", "");
        Files.writeString(transport.resolve("groups.csv"), "id,members\nbridge,AB|BC\n");
        Path ip = changed(IP, "", "", "");
        Files.writeString(ip.resolve("groups.csv"), "id,members\nknown,bc|ac\n");
        Respan.run("ip", ip, "--over", transport).exited(0)
                .printed("in 2 cases. The largest: ab, bc and ac share bridge.", "ab, ac AB");
    }

    @Test
    void theFirstLineHasTheTrafficCutOffAndTheOverload() {
        Respan.run("ip", IP, "--over", TRANSPORT).exited(0)
                .printed("after restoration by shortest-path, of 4 link"
                + " failures of the transport network, 2 cut traffic off, at worst 150 of 150 units of traffic"
                + " (100.0%), and no link gets fuller than 90.0%.");
        Respan.run("ip", IP).exited(0).printed("none cuts traffic off, and 1 leaves a link more than full, at worst at"
                + " 150.0%.", "Name the transport network with --over.");
    }

    @Test
    void theHeadlineHasBothMomentsAndLaterFiguresSayWhichIsTheirs() {
        Document sweep = Respan.json("ip", IP, "--over", TRANSPORT, "--set", "split=true");
        assertTrue(sweep.text("findings/0").contains("150.0%. At once, before any restoration, 2 cut traffic off"));
        assertEquals("After restoration, the worst load comes with AB down: ac is at 150.0%.",
                sweep.text("findings/1"));
        assertTrue(Respan.json("ip", IP, "--over", TRANSPORT, "--set", "split=true", "--fail", "AB").text("findings/0")
                .contains("At once, before any restoration, 150 of 150 units"));
    }

    /** With AB down, one of w3's channels has room by D, but that way is 250 km. */
    @Test
    void whatTheReachBlocksIsNamedAsTheCause() throws IOException {
        Path transport = changed(TRANSPORT, "links.csv", "DA,D,A,1,100", "DA,D,A,1,150");
        Files.writeString(transport.resolve("settings.csv"), "setting,value\nreach_km,200\n");
        Respan.run("ip", IP, "--over", transport, "--set", "split=true", "--fail", "AB").exited(0)
                .printed("150 of 150", "Wavelengths or reach block 1 channel of the transport network, which");
        Respan.run("ip", IP, "--over", transport, "--set", "split=true").exited(0)
                .printed("block up to 1 channel of the transport network in 2 failures");
    }

    @Test
    void itExitsWithOnePastALimitAndSaysWhatALimitLeavesOut() {
        Respan.run("ip", IP, "--max-utilisation", "149%").exited(1).printed("exceeded: ab is at 150.0% with ac down");
        Respan.run("ip", IP, "--max-utilisation", "150%").exited(0)
                .printed("The limit of 150% on utilisation is kept.");
        Respan.run("ip", IP, "--over", TRANSPORT, "--max-utilisation", "0.9").exited(0)
                .printed("is kept after restoration, but only by the traffic that has a path: 150 of 150");
        Respan.run("ip", IP, "--over", TRANSPORT, "--max-cut-off", "149").exited(1);
        Respan.run("ip", IP, "--over", TRANSPORT, "--failures", "nodes", "--algorithm", "shn", "--max-utilisation", "1")
                .exited(1).printed("not shown to be kept", "shn gave no plan for");
        Respan.run("ip", IP, "--max-utilisation", "80").refused("--max-utilisation is '80'; expected a percentage");
    }

    @Test
    void trafficAndCapacityAreNotRoundedAndNothingSaysThatTheyAre() throws IOException {
        Path ip = Files.createDirectories(folder.resolve("thin"));
        Files.writeString(ip.resolve("links.csv"), "id,from,to,capacity\none,A,B,0.5\ntwo,A,B,2.5\n");
        Files.writeString(ip.resolve("demands.csv"), "from,to,channels\nA,B,0.1\nA,B,0.3\n");
        Respan run = Respan.run("ip", ip, "--growth", "25%", "--json").exited(0);
        assertEquals(List.of(0.5, 0.1), figures(run.document(), "utilisation"));
        assertFalse(run.out().contains("round") || run.out().contains("counts as 0"), run.out());
    }

    @Test
    void trafficWithoutAPathLeadsTheAnswerAndFailsALimit() throws IOException {
        Path transport = changed(TRANSPORT, "demands.csv", "1,AB,none", "9,,none");
        Path ip = changed(IP, "links.csv", "ac,A,C,200,20,w3", "");
        Respan run = Respan.run("ip", ip, "--over", transport, "--max-utilisation", "100%").exited(1)
                .printed("150 of 150 units of traffic (100.0%) have no path even with nothing down",
                        "can't route all that carries ab");
        assertTrue(run.out().startsWith("The limit on utilisation is not shown to be kept"), run.out());
    }

    @Test
    void aBatchSaysInItsFirstLineWhichMeasuresAreBad() {
        Respan.run("batch", "ip", IP, "--vary", "growth=-50%,0%", "--csv", folder.resolve("runs.csv")).exited(0)
                .printed("2 runs of ip ended, but 1 had a bad figure under 'Worst utilisation'.");
    }

    @Test
    void aBatchSaysInItsFirstLineThatABackupIsMissing() throws IOException {
        Path transport = changed(TRANSPORT, "demands.csv", "2,AB|BC,restore", "2,AB|BC,1+1");
        Respan.run("batch", "sweep", transport, "--csv", folder.resolve("runs.csv")).exited(0)
                .printed("1 had a 1+1 demand without a backup");
    }

    @Test
    void aDiscThatMissesTheIpNetworkIsNamed() {
        Respan.run("ip", Respan.example("ip"), "--fail", "circle:50,10,5").exited(0)
                .printed("with nothing down in circle:50,10,5");
    }

    @Test
    void spareSizesOnlyTheTransportNetwork() {
        Document answer = Respan.json("ip", IP, "--over", TRANSPORT, "--spare", "9", "--fail", "AB");
        assertEquals(List.of(0.0, 0.15 * 2, 0.75), figures(answer, "worst_utilisation"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', value = {"10,w2;10,w9;'w9', which is no demand of",
        "10,w2;10,w1;'w1', which joins 'A' and 'B', and not 'B' and 'C'", "10,w2;0,w2;a metric of 0",
        "10,w2;-1,w2;a metric of -1"})
    void aBadLinkIsRefusedWithItsRow(String from, String to, String cause) throws IOException {
        Respan.run("ip", changed(IP, "links.csv", from, to), "--over", TRANSPORT).refused("links.csv, row 3", cause);
    }

    @Test
    void aRowForEachDirectionKeepsBothMetrics() throws IOException {
        Path ip = Files.createDirectories(folder.resolve("twins"));
        Files.writeString(ip.resolve("links.csv"),
                "from,to,capacity,metric\nA,B,10,1\nB,A,10,5\nB,C,10,1\nC,B,10,1\nC,A,10,1\nA,C,10,1\n");
        Files.writeString(ip.resolve("demands.csv"), "from,to,channels\nA,B,4\nB,A,2\n");
        assertEquals(List.of(0.4, 0.2, 0.2), figures(Respan.json("ip", ip), "utilisation"));
    }

    @Test
    void thePageHasBothLayersAndTheFibresUnderEachLink() throws IOException {
        Path page = folder.resolve("ip.html");
        Respan.run("ip", IP, "--over", TRANSPORT, "--html", page, "--csv", folder.resolve("rows.csv")).exited(0);
        String html = Files.readString(page);
        Stream.of("Each IP link at its fullest", "Transport network, by the IP links on each fibre",
                "The fibres under ac", "What ab and ac share").forEach(text -> assertTrue(html.contains(text), text));
        Respan.run("ip", IP, "--html", folder.resolve("alone.html")).exited(0);
        assertFalse(Files.readString(folder.resolve("alone.html")).contains("Capacity (channels)"));
        assertEquals(5, Files.readAllLines(folder.resolve("rows.csv")).size());
    }
}
