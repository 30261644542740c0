package org.respan.study.sweep.internal;

import java.util.Comparator;
import java.util.List;
import org.respan.core.result.Status;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.BreakdownTable;
import org.respan.presentation.internal.Phrases;
import org.respan.report.Report;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.SweepResult;
import org.respan.study.sweep.SweepServices.ValueLoss;

/** One sweep, summed by a column of the demands. */
public record SweepBreakdown(Breakdown by, SweepResult result) {
    /** A row for each value, the worst first; none unless the sweep answered. Its keys are the fields of the JSON. */
    public Table table() {
        List<Integer> order = result.status() != Status.OK ? List.of()
                : BreakdownTable.mostFirst(by, value -> loss(value).lost()).stream()
                        .sorted(Comparator.comparingLong(value -> -loss(value).worstLost())).toList();
        return BreakdownTable.of(by, order)
                .count("scenarios_with_loss", "Failures that hurt", value -> loss(value).scenarios())
                .channels("lost", "Down in all", value -> loss(value).lost())
                .rated(value -> Rating.ofLoss(loss(value).lost()))
                .channels("terminating", "Terminating", value -> loss(value).terminating())
                .channels("unprotected", "Unprotected", value -> loss(value).unprotected())
                .channels("unrouted", "Unrouted", value -> BreakdownTable.unrouted(by, value))
                .channels("worst_lost", "Down at worst", value -> loss(value).worstLost())
                .failure("failure", "Worst failure", value -> loss(value).failure()).build();
    }

    private ValueLoss loss(int value) {
        return result.services().by().get(value);
    }

    /**
     * Adds the finding and the table, if the sweep has an answer.
     *
     * @param run such as " with shn", where there are several; otherwise empty
     */
    public void addTo(Report.Builder report, Notice run) {
        if (result.status() != Status.OK || result.totals().answered() == 0) {
            return;
        }
        String down = BreakdownTable.some(by, value -> loss(value).worstLost());
        report.finding(Notice.of("By " + by.column(), run, ", " + (down.isEmpty() ? "these failures leave nobody down."
                : "channels stay down for " + down + ", each in its worst failure.")));
        Table table = table().withoutZeros("terminating", "unprotected", "unrouted").withoutEmptyColumns();
        report.table(table.titled(Notice.of(table.title(), run, ", the worst first"))
                .leading(2 * Phrases.GLANCE));
    }
}
