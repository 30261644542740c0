package org.respan.study.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respan.core.result.Status;
import org.respan.model.Network;
import org.respan.model.problem.InputException;
import org.respan.solver.Programme;
import org.respan.solver.SolverException;
import org.respan.study.planning.internal.time.SharedTime;
import org.respan.study.sweep.FailureSet;
import org.respan.study.sweep.Scenarios;

/**
 * Plans one network under one set of terms, with any number of schemes. The routes that demands lack come first, with
 * their working capacity: 1+1 backups, and working routes if the terms carry all. A scheme then plans the spare.
 */
public final class Planner {
    private final Task task;
    private final int threads;
    private final LongSupplier clock;
    /** The time limit, less what it took to lay the routes and list the failures. */
    private final Duration time;

    /**
     * Takes a copy of the network, so that planning can go on in another thread while it is edited.
     *
     * @param scenarios the failures to survive, in a snapshot of that network
     * @param threads for the sweeps that confirm a plan; the search uses one
     * @throws InputException if the network has no capacities, a link has no price or a limit is passed
     */
    public Planner(Network network, Scenarios scenarios, Terms terms, int threads) {
        this(network, scenarios, terms, threads, System::nanoTime);
    }

    /** The same with another clock, which counts nanoseconds, such as one that a test sets. */
    public Planner(Network network, Scenarios scenarios, Terms terms, int threads, LongSupplier clock) {
        SharedTime whole = new SharedTime(terms.time(), clock);
        scenarios.network().requireCapacities();
        Task.checkLinks(network, scenarios.network(), terms);
        task = Task.of(Provisioning.of(EcoreUtil.copy(network), scenarios.network(), terms), scenarios, terms);
        Task.checkLinks(network, task.network(), terms);
        this.threads = threads;
        this.clock = clock;
        time = whole.share(1);
    }

    /** What is being planned. */
    public Task task() {
        return task;
    }

    /**
     * Plans with each installed scheme of these ids in turn. Each has an equal share of the time that is left.
     *
     * @throws InputException if an id is unknown
     */
    public List<Attempt> plan(List<String> ids, PlanMonitor monitor) {
        List<Scheme> schemes = ids.stream().map(Schemes.installed()::get).toList();
        List<Attempt> attempts = new ArrayList<>();
        try {
            Programme.loadSolver();
        } catch (SolverException e) {
            return ids.stream().map(id -> without(id, Status.FAILED, String.valueOf(e.getMessage()))).toList();
        }
        SharedTime shared = new SharedTime(time, clock);
        for (int i = 0; i < ids.size(); i++) {
            attempts.add(attempt(ids.get(i), schemes.get(i), shared.share(ids.size() - i), monitor));
        }
        return List.copyOf(attempts);
    }

    /** Plans with a scheme that need not be installed, such as one under test. */
    public Attempt plan(String id, Scheme scheme, PlanMonitor monitor) {
        return attempt(id, scheme, time, monitor);
    }

    private Attempt attempt(String id, Scheme scheme, Duration share, PlanMonitor monitor) {
        try {
            List<FailureSet> refused = task.scenarios().sets().stream().filter(set -> !scheme.failures().contains(set))
                    .toList();
            if (!refused.isEmpty()) {
                return without(id, Status.NOT_APPLICABLE, id + " can't plan for failures of "
                        + refused.get(0).word() + ". It takes " + scheme.failures().stream().sorted()
                                .map(FailureSet::word).collect(Collectors.joining(", ")) + ".");
            }
            Search search = new Search(id, share, task.terms().time().minus(time), task.terms().gap(), monitor, clock);
            Task routed = RouteMoves.unblock(task, scheme, search);
            search.addToEveryPlan(routed.workingCost());
            SparePlan plan = new SparePlan(scheme.plan(routed, search), search, threads);
            return new Attempt(id, Status.OK, "", Optional.of(plan));
        } catch (InputException e) {
            return new Attempt(id, Status.NOT_APPLICABLE, String.valueOf(e.getMessage()), Optional.empty(),
                    e.problems());
        } catch (CancellationException e) {
            return without(id, Status.NOT_APPLICABLE, id + " was stopped before it had a plan.");
        } catch (PlanConfirmation.Refuted e) {
            return without(id, Status.FAILED, id + " gave a false plan: " + e.getMessage() + ".");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return without(id, Status.FAILED, id + " threw " + e
                    + Stream.of(e.getStackTrace()).findFirst().map(place -> " at " + place).orElse("") + ".");
        }
    }

    private static Attempt without(String id, Status status, String reason) {
        return new Attempt(id, status, reason, Optional.empty());
    }
}
