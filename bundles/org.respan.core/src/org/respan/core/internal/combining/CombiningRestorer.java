package org.respan.core.internal.combining;

import org.respan.core.algorithm.Damage;
import org.respan.core.algorithm.Restorer;
import org.respan.core.network.Failure;

/** A restorer of whole demands that can make the plan for several cuts from its plans for each. */
public interface CombiningRestorer extends Restorer {
    /**
     * Gives the plan that {@link #restore(Damage, Plan)} would, or else amends nothing and returns false. The failure
     * takes whole fibres of at least two links and no node, in a network without classes or optical rules.
     */
    boolean combine(Failure failure, Amendments plan);

    /**
     * Whether that plan would leave fewer than so many channels down; false in doubt. It may set parts, and amends
     * nothing.
     */
    boolean leavesFewerDown(Failure failure, long channels, Amendments plan);
}
