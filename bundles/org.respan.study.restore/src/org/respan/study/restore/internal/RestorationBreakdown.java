package org.respan.study.restore.internal;

import java.util.Comparator;
import java.util.List;
import org.respan.core.network.Demands;
import org.respan.core.result.Restoration;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.BreakdownTable;
import org.respan.presentation.internal.DemandFates;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.sweep.Breakdown;

/** One restoration, summed by a column of the demands: who is down, and who is only interrupted. */
final class RestorationBreakdown {
    private final Breakdown by;
    private final Restoration done;
    private final DemandFates fates;

    RestorationBreakdown(Breakdown by, Restoration done) {
        this.by = by;
        this.done = done;
        fates = new DemandFates(done);
    }

    /** A row for each value, those that lose the most first. Its keys are the fields of the JSON. */
    Table table() {
        Demands demands = by.network().demands();
        return sums().list("demands_down", "Demands down", value -> by.demands(value).stream()
                .filter(demand -> fates.down(demand) > 0).map(demands::id).toList()).build();
    }

    private Table.Builder<Integer> sums() {
        List<Integer> order = BreakdownTable.mostFirst(by, value -> by.sum(value, done::interrupted)).stream()
                .sorted(Comparator.comparingLong(value -> -lost(value))).toList();
        return BreakdownTable.of(by, order).channels("lost", "Down", this::lost)
                .rated(value -> Rating.ofLoss(lost(value)))
                .channels("terminating", "Terminating", value -> by.sum(value, fates::terminating))
                .channels("unprotected", "Unprotected", value -> by.sum(value, fates::unprotected))
                .channels("interrupted", "Interrupted", value -> by.sum(value, fates::interrupted))
                .channels("restored", "Restored", value -> by.sum(value, fates::restored))
                .channels("switched", "Switched", value -> by.sum(value, done::switched))
                .channels("over_limit", "Over limit", value -> by.sum(value, done::overLimit))
                .channels("unrouted", "Unrouted", value -> BreakdownTable.unrouted(by, value));
    }

    private long lost(int value) {
        return by.sum(value, fates::down);
    }

    /**
     * Adds the finding and the table.
     *
     * @param run such as " with shn", where there are several; otherwise empty
     */
    void addTo(Report.Builder report, Notice run) {
        String down = BreakdownTable.some(by, this::lost);
        String back = BreakdownTable.some(by, value -> lost(value) > 0 ? 0 : by.sum(value, fates::restored));
        report.finding(Notice.of("By " + by.column(), run, ", " + (down.isEmpty() ? "the failure leaves nobody down."
                : "channels stay down for " + down + ".")
                + (back.isEmpty() ? "" : " Hit, but restored in full: " + back + ".")));
        Table table = sums().build().withoutZeros("terminating", "unprotected", "switched", "over_limit", "unrouted");
        report.table(table.titled(Notice.of(table.title(), run, ", the most down first"))
                .leading(2 * Phrases.GLANCE));
    }
}
