package org.respan.workbench;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.respan.model.internal.text.Escapes;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.ColumnFormat;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.grid.GridCells;
import org.respan.workbench.internal.host.CellLabels;
import org.respan.workbench.internal.host.ViewHost;
import org.respan.workbench.internal.host.WindowVocabulary;

/** Shows a report's table, of any length. A click on a heading sorts it, and its rows can be copied. */
public final class ReportTable extends Composite {
    private final CellGrid grid;
    private Table table = Table.of("none", "", List.of()).build();

    /** An empty table. */
    public ReportTable(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        grid = new CellGrid(this, cells(table));
    }

    /** Shows a table, with nothing selected. If its headings are those of the last, so is its sorting. */
    public void show(Table newTable) {
        table = newTable;
        grid.show(cells(ViewHost.of(this).inPreferredUnits(table)));
    }

    /** The table that is shown. */
    public Table table() {
        return table;
    }

    /** Hears the row that the user selects, by its number in the table. */
    public void onSelect(IntConsumer listener) {
        grid.addListener(SWT.Selection, event -> Arrays.stream(grid.selectedRows()).findFirst().ifPresent(listener));
    }

    /** Selects rows and scrolls to them. The listeners don't hear of it. */
    public void select(int... rows) {
        grid.selectRows(rows);
    }

    /** Shows only the rows that pass a filter, as the network's tables take it. */
    void filter(String text) {
        grid.filter(text);
    }

    private TableCells cells(Table shown) {
        return new TableCells(shown, ViewHost.of(this).vocabulary(), CellLabels.at(this),
                IntStream.range(0, shown.columns().size()).mapToObj(index -> new ColumnFormat(shown, index)).toList());
    }

    private record TableCells(Table table, WindowVocabulary words, CellLabels labels, List<ColumnFormat> formats)
            implements GridCells {
        @Override
        public int rows() {
            return table.rowCount();
        }

        @Override
        public List<String> headings() {
            return table.columns().stream()
                    .map(column -> column.label() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))
                    .toList();
        }

        @Override
        public String text(int row, int column) {
            Column shown = table.columns().get(column);
            Object value = table.cell(row, column);
            if (table.failure(row, column).flatMap(AreaPhrases::disc).isPresent()) {
                return AreaPhrases.cell(table, row, column);
            } else if (shown.refersTo().equals(Column.FAILURE)) {
                value = named(value, words::failed);
            } else if (shown.refersTo().equals(ElementRef.LINK) && !givesEnds()) {
                value = named(value, id -> words.element(ElementRef.link(id)));
            }
            return value instanceof String id ? labels.of(table, row, column, id) : formats.get(column).text(value);
        }

        private boolean givesEnds() {
            return table.columns().stream().anyMatch(column -> column.refersTo().equals(ElementRef.NODE));
        }

        private static @Nullable Object named(@Nullable Object cell, UnaryOperator<String> name) {
            return cell instanceof List<?> ids ? ids.stream().map(id -> name.apply(String.valueOf(id))).toList()
                    : cell instanceof String id ? name.apply(id) : cell;
        }

        private String plain(int row, int column) {
            return Formats.cell(table.columns().get(column), table.cell(row, column));
        }

        @Override
        public String exact(int row, int column) {
            Object value = table.cell(row, column);
            return value == null ? "" : value instanceof Number ? value.toString() : plain(row, column);
        }

        /** A share is compared as the percentage that is shown, and an id by its label. */
        @Override
        public String searched(int row, int column) {
            Object value = table.cell(row, column);
            if (table.columns().get(column).type() == Column.Type.SHARE && value instanceof Double share
                    && Double.isFinite(share)) {
                return BigDecimal.valueOf(share).movePointRight(2).toPlainString();
            } else if (value instanceof List<?> ids) {
                return Escapes.join(ids.stream().map(String::valueOf).toList());
            }
            return value instanceof String id ? labels.of(table, row, column, id) : exact(row, column);
        }

        @Override
        public @Nullable Object sortKey(int row, int column) {
            return table.cell(row, column);
        }

        @Override
        public boolean isNumeric(int column) {
            return table.columns().get(column).type().isNumeric();
        }
    }
}
