package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.io.Reading;
import org.respan.model.problem.InputException;
import org.respan.workbench.ReportPane;
import org.respan.workbench.internal.files.FileActions;
import org.respan.workbench.internal.files.OpenRequest;
import org.respan.workbench.internal.files.RecentFiles;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.host.WindowVocabulary;
import org.respan.workbench.internal.study.ExportFormat;

@ExtendWith(RealWindow.class)
class ReadingOptionsTest {
    private static final String DIALOG = "Reading options";
    private static final String ODD_HEADINGS = "here,there,capacity\nA,B,10\nB,C,10\n";

    /** The line A, B, C, with a row for each direction and a column that Respan does not know. */
    private static Path rowPerDirection(Path folder) throws IOException {
        return Files.writeString(folder.resolve("links.csv"),
                "from,to,capacity,working,landlord\nA,B,10,2,x\nB,A,10,2,x\nB,C,10,2,y\nC,B,10,2,y\n");
    }

    private static int links() {
        return SheetDriver.network().getLinks().size();
    }

    @Test
    void whatReadingFoundStandsFirstInTheWindowAndUnderTheHeadlineOfItsReports(@TempDir Path folder)
            throws IOException {
        Path file = rowPerDirection(folder);
        Reading reading = NetworkFiles.read(file, ReadOptions.DEFAULT);
        String joined = reading.findingNotices().get(0).text(WindowVocabulary.MENUS);
        Ui.open(file.toString());
        Composite problems = Ui.view(WindowViews.PROBLEMS);
        Composite whatIf = Ui.view(WindowViews.WHAT_IF);
        assertEquals(joined, Ui.get(() -> Widgets.column(problems, "Message")).get(0));
        assertTrue(Ui.get(() -> Widgets.text(whatIf)).contains(joined));
        assertTrue(Ui.get(() -> Widgets.text(Ui.window())).contains("Reading the file gave 1 finding."));

        StudyDriver sweep = StudyDriver.open("sweep").run();
        assertEquals(joined,
                Ui.get(() -> Widgets.first(sweep.view(), ReportPane.class).report().findings().get(1)));
        String page = sweep.export(ExportFormat.HTML, folder.resolve("report.html"));
        String opening = joined.substring(0, 30);
        assertTrue(page.contains(opening) && page.indexOf(opening) < page.indexOf("<table"));
        assertTrue(page.contains("landlord"));
        assertTrue(Exports.map().contains(opening));
    }

    @Test
    void joinedLinksAreKeptApartFromTheMenuOrFromTheCommandLine(@TempDir Path folder) throws IOException {
        Path file = rowPerDirection(folder);
        Ui.open(file.toString());
        assertEquals(2, links());
        Ui.later(() -> Ui.session().commands().run("readingOptions"));
        Shell dialog = Ui.dialog(DIALOG);
        Ui.run(() -> Widgets.choose(Widgets.first(dialog, Combo.class), "keep: two parallel links"));
        FileMenu.dismiss(DIALOG, "OK");
        assertEquals(4, links());

        FileMenu.openAsTheCommandDoes(file.toString(), "--opposite-links", "join");
        assertEquals(2, links());
        assertThrows(InputException.class, () -> OpenRequest.parse(List.of(file.toString(), "--opposite-links",
                "both")));
    }

