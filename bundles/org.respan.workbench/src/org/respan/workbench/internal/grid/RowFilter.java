package org.respan.workbench.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.respan.model.internal.text.Escapes;

/**
 * What a typed filter lets through. Its terms are joined by commas, and a row must meet them all. A term such as
 * {@code route=L1} or {@code channels>10} is about one column, and any other about the whole row.
 */
final class RowFilter {
    private static final Pattern CONDITION = Pattern.compile("([^=<>]+?)\\s*(<=|>=|=|<|>)\\s*(.*)");
    /** An id may hold a comma, so a comma ends a term only where a condition follows it. */
    private static final Pattern BETWEEN = Pattern.compile(",(?=[^,=<>]+[=<>])");

    private final GridCells cells;
    private final List<String> headings;

    RowFilter(GridCells cells) {
        this.cells = cells;
        headings = cells.headings();
    }

    /** The rows that pass a filter, which is in lower case. */
    IntStream rows(String filter) {
        int[] rows = IntStream.range(0, cells.rows()).toArray();
        for (String term : filter.isEmpty() ? new String[0] : BETWEEN.split(filter)) {
            rows = meeting(term.strip(), rows);
        }
        return Arrays.stream(rows);
    }

    private int[] meeting(String term, int[] rows) {
        Matcher condition = CONDITION.matcher(term);
        int column = condition.matches() ? column(condition.group(1)) : -1;
        if (column >= 0) {
            String sign = condition.group(2);
            String value = condition.group(3);
            double number = number(value.replaceFirst("\\s*%$", ""));
            boolean numeric = cells.isNumeric(column) && !Double.isNaN(number);
            return Arrays.stream(rows).filter(row -> numeric ? compares(number(text(row, column)), sign, number)
                    : sign.equals("=") && isWhole(row, column, value)).toArray();
        }
        // L1 must not bring L10 with it. Only a text that is nobody's whole id is taken for part of one.
        int[] whole = Arrays.stream(rows).filter(row -> columns().anyMatch(each -> isWhole(row, each, term))).toArray();
        return whole.length > 0 ? whole : Arrays.stream(rows)
                .filter(row -> columns().anyMatch(each -> text(row, each).contains(term))).toArray();
    }

    private IntStream columns() {
        return IntStream.range(0, headings.size());
    }

    /** The column with this heading, or else the first whose heading begins so; -1 if there is none. */
    private int column(String name) {
        List<String> keys = headings.stream().map(RowFilter::key).toList();
        String key = key(name);
        return keys.contains(key) || key.isEmpty() ? keys.indexOf(key)
                : columns().filter(each -> keys.get(each).startsWith(key)).findFirst().orElse(-1);
    }

    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private String text(int row, int column) {
        return cells.searched(row, column).toLowerCase(Locale.ROOT);
    }

    /** Whether a value is the whole cell, or one whole id of the list that it holds. */
    private boolean isWhole(int row, int column, String value) {
        String text = text(row, column);
        return text.equals(value) || text.contains(value) && Escapes.split(text).contains(value);
    }

    private static boolean compares(double cell, String sign, double value) {
        return sign.contains("=") && cell == value || sign.contains("<") && cell < value
                || sign.contains(">") && cell > value;
    }

    private static double number(String text) {
        try {
            return text.equals("infinite") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
