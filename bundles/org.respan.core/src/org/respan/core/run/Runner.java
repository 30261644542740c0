package org.respan.core.run;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Range;
import org.respan.core.algorithm.Restorer;
import org.respan.core.backup.Switchover;
import org.respan.core.graph.Graph;
import org.respan.core.internal.CheckedPlan;
import org.respan.core.internal.CombinedPlan;
import org.respan.core.internal.FailureImpact;
import org.respan.core.internal.FalsePlanException;
import org.respan.core.internal.IncrementalRouting;
import org.respan.core.internal.OutcomeWithoutPlan;
import org.respan.core.internal.PlanOutcome;
import org.respan.core.internal.RepackingView;
import org.respan.core.internal.RunClock;
import org.respan.core.internal.combining.CombiningRestorer;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Move;
import org.respan.core.result.Outcome;
import org.respan.core.result.Result;
import org.respan.core.result.Routing;
import org.respan.core.result.Status;
import org.respan.core.result.Step;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;

/**
 * Runs one algorithm on failure after failure, in one thread, and checks every plan. Whatever the algorithm throws
 * becomes a status. {@link Workers} makes runners and enforces their time limit.
 */
public final class Runner {
    final RunClock clock;
    /** How many runs have ended, and the failure in hand, for the thread that watches. */
    volatile long runs;
    volatile Failure current;

    private final Snapshot network;
    private final Setup setup;
    private final Term term;
    private final InstalledAlgorithm.Declaration declaration;
    private final FailureImpact impact;
    private final CheckedPlan plan;
    private final PlanOutcome planOutcome;
    private final boolean takesEverything;
    private final boolean combines;
    /** The network that the restorer is prepared for: this one, or its view for repacking around the classes. */
    private final Snapshot seen;
    private @Nullable Restorer restorer;
    private @Nullable IncrementalRouting incremental;
    private @Nullable CombinedPlan combined;

    Runner(Snapshot network, Setup setup) {
        this.network = network;
        this.setup = setup;
        term = setup.term();
        declaration = setup.algorithm().declaration();
        takesEverything = declaration.range().size() == Range.values().length;
        combines = CombinedPlan.suits(network);
        clock = new RunClock(setup.timeLimit());
        impact = new FailureImpact(network, declaration.kind(), clock);
        seen = declaration.kind() == Kind.REPACK && network.demands().hasClasses() ? RepackingView.usual(network)
                : network;
        plan = new CheckedPlan(impact);
        planOutcome = new PlanOutcome(plan);
        current = Failure.none(network);
    }

    /**
     * Restores a failure, and keeps only the figures.
     *
     * @throws CancellationException if the study was stopped; a piece of work lets it pass
     */
    public Outcome run(Failure failure) {
        return run(failure, false, false);
    }

    /** The same, and asks the algorithm for its {@link Outcome#details details}, which may take it longer. */
    public Outcome runWithDetails(Failure failure) {
        return run(failure, true, false);
    }

    /**
     * Whether the algorithm can tell, without making a whole plan, that it would leave fewer than so many channels
     * down. Most never can. If it does, that counts as a run.
     */
    public boolean rulesOut(Failure failure, long down) {
        Failure whole = failure.plus(network.alreadyDown());
        if (!combines || !(restorer instanceof CombiningRestorer combining) || !CombinedPlan.suits(whole)) {
            return false;
        }
        current = failure;
        boolean ruledOut = false;
        clock.start();
        try {
            ruledOut = combining.leavesFewerDown(whole, down, combined());
        } catch (RuntimeException | OutOfMemoryError thrown) {
            // The run that follows has a new restorer, and reports the fault if it comes again.
            dispose();
        } finally {
            clock.finish();
        }
        if (ruledOut) {
            count();
        }
        return ruledOut;
    }

    /** Restores a failure, and keeps the paths, the details and perhaps the trace. */
    public Result explain(Failure failure, boolean trace) {
        Outcome outcome = run(failure, true, trace);
        return new Result(term.id(), outcome.status(), outcome.reasonNotice(),
                outcome.status() == Status.OK ? Optional.of(planOutcome.toRestoration()) : Optional.empty(),
                outcome.noteNotices(), outcome.assumptionNotices());
    }

