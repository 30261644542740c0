package org.respan.study.availability.internal.answer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Ids;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.Estimate;
import org.respan.study.availability.internal.parameters.AvailabilityParameters;
import org.respan.study.availability.internal.run.AvailabilityOutcome;
import org.respan.study.availability.internal.wording.DowntimeText;

/** The results of an availability study as tables, with every row and column. Their keys are the fields of the JSON. */
public final class EstimateTables {
    private static final double MINUTES_PER_YEAR = 60 * Estimate.HOURS_PER_YEAR;
    /** An estimate of at most this part of what its target allows is not close to it. */
    private static final double FAR_INSIDE = 0.1;

    private EstimateTables() {
    }

    /** One row on the run itself. */
    public static Table run(AvailabilityOutcome outcome) {
        return Table.of("run", "Run", List.of(outcome.result()))
                .text("method", "Method", it -> AvailabilityParameters.METHOD.term(it.question().method().word()))
                .flag("as_published", "As published", it -> it.question().asPublished())
                .text("algorithm", "Algorithm", AvailabilityResult::algorithm).referringTo(Column.ALGORITHM)
                .text("revert", "Revert", it -> it.question().revert().word())
                .count("seed", "Seed", it -> it.question().seed())
                .number("switch_ms", "Switch time", "ms", it -> it.question().switchMs())
                .number("restore_s", "Restore time", "s", it -> it.question().restoreSeconds())
                .flag("algorithm_times", "Algorithm's times", it -> it.question().algorithmTimes())
                .text("scheme", "Scheme", it -> Words.word(it.scheme()))
                .count("cycles", "Cycles", AvailabilityResult::cycles)
                .number("seconds", "Time", "s", AvailabilityResult::seconds)
                .text("stopped_by", "Stopped by", it -> Words.word(it.stop()))
                .text("reason", "Reason", any -> outcome.reason().isEmpty() ? null : outcome.reason()).build();
    }

    /** The estimates: those that miss their target, then those that may, then the others, each the worst first. */
    public static List<Estimate> worstFirst(AvailabilityResult result) {
        List<Estimate.Verdict> urgent = List.of(Estimate.Verdict.UNDECIDED, Estimate.Verdict.MISSED);
        return result.demands().stream().sorted(Comparator.comparingInt(
                (Estimate each) -> -verdict(result.network(), each).map(urgent::indexOf).orElse(-1))
                .thenComparingDouble(each -> -each.unavailability().orElse(0))).toList();
    }

    /** The first of those with the greatest unavailability; empty if none has one. */
    static Optional<Estimate> leastAvailable(List<Estimate> estimates) {
        return estimates.stream().filter(each -> each.unavailability().isPresent())
                .max(Comparator.comparingDouble(each -> each.unavailability().orElse(0)));
    }

    /** How an estimate stands to its demand's target; empty if that has none. Unrouted channels miss any. */
    public static Optional<Estimate.Verdict> verdict(Snapshot network, Estimate estimate) {
        Demands demands = network.demands();
        boolean neverCarried = !demands.isRouted(estimate.demand()) && demands.channels(estimate.demand()) > 0;
        return demands.target(estimate.demand()).stream()
                .mapToObj(target -> neverCarried ? Estimate.Verdict.MISSED : estimate.against(target)).findAny();
    }

    /** Whether a target is undecided only because the demand is down too rarely to estimate. */
    static boolean isTooRare(Snapshot network, Estimate estimate) {
        return verdict(network, estimate).orElse(null) == Estimate.Verdict.UNDECIDED
                && estimate.unavailability().orElse(0)
                        <= FAR_INSIDE * (1 - network.demands().target(estimate.demand()).orElseThrow());
    }

    /** A row for each of some estimates. */
    public static Table demands(Snapshot network, List<Estimate> estimates) {
        return demands("demands", "Demands", network, estimates);
    }

    static Table demands(String key, String title, Snapshot network, List<Estimate> estimates) {
        Demands demands = network.demands();
        return Table.of(key, title, estimates).text("id", "Demand", each -> demands.id(each.demand()))
                .referringTo(ElementRef.DEMAND)
                .count("channels", "Channels", each -> demands.channels(each.demand()))
                .text("basis", "Basis", each -> each.basis().word())
                .column(small("unavailability", "Unavail."), Estimate::unavailability)
                .column(small("low", "Low"), Estimate::low).column(small("high", "High"), Estimate::high)
                .share("precision", "Within", each -> Optional.of(each.precision()).filter(Double::isFinite))
                .number("nines", "Nines", "", Estimate::nines)
                .column(small("minutes_per_year", "Minutes a year"), Estimate::minutesPerYear)
                .column(small("outages_per_year", "Outages a year"), Estimate::outagesPerYear)
                .column(Column.of("target", "Target", Column.Type.NUMBER).rounded(15),
                        each -> demands.target(each.demand()))
                .text("verdict", "Verdict", each -> verdict(network, each).map(Words::word))
                .text("note", "Note", each -> note(demands, each)).build();
    }

