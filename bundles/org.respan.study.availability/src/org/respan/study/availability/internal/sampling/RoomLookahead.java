package org.respan.study.availability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.core.graph.Graph;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Flow;
import org.respan.core.result.Routing;
import org.respan.study.availability.internal.process.FailureProcess;
import org.respan.study.availability.internal.system.AvailabilityProblem;
import org.respan.study.availability.internal.system.NetworkState;

/**
 * Picks the next failures that may take a rare demand down for lack of room, without running the algorithm. So the
 * survey reaches sets of groups that are far too many to try. For one thread.
 *
 * <p>A demand is lost only when its route is hit. It is taken to be safe if all that the failure hits fits round the
 * break, or if what comes before it in priority fits between its own ends. That is a guess, which knows nothing of
 * limits or wavelengths. What it misses is left to the sampling.
 *
 * <p>A state costs a maximum flow for each fibre that carries a demand which is rare enough.
 */
public final class RoomLookahead {
    /** A cut is worth looking for if it has this part of the mass of its demand's known cuts. */
    private static final double WORTH_FINDING = 5e-4;
    /** With more demands at stake, one run of the algorithm is quicker than a flow for each. */
    private static final int MOST_FLOWS = 6;
    /** Whole demands on shortest routes don't fill the room as well as a flow does. */
    private static final double PACKING = 1.2;
    private static final long PLENTY = Long.MAX_VALUE / 4;

    private final AvailabilityProblem problem;
    private final FailureProcess process;
    private final Snapshot network;
    private final Graph graph;
    private final Demands demands;
    private final double likeliestGroup;
    private final int[] rarestFirst;
    private final int[] rankOf;
    /** By fibre, the demands that the algorithm gets if it is cut, with everything on its working route. */
    private final int[][] crossing;
    private final int[][] groupsByFibre;
    private final long[] spare;
    private final ResidualFlow flow;

    /** The state in hand: by fibre, then by demand, with null for one on its working route, and then by group. */
    private final long[] room;
    private final long[] load;
    private final @Nullable Route[] moved;
    private final int[] atStakeCount;
    private final int[][] atStake;
    private final List<Flow> flows = new ArrayList<>();
    /** A demand that is short takes the room that any other gives up, however far from the break. */
    private boolean anyWaits;

    public RoomLookahead(AvailabilityProblem problem) {
        this.problem = problem;
        process = problem.process();
        network = problem.network();
        graph = network.graph();
        demands = network.demands();
        likeliestGroup = Arrays.stream(process.byGroup(process::chance)).max().orElseThrow();
        rarestFirst = problem.studied().stream()
                .filter(demand -> problem.isRestorable(demand) && problem.cuts().mass(demand) > 0).boxed()
                .sorted(Comparator.comparingDouble(problem.cuts()::mass)).mapToInt(Integer::intValue).toArray();
        rankOf = new int[demands.count()];
        IntStream.range(0, rankOf.length).forEach(rank -> rankOf[demands.byPriority(rank)] = rank);
        crossing = byFibre(demands.count(), demand -> demands.isPinned(demand) ? IntStream.empty()
                : IntStream.range(0, demands.route(demand).hops()).map(demands.route(demand)::arc));
        groupsByFibre = byFibre(process.size(), group -> IntStream.range(0, failure(group).touchedCount())
                .map(failure(group)::touchedArc));
        spare = IntStream.range(0, graph.fibreCount()).map(graph::arcOf)
                .mapToLong(arc -> network.alreadyDown().isDown(arc) ? 0
                        : Math.min(PLENTY, network.capacity(arc)) + network.protection(arc) - network.working(arc))
                .toArray();
        flow = new ResidualFlow(graph);
        room = new long[spare.length];
        load = new long[spare.length];
        moved = new Route[demands.count()];
        atStakeCount = new int[process.size()];
        atStake = new int[process.size()][MOST_FLOWS];
    }

    private Failure failure(int group) {
        return process.group(group).failure();
    }

