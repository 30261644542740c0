package org.respan.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events of the near future, each in the slot of its time, so that none is compared with another. The slots go round
 * with the clock. A slot holds one event; one that finds it taken, or is more than a turn away, has to wait elsewhere.
 */
final class EventWheel {
    private static final int SLOTS = 1 << 13;

    private final @Nullable Event[] events = new @Nullable Event[SLOTS];
    /** A bit for each slot that holds an event. */
    private final long[] taken = new long[SLOTS / Long.SIZE];
    /** A slot is two to this power nanoseconds wide. */
    private final int shift;
    private int size;

    /** Makes a wheel whose turn is at least so long. */
    EventWheel(long turnNanos) {
        shift = Long.SIZE - Long.numberOfLeadingZeros(turnNanos / SLOTS);
    }

    /** Takes an event that is due now or later if there is room for it, and says whether there was. */
    boolean offer(Event event, long now) {
        int slot = slot(event.nanos);
        if ((event.nanos >> shift) - (now >> shift) >= SLOTS || (taken[slot >> 6] & 1L << slot) != 0) {
            return false;
        }
        events[slot] = event;
        taken[slot >> 6] |= 1L << slot;
        size++;
        return true;
    }

    /** The earliest event, given that none is before now; null if there is none. */
    @Nullable Event first(long now) {
        if (size == 0) {
            return null;
        }
        int slot = slot(now);
        int word = slot >> 6;
        long bits = taken[word] & -1L << slot;
        while (bits == 0) {
            word = word + 1 & taken.length - 1;
            bits = taken[word];
        }
        return events[word << 6 | Long.numberOfTrailingZeros(bits)];
    }

    void clear() {
        if (size > 0) {
            Arrays.fill(events, null);
            Arrays.fill(taken, 0);
            size = 0;
        }
    }

    void remove(Event event) {
        int slot = slot(event.nanos);
        events[slot] = null;
        taken[slot >> 6] &= ~(1L << slot);
        size--;
    }

    private int slot(long nanos) {
        return (int) (nanos >> shift) & SLOTS - 1;
    }
}
