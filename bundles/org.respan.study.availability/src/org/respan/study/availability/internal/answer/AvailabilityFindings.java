package org.respan.study.availability.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.Question;
import org.respan.study.availability.internal.parameters.AvailabilityParameters;
import org.respan.study.availability.internal.process.EquivalenceGroup;
import org.respan.study.availability.internal.rounds.TimeLimit;
import org.respan.study.availability.internal.run.AvailabilityOutcome;
import org.respan.study.availability.internal.run.RecoveryCaveat;
import org.respan.study.availability.internal.system.RecoveryTimes;
import org.respan.study.availability.internal.tree.CycleTreeEstimator;

/** Says what an availability study found. */
public final class AvailabilityFindings {
    private final AvailabilityOutcome outcome;
    private final AvailabilityResult result;
    private final Snapshot network;
    private final List<Estimate> worstFirst;
    private final Optional<DowntimeBreakdown> breakdown;
    private final boolean sampled;

    private AvailabilityFindings(AvailabilityOutcome outcome, Optional<DowntimeBreakdown> breakdown) {
        this.breakdown = breakdown;
        this.outcome = outcome;
        result = outcome.result();
        network = result.network();
        worstFirst = EstimateTables.worstFirst(result);
        sampled = result.scheme() != AvailabilityResult.Scheme.STATES;
    }

    /** The report on a study that has ended, or is on its way. */
    public static Report of(AvailabilityOutcome outcome) {
        return of(outcome, Optional.empty());
    }

    static Report of(AvailabilityOutcome outcome, Optional<DowntimeBreakdown> breakdown) {
        return new AvailabilityFindings(outcome, breakdown).report();
    }

    private Report report() {
        Report.Builder report = UnroutedTraffic.of(network).report("Availability in " + Phrases.name(network))
                .warningNotices(network.warningNotices()).assumptionNotices(network.assumptionNotices())
                .assumptionNotices(outcome.assumptions());
        if (result.stop() == AvailabilityResult.Stop.FAILED) {
            Notice failed = Notice.of("Nothing is estimated: ", outcome.reason()).as(Notice.Kind.PARTIAL);
            return report.finding(failed).warning(failed).build();
        }
        if (result.stop() == AvailabilityResult.Stop.CANCELLED) {
            report.warning(Notice.of("Partial result: the study was cancelled.").as(Notice.Kind.PARTIAL));
        }
        Optional<Notice> shortfall = shortfall();
        shortfall.ifPresent(report::finding);
        ServiceLevelFindings levels = new ServiceLevelFindings(network, worstFirst);
        Stream.of(levels.leading(outcome.caveats().stream().anyMatch(RecoveryCaveat::decidesTargets)),
                breakdown.flatMap(DowntimeBreakdown::finding).stream().toList(),
                outcome.caveats().stream().map(RecoveryCaveat::finding).toList(),
                levels.following(CycleTreeEstimator.suits(result.question(), result.scheme())))
                .flatMap(List::stream).forEach(each -> report.finding(each.as(Notice.Kind.VERDICT)));
        causes().forEach(each -> report.finding(each.as(Notice.Kind.CAUSE)));
        breakdown.ifPresent(sums -> report.table(sums.summary().leading(Phrases.GLANCE)));
        return report.finding(ending(shortfall.isPresent()))
                .tables(tables().map(table -> table.leading(Phrases.GLANCE)).toList())
                .warningNotices(outcome.warnings()).build();
    }

    private Stream<Table> tables() {
        Table causes = ElementColumns.ofDemands(network, EstimateTables.causes(network, worstFirst, result.culprits()));
        return Stream.of(EstimateTables.serviceLevels(network, worstFirst),
                EstimateTables.groups(result).captioned(
                        "The downtime that would go if it never failed. What takes two failures counts for both."),
                RecoveryTimes.count(result.question()) ? causes.captioned("A failure that a demand survives is here for"
                        + " the time that it takes to switch or restore.") : causes,
                ElementColumns.ofDemands(network, EstimateTables.sharedRisks(result)).withoutEmptyColumns(),
                EstimateTables.demands("estimates", "The estimates and their intervals", network, worstFirst)
                        .select("id", "unavailability", "low", "high", "nines", "outages_per_year", "note")
                        .withoutEmptyColumns().captioned("Low and high are "
                                + (sampled ? "the 95% confidence interval" : "hard bounds")
                                + " of the unavailability."));
    }