    /** Restores a failure from the working routes, as the first of a series of events. */
    public Step start(Failure failure) {
        return proceed(incremental().working(), failure);
    }

    /**
     * Restores after a failure or a repair. A path algorithm goes on from the routes that the last event left: it is
     * given what the failure breaks of them and what had no route, and the rest stays put. Any other algorithm starts
     * from the working routes.
     *
     * @param routing from a step of any runner with the same network and algorithm
     * @param failure all that is down now
     */
    public Step proceed(Routing routing, Failure failure) {
        return step(routing, failure, false);
    }

    /** As {@link #start(Failure)}, and hands all that is switched or restored to a consumer, by demand. */
    public Step start(Failure failure, Consumer<Move> moves) {
        return proceed(incremental().working(), failure, moves);
    }

    /**
     * As {@link #proceed(Routing, Failure)}, and hands a consumer, by demand, all that is switched now and what the
     * algorithm has restored in this step. That takes longer.
     */
    public Step proceed(Routing routing, Failure failure, Consumer<Move> moves) {
        Step step = step(routing, failure, declaration.kind() != Kind.PATH);
        StepMoves.of(planOutcome.toRestoration()).forEach(moves);
        return step;
    }

    private Step step(Routing routing, Failure failure, boolean details) {
        IncrementalRouting routes = incremental();
        current = failure;
        Failure whole = failure.plus(network.alreadyDown());
        routes.assess(routing, whole);
        if (details) {
            plan.begin(true, false);
        } else {
            plan.beginStep();
        }
        boolean idle = declaration.kind() == Kind.PATH && impact.demandCount() == 0 && routing != routes.working();
        Outcome outcome = counted(idle ? planOutcome.settle() : refusal(whole).orElseGet(this::attempt));
        if (outcome.status() != Status.OK) {
            plan.beginStep();
            planOutcome.settle();
        }
        return new Step(outcome.status(), outcome.reasonNotice(), routes.result(planOutcome), outcome.noteNotices(),
                outcome.assumptionNotices());
    }

    /** The algorithm's routes, if it plans them ahead. They are known once it has been run. */
    public Optional<Switchover> plannedRoutes() {
        return restorer instanceof Switchover planned ? Optional.of(planned) : Optional.empty();
    }

    private IncrementalRouting incremental() {
        IncrementalRouting ready = incremental;
        if (ready == null) {
            ready = new IncrementalRouting(plan);
            incremental = ready;
        }
        return ready;
    }

    private Outcome run(Failure failure, boolean details, boolean trace) {
        current = failure;
        Failure whole = failure.plus(network.alreadyDown());
        Optional<Outcome> refusal = refusal(whole);
        if (refusal.isPresent()) {
            return counted(refusal.get());
        }
        Outcome outcome = combines && !details && restorer instanceof CombiningRestorer combining
                && CombinedPlan.suits(whole) ? combine(combining, whole) : null;
        if (outcome == null) {
            impact.assess(whole);
            plan.begin(details, trace);
            outcome = attempt();
        }
        return counted(outcome);
    }

    /** Null if the algorithm would rather write the whole plan. */
    private @Nullable Outcome combine(CombiningRestorer combining, Failure whole) {
        CombinedPlan amendments = combined();
        amendments.begin(whole);
        clock.start();
        try {
            return combining.combine(whole, amendments) ? amendments.settle() : null;
        } catch (Throwable thrown) {
            return failed(thrown);
        } finally {
            clock.finish();
        }
    }

    private CombinedPlan combined() {
        CombinedPlan ready = combined;
        if (ready == null) {
            ready = new CombinedPlan(network);
            combined = ready;
        }
        return ready;
    }

    private Outcome counted(Outcome outcome) {
        count();
        return outcome;
    }

    private void count() {
        // An algorithm that was told to stop may have given less than its real answer.
        if (clock.isStopped()) {
            throw new CancellationException();
        }
        runs++;
    }

