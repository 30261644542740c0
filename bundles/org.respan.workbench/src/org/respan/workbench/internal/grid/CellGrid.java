package org.respan.workbench.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * Shows {@link GridCells}: sorted by a click on a heading, filtered, selected, copied and, if they allow it, edited.
 */
public final class CellGrid extends Canvas {
    private final RowOrder order = new RowOrder();
    private final CellSelection block = new CellSelection();
    private final GridGeometry tracks = new GridGeometry(this);
    private final CellEditor editor = new CellEditor(this);
    private GridCells cells;
    /** Whether the edit under way was typed or pasted here. */
    private boolean writing;

    /** It sends {@code SWT.Selection} when the user selects, and {@code SWT.DefaultSelection} on a double click. */
    public CellGrid(Composite parent, GridCells cells) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.cells = cells;
        setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        setForeground(getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        addListener(SWT.Paint, event -> new GridPainter(this, event.gc).paint());
        addListener(SWT.Resize, event -> cellsMoved());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> cellsMoved());
        getHorizontalBar().addListener(SWT.Selection, event -> cellsMoved());
        new GridMouse(this).listen();
        new GridKeys(this).listen();
        new GridAccessibility(this);
        show(cells);
    }

    /** Shows other cells. Under the same headings, the sorting and the widths stay. */
    public void show(GridCells newCells) {
        editor.close();
        boolean afresh = !newCells.headings().equals(cells.headings());
        cells = newCells;
        if (afresh) {
            order.unsort();
            block.moveTo(0, 0);
            getHorizontalBar().setSelection(0);
        }
        getVerticalBar().setSelection(0);
        block.setLines(IntStream.empty());
        order.arrange(cells);
        tracks.measure(cells, afresh);
        cellsMoved();
    }

    /** Shows a later state of the same cells. With as many rows, the cursor and the scrolling stay. */
    public void replace(EditableCells newCells) {
        if (newCells.rows() == cells.rows()) {
            cells = newCells;
            refresh();
        } else {
            show(newCells);
        }
    }

    /** Shows what editable cells hold now. The cursor and the selection stay with their elements. */
    public void refresh() {
        int[] newLines = order.follow(cells, writing);
        if (block.line() < newLines.length && newLines[block.line()] < 0) {
            editor.close();
        }
        // The empty line becomes the row that was typed in it, and otherwise stays the last.
        block.follow(line -> line < newLines.length ? newLines[line] : writing ? line : order.lines());
        tracks.measure(cells, false);
        cellsMoved();
    }

    /** Changes cells, as {@link EditableCells#set} does. */
    void write(List<EditableCells.Entry> entries, boolean pasted) {
        if (cells instanceof EditableCells editable && !entries.isEmpty()) {
            writing = true;
            try {
                editable.set(entries, pasted);
            } finally {
                writing = false;
            }
        }
    }

    /** How to write a filter, for the tip of a field that takes one. */
    public static String filterHelp() {
        return "An id, or part of one. By column: from=Madrid, route=L1, channels>10";
    }

    /** Shows only the rows that pass a {@link RowFilter}. */
    public void filter(String text) {
        if (order.filter(text)) {
            rearrange();
        }
    }

    /** Does what a click on a column's heading does. */
    public void sortBy(int column) {
        order.cycle(column, cells.isNumeric(column));
        getVerticalBar().setSelection(0);
        rearrange();
    }

    private void rearrange() {
        int[] before = shownRows();
        order.arrange(cells);
        block.follow(line -> line < before.length ? order.line(before[line]) : order.lines());
        cellsMoved();
    }

    public GridCells cells() {
        return cells;
    }

    /** The rows in the order shown. */
    public int[] shownRows() {
        return IntStream.range(0, order.lines()).map(order::row).toArray();
    }

    public int[] selectedRows() {
        return block.lines().filter(line -> line < order.lines()).map(order::row).toArray();
    }

    /** The columns of the selected cells. */
    public int[] selectedColumns() {
        return IntStream.rangeClosed(block.firstColumn(), block.lastColumn()).toArray();
    }

    /** The column that the cursor is in. */
    public int cursorColumn() {
        return block.column();
    }

    /** Puts the cursor at the top of a column and scrolls to it, without an event. */
    public void showColumn(int column) {
        block.moveTo(0, column);
        reveal();
    }

    /** Selects rows and scrolls to them, without an event. */
    public void selectRows(int... rows) {
        int[] lines = Arrays.stream(rows).map(order::line).filter(line -> line >= 0).sorted().toArray();
        if (!Arrays.equals(lines, block.lines().filter(line -> line < order.lines()).toArray())) {
            block.setLines(Arrays.stream(lines));
            reveal();
        }
    }

    /** Does what a click on a cell does. The row after the last is the empty one to type in. */
    public void click(int row, int column) {
        block.moveTo(row == order.rows() ? order.lines() : Math.max(0, order.line(row)), column);
        selected();
    }

    /** Selects every cell. */
    public void selectAll() {
        if (order.lines() > 0) {
            block.moveTo(order.lines() - 1, tracks.columns() - 1);
            block.extendTo(0, 0);
            selected();
        }
    }

    /** Puts the selected cells on the clipboard, as a spreadsheet takes them. */
    public void copy() {
        new GridClipboard(this).copy();
    }

    /** Writes the clipboard over the cells from the selection on. */
    public void paste() {
        new GridClipboard(this).paste();
    }

    /** Deletes the selected rows if their first cells are selected, and otherwise empties the selected cells. */
    public void delete() {
        if (cells instanceof EditableCells editable && editable.grows() && block.firstColumn() == 0) {
            editable.delete(selectedRows());
        } else {
            editor.apply(new GridClipboard(this).filled(""), false);
        }
    }

    /** Opens the cell at the cursor for typing. */
    public void edit() {
        editor.open(Optional.empty());
    }

    /** Why the last change was refused, for as long as that is shown; otherwise empty. */
    public String refusal() {
        return editor.refusal();
    }

    /** The user has changed the selection. */
    void selected() {
        editor.close();
        reveal();
        notifyListeners(SWT.Selection, new Event());
    }

    private void reveal() {
        if (!block.isEmpty()) {
            tracks.reveal(block.line(), block.column());
        }
        cellsMoved();
    }

    /** Cells have changed their places. */
    void cellsMoved() {
        // The first lines of an unsorted grid are in the sample that it was measured by.
        if (tracks.topLine() > 0 || !order.isPlain()) {
            tracks.cover(cells, IntStream.rangeClosed(tracks.topLine(), tracks.topLine() + tracks.page())
                    .map(order::row).filter(row -> row < cells.rows()).toArray());
        }
        tracks.share();
        tracks.fitScrollBars(lines());
        editor.follow();
        redraw();
    }

    /** The lines that show rows, and the empty one if there is one. */
    int lines() {
        return order.lines() + (cells instanceof EditableCells editable && editable.grows() ? 1 : 0);
    }

    boolean isEditable() {
        return cells instanceof EditableCells;
    }

    RowOrder order() {
        return order;
    }

    CellSelection block() {
        return block;
    }

    GridGeometry tracks() {
        return tracks;
    }

    CellEditor editor() {
        return editor;
    }
}
