package org.respan.study.maintenance.internal;

import static org.respan.study.maintenance.internal.ScheduleWords.count;
import static org.respan.study.maintenance.internal.ScheduleWords.some;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.respan.core.result.Measures;
import org.respan.core.result.Status;
import org.respan.core.run.Ending;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.study.Answer;
import org.respan.study.CommonParameters;
import org.respan.study.sweep.Breakdown;
import org.respan.study.sweep.FailureSet;

/** The sentences on a schedule. The first has all that is down, and all that is not known. */
record ScheduleFindings(Schedule schedule) {
    Report.Builder report(Optional<Breakdown> by) {
        Report.Builder report = Report.titled("Windows for " + count(schedule.works().size(), "work") + " in " + name())
                .finding(headline().as(Notice.Kind.VERDICT));
        unanswered().forEach(notice -> report.finding(notice.as(Notice.Kind.PARTIAL)));
        schedule.idle().map(idle -> idle.measures().down()).filter(down -> down > 0).ifPresent(down -> report.finding(
                count(down, "channel", "is", "are") + " down even with no work. The figures include that."));
        worstWork().ifPresent(report::finding);
        if (!schedule.windows().isEmpty()) {
            clashes().ifPresent(report::finding);
            bound().ifPresent(report::finding);
            exposure().ifPresent(report::finding);
            if (by.isEmpty()) {
                report.assumption(Notice.of("The demands have no column 'customer', so they are listed one by one.")
                        .withRemedy(CommonParameters.BY.ref(), " sums them by another column."));
            }
        }
        if (schedule.network().groups().count() > 0 && !schedule.cuts().sets().contains(FailureSet.GROUPS)) {
            report.finding(Notice.of("Exposure leaves out the network's ",
                    count(schedule.network().groups().count(), "failure group"), ".")
                    .withRemedy(CommonParameters.FAILURES.ref().setTo(schedule.cuts().word() + ",groups"),
                            " counts them."));
        }
        return report.warningNotices(schedule.log().notes()).assumptionNotices(schedule.log().assumptions());
    }

    private String name() {
        return schedule.network().name().isEmpty() ? "the network" : schedule.network().name();
    }

    private Notice headline() {
        int works = schedule.works().size();
        int unchecked = schedule.uncheckedWorks().size();
        int windows = schedule.windows().size();
        Notice lead = schedule.isCancelled() ? Notice.of("The study was stopped. ")
                : schedule.status() == Status.FAILED ? Notice.of(algorithm(), " failed. ") : Notice.NONE;
        if (unchecked == works) {
            return Notice.of(lead, "In " + name() + ", no work is checked, so none is shown to be safe.");
        }
        if (unchecked > 0) {
            lead = Notice.of(lead, Formats.count(unchecked), " of ", count(works, "work"),
                    unchecked == 1 ? " is" : " are", " not checked, and may drop traffic. ");
        }
        Notice packing = windows == 0 ? Notice.of("the works are not packed into windows")
                : Notice.of(count(works, "work", "takes ", "take "), count(windows, "window"), " with ", algorithm());
        return Notice.of(lead, "In " + name() + ", ", packing, losses(unchecked > 0 ? "checked work" : "work"));
    }

    private Term algorithm() {
        return AlgorithmLabels.term(schedule.algorithm());
    }

    private String losses(String work) {
        long worst = schedule.worstDown().orElseThrow();
        String traffic = schedule.network().demands().unroutedChannels() > 0 ? "routed traffic" : "traffic";
        if (worst > 0) {
            return ", and up to " + count(worst, "channel", "is", "are") + " down at a time.";
        }
        return schedule.network().demands().totalChannels() == 0 ? ", but there is no traffic to lose."
                : ", and no " + work + " leaves " + traffic + " down.";
    }

    private List<Notice> unanswered() {
        List<Notice> notices = new ArrayList<>();
        if (schedule.ending().cause() == Ending.Cause.OVERRUN) {
            notices.add(Notice.of(schedule.ending().reason()));
        }
        for (Status status : List.of(Status.FAILED, Status.NOT_APPLICABLE)) {
            schedule.log().refusals(status).ifPresent(runs -> notices.add(Notice.of(algorithm(),
                    status == Status.FAILED ? " failed in " : " declined ", count(runs.count(), "run"),
                    runs.first().names().isEmpty() ? "" : ", first with " + some(runs.first().names()) + " down", ": ",
                    runs.reason())));
        }
        if (schedule.windows().isEmpty()) {
            return notices;
        }
        if (!schedule.uncheckedWorks().isEmpty()) {
            notices.add(Notice.of("Not checked, and each alone in its window: ", some(schedule.uncheckedWorks()), "."));
        }
        if (schedule.clashes().unchecked() > 0) {
            notices.add(Notice.of(count(schedule.clashes().unchecked(), "pair"), " of works could not be checked."
                    + " Such works are kept apart, as if they clashed."));
        }
        if (schedule.impacts().anyMatch(impact -> schedule.uncheckedCuts(impact) > 0)) {
            notices.add(Notice.of("Some further cuts are not checked, so more may be exposed than is listed."));
        }
        return notices;
    }

