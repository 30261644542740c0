package org.respan.study.planning.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Cycles;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.report.Report;
import org.respan.report.chart.BarChart;
import org.respan.report.chart.LineChart;
import org.respan.report.drawing.Colour;
import org.respan.report.map.Colouring;
import org.respan.report.map.MapLayer;
import org.respan.report.map.Meaning;
import org.respan.report.map.Overlay;
import org.respan.report.map.Overlays;
import org.respan.report.page.Page;
import org.respan.report.table.Table;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.Progress;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;

/** The figures of a plan, and the page that holds them. */
public final class PlanFigures {
    static final String GAP_TITLE = "The gap as the search ran";

    /** More cycles than this on one map can't be told apart. */
    private static final int MOST_CYCLES = 3;
    private static final Meaning NEW_LINK = new Meaning("new link", Colour.GREEN);
    private static final Meaning REGENERATORS = new Meaning("new regenerators", Colour.GREEN);
    private static final Meaning BACKUP = new Meaning("backup route", Colour.GREEN);
    private static final Meaning LEFT_OUT = new Meaning("no capacity survives its cut", Colour.AMBER);

    private PlanFigures() {
    }

    /**
     * The page of a report on some attempts. It opens with the best plan, and choosing a cycle, a demand or a scheme
     * shows that on the map.
     *
     * @param mapped the network to draw a plan on: the one before the plan, or the one after it
     */
    public static Page page(Report report, List<Attempt> attempts, Function<SparePlan, Snapshot> mapped) {
        Page.Builder page = Page.of(report).chartsLast();
        List<Attempt> planned = attempts.stream().filter(attempt -> attempt.plan().isPresent()).toList();
        if (planned.size() > 1) {
            page.chart("What each scheme costs", new BarChart("Cost", PlanTableFactory.SCHEME,
                    List.of(new BarChart.Part("Bound", Colour.BLUE), new BarChart.Part("Gap", Colour.AMBER)),
                    planned.stream().map(PlanFigures::bar).toList()))
                    .chart("The gap as each search ran", gaps(planned));
        }
        List<Attempt> ranked = PlanRanking.bestFirst(attempts);
        for (Attempt attempt : ranked) {
            SparePlan plan = attempt.plan().orElseThrow();
            MapLayer plain = MapLayer.of("Plan", mapped.apply(plan));
            MapLayer whole = plain.titled("What " + attempt.scheme() + " adds").coloured(() -> additions(plan))
                    .with(() -> overview(plan, plain.network()));
            if (attempt == ranked.get(0)) {
                page.layer(whole);
            }
            if (ranked.size() > 1) {
                page.scene(PlanTableFactory.SCHEME, attempt.scheme(), whole);
            } else {
                scenes(page.chart(GAP_TITLE, gap(plan.history())), plan, plain);
            }
        }
        return page.build();
    }

    /** A line for each scheme. Their costs differ, so the gap is a percentage here. */
    private static LineChart gaps(List<Attempt> planned) {
        LineChart chart = LineChart.of("Time (s)", "Gap (%)");
        for (Attempt attempt : planned) {
            List<Progress> steps = attempt.plan().orElseThrow().history();
            chart = chart.line(attempt.scheme(), steps.stream().mapToDouble(Progress::seconds).toArray(),
                    steps.stream().mapToDouble(step -> 100 * step.standing().gap().orElse(Double.NaN)).toArray());
        }
        return chart;
    }

    private static BarChart.Bar bar(Attempt attempt) {
        Standing standing = attempt.plan().orElseThrow().standing();
        return new BarChart.Bar(attempt.scheme(), PlanParameters.SCHEME.labelOf(attempt.scheme()),
                List.of(standing.bound(), standing.cost() - standing.bound()));
    }

