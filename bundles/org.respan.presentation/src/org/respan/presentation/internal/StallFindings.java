package org.respan.presentation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.respan.core.algorithm.Detail;
import org.respan.core.algorithm.Field;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.report.Run;
import org.respan.report.table.Formats;

/** Says how often protocols stall or leave stray cross-connects, which they report in an imperfect world. */
public final class StallFindings {
    private StallFindings() {
    }

    /** On one failure. A single trial gives no rate worth the name, so that is said instead. */
    public static <R> List<Notice> ofFailure(List<Run<R>> runs, Function<R, List<Detail>> details) {
        return sentences(runs, details, true);
    }

    /** Over all the failures of a sweep. */
    public static <R> List<Notice> ofSweep(List<Run<R>> runs, Function<R, List<Detail>> details) {
        return sentences(runs, details, false);
    }

    private static <R> List<Notice> sentences(List<Run<R>> runs, Function<R, List<Detail>> details, boolean one) {
        return runs.stream().flatMap(run -> sentence(run.term(), details.apply(run.result()), one).stream()).toList();
    }

    private static Optional<Notice> sentence(Term name, List<Detail> details, boolean oneFailure) {
        Optional<Double> stalls = number(details, Field.STALL_RATE);
        Optional<Double> strays = number(details, Field.STRAY_RATE);
        if (stalls.isEmpty() || strays.isEmpty()) {
            return Optional.empty();
        }
        long trials = Math.round(number(details, Field.TRIALS).orElse(1.0));
        if (oneFailure && trials == 1) {
            return Optional.of(Notice.of("In one trial of the imperfect world, ", name,
                    (stalls.get() > 0 ? " stalls" : " does not stall") + " and leaves "
                    + (strays.get() > 0 ? "" : "no ") + "stray cross-connects."));
        }
        return Optional.of(Notice.of("In " + Phrases.count(trials, "trial") + " of the imperfect world"
                + (oneFailure ? ", " : " for each failure, "), name, " stalls in " + Formats.percent(stalls.get())
                + " of the runs, and leaves stray cross-connects in " + Formats.percent(strays.get()) + "."
                + (trials > 1 ? " Its other figures are those of the first trial." : "")));
    }

    private static Optional<Double> number(List<Detail> details, Field field) {
        for (Detail detail : details) {
            if (detail.field().equals(field) && detail.value() instanceof Number number) {
                return Optional.of(number.doubleValue());
            }
        }
        return Optional.empty();
    }
}
