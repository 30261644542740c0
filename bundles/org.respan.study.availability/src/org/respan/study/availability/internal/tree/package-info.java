/** The estimator that sums the likely cycles exactly, and samples only the rest. */
@NullMarked
package org.respan.study.availability.internal.tree;

import org.jspecify.annotations.NullMarked;