    private Optional<Notice> worstWork() {
        WorkList works = schedule.works();
        return works.numbers().stream().filter(work -> down(work) > 0).max(Comparator.comparingLong(this::down))
                .map(work -> Notice.of(count(schedule.worksWithLoss(), "work", "leaves", "leave"),
                        " traffic down even alone. The worst is ", works.works().get(work).id(), ", with ",
                        count(down(work), "channel"), ": ", causes(works.alone().get(work).orElseThrow().measures()),
                        ".").as(Notice.Kind.CAUSE));
    }

    private long down(int work) {
        return schedule.works().alone().get(work).map(impact -> impact.measures().down()).orElse(0L);
    }

    private static String causes(Measures measures) {
        List<String> causes = new ArrayList<>();
        if (measures.lost() > 0) {
            causes.add(Formats.count(measures.lost()) + " not restored");
        }
        if (measures.unprotected() > 0) {
            causes.add(Formats.count(measures.unprotected()) + " unprotected");
        }
        if (measures.terminating() > 0) {
            causes.add(Formats.count(measures.terminating()) + " ending at a node that is down");
        }
        return some(causes);
    }

    private Optional<String> clashes() {
        int clashes = schedule.clashes().all().size();
        if (clashes > 0) {
            return Optional.of(count(clashes, "pair") + " of works " + (clashes == 1 ? "clashes" : "clash")
                    + ": together they would lose channels that neither loses alone.");
        }
        return Optional.of("No two works clash.")
                .filter(any -> schedule.works().size() > 1 && schedule.clashes().unchecked() == 0);
    }

    private Optional<String> bound() {
        int bound = schedule.lowerBound();
        if (schedule.windows().size() == 1) {
            return Optional.empty();
        }
        if (bound == 1) {
            return Optional.of("Fewer windows may do.");
        }
        String why = bound == schedule.clique().cardinality()
                ? some(schedule.works().ids(schedule.clique()))
                        + (bound == 2 ? " clash." : " all clash with one another.")
                : "however they are packed into fewer, some window loses more than its works do alone.";
        return Optional.of(schedule.isProven() ? "These " + count(bound, "window") + " are proven the fewest: " + why
                : "Fewer windows may do, but at least " + Formats.count(bound) + " are needed: " + why);
    }

    private Optional<String> exposure() {
        return schedule.windows().stream().filter(window -> exposed(window) > 0)
                .max(Comparator.comparingLong(ScheduleFindings::exposed)).map(window -> "Window " + window.number()
                        + " exposes the most to one more cut: " + count(exposed(window), "channel") + " of "
                        + count(window.impact().orElseThrow().ids(ServiceEffect::exposed).size(), "demand") + ".");
    }

    private static long exposed(Schedule.Window window) {
        return window.impact().map(impact -> impact.sum(ServiceEffect::exposed)).orElse(0L);
    }

    /** Holds every work and every window to a level. As in a sweep, the level is that of the interrupted channels. */
    void judge(double level, Answer.Builder answer) {
        String required = "The required level of "
                + BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
        Optional<WorkImpact> miss = schedule.impacts().filter(impact -> impact.measures().netLevel() < level)
                .min(Comparator.comparingDouble(impact -> impact.measures().netLevel()));
        if (miss.isPresent()) {
            answer.requirement(false, List.of(Notice.of(required, " is not met: with ",
                    some(miss.get().failure().names()), " down, ", algorithm(), " restores only ",
                    Formats.percent(miss.get().measures().netLevel()), ".")));
        } else if (schedule.status() != Status.OK || schedule.isCancelled()) {
            answer.requirement(false,
                    List.of(Notice.of(required, " is not shown to be met: some runs have no answer.")));
        } else {
            long outside = schedule.impacts().mapToLong(each -> each.measures().down() - each.measures().lost()).max()
                    .orElse(0);
            answer.requirement(true, List.of(Notice.of(required, outside == 0 ? " is met."
                    : " is met only for protected traffic in transit: up to " + count(outside, "other channel", "is",
                            "are") + " down.")));
        }
    }
}
