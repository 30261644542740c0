package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.accessibility.AccessibleTableEvent;
import org.eclipse.swt.accessibility.AccessibleTableListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.testing.Net;
import org.respan.workbench.internal.grid.CellGrid;

/** Asks a table what SWT asks it for a screen reader. */
@ExtendWith(RealWindow.class)
class AccessibilityTest {
    /** SWT has no call that reads an accessible object, so this takes the listener that it would ask. */
    private static <T> T listener(Accessible accessible, String list, Class<T> type) {
        try {
            Field field = Accessible.class.getDeclaredField(list);
            field.setAccessible(true);
            return type.cast(((List<?>) Objects.requireNonNull(field.get(accessible))).get(0));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static String read(AccessibleTableListener table, int row, int column) {
        AccessibleTableEvent cell = new AccessibleTableEvent(table);
        cell.row = row;
        cell.column = column;
        table.getCell(cell);
        AccessibleEvent name = new AccessibleEvent(table);
        listener(cell.accessible, "accessibleListeners", AccessibleListener.class).getName(name);
        return name.result;
    }

    @Test
    void aSheetGivesItsCellsWithTheirHeadingsInTheOrderShownAndItsSelection() {
        Ui.open(Net.links(5, "B-C", "A-B").model());
        CellGrid grid = SheetDriver.show("Links");
        Ui.run(() -> {
            AccessibleTableListener table = listener(grid.getAccessible(), "accessibleTableListeners",
                    AccessibleTableListener.class);
            AccessibleTableEvent asked = new AccessibleTableEvent(table);
            table.getRowCount(asked);
            assertEquals(3, asked.count);
            assertEquals(List.of("Id: B-C", "From: A", "Id: new row"),
                    List.of(read(table, 0, 0), read(table, 1, 1), read(table, 2, 0)));

            grid.sortBy(0);
            grid.click(0, 0);
            table.getSelectedRows(asked);
            assertArrayEquals(new int[] {1}, asked.selected);
            assertEquals("Id: A-B", read(table, 0, 0));
            grid.sortBy(0);
            grid.sortBy(0);
        });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onLinuxTheTableWithTheFocusIsCalledAfterTheCellAtTheCursor() {
        Ui.open(Net.links(5, "B-C", "A-B").model());
        CellGrid grid = SheetDriver.show("Links");
        Ui.run(() -> {
            grid.forceFocus();
            grid.click(1, 1);
            AccessibleEvent name = new AccessibleEvent(grid);
            listener(grid.getAccessible(), "accessibleListeners", AccessibleListener.class).getName(name);
            assertEquals("From: A, row 2 of 3", name.result);
        });
    }
}