    private Stream<Notice> causes() {
        List<Notice> sentences = new ArrayList<>();
        result.culprits().stream().findFirst().ifPresent(first -> sentences.add(Notice.of("Fix ",
                EquivalenceGroup.element(first.failure()), " first: it has a part in ", Formats.percent(first.share()),
                " of all downtime.")));
        int shared = result.sharedRisks().size();
        if (shared > 0) {
            sentences.add(Notice.of(Words.count(shared, "backup route"), Phrases.verb(shared, " shares", " share"),
                    " a risk with the working route."));
        }
        return sentences.stream();
    }

    /** Where a run stopped that has not done what it was asked. It comes before every figure. */
    private Optional<Notice> shortfall() {
        Question question = result.question();
        String reached = question.precision().isEmpty() ? "after " + samples() : "with " + precise();
        Notice lifted = Notice.of(AvailabilityParameters.MAX_SECONDS.ref(), " gives it longer.");
        Notice notice = switch (result.stop()) {
            case MAX_SECONDS -> Notice.of("The study stopped at its time limit of ",
                    Words.number(TimeLimit.of(question).orElse(result.seconds())), " s, ", reached, ".")
                            .withRemedy(lifted);
            case WORK_LIMIT -> {
                Notice stopped = Notice.of("The study stopped at its own limit of work, ", reached, ".");
                yield sampled ? stopped.withRemedy(lifted) : stopped;
            }
            case CANCELLED -> Notice.of("The study was cancelled, ", reached, ".");
            default -> Notice.NONE;
        };
        return Optional.of(notice).filter(each -> !each.isEmpty()).map(each -> each.as(Notice.Kind.PARTIAL));
    }

    private String samples() {
        String unit = Words.word(result.scheme());
        return Words.count(result.cycles(), unit.substring(0, unit.length() - 1));
    }

    private String precision() {
        return "±" + Formats.number(100 * result.question().precision().orElse(0), 4) + "%";
    }

    private long preciseCount() {
        return worstFirst.stream().filter(each -> each.precision() <= result.question().precision().orElse(0)).count();
    }

    private String precise() {
        return Words.count(preciseCount()) + " of " + Words.count(worstFirst.size(), "demand") + " within "
                + precision();
    }

    private Notice ending(boolean stoppedShort) {
        Question question = result.question();
        String why = switch (result.stop()) {
            case RUNNING -> "is running";
            case PRECISION -> "stopped at the precision of " + precision();
            case CYCLES -> "stopped at the number of " + Words.word(result.scheme()) + " asked for";
            case MAX_SECONDS -> "stopped at the time limit";
            case WORK_LIMIT -> "stopped at its own limit of work";
            case ALL_STATES -> "examined every state";
            case CANCELLED, FAILED -> "was cancelled";
        };
        long precise = preciseCount();
        String reached = stoppedShort || question.precision().isEmpty() || precise == worstFirst.size() ? "" : "; "
                + Words.count(precise) + " of " + Words.count(worstFirst.size(), "demand")
                + Phrases.verb(precise, " is", " are") + " within " + precision();
        return Notice.of("Method: ", AvailabilityParameters.METHOD.term(question.method().word()),
                question.asPublished() ? " as published " : " ", why, ", after ", samples(), " in ",
                Formats.number(result.seconds(), 1), " s, with ", AlgorithmLabels.term(result.algorithm()),
                sampled ? " and the seed " + question.seed() : "", reached, ".")
                .as(result.stop() == AvailabilityResult.Stop.RUNNING ? Notice.Kind.PARTIAL : Notice.Kind.GENERAL);
    }
}