    private static void scenes(Page.Builder page, SparePlan plan, MapLayer plain) {
        ids(PlanTableFactory.cycles(plan)).forEach(id -> page.scene(ElementRef.CYCLE, id,
                plain.titled("The links of " + id).with(() -> cycle(plan, id))));
        Stream.of(PlanTableFactory.backups(plan), PlanRouteTable.of(plan)).flatMap(table -> ids(table).stream())
                .distinct().forEach(id -> page.scene(ElementRef.DEMAND, id,
                        plain.titled("The routes of " + id).with(() -> backup(plan, id))));
        // A link that is yet to be built is not on the map, so the front end can't mark it by itself.
        IntStream.range(plain.network().links().count(), plan.network().links().count()).forEach(link -> {
            String id = plan.network().links().id(link);
            page.scene(ElementRef.LINK, id, plain.titled("The new link " + id)
                    .with(() -> tie(Overlay.builder(), plan.network(), link).build()));
        });
    }

    private static List<String> ids(Table table) {
        return IntStream.range(0, table.rowCount()).mapToObj(row -> String.valueOf(table.cell(row, "id"))).toList();
    }

    /** Each link of the planned network by the channels that it gets. */
    public static Colouring additions(SparePlan plan) {
        return Colouring.amounts("To add", "channels", plan.network().links().count(), plan::added);
    }

    /**
     * The new links and regenerators, the largest cycles, and the links whose failure is left out.
     *
     * @param mapped the network on the map, before or after the plan
     */
    public static Overlay overview(SparePlan plan, Snapshot mapped) {
        Snapshot network = plan.network();
        Overlay.Builder overlay = Overlay.builder();
        for (int link = 0; link < network.links().count(); link++) {
            if (link >= mapped.links().count()) {
                tie(overlay, network, link);
            } else if (plan.isNew(link)) {
                overlay.band(NEW_LINK, link, 0.6, "To be built");
            }
        }
        plan.leftOut().stream().map(mapped.links()::indexOf).filter(link -> link >= 0)
                .forEach(link -> overlay.warning(LEFT_OUT, link, "Left out: no capacity survives its cut"));
        IntStream.range(0, network.nodes().count()).filter(node -> plan.addedRegenerators(node) > 0).forEach(node ->
                overlay.ring(REGENERATORS, node, "Add " + Words.count(plan.addedRegenerators(node), "regenerator")));
        Map<String, Route> cycles = new LinkedHashMap<>();
        IntStream.range(0, plan.hasCycles() ? network.cycles().count() : 0).limit(MOST_CYCLES)
                .forEach(cycle -> cycles.put(network.cycles().id(cycle), network.cycles().route(cycle)));
        return overlay.build().plus(Overlays.routes(cycles));
    }

    private static Overlay.Builder tie(Overlay.Builder overlay, Snapshot planned, int link) {
        int arc = Graph.forward(link);
        return overlay.tie(NEW_LINK, planned.graph().tail(arc), planned.graph().head(arc), planned.links().id(link));
    }

    /** One of the plan's cycles. */
    public static Overlay cycle(SparePlan plan, String id) {
        Cycles cycles = plan.network().cycles();
        return Overlays.routes(Map.of(id, cycles.route(cycles.indexOf(id))));
    }

    /** A demand's working route and its backup. */
    public static Overlay backup(SparePlan plan, String id) {
        int demand = plan.network().demands().indexOf(id);
        return Overlays.demand(plan.network(), demand).plus(
                Overlay.builder().track(BACKUP, plan.network().demands().backup(demand), "Backup of " + id).build());
    }

    /** The best cost and the bound over the time of one search. */
    public static LineChart gap(List<Progress> steps) {
        double[] seconds = steps.stream().mapToDouble(Progress::seconds).toArray();
        return LineChart.of("Time (s)", "Cost")
                .line("best plan", seconds, steps.stream().mapToDouble(step -> step.standing().cost())
                        .map(cost -> Double.isFinite(cost) ? cost : Double.NaN).toArray())
                .line("bound", seconds, steps.stream().mapToDouble(step -> step.standing().bound())
                        .map(bound -> bound > 0 ? bound : Double.NaN).toArray());
    }
}
