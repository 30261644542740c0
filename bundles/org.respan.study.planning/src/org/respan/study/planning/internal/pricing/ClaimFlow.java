package org.respan.study.planning.internal.pricing;

import org.respan.core.graph.Route;

/** Some channels of a claim on one route. The route is empty if they stay down. */
final class ClaimFlow {
    final Route route;
    /** The columns of the spare provision matrix that the channels load. */
    final int[] columns;
    double channels;

    ClaimFlow(Route route, int[] columns) {
        this.route = route;
        this.columns = columns;
    }

    double weight(float[] byColumn) {
        double sum = 0;
        for (int column : columns) {
            sum += byColumn[column];
        }
        return sum;
    }
}
