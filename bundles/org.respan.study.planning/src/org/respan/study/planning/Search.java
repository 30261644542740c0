package org.respan.study.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.respan.solver.Limits;

/**
 * One run of a scheme: its clock, and how good its best plan is. For the planning thread.
 *
 * <p>The time limit also covers what follows the search: shortening the routes, and sweeping the planned network. Like
 * the preparation and the first plan, those copy the network and pass over every failure, so take about as long.
 */
public final class Search {
    /** What is kept for after the search, as multiples of those two times. It is half the limit at most. */
    private static final int RESERVED_PREPARATIONS = 3;
    private static final int RESERVED_FIRST_PLANS = 2;
    /** The shares of the limit after which polishing ends, less the confirmation's time, and all else that can. */
    private static final double OVERDUE = 1.05;
    private static final double LATEST = 1.15;

    private final String scheme;
    private final PlanMonitor monitor;
    private final LongSupplier clock;
    private final long startedAt;
    private final long limit;
    private final long preparation;
    private final double gap;
    private final List<String> warnings = new ArrayList<>();
    private final List<Progress> history = new ArrayList<>();
    private Standing standing = new Standing(Double.POSITIVE_INFINITY, 0);
    private double workingCost;
    private long reserve;

    /** Starts now, on a clock that counts nanoseconds, for a task that took so long to prepare. */
    Search(String scheme, Duration time, Duration preparation, double gap, PlanMonitor monitor, LongSupplier clock) {
        this.scheme = scheme;
        this.gap = gap;
        this.monitor = monitor;
        this.clock = clock;
        limit = time.toNanos();
        this.preparation = preparation.toNanos();
        startedAt = clock.getAsLong();
    }

    /** Sets the cost of the working capacity. Progress and the gap count it, though the scheme never does. */
    void addToEveryPlan(double cost) {
        workingCost = cost;
    }

    private Standing total() {
        return new Standing(standing.cost() + workingCost, standing.bound() + workingCost);
    }

    /** The best cost and bound so far, of the scheme's own design. */
    public Standing standing() {
        return standing;
    }

    /** Tells of a plan. One that is no cheaper than the best changes nothing. */
    public void found(double cost) {
        report(new Standing(Math.min(cost, standing.cost()), standing.bound()));
    }

    /** Tells of a cost that no plan is below, of all that the terms allow and not only of those that were tried. */
    public void proved(double bound) {
        report(new Standing(standing.cost(), Math.max(bound, standing.bound())));
    }

    /** Replaces both figures, for a scheme whose better plans may cost more. */
    public void report(Standing now) {
        if (!now.equals(standing)) {
            if (Double.isInfinite(standing.cost()) && Double.isFinite(now.cost())) {
                reserve = Math.min(limit / 2, RESERVED_PREPARATIONS * preparation + RESERVED_FIRST_PLANS * elapsed());
            }
            standing = now;
            Progress progress = new Progress(scheme, seconds(), total());
            history.add(progress);
            monitor.progress(progress);
        }
    }

    /** Adds a sentence on how far to trust the result. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Whether the user has cancelled, or only the time to finish and confirm a plan is left. */
    public boolean mustStop() {
        return timeLeft().toMillis() < 1 || isCancelled();
    }

    /** Whether only the time to confirm a plan is left. A scheme then skips what would only polish it. */
    public boolean isOverdue() {
        return elapsed() > OVERDUE * limit - reserve / 2.0;
    }

    /** Whether the limit is passed by so much that nothing more may be done which the answer can do without. */
    boolean isSpent() {
        return elapsed() > LATEST * limit;
    }

    /** Whether the search must stop, or has come as near to the bound as the terms ask. */
    public boolean isOver() {
        return isNearEnough() || mustStop();
    }

    /**
     * For the work before the first plan, which the clock does not end.
     *
     * @throws CancellationException if the user has cancelled
     */
    public void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Ends a solve when the search must stop. */
    public Limits limits() {
        return Limits.NONE.withTime(timeLeft()).withCancel(monitor::isCancelled);
    }

    boolean isCancelled() {
        return monitor.isCancelled();
    }

    boolean isNearEnough() {
        return total().gap().orElse(Double.POSITIVE_INFINITY) <= gap;
    }

    private double seconds() {
        return elapsed() / 1e9;
    }

    private long elapsed() {
        return clock.getAsLong() - startedAt;
    }

    /** Every step so far, and a last one for now. */
    List<Progress> history() {
        return Stream.concat(history.stream(), Stream.of(new Progress(scheme, seconds(), total()))).toList();
    }

    List<String> warnings() {
        return warnings;
    }

    private Duration timeLeft() {
        return Duration.ofNanos(limit - reserve - elapsed());
    }
}
