package org.respan.study.planning.internal.pricing;

import org.respan.study.planning.internal.allocation.Commodity;

/**
 * Channels that need one way back in some failures: in one for path restoration, and in all that hit their demand for
 * a shared backup.
 *
 * @param layers the failures, as rows of the spare provision matrix
 * @param barred the fibres that the way back must avoid
 * @param free the fibres on which it needs no spare, in ascending order
 */
public record SpareClaim(Commodity commodity, int[] layers, int[] barred, int[] free) {
}
