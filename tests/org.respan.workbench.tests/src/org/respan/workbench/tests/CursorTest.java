package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.host.WindowViews;

/** What is typed reaches the element that the cursor was on, however an edit renumbers the rows. */
@ExtendWith(RealWindow.class)
class CursorTest {
    @Test
    void theIdsStayInSightAndUnderThePointerWhileASheetIsScrolledSideways() {
        Ui.open("examples/backbone");
        CellGrid grid = SheetDriver.show("Links");
        SheetDriver.click(grid, 0, "Geometry");
        Ui.run(() -> grid.showColumn(grid.cursorColumn()));
        assertTrue(Ui.get(() -> grid.getHorizontalBar().getSelection()) > 200);
        Ui.run(() -> Mouse.click(grid, 10, 35));
        assertEquals(0, Ui.get(grid::cursorColumn));
    }

    /** Types texts with Tab between them and Enter after the last, as one enters a row. */
    private static void enterRow(CellGrid grid, String... texts) {
        for (int at = 0; at < texts.length - 1; at++) {
            String text = texts[at];
            Ui.run(() -> {
                press(grid, 'x', 0);
                Text field = Widgets.first(grid, Text.class);
                field.setText(text);
                Event tab = new Event();
                tab.detail = SWT.TRAVERSE_TAB_NEXT;
                field.notifyListeners(SWT.Traverse, tab);
                assertEquals("", grid.refusal());
            });
            Ui.settle();
        }
        assertEquals("", SheetDriver.type(grid, texts[texts.length - 1]));
    }

    private static void press(CellGrid grid, char character, int modifiers) {
        Event key = new Event();
        key.character = character;
        key.keyCode = character;
        key.stateMask = modifiers;
        grid.notifyListeners(SWT.KeyDown, key);
    }

    /** Every row of the sheet, shown or not, as its first cells. */
    private static List<String> rows(CellGrid grid) {
        return Ui.get(() -> IntStream.range(0, grid.cells().rows()).mapToObj(row -> IntStream.range(0, 3)
                .mapToObj(column -> grid.cells().exact(row, column)).collect(Collectors.joining(" "))).sorted()
                .toList());
    }

    private static List<String> with(List<String> rows, String... more) {
        return Stream.concat(rows.stream(), Stream.of(more)).sorted().toList();
    }

    private static CellGrid sheet(String title, String view) {
        Ui.open("examples/dspn");
        CellGrid grid = SheetDriver.show(title);
        Ui.run(() -> {
            if (view.contains("sorted")) {
                grid.sortBy(1);
            }
            grid.filter(view.contains("filtered") ? "link_4" : "");
            grid.click(grid.cells().rows(), 0);
        });
        return grid;
    }

    @AfterEach
    void dropTheSorting() {
        SheetDriver.show("Network");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "sorted", "filtered", "sorted and filtered"})
    void newSystemsTypedOneAfterTheOtherChangeNoOtherSystem(String view) {
        CellGrid systems = sheet("Systems", view);
        List<String> before = rows(systems);
        enterRow(systems, "System2.2", "link_2", "3");
        enterRow(systems, "System1.3", "link_1", "7");
        assertEquals(with(before, "System2.2 link_2 3", "System1.3 link_1 7"), rows(systems));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "sorted", "filtered"})
    void newChainsTypedOneAfterTheOtherChangeNoOtherChain(String view) {
        CellGrid chains = sheet("Chains", view);
        List<String> before = rows(chains);
        enterRow(chains, "NodeA", "NodeB", "link_2");
        enterRow(chains, "NodeA", "NodeC", "link_3");
        assertEquals(with(before, "NodeA NodeB link_2", "NodeA NodeC link_3"), rows(chains));
    }

    @Test
    void theCursorStaysWithASystemThatIsPastedToAnotherLinkAndBackByUndo() {
        CellGrid systems = sheet("Systems", "plain");
        SheetDriver.click(systems, 0, "Link");
        SheetDriver.paste(systems, "link_3");
        assertEquals("System1.1", Ui.get(() -> systems.cells().text(systems.selectedRows()[0], 0)));
        SheetDriver.undo();
        SheetDriver.type(systems, "link_2");
        assertEquals(List.of("System1.1 link_2 3", "System1.2 link_1 5"), rows(systems).subList(0, 2));
    }

    @Test
    void undoingARowLeavesNoCursorOnItsNeighbour() {
        CellGrid systems = sheet("Systems", "sorted");
        SheetDriver.paste(systems, "System1.3\tlink_1\t7");
        SheetDriver.undo();
        Ui.run(() -> {
            press(systems, 'x', 0);
            assertEquals(List.of(), Widgets.all(systems, Text.class));
        });
    }

    @Test
    void aShortcutOpensNoCell() {
        CellGrid systems = sheet("Systems", "plain");
        Ui.run(() -> {
            for (int modifiers : new int[] {SWT.CTRL, SWT.CTRL | SWT.SHIFT, SWT.COMMAND}) {
                "k1\b\r".chars().forEach(key -> press(systems, (char) key, modifiers));
            }
            assertEquals(List.of(), Widgets.all(systems, Text.class));
            press(systems, 'K', SWT.SHIFT);
            assertEquals("K", Widgets.first(systems, Text.class).getText());
        });
    }

    @Test
    void findGoesToTheFilterInTablesAndToTheMapsFieldFromOtherViews() {
        sheet("Systems", "plain");
        assertEquals("org.respan.workbench.find", Ui.get(() -> PlatformUI.getWorkbench()
                .getService(IBindingService.class).getPerfectMatch(KeySequence.getInstance("M1+F"))
                .getParameterizedCommand().getId()));
        assertEquals("Filter", fieldAfterFind());
        Ui.view(WindowViews.PROBLEMS);
        assertEquals("Find", fieldAfterFind());
    }

    private static String fieldAfterFind() {
        Ui.run(() -> Ui.window().forceActive());
        Ui.command("org.respan.workbench.find");
        return Ui.get(() -> ((Text) Display.getCurrent().getFocusControl()).getMessage());
    }
}
