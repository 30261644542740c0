package org.respan.study.sweep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.respan.core.network.Footprint;
import org.respan.core.result.Measures;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Setup;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.ScenarioTable;
import org.respan.presentation.internal.Yardstick;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.map.LinkHarm;
import org.respan.report.page.ScenarioRows;
import org.respan.report.table.Table;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;

/** The sweeps of one request, one after another, with what is kept of their rows. */
final class SweepRuns {
    static final Parameter<Boolean> DETAILS = Parameter.flag("details", "Details").advanced()
            .help("Also average the figures that an algorithm works out only on request, such as a protocol's longest"
                    + " queue, and follow every new route to find latencies. It can be much slower.");

    private final StudyContext context;
    private final Scenarios scenarios;
    private final List<Setup> setups;
    private final Optional<Breakdown> by;
    private final List<Run<SweepResult>> runs = new ArrayList<>();
    private final List<ScenarioRows> rowsForPage = new ArrayList<>();
    private final List<LinkHarm> harms = new ArrayList<>();
    /** By the number of the run, for area failures only. */
    private final List<List<Row>> areaRows = new ArrayList<>();
    private int firstCheckpoint;
    private boolean amongRadii;
    private final Optional<WorstShares> shares;

    SweepRuns(StudyContext context, Scenarios scenarios, List<Setup> setups, Optional<Breakdown> by) {
        this.by = by;
        this.context = context;
        this.scenarios = scenarios;
        this.setups = setups;
        shares = setups.stream().anyMatch(this::mayBeYardstick)
                ? Optional.of(new WorstShares(scenarios, context.isResumed())) : Optional.empty();
    }

    private boolean mayBeYardstick(Setup setup) {
        return Yardstick.mayBeOptimum(setup.algorithm().id()) && setups.stream().anyMatch(other ->
                other.algorithm() != setup.algorithm() && Yardstick.mayBeHeldTo(other, setup));
    }

    /** Makes these the sweeps of one of several radii, which are numbered from 0. */
    SweepRuns atRadius(int number) {
        firstCheckpoint = number * setups.size();
        amongRadii = true;
        return this;
    }

    /** Ends with the first run that is cancelled. */
    List<Run<SweepResult>> sweepAll() {
        boolean keepRows = !context.isResumed() && context.isIllustrated();
        Crew crew = context.crew();
        for (int i = 0; i < setups.size() && !wasCancelled(); i++) {
            Setup setup = setups.get(i);
            String place = setups.size() == 1 ? "" : " (" + (i + 1) + " of " + setups.size() + ")";
            place += amongRadii ? " " + AreaPhrases.discs(scenarios) : "";
            Optional<Consumer<Row>> takers = takersOfRows(setup, keepRows);
            runs.add(context.runOf(setup, Sweep.run(scenarios, setup, crew, context.checkpoint(firstCheckpoint + i),
                    context.stage(setup.algorithm().label() + place), takers.orElse(null), context.get(DETAILS), by)));
        }
        if (shares.isPresent()) {
            shares.get().finish(runs);
        }
        return List.copyOf(runs);
    }

    /** A row for each run, with the worst failure against its optimum if it has one. */
    Table results() {
        Table results = SweepResultTables.results(runs);
        return shares.isPresent() ? shares.get().addTo(results) : results;
    }

    void addWorstShares(Report.Builder report) {
        if (shares.isPresent()) {
            shares.get().addTo(report);
        }
    }

    /** Empty if nobody wants the rows, which spares the sweep from making them. */
    private Optional<Consumer<Row>> takersOfRows(Setup setup, boolean keepRows) {
        List<Consumer<Row>> takers = new ArrayList<>();
        context.rows().ifPresent(file -> {
            boolean withOptions = setups.stream().anyMatch(each -> context.runOf(each, each).varied().isPresent());
            Run<Setup> run = context.runOf(setup, setup);
            // A sweep of nothing still has its headings.
            file.accept(table(scenarios, run, withOptions, List.of()));
            takers.add(row -> file.accept(table(scenarios, run, withOptions, List.of(row))));
        });
        if (shares.isPresent()) {
            shares.get().nextRun().ifPresent(takers::add);
        }
        if (keepRows) {
            ScenarioRows kept = new ScenarioRows();
            LinkHarm harm = new LinkHarm(scenarios.network());
            rowsForPage.add(kept);
            harms.add(harm);
            takers.addAll(List.of(kept::add, harm::add));
            if (scenarios.radius().isPresent()) {
                areaRows.add(new ArrayList<>());
                takers.add(areaRows.get(areaRows.size() - 1)::add);
            }
        }
        return takers.stream().reduce(Consumer::andThen);
    }

    static Table table(Scenarios scenarios, Run<?> run, boolean withOptions, List<Row> rows) {
        Table.Builder<Row> table = ScenarioTable.builder(run, withOptions, scenarios.network(), rows);
        if (scenarios.radius().isPresent()) {
            table.text("centre", "Centre", row -> AreaPhrases.centre(row.failure()))
                    .number("radius", "Radius", "", row -> AreaPhrases.disc(row.failure()).map(Footprint::radius))
                    .channels("terminating", "Terminating", row -> row.measures().map(Measures::terminating))
                    .channels("down", "Down", row -> row.measures().map(Measures::down));
        }
        return table.build();
    }

    Scenarios scenarios() {
        return scenarios;
    }

    List<Run<SweepResult>> runs() {
        return List.copyOf(runs);
    }

    /** Where a disc does the most harm to the first run that answered; empty unless areas were swept. */
    Optional<AreaHarm> areaHarm() {
        return scenarios.radius().isEmpty() ? Optional.empty() : SweepPage.shown(runs).map(run -> areaRows.isEmpty()
                ? AreaHarm.ofWorst(scenarios, run.result()) : AreaHarm.of(scenarios, areaRows.get(runs.indexOf(run))));
    }

    boolean wasCancelled() {
        return runs.stream().anyMatch(run -> run.result().ending().cause() == Ending.Cause.CANCELLED);
    }

    /** Does the work that the page needs, if it may be shown. */
    SweepPage page() {
        return new SweepPage(scenarios, runs, rowsForPage,
                SweepPage.shown(runs).filter(any -> !harms.isEmpty()).map(run -> harms.get(runs.indexOf(run))),
                context.isIllustrated() && !wasCancelled() ? SweepPage.restoreWorst(scenarios, runs) : Map.of());
    }
}
