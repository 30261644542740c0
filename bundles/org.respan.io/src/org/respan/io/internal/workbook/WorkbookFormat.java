package org.respan.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.respan.io.format.Intake;
import org.respan.io.format.NetworkReader;
import org.respan.io.format.NetworkWriter;
import org.respan.io.internal.columns.NetworkTable;
import org.respan.io.internal.columns.TableNames;
import org.respan.io.internal.file.AtomicWriter;
import org.respan.io.internal.file.TextFiles;
import org.respan.io.internal.reading.TableContext;
import org.respan.io.internal.tables.ColumnListing;
import org.respan.io.internal.tables.ContinuedGeometry;
import org.respan.io.internal.tables.InputSheet;
import org.respan.io.internal.tables.OtherNamedTables;
import org.respan.io.internal.tables.OutputTable;
import org.respan.io.internal.tables.TableReader;
import org.respan.io.internal.tables.TableWriter;
import org.respan.io.internal.value.Keywords;
import org.respan.io.internal.value.ReadingRefs;
import org.respan.model.Network;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Place;
import org.respan.workbook.internal.Heading;
import org.respan.workbook.internal.WorkbookWriter;
import org.respan.workbook.internal.Workbooks;

/** A workbook with a sheet for each table, or with a lone table of links under any name. */
public final class WorkbookFormat implements NetworkReader, NetworkWriter {
    private static final String HELP = "help";

    /** The sheet of demands in a workbook: the one that is named for them, or else the first that holds anything. */
    public static InputSheet demands(Path file) throws IOException {
        Map<String, InputSheet> sheets = filled(file);
        List<String> others = sheets.keySet().stream()
                .filter(key -> TableNames.standsFor(key).equals(Optional.of(NetworkTable.DEMANDS))).toList();
        return sheets.getOrDefault(NetworkTable.DEMANDS.title(),
                others.size() == 1 ? sheets.get(others.get(0)) : sheets.values().iterator().next());
    }

    /**
     * The sheet of a list of groups: the one with this name, or else the only one that has members. A network's own
     * groups are not taken for the list.
     */
    public static InputSheet groups(Path file, String name, Intake intake) throws IOException {
        Map<String, InputSheet> sheets = filled(file);
        List<String> fit = sheets.containsKey(name) ? List.of(name) : sheets.keySet().stream()
                .filter(key -> sheets.size() == 1 || !isOfNetwork(key)
                        && TableReader.hasHeader(sheets.get(key), NetworkTable.GROUPS, intake))
                .toList();
        if (fit.size() != 1) {
            throw TextFiles.refusal(file, "The workbook has several sheets, and none is named '" + name + "'.");
        }
        return sheets.get(fit.get(0));
    }

    private static boolean isOfNetwork(String key) {
        return Stream.of(NetworkTable.values()).anyMatch(table -> Keywords.key(table.title()).equals(key));
    }

    /** Writes every table with all its headings and no row, and a sheet that says what goes where. */
    public static void writeTemplate(Path file) {
        write(OutputTable.blanks(), true, file);
    }

    @Override
    public boolean recognises(Path file, String head) throws IOException {
        return Workbooks.isWorkbook(file);
    }

    @Override
    public Network read(Path path, Intake intake) throws IOException {
        Map<String, InputSheet> others = filled(path);
        others.remove(HELP);
        Map<String, InputSheet> all = new LinkedHashMap<>(others);
        Map<NetworkTable, InputSheet> sheets = takeChosen(others, path, intake);
        Stream.of(NetworkTable.values())
                .filter(table -> !sheets.containsKey(table) && others.containsKey(Keywords.key(table.title())))
                .forEach(table -> sheets.put(table, others.remove(Keywords.key(table.title()))));
        List<String> keys = new ArrayList<>(others.keySet());
        boolean named = sheets.containsKey(NetworkTable.LINKS);
        tellColumns(all, sheets, intake);
        if (!named) {
            String key = links(others, path, intake);
            keys.remove(key);
            sheets.put(NetworkTable.LINKS, others.get(key));
            tellColumns(all, sheets, intake);
            intake.assume("The links are read from " + others.get(key).name() + ".");
            if (TableNames.isOfDemands(key)) {
                intake.finding(Notice.of("The " + others.get(key).name()
                        + " is named for demands, but is read as links, since"
                        + " the workbook has no others.")
                        .withRemedy("To put it on a network, name it with ", ReadingRefs.DEMANDS, "."));
            }
        }
        OtherNamedTables.add(sheets, keys, (key, table) -> others.get(key), named, intake);
        keys.forEach(key -> intake.warn("Ignored " + others.get(key).name()
                + OtherNamedTables.whyIgnored(key, sheets).orElse(isOfNetwork(key)
                        ? ", since another sheet is chosen for that table." : ", which is not named for a table.")));
        return TableReader.read(sheets, intake);
    }

