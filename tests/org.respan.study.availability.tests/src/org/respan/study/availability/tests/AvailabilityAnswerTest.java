package org.respan.study.availability.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respan.core.network.Failure;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.report.page.Page;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.Studies;
import org.respan.study.StudyRequest;

/** What any front end gets of the study. Two links in a row are each down a tenth of the time. */
class AvailabilityAnswerTest {
    private static final double MINUTES_PER_YEAR = 525_600;

    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void writeNetwork() throws IOException {
        Files.writeString(folder.resolve("links.csv"),
                "id,from,to,capacity,mttf_h,mttr_h\nAB,A,B,4,9,1\nBC,B,C,4,9,1\n");
        Files.writeString(folder.resolve("demands.csv"),
                "id,from,to,channels,target\nnear,A,B,3,0.8\nfar,A,C,1,0.85\nhuge,A,C,9,\n");
    }

    private StudyRequest exactly() {
        return Studies.installed().find("availability").orElseThrow().on(folder).with("method", "enumerate")
                .with("cycles", "100");
    }

    private static double number(Table table, String column) {
        return (Double) Objects.requireNonNull(table.cell(0, column));
    }

    private static List<Notice> findings(Answer answer, Notice.Kind kind) {
        return answer.report().findingNotices().stream().filter(each -> each.kind() == kind).toList();
    }

    @Test
    void theMeasuresAreThoseOfACountByHand() {
        Table measures = exactly().run().measures();
        assertEquals("far", measures.cell(0, "worst_demand"));
        for (String column : List.of("worst_unavailability", "worst_low", "worst_high")) {
            assertEquals(1 - 0.9 * 0.9, number(measures, column), 1e-9, column);
        }
        assertEquals(0.19 * MINUTES_PER_YEAR, number(measures, "worst_minutes_per_year"), 1e-6);
        assertEquals((3 * 0.1 + 0.19) / 4, number(measures, "mean_unavailability"), 1e-12);
        assertEquals((3 * 0.1 + 0.19) * MINUTES_PER_YEAR, number(measures, "channel_minutes_per_year"), 1e-6);
        assertEquals(1L, measures.cell(0, "targets_missed"));
        assertEquals(0L, measures.cell(0, "targets_undecided"));
        assertEquals(9L, measures.cell(0, "unrouted_channels"));
    }

    @Test
    void aRunThatEstimatesNothingHasNoMeasuresAndColoursNoMap() {
        Answer answer = exactly().with("max-seconds", "1e-9").run();
        assertNull(answer.measures().cell(0, "mean_unavailability"));
        assertNull(answer.measures().cell(0, "targets_missed"));
        assertEquals(List.of(), answer.page().layers());
        assertEquals(1, findings(answer, Notice.Kind.PARTIAL).size());
        assertFalse(answer.isFinished());
    }

    @Test
    void aRunThatStopsShortSaysSoBeforeAnyVerdict() throws IOException {
        Files.writeString(folder.resolve("demands.csv"), "id,from,to,channels,target\nnear,A,B,3,0.8\n");
        StudyRequest study = Studies.installed().find("availability").orElseThrow().on(folder);
        String first = study.with("method", "monte-carlo").with("precision", "1e-9").with("max-seconds", "0.2").run()
                .report().findings().get(0);
        assertTrue(first.startsWith("The study stopped at its time limit of 0.2 s, with 0 of 1 demand within"), first);
        assertEquals("Every availability target is met.", study.run().report().findings().get(0));
    }

    @Test
    void findingsNameTheirElements() {
        Answer answer = exactly().run();
        assertEquals(List.of(ElementRef.demand("far")), findings(answer, Notice.Kind.VERDICT).get(0).elements());
        assertTrue(findings(answer, Notice.Kind.CAUSE).stream()
                .anyMatch(each -> each.elements().equals(List.of(ElementRef.link("AB")))));
    }

    @Test
    void thePageHasTheChartTheDowntimeASceneForADemandAndTheFailureOfACut() {
        Page page = exactly().run().page();
        assertEquals(1, page.charts().size());
        assertEquals("Downtime", page.layers().get(0).name());
        assertEquals("The routes of far", page.scene(ElementRef.DEMAND, "far").orElseThrow().title());
        Table causes = page.report().tables().stream().filter(table -> table.key().equals("causes")).findAny()
                .orElseThrow();
        assertEquals(List.of(ElementRef.DEMAND, ElementRef.NODE, ElementRef.NODE, Column.FAILURE, ""),
                causes.columns().stream().map(Column::refersTo).toList());
        assertEquals(causes.cell(0, 3), causes.failure(0, 3).map(Failure::names).orElseThrow());
    }

    @Test
    void unroutedDemandsLeadButDecideARequirementOnlyIfTheyAreAskedAbout() {
        assertEquals(Answer.Status.REQUIREMENT_MISSED, exactly().with("require", "50%").run().status());
        Answer near = exactly().with("require", "50%").with("demand", "near").run();
        assertEquals(Answer.Status.DONE, near.status());
        assertTrue(near.report().findings().get(0).contains("9 of 13 channels"));
        assertEquals("The required availability of 50% is met.", near.report().findings().get(1));
        assertEquals(1, findings(near, Notice.Kind.REQUIREMENT).size());
    }

    @Test
    void aRunOnSomeDemandsDoesNotSayThatEveryTargetIsMet() {
        assertEquals("Every availability target of the chosen demands is met.",
                findings(exactly().with("demand", "near").run(), Notice.Kind.VERDICT).get(0).toString());
    }

    @Test
    void theRemedyForMissingDataRefersToParameters() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "id,from,to,capacity\nAB,A,B,4\nBC,B,C,4\n");
        Notice cause = assertThrows(InputException.class, exactly()::run).problems().get(0).cause();
        assertTrue(cause.remedy().orElseThrow().parts().contains(ParameterRef.of("mttf")));
    }
}
