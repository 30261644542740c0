package org.respan.study.ip.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.respan.core.network.Failure;
import org.respan.core.result.Result;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Restorations;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.study.ip.internal.routing.EcmpRouting;
import org.respan.study.ip.internal.routing.LinkState;
import org.respan.study.ip.internal.routing.Loads;
import org.respan.study.ip.internal.routing.Rerouter;

/** Routes the IP network after each failure, on the workers' threads, and keeps the worst. */
public final class IpSweep implements Study<IpSweep.Piece> {
    /** How many of the worst failures are kept whole, for the table and the maps. */
    static final int KEPT = 100;
    private static final int PIECE = 16;

    private final IpQuestion question;
    private final EcmpRouting routing;
    private final Loads intact;
    private final WorstCases atOnce;
    private final WorstCases restored;
    private final List<Impact> worst = new ArrayList<>();
    private final Set<Notice> notes = new LinkedHashSet<>();
    private final Set<Notice> assumptions = new LinkedHashSet<>();
    private final LongSummaryStatistics blocked = new LongSummaryStatistics();
    private Consumer<List<Impact>> listener = any -> { };
    private long answered;
    private long unanswered;
    private Optional<Notice> firstReason = Optional.empty();
    private boolean failed;
    private Ending ending = new Ending(Ending.Cause.COMPLETE, "");

    /**
     * Some failures in a row.
     *
     * @param results the algorithm's, without their plans, by the failure that they are of
     * @param blocked the channels of each failure in which wavelengths or reach block any
     */
    public record Piece(List<Impact> impacts, List<Map.Entry<Failure, Result>> results, LongSummaryStatistics blocked) {
    }

    /** Routes with nothing down but what the files have down. */
    public IpSweep(IpQuestion question) {
        this.question = question;
        Failure none = Failure.none(question.failing());
        LinkState usual = question.carriage().map(carriage -> usual(carriage, none, question.setup()))
                .orElseGet(() -> question.ip().state(none));
        routing = new EcmpRouting(question.ip(), usual.latenciesMs());
        intact = routing.rerouter().route(usual);
        atOnce = new WorstCases(intact);
        restored = new WorstCases(intact);
        if (question.sweep().isPresent()) {
            atOnce.consider(none, intact);
            restored.consider(none, intact);
        }
    }

    private static LinkState usual(Carriage carriage, Failure none, Setup setup) {
        if (carriage.transport().alreadyDown().isEmpty()) {
            return carriage.working();
        }
        Result result = Restorations.restore(none, setup, false, Monitor.NONE);
        return carriage.restored(result.restoration().orElseThrow(() -> new InputException(result.reasonNotice()
                .prefixed("What the transport network's file has down can't be restored by ", setup.term(),
                        ": "))));
    }

    /** Does it. The listener gets the impacts as they come, in the order of the failures. */
    public void run(int threads, Monitor monitor, Consumer<List<Impact>> impacts) {
        listener = impacts;
        ending = Workers.run(question.failing(), question.setup(), this, threads, monitor);
    }

    @Override
    public long pieces() {
        return (question.count() + PIECE - 1) / PIECE;
    }

    @Override
    public long runs() {
        return question.count();
    }

    @Override
    public Piece work(long number, Runner runner) {
        Piece piece = new Piece(new ArrayList<>(), new ArrayList<>(), new LongSummaryStatistics());
        Rerouter rerouter = routing.rerouter();
        Iterator<Failure> failures = question.from(number * PIECE);
        for (int done = 0; done < PIECE && failures.hasNext(); done++) {
            Failure failure = failures.next();
            if (question.isLayered()) {
                Result result = runner.explain(failure, false);
                Carriage carriage = question.carriage().orElseThrow();
                piece.results.add(Map.entry(failure, new Result(result.algorithm(), result.status(),
                        result.reasonNotice(), Optional.empty(), result.noteNotices(), result.assumptionNotices())));
                result.restoration().ifPresent(plan -> piece.impacts.add(new Impact(failure,
                        rerouter.route(carriage.atOnce(plan)), rerouter.route(carriage.restored(plan)))));
                result.restoration().map(plan -> plan.measures().blocked()).filter(channels -> channels > 0)
                        .ifPresent(piece.blocked::accept);
            } else {
                Loads loads = rerouter.route(question.ip().state(failure));
                piece.impacts.add(new Impact(failure, loads, loads));
            }
        }
        return piece;
    }

    @Override
    public void merge(Piece piece) {
        for (Impact impact : piece.impacts) {
            atOnce.add(impact.failure(), impact.atOnce());
            restored.add(impact.failure(), impact.restored());
            if (worst.size() < KEPT || Impact.WORST_FIRST.compare(impact, worst.get(KEPT - 1)) < 0) {
                int place = Collections.binarySearch(worst, impact,
                        (kept, next) -> Impact.WORST_FIRST.compare(kept, next) <= 0 ? -1 : 1);
                worst.add(-place - 1, impact);
                worst.subList(Math.min(KEPT, worst.size()), worst.size()).clear();
            }
        }
        answered += piece.impacts.size();
        blocked.combine(piece.blocked);
        piece.results.forEach(each -> note(each.getKey(), each.getValue()));
        listener.accept(piece.impacts);
    }

    private void note(Failure failure, Result result) {
        result.noteNotices().stream().filter(any -> notes.size() < Phrases.GLANCE).forEach(notes::add);
        result.assumptionNotices().stream().filter(any -> assumptions.size() < Phrases.GLANCE)
                .forEach(assumptions::add);
        if (result.status() != Status.OK) {
            unanswered++;
            failed |= result.status() == Status.FAILED;
            firstReason = firstReason.or(() -> Optional.of(result.reasonNotice().prefixed(Phrases.with(failure),
                    ": ")));
        }
    }

    IpQuestion question() {
        return question;
    }

    /** The loads with nothing down. */
    Loads intact() {
        return intact;
    }

    WorstCases atOnce() {
        return atOnce;
    }

    WorstCases restored() {
        return restored;
    }

    /** The worst failures, the worst first. */
    List<Impact> worst() {
        return worst;
    }

    /** The transport network's blocked channels, over the failures that have any. */
    LongSummaryStatistics blocked() {
        return blocked;
    }

    long answered() {
        return answered;
    }

    /** How many failures the algorithm gave no plan for. */
    long unanswered() {
        return unanswered;
    }

    /** Why it gave none for the first of them. */
    Optional<Notice> firstReason() {
        return firstReason;
    }

    boolean isWhole() {
        return answered == question.count();
    }

    boolean isFailed() {
        return failed || !isCancelled() && ending.cause() != Ending.Cause.COMPLETE;
    }

    boolean isCancelled() {
        return ending.cause() == Ending.Cause.CANCELLED;
    }

    Ending ending() {
        return ending;
    }

    /** The algorithm's own first remarks. */
    Report remarks() {
        return Report.titled("").warningNotices(List.copyOf(notes)).assumptionNotices(List.copyOf(assumptions)).build();
    }
}
