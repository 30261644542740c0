package org.respan.study.availability.internal.sampling;

import java.util.List;
import org.respan.core.run.Runner;
import org.respan.core.wire.WireWriter;
import org.respan.study.availability.internal.process.GroupSet;
import org.respan.study.availability.internal.rounds.RoundWork;
import org.respan.study.availability.internal.statistics.DowntimeTally;
import org.respan.study.availability.internal.system.AvailabilityProblem;

/** A round of the survey. Each piece runs the algorithm on a list of sets of groups, to find new cuts. */
public record CutSurveyRound(AvailabilityProblem problem, List<List<GroupSet>> sets) implements RoundWork {
    public static final String KIND = "trials";

    @Override
    public int pieces() {
        return sets.size();
    }

    @Override
    public void write(WireWriter out) {
        out.text(KIND).list(sets, piece -> GroupSet.writeAll(piece, out));
    }

    @Override
    public DowntimeTally work(int piece, Runner runner) {
        CutTrials trials = new CutTrials(problem, runner);
        sets.get(piece).forEach(trials::tryOut);
        return trials.tally();
    }
}
