package org.respan.workbench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.model.edit.Labels;
import org.respan.report.drawing.Svg;
import org.respan.workbench.ReportPane;
import org.respan.workbench.tests.Exports;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.StudyDriver;
import org.respan.workbench.tests.Ui;
import org.respan.workbench.tests.Widgets;

@ExtendWith(RealWindow.class)
class AvailabilityViewTest {
    private static Composite open(String network) {
        Ui.open(network);
        return StudyDriver.open("availability").view();
    }

    private static String text(Composite view) {
        return Ui.get(() -> Widgets.text(view));
    }

    /** The first demand's high over its low; infinite while it has no interval. */
    private static double width(Composite view) {
        return Widgets.first(view, ReportPane.class).report().tables().stream()
                .filter(table -> table.key().equals("estimates"))
                .mapToDouble(table -> table.cell(0, "high") instanceof Double high
                        && table.cell(0, "low") instanceof Double low ? high / low : Double.NaN)
                .findAny().orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void intervalsNarrowWhileItRunsAndCancellingKeepsThem() {
        Composite view = open("tests/cases/tight-mesh");
        new StudyDriver(view).setMore("Cycles", "1000000000000");
        Ui.press(view, "Run");
        Ui.await("a first interval", () -> Double.isFinite(width(view)));
        double first = Ui.get(() -> width(view));
        Ui.await("a narrower interval", () -> width(view) < Math.min(first, 1.1));
        assertTrue(text(view).contains("Stratified DPFS is running"));
        Ui.press(view, "Cancel");
        Ui.settle();
        assertTrue(text(view).contains("Stratified DPFS was cancelled"), () -> text(view));
        assertEquals(Set.of("big", "medium", "small", "tiny"),
                Set.copyOf(Ui.get(() -> Widgets.column(view, "Demand"))));
    }

    @Test
    void intervalsAreDrawnAgainstTargetsAndLinksAreColouredByDowntime() {
        Composite view = open("examples/backbone");
        StudyDriver.enter(view, "Precision", "40");
        Ui.press(view, "Run");
        Ui.settle();
        String chart = Ui.get(() -> Svg.of(Exports.turnToChart(view).drawing(), ""));
        assertTrue(chart.contains("misses its target") && chart.contains("Downtime (minutes a year)"), chart);
        Composite map = Ui.view("org.respan.workbench.map");
        assertTrue(Ui.get(() -> Widgets.all(map, Combo.class).stream()
                .anyMatch(combo -> combo.getText().equals("Downtime"))));
        Ui.press(view, "Demands");
        Ui.run(() -> Widgets.clickLine(view, 0));
        assertEquals(Ui.get(() -> Widgets.column(view, "Demand")).subList(0, 1),
                Ui.get(() -> Ui.document().selection().stream().map(Labels::text).toList()));
    }

    @Test
    void theSelectedDemandsCanBeStudiedAlone() {
        StudyDriver study = new StudyDriver(open("tests/cases/tight-mesh"));
        Ui.run(() -> Ui.document().select(Ui.document().network().getTrafficTypes().stream()
                .filter(demand -> Set.of("big", "tiny").contains(demand.getId())).toList()));
        study.press("Take what is selected").set("Precision", "40").run();
        assertEquals(Set.of("big", "tiny"), Set.copyOf(study.column("Demand")));
    }

    @Test
    void missingFailureDataIsAskedForAndThenListedAsAssumed() {
        Composite view = open("tests/cases/funnel");
        Ui.press(view, "Run");
        Ui.settle();
        assertTrue(text(view).contains("There is no failure data"), () -> text(view));
        StudyDriver.enter(view, "MTTF", "5000");
        StudyDriver.enter(view, "MTTR", "soon");
        Ui.press(view, "Run");
        assertTrue(text(view).contains("\"MTTR\" is 'soon'"), () -> text(view));
        StudyDriver.enter(view, "MTTR", "12");
        Ui.press(view, "Run");
        Ui.settle();
        assertTrue(text(view).contains("Assumed: These have a mean time to repair of 12 h"), () -> text(view));
    }
}
