package org.respan.workbench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.testing.Net;
import org.respan.workbench.internal.study.ExportFormat;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.StudyDriver;
import org.respan.workbench.tests.Ui;

/** The window and its pages call algorithms and methods by their labels, while JSON keeps the ids. */
@ExtendWith(RealWindow.class)
class LabelsTest {
    /** The ids that are no ordinary words. */
    private static final Pattern ID = Pattern.compile(".{0,60}\\b(shn|rreact|komine|netspar|two-prong|shortest-path"
            + "|min-cost-flow|optimal-(span|path)|planned-(routes|bypasses)|stratified-dpfs)\\b.{0,60}");

    private Path folder = Path.of("");

    @BeforeEach
    void openARing(@TempDir Path scratch) {
        folder = scratch;
        Ui.open(Net.links(20, "A-B", "B-C", "C-D", "D-A", "A-C").demand("AB", "A", "B", 4)
                .demand("CD", "C", "D", 3).model());
    }

    private static List<String> ids(String text) {
        return ID.matcher(text).results().map(MatchResult::group).toList();
    }

    /** What a reader sees of the page, but for the command that repeats it. */
    private String page(StudyDriver study) throws IOException {
        return study.export(ExportFormat.HTML, folder.resolve("page.html"))
                .replaceAll("(?s)<(script|style|pre)\\b.*?</\\1>", "").replaceAll("<[^>]*>", " ");
    }

    private void assertLabelled(StudyDriver study, String label) throws IOException {
        for (String text : List.of(study.text(), page(study))) {
            assertTrue(text.contains(label), text);
            assertEquals(List.of(), ids(text));
        }
    }

    @Test
    void aComparisonHasLabelsInItsSentencesTablesAndChartsAndIdsInItsJson() throws IOException {
        StudyDriver sweep = StudyDriver.open("sweep")
                .several("Algorithm", "Self-Healing Network", "Two Prong", "Shortest path", "Min-cost flow").run();

        assertLabelled(sweep, "Two Prong restores");
        String json = sweep.export(ExportFormat.JSON, folder.resolve("sweep.json"));
        assertTrue(json.contains("two-prong restores") && !json.contains("Two Prong"), json);
    }

    @Test
    void speedAndSpareNamesItsWinners() throws IOException {
        assertLabelled(StudyDriver.open("tradeoff").run(), "Dedicated 1+1 is the fastest");
    }

    @Test
    void aPlanNamesTheAlgorithmThatConfirmsIt() throws IOException {
        assertLabelled(StudyDriver.open("plan").set("Scheme", "Span").run(), "with Min-cost flow confirms it");
    }
}
