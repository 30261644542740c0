package org.respan.core.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.respan.model.Directions;
import org.respan.model.Network;
import org.respan.model.Node;
import org.respan.model.OdPair;
import org.respan.model.RespanFactory;
import org.respan.model.TrafficType;
import org.respan.model.internal.text.MadeUp;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;
import org.respan.model.problem.Notice;
import org.respan.model.problem.ParameterRef;

/**
 * A rule that gives demands to a network that has none. Pairs of nodes are ordered where directions are separate.
 *
 * @param shape how the channels are spread
 * @param channels for each pair if uniform, in all if by gravity
 */
public record MadeUpDemands(Shape shape, long channels) {
    private static final ParameterRef DEMANDS = ParameterRef.of("demands");
    private static final Pattern SYNTAX = Pattern.compile("(uniform|gravity):(.*)");
    private static final long MOST_DEMANDS = 1_000_000;
    private static final long MOST_CHANNELS = 1_000_000_000_000_000L;

    /** How the channels are spread over the pairs of nodes. */
    public enum Shape {
        /** The same for every pair. */
        UNIFORM,
        /** In proportion to the product of the two nodes' numbers of links. */
        GRAVITY
    }

    /** Refuses a number of channels that is not from 1 to 10^15. */
    public MadeUpDemands {
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new InputException("Made-up demands need from 1 to 10^15 channels, not " + channels + ".");
        }
    }

    /**
     * Reads {@code uniform:N} or {@code gravity:N}. Any other text, such as a file's name, gives nothing.
     *
     * @throws InputException if N is not a number of channels
     */
    public static Optional<MadeUpDemands> parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        if (!matcher.group(2).matches("\\d{1,18}")) {
            throw new InputException("In '" + text + "', expected a whole number of channels after the colon.");
        }
        return Optional.of(new MadeUpDemands(Shape.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)),
                Long.parseLong(matcher.group(2))));
    }

    /**
     * Adds the demands to a valid network, whose stored assumptions then say that they are made up.
     *
     * @return what was assumed, as sentences
     * @throws InputException if the network has demands, or would get too many
     */
    public List<String> applyTo(Network network) {
        List<Node> nodes = network.getNodes();
        boolean ordered = network.getDirections() == Directions.SEPARATE;
        refuseIfUnfit(network, (long) nodes.size() * (nodes.size() - 1) / (ordered ? 1 : 2));
        long[] masses = masses(network);
        long[] massUpTo = masses.clone();
        Arrays.parallelPrefix(massUpTo, Long::sum);
        long total = massUpTo[masses.length - 1];
        long whole = (total * total - Arrays.stream(masses).map(mass -> mass * mass).sum()) / (ordered ? 1 : 2);

        DemandMaker maker = new DemandMaker(network);
        long massSoFar = 0;
        long given = 0;
        for (int node = 0; node < masses.length; node++) {
            int from = node;
            long before = massSoFar;
            // The mass of all pairs so far, up to the one of this node with another.
            IntToLongFunction upTo = to -> before + masses[from]
                    * (ordered ? massUpTo[to] - (to < from ? 0 : masses[from]) : massUpTo[to] - massUpTo[from]);
            IntToLongFunction due = to -> due(upTo.applyAsLong(to), whole);
            for (int to = ordered ? 0 : from; due.applyAsLong(masses.length - 1) > given;) {
                to = firstAbove(due, given, to, masses.length - 1);
                maker.add(nodes.get(from), nodes.get(to), due.applyAsLong(to) - given);
                given = due.applyAsLong(to);
            }
            massSoFar = upTo.applyAsLong(masses.length - 1);
        }
        return List.of(MadeUp.DEMANDS.note(network, Words.count(channels, "channel") + (shape == Shape.UNIFORM
                ? " for each pair of nodes." : " in all, shared by the product of each pair's numbers of links.")));
    }

    /** Rounding the running sum gives each pair its share to within one channel, and all the exact total. */
    private long due(long massSoFar, long whole) {
        return shape == Shape.UNIFORM ? massSoFar * channels : Math.round((double) massSoFar / whole * channels);
    }

    /** By bisection, so that the pairs which get no channel cost nothing. The last one must be above. */
    private static int firstAbove(IntToLongFunction rising, long level, int first, int last) {
        int low = first;
        int high = last;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising.applyAsLong(middle) > level) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private void refuseIfUnfit(Network network, long pairs) {
        if (!network.getTrafficTypes().isEmpty()) {
            throw new InputException(Notice.of(DEMANDS, " is for a network that has none, and this one has "
                    + Words.count(network.getTrafficTypes().size(), "demand") + "."));
        }
        if (network.getLinks().isEmpty()) {
            throw new InputException(Notice.of(DEMANDS, " needs a network with links."));
        }
        boolean uniform = shape == Shape.UNIFORM;
        if ((uniform ? pairs : Math.min(pairs, channels)) > MOST_DEMANDS
                || uniform && channels > MOST_CHANNELS / pairs) {
            throw new InputException("The network has " + Words.count(pairs, "pair") + " of nodes. Made-up demands"
                    + " are limited to 1,000,000 demands and 10^15 channels in all.");
        }
    }

    private long[] masses(Network network) {
        Map<Node, Long> degrees = network.getLinks().stream().flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
        return network.getNodes().stream()
                .mapToLong(node -> shape == Shape.UNIFORM ? 1 : degrees.getOrDefault(node, 0L)).toArray();
    }

    private static final class DemandMaker {
        private final Network network;
        private final Map<List<Node>, OdPair> pairs = new HashMap<>();
        private final Set<String> ids = new HashSet<>();

        DemandMaker(Network network) {
            this.network = network;
            network.getOdPairs().forEach(pair -> pairs.put(List.of(pair.getFrom(), pair.getTo()), pair));
        }

        void add(Node from, Node to, long count) {
            OdPair pair = pairs.get(List.of(from, to));
            if (pair == null) {
                pair = RespanFactory.eINSTANCE.createOdPair();
                pair.setFrom(from);
                pair.setTo(to);
                network.getOdPairs().add(pair);
            }
            String id = from.getId() + "-" + to.getId();
            while (!ids.add(id)) {
                id += "'";
            }
            TrafficType demand = RespanFactory.eINSTANCE.createTrafficType();
            demand.setId(id);
            demand.setChannels(count);
            demand.setOdPair(pair);
            network.getTrafficTypes().add(demand);
        }
    }
}
