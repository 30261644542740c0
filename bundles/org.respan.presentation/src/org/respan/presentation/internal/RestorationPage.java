package org.respan.presentation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.respan.core.bearer.Bearers;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Restoration;
import org.respan.core.result.Result;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.bearers.BearerAllocation;
import org.respan.presentation.internal.bearers.BearerPicture;
import org.respan.report.BearerTables;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.chart.Charts;
import org.respan.report.map.Colouring;
import org.respan.report.map.Layout;
import org.respan.report.map.MapLayer;
import org.respan.report.map.NetworkMap;
import org.respan.report.map.Overlays;
import org.respan.report.map.Replay;
import org.respan.report.page.Page;
import org.respan.report.table.Column;

/** The page of one failure and its restorations. */
public final class RestorationPage {
    private RestorationPage() {
    }

    /** The plain map of a network, laid out when it is first asked for. */
    public static Supplier<NetworkMap> mapOf(Snapshot network) {
        List<NetworkMap> made = new ArrayList<>(1);
        return () -> {
            if (made.isEmpty()) {
                made.add(NetworkMap.of(Layout.of(network)));
            }
            return made.get(0);
        };
    }

    /** One failure, with the plan that loses least. Choosing a demand shows its routes, and an algorithm its plan. */
    public static Page of(Report report, Failure failure, List<Run<Result>> runs) {
        return of(report, failure, runs, false);
    }

    /** The same. If the report has each run's table of bearers, the page has each one's picture of them too. */
    public static Page of(Report report, Failure failure, List<Run<Result>> runs, boolean hasBearers) {
        MapLayer plain = MapLayer.of("Restoration", failure.network());
        Page.Builder page = Page.of(report);
        List<Run<Result>> answered = runs.stream().filter(run -> run.result().restoration().isPresent()).toList();
        long least = answered.stream().mapToLong(RestorationPage::lost).min().orElse(0);
        Optional<Run<Result>> best = answered.stream().filter(run -> lost(run) == least).findFirst();
        for (Run<Result> run : answered) {
            Restoration done = run.result().restoration().orElseThrow();
            MapLayer restored = plain.titled(Phrases.with(failure) + ", as " + run.term().label() + " restores it")
                    .coloured(() -> Colouring.load(done)).with(() -> Overlays.of(done));
            if (run == best.orElseThrow()) {
                page.layer(restored);
            }
            Replay.of(done).ifPresent(replay -> page.replay(plain.titled("Replay of " + run.term().label()), replay));
            if (runs.size() > 1) {
                page.scene(Column.ALGORITHM, run.name(), restored);
            } else {
                demandScenes(page, plain, done);
            }
        }
        if (answered.isEmpty()) {
            page.layer(plain.titled(Phrases.with(failure)).with(() -> Overlays.of(failure)));
        } else if (answered.size() > 1) {
            page.chart("What each algorithm restores", Charts.restored(runs));
        }
        Charts.levelOverTime(runs).ifPresent(chart -> page.chart("Level over time", chart));
        best.ifPresent(run -> run.result().restoration().flatMap(Charts::slots).ifPresent(chart -> page.chart(
                "Slots before and after" + (runs.size() > 1 ? ", with " + run.term().label() : ""), chart)));
        if (hasBearers) {
            answered.forEach(run -> bearerPicture(page, run));
        } else if (BearerAllocation.isDetailed(failure.network())) {
            best.ifPresent(run -> page.table(BearerTables.bySystem(bearerPicture(page, run))
                    .titled("Bearers of " + run.term().label())));
        }
        return page.build();
    }

    private static Bearers bearerPicture(Page.Builder page, Run<Result> answered) {
        BearerAllocation allocation = new BearerAllocation(answered.result().restoration().orElseThrow());
        page.chart(BearerPicture.TITLE + ", with " + answered.term().label(), new BearerPicture(allocation));
        return allocation.after();
    }

    private static long lost(Run<Result> answered) {
        return answered.result().restoration().orElseThrow().measures().lost();
    }

    private static void demandScenes(Page.Builder page, MapLayer plain, Restoration done) {
        Demands demands = done.failure().network().demands();
        Phrases.upTo(demands.count()).stream().filter(demands::isRouted)
                .filter(demand -> done.interrupted(demand) > 0 || done.carried(demand) < demands.channels(demand))
                .sorted(Comparator.comparing((Integer demand) -> !DownTraffic.terminates(done.failure(), demand))
                        .thenComparingLong(demand -> done.carried(demand) - demands.channels(demand)))
                .forEach(demand -> page.scene(ElementRef.DEMAND, demands.id(demand), plain
                        .titled("The routes of " + demands.id(demand)).with(() -> Overlays.demand(done, demand))));
    }
}
