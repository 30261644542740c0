package org.respan.study.planning.internal.study;

import static org.respan.model.internal.text.Words.count;
import static org.respan.presentation.internal.Phrases.verb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.model.Protection;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Notice.Kind;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.report.table.Column;
import org.respan.report.table.Formats;
import org.respan.study.planning.Check;
import org.respan.study.planning.Price;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Task;
import org.respan.study.planning.Terms;
import org.respan.study.planning.internal.PathStorage;
import org.respan.study.planning.internal.study.PlanRouteTable.RouteChange;

/** The sentences on one plan: what it does not do, what is proven of it, and what its sweep shows. */
record PlanFindings(Task task, SparePlan plan) {
    private static final int MOST_LINKS_NAMED = 3;

    /** An amount in the unit of the task's prices. */
    String cost(double cost) {
        if (plan.placesRegenerators() && task.workingCost() == 0) {
            return count(Math.round(cost), "regenerator");
        }
        boolean inKm = !plan.placesRegenerators() && task.terms().price() == Price.KM;
        return Formats.number(cost, 2) + (inKm ? " channel-km" : "");
    }

    /** The end of a headline, without its full stop; empty if the plan brings back everything. */
    String shortfall() {
        Check swept = plan.sweep();
        List<String> parts = new ArrayList<>();
        int bare = plan.unprotected().size() + plan.withoutBackup().size();
        if (bare > 0) {
            parts.add(count(bare, "demand") + " unprotected");
        }
        long ofNone = ofClassNone().mapToLong(plan.network().demands()::channels).sum();
        if (ofNone > 0) {
            parts.add("the " + count(ofNone, "channel") + " of the class none unprotected");
        }
        int exposed = plan.withoutDiverseBackup().size();
        if (exposed > 0) {
            parts.add(count(exposed, "demand") + " without a diverse 1+1 backup");
        }
        if (swept.withLoss() > 0) {
            parts.add(count(swept.interrupted() - swept.restored(), "channel") + " down over "
                    + Formats.count(swept.withLoss()) + " of " + failures(swept.failures())
                    + causes());
        } else if (!plan.leftOut().isEmpty()) {
            parts.add(failures(plan.leftOut().size()) + " unplanned");
        }
        if (plan.terminating() > 0) {
            parts.add("the " + count(plan.terminating(), "channel") + " that"
                    + verb(plan.terminating(), " ends", " end") + " at a failed node unrestored");
        }
        return parts.isEmpty() ? "" : ", and leaves " + Words.all(parts);
    }

    private String causes() {
        List<String> causes = new ArrayList<>();
        if (plan.overLimitChannels() > 0) {
            causes.add(Formats.count(plan.overLimitChannels()) + " for passing a limit");
        }
        if (plan.blockedChannels() > 0) {
            causes.add(Formats.count(plan.blockedChannels()) + " blocked by wavelengths or reach");
        } else if (plan.placesRegenerators()) {
            causes.add("none of them blocked");
        }
        return causes.isEmpty() ? "" : " (" + Words.all(causes) + ")";
    }

    private IntStream ofClassNone() {
        Demands demands = plan.network().demands();
        return IntStream.range(0, demands.count()).filter(demand -> demands.protection(demand) == Protection.NONE
                && demands.isRouted(demand) && demands.channels(demand) > 0);
    }

    /** What is bought, as the middle of a headline. */
    String purchase() {
        long added = PlanTableFactory.added(plan);
        long forRoutes = PlanTableFactory.addedForRoutes(plan);
        if (plan.placesRegenerators()) {
            return new OpticalPlanFindings(plan).placement()
                    + (added == 0 ? "" : " and adds " + count(added, "channel") + " for new routes");
        }
        return added == 0 ? "adds nothing" : "adds " + count(added, forRoutes == 0 ? "spare channel" : "channel")
                + " on " + count(PlanTableFactory.costliestFirst(plan).size(), "link") + (forRoutes == 0 ? ""
                        : ", " + (forRoutes == added ? "all" : Formats.count(forRoutes) + " of them")
                                + " for new routes") + ", at a cost of " + cost(plan.standing().cost());
    }

    /** The head of the list to buy; empty if the plan adds nothing. */
    List<Notice> shoppingList(String lead) {
        List<Integer> links = PlanTableFactory.costliestFirst(plan);
        List<Notice> items = new ArrayList<>();
        links.stream().limit(MOST_LINKS_NAMED).forEach(link -> items.add(Notice.of(
                items.isEmpty() ? count(plan.added(link), "channel") : Formats.count(plan.added(link)),
                plan.isNew(link) ? " on the new link " : " on ", ElementRef.link(plan.network().links().id(link)))));
        if (links.size() > MOST_LINKS_NAMED) {
            items.add(Notice.of(Formats.count(links.stream().skip(MOST_LINKS_NAMED).mapToLong(plan::added).sum()),
                    " on ", count(links.size() - MOST_LINKS_NAMED, "more link")));
        }
        return items.isEmpty() ? List.of()
                : List.of(Notice.of(lead, ": ", Words.noticeOfAll(items), ".").as(Kind.COST));
    }

