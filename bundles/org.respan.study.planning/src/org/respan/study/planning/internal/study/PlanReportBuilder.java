package org.respan.study.planning.internal.study;

import static org.respan.model.internal.text.Words.count;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Status;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Notice.Kind;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.AreaPhrases;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.Report;
import org.respan.report.table.Formats;
import org.respan.report.table.Table;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.Progress;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Task;

/** Says what to buy: in full for one scheme, and side by side for several. */
public final class PlanReportBuilder {
    private final Task task;
    private final Snapshot network;
    private final Optional<WrittenPlan> written;
    private final Report.Builder report;

    private PlanReportBuilder(Task task, Snapshot network, Optional<WrittenPlan> written, String subject) {
        this.task = task;
        this.written = written;
        this.network = network;
        report = UnroutedTraffic.of(network).report(subject + " for " + Phrases.name(network))
                .warningNotices(network.warningNotices()).assumptionNotices(task.network().assumptionNotices());
    }

    /** The report on at least one attempt at the same task. */
    public static Report of(Task task, List<Attempt> attempts) {
        return of(task, attempts, Optional.empty());
    }

    /** The same, with what came of writing the plan. */
    static Report of(Task task, List<Attempt> attempts, Optional<WrittenPlan> written) {
        boolean ofRegenerators = attempts.get(0).plan().filter(SparePlan::placesRegenerators).isPresent();
        return new PlanReportBuilder(task, routed(task, attempts), written,
                ofRegenerators ? "Regenerators" : "Spare capacity").build(attempts);
    }

    /** The network with the routes of the best plan. Moving or lighting them can change what is unrouted. */
    static Snapshot routed(Task task, List<Attempt> attempts) {
        return PlanRanking.bestFirst(attempts).stream().limit(1).flatMap(best -> best.plan().stream())
                .filter(plan -> plan.network().optics().isPresent()
                        || !task.terms().movable().isEmpty() && !plan.rerouted().isEmpty())
                .map(SparePlan::network).findAny().orElse(task.network());
    }

    private Report build(List<Attempt> attempts) {
        Optional<Notice> fault = written.flatMap(file -> file.fault().map(clause -> Notice.of(
                "The plan is not confirmed in ", file.file(), ", which can't hold all that it needs: ", clause, ".")
                .withRemedy("Write a .respan file or a folder of tables.").as(Kind.VERDICT)));
        fault.ifPresent(report::finding);
        if (attempts.size() > 1) {
            compare(attempts);
        } else {
            attempts.get(0).plan().ifPresent(plan -> describe(attempts.get(0).scheme(), plan));
        }
        attempts.forEach(attempt -> remark(attempt, attempts.size() > 1 ? attempt.scheme() + ": " : ""));
        written.ifPresent(file -> {
            report.warnings(file.losses());
            file.sweep().ifPresent(sweep -> report.finding("Wrote the planned network to " + file.file() + ".")
                    .finding(Notice.of("To repeat the sweep that confirmed the written plan: ", sweep)));
        });
        fault.ifPresent(report::warning);
        return report.build();
    }

    /** Adds what a plan leaves out and assumes, or why there is none. */
    private void remark(Attempt attempt, String prefix) {
        Notice reason = PlanTableFactory.reason(attempt).as(Kind.PARTIAL);
        attempt.plan().ifPresentOrElse(plan -> report
                .warningNotices(Stream.concat(new PlanFindings(task, plan).omissions().stream(),
                        Notice.each(plan.warnings()).stream()).map(each -> each.prefixed(prefix)).toList())
                .assumptions(plan.assumptions()), () -> report.finding(reason));
        if (attempt.status() == Status.FAILED) {
            report.warning(reason);
        }
    }

    /** A search that is still running, in a line. */
    public static String line(Progress progress) {
        Standing standing = progress.standing();
        return progress.scheme() + (Double.isFinite(standing.cost())
                ? ": cost " + Formats.number(standing.cost(), 0) : ": no plan yet")
                + (standing.gap().isEmpty() ? "." : ", bound " + Formats.number(standing.bound(), 0) + ", gap "
                        + Formats.percent(standing.gap().getAsDouble()) + ".");
    }

