/** Plans from end to end without a solver, by a price on each fibre in each failure. */
@NullMarked
package org.respan.study.planning.internal.pricing;

import org.jspecify.annotations.NullMarked;