    /** A sentence for each kind of route that the plan lays. */
    List<Notice> routes() {
        Demands demands = plan.network().demands();
        List<Notice> notices = new ArrayList<>();
        for (RouteChange change : RouteChange.values()) {
            List<Integer> some = plan.rerouted().stream().filter(each -> RouteChange.of(plan, each) == change).toList();
            String amount = count(some.size(), "demand");
            if (!some.isEmpty()) {
                notices.add(Notice.of(switch (change) {
                    case CARRIED -> "It carries " + count(some.stream().mapToLong(demands::channels).sum(), "channel")
                            + " of " + amount + " that had no working route: ";
                    case PROTECTED -> "It lays a 1+1 backup for " + amount + " that lacked room for a diverse one: ";
                    case MOVED -> "It moves " + amount + " whose working route blocked every backup: ";
                }, named(some.stream().map(demands::id).toList()), "."));
            }
        }
        return notices;
    }

    private static Notice named(List<String> demands) {
        return Words.noticeOfSome(demands.stream().map(ElementRef::demand).toList());
    }

    /** The failures and demands that the plan can't cover, whatever is bought. */
    List<Notice> omissions() {
        String limits = limits().isEmpty() ? "" : " within the limits";
        List<String> failures = plan.leftOut();
        List<String> demands = plan.unprotected();
        List<Notice> notices = new ArrayList<>();
        if (!failures.isEmpty()) {
            notices.add(Notice.of("No capacity can survive ", failures(failures.size()), limits, ", so ",
                    verb(failures.size(), "it is", "they are"), " left out: ",
                    Words.noticeOfSome(failures.stream().map(this::failed).toList()), ".").as(Kind.CAUSE));
        }
        if (!demands.isEmpty()) {
            notices.add(Notice.of("No one backup", limits, " avoids all that can break the working route of ",
                    stayUnprotected(demands)).as(Kind.CAUSE));
        }
        List<String> exposed = plan.withoutDiverseBackup();
        if (!exposed.isEmpty()) {
            notices.add(Notice.of("No capacity gives a diverse 1+1 backup to ", count(exposed.size(), "demand"), ": ",
                    named(exposed), ".").as(Kind.CAUSE));
        }
        List<String> beyond = plan.beyondLimits();
        if (!beyond.isEmpty()) {
            notices.add(Notice.of("Some failures leave ", count(beyond.size(), "demand"), " no route within ",
                    verb(beyond.size(), "its limit", "their limits"), ", whatever is bought: ", named(beyond), ".")
                    .as(Kind.CAUSE));
        }
        if (plan.overLimitChannels() > 0) {
            notices.add(Notice.of("The plan's ways round take ", count(plan.overLimitChannels(), "channel"),
                    " past their demands' limits over all failures, and those count as down.").withRemedy(
                            "The schemes path, shared-path and dedicated keep to the limits.").as(Kind.CAUSE));
        }
        return notices;
    }

    /** The demands that go without protection to save cost. */
    List<Notice> savings() {
        List<Notice> notices = new ArrayList<>();
        if (!plan.withoutBackup().isEmpty()) {
            notices.add(Notice.of("The level of ", level(task.terms().level()), " needs no backup for ",
                    stayUnprotected(plan.withoutBackup())).as(Kind.CAUSE));
        }
        List<String> bare = ofClassNone().mapToObj(plan.network().demands()::id).toList();
        if (!bare.isEmpty()) {
            notices.add(Notice.of("The class none gets no spare, so ", count(bare.size(), "demand"),
                    verb(bare.size(), " stays", " stay"), " unprotected: ", named(bare), ".").as(Kind.CAUSE));
        }
        return notices;
    }

    private static Notice stayUnprotected(List<String> demands) {
        return Notice.of(count(demands.size(), "demand"), ", so ", verb(demands.size(), "it stays", "they stay"),
                " unprotected: ", named(demands), ".");
    }

    /** A failure of one element has that element's id for its name. */
    private ElementRef failed(String name) {
        Snapshot network = task.network();
        return new ElementRef(task.scenarios().sets().stream().flatMap(set -> switch (set) {
            case LINKS -> Stream.of(ElementRef.LINK).filter(any -> network.links().indexOf(name) >= 0);
            case NODES -> Stream.of(ElementRef.NODE).filter(any -> network.nodes().indexOf(name) >= 0);
            case GROUPS -> Stream.of(ElementRef.GROUP).filter(any -> network.groups().indexOf(name) >= 0);
            case FIBRES, LINK_PAIRS, LINK_TRIPLES, SCENARIOS, AREAS -> Stream.<String>empty();
        }).findFirst().orElse(Column.FAILURE), name);
    }

