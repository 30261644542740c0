package org.respan.workbench.internal.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.respan.model.internal.attribute.UserColumns;
import org.respan.model.internal.text.Words;
import org.respan.workbench.Document;
import org.respan.workbench.internal.grid.EditableCells;

/**
 * A sheet of the open network, with a row for each element and a column for each field.
 *
 * @param <T> the kind of element
 */
public final class SheetCells<T extends EObject> implements EditableCells {
    private final Document document;
    private final ElementSheet<T> sheet;
    private final List<SheetField<T>> fields;
    private List<T> rows = List.of();
    private CellFindings<T> faults;

    public SheetCells(Document document, ElementSheet<T> sheet) {
        this.document = document;
        this.sheet = sheet;
        fields = sheet.fields(document.network());
        faults = new CellFindings<>(sheet, List.of());
        update();
    }

    /** Catches up with the document. */
    public void update() {
        rows = List.copyOf(sheet.rows(document.network()));
        faults = new CellFindings<>(sheet, document.findings());
    }

    /** Whether the network still has the columns that it had when these cells were made. */
    public boolean hasCurrentColumns() {
        return headings().equals(sheet.fields(document.network()).stream().map(SheetField::heading).toList());
    }

    public ElementSheet<T> sheet() {
        return sheet;
    }

    public List<T> elements(int[] chosen) {
        return Arrays.stream(chosen).mapToObj(rows::get).toList();
    }

    /** The rows that show any of these elements. */
    public int[] rowsOf(List<EObject> elements) {
        Set<T> wanted = elements.stream().flatMap(sheet::rowsOf).collect(Collectors.toSet());
        return IntStream.range(0, rows.size()).filter(row -> wanted.contains(rows.get(row))).toArray();
    }

    private SheetField<T> field(int column) {
        return fields.get(column);
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public Object subject(int row) {
        return rows.get(row);
    }

    @Override
    public List<String> headings() {
        return fields.stream().map(SheetField::heading).toList();
    }

    @Override
    public String text(int row, int column) {
        return field(column).shown(rows.get(row));
    }

    @Override
    public String exact(int row, int column) {
        return field(column).exact(rows.get(row));
    }

    @Override
    public Object sortKey(int row, int column) {
        String text = text(row, column);
        boolean number = isNumeric(column) && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
        return number ? Double.valueOf(text) : text;
    }

    @Override
    public boolean isNumeric(int column) {
        return field(column).isNumeric();
    }

    @Override
    public Look look(int row, int column) {
        return faults.look(rows.get(row), field(column));
    }

    @Override
    public String tip(int row, int column) {
        return row < 0 ? field(column).help() : faults.message(rows.get(row), field(column));
    }

    @Override
    public boolean grows() {
        return sheet.grows();
    }

    @Override
    public boolean isKeyed() {
        return sheet.isKeyed();
    }

    @Override
    public boolean isEditable(int row, int column) {
        return field(column).isEditable();
    }

    @Override
    public List<String> choices(int row, int column) {
        return field(column).choices();
    }

    @Override
    public int columnOf(String heading) {
        int exact = headings().indexOf(heading);
        return exact >= 0 ? exact : IntStream.range(0, fields.size()).filter(column -> field(column).isCalled(heading))
                .findFirst().orElseGet(() -> !UserColumns.isMarked(heading) ? -1
                        : headings().indexOf(UserColumns.label(sheet.type(), UserColumns.unmarked(heading))));
    }

    @Override
    public boolean widens() {
        return UserColumns.areOn(sheet.type());
    }

    @Override
    public void set(List<Entry> entries, boolean pasted) {
        List<T> added = new SheetEdit<>(sheet, rows).run(document, entries, pasted);
        if (!added.isEmpty()) {
            document.select(added);
        }
    }

    @Override
    public void delete(int[] chosen) {
        document.edit("Delete " + Words.count(chosen.length, Words.kind(sheet.type())),
                edits -> edits.delete(elements(chosen)));
    }
}