    private int[][] byFibre(int count, IntFunction<IntStream> arcsOf) {
        List<IntStream.Builder> lists = Stream.generate(IntStream::builder).limit(graph.fibreCount()).toList();
        IntStream.range(0, count).forEach(each -> arcsOf.apply(each).forEach(
                arc -> lists.get(graph.fibre(arc)).add(each)));
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** The groups that are worth failing next in a state. */
    int[] threats(NetworkState state) {
        return !turnTo(state) ? new int[0] : IntStream.range(0, atStakeCount.length)
                .filter(group -> rarestAtStake(group) >= 0 && threatens(group)).toArray();
    }

    /** Turns to a state, and says whether any demand is rare enough to be at stake in it. If none is, ask no more. */
    public boolean turnTo(NetworkState state) {
        double most = process.chance(state.down()) / WORTH_FINDING;
        if (rarestFirst.length == 0 || problem.cuts().mass(rarestFirst[0]) > most * likeliestGroup) {
            return false;
        }
        enter(state);
        Arrays.fill(atStakeCount, 0);
        for (int i = 0; i < rarestFirst.length && problem.cuts().mass(rarestFirst[i]) <= most * likeliestGroup; i++) {
            stake(rarestFirst[i], problem.cuts().mass(rarestFirst[i]) / most);
        }
        for (int i = 0; i < state.down().size(); i++) {
            atStakeCount[state.down().get(i)] = 0;
        }
        return true;
    }

    /** The rarest demand that is at stake if a group fails next; -1 if none is. */
    public int rarestAtStake(int group) {
        return atStakeCount[group] == 0 ? -1 : atStake[group][0];
    }

    private void enter(NetworkState state) {
        Arrays.fill(moved, null);
        Arrays.fill(load, 0);
        flows.clear();
        Routing routing = state.routing();
        anyWaits = routing.shortCount() > 0;
        for (int i = 0; i < routing.shortCount(); i++) {
            move(routing.shortDemand(i), Route.NONE);
        }
        for (int i = 0; i < routing.flowCount(); i++) {
            Flow each = routing.flow(i);
            move(each.demand(), each.route());
            if (!isReserved(each)) {
                flows.add(each);
                carry(each.route(), each.channels());
            }
        }
        for (int fibre = 0; fibre < room.length; fibre++) {
            room[fibre] = spare[fibre] - load[fibre];
            load[fibre] += network.working(graph.arcOf(fibre)) - network.reserved(graph.arcOf(fibre));
        }
        for (int i = 0; i < state.down().size(); i++) {
            close(failure(state.down().get(i)), room);
        }
    }

    private boolean isReserved(Flow each) {
        return demands.isPinned(each.demand()) && (each.route().equals(demands.route(each.demand()))
                || each.route().equals(demands.backup(each.demand())));
    }

    private void move(int demand, Route route) {
        if (moved[demand] == null && !demands.isPinned(demand)) {
            carry(demands.route(demand), -demands.channels(demand));
        }
        moved[demand] = route;
    }

    private void carry(Route route, long channels) {
        for (int hop = 0; hop < route.hops(); hop++) {
            load[graph.fibre(route.arc(hop))] += channels;
        }
    }

    /** A fibre that only loses some bearers is closed too, which errs towards trying a failure. */
    private void close(Failure failure, long[] rooms) {
        for (int i = 0; i < failure.touchedCount(); i++) {
            rooms[graph.fibre(failure.touchedArc(i))] = 0;
        }
    }

    /** Puts a demand at stake in each group on its route that is down at least so often. */
    private void stake(int demand, double leastChance) {
        Route route = Objects.requireNonNullElse(moved[demand], demands.route(demand));
        for (int hop = 0; hop < route.hops(); hop++) {
            for (int group : groupsByFibre[graph.fibre(route.arc(hop))]) {
                if (process.chance(group) >= leastChance && atStakeCount[group]++ < MOST_FLOWS) {
                    atStake[group][atStakeCount[group] - 1] = demand;
                }
            }
        }
    }

    /** Whether the failure of a group may leave no room for a demand that is at stake in it. */
    public boolean threatens(int group) {
        Failure failure = failure(group);
        long[] left = room.clone();
        close(failure, left);
        int arc = failure.touchedArc(0);
        if (!anyWaits && failure.touchedCount() == 1 && flow.fits(graph.tail(arc), graph.head(arc),
                (long) (PACKING * load[graph.fibre(arc)]), left, demands.channels(atStake[group][0]) - 1)) {
            return false;
        }
        boolean safe = atStakeCount[group] <= MOST_FLOWS;
        for (int i = 0; safe && i < atStakeCount[group]; i++) {
            int demand = atStake[group][i];
            safe = flow.fits(demands.from(demand), demands.to(demand), 1 + (long) (PACKING * before(demand, failure)),
                    left, demands.channels(demand) - 1);
        }
        return !safe;
    }

    /** The channels that a failure hits, and that are restored before a demand. */
    private long before(int demand, Failure failure) {
        long channels = 0;
        for (int i = 0; i < failure.touchedCount(); i++) {
            for (int other : crossing[graph.fibre(failure.touchedArc(i))]) {
                channels += rankOf[other] < rankOf[demand] && moved[other] == null ? demands.channels(other) : 0;
            }
        }
        for (int i = 0; i < flows.size() && rankOf[flows.get(i).demand()] < rankOf[demand]; i++) {
            Route route = flows.get(i).route();
            for (int hop = 0; hop < route.hops(); hop++) {
                channels += failure.touches(route.arc(hop)) ? flows.get(i).channels() : 0;
            }
        }
        return channels;
    }
}
