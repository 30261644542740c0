package org.respan.algorithm.pcycle.internal;

import org.respan.core.graph.Route;

/**
 * A cycle with the channels that it holds on each of its links.
 *
 * @param number tells it from others over the same links
 */
record ProtectionCycle(int number, Route route, long channels) {
}
