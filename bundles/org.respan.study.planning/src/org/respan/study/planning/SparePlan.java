package org.respan.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.respan.core.backup.Risks;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Blocking;
import org.respan.core.run.Setup;
import org.respan.model.BearerKind;
import org.respan.model.Network;
import org.respan.study.sweep.Scenarios;

/** A plan that a sweep has confirmed. Immutable. */
public final class SparePlan {
    private final Design design;
    private final Snapshot planned;
    private final Standing standing;
    private final Stop stop;
    private final PlanConfirmation.Confirmed confirmed;
    private final Optional<Check> greedy;
    private final List<String> warnings;
    private final List<Progress> history;

    /** Why the search ended. A later release may add to these. */
    public enum Stop {
        /** It is proven that no plan is better. */
        OPTIMAL,
        /** The cost came within the gap that the terms ask for. */
        WITHIN_GAP,
        /** The time was up. */
        OUT_OF_TIME,
        /** The user cancelled. */
        CANCELLED,
        /** The scheme had nothing left to try. */
        EXHAUSTED
    }

    SparePlan(Design design, Search search, int threads) {
        this.design = design;
        history = search.history();
        warnings = List.copyOf(search.warnings());
        double cost = design.cost();
        // A solver's bound is good to about one part in a million. Past that, the design itself refutes it.
        if (search.standing().bound() > cost * (1 + 1e-6)) {
            throw new PlanConfirmation.Refuted("its bound of " + search.standing().bound() + " is above its own cost");
        }
        double total = cost + design.task.workingCost();
        Standing claimed = new Standing(total, search.standing().bound() + design.task.workingCost());
        standing = claimed.isOptimal() ? new Standing(total, total) : claimed;
        stop = stop(search);
        Scenarios scenarios = design.task.scenariosIn(design.preview());
        planned = scenarios.network();
        PlanConfirmation sweeps = new PlanConfirmation(design, scenarios, threads);
        confirmed = sweeps.confirm();
        greedy = sweeps.greedy(search::isSpent);
    }

    private Stop stop(Search search) {
        if (!design.unproven && standing.isOptimal()) {
            return Stop.OPTIMAL;
        }
        if (!design.unproven && search.isNearEnough()) {
            return Stop.WITHIN_GAP;
        }
        return search.isCancelled() ? Stop.CANCELLED : search.mustStop() ? Stop.OUT_OF_TIME : Stop.EXHAUSTED;
    }

    /** The cost, and the bound that no plan is below. */
    public Standing standing() {
        return standing;
    }

    public Stop stop() {
        return stop;
    }

    /** The time of the search, without the sweeps. */
    public double seconds() {
        return history.get(history.size() - 1).seconds();
    }

    /** How the gap closed, up to the end of the search. */
    public List<Progress> history() {
        return history;
    }

    /** The network with the plan applied: its new capacities and links, and its cycles or backup routes. */
    public Snapshot network() {
        return planned;
    }

    /** The channels that the plan adds to a link of {@link #network}: working and spare. */
    public long added(int link) {
        return design.added[before(link)] + addedForRoutes(link);
    }

    /** Those of them that are bought for the routes that it {@linkplain #rerouted lays}, in whole modules. */
    public long addedForRoutes(int link) {
        return isNew(link) ? 0 : design.task.provisioning.added[before(link)];
    }

    /** What all that is added to a link costs. */
    public double cost(int link) {
        return added(link) * design.task.price(before(link));
    }

    /** The network as it was. Its demands and links have the same numbers in {@link #network}. */
    public Snapshot original() {
        return design.task.provisioning.before;
    }

    /** The demands that get a working route or a 1+1 backup that they lacked, or another than they had. */
    public List<Integer> rerouted() {
        return design.task.provisioning.changed().boxed().toList();
    }

    /** The ids of the 1+1 demands that have no diverse backup, whatever is bought. They may have none at all. */
    public List<String> withoutDiverseBackup() {
        Demands demands = planned.demands();
        Risks risks = new Risks(planned);
        return IntStream.range(0, demands.count()).filter(demand -> demands.isRouted(demand)
                && demands.channels(demand) > 0 && Provisioning.exposure(demands, risks, demand) > 0)
                .mapToObj(demands::id).toList();
    }

