package org.respan.study.sweep.internal.tradeoff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respan.core.algorithm.Kind;
import org.respan.core.backup.Switchover;
import org.respan.core.graph.Route;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.network.Spare;
import org.respan.core.result.Status;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.TrafficType;
import org.respan.model.Wavelengths;
import org.respan.model.problem.Notice;
import org.respan.model.validation.Limits;
import org.respan.report.Report;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.CommonParameters;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.internal.SweepBreakdown;

/**
 * Sets the ways to restore side by side, by their time and the spare that they take. A network's own spare may suit one
 * and starve another, so each is swept with ample spare, and then again with the network's own. The
 * second counts if it restores as much with less spare.
 */
public final class TradeoffStudy implements StudyDefinition {
    private static final Parameter<String> ALGORITHM = CommonParameters.ALGORITHM
            .byDefault("dedicated,netspar,two-prong,komine,fitness,rreact,shn,central");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CommonParameters.FAILURES, ALGORITHM, CommonParameters.GIVEN.advanced(),
                CommonParameters.BY.advanced(), CommonParameters.VARY, CommonParameters.THREADS);
    }

    @Override
    public Answer run(StudyContext context) {
        List<Setup> setups = context.setups();
        Snapshot own = context.input().network();
        Snapshot ample = withAmpleSpare(context.input().model(), own);
        Scenarios unlimited = context.scenarios(Failure.of(ample, context.input().outages(CommonParameters.GIVEN)));
        Optional<Scenarios> asBuilt = Optional.of(own).filter(Snapshot::hasCapacities)
                .map(any -> context.scenarios(context.input().failure(CommonParameters.GIVEN)));
        Optional<String> by = context.find(CommonParameters.BY);
        Optional<Breakdown> breakdown = by.map(column -> Breakdown.of(asBuilt.isPresent() ? own : ample, column));
        List<TradeoffPoint> points = new ArrayList<>();
        for (Setup setup : setups) {
            Monitor monitor = context.stage(setup.algorithm().label() + ", with ample spare");
            SweepResult result = sweep(context, unlimited, setup, monitor, breakdown.filter(any -> asBuilt.isEmpty()));
            Optional<Switchover> reserved = reservedBackups(ample, setup, monitor);
            if (monitor.isCancelled()) {
                break;
            }
            Monitor again = context.stage(setup.algorithm().label() + ", as built");
            Optional<SweepResult> today = asBuilt.map(scenarios -> sweep(context, scenarios, setup, again, breakdown));
            TradeoffPoint point = TradeoffPoint.of(context.runOf(setup, result), ample, reserved, today);
            Optional<TradeoffPoint> built = today.map(each -> TradeoffPoint.of(context.runOf(setup, each), own,
                    reserved.flatMap(any -> reservedBackups(own, setup, again)), today));
            if (again.isCancelled()) {
                break;
            }
            points.add(built.map(point::orLeaner).orElse(point));
        }
        if (points.isEmpty()) {
            throw new CancellationException();
        }
        TradeoffTables tables = new TradeoffTables(points);
        Report.Builder report = new TradeoffFindings(own, unlimited, tables).report(setups.size());
        breakdown.ifPresent(column -> points.forEach(point -> new SweepBreakdown(column,
                point.asBuilt().orElse(point.run().result())).addTo(report, Notice.of(" with ", point.run().term(),
                        asBuilt.isPresent() ? ", as built" : ""))));
        return Answer.of(report.build()).page(tables::page).measures(tables::results).json(json -> {
            json.field("failures", unlimited.word()).field("given", unlimited.given().names())
                    .field("working", points.get(0).workingChannels());
            Table results = tables.results();
            json.objects("results", points.size(), row -> {
                TradeoffPoint point = points.get(row);
                json.row(results, row).table(TradeoffTables.links(point));
                breakdown.ifPresent(column -> json.table(
                        new SweepBreakdown(column, point.asBuilt().orElse(point.run().result())).table()));
            });
        }).cancelled(points.size() < setups.size()).failed(points.stream()
                .flatMap(point -> Stream.concat(Stream.of(point.run().result()), point.asBuilt().stream()))
                .anyMatch(result -> result.status() == Status.FAILED)).build();
    }

    private static SweepResult sweep(StudyContext context, Scenarios scenarios, Setup setup, Monitor monitor,
            Optional<Breakdown> by) {
        return Sweep.run(scenarios, setup, new Crew(context.threads()), Checkpoint.NONE, monitor, null, false, by);
    }

    /** The same working routes and 1+1 backups, and on every link room for all the traffic once more, if it fits. */
    private static Snapshot withAmpleSpare(Network model, Snapshot own) {
        Network copy = EcoreUtil.copy(model);
        for (int demand = 0; demand < copy.getTrafficTypes().size(); demand++) {
            TrafficType type = copy.getTrafficTypes().get(demand);
            store(copy, own.demands().route(demand), type.getRoute());
            store(copy, own.demands().backup(demand), type.getBackup());
        }
        long spare = own.demands().totalChannels();
        if (copy.getWavelengths() == Wavelengths.CONTINUOUS) {
            long busiest = IntStream.range(0, own.graph().arcCount()).mapToLong(own::working).max().orElse(0);
            spare = Math.min(spare, Math.max(0, Limits.SLOTS - busiest - 2 * own.demands().unroutedChannels()));
        }
        new Spare(BigDecimal.ZERO, spare).applyTo(copy);
        return Snapshot.of(copy);
    }

    private static void store(Network network, Route route, List<Link> stored) {
        if (stored.isEmpty()) {
            IntStream.range(0, route.hops()).forEach(hop -> stored.add(network.getLinks().get(route.link(hop))));
        }
    }

    /** The backups of an algorithm that holds spare for each at all times; empty for any other. */
    private static Optional<Switchover> reservedBackups(Snapshot network, Setup setup, Monitor monitor) {
        List<Switchover> reserved = new ArrayList<>();
        Workers.run(network, setup, new Study<List<Switchover>>() {
            @Override
            public long pieces() {
                return setup.algorithm().isUsable() && setup.algorithm().kind() == Kind.PATH ? 1 : 0;
            }

            @Override
            public long runs() {
                return pieces();
            }

            @Override
            public List<Switchover> work(long piece, Runner runner) {
                runner.run(Failure.none(network));
                return runner.plannedRoutes().filter(Switchover::isReserved).stream().toList();
            }

            @Override
            public void merge(List<Switchover> found) {
                reserved.addAll(found);
            }
        }, 1, monitor);
        return reserved.stream().findAny();
    }
}
