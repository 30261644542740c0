package org.respan.workbench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.report.Report;
import org.respan.report.table.Table;
import org.respan.testing.Net;
import org.respan.workbench.ReportPane;
import org.respan.workbench.tests.Mouse;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.StudyDriver;
import org.respan.workbench.tests.Ui;
import org.respan.workbench.tests.Widgets;

/** The filter of a study's tables. */
@ExtendWith(RealWindow.class)
class ResultFilterTest {
    private static void assertKeeps(StudyDriver study, String filter, String heading, String... cells) {
        Ui.run(() -> field(study).setText(filter));
        Ui.await(filter, () -> Widgets.column(study.view(), heading).equals(List.of(cells)));
    }

    private static Text field(StudyDriver study) {
        return Widgets.all(study.view(), Text.class).stream().filter(each -> each.getMessage().equals("Filter"))
                .findFirst().orElseThrow();
    }

    /** With no spare, a cut of the line A, B, C, D loses all that is on it: 4, 7 and 3 channels. */
    @Test
    void aFilterByColumnLastsThroughAnotherRunAndAClickChoosesTheRowThatIsShown() {
        Ui.open(Net.links(7, "A-B", "B-C", "C-D").demand("AC", "A", "C", 4).demand("BD", "B", "D", 3).model());
        StudyDriver sweep = StudyDriver.open("sweep").run();

        assertKeeps(sweep, "lost<5", "Failure", "A-B", "C-D");
        assertKeeps(sweep, "lost<5, failure=C-D", "Failure", "C-D");
        assertEquals(List.of("C-D"), sweep.run().column("Failure"));
        sweep.click("Failure", "C-D");
        assertEquals(List.of("C-D"), Ui.get(() -> Ui.session().whatIf().failure().orElseThrow().names()));

        Ui.run(() -> Widgets.press(Widgets.labelled(sweep.view(), "Demands at risk")));
        assertEquals("", Ui.get(() -> field(sweep).getText()));
        assertEquals(Set.of("AC", "BD"), Set.copyOf(sweep.column("Demand")));
        Mouse.resetWhatIf();
    }

    @Test
    void itTakesLabelsPercentagesAndWholeIdsOfAList() {
        Ui.open("examples/mesh");
        StudyDriver study = StudyDriver.open("sweep");
        Table table = Table.of("any", "Any", List.of("shn", "two-prong")).text("algorithm", "Algorithm", id -> id)
                .share("level", "Level", id -> id.equals("shn") ? 0.57 : 1.0)
                .list("links", "Links", id -> id.equals("shn") ? List.of("L10") : List.of("L2", "L1")).build();
        Ui.run(() -> Widgets.first(study.view(), ReportPane.class).show(Report.titled("").table(table).build()));

        assertKeeps(study, "algorithm=Two Prong", "Algorithm", "Two Prong");
        assertKeeps(study, "level=57%", "Algorithm", "Self-Healing Network");
        assertKeeps(study, "links=L1", "Algorithm", "Two Prong");
        assertKeeps(study, "level<99", "Algorithm", "Self-Healing Network");
    }
}
