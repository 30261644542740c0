package org.respan.study.sweep.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.respan.core.network.Failure;
import org.respan.core.result.Restoration;
import org.respan.core.result.Status;
import org.respan.core.run.Restorations;
import org.respan.core.run.Setup;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.chart.Charts;
import org.respan.report.map.Colouring;
import org.respan.report.map.LinkHarm;
import org.respan.report.map.MapLayer;
import org.respan.report.map.Overlays;
import org.respan.report.page.Page;
import org.respan.report.page.ScenarioRows;
import org.respan.report.table.Column;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;

/**
 * The page of a sweep. Its map and its chart are those of the first run that answered.
 *
 * @param rows the rows of each run, in the same order; may be empty
 * @param harm what that run loses while each link is down, if its rows were seen
 * @param worstRestored what {@link #restoreWorst} gave; without it the map marks a failure and shows no routes
 */
public record SweepPage(Scenarios scenarios, List<Run<SweepResult>> runs, List<ScenarioRows> rows,
        Optional<LinkHarm> harm, Map<Failure, Restoration> worstRestored) {

    /** Restores the worst failures once more, since a sweep keeps no routes. */
    public static Map<Failure, Restoration> restoreWorst(Scenarios scenarios, List<Run<SweepResult>> runs) {
        return shown(runs).map(run -> restore(scenarios, run.setup(), run.result().worstByDown())).orElse(Map.of());
    }

    static Map<Failure, Restoration> restore(Scenarios scenarios, Setup setup, List<SweepResult.WorstScenario> some) {
        Map<Failure, Restoration> restored = new LinkedHashMap<>();
        some.forEach(worst -> Restorations.restore(worst.failure().plus(scenarios.given()), setup).restoration()
                .ifPresent(done -> restored.put(worst.failure(), done)));
        return restored;
    }

    static Optional<Run<SweepResult>> shown(List<Run<SweepResult>> runs) {
        return runs.stream().filter(run -> run.result().status() == Status.OK).findFirst();
    }

    /** Illustrates a report. */
    public Page of(Report report) {
        return complete(Page.of(report));
    }

    /** The same, opening with the map of where a disc does the most harm. */
    Function<Report, Page> withAreas(Optional<AreaHarm> areas) {
        return report -> {
            Page.Builder page = Page.of(report);
            areas.ifPresent(each -> page.layer(each.layer("Areas")).table(each.places()));
            return complete(page);
        };
    }

    private Page complete(Page.Builder page) {
        page.groupsOf(scenarios.network());
        for (int i = 0; i < Math.min(rows.size(), runs.size()); i++) {
            page.table(rows.get(i).table("Every failure" + (runs.size() > 1 ? " with " + runs.get(i).term().label()
                    : "")));
        }
        shown(runs).ifPresentOrElse(run -> illustrate(page, run), () -> page.layer(layer("The network")));
        return page.build();
    }

    private boolean isOfNodes(SweepResult result) {
        return !result.worstByDown().isEmpty() && result.worstByDown().stream().map(worst -> worst.failure().names())
                .allMatch(names -> names.size() == 1 && scenarios.network().nodes().indexOf(names.get(0)) >= 0);
    }

    private void illustrate(Page.Builder page, Run<SweepResult> run) {
        String by = runs.size() > 1 ? ", with " + run.term().label() : "";
        List<MapLayer> layers = new ArrayList<>(List.of(layer("Worst load").titled("Each link at its worst load" + by)
                .coloured(() -> Colouring.worstLoad(scenarios.network(), run.result()))));
        // A sweep of nodes opens on what each node does.
        harm.ifPresent(lost -> layers.add(isOfNodes(run.result()) ? 0 : 1,
                layer("Harm").titled("The most that is lost while each is down" + by).coloured(lost::colouring)));
        layers.forEach(page::layer);
        Charts.worstFailures(run.result()).ifPresent(chart -> page.chart("The worst failures" + by, chart));
        run.result().worstByDown().stream().findFirst().map(worst -> worstRestored.get(worst.failure()))
                .flatMap(Charts::slots)
                .ifPresent(chart -> page.chart("Slots before and after the worst failure" + by, chart));
        for (SweepResult.WorstScenario worst : run.result().worstByDown()) {
            page.scene(Column.FAILURE, worst.failure().toString(), scene(scenarios, run.term().label(), worst,
                    worstRestored));
        }
    }

    /** A failure on the map, with its new routes if it is among the restored. */
    static MapLayer scene(Scenarios scenarios, String run, SweepResult.WorstScenario worst,
            Map<Failure, Restoration> restored) {
        Failure failure = worst.failure().plus(scenarios.given());
        MapLayer scene = layer(scenarios, "Failure").with(() -> Overlays.of(failure)).titled(Phrases.with(failure)
                + ", " + run + " loses " + Phrases.count(worst.measures().down(), "channel"));
        Restoration done = restored.get(worst.failure());
        return done == null ? scene : scene.coloured(() -> Colouring.load(done)).with(() -> Overlays.of(done));
    }

    private MapLayer layer(String name) {
        return layer(scenarios, name);
    }

    static MapLayer layer(Scenarios scenarios, String name) {
        return MapLayer.of(name, scenarios.network())
                .with(() -> Overlays.of(scenarios.given().plus(scenarios.network().alreadyDown())));
    }
}
