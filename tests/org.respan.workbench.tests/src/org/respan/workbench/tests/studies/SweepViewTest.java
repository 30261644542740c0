package org.respan.workbench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.model.Network;
import org.respan.model.Outage;
import org.respan.testing.Net;
import org.respan.testing.RandomNets;
import org.respan.workbench.ReportPane;
import org.respan.workbench.StudyPane;
import org.respan.workbench.internal.map.MapCanvas;
import org.respan.workbench.internal.study.ExportFormat;
import org.respan.workbench.tests.Mouse;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.StudyDriver;
import org.respan.workbench.tests.Ui;
import org.respan.workbench.tests.Widgets;

@ExtendWith(RealWindow.class)
class SweepViewTest {
    @AfterEach
    void reset() {
        Mouse.resetWhatIf();
    }

    /** A triangle with room to spare, and a spur whose 6 channels have no other way. */
    private static void openKite() {
        Ui.open(Net.links(20, "A-B", "B-C", "C-A", "C-D").demand("ab", "A", "B", 2).demand("cd", "C", "D", 6).model());
    }

    @Test
    void theWorstComesFirstItsRowShowsItOnTheMapAndLinksAreColouredByHarmUntilAnEdit() {
        openKite();
        MapCanvas map = Mouse.map();
        Composite view = StudyDriver.open("sweep").run().view();
        Ui.run(() -> {
            assertEquals(List.of("C-D", "A-B", "B-C", "C-A"), Widgets.column(view, "Failure"));
            Widgets.choose(Widgets.first(map.getParent(), Combo.class), "Harm");
            assertTrue(Mouse.tip(map, "C-D").endsWith("Lost if cut (channels): 6"));
            assertTrue(Mouse.tip(map, "A-B").endsWith("Lost if cut (channels): 0"));
            Widgets.choose(Widgets.first(map.getParent(), Combo.class), "Worst load");
            assertTrue(Mouse.tip(map, "B-C").endsWith("Worst load: 2/20"));
            Widgets.clickLine(view, 0);
        });
        Ui.settle();
        assertTrue(Ui.get(() -> Mouse.tip(map, "D")).contains("6 channels to or from here stay down"));
        Ui.run(() -> Ui.document().edit("Add node", edits -> edits.addNode(null)));
        Ui.settle();
        assertTrue(Ui.get(() -> Mouse.tip(map, "B-C")).endsWith("Load: 0/20"));
    }

    @Test
    void aRowOfASweepWithSomethingAlreadyDownBringsThatDownToo() {
        openKite();
        Composite view = StudyDriver.open("sweep").set("Already down", "B-C").run().view();
        Ui.run(() -> {
            assertEquals(List.of("6", "2", "0"), Widgets.column(view, "Lost (ch)"));
            Widgets.clickLine(view, 1);
            assertEquals(List.of("B-C", "A-B"), Ui.session().whatIf().failure().orElseThrow().names());
        });
    }

    @Test
    void aRowOfANodeFailsThatNodeEvenIfALinkHasItsId() {
        Network network = Net.links(20, "A-B", "B-C", "C-A").demand("ab", "A", "B", 2).model();
        network.getLinks().get(1).setId("A");
        Ui.open(network);
        StudyDriver.open("sweep").set("Failures", "Nodes").run().click("Failure", "A");
        assertEquals(List.of(network.getNodes().get(0)),
                Ui.get(() -> Ui.session().whatIf().down().stream().map(Outage::getElement).toList()));
    }

    @Test
    void severalAlgorithmsAreComparedAndARowChoosesOneForTheWhatIf() {
        openKite();
        StudyDriver sweep = StudyDriver.open("sweep").several("Algorithm", "Shortest path", "Widest path").run();
        assertEquals(Set.of("Shortest path", "Widest path"), Set.copyOf(sweep.column("Algorithm")));
        sweep.click("Algorithm", "Widest path");
        assertEquals("widest-path", Ui.get(() -> Ui.session().whatIf().algorithm()));
        assertEquals(2, sweep.run().column("Algorithm").size());
    }

    @Test
    void anOptionIsSharedWithTheWhatIfAndAnotherIsVaried(@TempDir Path folder) throws IOException {
        openKite();
        StudyDriver sweep = StudyDriver.open("sweep").set("Algorithm", "moody").setMore("Count", "7")
                .setMore("Vary", "loud=true,false").run();
        assertEquals(Map.of("count", "7"), Ui.get(() -> Ui.session().whatIf().algorithms().settings("moody")));
        String json = sweep.export(ExportFormat.JSON, folder.resolve("moody.json"));
        assertTrue(json.contains("Count 7, loud true.") && json.contains("Count 7, loud false."), json);
        Ui.run(() -> Ui.session().whatIf().setSettings("moody", Map.of()));
    }

    @Test
    void aLinkWhoseIdIsACodeIsNamedWithItsEnds() {
        Network network = Net.links(20, "A-B", "B-C", "C-A", "C-D").demand("cd", "C", "D", 6).model();
        network.getLinks().get(3).setId("L4");
        Ui.open(network);
        StudyDriver sweep = StudyDriver.open("sweep").run();
        assertTrue(sweep.text().contains("The worst is L4 (C–D), which"), sweep::text);
        assertEquals("L4 (C–D)", sweep.column("Failure").get(0));
    }

    @Test
    void aMissedRequirementIsTheFirstLine() {
        openKite();
        StudyDriver sweep = StudyDriver.open("sweep").setMore("Required level", "100").run();
        String first = Ui.get(() -> Widgets.first(sweep.view(), ReportPane.class).report().findings().get(0));
        assertTrue(first.startsWith("The required level of 100") && first.contains("not met"), first);
    }

    @Test
    void rowsAndLinkFiguresAreExported(@TempDir Path folder) throws IOException {
        openKite();
        StudyDriver sweep = StudyDriver.open("sweep").run();
        List<String> rows = sweep.export(ExportFormat.ROWS, folder.resolve("rows.csv")).lines().toList();
        assertEquals(5, rows.size());
        assertTrue(rows.get(4).contains("C-D"), rows::toString);

        Ui.open("examples/backbone");
        assertTrue(sweep.run().export(ExportFormat.GEOJSON, folder.resolve("links.geojson"))
                .contains("\"share\""));
    }

    @Test
    void aCancelledRunLeavesTheFileOfRowsAsItWas(@TempDir Path folder) throws IOException {
        Ui.open(RandomNets.spans(1, 300, 600, 9, 9).model());
        StudyDriver sweep = StudyDriver.open("sweep").set("Failures", "Link triples").start().press("Cancel");
        Path file = Files.writeString(folder.resolve("rows.csv"), "earlier");
        sweep.startExport(ExportFormat.ROWS, file);
        Ui.press(Ui.dialog("Replace the file?"), "Replace");
        Ui.await("the run", () -> Widgets.first(sweep.view(), StudyPane.class).isRunning());
        assertTrue(sweep.press("Cancel").text().contains("rows.csv is left as it was"));
        assertEquals("earlier", Files.readString(file));
    }

    @Test
    void aCancelledSweepShowsWhatItHasAndSaysThatItIsPartial() {
        Ui.open(RandomNets.spans(1, 300, 600, 9, 9).model());
        Composite view = StudyDriver.open("sweep").set("Failures", "Link triples").start().view();
        Ui.press(view, "Cancel");
        Ui.settle();
        assertTrue(Ui.get(() -> Widgets.text(view)).matches(
                "(?s).*Partial result: Shortest path was stopped after [\\d,]+ of 121,095,300 triple link failures.*"));
    }
}
