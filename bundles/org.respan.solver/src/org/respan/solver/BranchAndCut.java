package org.respan.solver;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import org.jspecify.annotations.Nullable;
import org.respan.solver.Solution.Status;

/** Solves a model in whole numbers with SCIP, on one thread, so that the search is the same on every run. */
final class BranchAndCut {
    /** SCIP's numbers from here up mean infinity. */
    private static final double INFINITE = 1e20;
    private static final double TOLERANCE = 1e-9;

    private BranchAndCut() {
    }

    /** The native libraries must be loaded. */
    static SolveResult solve(ProgrammeData model, Limits limits, double @Nullable [] hint) {
        if (OrToolsModel.isSpent(limits)) {
            return SolveResult.without(Status.UNKNOWN, model);
        }
        long start = System.nanoTime();
        OrToolsModel copy = new OrToolsModel(model, MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            copy.extend();
            if (hint != null) {
                copy.solver.setHint(copy.variables.toArray(MPVariable[]::new), hint);
            }
            Limits rest = OrToolsModel.rest(limits, start);
            MPSolver.ResultStatus status = OrToolsModel.isSpent(rest) ? MPSolver.ResultStatus.NOT_SOLVED
                    : copy.solve(rest, settings(limits));
            return switch (status) {
                case OPTIMAL, FEASIBLE -> read(model, copy, status == MPSolver.ResultStatus.OPTIMAL
                        && limits.gap() == 0);
                case INFEASIBLE -> SolveResult.without(
                        copy.infeasibleOrUnbounded(OrToolsModel.rest(limits, start), settings(limits)), model);
                case UNBOUNDED -> SolveResult.without(Status.UNBOUNDED, model);
                default -> {
                    // OR-Tools calls it abnormal when SCIP is interrupted before its first solution.
                    if (status != MPSolver.ResultStatus.NOT_SOLVED && !limits.isCancelled()) {
                        throw copy.failure(status);
                    }
                    yield SolveResult.without(Status.UNKNOWN, model);
                }
            };
        } finally {
            copy.free();
        }
    }

    /** SCIP would otherwise take Ctrl-C away from Java, and answer it on standard output. */
    private static String settings(Limits limits) {
        return "misc/catchctrlc = FALSE\nlimits/gap = " + limits.gap() + "\nlimits/totalnodes = " + limits.nodes();
    }

    /** OR-Tools also calls a solve optimal that ended at its gap. There, only the bound can prove it. */
    private static SolveResult read(ProgrammeData model, OrToolsModel copy, boolean finished) {
        double objective = copy.objective.value();
        double bound = copy.objective.bestBound();
        boolean proven = finished || Math.abs(objective - bound) <= TOLERANCE;
        return new SolveResult(proven ? Status.OPTIMAL : Status.FEASIBLE, objective,
                Math.abs(bound) < INFINITE ? bound : model.noBound(), copy.values(), SolveResult.NONE, SolveResult.NONE,
                copy.solver.iterations());
    }
}
