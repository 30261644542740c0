package org.respan.study.planning.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Cycles;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.validation.Limits;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.presentation.internal.ElementColumns;
import org.respan.presentation.internal.Phrases;
import org.respan.report.table.Column;
import org.respan.report.table.Rating;
import org.respan.report.table.Table;
import org.respan.study.planning.Attempt;
import org.respan.study.planning.Check;
import org.respan.study.planning.SparePlan;
import org.respan.study.planning.Standing;
import org.respan.study.planning.Terms;

/** Plans as tables, with every row and column. Their keys are the fields of the JSON. */
public final class PlanTableFactory {
    /** The kind of a cell, a scene or a bar that stands for a scheme. */
    static final String SCHEME = "scheme";

    private PlanTableFactory() {
    }

    /**
     * A row for each scheme.
     *
     * @param whole false if the plan was written to a file that does not hold all of it
     */
    public static Table results(List<Attempt> attempts, boolean whole) {
        Function<Attempt, Optional<Standing>> standing = attempt -> attempt.plan().map(SparePlan::standing);
        Function<Attempt, Optional<Check>> check = attempt -> attempt.plan().map(SparePlan::confirmation);
        return Table.of("plans", "Schemes side by side", attempts)
                .text("scheme", "Scheme", attempt -> PlanParameters.SCHEME.term(attempt.scheme())).referringTo(SCHEME)
                .text("status", "Status", attempt -> attempt.status().word())
                .rated(attempt -> Rating.of(attempt.status()))
                .text("reason", "Reason", attempt -> Optional.of(reason(attempt)).filter(text -> !text.isEmpty()))
                .column(money("cost", "Cost"), attempt -> standing.apply(attempt).map(Standing::cost))
                .column(money("bound", "Bound"), attempt -> standing.apply(attempt).map(Standing::bound))
                .share("gap", "Gap", attempt -> standing.apply(attempt).map(Standing::gap))
                .text("stop", "Stop", attempt -> attempt.plan().map(plan -> Words.word(plan.stop())))
                .number("seconds", "Time", "s", attempt -> attempt.plan().map(SparePlan::seconds))
                .channels("added", "Added", attempt -> attempt.plan().map(PlanTableFactory::added))
                .share("redundancy", "Redundancy", attempt -> attempt.plan().map(PlanTableFactory::redundancy))
                .number("mean_hops", "Mean hops", "", attempt -> check.apply(attempt).map(Check::meanHops))
                .text("confirmed_by", "Confirmed by", attempt -> check.apply(attempt).filter(any -> whole)
                        .map(Check::algorithm).map(AlgorithmLabels::term))
                .count("scenarios", "Failures", attempt -> check.apply(attempt).map(Check::failures))
                .count("scenarios_with_loss", "With loss", attempt -> check.apply(attempt).map(Check::withLoss))
                .channels("interrupted", "Interrupted", attempt -> check.apply(attempt).map(Check::interrupted))
                .channels("restored", "Restored", attempt -> check.apply(attempt).map(Check::restored))
                .share("level", "Level", attempt -> check.apply(attempt).map(Check::level))
                .share("lowest_level", "Lowest level", attempt -> check.apply(attempt).map(Check::lowestLevel))
                .share("greedy_level", "Greedy level",
                        attempt -> attempt.plan().flatMap(SparePlan::greedy).map(Check::level))
                .count("left_out_count", "Left out", attempt -> attempt.plan().map(plan -> plan.leftOut().size()))
                .list("left_out", "Left out", attempt -> attempt.plan().map(SparePlan::leftOut))
                .list("unprotected", "Unprotected", attempt -> attempt.plan().map(SparePlan::unprotected))
                .referringTo(ElementRef.DEMAND)
                .list("without_backup", "Without backup", attempt -> attempt.plan().map(SparePlan::withoutBackup))
                .referringTo(ElementRef.DEMAND)
                .list("without_diverse_backup", "Without a diverse backup",
                        attempt -> attempt.plan().map(SparePlan::withoutDiverseBackup)).referringTo(ElementRef.DEMAND)
                .list("beyond_limits", "Beyond their limits", attempt -> attempt.plan().map(SparePlan::beyondLimits))
                .referringTo(ElementRef.DEMAND)
                .channels("added_for_routes", "For new routes",
                        attempt -> attempt.plan().map(PlanTableFactory::addedForRoutes))
                .channels("blocked", "Blocked", attempt -> attempt.plan().map(SparePlan::blockedChannels)).build();
    }

    /** Why an attempt has no plan; empty if it has one. A lone problem keeps its remedy. */
    static Notice reason(Attempt attempt) {
        List<Notice> causes = attempt.problems().stream().map(problem -> problem.place().isEmpty() ? problem.cause()
                : problem.cause().prefixed(problem.place(), ": ")).toList();
        return causes.size() == 1 ? causes.get(0) : Words.joined("\n", causes);
    }

    private static Column money(String key, String label) {
        return Column.of(key, label, Column.Type.NUMBER).rounded(2);
    }

    static long added(SparePlan plan) {
        return IntStream.range(0, plan.network().links().count()).mapToLong(plan::added).sum();
    }

    static long addedForRoutes(SparePlan plan) {
        return IntStream.range(0, plan.network().links().count()).mapToLong(plan::addedForRoutes).sum();
    }

    static OptionalDouble redundancy(SparePlan plan) {
        Snapshot network = plan.network();
        int[] arcs = IntStream.range(0, network.graph().fibreCount()).map(network.graph()::arcOf).toArray();
        double working = Arrays.stream(arcs).mapToDouble(network::working).sum();
        // A link without a limit has no spare to count.
        return working == 0 ? OptionalDouble.empty() : OptionalDouble.of(Arrays.stream(arcs)
                .filter(arc -> network.capacity(arc) < Limits.CHANNELS)
                .mapToDouble(arc -> network.spare(arc) + network.protection(arc)).sum() / working);
    }

