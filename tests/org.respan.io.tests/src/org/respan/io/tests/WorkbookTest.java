package org.respan.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respan.io.tests.Fixtures.assertSays;
import static org.respan.io.tests.Fixtures.demands;
import static org.respan.io.tests.Fixtures.links;
import static org.respan.io.tests.Fixtures.notes;
import static org.respan.io.tests.Fixtures.read;
import static org.respan.io.tests.Fixtures.reading;
import static org.respan.io.tests.Fixtures.refusal;
import static org.respan.io.tests.Fixtures.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.io.Reading;
import org.respan.io.format.ReadingObserver;
import org.respan.model.TrafficType;
import org.respan.model.problem.InputException;
import org.respan.workbook.internal.Cell;
import org.respan.workbook.internal.Heading;
import org.respan.workbook.internal.Tab;
import org.respan.workbook.internal.WorkbookWriter;
import org.respan.workbook.internal.Workbooks;

class WorkbookTest extends WithFiles {
    private static final String HEADER = "<row r='1'>" + text("from") + text("to") + text("length_km") + "</row>";

    private static String text(String value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    /** A link from A to the second cell, as long as the third says. */
    private Path link(String to, String length) throws IOException {
        return file("net.xlsx", Packages.xlsx(HEADER + "<row r='2'>" + text("A") + to + length + "</row>", ""));
    }

    @Test
    void sheetsAreFoundByNameInAnyCaseAndOthersAreListed() throws IOException {
        Reading reading = reading(workbook("net.xlsx", "Notes", "Drawn by hand", "Demands", "from,to,channels\n1,2,3",
                " LINKS", "Plan,,\n,,\nA end,Z end,Capacity\n1,2,40"));
        assertEquals(List.of("1-2 40 ?"), links(reading.network()));
        assertEquals(List.of("1-2 1>2 3"), demands(reading.network()));
        assertSays(notes(reading), "Ignored sheet 'Notes'");
    }

    @Test
    void aLoneTableOfLinksMayBeOnASheetOfAnyNameInAFileOfAnyName() throws IOException {
        Reading reading = reading(workbook("net.csv", "Cover", "Backbone", "Sheet2", "from,to\nA,B"));
        assertEquals(List.of("A-B ? ?"), links(reading.network()));
        assertSays(notes(reading), "The links are read from sheet 'Sheet2'");
        assertSays(refusal(workbook("two.xlsx", "2025", "from,to\nA,B", "2026", "from,to\nA,C")), "several");
    }

    @Test
    void sheetsOfAnyNameAreChosenForTheirTables() throws IOException {
        Path file = workbook("plan.xlsx", "links", "from,to\nX,Y", "Fibre spans", "near,far\nA,B", "Orders, 2027",
                "from,to,waves\nA,B,3");
        Reading reading = NetworkFiles.read(file, ReadOptions.DEFAULT.withColumns("links.sheet=fibre spans,"
                + "links.from=near,links.to=far,demands.sheet=Orders, 2027,demands.channels=waves"));
        assertEquals(List.of("A-B ? ?"), links(reading.network()));
        assertEquals(List.of("A-B A>B 3"), demands(reading.network()));
        assertSays(notes(reading), "Ignored sheet 'links', since another sheet is chosen");

        ReadOptions wrong = ReadOptions.DEFAULT.withColumns("links.sheet=Fibres");
        assertSays(assertThrows(InputException.class, () -> NetworkFiles.read(file, wrong)).getMessage(),
                "names the sheet 'Fibres' for the links, but that is missing");
        assertSays(assertThrows(InputException.class, () -> NetworkFiles.read(sample("links.csv"), wrong)).getMessage(),
                "not read from a workbook");
        assertSays(refusal(workbook("odd.xlsx", "One", "near,far\nLyon,Dijon", "Two", "x\n1")), "links.sheet=SHEET");
    }

    @Test
    void anObserverHearsOfEverySheetOfARefusedWorkbook() throws IOException {
        Path file = workbook("plan.xlsx", "Spans", "near,far,km\nA,B,\nB,C,7", "Sites", "pop,height\nA,1", "Notes",
                "Draft,\nwho,when\nme,now", "Traffic", ",B,C\nA,1,2");
        Set<String> heard = new LinkedHashSet<>();
        assertThrows(InputException.class, () -> NetworkFiles.read(file, ReadOptions.DEFAULT, new ReadingObserver() {
            @Override
            public void column(SeenColumn column) {
                heard.add(column.table() + "." + column.heading() + "=" + column.example());
            }
        }));
        assertTrue(heard.containsAll(List.of("links.near=A", "links.km=7", "nodes.pop=A", ".who=me",
                "demands.(a matrix)=")), heard.toString());
    }

    @Test
    void demandsMayComeFromAWorkbook() throws IOException {
        ReadOptions options = ReadOptions.DEFAULT.withDemands(workbook("matrix.xlsx", "Sheet1", ",Dijon\nLyon,1.125"));
        assertEquals(List.of("Lyon-Dijon Lyon>Dijon 2"),
                demands(NetworkFiles.read(sample("links.csv"), options).network()));
    }

    /** Style 1 shows a date, and style 2 three digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <c><v>7</v></c>                           ~ <c><v>1.234</v></c>                      ~ A-7 ? 1.234
            <c s='2'><v>7</v></c>                     ~ <c><v>78.700000000000003</v></c>         ~ A-007 ? 78.7
            <c t='str'><f>"B"&amp;1</f><v>B1</v></c>  ~ <c><f>2*40</f><v>80</v></c>              ~ A-B1 ? 80.0
            <c><v>123456789012</v></c>                ~ <c t='inlineStr'><is><t> 1,5</t></is></c> ~ A-123456789012 ? 1.5
            <c><v>1</v></c>                           ~ <c t='str'><f>""</f><v></v></c>          ~ A-1 ? ?
            <c s='1'><v>46024</v></c>                 ~ <c/>                                     ~ A-2026-01-02 ? ?
            """)
    void aCellCountsAsWhatItShows(String to, String length, String expected) throws IOException {
        assertEquals(List.of(expected), links(read(link(to, length))));
    }

    @Test
    void anIdThatASpreadsheetMadeADateOfIsPointedOut() throws IOException {
        assertSays(notes(reading(link("<c s='1'><v>46024</v></c>", ""))),
                "sheet 'links', row 2: the 'to' cell holds a date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <c t='e'><f>X</f><v>#N/A</v></c> ~ <c/>                       ~ The 'to' cell holds the error '#N/A'
            <c><v>1</v></c> ~ <c t='e'><v>#DIV/0!</v></c>                 ~ cell holds the error '#DIV/0!'
            <c><v>1</v></c> ~ <c s='1'><v>46143</v></c>                   ~ cell holds the date 2026-05-01; expected a n
            <c><v>1</v></c> ~ <c><f>2*40</f></c>                          ~ holds the formula '=2*40' but not its value
            <c><v>1</v></c> ~ <c t='inlineStr'><is><t>1,200</t></is></c>  ~ could be 1200 or 1.2
            """)
    void aCellWithoutASoundValueIsNamed(String to, String length, String cause) throws IOException {
        assertSays(refusal(link(to, length)), "net.xlsx, sheet 'links', row 2: ", cause);
    }

    @Test
    void theZeroThatAProgramLeavesForAFormulaIsNoValue() throws IOException {
        String rows = HEADER + "<row r='2'>" + text("A") + text("B") + "<c><f>2*40</f><v>0</v></c></row>";
        assertSays(refusal(file("net.xlsx", Packages.xlsx(rows, "<calcPr fullCalcOnLoad='1'/>"))), "but not its value");
    }

    @Test
    void aPercentageIsReadAsItIsShown() throws IOException {
        String rows = "<row r='1'>" + Stream.of("from", "to", "channels", "restoration_percent", "target")
                .map(WorkbookTest::text).collect(Collectors.joining()) + "</row><row r='2'>" + text("Lyon")
                + text("Dijon") + "<c><v>1</v></c><c s='3'><v>0.625</v></c><c s='3'><v>0.9999</v></c></row>";
        TrafficType demand = NetworkFiles.read(sample("links.csv"), ReadOptions.DEFAULT.withDemands(
                file("demands.xlsx", Packages.xlsx(rows, "")))).network().getTrafficTypes().get(0);
        assertEquals(List.of(62.5), demand.getRestorationPercents());
        assertEquals(0.9999, demand.getTarget());
    }

    @Test
    void theTemplateHasEveryColumnWithItsHelpAndReadsOnceItHasALink() throws IOException {
        Path template = folder.resolve("template.xlsx");
        NetworkFiles.writeTemplate(template);
        List<Tab> tabs = Workbooks.read(template);
        assertEquals("links nodes demands systems chains groups cycles settings help",
                tabs.stream().map(Tab::name).collect(Collectors.joining(" ")));
        List<String> sheets = new ArrayList<>();
        for (Tab tab : tabs.subList(0, tabs.size() - 1)) {
            List<String> headings = tab.rows().get(0).stream().map(Cell::text).toList();
            assertEquals(Set.copyOf(headings), tabs.get(tabs.size() - 1).rows().stream()
                    .filter(help -> help.get(0).text().equals(tab.name()))
                    .map(help -> help.get(1).text()).filter(column -> !column.isEmpty()).collect(Collectors.toSet()));
            sheets.add(tab.name());
            sheets.add(String.join(",", headings)
                    + (tab.name().equals("links") ? "\nL,A,B,9" + ",".repeat(headings.size() - 4) : ""));
        }
        Reading filled = reading(workbook("filled.xlsx", sheets.toArray(String[]::new)));
        assertEquals(List.of("L 9 ?"), links(filled.network()));
        assertEquals("", notes(filled).strip());
    }

    @Test
    void aTemplateMayAlsoBeAFolder() throws IOException {
        NetworkFiles.writeTemplate(folder.resolve("net"));
        Files.writeString(folder.resolve("net/links.csv"), "L,A,B,9\n", StandardOpenOption.APPEND);
        assertEquals(List.of("L 9 ?"), links(read(folder.resolve("net"))));
    }

    @Test
    void aLongTableIsWrittenWholeUnderAFittingName() throws IOException {
        Path file = folder.resolve("long.xlsx");
        try (OutputStream out = Files.newOutputStream(file); WorkbookWriter book = new WorkbookWriter(out)) {
            book.sheet("a/b", List.of(new Heading("share", "0.0%")), 2500, (row, column) -> row / 4.0);
        }
        Tab tab = Workbooks.read(file).get(0);
        assertEquals("a-b", tab.name());
        assertEquals(IntStream.range(0, 2500).mapToObj(row -> 25 * row + "%").toList(),
                tab.rows().stream().skip(1).map(row -> row.get(0).text()).toList());
    }
}
