package org.respan.study.availability.internal.rounds;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.NonNull;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;
import org.respan.model.problem.Notice;
import org.respan.study.availability.AvailabilityResult;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.StateTransitions;

/** Runs rounds of independent pieces, and keeps the clock and the reason for stopping. */
public final class RoundScheduler {
    /** The pieces of a round, which bounds the threads that it can keep busy. */
    private static final int PIECES = 64;
    /** The part of a limited time that may go into preparation. */
    private static final double PREPARATION = 0.5;
    private static final int PROGRESS_STEPS = 1000;

    private final long startedAt = System.nanoTime();
    private final Snapshot network;
    private final Setup setup;
    private final Crew crew;
    private final CheckpointJournal journal;
    private final Monitor monitor;
    private final double maxSeconds;
    private AvailabilityResult.Stop stop = AvailabilityResult.Stop.RUNNING;
    private Notice reason = Notice.NONE;
    private double done;

    public RoundScheduler(Snapshot network, Setup setup, Crew crew, CheckpointJournal journal, Monitor monitor,
            OptionalDouble maxSeconds) {
        this.network = network;
        this.setup = setup;
        this.crew = crew;
        this.journal = journal;
        this.monitor = monitor;
        this.maxSeconds = maxSeconds.orElse(Double.POSITIVE_INFINITY);
    }

    /** Cuts a round into pieces. */
    public static <T> List<List<T>> split(List<T> items) {
        return split(items, Math.max(1, items.size() / PIECES));
    }

    public static <T> List<List<T>> split(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size))).toList();
    }

    /** Runs a round, and says whether every piece was merged. The merging may call {@link #stop}. */
    public boolean run(RoundWork work, Consumer<DowntimeTally> merge) {
        return runUntil(maxSeconds, work, merge);
    }

    /** Runs a round of preparation. It is cut short in time to leave half of a time limit to the estimate. */
    public boolean prepare(RoundWork work, Consumer<DowntimeTally> merge) {
        return runUntil(PREPARATION * maxSeconds, work, merge);
    }

    /** Runs a short round in this process, even on a cluster. A checkpoint keeps nothing of it. */
    public <P, R> void runHere(List<P> pieces, BiFunction<P, Runner, R> work, Consumer<R> merge) {
        checkEnding(Workers.run(network, setup, new LocalRound<>(pieces, work, merge), crew.threads(),
                until(maxSeconds)));
    }

    /** The same, cut short as {@link #prepare} is. */
    public <P, R> void prepareHere(List<P> pieces, BiFunction<P, Runner, R> work, Consumer<R> merge) {
        checkEnding(Workers.run(network, setup, new LocalRound<>(pieces, work, merge), crew.threads(),
                until(PREPARATION * maxSeconds)));
    }

    private boolean runUntil(double deadline, RoundWork work, Consumer<DowntimeTally> merge) {
        Monitor watch = until(deadline);
        int skipped = 0;
        for (; skipped < work.pieces() && journal.hasNext() && !watch.isCancelled(); skipped++) {
            merge.accept(journal.next(new DowntimeTally(work.problem())));
        }
        try {
            return checkEnding(
                    crew.run(network, setup, new PortableRound(work, skipped, merge.andThen(journal::add)), watch));
        } catch (StateTransitions.Fault fault) {
            fail(fault.reason());
            return false;
        }
    }

    private Monitor until(double deadline) {
        return new Monitor() {
            @Override
            public void progress(long runs, long total) {
                monitor.progress((long) (PROGRESS_STEPS * Math.min(1, Math.max(done, seconds() / maxSeconds))),
                        PROGRESS_STEPS);
            }

            @Override
            public boolean isCancelled() {
                return !isRunning() || seconds() >= deadline;
            }
        };
    }

    /** Fails the run if the algorithm overran its time, and says whether every piece was merged. */
    private boolean checkEnding(Ending ending) {
        if (ending.cause() == Ending.Cause.OVERRUN) {
            fail(Notice.of(ending.reason()));
        }
        return ending.cause() == Ending.Cause.COMPLETE;
    }

    private void fail(Notice why) {
        stop = AvailabilityResult.Stop.FAILED;
        reason = why;
    }

    /** Ends the study, unless it has ended. No more pieces are merged. */
    public void stop(AvailabilityResult.Stop why) {
        stop = stop == AvailabilityResult.Stop.RUNNING ? why : stop;
    }

    /** Looks at the monitor and the clock, and says whether to go on. */
    public boolean isRunning() {
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            stop(AvailabilityResult.Stop.CANCELLED);
        } else if (seconds() >= maxSeconds) {
            stop(AvailabilityResult.Stop.MAX_SECONDS);
        }
        return stop == AvailabilityResult.Stop.RUNNING;
    }

    /** Tells how much of the work seems to be done, from 0 to 1. */
    public void progress(double share) {
        done = share;
    }

    public AvailabilityResult.Stop stop() {
        return stop;
    }

    public Notice reason() {
        return reason;
    }

    public double seconds() {
        return (System.nanoTime() - startedAt) / 1e9;
    }

    private record LocalRound<P, R>(List<P> list, BiFunction<P, Runner, R> worker, Consumer<R> merger)
            implements Study<R> {
        @Override
        public long pieces() {
            return list.size();
        }

        @Override
        public long runs() {
            return list.size();
        }

        @Override
        public R work(long piece, Runner runner) {
            return worker.apply(list.get((int) piece), runner);
        }

        @Override
        public void merge(@NonNull R result) {
            merger.accept(result);
        }
    }
}
