package org.respan.study.forecast.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.network.Growth;
import org.respan.core.result.Status;
import org.respan.core.run.Setup;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.study.Answer;
import org.respan.study.CommonParameters;
import org.respan.study.Parameter;
import org.respan.study.StudyContext;
import org.respan.study.StudyDefinition;
import org.respan.study.planning.Schemes;
import org.respan.study.planning.Terms;
import org.respan.study.planning.internal.study.PlanParameters;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.Scenarios;

/** Grows the traffic year by year, and finds what stops fitting, which failures begin to hurt, and what to buy. */
public final class ForecastStudy implements StudyDefinition {
    private static final Parameter<String> GROWTH = Parameter.text("growth", "Growth a year").shownAs("PERCENT")
            .required().help("How much each demand grows in a year, such as 15%.");
    private static final Parameter<Long> YEARS = Parameter.integer("years", "Years", 1, 50).byDefault("5")
            .help("How many years to look ahead.");
    private static final Parameter<String> SCHEME = Parameter
            .choice("scheme", "Scheme", () -> Schemes.installed().capacityIds()).shownAs("SCHEME").byDefault("span")
            .help("The planning scheme by which capacity is bought.");
    private static final Parameter<Double> MAX_SECONDS =
            PlanParameters.MAX_SECONDS.help("The time for all years. Each takes the best plan that its share allows.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GROWTH, YEARS, SCHEME, CommonParameters.FAILURES, CommonParameters.ALGORITHM,
                CommonParameters.GIVEN.advanced(), CommonParameters.BY.advanced(), PlanParameters.COST.advanced(),
                PlanParameters.MODULE, MAX_SECONDS, CommonParameters.REQUIRE.help("Fail if, with nothing bought, any"
                        + " year has unrouted traffic or a scenario that is restored below this level."),
                CommonParameters.THREADS);
    }

    @Override
    public Answer run(StudyContext context) {
        Growth growth = Growth.parse(context.get(GROWTH));
        int count = context.get(YEARS).intValue();
        Setup setup = context.setup();
        Terms terms = Terms.DEFAULT.withPrice(context.get(PlanParameters.COST))
                .withModule(context.get(PlanParameters.MODULE)).withSeconds(context.get(MAX_SECONDS));
        Forecaster forecaster = new Forecaster(context, setup, growth, context.get(SCHEME), terms, count);
        Optional<Breakdown> by = context.breakdown();
        // This refuses traffic past the limit before any year is worked out.
        growth.over(count).of(context.input().network().demands().totalChannels());
        List<ForecastYear> years = IntStream.rangeClosed(0, count).mapToObj(forecaster::year)
                .takeWhile(Optional::isPresent).map(Optional::orElseThrow).toList();
        if (years.isEmpty()) {
            throw new CancellationException();
        }
        ForecastTables tables = new ForecastTables(growth, years);
        Scenarios scenarios = context.scenarios(context.input().failure(CommonParameters.GIVEN));
        Answer.Builder answer = Answer.of(new ForecastFindings(tables, scenarios).report(count, by))
                .page(report -> ForecastPage.of(report, tables)).measures(tables::measures).json(json -> {
                    json.field("growth", growth.toString()).field("scheme", context.get(SCHEME))
                            .field("algorithm", setup.algorithm().id()).field("cost", tables.totalCost().orElse(null));
                    Stream.of(tables.byYear(), tables.purchases(), tables.links(), tables.demands(), tables.failures())
                            .forEach(json::table);
                    by.map(tables::by).ifPresent(json::table);
                }).cancelled(years.size() <= count).failed(years.stream().anyMatch(ForecastStudy::hasFailed));
        context.find(CommonParameters.REQUIRE).ifPresent(level -> judge(answer, new RequiredLevel(level), years));
        return answer.build();
    }

    private static boolean hasFailed(ForecastYear year) {
        return year.sweep().result().status() == Status.FAILED
                || year.purchase().filter(attempt -> attempt.status() == Status.FAILED).isPresent();
    }

    /** The verdict of the first year that misses the level, or else of the last. */
    private static void judge(Answer.Builder answer, RequiredLevel level, List<ForecastYear> years) {
        ForecastYear year = years.stream().filter(each -> !level.checkSweeps(List.of(each.sweep())).met()).findFirst()
                .orElse(years.get(years.size() - 1));
        RequiredLevel.Verdict verdict = level.checkSweeps(List.of(year.sweep()));
        String lead = (verdict.met() ? "Up to year " : "Year ") + year.number() + ": ";
        answer.requirement(verdict.met(), verdict.notices().stream().map(why -> why.prefixed(lead)).toList());
    }
}
