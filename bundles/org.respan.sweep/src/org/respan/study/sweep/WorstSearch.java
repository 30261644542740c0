package org.respan.study.sweep;

import java.util.List;
import java.util.Optional;
import org.respan.core.algorithm.Kind;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.Notice;

/**
 * Runs scenarios in bands, from those that hit the most channels downwards, until the rest hit fewer than the worst
 * leave down. A band is fixed before it starts, so the same scenarios are run by any crew.
 */
final class WorstSearch {
    /** A band reaches down by this part of its top. Narrower ones run fewer scenarios, and each starts afresh. */
    private static final int BAND_PART = 5;
    /** So few scenarios are not worth a round of their own, unless they are a tenth of all. */
    private static final long FEWEST_IN_BAND = 2000;

    private final long startedAt = System.nanoTime();
    private final Scenarios scenarios;
    private final List<HitTraffic> sets;
    private final int count;
    private final Setup setup;
    private final boolean repacks;
    private final Checkpoint checkpoint;
    private final WorstTally whole;
    /** The band in hand, which is empty between two, and how many of its pieces are merged. */
    private long from;
    private long below;
    private long merged;

    private record Found(Ending ending, List<SweepResult.WorstScenario> worst, long runs, long runFrom,
            long unanswered, Optional<Row> unansweredRow, List<Notice> notes, List<Notice> assumptions,
            double seconds) implements WorstResult {
    }

    WorstSearch(Scenarios scenarios, int count, Setup setup, Checkpoint checkpoint) {
        this.scenarios = scenarios;
        this.count = count;
        this.setup = setup;
        this.checkpoint = checkpoint;
        repacks = setup.algorithm().kind() == Kind.REPACK;
        sets = WorstBand.hitTraffic(scenarios);
        whole = new WorstTally(count);
        below = sets.stream().mapToLong(HitTraffic::most).max().orElse(0) + 1;
        from = below;
        checkpoint.saved().map(WireReader::new).ifPresent(in -> {
            from = in.number();
            below = in.number();
            merged = in.number();
            whole.read(new SweepReader(scenarios.network(), in));
        });
    }

    WorstResult run(Crew crew, Monitor monitor) {
        Ending ending = repacks || whole.runs > 0 ? new Ending(Ending.Cause.COMPLETE, "")
                : new WorstProbe(scenarios, sets, count).run(setup, crew.threads(), monitor, whole);
        while (ending.cause() == Ending.Cause.COMPLETE && (from < below || below > floor())) {
            WorstBand band = from < below ? counted(monitor) : next(monitor);
            if (monitor.isCancelled()) {
                // A band whose choice was cut short is chosen again.
                from = merged == 0 ? below : from;
                ending = new Ending(Ending.Cause.CANCELLED, "");
            } else if (band.runs() > 0) {
                ending = crew.run(scenarios.network(), setup, band, monitor);
            }
            if (ending.cause() == Ending.Cause.COMPLETE) {
                below = from;
                merged = 0;
            }
        }
        if (checkpoint != Checkpoint.NONE) {
            save();
        }
        return new Found(ending, whole.worst(), whole.runs, below, whole.unanswered(), whole.unansweredRow(),
                List.copyOf(whole.notes), List.copyOf(whole.assumptions), (System.nanoTime() - startedAt) / 1e9);
    }

    /** A scenario that hits fewer channels is ruled out. An algorithm that repacks may drop any, so then none is. */
    private long floor() {
        return repacks ? 0 : whole.threshold();
    }

    private WorstBand next(Monitor monitor) {
        long fewest = Math.min(FEWEST_IN_BAND, scenarios.count() / 10);
        WorstBand band;
        do {
            from = repacks ? 0 : Math.max(floor(), from - from / BAND_PART - 1);
            band = counted(monitor);
        } while (band.runs() < fewest && from > floor() && !monitor.isCancelled());
        return band;
    }

    private WorstBand counted(Monitor monitor) {
        WorstBand band = new WorstBand(scenarios, sets,
                new WorstBand.Terms(count, from, below, whole.threshold(), merged, repacks), this::merge);
        band.count(monitor);
        return band;
    }

    private void merge(WorstTally piece) {
        whole.merge(piece);
        merged++;
        if (checkpoint.isDue()) {
            save();
        }
    }

    private void save() {
        WireWriter out = new WireWriter().number(from).number(below).number(merged);
        whole.write(out);
        checkpoint.save(out.toBytes());
    }
}
