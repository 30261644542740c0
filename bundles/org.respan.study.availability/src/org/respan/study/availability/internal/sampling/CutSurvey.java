package org.respan.study.availability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.respan.core.backup.Switchover;
import org.respan.core.wire.WireReader;
import org.respan.core.wire.WireWriter;
import org.respan.study.availability.internal.cuts.CutSetSearch;
import org.respan.study.availability.internal.cuts.DemandCut;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.process.MostProbableSets;
import org.respan.study.availability.internal.rounds.RoundScheduler;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/**
 * Looks for each demand's cuts before anything is sampled. First come those of its planned routes or of the graph. Then
 * it runs the algorithm on the likeliest sets of groups, to find those that come from a lack of capacity.
 */
final class CutSurvey {
    private static final int DEMANDS_IN_PIECE = 64;
    private static final int FIRST_ROUND = 64;
    private static final int LARGEST_ROUND = 1 << 15;
    /** It ends where a set is this much less likely than the known cuts of every demand. */
    private static final double NEGLIGIBLE = 1e-2;
    /** The most states to look at, with all orders and threats, for each set that may be tried. */
    private static final int STATES_PER_SET = 6;

    private final AvailabilityProblem problem;
    private final RoundScheduler rounds;
    private final MostProbableSets sets;
    private double unexamined = 1;
    private long states;

    CutSurvey(AvailabilityProblem problem, RoundScheduler rounds) {
        this.problem = problem;
        this.rounds = rounds;
        sets = new MostProbableSets(problem.process());
    }

    /** Learns the cuts of each demand's own or planned routes, or of the graph if it may take any route. */
    void findStructuralCuts(Optional<Switchover> planned) {
        List<DemandCut> found = new ArrayList<>();
        List<List<Integer>> pieces =
                RoundScheduler.split(problem.studied().stream().boxed().toList(), DEMANDS_IN_PIECE);
        rounds.prepareHere(pieces, (demands, runner) -> {
            CutSetSearch search = new CutSetSearch(problem.network(), problem.process());
            return demands.stream().flatMap(demand -> (planned.isEmpty() && problem.isRestorable(demand)
                    ? search.ofGraph(demand) : search.ofRoutes(demand, problem.backup(demand, planned)))
                    .map(groups -> problem.cuts().cut(demand, groups, 1))).toList();
        }, found::addAll);
        problem.cuts().learn(found);
    }

    /** Runs the algorithm on each group alone, to find the failures that demands take time to recover from. */
    void findRecoveries() {
        tryAll(IntStream.range(0, problem.process().size()).mapToObj(GroupSet::of).toList());
    }

    /** Says whether there was time for all. */
    private boolean tryAll(List<GroupSet> round) {
        List<DemandCut> found = new ArrayList<>();
        boolean complete = rounds.prepare(new CutSurveyRound(problem, RoundScheduler.split(round)), piece -> {
            found.addAll(piece.newCuts());
            states += piece.events();
        });
        problem.cuts().learn(found);
        return complete;
    }

    /** Runs the algorithm on at most so many of the likeliest sets. */
    void findCapacityCuts(long most) {
        long left = most;
        long size = FIRST_ROUND;
        while (left > 0 && size > 0 && unexamined > NEGLIGIBLE * rarest()) {
            List<GroupSet> round = sets.take(Math.min(left, size), NEGLIGIBLE * rarest());
            left -= round.size();
            long before = states;
            if (!tryAll(round)) {
                return;
            }
            unexamined = sets.nextChance();
            long affordable = (STATES_PER_SET * most - states) * round.size() / Math.max(1, states - before);
            size = Math.min(Math.min(2 * size, LARGEST_ROUND), affordable);
        }
    }

    /** The probability of the likeliest set of groups that was not tried. */
    double unexamined() {
        return unexamined;
    }

    /** Writes what a finished survey still has to say. The cuts are saved by their owner. */
    void write(WireWriter out) {
        out.real(unexamined);
    }

    void read(WireReader in) {
        unexamined = in.real();
    }

    private double rarest() {
        return problem.studied().stream().mapToDouble(problem.cuts()::mass).min().orElse(1);
    }
}
