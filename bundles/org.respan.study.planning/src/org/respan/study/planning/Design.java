package org.respan.study.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respan.core.algorithm.Kind;
import org.respan.core.graph.Route;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Growth;
import org.respan.core.network.Snapshot;
import org.respan.core.result.RestorationPath;
import org.respan.core.run.Algorithms;
import org.respan.core.run.Setup;
import org.respan.model.BearerKind;
import org.respan.model.Network;
import org.respan.model.internal.text.MadeUp;
import org.respan.study.planning.internal.PathStorage;
import org.respan.study.sweep.Scenarios;

/**
 * Takes a scheme's answer: what to add and store, and how a sweep can follow it. Links, demands and failures are those
 * of its task.
 */
public final class Design {
    final Task task;
    final long[] added;
    final Set<Failure> leftOut = new HashSet<>();
    final Map<Failure, Long> promises = new HashMap<>();
    final Map<Failure, Set<Integer>> beyondLimits = new HashMap<>();
    final List<Integer> unprotected = new ArrayList<>();
    final List<Integer> forgone = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> assumptions = new ArrayList<>();
    Optional<Map<Route, Long>> cycles = Optional.empty();
    Optional<Map<Integer, Route>> backups = Optional.empty();
    Optional<Setup> follower = Optional.empty();
    /** Empty unless the follower needs them. */
    Optional<Map<Failure, List<RestorationPath>>> paths = Optional.empty();
    /** By node; empty unless the scheme places regenerators. */
    Optional<long[]> regenerators = Optional.empty();
    String choices = "the plans that its scheme can make";
    boolean unproven;
    private boolean bypasses;
    private Optional<Snapshot> lit = Optional.empty();

    /** Starts with nothing added. */
    public Design(Task task) {
        this.task = task;
        added = new long[task.network().links().count()];
    }

    /** Adds so many channels to each link, in the order of the links. */
    public Design add(long[] channels) {
        if (channels.length != added.length || Arrays.stream(channels).anyMatch(count -> count < 0)) {
            throw new IllegalArgumentException("Each link needs a number of channels, 0 or more.");
        }
        Arrays.setAll(added, link -> added[link] + channels[link]);
        return this;
    }

    /** Adds so many regenerators to each node, in the order of the nodes. Each costs 1. */
    public Design addRegenerators(long[] byNode) {
        if (byNode.length != task.network().nodes().count() || Arrays.stream(byNode).anyMatch(count -> count < 0)) {
            throw new IllegalArgumentException("Each node needs a number of regenerators, 0 or more.");
        }
        regenerators = Optional.of(byNode.clone());
        return this;
    }

    /**
     * Writes down the routes of a snapshot of the same network, and the slots of each demand that it lights without a
     * regenerator, so that new regenerators change neither.
     */
    public Design keepLit(Snapshot network) {
        lit = Optional.of(network);
        return this;
    }

    /** A copy of the network with the design applied, as far as it has come. */
    public Network preview() {
        Network model = EcoreUtil.copy(task.provisioning.original);
        applyTo(model);
        return model;
    }

    /** Replaces the network's stored cycles by these, each with its channels. */
    public Design storeCycles(Map<Route, Long> channelsByCycle) {
        cycles = Optional.of(new LinkedHashMap<>(channelsByCycle));
        return this;
    }

    /** Replaces the backup routes of all demands of the class {@code restore} by these. */
    public Design storeBackups(Map<Integer, Route> routeByDemand) {
        backups = Optional.of(Map.copyOf(routeByDemand));
        return this;
    }

    /** Names the algorithm that follows the plan in the planned network. A design needs this or {@link #replay}. */
    public Design followedBy(Setup algorithm) {
        follower = Optional.of(algorithm);
        paths = Optional.empty();
        return this;
    }

    /** Stores these bypasses or new routes in the network, and has the plan followed by taking them. */
    public Design replay(Kind kind, Map<Failure, List<RestorationPath>> pathsByFailure) {
        bypasses = kind == Kind.SPAN;
        // Paths that the algorithm found for itself could pass the limits, or stand in for a backup that is missing.
        boolean limited = task.terms().mostHops().isPresent() || task.terms().mostKm().isPresent()
                || backups.isPresent();
        followedBy(Setup.of(Algorithms.installed().get(bypasses ? PathStorage.BYPASS_READER : PathStorage.ROUTE_READER),
                limited ? Map.of("find_routes", "false") : Map.of()));
        paths = Optional.of(Map.copyOf(pathsByFailure));
        return this;
    }

