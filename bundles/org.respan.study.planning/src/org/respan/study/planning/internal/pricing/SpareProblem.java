package org.respan.study.planning.internal.pricing;

import java.util.List;
import org.respan.core.graph.Graph;
import org.respan.study.planning.internal.allocation.ModulePrices;
import org.respan.study.planning.internal.allocation.PathLimits;

/**
 * To route every claim, and buy for each link the most that any layer loads it beyond its room. The layers and fibres
 * are the rows and columns of the spare provision matrix.
 *
 * @param room by layer and fibre, the channels that are free before anything is bought
 * @param allowance by layer, the channels that may stay down
 * @param divisible whether a claim may take several routes, in whole channels
 */
public record SpareProblem(PathLimits limits, ModulePrices prices, List<SpareClaim> claims, long[][] room,
        long[] allowance,
        boolean divisible) {
    Graph graph() {
        return limits.graph();
    }

    /** The column after the last fibre's. Channels that stay down load it, as if it were their route. */
    int downColumn() {
        return graph().fibreCount();
    }

    /** The channels that a layer has in a column before anything is bought. */
    long room(int layer, int column) {
        return column == downColumn() ? allowance[layer] : Math.max(0, room[layer][column]);
    }

    boolean mayStayDown(SpareClaim claim) {
        long least = divisible ? 1 : claim.commodity().channels();
        for (int layer : claim.layers()) {
            if (allowance[layer] < least) {
                return false;
            }
        }
        return true;
    }

    /** The channels that a layer has to route, on average. */
    double meanLoad() {
        return claims.stream().mapToDouble(claim -> (double) claim.commodity().channels() * claim.layers().length).sum()
                / Math.max(1, room.length);
    }

    /** The channels of the claim that a channel belongs to, on average. */
    double meanClaim() {
        return claims.stream().mapToDouble(claim -> Math.pow(claim.commodity().channels(), 2)).sum()
                / Math.max(1, claims.stream().mapToDouble(claim -> claim.commodity().channels()).sum());
    }
}
