package org.respan.study.ip.internal.routing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.internal.routing.ConnectedPieces;
import org.respan.core.network.Demands;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.internal.attribute.ExactFigures;
import org.respan.model.internal.text.Words;
import org.respan.model.problem.InputException;

/** What IP routing needs of a network: metrics, and capacities and traffic that are not rounded. Immutable. */
public final class IpNetwork {
    /** The most routers times destinations, since each destination has a figure or two for every router. */
    private static final long LIMIT = 10_000_000;
    /** Metrics are added as whole numbers of so many digits, so that equal sums are equal in any order. */
    private static final int METRIC_DIGITS = 12;

    private final Snapshot snapshot;
    private final long[] costByArc;
    private final double[] capacityByLink;
    private final double[] trafficByDemand;

    /**
     * @param growth the factor by which all traffic is scaled
     * @throws InputException past the limit on size
     */
    public IpNetwork(Network model, Snapshot snapshot, double growth) {
        this.snapshot = snapshot;
        List<Link> links = model.getLinks();
        double[] metrics = IntStream.range(0, snapshot.graph().arcCount())
                .mapToDouble(arc -> metric(links.get(Graph.link(arc)), arc == Graph.forward(Graph.link(arc))))
                .toArray();
        int shift = METRIC_DIGITS - (int) Math.floor(Math.log10(DoubleStream.of(metrics).max().orElse(1)));
        costByArc = DoubleStream.of(metrics).mapToLong(metric -> Math.max(1, BigDecimal.valueOf(metric)
                .scaleByPowerOfTen(shift).setScale(0, RoundingMode.HALF_UP).longValue())).toArray();
        capacityByLink = IntStream.range(0, links.size())
                .mapToDouble(link -> ExactFigures.capacity(links.get(link), snapshot.capacity(Graph.forward(link))))
                .toArray();
        Demands demands = snapshot.demands();
        trafficByDemand = IntStream.range(0, demands.count()).mapToDouble(demand -> growth
                * (model.getTrafficTypes().isEmpty() ? demands.channels(demand)
                        : ExactFigures.channels(model.getTrafficTypes().get(demand)))).toArray();
        long destinations = IntStream.range(0, demands.count()).flatMap(demand -> snapshot.graph().isDuplex()
                ? IntStream.of(demands.to(demand), demands.from(demand)) : IntStream.of(demands.to(demand)))
                .distinct().count();
        if (destinations * snapshot.nodes().count() > LIMIT) {
            throw new InputException("The IP network has " + Words.count(snapshot.nodes().count(), "router")
                    + " and traffic to " + Words.count(destinations) + " of them. The limit is " + Words.count(LIMIT)
                    + " for the two multiplied.");
        }
    }

    private static double metric(Link link, boolean forward) {
        Double metric = forward || link.getMetricBack() == null ? link.getMetric() : link.getMetricBack();
        return metric == null ? 1 : metric;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public int linkCount() {
        return capacityByLink.length;
    }

    /** Of each direction. A link without any is down. */
    public double capacity(int link) {
        return capacityByLink[link];
    }

    /** In a duplex network, this much goes each way. */
    public double traffic(int demand) {
        return trafficByDemand[demand];
    }

    public double totalTraffic() {
        return DoubleStream.of(trafficByDemand).sum();
    }

    /** The demands with traffic whose ends no links join in a state, the largest first. */
    public List<Integer> cutOffDemands(LinkState state) {
        ConnectedPieces pieces = new ConnectedPieces(snapshot.graph(), state::isUp);
        Demands demands = snapshot.demands();
        return IntStream.range(0, demands.count())
                .filter(demand -> traffic(demand) > 0 && !pieces.join(demands.from(demand), demands.to(demand)))
                .boxed().sorted(Comparator.comparingDouble(demand -> -traffic(demand))).toList();
    }

    long[] costs() {
        return costByArc;
    }

    /** For each destination, what each router sends to it. */
    Map<Integer, double[]> trafficByDestination() {
        Demands demands = snapshot.demands();
        Map<Integer, double[]> sent = new TreeMap<>();
        Function<Integer, double[]> nothing = any -> new double[snapshot.nodes().count()];
        for (int demand = 0; demand < demands.count(); demand++) {
            sent.computeIfAbsent(demands.to(demand), nothing)[demands.from(demand)] += trafficByDemand[demand];
            if (snapshot.graph().isDuplex()) {
                sent.computeIfAbsent(demands.from(demand), nothing)[demands.to(demand)] += trafficByDemand[demand];
            }
        }
        return sent;
    }

    /**
     * What a failure of its own elements, and whatever its file has down, leave of the links. One that has lost a
     * direction is down, since its routers no longer hear each other.
     */
    public LinkState state(Failure failure) {
        Failure all = failure.plus(snapshot.alreadyDown());
        double[] capacities = new double[linkCount()];
        double[] latencies = new double[linkCount()];
        for (int link = 0; link < linkCount(); link++) {
            int arc = Graph.forward(link);
            long left = Math.min(all.capacity(arc), all.capacity(Graph.reverse(arc)));
            capacities[link] = all.isDown(arc) || all.isDown(Graph.reverse(arc)) ? 0
                    : Math.max(0, capacityByLink[link] - snapshot.capacity(arc) + left);
            latencies[link] = snapshot.links().latencyMs(link).orElse(Double.NaN);
        }
        return new LinkState(capacities, latencies);
    }
}
