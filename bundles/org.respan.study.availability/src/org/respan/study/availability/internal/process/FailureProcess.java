package org.respan.study.availability.internal.process;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;

/**
 * The continuous-time Markov chain of all failures and repairs. Repair pools are independent of each other, so its
 * steady state is exact: the product of theirs. Immutable.
 */
public final class FailureProcess {
    private final Snapshot network;
    private final EquivalenceGroup[] groups;
    private final int[] crews;
    private final List<int[]> membersByPool;
    private final List<RepairPool> pools;
    private final double logAllUp;
    private final double[] chances;
    private final double longestOutage;
    private final double allRepairsRate;
    private final DiscreteDistribution byRate;
    private final DiscreteDistribution balanced;

    FailureProcess(Snapshot network, List<EquivalenceGroup> groups, List<Integer> crewsByPool) {
        this.network = network;
        this.groups = groups.toArray(EquivalenceGroup[]::new);
        crews = crewsByPool.stream().mapToInt(Integer::intValue).toArray();
        membersByPool = IntStream.range(0, groups.size()).boxed()
                .collect(Collectors.groupingBy(group -> groups.get(group).pool(), TreeMap::new, Collectors.toList()))
                .values().stream().map(members -> members.stream().mapToInt(Integer::intValue).toArray()).toList();
        pools = pools(group -> 1);
        logAllUp = pools.stream().mapToDouble(RepairPool::logAllUp).sum();
        // The probability that a group alone is down over the probability that nothing is.
        double[] odds = byGroup(group -> StrictMath.exp(pools.get(group(group).pool()).logOdds(new int[] {group})));
        chances = byGroup(group -> 1 / (1 + 1 / odds[group]));
        longestOutage = Arrays.stream(byGroup(group -> odds[group] / group(group).rateWith(0))).max().orElseThrow();
        allRepairsRate = groups.stream().mapToDouble(EquivalenceGroup::repairRate).sum();
        byRate = new DiscreteDistribution(byGroup(group -> group(group).rateWith(0)));
        balanced = new DiscreteDistribution(byGroup(group -> byRate.probability(group) + 1.0 / groups.size()));
    }

    public double[] byGroup(IntToDoubleFunction value) {
        return IntStream.range(0, groups.length).mapToDouble(value).toArray();
    }

    /** The steady state of each pool, with each group's failure rate raised by a factor. */
    public List<RepairPool> pools(IntToDoubleFunction raise) {
        return IntStream.range(0, crews.length)
                .mapToObj(pool -> new RepairPool(Arrays.asList(groups), membersByPool.get(pool), crews[pool], raise))
                        .toList();
    }

    public List<RepairPool> pools() {
        return pools;
    }

    public int size() {
        return groups.length;
    }

    public EquivalenceGroup group(int group) {
        return groups[group];
    }

    public int crews(int pool) {
        return crews[pool];
    }

    public IntStream members(int pool) {
        return Arrays.stream(membersByPool.get(pool));
    }

    /** The groups by their failure rates with everything up. */
    public DiscreteDistribution byRate() {
        return byRate;
    }

    /**
     * The groups half by their failure rates and half alike. This is balanced failure biasing: even the most reliable
     * group gets forced to fail.
     */
    public DiscreteDistribution balanced() {
        return balanced;
    }

    public double logAllUp() {
        return logAllUp;
    }

    public double allUp() {
        return StrictMath.exp(logAllUp);
    }

    /** By the number of open failures, up to some, its probability. */
    public double[] openChances(int most) {
        double[] chances = new double[most + 1];
        chances[0] = 1;
        for (RepairPool pool : pools) {
            for (int open = most; open >= 0; open--) {
                chances[open] *= pool.chanceOfOpen(0);
                for (int own = 1; own <= open; own++) {
                    chances[open] += pool.chanceOfOpen(own) * chances[open - own];
                }
            }
        }
        return chances;
    }

    public double anyDown() {
        return -StrictMath.expm1(logAllUp);
    }

    /** The longest mean time that a group stays down, if no other takes its crews. */
    public double longestOutage() {
        return longestOutage;
    }

    /** The sum over the groups of the rate at which one failure is repaired. No state's groups come up faster. */
    public double allRepairsRate() {
        return allRepairsRate;
    }

    /** How many other failures that outage sees. */
    public double failuresInLongestOutage() {
        return byRate.total() * longestOutage;
    }

    /** The probability that a group is down; with shared crews, only about. */
    public double chance(int group) {
        return chances[group];
    }

    /** The probability that some groups are down, whatever the others are; with shared crews, only about. */
    public double chance(GroupSet down) {
        double chance = 1;
        for (int i = 0; i < down.size(); i++) {
            chance *= chance(down.get(i));
        }
        return chance;
    }

    /** The probability that these groups are down and all others up. */
    public double probability(GroupSet down) {
        double log = logAllUp;
        for (int pool : down.stream().map(group -> group(group).pool()).distinct().toArray()) {
            log += pools.get(pool).logOdds(down.stream().filter(group -> group(group).pool() == pool).toArray());
        }
        return StrictMath.exp(log);
    }

    /** What some groups take down together. */
    public Failure failure(GroupSet down) {
        Failure failure = down.size() == 0 ? Failure.none(network) : group(down.get(0)).failure();
        for (int i = 1; i < down.size(); i++) {
            failure = failure.plus(group(down.get(i)).failure());
        }
        return failure;
    }
}
