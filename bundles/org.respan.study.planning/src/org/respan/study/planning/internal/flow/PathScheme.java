package org.respan.study.planning.internal.flow;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.respan.core.algorithm.Kind;
import org.respan.study.planning.Design;
import org.respan.study.planning.Scheme;
import org.respan.study.planning.Search;
import org.respan.study.planning.Task;
import org.respan.study.planning.internal.allocation.FailureState;
import org.respan.study.planning.internal.allocation.FailureStates;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.sweep.FailureSet;

/**
 * Path restoration with stub release: in each failure, every broken route frees its channels, and its demand is
 * rerouted from end to end over any number of paths.
 *
 * <p>The model is a multicommodity flow for each failure, over all paths within each demand's limit.
 * {@link PricedRestoration} gives early plans and bounds, and the only ones on a large network. {@link SpareAllocation}
 * then closes the gap by Benders' decomposition with metric inequalities.
 *
 * <p>The problem is NP-hard. A round takes up to one multicommodity flow programme for each failure, and one master
 * with a variable for each link.
 */
public final class PathScheme implements Scheme {
    @Override
    public String summary() {
        return "Spare for restoration from end to end, which reuses what broken routes release.";
    }

    @Override
    public Set<FailureSet> failures() {
        return EnumSet.allOf(FailureSet.class);
    }

    @Override
    public Design plan(Task task, Search search) {
        Design design = new Design(task).boundOver("all restoration routes");
        PathLimits limits = PathLimits.of(task);
        List<FailureState> states = FailureStates.survivable(
                new FailureStates(task, limits, search).ofDemands(), design);
        SpareAllocation allocation = new SpareAllocation(task, limits, states, search);
        new PricedRestoration(task, limits, allocation, search).run();
        return allocation.solve(design, Kind.PATH);
    }
}
