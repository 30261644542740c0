package org.respan.study.sweep;

import java.util.List;
import java.util.Optional;
import org.respan.core.run.Ending;
import org.respan.model.api.NoImplement;
import org.respan.model.problem.Notice;

/** What a search for the worst scenarios found. All but the seconds are the same on any number of threads. */
@NoImplement
public interface WorstResult {
    /** Whether the search came to its end. */
    Ending ending();

    /** The worst first. There are fewer than were asked for if no more leave any channel down. */
    List<SweepResult.WorstScenario> worst();

    /**
     * How many scenarios were not skipped. The algorithm may have stopped in one when it could not be among the worst.
     */
    long runs();

    /** Every scenario that hits at least so many channels was run. It is 0 if all were. */
    long runFrom();

    /** How many of those that were run have no answer, and hit enough channels to be among the worst. */
    long unanswered();

    /** One of those. If the algorithm failed in any scenario that was run, it is such a one instead. */
    Optional<Row> unansweredRow();

    /** The algorithm's sentences on how far to trust its results. */
    List<Notice> notes();

    /** The algorithm's sentences on gaps that it filled. */
    List<Notice> assumptions();

    double seconds();

    /** Whether no other scenario leaves more down than the last of {@link #worst}. */
    default boolean isProven() {
        return ending().cause() == Ending.Cause.COMPLETE && unansweredRow().isEmpty();
    }
}
