package org.respan.io.format;

import java.util.List;

/** Hears what a file offers to choose from while it is read, even if the file is then refused. */
public interface ReadingObserver {
    /** Hears nothing. */
    ReadingObserver NONE = new ReadingObserver() {
    };

    /**
     * A column of one of the file's tables.
     *
     * @param sheet the file that has it, or its sheet as in {@code sheet 'Spans'}
     * @param table the table that the sheet is taken for, such as {@code links}; empty if none
     * @param number its place, from 1
     * @param heading empty if it has none
     * @param example its first cell under the heading that is not empty
     * @param meaning the column of Respan's that it is read as, such as {@code length_km}; empty if none
     * @param meanings all that the table has
     */
    record SeenColumn(String sheet, String table, int number, String heading, String example, String meaning,
            List<String> meanings) {
    }

    /** A column has been seen. A sheet's columns come in their order, and may come again when more is known. */
    default void column(SeenColumn column) {
    }

    /** The names of the file's layers, in their order. */
    default void layers(List<String> names) {
    }
}
