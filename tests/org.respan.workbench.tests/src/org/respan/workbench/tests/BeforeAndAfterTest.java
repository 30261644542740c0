package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respan.report.table.Table;
import org.respan.workbench.ReportPane;
import org.respan.workbench.Views;
import org.respan.workbench.internal.files.NewWindow;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.study.ExportFormat;

@ExtendWith(RealWindow.class)
class BeforeAndAfterTest {
    private static final String SINCE = "Since the kept result";

    /** A triangle in which a cut of A-B, with so many channels, leaves room for only one. */
    private static Path triangle(Path file, int working) throws IOException {
        return Files.writeString(file, "from,to,capacity,working\nA,B,10," + working + "\nB,C,1,0\nA,C,10,0\n");
    }

    private static void widenTheDetour() {
        Ui.run(() -> Ui.document().edit("Widen", edits -> edits.setCapacity(edits.network().getLinks().get(1), 4)));
        Ui.settle();
    }

    private static void pressKeep(String study) {
        Ui.run(() -> Stream.of(Views.show(WindowViews.ofStudy(study)).getViewSite().getActionBars()
                .getToolBarManager().getItems()).map(ActionContributionItem.class::cast)
                .filter(item -> item.getAction().getText().startsWith("Keep"))
                .forEach(item -> Widgets.press(item.getWidget())));
    }

    private static List<String> changes(StudyDriver study) {
        return Ui.get(() -> {
            Table table = Widgets.first(study.view(), ReportPane.class).report().tables().get(0);
            assertEquals("since_kept", table.key());
            return IntStream.range(0, table.rowCount()).mapToObj(row -> Stream.of("row", "kept", "now", "change")
                    .map(key -> String.valueOf(table.cell(row, key))).collect(Collectors.joining(";"))).toList();
        });
    }

    @Test
    void aKeptResultIsComparedWithTheRunAfterAnEditAndWithAnotherFile(@TempDir Path folder) throws IOException {
        Ui.open(triangle(folder.resolve("plan.csv"), 4).toString());
        StudyDriver sweep = StudyDriver.open("sweep").run();
        pressKeep("sweep");
        assertTrue(sweep.run().text().contains(SINCE + ", no figure has changed."), sweep.text());

        widenTheDetour();
        String text = sweep.run().text();
        assertTrue(text.contains(SINCE + ": "), text);
        assertTrue(changes(sweep).contains("In all;0.0%;100.0%;+100 points"), changes(sweep).toString());
        assertTrue(changes(sweep).contains("In all;4;0;−4"), changes(sweep).toString());
        assertTrue(sweep.export(ExportFormat.HTML, folder.resolve("report.html")).contains("+100 points"));

        Ui.open(triangle(folder.resolve("other.csv"), 2).toString());
        assertTrue(sweep.run().text().contains(SINCE + " of plan.csv: "));
        assertTrue(changes(sweep).contains("A-B;4;2;−2"), changes(sweep).toString());
        assertTrue(sweep.setMore("Spare", "100%").run().text().contains("The two runs also differ in Spare."));

        pressKeep("sweep");
        assertFalse(sweep.run().text().contains(SINCE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "availability", "plan"})
    void otherStudiesSeeMoreTraffic(String id, @TempDir Path folder) throws IOException {
        Ui.open(Files.writeString(folder.resolve("plan.csv"),
                "from,to,capacity,working,mttf_h,mttr_h\nA,B,10,4,1000,10\nB,C,5,0,1000,10\nA,C,10,0,1000,10\n")
                .toString());
        StudyDriver study = StudyDriver.open(id).run();
        pressKeep(id);
        Ui.run(() -> Ui.document().edit("Grow", edits -> edits.network().getLinks().get(0).setWorking(7L)));
        Ui.settle();
        assertTrue(study.run().text().contains(SINCE + ": "), study.text());
        assertTrue(changes(study).stream().anyMatch(change -> change.contains(";+")));
        Ui.run(() -> Views.hide(WindowViews.ofStudy(id)));
    }

    @Test
    void theOpenNetworkIsComparedWithTheSavedOneAndWithAFile(@TempDir Path folder) throws IOException {
        Ui.later(() -> Ui.session().commands().run("compareSaved"));
        assertTrue(FileMenu.dismiss("Nothing to compare with", "OK").contains("not been saved"));

        Ui.open(triangle(folder.resolve("plan.csv"), 4).toString());
        widenTheDetour();
        Ui.command("org.respan.workbench.compareSaved");
        StudyDriver diff = new StudyDriver(Ui.view(WindowViews.ofStudy("diff")));
        assertTrue(diff.text().contains("the saved plan.csv"), diff.text());
        assertTrue(diff.text().contains("1 failure gets better and none worse"), diff.text());

        FileMenu.finish("compareFile", triangle(folder.resolve("other.csv"), 2));
        assertTrue(diff.text().contains("From other.csv to plan.csv"), diff.text());
        Ui.run(() -> Views.hide(WindowViews.ofStudy("diff")));
    }

    @Test
    void newWindowStartsTheLauncherAndGivesItsRefusal(@TempDir Path folder) throws IOException {
        assumeFalse(File.separator.equals("\\"), "The stand-in launcher is a shell script.");
        Path launcher = Files.writeString(folder.resolve("respan"), "#!/bin/sh\necho \"no room for $*\" >&2\nexit 3\n");
        assertTrue(launcher.toFile().setExecutable(true));
        Ui.later(() -> new NewWindow(Ui.window(), folder).open());
        assertTrue(FileMenu.dismiss("No new window was opened", "OK").contains("no room for workbench"));
    }
}
