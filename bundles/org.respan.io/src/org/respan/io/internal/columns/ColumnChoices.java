package org.respan.io.internal.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.respan.io.internal.value.Keywords;
import org.respan.io.internal.value.ReadingRefs;
import org.respan.model.internal.attribute.Attribute;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;

/**
 * The user's choice of columns, as in {@code from=src,length_km=3,demands.channels=Load}.
 *
 * @param all its items that name a column, in the order given
 * @param sheets the names of the sheets that hold tables, from items such as {@code links.sheet=Fibre spans}
 */
public record ColumnChoices(List<Choice> all, Map<NetworkTable, String> sheets) {
    /** No choice at all. */
    public static final ColumnChoices NONE = new ColumnChoices(List.of(), Map.of());

    /** A heading may hold a comma, so a comma separates two items only where a key follows it. */
    private static final Pattern BETWEEN = Pattern.compile(",(?=[^,=]*=)");

    /**
     * One item.
     *
     * @param key what stands before the equals sign
     * @param target the heading, or the column's number from 1
     * @param columns the column that the key means, in each table that it applies to
     */
    public record Choice(String key, String target, Map<NetworkTable, Attribute> columns) {
        /** Whether the target is a column's number. More than three digits, as in a year, are taken for a heading. */
        public boolean isNumber() {
            return target.matches("[0-9]{1,3}");
        }

        /** Its index in a row of headings; -1 if the row lacks it. */
        public int find(List<String> headings) {
            if (isNumber()) {
                return Integer.parseInt(target) - 1;
            }
            String wanted = Keywords.key(target);
            return headings.contains(target) || wanted.isEmpty() ? headings.indexOf(target)
                    : headings.stream().map(Keywords::key).toList().indexOf(wanted);
        }
    }

    /**
     * Reads the text of the option.
     *
     * @throws InputException if an item is malformed or names no column of any table
     */
    public static ColumnChoices parse(String text) {
        List<Choice> all = new ArrayList<>();
        Map<NetworkTable, String> sheets = new EnumMap<>(NetworkTable.class);
        for (String item : text.isBlank() ? new String[0] : BETWEEN.split(text)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank() || sides[1].strip().matches("0+")) {
                throw new InputException(Notice.of(ReadingRefs.COLUMNS, " has ", Words.quoted(item),
                        "; expected a column and its heading or its number from 1, as in from=src,length_km=3."));
            }
            Optional<NetworkTable> onSheet = Stream.of(NetworkTable.values())
                    .filter(table -> sides[0].strip().equalsIgnoreCase(table.title() + ".sheet")).findFirst();
            if (onSheet.isPresent()) {
                sheets.put(onSheet.get(), sides[1].strip());
                continue;
            }
            Choice choice = new Choice(sides[0].strip(), sides[1].strip(), meanings(sides[0].strip()));
            // A heading applies to each table that has it. A number would fit every table, so it applies to the first
            // only.
            if (choice.isNumber()) {
                NetworkTable first = choice.columns().keySet().iterator().next();
                choice.columns().keySet().removeIf(table -> table != first);
            }
            all.add(choice);
        }
        return new ColumnChoices(all, sheets);
    }

    private static Map<NetworkTable, Attribute> meanings(String key) {
        int dot = key.indexOf('.');
        String name = key.substring(dot + 1);
        Map<NetworkTable, Attribute> columns = new EnumMap<>(NetworkTable.class);
        for (NetworkTable table : NetworkTable.values()) {
            if (dot < 0 || table.isNamed(key.substring(0, dot))) {
                table.match(List.of(name)).keySet().forEach(column -> columns.put(table, column));
            }
        }
        // "channels" is the demands' own heading and another heading of the links' capacity. The own heading wins.
        if (columns.values().stream().anyMatch(column -> NetworkTable.isOwnHeading(column, name))) {
            columns.values().removeIf(column -> !NetworkTable.isOwnHeading(column, name));
        }
        if (columns.isEmpty()) {
            throw new InputException(Notice.of(ReadingRefs.COLUMNS, " has the unknown column " + Words.quoted(key)
                    + ". Links have "
                    + NetworkTable.LINKS.columns().stream().map(Attribute::heading).collect(Collectors.joining(", "))
                    + ". Another table's column may follow its name, as in demands.channels."));
        }
        return columns;
    }

    /** The choices that apply to a table. */
    public Stream<Choice> of(NetworkTable table) {
        return all.stream().filter(choice -> choice.columns().containsKey(table));
    }

    /** Where a table's columns stand, by their headings alone: first the chosen ones, then those that Respan knows. */
    public Map<Attribute, Integer> match(NetworkTable table, List<String> headings) {
        return table.match(headings, chosen(table, headings, false));
    }

    /** Whether a row has every heading that a table needs, but for the columns that are chosen by number. */
    public boolean isHeader(NetworkTable table, List<String> headings) {
        Map<Attribute, Integer> found = match(table, headings);
        return !found.isEmpty() && table.required().stream().allMatch(column -> found.containsKey(column)
                || of(table).anyMatch(choice -> choice.isNumber() && choice.columns().get(table) == column));
    }

    /** Where the chosen columns stand. */
    public Map<Attribute, Integer> chosen(NetworkTable table, List<String> headings, boolean withNumbers) {
        Map<Attribute, Integer> found = new EnumMap<>(Attribute.class);
        of(table).filter(choice -> (withNumbers || !choice.isNumber()) && choice.find(headings) >= 0)
                .forEach(choice -> found.putIfAbsent(choice.columns().get(table), choice.find(headings)));
        return found;
    }
}
