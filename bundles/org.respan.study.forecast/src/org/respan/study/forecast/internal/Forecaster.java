package org.respan.study.forecast.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Growth;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.TrafficType;
import org.respan.model.problem.InputException;
import org.respan.report.Run;
import org.respan.report.table.Formats;
import org.respan.study.CommonParameters;
import org.respan.study.StudyContext;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.PlanMonitor;
import org.respan.study.planning.Planner;
import org.respan.study.planning.Terms;
import org.respan.study.planning.internal.time.SharedTime;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;

/**
 * Works a forecast out, year by year, on two tracks. One keeps today's capacity, and shows what happens if nothing is
 * bought. The other plans each year on top of the last year's plan, so nothing that was bought is given back. The
 * years share the time limit.
 */
final class Forecaster {
    /** The most failures of one year. Each that hurts is remembered, to tell the new ones from the old. */
    static final long MOST_SCENARIOS = 100_000;

    private final StudyContext context;
    private final Setup setup;
    private final Growth growth;
    private final String scheme;
    private final Terms terms;
    private final int lastYear;
    private final SharedTime time;
    private final Network today;
    private final Demands todaysDemands;
    private final Set<List<String>> hurting = new HashSet<>();
    private Optional<Network> bought;

    Forecaster(StudyContext context, Setup setup, Growth growth, String scheme, Terms terms, int lastYear) {
        this.lastYear = lastYear;
        this.context = context;
        this.setup = setup;
        this.growth = growth;
        this.scheme = scheme;
        this.terms = terms.withCarryAll(true);
        todaysDemands = context.input().sized().demands();
        today = context.input().model();
        time = new SharedTime(terms.time(), System::nanoTime);
        bought = Optional.of(EcoreUtil.copy(today));
    }

    /** The next year; empty if the user stopped it. */
    Optional<ForecastYear> year(int number) {
        try {
            return study(number);
        } catch (CancellationException whileFindingAreas) {
            return Optional.empty();
        }
    }

    private Optional<ForecastYear> study(int number) {
        SharedTime ofYear = new SharedTime(time.share(lastYear + 1 - number), System::nanoTime);
        Network grown = EcoreUtil.copy(today);
        if (number > 0) {
            growth.over(number).applyTo(grown);
        }
        Scenarios scenarios = scenarios(grown);
        if (scenarios.count() > MOST_SCENARIOS) {
            throw new InputException("A forecast of " + scenarios.word() + " has " + Formats.count(scenarios.count())
                    + " failures a year here, and the limit is " + Formats.count(MOST_SCENARIOS) + ".");
        }
        Monitor monitor = context.stage("Year " + number);
        List<Row> fresh = new ArrayList<>();
        SweepResult sweep = Sweep.run(scenarios, setup, context.threads(), monitor, row -> {
            if (row.measures().filter(each -> each.lost() > 0).isPresent() && hurting.add(row.failure().names())) {
                fresh.add(row);
            }
        });
        Optional<Attempt> purchase = bought.filter(any -> !monitor.isCancelled())
                .map(network -> buy(network, growth.over(number), ofYear, monitor));
        return monitor.isCancelled() ? Optional.empty()
                : Optional.of(new ForecastYear(number, scenarios.network(), Run.of(setup, sweep), fresh, purchase));
    }

    private Scenarios scenarios(Network model) {
        // Outages name elements by their ids, so those of today's model serve for its copies.
        Snapshot network = Snapshot.of(model);
        return context.scenarios(Failure.of(network, context.input().outages(CommonParameters.GIVEN)));
    }

    private Attempt buy(Network network, Growth sinceToday, SharedTime ofYear, Monitor monitor) {
        // Each year is rounded up from today's channels, since rounding last year's again would add up.
        for (TrafficType demand : network.getTrafficTypes()) {
            demand.setChannels(sinceToday.of(todaysChannels(demand.getId())));
        }
        for (Link link : network.getLinks()) {
            if (link.getWorking() != null) {
                link.setWorking(sinceToday.of(todaysChannels(link.getId())));
            }
        }
        network.setOverbooked(true);
        Scenarios scenarios = scenarios(network);
        Terms inTime = terms.withSeconds(ofYear.share(1).toNanos() / 1e9);
        Attempt attempt = new Planner(network, scenarios, inTime, context.threads())
                .plan(List.of(scheme), new PlanMonitor() {
                    @Override
                    public boolean isCancelled() {
                        return monitor.isCancelled();
                    }
                }).get(0);
        attempt.plan().ifPresentOrElse(plan -> plan.applyTo(network), () -> bought = Optional.empty());
        return attempt;
    }

    /** A link that a plan has built has no traffic of its own. */
    private long todaysChannels(String id) {
        int demand = todaysDemands.indexOf(id);
        return demand < 0 ? 0 : todaysDemands.channels(demand);
    }
}
