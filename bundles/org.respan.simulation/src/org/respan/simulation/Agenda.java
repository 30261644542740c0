package org.respan.simulation;

import org.jspecify.annotations.Nullable;

/**
 * The clock and the events to come, in order of time and then of scheduling.
 *
 * <p>Most events are due soon and find a place on the wheel, which is quicker than the heap that takes the rest.
 */
final class Agenda {
    private final EventHeap heap = new EventHeap();
    private final EventWheel wheel;
    private boolean closed;
    private long now;
    private long scheduled;
    private long taken;
    private long pendingSum;

    /** Events that come in order, as on a line. Of those off the wheel, only the first has to be in the heap. */
    static final class Lane {
        private @Nullable Event last;
    }

    /** It is work until it is cancelled. */
    private static final class Alarm extends Event implements Timer {
        private final Runnable action;

        Alarm(Runnable action) {
            this.action = action;
        }

        @Override
        void happen() {
            if (isWork) {
                action.run();
            }
        }

        @Override
        public void cancel() {
            isWork = false;
        }
    }

    /** Borrows an empty wheel until {@link #close}. It is too large to make anew for each run. */
    Agenda(EventWheel wheel) {
        this.wheel = wheel;
    }

    /** Leaves the wheel empty, and keeps whatever is added later away from it. */
    void close() {
        closed = true;
        wheel.clear();
    }

    long now() {
        return now;
    }

    long scheduled() {
        return scheduled;
    }

    /** How many events were waiting, on average, when one was taken. */
    double meanPending() {
        return (double) pendingSum / Math.max(1, taken);
    }

    Timer after(long nanos, Runnable action) {
        if (nanos < 0) {
            throw new IllegalArgumentException("A timer can't be set in the past.");
        }
        Alarm alarm = new Alarm(action);
        add(alarm, now + Math.min(nanos, Long.MAX_VALUE - now));
        return alarm;
    }

    void add(Event event, long nanos) {
        stamp(event, nanos);
        if (closed || !wheel.offer(event, now)) {
            heap.add(event);
        }
    }

    /** Adds an event that is no earlier than any other in its lane. */
    void add(Event event, long nanos, Lane lane) {
        stamp(event, nanos);
        if (!closed && wheel.offer(event, now)) {
            return;
        }
        event.lane = lane;
        Event last = lane.last;
        lane.last = event;
        if (last == null) {
            heap.add(event);
        } else {
            last.behind = event;
        }
    }

    /** Takes out the next event and moves the clock to it; null if there is none. */
    @Nullable Event next() {
        if (heap.isEmpty() && wheel.isEmpty()) {
            return null;
        }
        Event event = isWheelFirst() ? wheel.removeFirst() : takeFromHeap();
        pendingSum += scheduled - taken++;
        now = event.nanos;
        return event;
    }

    private boolean isWheelFirst() {
        if (heap.isEmpty() || wheel.firstNanos() < heap.firstNanos()) {
            return true;
        }
        return wheel.firstNanos() == heap.firstNanos() && !wheel.isEmpty() && wheel.first().order < heap.first().order;
    }

    private void stamp(Event event, long nanos) {
        event.nanos = nanos;
        event.order = scheduled++;
    }

    private Event takeFromHeap() {
        Event event = heap.first();
        Event behind = event.behind;
        Lane lane = event.lane;
        if (behind != null) {
            heap.replaceFirst(behind);
            event.behind = null;
        } else {
            heap.removeFirst();
            if (lane != null) {
                lane.last = null;
            }
        }
        return event;
    }
}
