package org.respan.study.availability.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Failure;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/**
 * How densely a pass samples where no known cut leads. Only this can show a cut that the survey missed. Each number of
 * open failures gets about the same number of paths, however rare it is, unless fewer serve every demand. Immutable.
 */
final class BlindSampling {
    /** Unknown cuts hold little of a demand's downtime, so their samples may weigh several grains. */
    private static final double PER_GRAIN = 0.15;
    /** The network is under strain where a demand is short, and most unknown cuts lie just beyond. */
    private static final double UNDER_STRAIN = 4;
    /** A repaired failure does harm only by the routes that it left, so each repair thins the paths. */
    private static final double AFTER_REPAIR = 0.03;
    private static final int MOST_OPEN = 12;

    private final FailureProcess process;
    private final double paths;
    private final double[] openChances;
    /** By group, the most samples for each unit of time that a demand wants whose working route it touches. */
    private final double[] touching;
    private final double untouched;

    BlindSampling(AvailabilityProblem problem, double[] grains, double paths) {
        process = problem.process();
        this.paths = paths;
        openChances = process.openChances(MOST_OPEN);
        Graph graph = problem.network().graph();
        double[] byFibre = new double[graph.fibreCount()];
        for (int demand = 0; demand < grains.length; demand++) {
            Route route = problem.network().demands().route(demand);
            for (int hop = 0; hop < route.hops() && grains[demand] > 0; hop++) {
                int fibre = graph.fibre(route.arc(hop));
                byFibre[fibre] = Math.max(byFibre[fibre], PER_GRAIN / grains[demand]);
            }
        }
        touching = process.byGroup(group -> {
            Failure failure = process.group(group).failure();
            return IntStream.range(0, failure.touchedCount())
                    .mapToDouble(i -> byFibre[graph.fibre(failure.touchedArc(i))]).max().orElse(0);
        });
        untouched = Arrays.stream(process.byGroup(group -> touching[group] * process.chance(group))).sum();
    }

    /** The samples for each unit of time that the demands ask for, once a group has failed. */
    double wanted(int group) {
        return Math.max(untouched, touching[group]);
    }

    /** The most samples for each unit of time that there is work for, among paths like this one. */
    double afforded(int open, int repairs) {
        double density = open > MOST_OPEN || openChances[open] == 0 ? 0 : paths / openChances[open];
        for (int i = 0; i < repairs && density > 0; i++) {
            density *= AFTER_REPAIR / (2 * process.failuresInLongestOutage());
        }
        return density;
    }

    static double factor(boolean strained) {
        return strained ? UNDER_STRAIN : 1;
    }
}
