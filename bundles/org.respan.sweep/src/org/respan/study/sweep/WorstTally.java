package org.respan.study.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.respan.core.network.Failure;
import org.respan.core.result.Bottleneck;
import org.respan.core.result.Measures;
import org.respan.core.result.Outcome;
import org.respan.core.result.Status;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.model.problem.Notice;
import org.respan.study.sweep.SweepResult.WorstScenario;

/** What a search for the worst keeps of the scenarios that it has run. The order of merging changes no ranking. */
final class WorstTally {
    /** That of {@link SweepResult#worstByDown}. */
    private static final Comparator<Entry> WORST_FIRST = Comparator
            .comparingLong((Entry entry) -> -entry.measures.down())
            .thenComparing(entry -> entry.measures.down() == entry.measures.lost())
            .thenComparingInt(Entry::set).thenComparingLong(Entry::number);

    final List<Notice> notes = new ArrayList<>();
    final List<Notice> assumptions = new ArrayList<>();
    long runs;

    private final int count;
    private final TreeSet<Entry> entries = new TreeSet<>(WORST_FIRST);
    /** By the channels that they hit, how many scenarios have no answer. */
    private final TreeMap<Long, Long> unanswered = new TreeMap<>();
    /** The first of them that hits the most, and the first in which the algorithm failed. */
    private @Nullable Row heaviestUnanswered;
    private @Nullable Row firstFailed;

    record Entry(int set, long number, Failure failure, Measures measures, Supplier<Bottleneck> bottleneck) {
    }

    WorstTally(int count) {
        this.count = count;
    }

    /** The channels that a scenario must leave down to be among the worst so far. */
    long threshold() {
        return entries.size() < count ? 1 : entries.last().measures.down();
    }

    /** @param least what an answer must leave down to be kept */
    void add(int set, LongSupplier number, Failure failure, long hit, Outcome outcome, long least) {
        runs++;
        if (outcome.status() != Status.OK) {
            Row row = SweepTally.row(failure, outcome);
            addUnanswered(new TreeMap<>(Map.of(hit, 1L)), row, outcome.status() == Status.FAILED ? row : null);
            return;
        }
        if (outcome.measures().down() >= Math.max(least, threshold())) {
            add(new Entry(set, number.getAsLong(), failure, outcome.measures(), outcome.bottleneck()));
        }
        SweepTally.addSentences(notes, outcome.noteNotices());
        SweepTally.addSentences(assumptions, outcome.assumptionNotices());
    }

    private void add(Entry entry) {
        entries.add(entry);
        if (entries.size() > count) {
            entries.pollLast();
        }
    }

    private void addUnanswered(TreeMap<Long, Long> more, @Nullable Row heaviest, @Nullable Row failed) {
        if (!more.isEmpty() && (unanswered.isEmpty() || more.lastKey() > unanswered.lastKey())) {
            heaviestUnanswered = heaviest;
        }
        firstFailed = firstFailed == null ? failed : firstFailed;
        more.forEach((hit, scenarios) -> unanswered.merge(hit, scenarios, Long::sum));
    }

    void merge(WorstTally later) {
        runs += later.runs;
        later.entries.forEach(this::add);
        addUnanswered(later.unanswered, later.heaviestUnanswered, later.firstFailed);
        SweepTally.addSentences(notes, later.notes);
        SweepTally.addSentences(assumptions, later.assumptions);
    }

    /** Takes only a probe's worst, since the bands will run those scenarios again that could matter. */
    void mergeProbe(WorstTally probe) {
        probe.entries.forEach(this::add);
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    long unanswered() {
        return unanswered.tailMap(threshold()).values().stream().mapToLong(Long::longValue).sum();
    }

    Optional<Row> unansweredRow() {
        return Optional.ofNullable(firstFailed != null || unanswered() == 0 ? firstFailed : heaviestUnanswered);
    }

    List<WorstScenario> worst() {
        return entries.stream().map(entry -> new WorstScenario(entry.failure, entry.measures, entry.bottleneck.get()))
                .toList();
    }

    void write(WireWriter out) {
        SweepWriter writer = new SweepWriter(out);
        out.number(runs).notices(notes).notices(assumptions)
                .list(unanswered.entrySet(), each -> out.number(each.getKey()).number(each.getValue()))
                .list(entries, entry -> {
                    writer.bottleneck(entry.bottleneck.get());
                    out.number(entry.set).number(entry.number);
                    writer.failure(entry.failure);
                    writer.measures(entry.measures);
                });
        writer.rowOrNull(heaviestUnanswered);
        writer.rowOrNull(firstFailed);
    }

    /** Makes an empty tally the one that was written. */
    void read(SweepReader reader) {
        WireReader in = reader.in();
        runs = in.number();
        notes.addAll(in.notices());
        assumptions.addAll(in.notices());
        in.each(() -> unanswered.put(in.number(), in.number()));
        in.each(() -> {
            Bottleneck bottleneck = reader.bottleneck();
            entries.add(new Entry(in.index(), in.number(), reader.failure(), reader.measures(), () -> bottleneck));
        });
        heaviestUnanswered = reader.rowOrNull();
        firstFailed = reader.rowOrNull();
    }
}