    /** The ids of the demands that some failure leaves no route within their own limit, whatever is bought. */
    public List<String> beyondLimits() {
        return design.beyondLimits.values().stream().flatMap(Set::stream).distinct().sorted()
                .map(planned.demands()::id).toList();
    }

    /** Whether the plan builds this link of {@link #network}. */
    public boolean isNew(int link) {
        return before(link) >= design.added.length - design.task.candidates.size();
    }

    private int before(int link) {
        return design.task.network().links().indexOf(planned.links().id(link));
    }

    /** Whether the cycles of {@link #network} are the plan's. */
    public boolean hasCycles() {
        return design.cycles.isPresent();
    }

    /** Whether the backup routes of {@link #network} are the plan's. */
    public boolean hasBackups() {
        return design.backups.isPresent();
    }

    /** The names of the failures that no capacity can survive under this scheme, which the plan leaves out. */
    public List<String> leftOut() {
        return design.task.failures().stream().filter(design.leftOut::contains).map(Failure::toString).toList();
    }

    /** The ids of the demands that the scheme can't protect. */
    public List<String> unprotected() {
        return design.unprotected.stream().map(design.task.network().demands()::id).toList();
    }

    /** The ids of the demands that could be protected, and are not since the target level is met without them. */
    public List<String> withoutBackup() {
        return design.forgone.stream().map(design.task.network().demands()::id).toList();
    }

    /** What {@link #sweep} gave in the failures that the plan covers. */
    public Check confirmation() {
        return confirmed.covered();
    }

    /** The algorithm, with its options, that follows the plan. Any other may restore less. */
    public Setup follower() {
        return design.follower.orElseThrow();
    }

    /** What the follower gave over every scenario: also those left out, and those that take a link which is built. */
    public Check sweep() {
        return confirmed.all();
    }

    /** The channels that end at a failed node, summed over the scenarios. No plan can restore them. */
    public long terminating() {
        return confirmed.terminating();
    }

    /** The restored channels of {@link #sweep} that 1+1 protection switches. */
    public long switchedChannels() {
        return confirmed.switched();
    }

    /** The channels of the class {@code none} that are hit, summed over the scenarios. They are not interrupted. */
    public long unprotectedChannels() {
        return confirmed.unprotected();
    }

    /** The channels of {@link #sweep} that stay down because their way back is outside their demand's limit. */
    public long overLimitChannels() {
        return confirmed.overLimit();
    }

    /** What wavelengths and reach block in {@link #sweep}; empty if the network has no such rules. */
    public Optional<Blocking> blocking() {
        return confirmed.blocking();
    }

    /** The channels of {@link #sweep} that a count would restore, and that can't be lit. */
    public long blockedChannels() {
        return blocking().map(Blocking::blocked).orElse(0L);
    }

    /** Whether it is a plan of regenerators, and not of spare capacity. */
    public boolean placesRegenerators() {
        return design.regenerators.isPresent();
    }

    /** The regenerators that the plan adds to a node. */
    public long addedRegenerators(int node) {
        return design.regenerators.map(byNode -> byNode[node]).orElse(0L);
    }

    /** What the bound holds over, in words that follow "optimal over". The working routes and the terms are fixed. */
    public String choices() {
        return design.choices;
    }

    /** Whether each failure that is not left out reaches the target level. */
    public boolean meetsTarget() {
        return confirmation().lowestLevel() >= design.task.terms().level();
    }

    /** The sweep with {@code shortest-path}, channel by channel, which knows nothing of the plan; if time allowed. */
    public Optional<Check> greedy() {
        return greedy;
    }

    /** The scheme's own findings, as sentences. */
    public List<String> notes() {
        return List.copyOf(design.notes);
    }

    /** What to know before trusting the plan, as sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** The gaps that planning filled, as sentences. */
    public List<String> assumptions() {
        List<String> all = new ArrayList<>(design.task.assumptions);
        all.addAll(design.assumptions);
        if (design.bearerKind() == BearerKind.PROTECTION) {
            all.add("Channels are added as protection bearers, so that the unrouted demands don't take them.");
        }
        return List.copyOf(all);
    }

    /** Makes the plan's changes in the network that it was made for, and writes every route that holds channels. */
    public void applyTo(Network model) {
        design.applyTo(model);
    }
}
