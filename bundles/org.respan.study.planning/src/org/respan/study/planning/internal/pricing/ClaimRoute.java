package org.respan.study.planning.internal.pricing;

import org.respan.core.graph.Route;

/**
 * Whole channels of a claim that come back over one route.
 *
 * @param claim its index in the problem's list
 */
public record ClaimRoute(int claim, Route route, long channels) {
}