    /** Says what the scheme's bound holds over, in words that follow "optimal over", such as "all cycles". */
    public Design boundOver(String phrase) {
        choices = phrase;
        return this;
    }

    /** Leaves out a failure that no capacity can survive. */
    public Design leaveOut(Failure failure) {
        leftOut.add(failure);
        return this;
    }

    /** Leaves a demand out of one failure, in which no route is within its own limit. The level is of the others. */
    public Design leaveOut(Failure failure, int demand) {
        beyondLimits.computeIfAbsent(failure, any -> new TreeSet<>()).add(demand);
        return this;
    }

    /** Says how many channels come back in a failure without switching, where that is less than the target level. */
    public Design promise(Failure failure, long channels) {
        promises.put(failure, channels);
        return this;
    }

    /** Names a demand that the scheme can't protect, whatever is bought. */
    public Design leaveUnprotected(int demand) {
        unprotected.add(demand);
        return this;
    }

    /** Names a demand that a failure hits and that could have a backup, but gets none since the level needs none. */
    public Design forgoBackup(int demand) {
        forgone.add(demand);
        return this;
    }

    /** Adds a sentence to the findings. */
    public Design note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Adds a sentence on a gap in the data that the scheme filled. */
    public Design assume(String sentence) {
        assumptions.add(sentence);
        return this;
    }

    /** Says that a better plan may exist even if the cost meets the bound, because it might restore more. */
    public Design markUnproven() {
        unproven = true;
        return this;
    }

    double cost() {
        return IntStream.range(0, added.length).mapToDouble(link -> added[link] * task.price(link)).sum()
                + regenerators.stream().flatMapToLong(Arrays::stream).sum();
    }

    void applyTo(Network model) {
        ModelEdits edits = new ModelEdits(model);
        Snapshot network = task.network();
        edits.storeRoutes(network, demand -> Provisioning.HeldRoutes.of(network.demands(), demand));
        lit.ifPresent(edits::storeLightpaths);
        regenerators.ifPresent(byNode -> edits.addRegenerators(network, byNode));
        task.provisioning.addChannels(edits);
        int first = added.length - task.candidates.size();
        edits.addCandidates(IntStream.range(first, added.length).filter(link -> added[link] > 0)
                .mapToObj(link -> task.candidates.get(link - first)).toList());
        BearerKind ofOld = bearerKind();
        BearerKind ofNew = newLinkKind();
        IntStream.range(0, added.length).filter(link -> added[link] > 0).forEach(link -> edits.addChannels(
                network.links().id(link), added[link], link < first ? ofOld : ofNew));
        cycles.ifPresent(all -> edits.storeCycles(network, all));
        backups.ifPresent(all -> edits.storeBackups(network, all));
        paths.ifPresent(all -> storePaths(all, model));
        Growth.settle(model);
        if (MadeUp.CAPACITIES.isNoted(model) && LongStream.concat(Arrays.stream(added),
                Arrays.stream(task.provisioning.added)).anyMatch(channels -> channels > 0)) {
            MadeUp.CAPACITIES.note(model, "a rule sized the links, and a plan added to them.");
        }
    }

    /** What a failure takes down can depend on the systems that were added, so it is read off the planned network. */
    private void storePaths(Map<Failure, List<RestorationPath>> all, Network model) {
        Scenarios scenarios = task.scenariosIn(model);
        Failure always = scenarios.given().plus(scenarios.network().alreadyDown());
        PathStorage storage = new PathStorage(task.network(), bypasses);
        for (Scenarios some : scenarios.bySet()) {
            some.from(0).forEachRemaining(scenario -> task.plannedAs(some.set(), scenario)
                    .ifPresent(failure -> storage.add(scenario.plus(always), all.getOrDefault(failure, List.of()))));
        }
        storage.putIn(model);
    }

    /** A demand that fitted nowhere would take new regular bearers for its working route. */
    BearerKind bearerKind() {
        return task.network().demands().unrouted().length > 0 ? BearerKind.PROTECTION : BearerKind.REGULAR;
    }

    /** A 1+1 demand without a backup would take the regular bearers of a new link, though it is for protection only. */
    private BearerKind newLinkKind() {
        Demands demands = task.network().demands();
        return IntStream.range(0, demands.count()).anyMatch(demand -> demands.isOnePlusOne(demand)
                && demands.backup(demand).isEmpty()) ? BearerKind.PROTECTION : BearerKind.REGULAR;
    }
}
