package org.respan.study.sweep.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.chart.LineChart;
import org.respan.report.page.Page;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.JsonFields;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.SweepResult.WorstScenario;

/** Says how the harm of the worst disc grows with its radius. */
final class HarmByRadius {
    private static final String RADIUS = "radius";

    private final List<SweepRuns> sweeps;
    private final Optional<Breakdown> by;
    private final Scenarios first;
    private final Snapshot network;
    private final List<Sample> samples;

    /** One algorithm at one radius. */
    private record Sample(Scenarios scenarios, Run<SweepResult> run) {
        double radius() {
            return scenarios.radius().orElseThrow();
        }

        String radiusText() {
            return AreaPhrases.radius(scenarios.network(), radius());
        }

        Optional<WorstScenario> worst() {
            return run.result().worstByDown().stream().findFirst();
        }

        long down() {
            return worst().map(each -> each.measures().down()).orElse(0L);
        }

        /** Whether every failure has an answer, so that the worst of them is the worst of all. */
        boolean isWhole() {
            SweepResult result = run.result();
            return result.status() == Status.OK && result.ending().cause() == Ending.Cause.COMPLETE
                    && result.coverage().declinedWithTraffic() == 0;
        }
    }

    /** @param sweeps at least one, by rising radius */
    HarmByRadius(List<SweepRuns> sweeps, Optional<Breakdown> by) {
        this.sweeps = sweeps;
        this.by = by;
        first = sweeps.get(0).scenarios();
        network = first.network();
        samples = sweeps.stream().flatMap(each -> each.runs().stream().map(run -> new Sample(each.scenarios(), run)))
                .toList();
    }

    List<Run<SweepResult>> runs() {
        return samples.stream().map(Sample::run).toList();
    }

    private Map<String, List<Sample>> byAlgorithm() {
        return samples.stream()
                .collect(Collectors.groupingBy(each -> each.run.algorithm(), LinkedHashMap::new, Collectors.toList()));
    }

    Report report() {
        Report.Builder report = UnroutedTraffic.of(network)
                .report("Area failures by radius in " + Phrases.name(network));
        samples.stream().filter(each -> !each.isWhole()).findFirst().ifPresent(each -> report.finding(Notice.of(
                "Partial result: at " + each.radiusText() + ", ", each.run.term(), " answers "
                        + Formats.count(each.run.result().totals().answered()) + " of "
                        + Phrases.count(each.scenarios.count(), "failure") + ", so the harm may be greater. ",
                each.run.result().firstNotApplicable().map(row -> row.reasonNotice())
                        .orElse(each.run.result().reasonNotice())).as(Notice.Kind.PARTIAL)));
        byAlgorithm().values().forEach(some -> report.finding(growth(some).as(Notice.Kind.VERDICT)));
        report.findingNotices(Phrases.groupsLeftOut(first)).table(table());
        by.ifPresent(column -> samples.forEach(each -> new SweepBreakdown(column, each.run.result())
                .addTo(report, Notice.of(" with ", each.run.term(), " at ", each.radiusText()))));
        Summary.remarks(report, runs().stream().map(Summary::ofSweep).toList());
        return report.assumptionNotices(AreaPhrases.assumptions(network)).build();
    }

    private Notice growth(List<Sample> some) {
        Sample least = some.get(0);
        Sample most = some.stream().reduce((one, other) -> other.down() >= one.down() ? other : one).orElseThrow();
        Notice lead = Notice.of(Phrases.in(first.given()), ", after restoration by ", least.run.term());
        if (most.worst().isEmpty()) {
            return Notice.of(lead, ", no disc of radius up to ", most.radiusText(),
                    most.isWhole() ? "" : " that it answers", " leaves ", UnroutedTraffic.of(network).qualifier(),
                    "traffic down.");
        }
        return Notice.of(lead, ", the worst disc leaves ", Phrases.count(least.down(), "channel"),
                " down at a radius of ", least.radiusText(),
                most == least ? "" : " and " + Formats.count(most.down()) + " at " + most.radiusText(),
                most.worst().get().measures().terminating() > 0 ? ", counting what ends at a failed node" : "",
                ". The worst of all is ", AreaPhrases.named(most.worst().get().failure()), ".");
    }

    private Table.Builder<Sample> radii() {
        return Table.of("radii", "Harm by radius", samples).number(RADIUS, "Radius", AreaPhrases.unit(network),
                Sample::radius);
    }

    private Table table() {
        return radii().text("algorithm", "Algorithm", each -> each.run.algorithm()).referringTo(Column.ALGORITHM)
                .count("scenarios", "Failures", each -> each.scenarios.count())
                .count("scenarios_with_down", "With traffic down", each -> each.run.result().scenariosWithDown())
                .channels("worst_down", "Down at worst", Sample::down)
                .channels("terminating", "Terminating", each -> each.worst().map(it -> it.measures().terminating()))
                .text("centre", "Centre", each -> each.worst().flatMap(it -> AreaPhrases.centre(it.failure())))
                .failure("failure", "Worst failure", each -> each.worst().map(WorstScenario::failure)).build();
    }

    Table measures() {
        return SweepResultTables.results(runs()).inserting(1, radii().build());
    }

    Map<String, Table> linkFigures() {
        Map<String, Table> figures = new LinkedHashMap<>();
        samples.stream().filter(each -> each.run.result().status() == Status.OK).forEach(each -> figures.put(
                each.run.name() + " at " + each.radiusText(), SweepResultTables.links(network, each.run.result())));
        return figures;
    }

    void write(JsonFields json) {
        Table results = measures();
        json.field("failures", first.word()).field("given", first.given().names()).objects("results", samples.size(),
                row -> SweepStudy.write(json.row(results, row), network, samples.get(row).run, by));
    }

    /** It opens with the map of the largest radius, and has one for each of the others. */
    Page page(Report report) {
        Page.Builder page = Page.of(report).groupsOf(network);
        for (int at = sweeps.size() - 1; at >= 0; at--) {
            String radius = AreaPhrases.radius(network, sweeps.get(at).scenarios().radius().orElseThrow());
            Optional<Run<SweepResult>> shown = SweepPage.shown(sweeps.get(at).runs());
            sweeps.get(at).areaHarm().map(harm -> harm.layer("Radius " + radius)).ifPresent(layer -> {
                page.layer(layer);
                shown.flatMap(run -> run.result().worstByDown().stream().findFirst())
                        .ifPresent(worst -> page.scene(Column.FAILURE, worst.failure().toString(), layer));
            });
        }
        String unit = AreaPhrases.unit(network);
        LineChart chart = LineChart.of("Radius" + (unit.isEmpty() ? "" : " (" + unit + ")"), "Down at worst (channels)")
                .sampledAt(List.of())
                .upTo(Math.max(1, 1.05 * samples.stream().mapToLong(Sample::down).max().orElse(0)));
        for (Map.Entry<String, List<Sample>> line : byAlgorithm().entrySet()) {
            chart = chart.line(line.getKey(), line.getValue().stream().mapToDouble(Sample::radius).toArray(),
                    line.getValue().stream().mapToDouble(each -> each.isWhole() ? each.down() : Double.NaN).toArray());
        }
        return page.chart("How the harm grows with the radius", chart.ofAlgorithms()).build();
    }
}
