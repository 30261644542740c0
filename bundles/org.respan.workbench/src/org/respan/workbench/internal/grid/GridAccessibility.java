package org.respan.workbench.internal.grid;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.accessibility.AccessibleTableAdapter;
import org.eclipse.swt.accessibility.AccessibleTableEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** Tells a screen reader of a grid as a table, with its lines in the order shown, and of the cell at the cursor. */
final class GridAccessibility extends AccessibleTableAdapter {
    /** A reader asks for cells as it goes, and a table may have millions. */
    private static final int MOST_KEPT = 2000;
    private static final int HEADINGS = -1;

    /**
     * On GTK, SWT marks every object that has no widget as defunct, and a reader ignores the focus on such a cell. So
     * there the table keeps the focus, and takes the name of the cell at the cursor.
     */
    private static final boolean GTK = SWT.getPlatform().equals("gtk");

    private final CellGrid grid;
    private final Accessible table;
    private final Map<Point, Accessible> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

    GridAccessibility(CellGrid grid) {
        this.grid = grid;
        table = grid.getAccessible();
        table.addAccessibleTableListener(this);
        table.addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name()));
        table.addAccessibleControlListener(new Whole());
        grid.addListener(SWT.FocusIn, event -> announceCursor());
        grid.addListener(SWT.FocusOut, event -> announceCursor());
        grid.addListener(SWT.Selection, event -> announceCursor());
    }

    private void announceCursor() {
        if (GTK) {
            table.sendEvent(ACC.EVENT_NAME_CHANGED, null);
        } else if (grid.isFocusControl()) {
            cursor().ifPresent(cell -> cell.setFocus(ACC.CHILDID_SELF));
        }
    }

    private String name() {
        CellSelection block = grid.block();
        if (GTK && grid.isFocusControl() && has(block.line(), block.column())) {
            return name(block.line(), block.column()) + ", row " + (block.line() + 1) + " of " + grid.lines();
        }
        return columns() == 0 ? "Empty table" : "Table of " + String.join(", ", grid.cells().headings());
    }

    private Optional<Accessible> cursor() {
        return Optional.ofNullable(cell(grid.block().line(), grid.block().column()));
    }

    private int columns() {
        return grid.tracks().columns();
    }

    private boolean has(int line, int column) {
        return line >= HEADINGS && line < grid.lines() && column >= 0 && column < columns();
    }

    private @Nullable Accessible cell(int line, int column) {
        if (!has(line, column)) {
            return null;
        }
        Accessible cell = leastRecentFirst.computeIfAbsent(new Point(column, line), any -> create(line, column));
        for (Iterator<Accessible> kept = leastRecentFirst.values().iterator(); leastRecentFirst.size() > MOST_KEPT;) {
            kept.next().dispose();
            kept.remove();
        }
        return cell;
    }

    private Accessible create(int line, int column) {
        Accessible cell = new Accessible(table);
        cell.addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name(line, column)));
        cell.addAccessibleControlListener(new Cell(line, column));
        return cell;
    }

    /** A cell is read with its heading, and with the rule that it breaks, which the eye gets from its colour. */
    private String name(int line, int column) {
        if (!has(line, column)) {
            return "";
        }
        GridCells cells = grid.cells();
        String heading = cells.headings().get(column);
        if (line == HEADINGS) {
            return heading;
        }
        int row = grid.order().row(line);
        return heading + ": " + (row >= cells.rows() ? "new row" : cells.text(row, column)
                + (cells.look(row, column) == GridCells.Look.FAULTY ? ". " + cells.tip(row, column) : ""));
    }

    private static void answer(@Nullable AccessibleTableEvent event, Consumer<AccessibleTableEvent> answer) {
        answer.accept(Objects.requireNonNull(event));
    }

    @Override
    public void getRowCount(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.count = grid.lines());
    }

    @Override
    public void getColumnCount(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.count = columns());
    }

    @Override
    public void getCell(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.accessible = cell(asked.row, asked.column));
    }

    @Override
    public void getColumnDescription(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.result = name(HEADINGS, asked.column));
    }

    @Override
    public void getColumnHeaderCells(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.accessibles = IntStream.range(0, columns())
                .mapToObj(column -> cell(HEADINGS, column)).toArray(Accessible[]::new));
    }

    /** This is what SWT asks on GTK when a reader wants a column's heading. */
    @Override
    public void getRowHeaderCells(@Nullable AccessibleTableEvent event) {
        if (GTK) {
            getColumnHeaderCells(event);
        }
    }

    @Override
    public void getSelectedRows(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.selected = grid.block().lines().toArray());
    }

    @Override
    public void isRowSelected(@Nullable AccessibleTableEvent event) {
        answer(event, asked -> asked.isSelected = asked.row >= 0 && grid.block().hasLine(asked.row));
    }

    private final class Whole extends AccessibleControlAdapter {
        @Override
        public void getRole(@Nullable AccessibleControlEvent event) {
            Objects.requireNonNull(event).detail = ACC.ROLE_TABLE;
        }

        @Override
        public void getFocus(@Nullable AccessibleControlEvent event) {
            cursor().filter(any -> grid.isFocusControl())
                    .ifPresent(cell -> Objects.requireNonNull(event).accessible = cell);
        }
    }

    private final class Cell extends AccessibleControlAdapter {
        private final int line;
        private final int column;

        Cell(int line, int column) {
            this.line = line;
            this.column = column;
        }

        @Override
        public void getRole(@Nullable AccessibleControlEvent event) {
            Objects.requireNonNull(event).detail = line == HEADINGS ? ACC.ROLE_TABLECOLUMNHEADER : ACC.ROLE_TABLECELL;
        }

        @Override
        public void getChild(@Nullable AccessibleControlEvent event) {
            if (event != null && event.childID == ACC.CHILDID_CHILD_INDEX && line != HEADINGS) {
                event.detail = line * columns() + column;
            }
        }

        @Override
        public void getState(@Nullable AccessibleControlEvent event) {
            CellSelection block = grid.block();
            boolean focused = grid.isFocusControl() && block.line() == line && block.column() == column;
            Objects.requireNonNull(event).detail = line == HEADINGS ? ACC.STATE_READONLY
                    : ACC.STATE_FOCUSABLE | ACC.STATE_SELECTABLE | (focused ? ACC.STATE_FOCUSED : 0)
                            | (block.has(line, column) ? ACC.STATE_SELECTED : 0)
                            | (grid.isEditable() ? 0 : ACC.STATE_READONLY);
        }

        @Override
        public void getLocation(@Nullable AccessibleControlEvent event) {
            if (event != null && has(line, column)) {
                Rectangle box = grid.getDisplay().map(grid, null, grid.tracks().cell(line, column));
                event.x = box.x;
                event.y = box.y;
                event.width = box.width;
                event.height = box.height;
            }
        }
    }
}
