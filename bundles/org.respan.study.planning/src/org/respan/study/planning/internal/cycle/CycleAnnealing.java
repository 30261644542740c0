package org.respan.study.planning.internal.cycle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.respan.core.graph.Route;
import org.respan.study.planning.Search;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;
import org.respan.study.planning.internal.column.RouteColumn;

/**
 * Finds cheap cycles by simulated annealing, where there are too many for column generation. It proves nothing.
 *
 * <p>A pass takes each copy of a cycle out of the plan in turn, and lets it {@linkplain CycleWalk walk} at the
 * {@linkplain CoverPenalty prices} that the others leave. The copy is dropped if it costs more than it protects, and
 * doubled if a second would pay too. A pass takes time in proportion to the hops of all copies. The random numbers
 * are seeded, and the schedule counts passes, so every run takes the same steps.
 */
final class CycleAnnealing {
    /** Temperatures and stiffnesses are in units of the mean price of a channel. */
    private static final double HOT = 0.35;
    private static final double COLD = 0.04;
    private static final double SOFT = 0.006;
    private static final double FIRM = 0.1;
    private static final double RIGID = 4;
    /** The share of a run that cools. The rest only stiffens the penalty, until next to nothing is unprotected. */
    private static final double COOLING = 0.85;
    /** A copy stays if it loses less than so many times the temperature, since its walk alone loses about that. */
    private static final double TOLERATED = 3;
    private static final int STEPS_PER_HOP = 2;
    private static final int FIRST_STEPS = 50;
    /** While it cools, a link that lacks protection gets a new cycle in this share of the passes. */
    private static final double BIRTHS = 0.02;

    private final CycleFormulation formulation;
    private final PathLimits limits;
    private final Search search;
    private final CoverPenalty penalty;
    private final SplittableRandom random = new SplittableRandom(0);
    private final CycleWalk walk;
    private List<CycleShape> copies = new ArrayList<>();

    CycleAnnealing(CycleFormulation formulation, ModulePrices prices, PathLimits limits, Search search) {
        this.formulation = formulation;
        this.limits = limits;
        this.search = search;
        penalty = new CoverPenalty(formulation, prices);
        walk = new CycleWalk(limits, ShortCycles.byLink(limits.graph(), formulation::isUsable, search),
                penalty.weights(), random);
    }

    /**
     * Heats the cycles of the last run, and cools them in so many passes, or until the search must stop.
     *
     * @param inModules whether spare comes to be priced in whole modules as they cool
     * @return the copies of each cycle, which may leave a few channels unprotected
     */
    Map<RouteColumn, Long> run(long passes, boolean inModules) {
        for (long pass = 0; pass < passes && !search.mustStop(); pass++) {
            double done = (pass + 1.0) / passes;
            double cooled = Math.min(1, done / COOLING);
            double stiffened = Math.max(0, done - COOLING) / (1 - COOLING);
            double temperature = HOT * Math.pow(COLD / HOT, cooled);
            penalty.update(SOFT * Math.pow(FIRM / SOFT, cooled) * Math.pow(RIGID / FIRM, stiffened),
                    inModules ? cooled : 0);
            walkEach(temperature);
            addWhereLacking(temperature, stiffened > 0 ? 1 : BIRTHS);
        }
        Map<RouteColumn, Long> plan = new LinkedHashMap<>();
        copies.forEach(copy -> plan.merge(new RouteColumn(RouteColumn.NOBODY,
                CyclePricing.ring(limits.graph(), copy.links())), penalty.grain(), Long::sum));
        return plan;
    }

    private void walkEach(double temperature) {
        List<CycleShape> before = copies;
        copies = new ArrayList<>();
        for (CycleShape old : before) {
            penalty.lay(old, -1);
            walk.startAt(old.links());
            CycleShape copy = walk.walk(STEPS_PER_HOP * old.links().length, temperature) ? walk.shape() : old;
            if (layIfWorth(copy, -TOLERATED * temperature)) {
                layIfWorth(copy, 0);
            }
        }
    }

    private void addWhereLacking(double temperature, double share) {
        for (int link = 0; link < formulation.coverRowCount(); link++) {
            if (penalty.lacks(link) && random.nextDouble() < share) {
                Route own = formulation.cheapestFor(link);
                walk.startAt(IntStream.range(0, own.hops()).map(own::link).toArray());
                walk.walk(FIRST_STEPS, temperature);
                layIfWorth(walk.shape(), 0);
            }
        }
    }

    private boolean layIfWorth(CycleShape copy, double least) {
        boolean pays = copy.worth(penalty.weights()) > least;
        if (pays) {
            penalty.lay(copy, 1);
            copies.add(copy);
        }
        return pays;
    }
}
