package org.respan.io.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.respan.io.format.Intake;
import org.respan.io.format.ReadingObserver;
import org.respan.io.internal.columns.NetworkTable;
import org.respan.io.internal.reading.ReadingLog;
import org.respan.io.internal.reading.TableContext;
import org.respan.model.internal.attribute.Attribute;

/** Tells the observer of a reading, if it has one, about the columns of a sheet. */
public record ColumnListing(InputSheet sheet, Intake intake) {
    /** As they would be read for a table. */
    void tell(NetworkTable table) {
        if (isHeard()) {
            new HeaderFinder(sheet, table, TableContext.of(intake).choices()).find()
                    .ifPresent(header -> tell(table, header));
        }
    }

    /** The same, unless it is a matrix of demands between the ends of these links. That is told as one column. */
    public void tell(NetworkTable table, Optional<InputSheet> links) {
        if (isHeard() && table == NetworkTable.DEMANDS && !TableReader.hasHeader(sheet, table, intake)
                && links.filter(other -> DemandMatrix.hasTop(sheet, other)).isPresent()) {
            observer().column(new ReadingObserver.SeenColumn(sheet.name(), table.title(), 1, "(a matrix)", "",
                    Attribute.CHANNELS.heading(), List.of()));
        } else {
            tell(table);
        }
    }

    void tell(NetworkTable table, SheetHeader header) {
        Map<Integer, String> read = new HashMap<>();
        header.positions().forEach((column, at) -> read.put(at, column.heading()));
        tell(table.title(), header.headings(), header.start(), read,
                table.columns().stream().map(Attribute::heading).toList());
    }

    /** Of a sheet that is taken for no table. A row of one cell is more likely a title than its header. */
    public void tellUnread() {
        int[] rows = sheet.candidates();
        int header = IntStream.of(rows).filter(at -> sheet.rows().get(at).size() > 1).findFirst().orElse(rows[0]);
        tell("", sheet.rows().get(header), header + 1, Map.of(), List.of());
    }

    private void tell(String table, List<String> headings, int start, Map<Integer, String> read,
            List<String> meanings) {
        List<List<String>> rows = sheet.rows().subList(Math.min(start, sheet.rows().size()), sheet.rows().size());
        int width = headings.isEmpty() && !rows.isEmpty() ? rows.get(0).size() : headings.size();
        IntStream.range(0, isHeard() ? width : 0).forEach(at -> observer().column(new ReadingObserver.SeenColumn(
                sheet.name(), table, at + 1, InputSheet.cell(headings, at), rows.stream()
                        .map(row -> InputSheet.cell(row, at)).filter(cell -> !cell.isEmpty()).findFirst().orElse(""),
                read.getOrDefault(at, ""), meanings)));
    }

    private boolean isHeard() {
        return observer() != ReadingObserver.NONE;
    }

    private ReadingObserver observer() {
        return ReadingLog.of(intake).observer();
    }
}
