package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.workbench.ReportTable;
import org.respan.workbench.Views;
import org.respan.workbench.internal.files.UserPreferences;
import org.respan.workbench.internal.help.ManualView;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.map.MapView;

@ExtendWith(RealWindow.class)
class HelpAndPreferencesTest {
    @AfterEach
    void restoreTheDefaults() {
        new UserPreferences(UserPreferences.Appearance.SYSTEM, false, false, 0).save();
        Ui.run(() -> Views.hide(ManualView.ID));
    }

    private static StyledText helpFor(String view) {
        Ui.view(view);
        Ui.command("org.respan.workbench.manual");
        Composite manual = Ui.view(ManualView.ID);
        return Ui.get(() -> Widgets.first(manual, StyledText.class));
    }

    private static String heading(StyledText page) {
        return Ui.get(() -> page.getLine(page.getLineAtOffset(page.getCaretOffset())));
    }

    @Test
    void theManualOpensAtTheActiveViewAndItsLinksLeadOn() {
        assertEquals("The map", heading(helpFor(MapView.ID)));
        assertEquals("What If and Result", heading(helpFor(WindowViews.WHAT_IF)));
        assertEquals("Tables and properties", heading(helpFor(WindowViews.TABLES)));
        StyledText page = helpFor(WindowViews.SERVICES);
        assertEquals("Services", heading(page));
        String text = Ui.get(page::getText);
        assertFalse(text.contains("](") || text.contains("|---") || text.contains("`"));

        Ui.run(() -> {
            page.setCaretOffset(text.indexOf("filtered", page.getCaretOffset()));
            Event enter = new Event();
            enter.character = SWT.CR;
            page.notifyListeners(SWT.KeyDown, enter);
        });
        assertEquals("Filters", heading(page));
    }

    /** Where some words begin on the page; for the UI thread. */
    private static Point placeOf(StyledText page, String words) {
        return page.getLocationAtOffset(page.getText().indexOf(words));
    }

    @Test
    void aTableHasItsCellsUnderTheirHeadingsAndNoLineOfItRunsOver() {
        StyledText page = helpFor(WindowViews.TABLES);
        Ui.run(() -> {
            Point heading = placeOf(page, "To keep the rows");
            Point first = placeOf(page, "That have this whole id");
            Point second = placeOf(page, "Whose Route is");
            assertEquals(List.of(heading.x, heading.x), List.of(first.x, second.x));
            assertEquals(placeOf(page, "route=L1").y, second.y);
            assertTrue(placeOf(page, "route=L1").x < second.x && heading.y < first.y);
            IntStream.range(0, page.getLineCount()).filter(line -> page.getLine(line).startsWith("\t")).forEach(line ->
                    assertTrue(page.getLinePixel(line + 1) - page.getLinePixel(line) < 2 * page.getLineHeight(),
                            page.getLine(line)));
        });
    }

    @Test
    void aPictureIsShownAsWideAsThereIsRoomAboveItsDescription() {
        StyledText page = helpFor(MapView.ID);
        ImageData file = new ImageData(Ui.root().resolve("docs/images/workbench.png").toString());
        Ui.run(() -> {
            StyleRange place = page.getStyleRangeAtOffset(page.getText().indexOf("\uFFFC\n"));
            assertEquals(file.width, ((Image) place.data).getBounds().width);
            assertEquals(Math.min(file.width, page.getClientArea().width), place.metrics.width, 40);
            assertEquals((double) file.height / file.width, (double) place.metrics.ascent / place.metrics.width, 0.01);
        });
    }

    @Test
    void preferencesAreSavedAndReachTablesAndStudies() {
        Ui.open("examples/backbone");
        Ui.later(() -> Ui.session().commands().run("preferences"));
        Shell dialog = Ui.dialog("Preferences");
        assertTrue(Ui.get(() -> Widgets.text(dialog)).contains("Only tables of results follow these two."));
        Ui.run(() -> {
            List<Combo> combos = Widgets.all(dialog, Combo.class);
            Widgets.choose(combos.get(0), "Dark");
            Widgets.choose(combos.get(1), "Miles");
            Widgets.choose(combos.get(2), "Hours a year");
            Widgets.first(dialog, Spinner.class).setSelection(3);
        });
        FileMenu.dismiss("Preferences", "OK");
        assertEquals(new UserPreferences(UserPreferences.Appearance.DARK, true, true, 3), UserPreferences.load());

        StudyDriver sweep = StudyDriver.open("sweep").run();
        assertTrue(Ui.get(() -> Widgets.all(Ui.window(), ToolItem.class).stream().map(ToolItem::getToolTipText)
                .anyMatch(tip -> tip != null && tip.matches("(?s).*--threads[ =]3.*"))));
        Ui.run(() -> Widgets.first(sweep.view(), ReportTable.class).show(Table.of("any", "", List.of(1))
                .column(Column.of("length", "Length", Column.Type.NUMBER).in("km"), row -> 160.9344)
                .column(Column.of("minutes_per_year", "Minutes a year", Column.Type.NUMBER), row -> 90.0).build()));
        assertEquals(100, Double.parseDouble(sweep.column("Length (miles)").get(0)));
        assertEquals(1.5, Double.parseDouble(sweep.column("Hours a year").get(0)));
    }
}
