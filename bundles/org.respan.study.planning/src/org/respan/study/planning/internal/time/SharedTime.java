package org.respan.study.planning.internal.time;

import java.time.Duration;
import java.util.function.LongSupplier;

/** A time limit for plans that are made in turn. What one leaves over, or overdraws, is shared among the rest. */
public final class SharedTime {
    private final Duration limit;
    private final LongSupplier clock;
    private final long startedAt;

    /** Starts now, on a clock that counts nanoseconds. */
    public SharedTime(Duration limit, LongSupplier clock) {
        this.limit = limit;
        this.clock = clock;
        startedAt = clock.getAsLong();
    }

    /** The time for the first of so many plans that are still to make. It is above 0, even when none is left. */
    public Duration share(int plansLeft) {
        return Duration.ofNanos(Math.max(1, (limit.toNanos() - (clock.getAsLong() - startedAt)) / plansLeft));
    }
}
