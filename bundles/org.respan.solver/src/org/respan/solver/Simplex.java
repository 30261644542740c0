package org.respan.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import org.respan.solver.Solution.Status;

/** Solves the relaxation of a model with Glop, which keeps its basis from one solve to the next. */
final class Simplex {
    /** Presolving and scaling would each hand Glop another matrix every time, and its basis would be of no use. */
    private static final String WARM = "use_preprocessing:false use_scaling:false use_dual_simplex:";
    /** The last resort, where rounding errors got the better of the warm start. */
    private static final String AFRESH = "use_scaling:true change_status_to_imprecise:false";

    private final ProgrammeData model;
    private final OrToolsModel copy;

    /** The native libraries must be loaded. */
    Simplex(ProgrammeData model) {
        this.model = model;
        copy = new OrToolsModel(model, MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    }

    /** Solves the model as it now is. */
    SolveResult solve(Limits limits) {
        if (OrToolsModel.isSpent(limits)) {
            return SolveResult.without(Status.UNKNOWN, model);
        }
        // New variables and costs leave the old basis feasible, and the other changes leave its duals feasible.
        boolean dual = copy.variables.isEmpty()
                || copy.variables.size() == model.variableCount() && model.changedCosts.isEmpty();
        long start = System.nanoTime();
        update();
        MPSolver.ResultStatus status = solveInRest(limits, start, WARM + dual);
        if (dual && status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.ABNORMAL) {
            // The dual method can't tell unbounded from infeasible, and gives no values at a limit.
            status = solveInRest(limits, start, WARM + false);
        }
        if (status == MPSolver.ResultStatus.ABNORMAL) {
            copy.solver.reset();
            status = solveInRest(limits, start, AFRESH);
            if (status == MPSolver.ResultStatus.INFEASIBLE) {
                return SolveResult.without(copy.infeasibleOrUnbounded(OrToolsModel.rest(limits, start), AFRESH), model);
            }
        }
        return read(status);
    }

    private void update() {
        copy.extend();
        model.changedCosts.stream()
                .forEach(index -> copy.objective.setCoefficient(copy.variables.get(index), model.costs.get(index)));
        model.changedBounds.stream().forEach(index -> copy.variables.get(index)
                .setBounds(model.bounds.get(index).lower(), model.bounds.get(index).upper()));
        model.changedRows.stream().forEach(index -> copy.rows.get(index)
                .setBounds(model.rows.get(index).lower(), model.rows.get(index).upper()));
        model.changedCosts.clear();
        model.changedBounds.clear();
        model.changedRows.clear();
    }

    private MPSolver.ResultStatus solveInRest(Limits limits, long startNanos, String settings) {
        Limits rest = OrToolsModel.rest(limits, startNanos);
        return OrToolsModel.isSpent(rest) ? MPSolver.ResultStatus.NOT_SOLVED : copy.solve(rest, settings);
    }

    private SolveResult read(MPSolver.ResultStatus status) {
        return switch (status) {
            case OPTIMAL -> new SolveResult(Status.OPTIMAL, copy.objective.value(), copy.objective.value(),
                    copy.values(),
                    copy.rows.stream().mapToDouble(MPConstraint::dualValue).toArray(),
                    copy.variables.stream().mapToDouble(MPVariable::reducedCost).toArray(), copy.solver.iterations());
            case FEASIBLE -> new SolveResult(Status.FEASIBLE, copy.objective.value(), model.noBound(), copy.values(),
                    SolveResult.NONE, SolveResult.NONE, copy.solver.iterations());
            case INFEASIBLE -> SolveResult.without(Status.INFEASIBLE, model);
            case UNBOUNDED -> SolveResult.without(Status.UNBOUNDED, model);
            case NOT_SOLVED -> SolveResult.without(Status.UNKNOWN, model);
            default -> throw copy.failure(status);
        };
    }

    void free() {
        copy.free();
    }
}
