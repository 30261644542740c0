package org.respan.study.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.run.Monitor;
import org.respan.core.run.PortableStudy;
import org.respan.core.run.Runner;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;

/**
 * One round of a search for the worst: the scenarios whose hit channels lie in a band. A piece is those that one
 * element leads.
 */
final class WorstBand implements PortableStudy<WorstTally> {
    private final Scenarios scenarios;
    private final List<HitTraffic> sets;
    private final Terms terms;
    private final Consumer<WorstTally> merging;
    private final int[] leaders;
    private long runs;

    /**
     * What a round is asked.
     *
     * @param count how many of the worst are wanted
     * @param from the fewest hit channels in the band
     * @param below the fewest above it
     * @param least what an answer must leave down to be kept
     * @param skipped the pieces that an earlier run merged
     * @param repacks whether the algorithm may drop traffic that is not hit
     */
    record Terms(int count, long from, long below, long least, long skipped, boolean repacks) {
    }

    WorstBand(Scenarios scenarios, List<HitTraffic> sets, Terms terms, Consumer<WorstTally> merging) {
        this.scenarios = scenarios;
        this.sets = sets;
        this.terms = terms;
        this.merging = merging;
        leaders = sets.stream().mapToInt(set -> set.leaders(terms.from)).toArray();
    }

    static List<HitTraffic> hitTraffic(Scenarios scenarios) {
        Failure down = scenarios.given().plus(scenarios.network().alreadyDown());
        return scenarios.members().stream().map(members -> new HitTraffic(members, down)).toList();
    }

    /** The round that {@link #describe} wrote, after its first flag. */
    static WorstBand described(Snapshot network, WireReader in) {
        Scenarios scenarios = Scenarios.read(network, in);
        return new WorstBand(scenarios, hitTraffic(scenarios),
                new Terms(in.index(), in.number(), in.number(), in.number(), in.number(), in.flag()), tally -> { });
    }

    /** Counts its scenarios for {@link #runs}, as far as it gets before it is cancelled. */
    void count(Monitor monitor) {
        for (long piece = 0; piece < pieces() && !monitor.isCancelled(); piece++) {
            visit(piece, set -> (places, hit) -> runs++);
        }
    }

    private void visit(long piece, IntFunction<HitTraffic.Visitor> visitorOfSet) {
        long leader = terms.skipped + piece;
        int set = 0;
        while (leader >= leaders[set]) {
            leader -= leaders[set++];
        }
        HitTraffic.Visitor visitor = visitorOfSet.apply(set);
        sets.get(set).visit((int) leader, terms.from, (places, hit) -> {
            if (hit < terms.below) {
                visitor.visit(places, hit);
            }
        });
    }

    @Override
    public long pieces() {
        return Arrays.stream(leaders).asLongStream().sum() - terms.skipped;
    }

    @Override
    public long runs() {
        return runs;
    }

    @Override
    public WorstTally work(long piece, Runner runner) {
        WorstTally tally = new WorstTally(terms.count);
        visit(piece, set -> (places, hit) -> {
            Failure failure = sets.get(set).failure(places);
            Failure down = failure.plus(scenarios.given());
            if (runner.rulesOut(down, Math.max(terms.least, tally.threshold()))) {
                tally.runs++;
            } else {
                tally.add(set, () -> sets.get(set).number(places), failure, terms.repacks ? Long.MAX_VALUE : hit,
                        runner.run(down), terms.least);
            }
        });
        return tally;
    }

    @Override
    public void merge(WorstTally tally) {
        merging.accept(tally);
    }

    @Override
    public String kind() {
        return Sweep.KIND;
    }

    @Override
    public void describe(WireWriter out) {
        scenarios.write(out.flag(true));
        out.number(terms.count).number(terms.from).number(terms.below).number(terms.least).number(terms.skipped)
                .flag(terms.repacks);
    }

    @Override
    public void write(WorstTally tally, WireWriter out) {
        tally.write(out);
    }

    @Override
    public WorstTally read(WireReader in) {
        WorstTally tally = new WorstTally(terms.count);
        tally.read(new SweepReader(scenarios.network(), in));
        return tally;
    }
}
