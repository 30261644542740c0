package org.respan.io.internal.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.respan.io.format.Intake;
import org.respan.io.internal.columns.NetworkTable;
import org.respan.io.internal.columns.TableNames;
import org.respan.io.internal.value.ReadingRefs;
import org.respan.model.problem.Notice;

/** Reads the nodes and demands from files or sheets with other names, such as Sites and Services. */
public final class OtherNamedTables {
    private OtherNamedTables() {
    }

    /**
     * Adds the nodes and demands that go by other names, unless the tables have them, and takes those off the names.
     *
     * @param optional whether the links have their own name. What lies beside those may be no table at all, so a
     *     doubt about it is a finding and no refusal.
     */
    public static void add(Map<NetworkTable, InputSheet> tables, List<String> names,
            BiFunction<String, NetworkTable, InputSheet> sheets,
            boolean optional, Intake intake) {
        Map<NetworkTable, List<String>> offered = new EnumMap<>(NetworkTable.class);
        names.forEach(name -> TableNames.standsFor(name).filter(table -> !tables.containsKey(table))
                .ifPresent(table -> offered.computeIfAbsent(table, none -> new ArrayList<>()).add(name)));
        offered.forEach((table, fit) -> {
            names.removeAll(fit);
            InputSheet sheet = sheets.apply(fit.get(0), table);
            if (fit.size() > 1 && optional) {
                intake.finding("No " + table.title() + " are read. " + TableNames.several(table, fit));
            } else if (fit.size() > 1) {
                intake.problem(sheet.place(), TableNames.several(table, fit));
            } else if (optional && !holds(sheet, table, tables.get(NetworkTable.LINKS), intake)) {
                new ColumnListing(sheet, intake).tell(table);
                intake.finding(Notice.of("No " + table.title() + " are read from " + sheet.name()
                        + ", which lacks the heading"
                        + " of " + HeadedSheet.names(table.required(), " or ") + ".")
                        .withRemedy("Name its columns with ", ReadingRefs.COLUMNS, "."));
            } else {
                intake.assume("The " + table.title() + " are read from " + sheet.name() + ".");
                tables.put(table, sheet);
            }
        });
    }

    /** The end of a sentence on why a table under another name is ignored: that table has been read already. */
    public static Optional<String> whyIgnored(String name, Map<NetworkTable, InputSheet> tables) {
        return TableNames.standsFor(name).map(
                table -> ", since the " + table.title() + " are read from " + tables.get(table).name() + ".");
    }

    private static boolean holds(InputSheet sheet, NetworkTable table, InputSheet links, Intake intake) {
        return TableReader.hasHeader(sheet, table, intake)
                || table == NetworkTable.DEMANDS && DemandMatrix.hasTop(sheet, links);
    }
}