    /** The sheets that the user has chosen for tables. They are taken off the others. */
    private static Map<NetworkTable, InputSheet> takeChosen(Map<String, InputSheet> others, Path file, Intake intake) {
        Map<NetworkTable, InputSheet> chosen = new EnumMap<>(NetworkTable.class);
        TableContext.of(intake).takeSheets().forEach((table, name) -> {
            InputSheet sheet = others.remove(Keywords.key(name));
            if (sheet == null) {
                throw TextFiles.refusal(Place.in(file.toString()), Notice.of(ReadingRefs.COLUMNS, " names the sheet ",
                        Words.quoted(name), " for the " + table.title() + ", but that is missing, empty or chosen"
                                + " for another table."));
            }
            chosen.put(table, sheet);
        });
        return chosen;
    }

    /** Every sheet's, so that the user can say what it holds, even if the workbook is then refused. */
    private static void tellColumns(Map<String, InputSheet> all, Map<NetworkTable, InputSheet> taken, Intake intake) {
        all.forEach((key, sheet) -> {
            ColumnListing listing = new ColumnListing(sheet, intake);
            taken.keySet().stream().filter(table -> taken.get(table) == sheet).findFirst()
                    .or(() -> TableNames.standsFor(key).filter(table -> !taken.containsKey(table)))
                    .ifPresentOrElse(table -> listing.tell(table, Optional.ofNullable(taken.get(NetworkTable.LINKS))),
                            listing::tellUnread);
        });
    }

    private static Map<String, InputSheet> filled(Path file) throws IOException {
        Map<String, InputSheet> sheets = WorkbookSheets.byKey(file, Integer.MAX_VALUE);
        sheets.values().removeIf(sheet -> sheet.candidates().length == 0);
        if (sheets.isEmpty()) {
            throw TextFiles.refusal(file, "The workbook is empty.");
        }
        return sheets;
    }

    /** The sheet with another name for links, or else the only sheet, or the only one with the header of links. */
    private static String links(Map<String, InputSheet> sheets, Path file, Intake intake) {
        List<String> headed = sheets.keySet().stream()
                .filter(key -> sheets.size() == 1 || TableReader.hasHeader(sheets.get(key), NetworkTable.LINKS, intake))
                .toList();
        List<String> nameless = headed.stream().filter(key -> TableNames.standsFor(key).isEmpty()).toList();
        List<String> keys = List.copyOf(sheets.keySet());
        List<String> fit = TableNames.links(keys, false, file)
                .or(() -> nameless.isEmpty() ? TableNames.links(keys, true, file) : Optional.empty())
                .map(List::of).orElse(nameless.isEmpty() ? headed : nameless);
        if (fit.size() != 1) {
            String lack = "The workbook has no sheet named 'links', ";
            throw TextFiles.refusal(Place.in(file.toString()), fit.isEmpty()
                    ? Notice.of(lack, "nor another with the columns 'from' and 'to'.")
                            .withRemedy("Say which sheet holds the links, and then which column is which: ",
                                    ReadingRefs.COLUMNS.setTo("links.sheet=SHEET,from=COLUMN,to=COLUMN"), ".")
                    : Notice.of(lack, "and several that could be it.")
                            .withRemedy("Name the sheets links, demands, nodes and so on, or choose one: ",
                                    ReadingRefs.COLUMNS.setTo("links.sheet=SHEET"), "."));
        }
        return fit.get(0);
    }

    @Override
    public List<String> write(Network network, Path path) {
        Map<NetworkTable, OutputTable> pages = new EnumMap<>(TableWriter.all(network));
        pages.replaceAll((table, page) -> ContinuedGeometry.split(page, WorkbookWriter.LONGEST_TEXT));
        pages.forEach((table, page) -> {
            if (page.rows().size() > WorkbookWriter.MOST_ROWS || page.rows().stream().flatMap(List::stream)
                    .anyMatch(cell -> cell instanceof String text && text.length() > WorkbookWriter.LONGEST_TEXT)) {
                throw TextFiles.refusal(path, "The " + table.title() + " table has more rows, or a longer"
                        + " cell, than a sheet holds. Write a folder of tables or a .respan file.");
            }
        });
        write(pages, false, path);
        return TableWriter.lossesOfAll(network);
    }

    private static void write(Map<NetworkTable, OutputTable> pages, boolean withHelp, Path file) {
        AtomicWriter.replace(file, out -> {
            try (WorkbookWriter book = new WorkbookWriter(out)) {
                for (Map.Entry<NetworkTable, OutputTable> each : pages.entrySet()) {
                    OutputTable page = each.getValue();
                    book.sheet(each.getKey().title(), headings(page),
                            page.rows().size(), (row, column) -> page.rows().get(row).get(column));
                }
                if (withHelp) {
                    List<List<String>> help = TemplateHelp.rows();
                    book.sheet(HELP, Stream.of("sheet", "column", "what it holds")
                            .map(label -> new Heading(label, Heading.TEXT)).toList(), help.size(),
                            (row, column) -> help.get(row).get(column));
                }
            }
        });
    }

    /** All but numbers are formatted as text, or a spreadsheet would turn 007 into 7 and 1-2 into a date. */
    private static List<Heading> headings(OutputTable page) {
        return Stream.concat(page.columns().stream()
                .map(each -> new Heading(each.heading(), each.type().isNumeric() ? Heading.GENERAL : Heading.TEXT)),
                page.userHeadings().stream().map(heading -> new Heading(heading, Heading.TEXT))).toList();
    }
}
