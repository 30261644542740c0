package org.respan.study.availability.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.respan.core.algorithm.Kind;
import org.respan.core.backup.Risks;
import org.respan.core.backup.Switchover;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;
import org.respan.model.problem.Suggestions;
import org.respan.model.problem.Vocabulary;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Method;
import org.respan.study.availability.Question;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.enumeration.EnumerationEstimator;
import org.respan.study.availability.internal.process.FailureDataReader;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.rounds.CheckpointJournal;
import org.respan.study.availability.internal.rounds.Estimator;
import org.respan.study.availability.internal.rounds.RoundScheduler;
import org.respan.study.availability.internal.rounds.TimeLimit;
import org.respan.study.availability.internal.sampling.SamplingEstimator;
import org.respan.study.availability.internal.statistics.DowntimeAttribution;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.system.RecoveryTimes;
import org.respan.study.availability.internal.tree.CycleTreeEstimator;

/** One run from question to result. It runs rounds of doubling size until there is a reason to stop. */
public final class AvailabilityRun {
    private static final long FIRST_ROUND = 256;
    private static final long LARGEST_ROUND = 1 << 17;
    private static final double SECONDS_BETWEEN_INTERIMS = 0.25;

    private final Snapshot network;
    private final String algorithm;
    private final Question question;
    private final Consumer<Supplier<AvailabilityOutcome>> interim;
    private final long mostSamples;
    private final List<Integer> asked;
    private final FailureDataReader data;
    private final CheckpointJournal journal;
    private final RoundScheduler rounds;
    private final AvailabilityProblem problem;
    private final Estimator estimator;
    private final DowntimeTally tally;
    private final List<AvailabilityResult.SharedRisk> sharedRisks;
    private final InstantRecovery instantRecovery;
    private long roundSize = FIRST_ROUND;
    private double interimDue;

    /**
     * Checks the question, and runs the algorithm once to see whether it plans its routes ahead.
     *
     * @param required an availability that every demand is held to, which the run tries to decide
     * @param interim is offered the outcome so far a few times a second, and may ask for it before it returns
     * @throws InputException if the question can't be answered for this network
     */
    public AvailabilityRun(Snapshot network, Setup setup, Question question, OptionalDouble required, Crew crew,
            Checkpoint checkpoint, Monitor monitor, Consumer<Supplier<AvailabilityOutcome>> interim) {
        this.network = network;
        this.question = question;
        this.interim = interim;
        algorithm = setup.algorithm().id();
        mostSamples = question.cycles().orElse(Long.MAX_VALUE);
        journal = new CheckpointJournal(checkpoint);
        rounds = new RoundScheduler(network, setup, crew, journal, monitor, TimeLimit.of(question));
        network.requireCapacities();
        data = new FailureDataReader(network, question.defaults());
        FailureProcess process = data.process();
        Demands demands = network.demands();
        asked = asked(demands, question.demands());
        BitSet studied = new BitSet();
        asked.forEach(demand -> studied.set(demand, demands.isRouted(demand) && demands.channels(demand) > 0));
        Optional<Switchover> planned = plannedRoutes(setup);
        boolean memoryless = setup.algorithm().kind() != Kind.PATH
                || planned.filter(Switchover::isReserved).isPresent() || IntStream.range(0, demands.count())
                        .noneMatch(demand -> AvailabilityProblem.isRestorable(demands, demand));
        problem = AvailabilityProblem.of(network, question, process, memoryless, studied);
        estimator = question.method() == Method.ENUMERATE ? new EnumerationEstimator(problem, rounds)
                : sampling(new SamplingEstimator(problem, rounds, planned), required);
        tally = new DowntimeTally(problem);
        Risks risks = new Risks(network);
        sharedRisks = asked.stream().map(demand -> {
            Route backup = problem.backup(demand, planned);
            return new AvailabilityResult.SharedRisk(demand, risks.shared(demand,
                    backup.isEmpty() && !demands.isPinned(demand) ? demands.backup(demand) : backup));
        }).filter(risk -> !risk.shared().isEmpty()).toList();
        instantRecovery = new InstantRecovery(problem);
    }

    private Estimator sampling(SamplingEstimator plain, OptionalDouble required) {
        return CycleTreeEstimator.suits(question, plain.scheme())
                ? new CycleTreeEstimator(problem, rounds, plain, required) : plain;
    }

    private static List<Integer> asked(Demands demands, List<String> ids) {
        if (demands.count() == 0) {
            throw new InputException(Notice.of("The network has no demands, so nothing can be unavailable.")
                    .withRemedy(ParameterRef.of("demands"), " adds some."));
        }
        List<Integer> all = IntStream.range(0, demands.count()).boxed().toList();
        for (String id : ids) {
            if (demands.indexOf(id) < 0) {
                throw new InputException("There is no demand '" + id + "'."
                        + Suggestions.hint(id, all.stream().map(demands::id).toList()));
            }
        }
        return ids.isEmpty() ? all : ids.stream().map(demands::indexOf).distinct().sorted().toList();
    }

