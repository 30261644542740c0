package org.respan.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.respan.model.internal.text.Words;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.ColumnFormat;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;

/** One table of a page. It reads whole without the script, which adds sorting, filtering and choosing. */
record HtmlTable(Html html, Table table, AlgorithmLabels labels, Predicate<Page.Choice> canShow) {
    /** The most rows of a table on a page. */
    static final int MOST_ROWS = 3000;
    private static final int MOST_AT_FIRST = 50;
    /** The kinds that have an attribute of their own, which the bars of charts share. */
    private static final List<String> KINDS = List.of("failure", "algorithm", "scheme", "cycle", "demand");

    void write() {
        int rows = Math.min(table.rowCount(), MOST_ROWS);
        html.open("section", "class", "table", "data-key", table.key(), "data-leading",
                String.valueOf(Math.min(table.leadingRows(), MOST_AT_FIRST))).element("h2", table.title())
                .open("div").open("table").open("thead").open("tr");
        for (Column column : table.columns()) {
            html.open("th", "scope", "col", "class", column.type().isNumeric() ? "n" : "").open("button")
                    .text(column.label());
            if (!column.unit().isEmpty()) {
                html.text(" ").element("small", "(" + column.unit() + ")");
            }
            html.close("button").close("th");
        }
        html.close("tr").close("thead").open("tbody").markup("\n");
        Optional<Subject> subject = subject();
        List<ColumnFormat> formats = IntStream.range(0, table.columns().size())
                .mapToObj(index -> new ColumnFormat(table, index)).toList();
        for (int row = 0; row < rows; row++) {
            row(row, subject, formats);
        }
        html.close("tbody").close("table").close("div");
        String caption = (table.caption() + (rows == table.rowCount() ? "" : " The page has the first "
                + Formats.count(rows) + " of " + Formats.count(table.rowCount()) + " rows; the workbook has all."))
                .strip();
        if (!caption.isEmpty()) {
            html.element("p", caption, "class", "caption");
        }
        html.close("section").markup("\n");
    }

    /** The kind of thing that each row stands for, and the column that names it. */
    private record Subject(String kind, String column) {
    }

    /** The column that refers to the first of {@link #KINDS}, or else the first that refers to anything. */
    private Optional<Subject> subject() {
        return table.columns().stream().map(column -> new Subject(kind(column), column.key()))
                .filter(subject -> !subject.kind.isEmpty()).min(Comparator.comparingInt(
                        subject -> KINDS.contains(subject.kind) ? KINDS.indexOf(subject.kind) : KINDS.size()));
    }

    /** A table that was written for release 1 says it by its keys, as {@link Page.Builder#scene} promises. */
    private String kind(Column column) {
        if (!column.refersTo().isEmpty()) {
            return column.refersTo();
        }
        return KINDS.stream().filter(kind -> column.key().equals(kind)
                || column.key().equals("id") && table.key().equals(kind + "s")).findFirst().orElse("");
    }

    private void row(int row, Optional<Subject> subject, List<ColumnFormat> formats) {
        Optional<Page.Choice> choice = subject.map(each -> new Page.Choice(each.kind, id(table.cell(row, each.column))))
                .filter(each -> !each.id().isEmpty() && canShow.test(each));
        choice.ifPresentOrElse(this::openChoice, () -> html.open("tr"));
        for (int index = 0; index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            Object value = table.cell(row, index);
            Rating rating = table.rating(row, index);
            String text = value instanceof Double ? formats.get(index).text(value)
                    : labels.ofCell(table, row, index).orElse(AreaPhrases.cell(table, row, index));
            // What is shown of a number is rounded, so the script sorts by the number itself.
            html.element("td", text, "class", column.type().isNumeric() ? "n" : "",
                    "data-v", value instanceof Number ? value.toString() : "",
                    "data-rating", rating == Rating.NONE ? "" : Words.word(rating));
        }
        html.close("tr").markup("\n");
    }

    private void openChoice(Page.Choice choice) {
        if (KINDS.contains(choice.kind())) {
            html.open("tr", "data-" + choice.kind(), choice.id());
        } else {
            html.open("tr", "data-kind", choice.kind(), "data-id", choice.id());
        }
    }

    private static String id(@Nullable Object cell) {
        return cell instanceof List<?> names ? names.stream().map(String::valueOf).collect(Collectors.joining("|"))
                : Objects.toString(cell, "");
    }
}
