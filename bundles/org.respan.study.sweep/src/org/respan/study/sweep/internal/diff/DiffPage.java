package org.respan.study.sweep.internal.diff;

import java.util.List;
import java.util.Map;
import org.respan.core.network.Snapshot;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.chart.BarChart;
import org.respan.report.drawing.Colour;
import org.respan.report.map.MapLayer;
import org.respan.report.map.Meaning;
import org.respan.report.map.Overlay;
import org.respan.report.page.Page;
import org.respan.study.sweep.diff.Change;
import org.respan.study.sweep.diff.Shift;

/** The page of a comparison. */
public final class DiffPage {
    private static final int MOST_BARS = 20;

    private DiffPage() {
    }

    /**
     * Two networks, on the map of the second.
     *
     * @param shifts the failures that got worse or better; none if the networks were not swept
     */
    public static Page of(Report report, Snapshot after, List<Change> changes, List<Shift> shifts) {
        // In the window these marks lie beside those of the what-if, which are green and blue.
        Map<Change.Type, Meaning> meanings = Map.of(Change.Type.ADDED, new Meaning("added", Colour.AMBER),
                Change.Type.CHANGED, new Meaning("changed", Colour.PURPLE));
        Overlay.Builder overlay = Overlay.builder();
        for (Change change : changes) {
            Meaning meaning = meanings.get(change.type());
            String tip = (Phrases.word(change.type()) + " " + change.property()).strip();
            if (meaning != null && change.element().equals("link")) {
                overlay.band(meaning, after.links().indexOf(change.id()), 0.6, tip);
            } else if (meaning != null && change.element().equals("node")) {
                overlay.ring(meaning, after.nodes().indexOf(change.id()), tip);
            }
        }
        Page.Builder page = Page.of(report).groupsOf(after).layer(MapLayer.of("Changes", after)
                .titled("The second network, with what is new or changed").with(overlay::build));
        shiftChart(page, shifts, 1, "Failures that get worse", new BarChart.Part("More lost", Colour.VERMILION));
        shiftChart(page, shifts, -1, "Failures that get better", new BarChart.Part("Fewer lost", Colour.GREEN));
        return page.build();
    }

    private static void shiftChart(Page.Builder page, List<Shift> shifts, int sign, String title, BarChart.Part part) {
        List<BarChart.Bar> bars = shifts.stream().filter(shift -> Long.signum(shift.more()) == sign).limit(MOST_BARS)
                .map(shift -> new BarChart.Bar(String.join("|", shift.names()), shift.area()
                        .flatMap(AreaPhrases::bar).orElse(String.join(", ", shift.names())),
                        List.of((double) sign * shift.more()))).toList();
        if (!bars.isEmpty()) {
            page.chart(title, new BarChart(part.name() + " (channels)", "failure", List.of(part), bars));
        }
    }
}
