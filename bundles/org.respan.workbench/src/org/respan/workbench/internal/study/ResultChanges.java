package org.respan.workbench.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.model.internal.text.Words;
import org.respan.report.Report;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.CommonParameters;

/**
 * The figures that differ between a kept answer of a study and a later one. Rows are matched by the columns that name
 * them, so the two may list them in any order.
 */
final class ResultChanges {
    private static final int MOST_IN_A_SENTENCE = 4;
    private static final int LONGEST_FIGURE = 24;
    private static final String NOT_LISTED = "not listed";

    private final StudyOutcome kept;
    private final StudyOutcome now;

    private record Difference(String table, String row, String figure, String kept, String now, String change) {
    }

    ResultChanges(StudyOutcome kept, StudyOutcome now) {
        this.kept = kept;
        this.now = now;
    }

    /** Sentences on the main figures, and a table of every difference. It reads every cell, so it may take a while. */
    Report report() {
        Table measures = now.answer().measures().titled("Main figures");
        List<Difference> main = differences(kept.answer().measures(), measures);
        List<Difference> all = new ArrayList<>(main);
        for (Table table : now.page().report().tables()) {
            kept.page().report().tables().stream().filter(old -> old.key().equals(table.key())).findFirst()
                    .ifPresent(old -> all.addAll(differences(old, table)));
        }
        String name = kept.input().source();
        String since = "Since the kept result" + (name.equals(now.input().source()) ? "" : " of " + name);
        List<String> phrases = main.stream().map(each -> ((measures.rowCount() > 1 || each.figure.isEmpty()
                ? each.row + " " : "") + each.figure).strip() + " " + each.kept + " → " + each.now).toList();
        Report.Builder report = Report.titled("").finding(since + (all.isEmpty() ? ", no figure has changed."
                : main.isEmpty() ? ", the main figures are the same, and " + Words.count(all.size(), "other")
                        + (all.size() == 1 ? " differs." : " differ.")
                : ": " + Words.first(MOST_IN_A_SENTENCE, "; ", phrases) + "."));
        List<String> fields = now.question().form().study().parameters().stream()
                .filter(each -> !each.key().equals(CommonParameters.NETWORK.key()) && !kept.question().form()
                        .texts(each.key()).equals(now.question().form().texts(each.key())))
                .map(each -> each.label()).toList();
        if (!fields.isEmpty()) {
            report.finding("The two runs also differ in " + Words.all(fields) + ".");
        }
        if (kept.answer().status() == Answer.Status.CANCELLED || now.answer().status() == Answer.Status.CANCELLED) {
            report.finding("One of the two runs was cancelled, so its figures are partial.");
        }
        return (all.isEmpty() ? report : report.table(table(all))).build();
    }

    private static Table table(List<Difference> all) {
        return Table.of("since_kept", "Since kept", all)
                .column(Column.of("row", "Row", Column.Type.TEXT), each -> each.row.isEmpty() ? "In all" : each.row)
                .column(Column.of("figure", "Figure", Column.Type.TEXT), Difference::figure)
                .column(Column.of("kept", "Kept", Column.Type.TEXT), Difference::kept)
                .column(Column.of("now", "Now", Column.Type.TEXT), Difference::now)
                .column(Column.of("change", "Change", Column.Type.TEXT), Difference::change)
                .column(Column.of("table", "Table", Column.Type.TEXT), Difference::table).build()
                .captioned("Each figure that differs from the kept result. A table that lists only some rows, such as"
                        + " the worst, may have a row in one result alone.");
    }

    private static List<Difference> differences(Table before, Table after) {
        // How long a run took differs every time, and says nothing of the network.
        List<Column> shared = after.columns().stream().filter(column -> !column.key().equals("seconds"))
                .filter(column -> before.columns().stream()
                .anyMatch(old -> old.key().equals(column.key()) && old.type() == column.type())).toList();
        List<Column> naming = naming(shared, before, after);
        Map<String, Integer> earlier = rows(before, naming);
        String title = after.title().split("[,:] ")[0];
        List<Difference> found = new ArrayList<>();
        rows(after, naming).forEach((name, row) -> {
            Integer old = earlier.remove(name);
            if (old == null) {
                found.add(new Difference(title, name, "", NOT_LISTED, "listed", ""));
                return;
            }
            for (Column column : shared) {
                Object was = before.cell(old, column.key());
                Object is = after.cell(row, column.key());
                if (!Objects.equals(was, is) && differ(shown(column, was), shown(column, is))) {
                    found.add(new Difference(title, name, column.label() + (column.unit().isEmpty() ? ""
                            : " (" + column.unit() + ")"), shown(column, was), shown(column, is),
                            change(column, was, is)));
                }
            }
        });
        earlier.keySet().forEach(name -> found.add(new Difference(title, name, "", "listed", NOT_LISTED, "")));
        return found;
    }

    /** The fewest of the first columns of words that tell the rows apart. Two lone rows match whatever they say. */
    private static List<Column> naming(List<Column> shared, Table before, Table after) {
        List<Column> words = shared.stream().dropWhile(column -> column.type().isNumeric())
                .takeWhile(column -> !column.type().isNumeric()).toList();
        // A table by year or by level is named by a number.
        List<Column> first = shared.stream().limit(1).toList();
        boolean byNumber = first.stream().anyMatch(column -> column.type().isNumeric() && !column.key().equals("rank"));
        List<Column> candidates = byNumber ? Stream.concat(first.stream(), words.stream()).toList() : words;
        int least = before.rowCount() == 1 && after.rowCount() == 1
                && first.stream().allMatch(column -> column.refersTo().isEmpty()
                        || column.refersTo().equals(Column.ALGORITHM)) ? 0 : 1;
        return IntStream.rangeClosed(least, candidates.size()).mapToObj(count -> candidates.subList(0, count))
                .filter(columns -> tellApart(columns, before) && tellApart(columns, after)).findFirst()
                .orElse(candidates);
    }

    private static boolean tellApart(List<Column> columns, Table table) {
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, table.rowCount()).allMatch(row -> seen.add(name(table, row, columns)));
    }

    /** The rows by their names. Those that share one are numbered in their order. */
    private static Map<String, Integer> rows(Table table, List<Column> naming) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = name(table, row, naming);
            int count = counts.merge(name, 1, Integer::sum);
            rows.put(count == 1 ? name : name + " #" + count, row);
        }
        return rows;
    }

    private static String name(Table table, int row, List<Column> naming) {
        return naming.stream().map(column -> Formats.cell(column, table.cell(row, column.key())))
                .collect(Collectors.joining(", "));
    }

    /** Routes and sentences are no figures, and would push the figures out of sight. */
    private static boolean differ(String was, String is) {
        return !was.equals(is) && Math.max(was.length(), is.length()) <= LONGEST_FIGURE;
    }

    private static String shown(Column column, @Nullable Object value) {
        String text = Formats.cell(column, value);
        return text.isEmpty() ? "none" : text;
    }

    private static String change(Column column, @Nullable Object was, @Nullable Object is) {
        if (!(was instanceof Number before && is instanceof Number after)) {
            return "";
        }
        double rise = after.doubleValue() - before.doubleValue();
        String size = was instanceof Long && is instanceof Long
                ? Formats.count(Math.abs(after.longValue() - before.longValue()))
                : column.type() == Column.Type.SHARE ? Formats.significant(100 * Math.abs(rise)) + " points"
                : Formats.significant(Math.abs(rise));
        return Double.isFinite(rise) ? (rise < 0 ? "−" : "+") + size : "";
    }
}
