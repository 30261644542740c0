package org.respan.study.availability.internal.answer;

import static org.respan.study.availability.internal.parameters.AvailabilityParameters.ALGORITHM_TIMES;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.AS_PUBLISHED;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.CUT_RATE;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.CYCLES;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.DEMAND;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.MAX_SECONDS;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.METHOD;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.MTTF;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.MTTR;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.PRECISION;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.REPLICATIONS;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.REQUIRE;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.RESTORE_S;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.REVERT;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.SEED;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.SWITCH_MS;
import static org.respan.study.availability.internal.parameters.AvailabilityParameters.WARM_UP;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.model.problem.InputException;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.report.AlgorithmReport;
import org.respan.report.table.Column;
import org.respan.report.table.Table;
import org.respan.study.Answer;
import org.respan.study.JsonFields;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.StudyRequest;
import org.respan.study.availability.Availability;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.AvailabilityResult.Stop;
import org.respan.study.availability.FailureDefaults;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.internal.parameters.AvailabilityParameters;
import org.respan.study.availability.internal.run.AvailabilityOutcome;
import org.respan.study.availability.internal.run.AvailabilityRun;
import org.respan.study.sweep.Breakdown;

/** The study {@code availability}: how much of the time each demand is down, and how sure that is. */
public final class AvailabilityStudy implements StudyDefinition {
    @Override
    public List<Parameter<?>> parameters() {
        return AvailabilityParameters.ALL;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LINK_FIGURES, Capability.CHECKPOINTS, Capability.CLUSTER);
    }

    @Override
    public Function<WireReader, PortableStudy<?>> pieceReader(Snapshot network) {
        return Availability.reader(network);
    }

    @Override
    public Answer run(StudyContext context) {
        Question question = question(context.request());
        Setup setup = context.setup();
        Optional<Breakdown> by = context.breakdown();
        AvailabilityOutcome outcome = estimate(context, setup, question, by);
        Answer.Builder answer = answer(outcome, setup, by);
        context.find(REQUIRE).ifPresent(level -> RequiredAvailability.of(outcome.result(), level).addTo(answer));
        return answer.build();
    }

    private static Question question(StudyRequest request) {
        boolean published = request.get(AS_PUBLISHED);
        Question.Builder question = Question.DEFAULT.with().asPublished(published).seed(request.get(SEED))
                .method(published && !request.isGiven(METHOD) ? Method.DPFS : request.get(METHOD))
                .demands(request.all(DEMAND)).revert(request.get(REVERT)).replications(request.get(REPLICATIONS))
                .switchMs(request.get(SWITCH_MS)).restoreSeconds(request.get(RESTORE_S))
                .algorithmTimes(request.get(ALGORITHM_TIMES))
                .defaults(new FailureDefaults(unboxed(request.find(MTTF)), unboxed(request.find(CUT_RATE)),
                        unboxed(request.find(MTTR))));
        request.find(PRECISION).ifPresent(question::precision);
        request.find(CYCLES).ifPresent(question::cycles);
        request.find(MAX_SECONDS).ifPresent(question::maxSeconds);
        request.find(WARM_UP).ifPresent(question::warmUpHours);
        return question.build();
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.stream().mapToDouble(Double::doubleValue).findAny();
    }

    private static AvailabilityOutcome estimate(StudyContext context, Setup setup, Question question,
            Optional<Breakdown> by) {
        Snapshot network = context.input().sized();
        Checkpoint checkpoint = context.checkpoint(0);
        Crew crew = context.crew();
        try {
            return new AvailabilityRun(network, setup, question, unboxed(context.find(REQUIRE)), crew, checkpoint,
                    context.stage(AvailabilityParameters.METHOD.labelOf(question.method().word())),
                    soFar -> context.interim(() -> answer(soFar.get(), setup, by).build())).answer();
        } catch (InputException e) {
            throw context.input().located(e);
        }
    }

    private static Answer.Builder answer(AvailabilityOutcome outcome, Setup setup, Optional<Breakdown> by) {
        AvailabilityResult result = outcome.result();
        Stop stop = result.stop();
        Optional<DowntimeBreakdown> sums = by.map(breakdown -> new DowntimeBreakdown(breakdown, result));
        return Answer.of(AvailabilityFindings.of(outcome, sums)).page(whole -> DowntimeFigures.page(whole, result))
                .measures(() -> AvailabilityMeasures.of(result)).json(json -> write(json, setup, outcome, sums))
                .linkFigures(() -> Map.of("", EstimateTables.links(result)))
                .aboutSomeDemands(!result.question().demands().isEmpty())
                .failed(stop == Stop.FAILED).cancelled(stop == Stop.CANCELLED)
                .unfinished(stop == Stop.RUNNING || stop == Stop.MAX_SECONDS || stop == Stop.FAILED);
    }

    private static void write(JsonFields json, Setup setup, AvailabilityOutcome outcome,
            Optional<DowntimeBreakdown> sums) {
        AvailabilityResult result = outcome.result();
        Snapshot network = result.network();
        Table demands = described(network, EstimateTables.demands(network, result.demands()));
        json.row(EstimateTables.run(outcome), 0)
                .object("options", options -> options.row(AlgorithmReport.values(setup), 0))
                .objects("demands", demands.rowCount(), row -> json.row(demands, row).table(EstimateTables
                        .causes(network, result.demands().subList(row, row + 1), List.of()).select("groups", "share")))
                .table(EstimateTables.groups(result))
                .table(ElementColumns.ofLinks(network, EstimateTables.links(result)))
                .table(EstimateTables.sharedRisks(result));
        sums.map(DowntimeBreakdown::whole).ifPresent(json::table);
    }

    /** Adds the ends, the class and the user's columns, none of which may take the key of the list of causes. */
    private static Table described(Snapshot network, Table demands) {
        Table reserved = Table.of("", "", Phrases.upTo(demands.rowCount())).text("causes", "", row -> null).build();
        Table all = ElementColumns.ofDemands(network, demands.inserting(demands.columns().size(), reserved));
        return all.select(all.columns().stream().map(Column::key).filter(key -> !key.equals("causes"))
                .toArray(String[]::new));
    }
}
