package org.respan.study.planning.internal.backup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.sweep.FailureSet;

/**
 * Dedicated (1+1) path protection: each demand gets a backup with spare of its own, clear of every link and failure
 * group that can break its working route.
 *
 * <p>It solves the same programme as {@link SharedPathScheme}, with one layer of spare for all failures. For path
 * protection, see Ramamurthy and Mukherjee, "Survivable WDM mesh networks, Part I: Protection", INFOCOM 1999.
 *
 * <p>On duplex links, with modules of one channel, a level of 100%, no limits and no spare to begin with, the backups
 * are independent shortest paths. Those take O(d m log m) for d demands and m links. Otherwise they compete for spare
 * and modules, and the integer programme takes exponential time at worst.
 */
public final class DedicatedScheme implements Scheme {
    @Override
    public String summary() {
        return "A 1+1 backup for each demand, sharing no link or failure group with its working route.";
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
        Design design = new Design(task).boundOver("all reserved backup routes");
        List<FailureState> states = new FailureStates(task, PathLimits.of(task), search).ofDemands();
        BackupProblem problem = problem(task, states, design, search);
        search.proved(UnsharedBackupBound.of(problem));
        return problem.plan(design, "dedicated", states);
    }

    private static BackupProblem problem(Task task, List<FailureState> states, Design design, Search search) {
        List<FailureState> risks = new ArrayList<>(states);
        Stream.of(FailureSet.LINKS, FailureSet.GROUPS).filter(set -> !task.scenarios().sets().contains(set)).forEach(
                set -> risks.addAll(new FailureStates(task.over(set), PathLimits.of(task), search).ofDemands()));
        return new BackupProblem(task, FailureStates.survivable(states, design), risks, false, search);
    }
}