    private Optional<Switchover> plannedRoutes(Setup setup) {
        List<Switchover> planned = new ArrayList<>();
        if (setup.algorithm().kind() == Kind.PATH) {
            rounds.runHere(List.of(Failure.none(network)), (nothing, runner) -> {
                runner.start(nothing);
                return runner.plannedRoutes();
            }, (Optional<Switchover> routes) -> routes.ifPresent(planned::add));
        }
        return planned.stream().findAny();
    }

    /** Runs the study to its end. */
    public AvailabilityOutcome answer() {
        if (journal.state().isPresent()) {
            read(new WireReader(journal.state().get()));
        } else {
            estimator.prepare();
        }
        for (; rounds.isRunning(); roundSize = Math.min(2 * roundSize, LARGEST_ROUND)) {
            journal.startRound(this::write);
            estimator.round(Math.min(roundSize, mostSamples - tally.samples()), tally, this::merge);
            learn();
        }
        journal.save();
        return result();
    }

    private void write(WireWriter out) {
        tally.write(out.number(roundSize));
        problem.cuts().write(out);
        estimator.write(out);
    }

    private void read(WireReader in) {
        roundSize = in.number();
        tally.read(in);
        problem.cuts().read(in);
        estimator.read(in);
    }

    /**
     * Adds the round's new cuts to the known ones. A loss may also have needed a rare order of events, so a cut's mass
     * is capped at its demand's estimate.
     */
    private void learn() {
        List<DemandCut> found = tally.takeNewCuts().stream().map(
                cut -> cut.atMost(estimator.estimate(tally, cut.demand()).unavailability().orElse(0))).toList();
        problem.cuts().learn(found);
    }

    private void merge(DowntimeTally piece) {
        tally.merge(piece);
        estimator.limit(tally).ifPresent(rounds::stop);
        double done = (double) tally.samples() / mostSamples;
        if (question.precision().isPresent()) {
            double precision = question.precision().getAsDouble();
            double widest = problem.studied().stream().mapToObj(demand -> estimator.estimate(tally, demand))
                    .filter(estimate -> !estimator.isSettled(tally, estimate, precision))
                    .mapToDouble(estimate -> Math.max(precision, estimate.precision())).max().orElse(0);
            if (widest == 0) {
                rounds.stop(AvailabilityResult.Stop.PRECISION);
            }
            done = Math.max(done, precision * precision / (widest * widest));
        }
        if (tally.samples() >= mostSamples) {
            rounds.stop(AvailabilityResult.Stop.CYCLES);
        }
        rounds.progress(done);
        double now = rounds.seconds();
        if (now >= interimDue && rounds.isRunning()) {
            interim.accept(this::result);
            // A large result takes time to make, and should leave most of it to the study.
            interimDue = now + Math.max(SECONDS_BETWEEN_INTERIMS, 10 * (rounds.seconds() - now));
        }
    }

    private AvailabilityOutcome result() {
        boolean known = tally.samples() > 0 && rounds.stop() != AvailabilityResult.Stop.FAILED;
        DowntimeAttribution attribution = new DowntimeAttribution(problem, tally);
        List<Estimate> estimates = asked.stream().map(demand -> known && problem.studied().get(demand)
                ? attribution.explain(estimator.estimate(tally, demand))
                : new Estimate(demand, Estimate.Basis.NOT_ESTIMATED, OptionalDouble.empty(), 0, 1,
                        OptionalDouble.empty(), List.of())).toList();
        List<Notice> warnings = new ArrayList<>(estimator.warnings(estimates));
        warnings.addAll(data.warnings());
        tally.refusals().forEach(reason -> warnings.add(Notice.of(reason,
                " While such failures last, what they interrupt counts as down.")));
        tally.notes().forEach(note -> warnings.add(Notice.of(algorithm, ": ", note)));
        List<Notice> assumptions = new ArrayList<>(data.assumptions());
        assumptions.add(Notice.of("Groups fail independently, times to failure and to repair are exponential, and ",
                problem.times().assumption()));
        assumptions.addAll(estimator.assumptions());
        tally.assumptions().forEach(assumption -> assumptions.add(Notice.of(algorithm, ": ", assumption)));
        AvailabilityResult result = new AvailabilityResult(network, question, algorithm, estimator.scheme(),
                tally.samples(), rounds.seconds(), rounds.stop(), rounds.reason().toString(), estimates,
                attribution.culprits(estimates), sharedRisks, Notice.texts(warnings, Vocabulary.PLAIN),
                Notice.texts(assumptions, Vocabulary.PLAIN));
        return new AvailabilityOutcome(result, rounds.reason(), List.copyOf(warnings), List.copyOf(assumptions),
                instantRecovery.findings(estimates, tally.notes().contains(RecoveryTimes.UNTIMED)));
    }
}
