package org.respan.study.planning.internal.backup;

import java.util.List;
import java.util.Set;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.sweep.FailureSet;

/**
 * Shared backup path protection: each demand gets one undivided backup, and two backups share spare unless one failure
 * calls on both.
 *
 * <p>The model is that of Liu, Tipper and Siripongwutikorn, "Approximating optimal spare capacity
 * allocation by successive survivable routing", IEEE/ACM Transactions on Networking 13(1), 2005.
 * {@link SharedBackupSearch} solves it.
 *
 * <p>The problem is NP-hard. For d demands, m links and f failures, the spare provision matrix takes O(f m) memory. One
 * pass over the demands takes d shortest paths, each after O(h m) to weigh the links, where h failures hit the demand.
 */
public final class SharedPathScheme implements Scheme {
    @Override
    public String summary() {
        return "One backup route for each demand, with spare shared among backups that never fail together.";
    }

    @Override
    public Set<FailureSet> failures() {
        return BackupProblem.FAILURES;
    }

    @Override
    public boolean movesRoutes() {
        return true;
    }

    @Override
    public List<Integer> blocked(Task task, Search search) {
        List<FailureState> states = new FailureStates(task, PathLimits.of(task), search).ofDemands();
        return List.copyOf(problem(task, states, new Design(task), search).unprotected);
    }

    @Override
    public Design plan(Task task, Search search) {
        Design design = new Design(task).boundOver("all undivided backup routes");
        List<FailureState> states = new FailureStates(task, PathLimits.of(task), search).ofDemands();
        return problem(task, states, design, search).plan(design, "preplanned", states);
    }

    private static BackupProblem problem(Task task, List<FailureState> states, Design design, Search search) {
        List<FailureState> survivable = FailureStates.survivable(states, design);
        return new BackupProblem(task, survivable, survivable, true, search);
    }
}
