/** How a time limit is divided. */
@NullMarked
package org.respan.study.planning.internal.time;

import org.jspecify.annotations.NullMarked;
