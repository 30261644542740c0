package org.respan.workbench.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.respan.io.format.ReadingObserver.SeenColumn;
import org.respan.model.problem.InputException;
import org.respan.workbench.internal.grid.EditableCells;

/** A file's sheets and columns, and what each is read as. Another choice is written into the field of that option. */
record ColumnMeanings(List<SeenColumn> columns, Text option) implements EditableCells {
    private static final List<String> HEADINGS = List.of("Sheet", "Holds", "Heading", "First value", "Read as");
    private static final int TABLE = 1;
    private static final int MEANING = 4;
    private static final List<String> TABLES = List.of("links", "nodes", "demands", "groups", "systems", "chains",
            "cycles");
    private static final Pattern WORKBOOK_SHEET = Pattern.compile("sheet '(.*)'");
    private static final String AUTOMATIC = "(as Respan sees it)";

    @Override
    public int rows() {
        return columns.size();
    }

    @Override
    public List<String> headings() {
        return HEADINGS;
    }

    @Override
    public String text(int row, int column) {
        SeenColumn seen = columns.get(row);
        return switch (column) {
            case 0 -> sheetName(seen).orElse(seen.sheet());
            case TABLE -> seen.table().isEmpty() ? "not read" : seen.table();
            case 2 -> seen.heading().isEmpty() ? "column " + seen.number() : seen.heading();
            case 3 -> seen.example();
            default -> seen.meaning().isEmpty() && !seen.table().isEmpty() ? "not used in studies" : seen.meaning();
        };
    }

    @Override
    public Look look(int row, int column) {
        SeenColumn seen = columns.get(row);
        return seen.table().isEmpty() || column == MEANING && seen.meaning().isEmpty() ? Look.DERIVED : Look.PLAIN;
    }

    @Override
    public boolean fillsWidth() {
        return true;
    }

    @Override
    public boolean grows() {
        return false;
    }

    @Override
    public boolean isEditable(int row, int column) {
        SeenColumn seen = columns.get(row);
        return column == MEANING && !seen.meanings().isEmpty() || column == TABLE && sheetName(seen).isPresent();
    }

    @Override
    public boolean opensOnClick() {
        return true;
    }

    @Override
    public List<String> choices(int row, int column) {
        return Stream.concat(Stream.of(AUTOMATIC), words(columns.get(row), column).stream()).toList();
    }

    private static List<String> words(SeenColumn seen, int column) {
        return column == TABLE ? TABLES : seen.meanings();
    }

    /** Empty for a table that is a file of its own. */
    private static Optional<String> sheetName(SeenColumn seen) {
        return Optional.of(WORKBOOK_SHEET.matcher(seen.sheet())).filter(Matcher::matches).map(name -> name.group(1));
    }

    @Override
    public void set(List<Entry> entries, boolean pasted) {
        List<String> items = new ArrayList<>(Stream.of(option.getText().split(",(?=[^,=]*=)")).map(String::strip)
                .filter(item -> !item.isEmpty()).toList());
        for (Entry entry : entries) {
            SeenColumn seen = columns.get(entry.row());
            Optional<String> choice = choice(entry.text(), words(seen, entry.column()));
            if (entry.column() == TABLE) {
                chooseTable(items, seen, choice);
            } else {
                chooseMeaning(items, seen, choice);
            }
        }
        option.setText(String.join(",", items));
    }

    /** The word that a text is or begins; empty if the text leaves the choice to Respan. */
    private static Optional<String> choice(String text, List<String> words) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        return typed.isEmpty() || text.equals(AUTOMATIC) ? Optional.empty()
                : Optional.of(words.contains(typed) ? typed : words.stream().filter(each -> each.startsWith(typed))
                        .findFirst().orElseThrow(
                                () -> new InputException("Expected one of " + String.join(", ", words) + ".")));
    }

    /** What was said of the columns of the sheet's former table, or of the table's former sheet, no longer holds. */
    private static void chooseTable(List<String> items, SeenColumn seen, Optional<String> table) {
        boolean same = table.equals(Optional.of(seen.table()));
        Stream.concat(Stream.of(seen.table()), table.stream())
                .forEach(each -> items.removeIf(item -> item.startsWith(each + (same ? ".sheet=" : "."))));
        // Sheets are matched by their letters and digits, and an equals sign would end the name.
        table.ifPresent(each -> items.add(each + ".sheet=" + sheetName(seen).orElseThrow().replace('=', ' ')));
    }

    private void chooseMeaning(List<String> items, SeenColumn seen, Optional<String> meaning) {
        String table = seen.table() + ".";
        String target = "=" + target(seen);
        items.removeIf(item -> item.endsWith(target) && !item.startsWith(table + "sheet=")
                && (item.startsWith(table) || !item.matches("[^=]*\\..*"))
                || meaning.filter(each -> item.startsWith(table + each + "=")).isPresent());
        meaning.ifPresent(each -> items.add(table + each + target));
    }

    /** Its heading, unless the option would take that for something else. */
    private String target(SeenColumn seen) {
        boolean plain = !seen.heading().matches("(?s)\\d{0,3}|.*[=\\n].*") && columns.stream()
                .filter(each -> each.sheet().equals(seen.sheet()) && each.heading().equals(seen.heading()))
                        .count() == 1;
        return plain ? seen.heading() : Integer.toString(seen.number());
    }
}
