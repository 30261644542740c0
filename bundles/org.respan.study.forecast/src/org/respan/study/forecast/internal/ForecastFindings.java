package org.respan.study.forecast.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.internal.study.PlanParameters;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;

/** Says what a forecast found. */
final class ForecastFindings {
    private static final double NOTABLE_ROUNDING = 1.1;

    private final ForecastTables tables;
    private final List<ForecastYear> years;
    private final Scenarios scenarios;

    /** For today's scenarios. */
    ForecastFindings(ForecastTables tables, Scenarios scenarios) {
        this.tables = tables;
        this.scenarios = scenarios;
        years = tables.years();
    }

    Report report(int yearsAsked, Optional<Breakdown> by) {
        Report.Builder report = Report.titled("Forecast for " + Phrases.name(tables.today()));
        if (tables.last().number() < yearsAsked) {
            report.finding(Notice.of("Partial result: the forecast was stopped after year " + tables.last().number()
                    + " of " + yearsAsked + ".").as(Notice.Kind.PARTIAL));
        }
        report.finding(Notice.of("At " + tables.growth() + " a year and with nothing bought, " + fit() + ". ",
                survival(), ".").as(Notice.Kind.VERDICT));
        rounding().ifPresent(report::finding);
        years.stream().filter(year -> year.number() > 0 && !year.newlyHurting().isEmpty()).findFirst()
                .ifPresent(year -> report.finding("The next failures to hurt, " + year.when() + ": " + Phrases.some(
                        year.newlyHurting().stream().map(row -> AreaPhrases.label(row.failure())).toList()) + "."));
        filling(report);
        purchases(report);
        List<Summary> sweeps = years.stream().map(year -> Summary.ofSweep(year.sweep())).toList();
        sweeps.stream().filter(sweep -> sweep.scope().declined() > 0).findFirst().ifPresent(sweep ->
                report.finding(sweep.run().name() + " " + sweep.taken() + ". Nothing is known of the rest."));
        Summary.remarks(report, sweeps);
        report.findingNotices(Phrases.groupsLeftOut(scenarios)).table(tables.byYear());
        by.ifPresent(each -> report.table(tables.by(each).leading(Phrases.GLANCE)));
        Stream.of(tables.purchases(), tables.links(), tables.demands(), tables.failures())
                .forEach(table -> report.table(table.leading(Phrases.GLANCE)));
        return report.assumption(Notice.of("Every demand grows alike, and is rounded up to whole channels.")).build();
    }

    /** With demands of a channel or two, rounding up adds more than the growth does. */
    private Optional<String> rounding() {
        long today = tables.today().demands().totalChannels();
        return years.stream().flatMap(year -> {
            long exact = tables.growth().over(year.number()).of(today);
            long rounded = year.network().demands().totalChannels();
            return Stream.of("The demands are small, so rounding each up to whole channels gives "
                    + Formats.count(rounded) + " " + year.when() + ", where the growth alone gives "
                    + Formats.count(exact) + ".").filter(any -> rounded > exact * NOTABLE_ROUNDING);
        }).findFirst();
    }

    private String fit() {
        ForecastYear last = tables.last();
        return years.stream().filter(year -> year.unrouted() > 0).findFirst()
                .map(first -> (first.number() == 0 ? "some traffic does not fit even today"
                        : "traffic stops fitting " + first.when()) + ", and "
                        + UnroutedTraffic.of(last.network()).amount()
                        + Phrases.verb(last.unrouted(), " is", " are") + " not carried " + last.when())
                .orElse("all traffic still fits " + last.when());
    }

    private Notice survival() {
        Optional<ForecastYear> unanswered = years.stream().filter(year -> year.withLoss().isEmpty()).findFirst();
        Term algorithm = tables.last().sweep().term();
        if (unanswered.isPresent()) {
            return Notice.of("There is no answer from ", algorithm, " ", unanswered.get().when());
        }
        String failures = Phrases.count(tables.last().sweep().result().totals().answered(), Phrases.failure(scenarios));
        ForecastYear worst = years.stream().max(Comparator.comparing(year -> year.withLoss().orElseThrow()))
                .orElseThrow();
        long now = years.get(0).withLoss().orElseThrow();
        long most = worst.withLoss().orElseThrow();
        String besides = years.stream().map(year -> Summary.ofSweep(year.sweep()).measures().orElseThrow())
                .anyMatch(sums -> sums.down() > sums.lost())
                ? ", besides what is unprotected or ends at a failed node" : "";
        return most == 0 ? Notice.of("None of " + failures + " loses carried traffic with ", algorithm, besides)
                : Notice.of("Of " + failures + ", " + (now == 0 ? "none" : Formats.count(now))
                        + (now > 1 ? " lose" : " loses")
                        + " traffic with ", algorithm, " today",
                        most > now ? " and " + Formats.count(most) + " " + worst.when() : "", besides);
    }

