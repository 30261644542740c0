package org.respan.simulation;

import org.jspecify.annotations.Nullable;

/** Something that happens at a time. */
abstract class Event {
    long nanos;
    /** How many were scheduled before it, which settles equal times. */
    long order;
    /** Its lane, and the event behind it there. */
    Agenda.@Nullable Lane lane;
    @Nullable Event behind;
    /** Whether the run would go on because of it. */
    boolean isWork = true;

    abstract void happen();
}