    /** How good the plan is, and among which. */
    Notice proof() {
        if (plan.stop() == SparePlan.Stop.OPTIMAL) {
            return Notice.of("That is proven optimal ", scope(), ".").as(Kind.COST);
        }
        Standing standing = plan.standing();
        Notice notice = Notice.of("The search ", switch (plan.stop()) {
            case WITHIN_GAP -> "came within the gap that was asked for";
            case CANCELLED -> "was stopped";
            case OUT_OF_TIME -> "ran out of time";
            case OPTIMAL, EXHAUSTED -> "had nothing left to try";
        }, " after ", Formats.number(plan.seconds(), 1), " s.", standing.gap().isEmpty()
                ? " It has no bound on the cost yet."
                : " No plan costs less than " + cost(standing.bound()) + " " + scope() + ". So this one is at most "
                        + Formats.percent(standing.gap().getAsDouble()) + " above the cheapest.");
        if (plan.stop() == SparePlan.Stop.OUT_OF_TIME) {
            return notice.as(Kind.PARTIAL).withRemedy("Allow more with ", PlanParameters.MAX_SECONDS.ref(), ".");
        }
        return notice.as(plan.stop() == SparePlan.Stop.CANCELLED ? Kind.PARTIAL : Kind.COST);
    }

    /** What the bound holds over, such as "over all cycles of up to 8 hops, with the working routes as they are". */
    private String scope() {
        Terms terms = task.terms();
        List<String> fixed = new ArrayList<>(List.of(plan.rerouted().isEmpty() ? "the working routes as they are"
                : "the working routes and 1+1 backups as they are laid"));
        if (terms.level() < 1) {
            fixed.add("a level of " + level(terms.level()));
        }
        if (plan.placesRegenerators()) {
            return "over " + plan.choices() + ", with the capacities and " + fixed.get(0);
        }
        if (plan.blocking().isPresent()) {
            fixed.add("channels counted whatever their slots and reach");
        }
        if (terms.module() > 1) {
            fixed.add("modules of " + count(terms.module(), "channel"));
        }
        if (task.failures().stream().anyMatch(failure -> !task.cutsInPart(failure).isEmpty())) {
            fixed.add("a link that fails in part taken as lost");
        }
        return "over " + plan.choices() + (limits().isEmpty() ? "" : " of up to " + String.join(" and ", limits()))
                + ", with " + Words.all(fixed);
    }

    private List<String> limits() {
        List<String> limits = new ArrayList<>();
        task.terms().mostHops().ifPresent(hops -> limits.add(count(hops, "hop")));
        task.terms().mostKm().ifPresent(km -> limits.add(Formats.number(km, 1) + " km"));
        return limits;
    }

    /** What the sweep shows: in the failures that the plan covers and, if there are more, in all. */
    List<Notice> confirmation() {
        Check covered = plan.confirmation();
        Check swept = plan.sweep();
        Notice lead = Notice.of("A sweep of ", failures(swept.failures()), " with ",
                AlgorithmLabels.term(swept.algorithm()));
        if (hasNoBackup(plan) && swept.restored() > plan.switchedChannels()) {
            return List.of(Notice.of("The plan has no backup to confirm. ", lead,
                    " finds its own, whatever the limits: ", outcome(swept)));
        }
        if (plan.blockedChannels() > 0) {
            return List.of(Notice.of(lead, " shows that ", outcome(swept)));
        }
        if (covered.failures() == swept.failures()) {
            return List.of(Notice.of(lead, " confirms it: ", outcome(swept)));
        }
        // An area failure that was left out may rest on a candidate that is not built, and so not be swept.
        long others = Math.max(0, swept.failures() - covered.failures() - plan.leftOut().size());
        String rest = "Over all " + Formats.count(swept.failures()) + (others == 0 ? ""
                : ", of which " + Formats.count(others) + verb(others, " takes", " take") + " a new link") + ", ";
        return covered.failures() == 0
                ? List.of(Notice.of("The plan covers no failure. ", lead, " shows that ", outcome(swept)))
                : List.of(Notice.of(lead, " confirms it for the ", Formats.count(covered.failures()),
                        " that it covers: ", outcome(covered)), Notice.of(rest, outcome(swept)));
    }

    /** Whether a plan of backups protects no demand at all, though some need it. Its sweep then shows nothing of it. */
    static boolean hasNoBackup(SparePlan plan) {
        Demands demands = plan.network().demands();
        return !plan.unprotected().isEmpty() && !PathStorage.isReadBy(plan.follower())
                && IntStream.range(0, demands.count())
                        .allMatch(demand -> demands.backup(demand).isEmpty() || demands.isPinned(demand));
    }

    private String outcome(Check check) {
        String channel = "interrupted " + UnroutedTraffic.of(plan.network()).qualifier() + "channel";
        String transit = (plan.terminating() > 0 ? " in transit" : "")
                + (plan.unprotectedChannels() > 0 ? " outside the class none" : "");
        if (check.interrupted() == 0) {
            return "nothing" + transit + " is interrupted.";
        }
        return check.withLoss() == 0 ? "every " + channel + transit + " comes back."
                : Formats.count(check.restored()) + " of " + count(check.interrupted(), channel) + transit
                        + " come back (" + Formats.percent(check.level()) + "), and "
                        + Formats.percent(check.lowestLevel()) + " in the worst failure.";
    }

    private String failures(long count) {
        return count(count, Phrases.failure(task.scenarios()));
    }

    /** A level with every digit that it was given. */
    static String level(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
