package org.respan.workbench.internal.grid;

import java.util.List;
import org.respan.model.problem.InputException;

/** Cells that can be typed in and pasted over. */
public interface EditableCells extends GridCells {
    /**
     * A new text for a cell. A row from {@link #rows} on is one to add.
     *
     * @param newHeading for a column past the last, the heading to add it under; otherwise empty
     */
    record Entry(int row, int column, String text, String newHeading) {
        /** For a column that is there. */
        public Entry(int row, int column, String text) {
            this(row, column, text, "");
        }
    }

    /** Whether rows can be added and deleted. The grid then ends in an empty row to type in. */
    boolean grows();

    /** What a row stands for. The grid knows the row by it after an edit has given the row another number. */
    default Object subject(int row) {
        return row;
    }

    boolean isEditable(int row, int column);

    /** All that a cell may hold, if that is only a few words. */
    List<String> choices(int row, int column);

    /** Whether one click opens a cell's choices, as in a form. In a sheet, one click only selects. */
    default boolean opensOnClick() {
        return false;
    }

    /**
     * Changes cells, as one step that can be undone.
     *
     * @param pasted whether the texts came from the clipboard
     * @throws InputException with the reason, if any text is refused; nothing has changed then
     */
    void set(List<Entry> entries, boolean pasted);

    /** Deletes rows, if the cells {@link #grows}. */
    default void delete(int[] rows) {
        throw new UnsupportedOperationException();
    }

    /** The column that a pasted heading means, or -1. */
    default int columnOf(String heading) {
        return -1;
    }

    /** Whether a pasted heading that means no column adds one. */
    default boolean widens() {
        return false;
    }

    /** Whether the headings are ids, as in a matrix. A pasted row of numbers could then be mistaken for them. */
    default boolean isMatrix() {
        return false;
    }

    /** Whether the first column tells the rows apart, so that a pasted table can update them by it. */
    default boolean isKeyed() {
        return false;
    }
}