    private void filling(Report.Builder report) {
        List<Optional<Integer>> filling = tables.yearsOfFilling();
        filling.stream().flatMap(Optional::stream).min(Integer::compare).ifPresent(first -> report.finding(Notice.of(
                Phrases.count(filling.stream().filter(Optional::isPresent).count(), "link") + " will be full "
                        + tables.last().when() + ". Full first, " + years.get(first).when() + ": ",
                Phrases.someLinks(tables.today(), Phrases.upTo(filling.size()).stream()
                        .filter(link -> filling.get(link).equals(Optional.of(first))).toList()), ".")));
    }

    private void purchases(Report.Builder report) {
        for (ForecastYear year : years) {
            year.purchase().filter(attempt -> attempt.plan().isEmpty()).ifPresent(attempt -> report.finding(Notice.of(
                    "There is no " + attempt.scheme() + " plan " + year.when() + " or later: " + attempt.reason())
                    .as(Notice.Kind.PARTIAL)));
        }
        List<ForecastYear> planned = years.stream().filter(year -> year.plan().isPresent()).toList();
        planned.stream().flatMap(year -> shortfall(year).stream()).findFirst().ifPresent(report::finding);
        tables.totalCost().ifPresent(total -> report.finding(Notice.of("Keeping up with "
                + years.get(0).purchase().orElseThrow().scheme() + " plans costs " + Formats.number(total, 2)
                + " in all, " + Formats.number(years.get(0).cost().orElseThrow(), 2) + " of it today. "
                + (planned.stream().allMatch(year -> year.plan().orElseThrow().standing().isOptimal())
                        ? "Each year is the cheapest on top of the year before, over "
                                + years.get(0).plan().orElseThrow().choices() + ", with the working routes as laid."
                        : "Not every year is proven the cheapest.")).as(Notice.Kind.COST)));
        long late = planned.stream().filter(year -> year.plan().orElseThrow().stop() == SparePlan.Stop.OUT_OF_TIME)
                .count();
        if (late > 0) {
            report.finding(Notice.of("The search ran out of time in " + late + " of "
                    + Phrases.count(planned.size(), "year") + ", so less may do.").as(Notice.Kind.PARTIAL)
                    .withRemedy("Allow more with ", PlanParameters.MAX_SECONDS.ref(), "."));
        }
        planned.forEach(year -> year.plan().ifPresent(plan -> report.warnings(plan.warnings())));
    }

    /** What a year's plan does not achieve, whatever is bought. */
    private static Optional<String> shortfall(ForecastYear year) {
        SparePlan plan = year.plan().orElseThrow();
        List<String> parts = new ArrayList<>();
        long unrouted = plan.network().demands().unroutedChannels();
        if (unrouted > 0) {
            parts.add(Phrases.count(unrouted, "channel") + " without a route");
        }
        if (!plan.leftOut().isEmpty()) {
            parts.add(Phrases.count(plan.leftOut().size(), "failure") + " that no capacity survives");
        }
        if (!plan.unprotected().isEmpty()) {
            parts.add(Phrases.count(plan.unprotected().size(), "demand") + " that its scheme can't protect");
        }
        if (plan.blockedChannels() > 0) {
            parts.add(Phrases.count(plan.blockedChannels(), "channel") + " blocked by wavelengths or reach over all"
                    + " failures, since it only counts channels");
        } else if (!plan.meetsTarget()) {
            parts.add("failures that it does not restore in full"
                    + (plan.network().demands().hasLimits() ? " within the demands' limits" : ""));
        }
        return Optional.of(parts).filter(any -> !parts.isEmpty())
                .map(any -> "Even the plan " + year.when() + " leaves " + Phrases.all(parts) + ".");
    }
}
