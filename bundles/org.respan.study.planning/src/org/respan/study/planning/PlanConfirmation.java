package org.respan.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.result.Blocking;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.model.Protection;
import org.respan.study.planning.internal.ProtectionClasses;
import org.respan.study.sweep.Row;
import org.respan.study.sweep.Scenarios;
import org.respan.study.sweep.Sweep;

/** Sweeps a planned network just as a user would, and holds the result to what the design promises. */
final class PlanConfirmation {
    private final Design design;
    private final Scenarios scenarios;
    private final int threads;

    /** A design that does not do what it says. */
    static final class Refuted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refuted(String reason) {
            super(reason);
        }
    }

    /**
     * What one sweep showed.
     *
     * @param covered over the failures that the design covers
     * @param all over every scenario
     * @param terminating the channels that end at a failed node, summed over the scenarios like those that follow
     */
    record Confirmed(Check covered, Check all, long terminating, long switched, long unprotected, long overLimit,
            Optional<Blocking> blocking) {
    }

    /** A row with the task's failure for it, which is empty if the design leaves it out or it takes a new link. */
    private record SweptFailure(Row row, Optional<Failure> covered) {
    }

    /** The scenarios are those of the planned network. */
    PlanConfirmation(Design design, Scenarios scenarios, int threads) {
        this.design = design;
        this.scenarios = scenarios;
        this.threads = threads;
    }

    Confirmed confirm() {
        Setup follower = design.follower.orElseThrow(() -> new Refuted("it names no algorithm that follows it"));
        List<SweptFailure> rows = sweep(follower, () -> false);
        for (SweptFailure each : rows) {
            // A scheme may know no limits or slots. Its plan is not false for that, but the channels count as down.
            each.row().measures().ifPresent(got -> each.covered().map(failure -> due(failure, got))
                    .filter(due -> got.restoredByCount() + got.overLimit() - got.displaced() < due).ifPresent(due -> {
                        throw new Refuted(follower.algorithm().id() + " restores " + got.restored() + " channels when "
                                + each.row().failure() + " fails, and the plan promises " + due);
                    }));
        }
        return new Confirmed(totalCovered(follower, rows), total(follower, rows), sum(rows, Measures::terminating),
                sum(rows, Measures::switched), sum(rows, Measures::unprotected), sum(rows, Measures::overLimit),
                rows.stream().flatMap(each -> each.row().measures().flatMap(Measures::blocking).stream())
                        .reduce(Blocking::plus));
    }

    private static long sum(List<SweptFailure> rows, ToLongFunction<Measures> measure) {
        return rows.stream().flatMap(each -> each.row().measures().stream()).mapToLong(measure).sum();
    }

    /** Empty if the greedy algorithm fails or is too late, which says nothing against the plan. */
    Optional<Check> greedy(BooleanSupplier isLate) {
        Setup greedy = Setup.of(Algorithms.installed().get(Algorithms.DEFAULT), Map.of("split", "true"));
        try {
            return isLate.getAsBoolean() ? Optional.empty() : Optional.of(totalCovered(greedy, sweep(greedy, isLate)));
        } catch (Refuted e) {
            return Optional.empty();
        }
    }

    /** A promise counts a link that fails in part as lost, so what is not in fact interrupted is not owed. */
    private long due(Failure failure, Measures got) {
        Demands demands = failure.network().demands();
        long bothDown = got.lost() == 0 || !demands.hasClasses() ? 0
                : cutOff(failure, demand -> demands.protection(demand) == Protection.ONE_PLUS_ONE);
        long toRestore = got.interrupted() - got.switched() - bothDown;
        if (!design.promises.containsKey(failure)) {
            long beyondLimits = design.beyondLimits.getOrDefault(failure, Set.of()).stream()
                    .mapToLong(demands::channels).sum();
            return got.switched() + design.task.terms().required(Math.max(0, toRestore - beyondLimits));
        }
        long spared = design.task.cutsInPart(failure).isEmpty() ? 0
                : cutOff(failure, demand -> ProtectionClasses.isRestorable(demands, demand)) - toRestore;
        return got.switched() + design.promises.getOrDefault(failure, 0L) - spared;
    }

    private static long cutOff(Failure failure, IntPredicate which) {
        Demands demands = failure.network().demands();
        return IntStream.range(0, demands.count()).filter(which)
                .filter(demand -> ProtectionClasses.isCutOff(failure, demand)).mapToLong(demands::channels).sum();
    }

    private static Check totalCovered(Setup setup, List<SweptFailure> rows) {
        return total(setup, rows.stream().filter(each -> each.covered().isPresent()).toList());
    }

    private static Check total(Setup setup, List<SweptFailure> rows) {
        List<Measures> all = rows.stream().flatMap(each -> each.row().measures().stream()).toList();
        return new Check(setup.algorithm().id(), rows.size(), all.stream().filter(each -> each.lost() > 0).count(),
                all.stream().mapToLong(Measures::interrupted).sum(), all.stream().mapToLong(Measures::restored).sum(),
                all.stream().mapToLong(Measures::spareUsed).sum(),
                all.stream().mapToDouble(Measures::level).min().orElse(1));
    }

    private List<SweptFailure> sweep(Setup setup, BooleanSupplier stop) {
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return stop.getAsBoolean();
            }
        };
        List<SweptFailure> rows = new ArrayList<>();
        Ending ending = Sweep.run(scenarios, setup, threads, monitor, row -> rows.add(new SweptFailure(row,
                design.task.plannedAs(scenarios.setOf(rows.size()), row.failure())
                        .filter(failure -> !design.leftOut.contains(failure))))).ending();
        for (SweptFailure each : rows) {
            Row row = each.row();
            if (row.status() == Status.FAILED || row.status() != Status.OK && each.covered().isPresent()) {
                throw new Refuted("when " + row.failure() + " fails, " + row.reason().replaceFirst("\\.$", ""));
            }
        }
        if (ending.cause() != Ending.Cause.COMPLETE) {
            throw new Refuted("the sweep did not finish. " + ending.reason());
        }
        return rows;
    }
}
