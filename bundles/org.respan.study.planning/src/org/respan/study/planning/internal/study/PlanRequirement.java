package org.respan.study.planning.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.Notice;
import org.respan.presentation.internal.DownTraffic;
import org.respan.presentation.internal.RequiredLevel;
import org.respan.presentation.internal.RequiredLevel.Verdict;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.table.Formats;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.SparePlan;

/** Holds plans to a required level, in every failure. A scheme that does not apply is passed over. */
public final class PlanRequirement {
    private PlanRequirement() {
    }

    /**
     * Says whether all the plans meet the level.
     *
     * @param whole false if the plan was written to a file that does not hold all of it
     */
    public static Verdict check(double level, List<Attempt> attempts, boolean whole) {
        String required = new RequiredLevel(level).toString();
        List<SparePlan> plans = attempts.stream().flatMap(attempt -> attempt.plan().stream()).toList();
        List<String> misses = new ArrayList<>();
        for (Attempt attempt : attempts) {
            attempt.plan().flatMap(plan -> miss(attempt.scheme(), plan, level, whole))
                    .ifPresent(miss -> misses.add(required + " " + miss));
        }
        if (plans.isEmpty()) {
            misses.add(required + " is not shown to be met: there is no plan.");
        }
        long terminating = plans.stream().mapToLong(SparePlan::terminating).max().orElse(0);
        String met = required + (terminating == 0 ? " is met."
                : " is met only for traffic in transit: over all failures, " + DownTraffic.atFailedNode(terminating)
                        + ".");
        Verdict verdict = new Verdict(misses.isEmpty(), Notice.each(misses.isEmpty() ? List.of(met) : misses));
        return plans.stream().map(plan -> UnroutedTraffic.of(plan.network()))
                .max(Comparator.comparingLong(UnroutedTraffic::channels))
                .map(unrouted -> unrouted.overrule(required, verdict)).orElse(verdict);
    }

    /** Why a plan fails, in words that follow "The required level of 90%"; empty if it meets the level. */
    private static Optional<String> miss(String scheme, SparePlan plan, double level, boolean whole) {
        String notMet = "is not met: the plan of " + scheme + " restores only ";
        String notShown = "is not shown to be met: the plan of " + scheme;
        double lowest = plan.sweep().lowestLevel();
        if (plan.confirmation().lowestLevel() < level) {
            return Optional.of(notMet + Formats.percent(lowest) + " at worst.");
        } else if (plan.sweep().failures() == 0) {
            return Optional.of(notShown + " had no failure to plan for.");
        } else if (!plan.leftOut().isEmpty()) {
            return Optional.of(notShown + " leaves out " + Words.some(plan.leftOut()) + ".");
        } else if (lowest < level) {
            return Optional.of(notMet + Formats.percent(lowest) + " at worst, when a link that it builds fails.");
        } else if (PlanFindings.hasNoBackup(plan) && plan.confirmation().interrupted() > plan.switchedChannels()) {
            return Optional.of(notShown + " gives no demand a backup.");
        }
        return whole ? Optional.empty() : Optional.of(notShown + " is not whole in the file that was written.");
    }
}
