package org.respan.study.availability.internal.rounds;

import java.util.OptionalDouble;
import org.respan.study.availability.Question;

/** How long a run may take. No count of work could promise an end, since an algorithm may take any time for a step. */
public final class TimeLimit {
    private static final double DEFAULT_SECONDS = 180;

    private TimeLimit() {
    }

    /** In seconds; empty for a question that asks for a number of cycles or a finer precision, and gives no time. */
    public static OptionalDouble of(Question question) {
        boolean usual = question.cycles().isEmpty()
                && question.precision().orElseThrow() >= Question.DEFAULT.precision().orElseThrow();
        return question.maxSeconds().isEmpty() && usual ? OptionalDouble.of(DEFAULT_SECONDS) : question.maxSeconds();
    }
}
