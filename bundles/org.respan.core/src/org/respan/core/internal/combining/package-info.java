/** Plans for several cuts at once that are given as their difference from the plans for each cut alone. */
@NullMarked
package org.respan.core.internal.combining;

import org.jspecify.annotations.NullMarked;
