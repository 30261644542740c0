/** Finds which nodes are joined, and by what routes, in memory that is linear in the network. */
@NullMarked
package org.respan.core.internal.routing;

import org.jspecify.annotations.NullMarked;
