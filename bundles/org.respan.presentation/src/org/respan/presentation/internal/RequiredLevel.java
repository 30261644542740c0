package org.respan.presentation.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Measures;
import org.respan.core.result.Result;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.model.problem.Vocabulary;
import org.respan.report.Run;
import org.respan.report.table.Formats;
import org.respan.study.sweep.SweepResult;

/**
 * A restoration level that every scenario must reach, with every algorithm, less what is displaced to reach it. Traffic
 * that is not carried before any failure fails every level. Traffic that ends at a node which the scenario takes down
 * fails none, since no network could then pass a sweep of its nodes; the verdict says how much there is. So it does of
 * the class {@code none}, which is promised no restoration.
 *
 * @param level from 0 to 1
 */
public record RequiredLevel(double level) {

    /**
     * Whether a requirement is met.
     *
     * @param met false also if an algorithm answered no scenario, declined one that hits traffic, or was stopped,
     *        since then nothing shows that it is
     * @param notices why
     */
    public record Verdict(boolean met, List<Notice> notices) {
        public List<String> sentences() {
            return Notice.texts(notices, Vocabulary.PLAIN);
        }
    }

    /** Holds the runs of one failure to this level. */
    public Verdict checkRestorations(List<Run<Result>> runs) {
        return check(runs.stream().map(Summary::ofRestoration).toList());
    }

    /** The same, and the verdict names the network's unrouted traffic even if no run has a plan. */
    public Verdict checkRestorations(Snapshot network, List<Run<Result>> runs) {
        return UnroutedTraffic.of(network)
                .overrule(toString(), levels(runs.stream().map(Summary::ofRestoration).toList()));
    }

    /** Holds the runs of a sweep to this level. */
    public Verdict checkSweeps(List<Run<SweepResult>> runs) {
        List<Summary> summaries = runs.stream().map(Summary::ofSweep).toList();
        if (runs.stream().anyMatch(run -> run.result().ending().cause() == Ending.Cause.CANCELLED)) {
            return overruled(summaries,
                    new Verdict(false, List.of(Notice.of(this, " is not shown to be met: the sweep was stopped."))));
        }
        return check(summaries);
    }

    private Verdict check(List<Summary> runs) {
        return overruled(runs, levels(runs));
    }

    private Verdict levels(List<Summary> runs) {
        List<Notice> misses = runs.stream().flatMap(run -> miss(run).stream()).toList();
        return misses.isEmpty() ? new Verdict(true, List.of(met(runs))) : new Verdict(false, misses);
    }

    private Verdict overruled(List<Summary> runs, Verdict verdict) {
        return runs.stream().flatMap(run -> run.scope().network().stream()).findFirst()
                .map(network -> UnroutedTraffic.of(network).overrule(toString(), verdict)).orElse(verdict);
    }

    private Optional<Notice> miss(Summary run) {
        Term name = run.run().term();
        double lowest = run.scope().lowestNetLevel();
        if (lowest < level) {
            return Optional.of(Notice.of(this, " is not met: ", name, " restores only " + Formats.percent(lowest)
                    + (run.answered() > 1 ? " at worst" : "")
                    + (lowest < run.lowestLevel() ? ", less what it displaces." : ".") + run.measures()
                            .filter(each -> DownTraffic.beyondReach(each) > 0)
                            .map(each -> " Besides, " + beyondReach(run, each)).orElse("")));
        }
        Notice unproven = Notice.of(this, " is not shown to be met: ", name);
        if (run.status() == Status.FAILED || run.answered() == 0) {
            return Optional.of(Notice.of(unproven, run.status() == Status.FAILED ? " failed."
                    : " answered no scenario."));
        }
        return run.scope().declined() > 0 ? Optional.of(Notice.of(unproven, " ", run.taken(), ".")) : Optional.empty();
    }

    private static String beyondReach(Summary run, Measures measures) {
        return (run.answered() > 1 ? "over all failures, " : "")
                + DownTraffic.beyondReach(measures.terminating(), measures.unprotected()) + ".";
    }

    private Notice met(List<Summary> runs) {
        List<Notice> gaps = runs.stream().filter(run -> run.unanswered() > 0).map(run ->
                Notice.of(Phrases.count(run.unanswered(), "scenario"), " without traffic that ", run.run().term(),
                        " does not take")).toList();
        Notice aside = gaps.isEmpty() ? Notice.NONE : Notice.of(", leaving aside ", Words.noticeOfAll(gaps));
        Optional<Measures> most = runs.stream().flatMap(run -> run.measures().stream())
                .filter(each -> DownTraffic.beyondReach(each) > 0)
                .max(Comparator.comparingLong(DownTraffic::beyondReach));
        if (most.isPresent()) {
            return Notice.of(this, " is met only for ", DownTraffic.withinReach(most.get()), aside, ": ",
                    beyondReach(runs.get(0), most.get()));
        }
        boolean empty = runs.stream().flatMap(run -> run.scope().network().stream())
                .anyMatch(network -> network.demands().totalChannels() == 0);
        return Notice.of(this, " is met", empty ? " only because the network has no traffic" : aside, ".");
    }

    @Override
    public String toString() {
        return "The required level of "
                + BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
