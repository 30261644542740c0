/** Finds the working routes of a large network, without a table of distances for each target. */
@NullMarked
package org.respan.core.internal.routing;

import org.jspecify.annotations.NullMarked;