    /** Why the algorithm is not even called; empty if it is. */
    private Optional<Outcome> refusal(Failure failure) {
        if (declaration.algorithm() == null) {
            return Optional.of(new OutcomeWithoutPlan(Status.FAILED, Notice.of(declaration.summary())));
        }
        Range needed = takesEverything ? null : rangeOf(failure);
        if (needed != null && !declaration.range().contains(needed)) {
            return Optional.of(new OutcomeWithoutPlan(Status.NOT_APPLICABLE,
                    Notice.of(term, " does not restore " + words(needed) + ".")));
        }
        return Optional.empty();
    }

    /** Runs the algorithm on the failure that is assessed. */
    private Outcome attempt() {
        clock.start();
        try {
            restore();
            planOutcome.settle();
            return planOutcome.status() == Status.OK ? planOutcome
                    : new OutcomeWithoutPlan(planOutcome.status(), planOutcome.reasonNotice());
        } catch (Throwable thrown) {
            return failed(thrown);
        } finally {
            clock.finish();
        }
    }

    /** The restorer's state can't be trusted now, so the next failure gets a new one. */
    private Outcome failed(Throwable thrown) {
        dispose();
        if (thrown instanceof OutOfMemoryError) {
            // The plan's trace may fill the memory too, so it goes before anything is made.
            plan.beginStep();
            return new OutcomeWithoutPlan(Status.FAILED, Notice.of(term, " ran out of memory.")
                    .withRemedy("Give Java more, or lower a limit on the algorithm's search."));
        }
        return new OutcomeWithoutPlan(Status.FAILED, Notice.of(term, thrown instanceof FalsePlanException
                ? " gave a false plan: " + thrown.getMessage() + "."
                : " threw " + ExceptionText.describe(thrown) + "."));
    }

    private void restore() {
        if (seen == network) {
            plan.writeWith(prepared());
            return;
        }
        RepackingView damage = RepackingView.of(impact, seen);
        if (damage.failure().network() == seen) {
            prepared().restore(damage, plan);
            return;
        }
        Restorer once = prepare(damage.failure().network());
        try {
            once.restore(damage, plan);
        } finally {
            dispose(once);
        }
    }

    private Restorer prepare(Snapshot view) {
        return Objects.requireNonNull(declaration.algorithm()).prepare(view, setup.options());
    }

    private Restorer prepared() {
        Restorer ready = restorer;
        if (ready == null) {
            ready = prepare(seen);
            restorer = ready;
        }
        return ready;
    }

    /** The class of a failure; null if nothing is down. What the file has down counts only if it carries traffic. */
    private @Nullable Range rangeOf(Failure whole) {
        Range range = current.hasNodeDown() ? Range.NODE : null;
        int lastLink = -1;
        for (int i = 0; i < whole.touchedCount() && range != Range.NODE; i++) {
            int arc = whole.touchedArc(i);
            if (whole == current || network.working(arc) > 0 || current.touches(arc)) {
                if (whole.isNodeDown(network.graph().tail(arc)) || whole.isNodeDown(network.graph().head(arc))) {
                    range = network.working(arc) > 0 ? Range.NODE : range;
                } else if (Graph.link(arc) != lastLink) {
                    range = lastLink < 0 ? Range.SINGLE_LINK : Range.SEVERAL_LINKS;
                    lastLink = Graph.link(arc);
                }
            }
        }
        return range;
    }

    private static String words(Range range) {
        return switch (range) {
            case SINGLE_LINK -> "the failure of a single link";
            case SEVERAL_LINKS -> "failures of several links at once";
            case NODE -> "the failure of a node";
        };
    }

    void dispose() {
        Restorer old = restorer;
        restorer = null;
        combined = null;
        if (old != null) {
            dispose(old);
        }
    }

    private void dispose(Restorer old) {
        try {
            old.dispose();
        } catch (RuntimeException | LinkageError e) {
            // Its plans do not depend on this, so it can only leak.
            System.getLogger(Runner.class.getName()).log(System.Logger.Level.WARNING,
                    term + " threw " + ExceptionText.describe(e) + " when it was disposed of.");
        }
    }
}