    /** The same demands as a contract has them, with their ends, their class and the user's columns. */
    static Table serviceLevels(Snapshot network, List<Estimate> estimates) {
        Demands demands = network.demands();
        return ElementColumns.ofDemands(network, Table.of("demands", "Demands, the worst first", estimates)
                .text("id", "Demand", each -> demands.id(each.demand())).referringTo(ElementRef.DEMAND)
                .column(percent("availability", "Available"),
                        each -> each.unavailability().stream().map(DowntimeText::availability).findAny())
                .column(percent("target", "Target"), each -> demands.target(each.demand()))
                .text("verdict", "Verdict", each -> verdict(network, each).map(Words::word))
                .rated(each -> switch (verdict(network, each).orElseThrow()) {
                    case MET -> Rating.GOOD;
                    case UNDECIDED -> Rating.DOUBTFUL;
                    case MISSED -> Rating.BAD;
                }).column(small("minutes_per_year", "Minutes a year"), Estimate::minutesPerYear)
                .text("note", "Note", each -> each.basis() == Estimate.Basis.BELOW ? DowntimeText.over(each.high())
                        : note(demands, each)).build().withoutEmptyColumns());
    }

    static Column percent(String key, String label) {
        return Column.of(key, label, Column.Type.SHARE).significant();
    }

    static Column small(String key, String label) {
        return Column.of(key, label, Column.Type.NUMBER).significant();
    }

    private static @Nullable String note(Demands demands, Estimate estimate) {
        if (!demands.isRouted(estimate.demand()) || demands.channels(estimate.demand()) == 0) {
            return demands.isRouted(estimate.demand()) ? "no channels" : "unrouted";
        }
        return switch (estimate.basis()) {
            case ESTIMATED -> null;
            case ROUGH -> "rough";
            case BELOW -> "below " + Formats.significant(estimate.high());
            case NOT_ESTIMATED -> "not estimated";
        };
    }

    /**
     * The main causes of some estimates, a row for each.
     *
     * @param culprits where they are given, a cell of failures also knows what those take down
     */
    public static Table causes(Snapshot network, List<Estimate> estimates, List<AvailabilityResult.Culprit> culprits) {
        Map<String, Failure> byName = new HashMap<>();
        culprits.forEach(culprit -> byName.putIfAbsent(culprit.failure().toString(), culprit.failure()));
        List<Map.Entry<Estimate, Estimate.Cause>> rows = estimates.stream()
                .flatMap(each -> each.causes().stream().map(cause -> Map.entry(each, cause))).toList();
        return Table.of("causes", "What takes each demand down", rows)
                .text("demand", "Demand", row -> network.demands().id(row.getKey().demand()))
                .referringTo(ElementRef.DEMAND)
                .failure("groups", "Failures together", row -> together(row.getValue().groups(), byName))
                .share("share", "Of its downtime", row -> row.getValue().share()).build();
    }

    /** The failure of all the named groups, or else just their names. */
    private static Object together(List<String> names, Map<String, Failure> byName) {
        Optional<Failure> all = names.stream().map(byName::get).filter(Objects::nonNull).reduce(Failure::plus);
        return all.isPresent() && all.get().names().equals(names) ? all.get() : names;
    }

    /** The groups, links and nodes by the downtime that they cause, the worst first. */
    public static Table groups(AvailabilityResult result) {
        return Table.of("groups", "What to fix first", result.culprits())
                .failure("failure", "Group, link or node", AvailabilityResult.Culprit::failure)
                .column(small("channel_minutes_per_year", "Channel-minutes a year"),
                        AvailabilityResult.Culprit::channelMinutesPerYear)
                .share("share", "Of all downtime", AvailabilityResult.Culprit::share)
                .count("demands", "Demands", AvailabilityResult.Culprit::demands).build();
    }

    /** Each link with the downtime of all that takes it down, in the order of the file. */
    public static Table links(AvailabilityResult result) {
        double[] minutes = result.downtimeByLink();
        return Table.of("links", "Links", Phrases.upTo(minutes.length)).text("id", "Link", result.network().links()::id)
                .referringTo(ElementRef.LINK)
                .column(small("channel_minutes_per_year", "Channel-minutes a year"), link -> minutes[link]).build();
    }

    /** The demands whose working and backup routes have something in common. */
    public static Table sharedRisks(AvailabilityResult result) {
        Snapshot network = result.network();
        BiFunction<Ids, List<Integer>, List<String>> ids = (all, some) -> some.stream().map(all::id).toList();
        return Table.of("shared_risks", "Risks that working and backup routes share", result.sharedRisks())
                .text("demand", "Demand", risk -> network.demands().id(risk.demand())).referringTo(ElementRef.DEMAND)
                .list("links", "Links", risk -> ids.apply(network.links(), risk.shared().links()))
                .referringTo(ElementRef.LINK)
                .list("nodes", "Nodes", risk -> ids.apply(network.nodes(), risk.shared().nodes()))
                .referringTo(ElementRef.NODE)
                .list("groups", "Groups", risk -> ids.apply(network.groups(), risk.shared().groups()))
                .referringTo(ElementRef.GROUP).build();
    }

    /** An unavailability in minutes a year. */
    public static double minutes(double unavailability) {
        return unavailability * MINUTES_PER_YEAR;
    }
}