    private void describe(String scheme, SparePlan plan) {
        PlanFindings words = new PlanFindings(task, plan);
        OpticalPlanFindings optical = new OpticalPlanFindings(plan);
        Table purchases = PlanTableFactory.purchases(plan, task.terms());
        if (task.failures().isEmpty()) {
            find(Kind.VERDICT, "There is nothing to plan for: " + Phrases.name(network) + " has no " + noun() + ".");
        }
        find(Kind.VERDICT, place() + ", ", plan.placesRegenerators() ? "the plan" : PlanParameters.SCHEME.term(scheme),
                " " + words.purchase() + words.shortfall() + ".");
        report.findingNotices(optical.verdict()).findingNotices(words.omissions()).findingNotices(words.savings())
                .findingNotices(optical.placementList())
                .findingNotices(words.shoppingList("To buy")).findingNotices(words.routes())
                .findingNotices(AreaPhrases.cutsLeftOut(task.scenarios()))
                .findingNotices(Phrases.groupsLeftOut(task.scenarios())).finding(words.proof()).findings(plan.notes());
        if (WrittenPlan.isWhole(written)) {
            words.confirmation().forEach(sentence -> report.finding(sentence.as(Kind.VERDICT)));
        }
        boolean buysSpare = !plan.placesRegenerators();
        plan.greedy().filter(greedy -> greedy.interrupted() > 0 && buysSpare).ifPresent(greedy -> report.finding(
                Notice.of(greedy.failures() < plan.sweep().failures() ? "In the failures that the plan covers, a" : "A",
                        " greedy algorithm (", AlgorithmLabels.term(greedy.algorithm()),
                                ", channel by channel) restores "
                        + (greedy.withLoss() == 0
                                ? "every interrupted " + UnroutedTraffic.of(network).qualifier() + "channel."
                                : Formats.percent(greedy.level()) + " on this plan, and leaves traffic down in "
                                        + count(greedy.withLoss(), "failure") + "."))));
        if (buysSpare && plan.greedy().isEmpty()) {
            report.finding(Notice.of("What a greedy algorithm restores on this plan is not known, since its sweep did"
                    + " not finish.").withRemedy("Allow more time with ", PlanParameters.MAX_SECONDS.ref(), "."));
        }
        PlanTableFactory.redundancy(plan).stream().filter(any -> buysSpare).forEach(share -> find(Kind.COST,
                "The spare is then " + Formats.percent(share) + " of the working channels"
                        + plan.confirmation().meanHops().stream()
                        .mapToObj(hops -> ", and the mean restoration path has " + Formats.number(hops, 1) + " hops")
                        .findAny().orElse("") + "."));
        report.table(optical.table().leading(2 * Phrases.GLANCE)).table(purchases.leading(2 * Phrases.GLANCE))
                .table(PlanTableFactory.cycles(plan).select("id", "channels", "hops", "length_km", "nodes")
                        .withoutEmptyColumns().leading(Phrases.GLANCE))
                .table(ofDemands(PlanRouteTable.of(plan).select("id", "change", "channels", "nodes", "backup_nodes")))
                .table(ofDemands(PlanTableFactory.backups(plan).select("id", "channels", "hops", "length_km", "nodes")))
                .table(PlanTableFactory.leftOut(plan).leading(Phrases.GLANCE));
    }

    private Table ofDemands(Table table) {
        return ElementColumns.ofDemands(network, table).withoutEmptyColumns().leading(Phrases.GLANCE);
    }

    private void compare(List<Attempt> attempts) {
        List<Attempt> planned = attempts.stream().filter(attempt -> attempt.plan().isPresent()).toList();
        Optional<Attempt> best = PlanRanking.bestFirst(attempts).stream().findFirst();
        best.ifPresentOrElse(this::commend, () -> find(Kind.VERDICT, place() + ", no scheme gave a plan."));
        planned.forEach(this::nameUnprotected);
        List<String> counting = planned.stream().filter(each -> each.plan().orElseThrow().blockedChannels() > 0)
                .map(Attempt::scheme).toList();
        if (!counting.isEmpty()) {
            find(Kind.VERDICT, "The schemes count channels. Wavelengths and reach block some in the plans of "
                    + Words.all(counting) + ", and their levels count those as down.");
        }
        best.ifPresent(this::listPurchases);
        report.findingNotices(AreaPhrases.cutsLeftOut(task.scenarios()))
                .findingNotices(Phrases.groupsLeftOut(task.scenarios()));
        report.table(PlanTableFactory.results(planned, true)
                .select("scheme", "cost", "bound", "gap", "redundancy", "mean_hops", "left_out_count", "blocked",
                        "level", "greedy_level").withoutZeros("left_out_count", "blocked")
                .captioned("Redundancy is all spare over all working channels. Hops are those of a bypass for span and"
                        + " p-cycle, and from end to end for the others. A sweep confirms each level, which is that of"
                        + " the failures that the plan covers. Each bound is for the working routes as they are."))
                .table(PlanTableFactory.sideBySide(network, planned).leading(Phrases.GLANCE));
    }

    private void listPurchases(Attempt best) {
        PlanFindings words = new PlanFindings(task, best.plan().orElseThrow());
        String lead = "To buy for " + best.scheme();
        report.findingNotices(words.shoppingList(lead)).findingNotices(words.routes()).table(PlanTableFactory
                .purchases(words.plan(), task.terms()).titled(lead + ", the costliest first").leading(Phrases.GLANCE));
    }

    /** The table's caption says that the levels are confirmed, so this must come before it. */
    private void nameUnprotected(Attempt attempt) {
        SparePlan plan = attempt.plan().orElseThrow();
        List<ElementRef> demands = Stream.concat(plan.unprotected().stream(), plan.withoutBackup().stream())
                .map(ElementRef::demand).toList();
        if (!demands.isEmpty()) {
            report.finding(Notice.of("The plan of ", attempt.scheme(), " leaves ", count(demands.size(), "demand"),
                    " unprotected: ", Words.noticeOfSome(demands), ".").as(Kind.CAUSE));
        }
    }

    private void commend(Attempt best) {
        PlanFindings words = new PlanFindings(task, best.plan().orElseThrow());
        find(Kind.VERDICT, place() + ", over " + count(task.failures().size(), noun()) + ", ",
                PlanParameters.SCHEME.term(best.scheme()), " is the cheapest of the schemes that restore the most, at "
                + words.cost(words.plan().standing().cost()) + words.shortfall() + ".");
    }

    private void find(Kind kind, Object... parts) {
        report.finding(Notice.of(parts).as(kind));
    }

    private String place() {
        return Phrases.in(task.scenarios());
    }

    private String noun() {
        return Phrases.failure(task.scenarios());
    }
}
