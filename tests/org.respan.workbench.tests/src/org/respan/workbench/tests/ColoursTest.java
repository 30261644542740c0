package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.report.chart.LineChart;
import org.respan.report.drawing.Colour;
import org.respan.report.drawing.Shape;
import org.respan.report.drawing.Stroke;
import org.respan.workbench.internal.map.MapCanvas;

@ExtendWith(RealWindow.class)
class ColoursTest {
    private static Stroke strokeOf(String id, String... all) {
        LineChart chart = LineChart.of("Time", "Level");
        for (String each : all) {
            chart = chart.line(each, new double[] {0, 1}, new double[] {0, 1});
        }
        return chart.ofAlgorithms().draw(500, 300).parts().stream()
                .filter(part -> part.subject() != null && Objects.requireNonNull(part.subject()).id().equals(id))
                .map(part -> ((Shape.Line) part.shape()).stroke()).findFirst().orElseThrow();
    }

    @Test
    void anAlgorithmKeepsItsOwnLineWhicheverOthersAreDrawn() {
        assertEquals(strokeOf("shn", "shn"), strokeOf("shn", "komine", "two-prong", "shn"));
        assertNotEquals(strokeOf("shn", "shn"), strokeOf("komine", "komine"));
    }

    @Test
    void aNodeSweepColoursNodesAndLeavesLinksWithoutAFigure() {
        Ui.open("tests/cases/funnel");
        StudyDriver.open("sweep").set("Failures", "Nodes").run();
        assertEquals("Harm", StudyDriver.layer());
        MapCanvas map = Mouse.map();
        assertTrue(Ui.get(() -> Mouse.tip(map, "A")).contains("Lost if it fails (channels): "));
        assertFalse(Ui.get(() -> Mouse.tip(map, "A-B")).contains("Lost"));
        Mouse.resetWhatIf();
    }

    @Test
    void aSelectedLinkIsOutlinedOverTheGlowOfRestoration() {
        Ui.open("examples/backbone");
        Mouse.click("Madrid-Zaragoza");
        Ui.run(() -> Ui.document().select(Ui.document().network().getLinks()));
        MapCanvas map = Mouse.map();
        List<Integer> hues = Ui.get(() -> map.drawing().parts().stream().filter(part -> part.subject() == null)
                .map(part -> part.shape() instanceof Shape.Line line ? line.stroke().colour().rgb() : 0).toList());
        assertTrue(hues.contains(Colour.GREEN.rgb()));
        assertTrue(hues.indexOf(Colour.INK.rgb()) > hues.lastIndexOf(Colour.GREEN.rgb()));
    }
}
