package org.respan.study.sweep;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.network.Failure;
import org.respan.core.run.Ending;
import org.respan.core.run.Monitor;
import org.respan.core.run.Runner;
import org.respan.core.run.Setup;
import org.respan.core.run.Study;
import org.respan.core.run.Workers;

/**
 * Looks for bad pairs and triples before the bands are run, so that these start with a high threshold. From each of
 * the worst so far it keeps all elements but one, a <i>stem</i>, and tries every other element with them. It proves
 * nothing.
 */
final class WorstProbe implements Study<WorstTally> {
    /** A set with fewer scenarios for each element would spend too large a share of its runs on this. */
    private static final int FEWEST_PER_ELEMENT = 1000;
    private static final int ROUNDS = 5;
    private static final int FOLLOWED = 8;

    private final Scenarios scenarios;
    private final List<HitTraffic> sets;
    private final int kept;
    private final WorstTally found;
    private final Set<Stem> tried = new HashSet<>();
    private List<Stem> stems = List.of();

    private record Stem(int set, List<Integer> places) {
    }

    WorstProbe(Scenarios scenarios, List<HitTraffic> sets, int count) {
        this.scenarios = scenarios;
        this.sets = sets;
        kept = Math.max(count, FOLLOWED);
        found = new WorstTally(kept);
    }

    /** If it comes to its end, it adds what it has found to a tally. */
    Ending run(Setup setup, int threads, Monitor monitor, WorstTally whole) {
        Ending ending = new Ending(Ending.Cause.COMPLETE, "");
        stems = IntStream.range(0, sets.size())
                .filter(set -> scenarios.members().get(set).count > (long) FEWEST_PER_ELEMENT * sets.get(set).size())
                .boxed().flatMap(this::heaviest).filter(tried::add).toList();
        for (int round = 0; round < ROUNDS && !stems.isEmpty() && ending.cause() == Ending.Cause.COMPLETE; round++) {
            ending = Workers.run(scenarios.network(), setup, this, threads, monitor);
            stems = found.entries().stream().limit(FOLLOWED).flatMap(this::stemsOf).filter(tried::add).toList();
        }
        if (ending.cause() == Ending.Cause.COMPLETE) {
            whole.mergeProbe(found);
        }
        return ending;
    }

    private Stream<Stem> heaviest(int set) {
        int length = sets.get(set).picks() - 1;
        return IntStream.range(0, 2 * FOLLOWED).mapToObj(
                stem -> new Stem(set, IntStream.range(stem * length, (stem + 1) * length).boxed().toList()));
    }

    private Stream<Stem> stemsOf(WorstTally.Entry entry) {
        int[] places = sets.get(entry.set()).places(entry.number());
        return Arrays.stream(places).mapToObj(
                left -> new Stem(entry.set(), Arrays.stream(places).filter(place -> place != left).boxed().toList()));
    }

    @Override
    public long pieces() {
        return stems.size();
    }

    @Override
    public long runs() {
        return stems.stream().mapToLong(stem -> sets.get(stem.set).size() - stem.places.size()).sum();
    }

    @Override
    public WorstTally work(long piece, Runner runner) {
        Stem stem = stems.get((int) piece);
        HitTraffic set = sets.get(stem.set);
        WorstTally tally = new WorstTally(kept);
        IntStream.range(0, set.size()).filter(place -> !stem.places.contains(place)).forEach(place -> {
            int[] places = IntStream.concat(IntStream.of(place), stem.places.stream().mapToInt(Integer::intValue))
                    .toArray();
            Failure failure = set.failure(places);
            tally.add(stem.set, () -> set.number(places), failure, 0, runner.run(failure.plus(scenarios.given())), 1);
        });
        return tally;
    }

    @Override
    public void merge(WorstTally tally) {
        found.mergeProbe(tally);
    }
}
