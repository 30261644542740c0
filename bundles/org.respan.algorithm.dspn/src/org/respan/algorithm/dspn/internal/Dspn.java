package org.respan.algorithm.dspn.internal;

import java.util.List;
import java.util.Set;
import org.respan.core.algorithm.Algorithm;
import org.respan.core.algorithm.Kind;
import org.respan.core.algorithm.Option;
import org.respan.core.algorithm.Options;
import org.respan.core.algorithm.Range;
import org.respan.core.algorithm.Restorer;
import org.respan.core.network.Snapshot;
import org.respan.model.problem.Term;

/**
 * Reallocates all traffic over its chains. It finds the first tier of restoration percentages that can be met, and
 * within it the greatest weighted throughput in whole channels. Of equal optima it takes the one with the fewest
 * bearers, then the best bearers, then the most channels on their working routes.
 *
 * <p>Source: the paper on channel assignment in the Digital Services Protection Network, whose section 2 has the
 * integer programme and section 3 the steps.
 *
 * <p>Complexity: the problem is an integer multicommodity flow, and so NP-hard. A tier's programme has a variable for
 * each chain of each demand, and a row for each demand and link. Its linear relaxations mostly settle it.
 * {@link EveryRouteSearch} adds the chains that it needs, if every route is one.
 */
public final class Dspn implements Algorithm {
    static final Term TERM = new Term("dspn", "DSPN");
    private static final Option<Boolean> WEIGHTED = Option.flag("weighted", true,
            "Count each channel by its traffic's weight. Otherwise every channel counts the same.");
    private static final Option<Long> CHAINS = Option.integer("chains", 5, 1, 100,
            "How many shortest routes an OD pair without chains gets, besides its working routes.");
    static final Option<Boolean> EVERY_ROUTE = Option.flag("every_route", false,
            "Take every route as a chain, even for a pair that lists chains. Routes are generated as needed.");

    @Override
    public String summary() {
        return "Reallocates all traffic over its chains for the most weighted throughput, tier by tier.";
    }

    @Override
    public Kind kind() {
        return Kind.REPACK;
    }

    @Override
    public Set<Range> range() {
        return Set.of(Range.SINGLE_LINK, Range.SEVERAL_LINKS, Range.NODE);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WEIGHTED, CHAINS, EVERY_ROUTE);
    }

    @Override
    public Restorer prepare(Snapshot network, Options options) {
        return new DspnRestorer(network, new Chains(network, options.get(CHAINS).intValue(), options.get(EVERY_ROUTE)),
                new Weights(network.demands(), options.get(WEIGHTED)));
    }
}
