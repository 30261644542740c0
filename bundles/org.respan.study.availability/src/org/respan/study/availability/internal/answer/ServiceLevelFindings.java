package org.respan.study.availability.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.model.Protection;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.table.Formats;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.internal.parameters.AvailabilityParameters;
import org.respan.study.availability.internal.wording.DowntimeText;

/** The findings that lead the report: the targets, and availability in percentages and time a year. */
final class ServiceLevelFindings {
    private static final List<Protection> BEST_FIRST =
            List.of(Protection.ONE_PLUS_ONE_RESTORE, Protection.ONE_PLUS_ONE, Protection.RESTORE, Protection.NONE);

    private final Snapshot network;
    private final Demands demands;
    private final DowntimeSum all;
    private final List<Estimate> missed;
    private final List<Estimate> tooClose = new ArrayList<>();
    private final List<Estimate> tooRare = new ArrayList<>();
    private final List<Estimate> notEstimated = new ArrayList<>();
    private final int met;
    private final int targets;

    ServiceLevelFindings(Snapshot network, List<Estimate> worstFirst) {
        this.network = network;
        demands = network.demands();
        all = new DowntimeSum(network, worstFirst);
        missed = all.with(Estimate.Verdict.MISSED);
        met = all.with(Estimate.Verdict.MET).size();
        List<Estimate> undecided = all.with(Estimate.Verdict.UNDECIDED);
        undecided.forEach(each -> (each.basis() == Estimate.Basis.NOT_ESTIMATED ? notEstimated
                : EstimateTables.isTooRare(network, each) ? tooRare : tooClose).add(each));
        targets = missed.size() + met + undecided.size();
    }

    /** The downtime over what the target allows; 0 if none was seen. */
    private double overTarget(Estimate estimate) {
        return estimate.unavailability().isEmpty() ? 0
                : estimate.unavailability().getAsDouble() / (1 - demands.target(estimate.demand()).orElseThrow());
    }

    /**
     * The targets that are missed or may be, and the demands that are worst off.
     *
     * @param metOnlyAtOnce whether some targets are met only because recovery takes no time
     */
    List<Notice> leading(boolean metOnlyAtOnce) {
        List<Notice> findings = new ArrayList<>();
        targets(missed, "missed").ifPresent(findings::add);
        targets(tooClose, "too close to tell").ifPresent(findings::add);
        targets(notEstimated, "not judged, for lack of an estimate").ifPresent(findings::add);
        if (findings.isEmpty() && targets > 0) {
            String whose = all.estimates().size() < demands.count() ? " of the chosen demands" : "";
            String end = metOnlyAtOnce ? ", but only if recovery takes no time." : ".";
            findings.add(met == targets ? Notice.of("Every availability target", whose, " is met", end)
                    : Notice.of("No availability target", whose, " is found to be missed, and ", Words.count(met),
                            " of ", Words.count(targets), Phrases.verb(met, " is", " are"), " shown to be met", end));
        }
        String lead = "In " + Phrases.name(network) + ", ";
        all.worst().ifPresent(worst -> findings.add(Notice.of(lead, all.estimates().size() == 1 ? id(worst)
                : Notice.of("the least available ", UnroutedTraffic.of(network).qualifier(), "demand, ", id(worst),
                        ","), level(worst))));
        missed.stream().max(Comparator.comparingDouble(this::overTarget))
                .filter(each -> overTarget(each) > 0 && !all.worst().equals(Optional.of(each)))
                .ifPresent(each -> findings.add(Notice.of("The furthest from its target, ", id(each), ",",
                        level(each))));
        if (all.known().isEmpty()) {
            findings.add(Notice.of(lead, "nothing is estimated."));
        }
        return findings;
    }

    /** How each class does, and the demands that are down too rarely to estimate. */
    List<Notice> following(boolean summed) {
        List<Notice> findings = new ArrayList<>();
        classes().ifPresent(findings::add);
        List<Estimate> unseen = all.estimates().stream().filter(each -> each.basis() == Estimate.Basis.BELOW).toList();
        unseen.stream().mapToDouble(Estimate::high).max().ifPresent(bound -> findings.add(Notice.of(
                "No failure was seen of ", ids(unseen), Phrases.verb(unseen.size(), ", which is", ", which are"),
                " up ", DowntimeText.over(bound), " of the time.")));
        if (!tooRare.isEmpty()) {
            findings.add(Notice.of("Outages are too rare for this run to prove the ",
                    Phrases.verb(tooRare.size(), "target", "targets"), " of ", ids(tooRare), ".")
                    .withRemedy("A longer one may: ", (summed ? AvailabilityParameters.PRECISION
                            : AvailabilityParameters.CYCLES).ref(), " sets its length."));
        }
        return findings;
    }

    private Optional<Notice> targets(List<Estimate> some, String state) {
        return some.isEmpty() ? Optional.empty() : Optional.of(Notice.of(Words.count(some.size()), " of ",
                Words.count(targets, "availability target"), Phrases.verb(some.size(), " is ", " are "), state, ": ",
                ids(some), "."));
    }

    private String level(Estimate estimate) {
        double unavailability = estimate.unavailability().orElseThrow();
        String level = " is up " + DowntimeText.percent(unavailability) + " of the time and down "
                + DowntimeText.yearly(unavailability, estimate.low(), estimate.high()) + ".";
        return level + demands.target(estimate.demand()).stream().mapToObj(target -> " Its target of "
                + Formats.exactPercent(target) + " allows " + DowntimeText.yearly(1 - target) + ".").findAny()
                .orElse("");
    }

    private Optional<Notice> classes() {
        List<String> parts = new ArrayList<>();
        for (Protection protection : BEST_FIRST) {
            DowntimeSum sum = new DowntimeSum(network,
                    all.known().stream().filter(each -> demands.protection(each.demand()) == protection).toList());
            sum.greatest(Estimate::high).ifPresent(bound -> parts.add(sum.worst()
                    .map(worst -> DowntimeText.percent(worst.unavailability().orElseThrow()))
                    .orElse(DowntimeText.over(bound)) + " for " + protection.getLiteral()));
        }
        return parts.size() < 2 ? Optional.empty()
                : Optional.of(Notice.of("The lowest availability in each class is ", Words.all(parts), "."));
    }

    private ElementRef id(Estimate estimate) {
        return ElementRef.demand(demands.id(estimate.demand()));
    }

    private Notice ids(List<Estimate> estimates) {
        return Words.noticeOfSome(estimates.stream().map(this::id).toList());
    }
}