    @Test
    void aRecentFileIsReadAsItLastWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), "R&D end,100% end,capacity\nA,B,10\nB,A,10\n");
        FileMenu.openAsTheCommandDoes(file.toString(), "--columns", "from=100% end,to=R&D end", "--opposite-links",
                "keep");
        Ui.open("examples/mesh");

        Ui.run(() -> Ui.session().commands().openRecent(file));
        Ui.settle();

        assertEquals(List.of("B", "A"), SheetDriver.column(SheetDriver.show("Links"), "From"));
        assertEquals(Map.of(), RecentFiles.optionsOf(Ui.root().resolve("examples/mesh")));
    }

    @Test
    void aFileThatWasReadWhileTheWindowStartedOpensAtOnceAndOnlyOnce(@TempDir Path folder) throws IOException {
        OpenRequest request = OpenRequest.of(rowPerDirection(folder));
        FileActions actions = Ui.get(() -> new FileActions(Ui.window(), Ui.session().document()));
        assertEquals(false, Ui.get(() -> actions.openIfRead(request)));

        request.readAhead();
        Ui.await("the file", () -> actions.openIfRead(request));

        assertEquals(2, links());
        assertEquals(false, Ui.get(() -> actions.openIfRead(request)));
    }

    @Test
    void aRefusedFileIsOpenedByNamingItsColumns(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), ODD_HEADINGS);
        FileMenu.start("open", file);
        FileMenu.dismiss("The network can't be opened", "Reading Options…");
        Shell dialog = Ui.dialog(DIALOG);
        Ui.run(() -> field(dialog, "Columns", Text.class).setText("from=here,to=there"));
        FileMenu.dismiss(DIALOG, "OK");
        assertEquals(List.of("A", "B"), SheetDriver.column(SheetDriver.show("Links"), "From"));

        FileMenu.openAsTheCommandDoes(file.toString(), "--columns", "from=there,to=here");
        assertEquals(List.of("B", "C"), SheetDriver.column(SheetDriver.show("Links"), "From"));
    }

    private static <T extends Control> T field(Shell dialog, String label, Class<T> type) {
        return Widgets.all(dialog, type).stream().filter(each -> label.equals(each.getData())).findFirst()
                .orElseThrow();
    }

    private static Shell pick(Path file, String expected) {
        Ui.later(() -> new FileActions(Ui.window(), Ui.session().document()).openChosen(file));
        Shell dialog = Ui.dialog(DIALOG);
        awaitText(dialog, expected);
        return dialog;
    }

    private static void awaitText(Shell dialog, String expected) {
        Ui.await(expected, () -> Widgets.text(dialog).contains(expected));
    }

    @Test
    void aPickedFileShowsWhatIsUnderstoodWhileItsColumnsAndUnitAreChosen(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), "here,there,fat\nA,B,100\nB,C,200\n");
        Shell dialog = pick(file, "It can't be read like this.");
        CellGrid grid = Ui.get(() -> Widgets.first(dialog, CellGrid.class));
        assertEquals(List.of("here", "there", "fat"), SheetDriver.column(grid, "Heading"));
        assertEquals(List.of("A", "B", "100"), SheetDriver.column(grid, "First value"));
        assertFalse(Ui.get(() -> ((Button) Widgets.labelled(dialog, "OK")).isEnabled()));

        assertTrue(SheetDriver.type(grid, 0, "Read as", "colour").startsWith("Expected one of"));
        SheetDriver.type(grid, 0, "Read as", "to");
        SheetDriver.type(grid, 0, "Read as", "from");
        SheetDriver.type(grid, 1, "Read as", "to");
        awaitText(dialog, "3 nodes, 2 links (0 with a capacity)");
        SheetDriver.type(grid, 2, "Read as", "capacity");
        awaitText(dialog, "(2 with a capacity)");
        assertEquals(List.of("from", "to", "capacity"), SheetDriver.column(grid, "Read as"));

        Ui.run(() -> field(dialog, "Unit", Text.class).setText("lots"));
        awaitText(dialog, "It can't be read like this.");
        Ui.run(() -> field(dialog, "Unit", Text.class).setText("50"));
        FileMenu.dismiss(DIALOG, "OK");
        assertEquals(List.of("2", "4"), SheetDriver.column(SheetDriver.show("Links"), "Capacity"));
    }

    @Test
    void aWorkbookWithOddSheetNamesIsOpenedBySayingWhatEachSheetHolds(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plan.xlsx");
        NetworkFiles.write(SheetDriver.triangle(), file);
        try (FileSystem parts = FileSystems.newFileSystem(file)) {
            Path index = parts.getPath("xl/workbook.xml");
            Files.writeString(index, Files.readString(index).replace("name=\"links\"", "name=\"Fibre, lit\"")
                    .replace("name=\"demands\"", "name=\"Orders\""));
        }
        Shell dialog = pick(file, "It can't be read like this.");
        CellGrid grid = Ui.get(() -> Widgets.first(dialog, CellGrid.class));
        int orders = SheetDriver.column(grid, "Sheet").indexOf("Orders");
        assertEquals("not read", SheetDriver.column(grid, "Holds").get(orders));
        SheetDriver.type(grid, SheetDriver.column(grid, "Sheet").indexOf("Fibre, lit"), "Holds", "links");
        awaitText(dialog, "Ignored sheet 'Orders'");
        SheetDriver.type(grid, orders, "Holds", "dem");
        awaitText(dialog, "1 demand of");
        assertEquals("links.sheet=Fibre, lit,demands.sheet=Orders",
                Ui.get(() -> field(dialog, "Columns", Text.class).getText()));
        FileMenu.dismiss(DIALOG, "OK");
        assertEquals(3, links());
    }

    @Test
    void theLayersOfAFileAreOfferedByName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("two.n2p"), """
                <network version="5">
                <node id="1" name="A" xCoord="0" yCoord="0"/><node id="2" name="B" xCoord="1" yCoord="0"/>
                <node id="3" name="C" xCoord="2" yCoord="0"/>
                <layer id="4" name="WDM" isDefaultLayer="true">
                <link id="5" originNodeId="1" destinationNodeId="2" capacity="10"/>
                <link id="6" originNodeId="2" destinationNodeId="3" capacity="10"/></layer>
                <layer id="7" name="IP"><link id="8" originNodeId="1" destinationNodeId="3" capacity="10"/></layer>
                </network>""");
        Shell dialog = pick(file, "2 links (");
        Ui.run(() -> Widgets.choose(field(dialog, "Layer", Combo.class), "2 IP"));
        awaitText(dialog, "1 link (");
        FileMenu.dismiss(DIALOG, "OK");
        assertEquals(1, links());
    }
}
