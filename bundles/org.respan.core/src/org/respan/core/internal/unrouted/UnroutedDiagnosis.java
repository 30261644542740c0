package org.respan.core.internal.unrouted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.respan.core.graph.FreeCapacity;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.internal.BottleneckSearch;
import org.respan.core.internal.routing.ConnectedPieces;
import org.respan.core.internal.routing.FullCuts;
import org.respan.core.internal.unrouted.UnroutedDemand.Cause;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.model.BearerKind;

/** Finds what is in the way of each unrouted demand. Links are named as in a restoration's bottleneck. */
public final class UnroutedDiagnosis {
    private final Demands demands;
    private final Failure down;
    private final long[] room;
    private final ConnectedPieces pieces;
    /** Empty where directions are separate. */
    private final Optional<FullCuts> cuts;
    private final FreeCapacity free;
    private final NearestMiss misses;

    /** Sorts the links. A demand then costs a search if it has a limit, or if directions are separate. */
    public UnroutedDiagnosis(Snapshot network) {
        demands = network.demands();
        down = network.alreadyDown();
        room = new long[network.graph().fibreCount()];
        Arrays.setAll(room, fibre -> workingRoom(network, network.graph().arcOf(fibre)));
        pieces = new ConnectedPieces(network.graph(), link -> true);
        cuts = Optional.of(network.graph()).filter(Graph::isDuplex).map(graph -> new FullCuts(graph, room));
        free = new FreeCapacity(network.graph());
        free.setAll(room);
        misses = new NearestMiss(network);
    }

    /** What is in the way of a demand that has channels and no working route. */
    public UnroutedDemand of(int demand) {
        int from = demands.from(demand);
        int to = demands.to(demand);
        Route given = demands.givenRoute(demand);
        if (down.network().optics().flatMap(optics -> optics.whyUnlit(demand)).isPresent()) {
            return new UnroutedDemand(Cause.UNLIT, 0, List.of());
        }
        if (!given.isEmpty()) {
            return new UnroutedDemand(Cause.OWN_ROUTE_FULL, 0, IntStream.range(0, given.hops()).map(given::arc)
                    .filter(arc -> down.network().spare(arc) - down.network().dark(arc) < demands.channels(demand))
                    .map(Graph::link).boxed().toList());
        }
        if (!pieces.join(from, to)) {
            return new UnroutedDemand(Cause.NOT_CONNECTED, 0, List.of());
        }
        if (down.isNodeDown(from) || down.isNodeDown(to)) {
            return new UnroutedDemand(Cause.END_DOWN, 0, List.of());
        }
        // A search for no channels takes every link that is open to working routes.
        Route nearest = misses.of(demand, 0, free);
        if (!nearest.isEmpty()) {
            return new UnroutedDemand(Cause.OVER_LIMIT, 0, List.of(), nearest);
        }
        nearest = misses.of(demand, demands.channels(demand), free);
        if (!nearest.isEmpty()) {
            return new UnroutedDemand(Cause.ROOM_OVER_LIMIT, 0, List.of(), nearest);
        }
        return cuts.map(all -> lackingRoom(all.widest(from, to), () -> all.between(from, to))).orElseGet(() -> {
            BottleneckSearch search = new BottleneckSearch(down, room.clone());
            search.add(OptionalInt.of(demand), from, to, demands.channels(demand));
            return lackingRoom(search.widest(from, to), () -> search.get().blockages().get(0).links());
        });
    }

    private static UnroutedDemand lackingRoom(long widest, Supplier<List<Integer>> cut) {
        if (widest > 0) {
            return new UnroutedDemand(Cause.TOO_WIDE, widest, List.of());
        }
        List<Integer> full = cut.get();
        return new UnroutedDemand(full.isEmpty() ? Cause.ROUTES_BARRED : Cause.NO_ROOM, 0, full);
    }

    /** Protection bearers and protection-only links are closed to working routes. */
    private static long workingRoom(Snapshot network, int arc) {
        int link = Graph.link(arc);
        if (network.links().isProtectionOnly(link) || network.alreadyDown().isDown(arc)) {
            return BottleneckSearch.DOWN;
        }
        long down = Arrays.stream(network.systems().of(link)).filter(network.alreadyDown()::isSystemDown)
                .mapToLong(system -> network.systems().bearers(system, BearerKind.REGULAR)
                        + network.systems().bearers(system, BearerKind.DEDICATED)).sum();
        return Math.max(0, network.spare(arc) - network.dark(arc) - down);
    }
}
