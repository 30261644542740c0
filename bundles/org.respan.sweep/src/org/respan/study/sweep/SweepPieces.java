package org.respan.study.sweep;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.respan.core.algorithm.Kind;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Outcome;
import org.respan.core.run.Checkpoint;
import org.respan.core.run.Crew;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;

/** A sweep as pieces of work, each a run of scenarios, with the tally of those that are merged. */
final class SweepPieces implements PortableStudy<SweepPieces.Piece> {
    private static final long PIECES_WANTED = 128;
    private static final long LARGEST_PIECE = 2048;

    private final long startedAt = System.nanoTime();
    private final Scenarios scenarios;
    private final @Nullable Consumer<Row> rows;
    private final Checkpoint checkpoint;
    private final boolean detailed;
    private final Optional<Breakdown> by;
    private final long size;
    private final SweepTally whole;
    /** The pieces that an earlier run merged. This one numbers its own from the next. */
    private long skipped;
    private long merged;
    private boolean withLatencies;

    record Piece(SweepTally tally, List<Row> rows) {
    }

    SweepPieces(Scenarios scenarios, @Nullable Consumer<Row> rows, Checkpoint checkpoint, boolean detailed,
            Optional<Breakdown> by) {
        this.by = by;
        this.detailed = detailed;
        this.scenarios = scenarios;
        this.rows = rows;
        this.checkpoint = checkpoint;
        size = Math.max(1, Math.min(LARGEST_PIECE, scenarios.count() / PIECES_WANTED));
        whole = new SweepTally(scenarios, by);
    }

    /** The pieces that {@link #describe} wrote, after its first flag. */
    static SweepPieces described(Snapshot network, WireReader in) {
        Scenarios scenarios = Scenarios.read(network, in);
        SweepPieces pieces = new SweepPieces(scenarios, in.flag() ? row -> { } : null, Checkpoint.NONE, in.flag(),
                in.optional(() -> Breakdown.of(network, in.text())));
        pieces.skipped = in.number();
        pieces.withLatencies = in.flag();
        return pieces;
    }

    SweepResult sweep(Setup setup, Crew crew, Monitor monitor) {
        // Following every new route slows a sweep of bypasses or of multiple failures, so there it is done only where
        // latency is of interest.
        Snapshot network = scenarios.network();
        boolean cheap = setup.algorithm().kind() != Kind.SPAN
                && scenarios.sets().stream().allMatch(set -> set.atOnce == 1 && set != FailureSet.AREAS);
        withLatencies = cheap || detailed || network.demands().hasClasses() || network.demands().hasLimits()
                || network.links().hasGivenLatencies();
        Optional<byte[]> saved = checkpoint.saved();
        if (saved.isPresent()) {
            WireReader in = new WireReader(saved.get());
            skipped = in.number();
            whole.read(new SweepReader(network, in));
        }
        Ending ending = crew.run(network, setup, this, monitor);
        if (checkpoint != Checkpoint.NONE) {
            save();
        }
        return whole.toResult(setup.algorithm().id(), ending, startedAt);
    }

    private void save() {
        WireWriter out = new WireWriter().number(skipped + merged);
        whole.write(new SweepWriter(out));
        checkpoint.save(out.toBytes());
    }

    @Override
    public long pieces() {
        return (scenarios.count() + size - 1) / size - skipped;
    }

    @Override
    public long runs() {
        return Math.max(0, scenarios.count() - skipped * size);
    }

    @Override
    public Piece work(long number, Runner runner) {
        Piece piece = new Piece(new SweepTally(scenarios, by), new ArrayList<>());
        Iterator<Failure> failures = scenarios.from((skipped + number) * size);
        for (long i = 0; i < size && failures.hasNext(); i++) {
            Failure failure = failures.next();
            Failure down = failure.plus(scenarios.given());
            Outcome outcome = detailed ? runner.runWithDetails(down) : runner.run(down);
            piece.tally.add(failure, outcome, withLatencies);
            if (rows != null) {
                piece.rows.add(SweepTally.row(failure, outcome));
            }
        }
        return piece;
    }

    @Override
    public void merge(Piece piece) {
        whole.merge(piece.tally);
        if (rows != null) {
            piece.rows.forEach(rows);
        }
        merged++;
        if (checkpoint.isDue()) {
            save();
        }
    }

    @Override
    public String kind() {
        return Sweep.KIND;
    }

    @Override
    public void describe(WireWriter out) {
        scenarios.write(out.flag(false));
        out.flag(rows != null).flag(detailed).optional(by, each -> out.text(each.column())).number(skipped)
                .flag(withLatencies);
    }

    @Override
    public void write(Piece piece, WireWriter out) {
        SweepWriter writer = new SweepWriter(out);
        piece.tally.write(writer);
        out.list(piece.rows, writer::row);
    }

    @Override
    public Piece read(WireReader in) {
        SweepReader reader = new SweepReader(scenarios.network(), in);
        SweepTally tally = new SweepTally(scenarios, by);
        tally.read(reader);
        return new Piece(tally, in.list(reader::row));
    }
}
