package org.respan.study.availability.internal.process;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.study.availability.internal.wording.RemarkText;

/**
 * The steady state of the groups that share some repair crews. Immutable.
 *
 * <p>The crews share their time equally among the open failures, as in a processor-sharing queue. The process is then
 * reversible and has a product form: a state with n(g) open failures in group g and N in all has a probability in
 * proportion to {@code queueing(N) * product of ways(g, n(g))}. Both factors are kept as logarithms. The normalising
 * constant comes from convolving the groups, in O(groups * M * M) time for at most M open failures.
 */
public final class RepairPool {
    private static final int MOST_OPEN = 8192;
    /** The states that are left out are rarer than this, relative to those with something down. */
    private static final double LOG_NEGLIGIBLE = -50;

    private final int[] members;
    private final int crews;
    /** By member and then by its open failures. */
    private final double[][] ways;
    /** For the members from one on, the ways to have so many open failures among them. */
    private final double[][] waysOnward;
    private double[] queueing = {};
    /** The probability that something is down over the probability that nothing is, as a logarithm. */
    private final double logOdds;
    private final DiscreteDistribution openCounts;

    /**
     * Works out the steady state.
     *
     * @param members the groups, in rising order
     * @param raise by group, a factor on its failure rate
     */
    RepairPool(List<EquivalenceGroup> groups, int[] members, int crews, IntToDoubleFunction raise) {
        this.members = members;
        this.crews = crews;
        ways = new double[members.length][];
        waysOnward = new double[members.length + 1][];
        waysOnward[members.length] = new double[] {0};
        int most = 16;
        do {
            most *= 2;
            if (most > MOST_OPEN) {
                throw new InputException(Notice.of("Failures come almost as fast as the crews can repair them, or"
                        + " faster, so that thousands stay open, in: ", RemarkText.some(Arrays.stream(members)
                                .mapToObj(group -> groups.get(group).element()).toList()), "."));
            }
            tabulate(groups, raise, most);
        } while (queueing.length > most && queueing[most] + waysOnward[0][most] > logOddsOf(waysOnward[0])
                + LOG_NEGLIGIBLE);
        logOdds = logOddsOf(waysOnward[0]);
        openCounts = new DiscreteDistribution(IntStream.range(0, queueing.length)
                .mapToDouble(open -> StrictMath.exp(queueing[open] + waysOnward[0][open] + logAllUp())).toArray());
    }

    private void tabulate(List<EquivalenceGroup> groups, IntToDoubleFunction raise, int most) {
        for (int i = members.length - 1; i >= 0; i--) {
            EquivalenceGroup group = groups.get(members[i]);
            ways[i] = new double[Math.min(group.sources(), most) + 1];
            for (int open = 1; open < ways[i].length; open++) {
                ways[i][open] = ways[i][open - 1] + StrictMath.log(
                        raise.applyAsDouble(members[i]) * group.rateWith(open - 1) / (open * group.repairRate()));
            }
            waysOnward[i] = convolve(waysOnward[i + 1], ways[i], 0, most);
        }
        queueing = new double[waysOnward[0].length];
        for (int open = 1; open < queueing.length; open++) {
            queueing[open] = queueing[open - 1] + StrictMath.log((double) open / Math.min(open, crews));
        }
    }

    /** Adds one member, with at least so many open failures, to the ways of some others. */
    private static double[] convolve(double[] some, double[] one, int least, int most) {
        double[] both = new double[Math.min(some.length + one.length - 2, most) + 1];
        Arrays.fill(both, Double.NEGATIVE_INFINITY);
        for (int own = least; own < one.length; own++) {
            for (int others = 0; others < some.length && own + others < both.length; others++) {
                both[own + others] = logSum(both[own + others], one[own] + some[others]);
            }
        }
        return both;
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        double gap = Math.min(a, b) - larger;
        return gap > LOG_NEGLIGIBLE ? larger + StrictMath.log1p(StrictMath.exp(gap)) : larger;
    }

    private double logOddsOf(double[] waysByOpen) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int open = 1; open < waysByOpen.length; open++) {
            sum = logSum(sum, queueing[open] + waysByOpen[open]);
        }
        return sum;
    }

    /** The probability that just so many failures are open. */
    double chanceOfOpen(int open) {
        return open < queueing.length ? openCounts.probability(open) : 0;
    }

    public double logAllUp() {
        return -logSum(0, logOdds);
    }

    /** The probability that just these of its groups are down over the probability that none is, as a logarithm. */
    double logOdds(int[] down) {
        double[] together = {0};
        for (int group : down) {
            together = convolve(together, ways[Arrays.binarySearch(members, group)], 1, queueing.length - 1);
        }
        return logOddsOf(together);
    }

    /** Opens the failures of a state that is drawn from the steady state. */
    public void draw(SplittableRandom random, OpenFailures state) {
        int left = openCounts.draw(random);
        for (int i = 0; left > 0; i++) {
            int own = Math.max(0, left - waysOnward[i + 1].length + 1);
            double point = random.nextDouble();
            while (own < Math.min(left, ways[i].length - 1)) {
                point -= StrictMath.exp(ways[i][own] + waysOnward[i + 1][left - own] - waysOnward[i][left]);
                if (point < 0) {
                    break;
                }
                own++;
            }
            left -= own;
            for (; own > 0; own--) {
                state.apply(members[i]);
            }
        }
    }
}
