package org.respan.study.planning.internal.backup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.respan.study.planning.Design;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.column.ColumnGeneration;
import org.respan.study.planning.internal.column.RouteColumn;
import org.respan.study.planning.internal.pricing.ClaimRoute;
import org.respan.study.planning.internal.pricing.PriceSearch;
import org.respan.study.planning.internal.pricing.SpareClaim;
import org.respan.study.planning.internal.pricing.SpareProblem;

/** Finds shared backups by a {@link PriceSearch}, and closes the gap by column generation where the solver can. */
final class SharedBackupSearch {
    /** Pairs of a failure and a fibre: up to so many the solver is soon done, and past so many it never is. */
    private static final int FEW_ROWS = 2000;
    private static final int MOST_ROWS = 100_000;
    /** With up to so many pairs of a failure and a demand that it hits, few of the rows are ever loaded. */
    private static final int FEW_HITS = 1000;
    /** The passes of a search that only prepares for the solver. */
    private static final int BRIEF = 32;

    private SharedBackupSearch() {
    }

    /** Adds the channels of the best plan to a design, and gives its backups. */
    static Map<RouteColumn, Long> solve(BackupProblem problem, Design design) {
        Search search = problem.search;
        BackupFormulation formulation = new BackupFormulation(problem);
        PriceSearch priced = new PriceSearch(claims(problem), search, search::found, search::proved);
        int rows = formulation.capacityRowCount();
        if (rows <= FEW_ROWS || rows <= MOST_ROWS
                && problem.demands.stream().mapToInt(demand -> demand.layers().length).sum() <= FEW_HITS) {
            priced.run(BRIEF);
        } else {
            priced.persist();
        }
        Map<RouteColumn, Long> plan = new LinkedHashMap<>();
        columns(priced.best()).forEach(column -> plan.put(column, 1L));
        ColumnGeneration generation = new ColumnGeneration(formulation, problem.prices, search, plan);
        if (rows > MOST_ROWS) {
            return generation.finish(design);
        }
        generation.suggest(columns(priced.relaxedRoutes()));
        return generation.solve(design);
    }

    private static SpareProblem claims(BackupProblem problem) {
        long[] allowance = Arrays.stream(problem.promises).map(promised -> -promised).toArray();
        problem.demands.forEach(demand -> Arrays.stream(demand.states())
                .forEach(state -> allowance[state] += demand.commodity().channels()));
        List<SpareClaim> claims = problem.demands.stream()
                .map(demand -> new SpareClaim(demand.commodity(), demand.layers(),
                demand.barred().stream().toArray(), demand.own().stream().toArray())).toList();
        return new SpareProblem(problem.limits, problem.prices, claims, problem.room, allowance, false);
    }

    private static List<RouteColumn> columns(List<ClaimRoute> routes) {
        return routes.stream().map(each -> new RouteColumn(each.claim(), each.route())).toList();
    }
}
