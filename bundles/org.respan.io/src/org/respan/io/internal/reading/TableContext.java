package org.respan.io.internal.reading;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.respan.io.format.Intake;
import org.respan.io.internal.columns.ColumnChoices;
import org.respan.io.internal.columns.NetworkTable;
import org.respan.io.internal.value.ReadingRefs;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Place;

/** What all the tables of one reading share, including a separate table of demands. */
public final class TableContext {
    private final ReadingLog log;
    private final TrafficUnits units;
    private final Set<ColumnChoices.Choice> used = new HashSet<>();
    private boolean anyTable;
    private boolean anyWorkbook;

    /** Takes the traffic of one channel. */
    public TableContext(ReadingLog log, BigDecimal unit) {
        this.log = log;
        units = new TrafficUnits(log, unit);
    }

    /** That of a reading. */
    public static TableContext of(Intake intake) {
        return ReadingLog.of(intake).tables();
    }

    /** The user's choice of columns. */
    public ColumnChoices choices() {
        anyTable = true;
        return ColumnChoices.parse(log.columns());
    }

    /** The user's choice of sheets, for the reader of a workbook to follow. */
    public Map<NetworkTable, String> takeSheets() {
        anyWorkbook = true;
        return choices().sheets();
    }

    /** The units of traffic. */
    public TrafficUnits units() {
        return units;
    }

    /** Notes a choice that a table has followed, or that another format has. */
    public void use(ColumnChoices.Choice choice) {
        used.add(choice);
    }

    /** Reports what shows only when every table has been read. */
    public void finish() {
        units.report();
        // A table that is refused has not followed its choices.
        if (anyTable && !log.hasProblems()) {
            choices().all().stream().filter(choice -> !used.contains(choice)).forEach(choice -> log.problem(Place.NONE,
                    Notice.of(ReadingRefs.COLUMNS, " has ", Words.quoted(choice.key() + "=" + choice.target()),
                            ", but no table of ", choice.columns().keySet().iterator().next().title(),
                            " is read with that column.")));
            if (!anyWorkbook && !choices().sheets().isEmpty()) {
                log.problem(Place.NONE, Notice.of(ReadingRefs.COLUMNS,
                        " names a sheet, but the network is not read from a workbook of tables."));
            }
        }
    }
}
