package org.respan.presentation.internal;

import static org.respan.presentation.internal.Phrases.count;
import static org.respan.presentation.internal.Phrases.verb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.PathSearch;
import org.respan.core.network.Demands;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Blockage;
import org.respan.core.result.Restoration;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.ElementRef;
import org.respan.model.problem.Notice;
import org.respan.model.problem.Term;
import org.respan.report.table.Table;

/** Says what classes and limits did in one restoration, and how latencies changed. */
public final class ServiceFindings {
    private final Restoration done;
    private final Snapshot network;
    private final Demands demands;
    private final DemandFates fates;

    public ServiceFindings(Restoration done) {
        this.done = done;
        network = done.failure().network();
        demands = network.demands();
        fates = new DemandFates(done);
    }

    /** Why channels that an algorithm carried don't count; empty if all do. */
    public static List<Notice> overLimit(Notice name, long channels) {
        return channels == 0 ? List.of() : List.of(Notice.of(name, " carries " + count(channels, "channel")
                + " on routes that break their demand's limit on length, hops or latency. The service is not delivered"
                + " that way, so " + verb(channels, "it counts", "they count") + " as not restored.")
                .as(Notice.Kind.CAUSE));
    }

    /** The causes that no bottleneck tells, or tells without its figures. */
    public List<Notice> causes(Term name) {
        List<Notice> causes = new ArrayList<>();
        done.bottleneck().blockages().stream().filter(each -> each.cause() == Blockage.Cause.OVER_LIMIT)
                .max(Comparator.comparingLong(Blockage::channels)).ifPresent(each -> causes.add(Notice.of("For ",
                        refs(List.of(each.demand().orElseThrow())), ", the shortest route with room ",
                        breach(done, each).orElseThrow(), ".")));
        causes.addAll(overLimit(Notice.of(name), done.measures().overLimit()));
        List<Integer> twiceCut = fates.having(fates::withoutBothRoutes);
        if (!twiceCut.isEmpty()) {
            causes.add(Notice.of("Neither route is left for ", refs(twiceCut),
                    ", and the class 1+1 gets no restoration."));
        }
        List<Integer> unprotected = fates.having(fates::unprotected);
        if (!unprotected.isEmpty()) {
            causes.add(Notice.of("The class none gets no restoration, so ", refs(unprotected),
                    verb(unprotected.size(), " is", " are") + " down until the repair."));
        }
        return causes.stream().map(cause -> cause.as(Notice.Kind.CAUSE)).toList();
    }

    /** How far the shortest route with room is past the demand's limit; empty for a blockage of another cause. */
    public static Optional<String> breach(Restoration done, Blockage blockage) {
        if (blockage.cause() != Blockage.Cause.OVER_LIMIT) {
            return Optional.empty();
        }
        Snapshot network = done.failure().network();
        Graph graph = network.graph();
        FreeCapacity room = new FreeCapacity(graph);
        IntStream.range(0, graph.fibreCount()).map(graph::arcOf)
                .forEach(arc -> room.set(arc, done.failure().capacity(arc) - done.load(arc)));
        PathSearch search = new PathSearch(graph);
        search.find(blockage.from(), blockage.to(), blockage.channels(), room);
        return Optional.of(LimitPhrases.breach(network, blockage.demand().orElseThrow(), search.path().toRoute()));
    }

    private Notice refs(List<Integer> some) {
        return Words.noticeOfSome(some.stream().map(demands::id).map(ElementRef::demand).toList());
    }

    /** The demands that move, with their latency before and after. */
    public Table latencies() {
        Table table = Table.of("latencies", "Latency of the demands that move, the largest rise first", moved())
                .text("id", "Demand", demands::id).referringTo(ElementRef.DEMAND)
                .column(Latencies.WORKING, demand -> Latencies.working(network, demand))
                .column(Latencies.column("latency_ms", "After"), fates::latencyMs)
                .column(Latencies.LIMIT, demand -> demands.limit(demand).maxLatencyMs()).build();
        return table.rowCount() == 0 ? table : table.withoutEmptyColumns();
    }

    private List<Integer> moved() {
        return IntStream.range(0, demands.count()).filter(fates::isMoved)
                .filter(demand -> fates.latencyMs(demand).isPresent()).boxed()
                .sorted(Comparator.comparingDouble(demand -> Latencies.working(network, demand).orElse(0)
                        - fates.latencyMs(demand).orElseThrow())).toList();
    }
}
