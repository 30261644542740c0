package org.respan.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.respan.io.format.Intake;
import org.respan.io.internal.columns.ColumnChoices;
import org.respan.io.internal.columns.NetworkTable;
import org.respan.io.internal.reading.TableContext;
import org.respan.io.internal.value.Keywords;
import org.respan.io.internal.value.ReadingRefs;
import org.respan.model.internal.attribute.Attribute;
import org.respan.model.internal.attribute.UserColumns;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;

/** Refuses a header that lacks what its table needs, and lists the columns that a sound one ignores. */
record HeaderCheck(InputSheet sheet, NetworkTable table, SheetHeader header, Intake intake) {
    private static final int MOST_NAMED = 20;

    boolean passes() {
        new ColumnListing(sheet, intake).tell(table, header);
        Map<Attribute, Integer> chosen = followChoices();
        List<Attribute> missing = table.required().stream().filter(column -> !header.positions().containsKey(column))
                .toList();
        if (!missing.isEmpty()) {
            return refuse(Notice.of("The " + table.title() + " table lacks the column"
                    + (missing.size() > 1 ? "s " : " ")
                    + HeadedSheet.names(missing, " and ") + (header.isAbsent() ? ". It has no headings."
                            : ". Its header reads " + Words.quoted(String.join(", ", header.headings())) + ".")
                    + NetBoxExport.advice(header) + (header.positions().containsKey(Attribute.GEOMETRY)
                            ? " Lines that name no ends are joined if the table is a CSV file." : ""))
                    .withRemedy(advice(missing, "Say")));
        }
        if (Set.copyOf(chosen.values()).size() < chosen.size()) {
            return refuse(Notice.of(ReadingRefs.COLUMNS, " gives one column two meanings."));
        }
        if (header.isAbsent()) {
            EdgeList list = new EdgeList(sheet);
            Optional<String> doubt = table.required().contains(Attribute.FROM)
                    && !chosen.keySet().containsAll(List.of(Attribute.FROM, Attribute.TO))
                            ? list.doubt(header.positions())
                            : Optional.empty();
            if (doubt.isPresent()) {
                return refuse(Notice.of("The table has no headings, and ", doubt.get(), ".")
                        .withRemedy(advice(List.of(Attribute.FROM, Attribute.TO), "If it is a list, say")));
            }
            list.describe(table, header.positions(), intake);
        } else {
            listIgnored(chosen);
            if (TableContext.of(intake).choices().match(table, header.headings()).isEmpty()) {
                intake.assume(sheet.name() + ": row " + (header.row() + 1) + " is taken to be headings, since it has"
                        + " words above figures.");
            }
        }
        if (header.row() > sheet.candidates()[0]) {
            intake.warn(sheet.name() + ": ignored " + (header.isAbsent() ? "the comments, titles or counts above"
                    : "what is above the header, which is") + " row " + (header.row() + 1) + ".");
        }
        return true;
    }

    /** Notes the choices that the header follows, and gives their columns. */
    private Map<Attribute, Integer> followChoices() {
        TableContext context = TableContext.of(intake);
        ColumnChoices choices = context.choices();
        int width = sheet.rows().stream().mapToInt(List::size).max().orElse(0);
        choices.of(table).forEach(choice -> {
            int at = choice.find(header.headings());
            if (at < width && Integer.valueOf(at).equals(header.positions().get(choice.columns().get(table)))) {
                context.use(choice);
            }
        });
        return choices.chosen(table, header.headings(), true);
    }

    private Notice advice(List<Attribute> missing, String opening) {
        String prefix = table == NetworkTable.LINKS ? "" : table.title() + ".";
        String choices = missing.stream().map(column -> prefix + column.heading() + "=COLUMN")
                .collect(Collectors.joining(","));
        return Notice.of(opening, " which column is which, by its heading or its number: ",
                ReadingRefs.COLUMNS.setTo(choices), ".");
    }

    private void listIgnored(Map<Attribute, Integer> chosen) {
        List<String> headings = header.headings();
        Set<String> taken = header.positions().keySet().stream().filter(column -> !chosen.containsKey(column))
                .map(column -> Keywords.key(header.heading(column))).collect(Collectors.toSet());
        List<String> ignored = new ArrayList<>();
        for (int at = 0; at < headings.size(); at++) {
            String heading = headings.get(at);
            if (!heading.isEmpty() && !header.positions().containsValue(at)) {
                ignored.add(Words.quoted(heading));
                if (taken.contains(Keywords.key(heading))) {
                    refuse(Notice.of("The column ", Words.quoted(heading), " is there twice.")
                            .withRemedy("Remove or rename one."));
                }
            }
        }
        if (!ignored.isEmpty() && !UserColumns.areOn(table.type())) {
            intake.warn(sheet.name() + ": ignored the column" + (ignored.size() > 1 ? "s " : " ")
                    + ignored.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + ".");
        }
    }

    private boolean refuse(Notice cause) {
        intake.problem(sheet.place(header.row()), cause);
        return false;
    }
}
