package org.respan.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Outcome;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.core.wire.WireReader;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.study.sweep.SweepResult.Totals;

/** All that a sweep keeps of a run of scenarios. Merging the tally of the run that follows gives that of both. */
final class SweepTally {
    /** An algorithm may word a sentence anew for each scenario, and memory must not grow with that. */
    private static final int MOST_SENTENCES = 10;

    private final WorstScenarios worst = new WorstScenarios(Measures::lost);
    private final ProtocolSums protocol = new ProtocolSums();
    private final DetailMeans details = new DetailMeans();
    private final CoverageSums coverage;
    private final ServiceSums services;
    private final WorstByDemand demands;
    private final WorstByFibre loads;
    private final List<Notice> notes = new ArrayList<>();
    private final List<Notice> assumptions = new ArrayList<>();
    private @Nullable Row firstFailed;
    private @Nullable Row firstNotApplicable;
    private long scenarios;
    private long withLoss;
    private long notApplicable;
    private long failed;
    private long interrupted;
    private long restored;
    private long terminating;
    private long displaced;
    private long spareUsed;
    private double lowestLevel = 1;

    SweepTally(Scenarios scenarios, Optional<Breakdown> by) {
        Snapshot network = scenarios.network();
        coverage = new CoverageSums(scenarios.given());
        services = new ServiceSums(scenarios, by);
        demands = new WorstByDemand(network.demands());
        loads = new WorstByFibre(network);
    }

    static Row row(Failure failure, Outcome outcome) {
        return new Row(failure, outcome.status(), outcome.reasonNotice(),
                outcome.status() == Status.OK ? Optional.of(outcome.measures()) : Optional.empty());
    }

    void add(Failure failure, Outcome outcome, boolean withLatencies) {
        scenarios++;
        if (outcome.status() == Status.OK) {
            services.add(failure, outcome, withLatencies);
            addAnswer(failure, outcome);
        } else if (outcome.status() == Status.FAILED) {
            firstFailed = failed++ == 0 ? row(failure, outcome) : firstFailed;
        } else {
            firstNotApplicable = notApplicable++ == 0 ? row(failure, outcome) : firstNotApplicable;
            coverage.addDeclined(failure);
        }
    }

    private void addAnswer(Failure failure, Outcome outcome) {
        Measures measures = outcome.measures();
        addChannels(measures.interrupted(), measures.restored(), measures.terminating(), measures.displaced(),
                measures.spareUsed());
        if (measures.lost() > 0) {
            withLoss++;
            lowestLevel = Math.min(lowestLevel, measures.level());
            worst.add(failure, outcome);
        }
        if (measures.lost() + measures.unprotected() > 0) {
            demands.add(failure, outcome);
        }
        loads.add(failure, outcome);
        protocol.add(failure, outcome);
        coverage.add(failure, outcome);
        details.add(outcome.details());
        addSentences(notes, outcome.noteNotices());
        addSentences(assumptions, outcome.assumptionNotices());
    }

    void merge(SweepTally later) {
        firstFailed = failed > 0 ? firstFailed : later.firstFailed;
        firstNotApplicable = notApplicable > 0 ? firstNotApplicable : later.firstNotApplicable;
        scenarios += later.scenarios;
        withLoss += later.withLoss;
        notApplicable += later.notApplicable;
        failed += later.failed;
        services.merge(later.services);
        addChannels(later.interrupted, later.restored, later.terminating, later.displaced, later.spareUsed);
        lowestLevel = Math.min(lowestLevel, later.lowestLevel);
        worst.merge(later.worst);
        demands.merge(later.demands);
        loads.merge(later.loads);
        protocol.merge(later.protocol);
        coverage.merge(later.coverage);
        details.merge(later.details);
        addSentences(notes, later.notes);
        addSentences(assumptions, later.assumptions);
    }

    private void addChannels(long hit, long back, long ended, long dropped, long spare) {
        interrupted += hit;
        restored += back;
        terminating += ended;
        displaced += dropped;
        spareUsed += spare;
        if ((interrupted | terminating | displaced | spareUsed | services.unprotected()) < 0) {
            throw new InputException(Notice.of("The sweep's sums pass 9 x 10^18 channels.")
                    .withRemedy(Words.LARGER_CHANNELS));
        }
    }

    static void addSentences(List<Notice> kept, List<Notice> more) {
        for (int i = 0; i < more.size() && kept.size() < MOST_SENTENCES; i++) {
            if (!kept.contains(more.get(i))) {
                kept.add(more.get(i));
            }
        }
    }

    void write(SweepWriter writer) {
        writer.out().number(scenarios).number(withLoss).number(notApplicable).number(failed).number(interrupted)
                .number(restored).number(terminating).number(displaced).number(spareUsed).real(lowestLevel)
                .notices(notes).notices(assumptions);
        writer.rowOrNull(firstFailed);
        writer.rowOrNull(firstNotApplicable);
        worst.write(writer);
        demands.write(writer);
        loads.write(writer);
        protocol.write(writer);
        coverage.write(writer);
        services.write(writer);
        details.write(writer.out());
    }

    /** Makes an empty tally the one that was written. */
    void read(SweepReader reader) {
        WireReader in = reader.in();
        scenarios = in.number();
        withLoss = in.number();
        notApplicable = in.number();
        failed = in.number();
        addChannels(in.number(), in.number(), in.number(), in.number(), in.number());
        lowestLevel = in.real();
        notes.addAll(in.notices());
        assumptions.addAll(in.notices());
        firstFailed = reader.rowOrNull();
        firstNotApplicable = reader.rowOrNull();
        worst.read(reader);
        demands.read(reader);
        loads.read(reader);
        protocol.read(reader);
        coverage.read(reader);
        services.read(reader);
        details.read(in);
    }

    SweepResult toResult(String algorithm, Ending ending, long startedAt) {
        Totals totals = new Totals(scenarios, withLoss, notApplicable, failed, interrupted, restored, terminating,
                displaced, spareUsed, lowestLevel);
        return new SweepResult(algorithm, ending, totals, protocol.toResult(), worst.toResult(), demands.toResult(),
                loads.toResult(), Optional.ofNullable(firstFailed), Optional.ofNullable(firstNotApplicable),
                List.copyOf(notes), List.copyOf(assumptions), (System.nanoTime() - startedAt) / 1e9,
                coverage.toResult(), details.toResult(), services.toResult());
    }
}
