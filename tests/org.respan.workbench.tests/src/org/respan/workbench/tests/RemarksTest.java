package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.model.edit.Labels;
import org.respan.model.problem.Notice;
import org.respan.report.Report;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.testing.Net;
import org.respan.workbench.ReportPane;
import org.respan.workbench.ReportTable;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.grid.EditableCells;

/** What the window says, and keeps in sight, without being asked. */
@ExtendWith(RealWindow.class)
class RemarksTest {
    private static String statusLine() {
        return Ui.get(() -> Widgets.all(Ui.window(), CLabel.class).stream().map(CLabel::getText)
                .filter(text -> text != null && text.contains("Undo")).collect(Collectors.joining()));
    }

    @Test
    void deletingANodeSaysWhatWentWithItUntilTheNextEdit() {
        Ui.open(Net.links(5, "A-B", "B-C", "A-C").model());
        Mouse.map();
        Ui.run(() -> Ui.document().select(List.of(Ui.document().network().getNodes().get(0))));
        Ui.command("org.eclipse.ui.edit.delete");
        assertEquals("Deleted 1 node, and also 2 links. Undo brings them back.", statusLine());
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals("", statusLine());
    }

    @Test
    void pastingALinkAgainSaysThatItRunsInParallel() {
        Ui.open(Net.links(5, "A-B", "B-C").model());
        CellGrid grid = SheetDriver.show("Links");
        Ui.run(() -> ((EditableCells) grid.cells()).set(List.of(new EditableCells.Entry(2, 0, "again"),
                new EditableCells.Entry(2, 1, "B"), new EditableCells.Entry(2, 2, "A")), true));
        Ui.settle();
        assertEquals("Added 1 parallel link: again beside A-B. Undo takes that back.", statusLine());
        Ui.open(Net.links(5, "A-B").model());
        assertEquals("", statusLine());
    }

    @Test
    void anAddedLinkIsPointedOutUntilItHasACapacityAndALength(@TempDir Path folder) throws IOException {
        Ui.open(Files.writeString(folder.resolve("links.csv"), "from,to,capacity,working,km\nA,B,9,1,5\nB,C,9,1,5\n")
                .toString());
        CellGrid grid = SheetDriver.show("Links");
        SheetDriver.paste(grid, "id\tfrom\tto\nnew\tA\tC");
        awaitWindow("new has no capacity or length, so all routes go by hops.");
        Ui.run(() -> Widgets.all(Ui.window(), Link.class).stream().filter(link -> link.getText().contains("Edit it"))
                .forEach(link -> link.notifyListeners(SWT.Selection, new Event())));
        assertEquals(List.of("new"), Ui.get(() -> Ui.document().selection().stream().map(Labels::text).toList()));
        SheetDriver.type(grid, 2, "Length (km)", "7");
        awaitWindow("new has no capacity, so it carries nothing.");
        SheetDriver.type(grid, 2, "Capacity", "9");
        Ui.await("the line to go", () -> !Widgets.text(Ui.window()).contains("Edit it"));
    }

    private static void awaitWindow(String text) {
        Ui.await(text, () -> Widgets.text(Ui.window()).contains(text));
    }

    @Test
    void aVerdictAfterLongCaveatsIsInSightInALowPane() {
        Ui.run(() -> {
            Shell shell = new Shell(Ui.window(), SWT.NO_TRIM);
            ReportPane pane = new ReportPane(shell);
            pane.setSize(1270, 110);
            pane.layout(true, true);
            pane.show(Report.titled("").finding("Some traffic has no working route. ".repeat(30))
                    .finding(Notice.of("It survives.").as(Notice.Kind.VERDICT))
                    .table(Table.of("rows", "Rows", List.of("x")).text("id", "Id", id -> id).build()).build());
            StyledText text = Widgets.first(pane, StyledText.class);
            int top = text.getLocationAtOffset(text.getText().indexOf("It survives")).y;
            int room = text.getClientArea().height - text.getLineHeight();
            shell.dispose();
            assertTrue(top >= 0 && top <= room, top + " of " + room);
        });
    }

    @Test
    void aColumnHasOneNumberFormatAndAlgorithmsTheirLabels() {
        Ui.run(() -> {
            Shell shell = new Shell(Ui.window());
            ReportTable table = new ReportTable(shell);
            table.show(Table.of("rows", "Rows", List.of(12.0, 1.25, 0.000297))
                    .column(Column.of("fixed", "Fixed", Column.Type.NUMBER).rounded(2), number -> number)
                    .column(Column.of("small", "Small", Column.Type.NUMBER).significant(), number -> number)
                    .column(Column.of("tiny", "Tiny", Column.Type.NUMBER).significant(), number -> number / 1000)
                    .text("algorithm", "Algorithm", number -> number > 2 ? "shn (hop_limit=2)" : "gone").build());
            List<List<String>> columns = Stream.of("Fixed", "Small", "Tiny", "Algorithm")
                    .map(heading -> Widgets.column(table, heading)).toList();
            shell.dispose();
            assertEquals(List.of(List.of("12.00", "1.25", "<0.01"), List.of("12.0", "1.25", "0.000297"),
                    List.of("1.20e-2", "1.25e-3", "2.97e-7"),
                    List.of("Self-Healing Network (Hop limit: 2)", "gone", "gone")), columns);
        });
    }
}
