package org.respan.study.sweep.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.respan.core.network.Failure;
import org.respan.core.result.Measures;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Summary;
import org.respan.presentation.internal.Yardstick;
import org.respan.report.Report;
import org.respan.report.Run;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.SweepResult;

/**
 * Finds the failure in which each run falls furthest below its optimum, which a sum over the network hides. It keeps
 * what each run restores of each failure, so it is made only for a comparison that may have an optimum.
 */
final class WorstShares {
    private static final long MOST_SCENARIOS = 1_000_000;
    private static final long NO_PLAN = -1;

    private final Scenarios scenarios;
    /** Why nothing is kept; empty if it is. */
    private final String obstacle;
    private final List<LongStream.Builder> restoredByRun = new ArrayList<>();
    /** What a count restores, which with wavelengths or a reach is all that an optimum bounds. */
    private final List<LongStream.Builder> countedByRun = new ArrayList<>();
    private List<Optional<Shortfall>> worstByRun = List.of();
    private Yardstick yardstick;

    private record Shortfall(Term run, Term optimum, Failure failure, long restored, long most) {
        double share() {
            return (double) restored / most;
        }
    }

    WorstShares(Scenarios scenarios, boolean resumed) {
        this.scenarios = scenarios;
        yardstick = Yardstick.ofSweeps(scenarios, List.of());
        obstacle = resumed ? "the sweep went on from a checkpoint, which keeps no rows" : scenarios.count()
                > MOST_SCENARIOS ? "the sweep has over " + Formats.count(MOST_SCENARIOS) + " failures" : "";
    }

    /** What takes the rows of the next run, if they are kept. */
    Optional<Consumer<Row>> nextRun() {
        if (!obstacle.isEmpty()) {
            return Optional.empty();
        }
        LongStream.Builder restored = LongStream.builder();
        restoredByRun.add(restored);
        LongStream.Builder counted = LongStream.builder();
        countedByRun.add(counted);
        return Optional.of(row -> {
            restored.add(row.measures().map(Measures::restored).orElse(NO_PLAN));
            counted.add(row.measures().map(Measures::restoredByCount).orElse(NO_PLAN));
        });
    }

    /** Once, after the last run. */
    void finish(List<Run<SweepResult>> runs) {
        yardstick = Yardstick.ofSweeps(scenarios, runs.stream().map(Summary::ofSweep).toList());
        List<long[]> restored = restoredByRun.stream().map(each -> each.build().toArray()).toList();
        List<long[]> counted = countedByRun.stream().map(each -> each.build().toArray()).toList();
        worstByRun = IntStream.range(0, runs.size()).mapToObj(place -> {
            int best = yardstick.optimumOf(place);
            return best < 0 || best == place || !obstacle.isEmpty() ? Optional.<Shortfall>empty()
                    : worst(runs.get(place).term(), runs.get(best).term(), restored.get(place), counted.get(best));
        }).toList();
    }

    /** Of equal shares it takes the first. */
    private Optional<Shortfall> worst(Term run, Term optimum, long[] restored, long[] most) {
        return IntStream.range(0, Math.min(restored.length, most.length))
                .filter(number -> restored[number] != NO_PLAN && most[number] > 0).boxed()
                .min(Comparator.comparingDouble(number -> (double) restored[number] / most[number]))
                .map(number -> new Shortfall(run, optimum, scenarios.from(number).next(), restored[number],
                        most[number]));
    }

    /** A table with a row for each run, and with these figures after its own if any run has an optimum. */
    Table addTo(Table results) {
        Table held = yardstick.addTo(results);
        return !yardstick.isUsed() ? results : held.inserting(held.columns().size(), Table.of("", "", worstByRun)
                .share("worst_of_optimum", "Of optimum at worst", worst -> worst.map(Shortfall::share))
                .failure("worst_of_optimum_failure", "Furthest from it",
                        worst -> worst.filter(each -> each.share() < 1).map(Shortfall::failure)).build());
    }

    void addTo(Report.Builder report) {
        if (yardstick.isUsed() && !obstacle.isEmpty()) {
            report.warnings(List.of("The worst failure against the optimum is not known, since " + obstacle + "."));
        }
        List<Shortfall> below = worstByRun.stream().flatMap(Optional::stream).filter(worst -> worst.share() < 1)
                .sorted(Comparator.comparingDouble(Shortfall::share)).toList();
        below.stream().findFirst().ifPresent(worst -> report.finding(Notice.of("In a single failure, ", worst.run,
                " falls to " + Formats.percent(worst.share()) + " of the optimum: with ",
                Words.noticeOfSome(Phrases.refs(worst.failure)), " down it restores " + Formats.count(worst.restored)
                        + " of the " + Phrases.count(worst.most, "channel") + " that ", worst.optimum,
                scenarios.network().optics().isPresent() ? " does by count." : " does.")));
        report.table(Table.of("worst_of_optimum", "The failure in which each falls furthest below its optimum", below)
                .text("algorithm", "Algorithm", Shortfall::run).referringTo(Column.ALGORITHM)
                .failure("failure", "Failure", Shortfall::failure)
                .channels("restored", "Restored", Shortfall::restored)
                .channels("optimum", "Optimum", Shortfall::most)
                .share("of_optimum", "Of optimum", Shortfall::share).build());
    }
}
