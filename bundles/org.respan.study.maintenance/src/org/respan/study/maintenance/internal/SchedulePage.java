package org.respan.study.maintenance.internal;

import static org.respan.study.maintenance.internal.ScheduleWords.count;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.respan.core.graph.Graph;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.report.Report;
import org.respan.report.chart.BarChart;
import org.respan.report.drawing.Colour;
import org.respan.report.map.Colouring;
import org.respan.report.map.MapLayer;
import org.respan.report.map.Meaning;
import org.respan.report.map.Overlay;
import org.respan.report.map.Overlays;
import org.respan.report.page.Page;
import org.respan.study.maintenance.internal.Schedule.Window;

/** The page of a schedule: a map of all the works, a chart of the windows, and a scene for each window and work. */
record SchedulePage(Schedule schedule, NotificationTables notifications) {
    private static final int MOST_BARS = 30;
    private static final Meaning PLANNED = new Meaning("works, with their windows", Colour.AMBER);
    /** Small figures can't be read on amber. */
    private static final Meaning WINDOWS = new Meaning("", Colour.INK);

    Page of(Report report) {
        WorkList works = schedule.works();
        Page.Builder page = Page.of(report).layer(MapLayer.of("Works", schedule.network())
                .titled("Where the works are, and in which windows").with(this::overview));
        if (notifications.by().isPresent()) {
            page.table(notifications.demandsByWindow().leading(ScheduleTables.GLANCE));
        }
        page.table(notifications.demandsByWork());
        chart(page);
        for (Window window : schedule.windows()) {
            page.scene(Window.KIND, String.valueOf(window.number()), scene("Window", "Window " + window.number(),
                    works.failure(window.works()), window.impact()));
        }
        for (int work = 0; work < works.size(); work++) {
            String id = works.works().get(work).id();
            page.scene(Work.KIND, id, scene("Work", id, works.failure(WorkList.setOf(work)), works.alone().get(work)));
        }
        return page.build();
    }

    private Overlay overview() {
        Snapshot network = schedule.network();
        Overlay.Builder marks = Overlay.builder();
        for (int link = 0; link < network.links().count(); link++) {
            int arc = Graph.forward(link);
            List<Integer> here = schedule.works().numbers().stream()
                    .filter(work -> failure(work).touches(arc) || failure(work).touches(Graph.reverse(arc))).toList();
            if (!here.isEmpty()) {
                Set<Integer> windows = new TreeSet<>();
                here.forEach(work -> schedule.windowOf(work).ifPresent(window -> windows.add(window.number())));
                marks.band(PLANNED, link, 1, ids(here));
                marks.note(WINDOWS, link, windows.stream().map(String::valueOf).collect(Collectors.joining(", ")));
            }
        }
        for (int each = 0; each < network.nodes().count(); each++) {
            int node = each;
            List<Integer> here = schedule.works().numbers().stream().filter(work -> failure(work).isNodeDown(node))
                    .toList();
            if (!here.isEmpty()) {
                marks.ring(PLANNED, node, ids(here));
            }
        }
        return marks.build().plus(Overlays.of(schedule.works().given().plus(network.alreadyDown())));
    }

    private Failure failure(int work) {
        return schedule.works().works().get(work).failure();
    }

    private String ids(List<Integer> works) {
        return ScheduleWords.some(works.stream().map(work -> schedule.works().works().get(work).id()).toList());
    }

    private void chart(Page.Builder page) {
        List<BarChart.Bar> bars = schedule.windows().stream().limit(MOST_BARS).flatMap(window -> window.impact()
                .map(impact -> new BarChart.Bar(String.valueOf(window.number()), "Window " + window.number(),
                        List.of((double) impact.sum(ServiceEffect::lost),
                                (double) impact.sum(effect -> effect.switched() + effect.rerouted()))))
                .stream()).toList();
        if (!bars.isEmpty()) {
            page.chart(schedule.windows().size() > MOST_BARS ? "What the first " + MOST_BARS + " windows hit"
                    : "What each window hits", new BarChart("Channels", Window.KIND,
                            List.of(new BarChart.Part("Down", Colour.VERMILION),
                                    new BarChart.Part("Switched or rerouted", Colour.GREEN)), bars));
        }
    }

    private MapLayer scene(String name, String subject, Failure failure, Optional<WorkImpact> impact) {
        MapLayer plain = MapLayer.of(name, schedule.network())
                .with(() -> Overlays.of(failure.plus(failure.network().alreadyDown())))
                .titled(subject + impact.map(known -> " leaves " + count(known.measures().down(), "channel") + " down")
                        .orElse(" is not checked"));
        return impact.flatMap(WorkImpact::routes)
                .map(done -> plain.coloured(() -> Colouring.load(done)).with(() -> Overlays.of(done))).orElse(plain);
    }
}