    /**
     * Every link of the planned network, in the order of the file. The busier direction stands for both.
     * What is working and spare is as it was before the plan.
     */
    public static Table links(SparePlan plan) {
        return linkColumns(plan, Phrases.upTo(plan.network().links().count())).build();
    }

    /** The list to buy: the links that get channels, the costliest first. */
    static Table purchases(SparePlan plan, Terms terms) {
        List<Integer> links = costliestFirst(plan);
        return ElementColumns.ofLinks(plan.network(), linkColumns(plan, links)
                .count("modules", "Modules", link -> terms.module() > 1 && !plan.isNew(link)
                        ? Optional.of(plan.added(link) / terms.module()) : Optional.empty()).build()
                .select("id", "added", "modules", "cost", "from", "to", "added_for_routes", "working", "spare_before")
                .withoutZeros("added_for_routes", "working", "spare_before", "modules")
                .titled(links.stream().anyMatch(plan::isNew) ? "Links to build" : "To buy, the costliest first"));
    }

    static List<Integer> costliestFirst(SparePlan plan) {
        return Phrases.upTo(plan.network().links().count()).stream().filter(link -> plan.added(link) > 0)
                .sorted(Comparator.comparingDouble(link -> -plan.cost(link))).toList();
    }

    private static Table.Builder<Integer> linkColumns(SparePlan plan, List<Integer> links) {
        Snapshot network = plan.network();
        Graph graph = network.graph();
        Function<Integer, Long> working = link -> plan.isNew(link) ? 0 : Math.max(
                plan.original().working(Graph.forward(link)), plan.original().working(Graph.backward(link)));
        Function<Integer, Long> capacity = link -> network.capacity(Graph.forward(link))
                + network.protection(Graph.forward(link));
        return Table.of("links", "Links", links).text("id", "Link", network.links()::id).referringTo(ElementRef.LINK)
                .text("from", "From", link -> network.nodes().id(graph.tail(Graph.forward(link))))
                .referringTo(ElementRef.NODE)
                .text("to", "To", link -> network.nodes().id(graph.head(Graph.forward(link))))
                .referringTo(ElementRef.NODE)
                .flag("new", "New", plan::isNew).channels("working", "Working", working::apply)
                .channels("spare_before", "Spare now",
                        link -> capacity.apply(link) - working.apply(link) - plan.added(link))
                .channels("added", "Add", plan::added).channels("capacity", "New capacity", capacity::apply)
                .column(money("cost", "Cost"), plan::cost)
                .channels("added_for_routes", "For new routes", plan::addedForRoutes);
    }

    /** What each scheme adds to each link that the network has, the most first. */
    static Table sideBySide(Snapshot network, List<Attempt> planned) {
        Table.Builder<Integer> table = Table.of("added", "Channels to add, by scheme",
                Phrases.upTo(planned.isEmpty() ? 0 : network.links().count()).stream().sorted(Comparator.comparingLong(
                        link -> -planned.stream().mapToLong(each -> each.plan().orElseThrow().added(link)).sum()))
                        .toList()).text("id", "Link", network.links()::id).referringTo(ElementRef.LINK);
        planned.forEach(each -> table.count(each.scheme(), each.scheme(), each.plan().orElseThrow()::added));
        return table.build();
    }

    /** The plan's cycles, the largest first; no rows if it has none. */
    public static Table cycles(SparePlan plan) {
        Cycles cycles = plan.network().cycles();
        return routeColumns(Table.of("cycles", "Cycles", Phrases.upTo(plan.hasCycles() ? cycles.count() : 0))
                .text("id", "Cycle", cycles::id).referringTo(ElementRef.CYCLE)
                .count("channels", "Channels", cycles::channels), plan.network(), cycles::route);
    }

    /** The plan's backup routes, the largest first; no rows if it has none. */
    public static Table backups(SparePlan plan) {
        Demands demands = plan.network().demands();
        return routeColumns(Table.of("demands", "Backup routes", Phrases.upTo(plan.hasBackups() ? demands.count() : 0)
                .stream().filter(demand -> !demands.backup(demand).isEmpty() && !demands.isPinned(demand))
                .sorted(Comparator.comparingLong(demand -> -demands.channels(demand))).toList())
                .text("id", "Demand", demands::id).referringTo(ElementRef.DEMAND)
                .count("channels", "Channels", demands::channels), plan.network(), demands::backup);
    }

    private static Table routeColumns(Table.Builder<Integer> table, Snapshot network, Function<Integer, Route> route) {
        return table.count("hops", "Hops", row -> route.apply(row).hops())
                .number("length_km", "Length", "km", row -> network.links().lengthKm(route.apply(row)))
                .route("nodes", "Route", row -> network.nodes().ids(route.apply(row), network.graph()))
                .referringTo(ElementRef.NODE).list("links", "Links", row -> network.links().ids(route.apply(row)))
                .referringTo(ElementRef.LINK).build();
    }

    /** What the plan does not cover, where there is more of it than a sentence names. */
    static Table leftOut(SparePlan plan) {
        List<List<String>> rows = Stream.concat(plan.leftOut().stream().map(name -> List.of("failure", name)),
                plan.unprotected().stream().map(id -> List.of("demand", id))).toList();
        return Table.of("left_out", "Left out", rows.size() > 4 ? rows : List.<List<String>>of())
                .text("kind", "What", row -> row.get(0)).text("id", "Id", row -> row.get(1)).build();
    }
}
