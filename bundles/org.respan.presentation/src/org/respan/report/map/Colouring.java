package org.respan.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.respan.core.graph.Graph;
import org.respan.core.network.Failure;
import org.respan.core.network.Snapshot;
import org.respan.core.result.Restoration;
import org.respan.presentation.internal.Legend;
import org.respan.presentation.internal.Ticks;
import org.respan.presentation.internal.Unlimited;
import org.respan.report.drawing.Colour;
import org.respan.report.drawing.Shape;
import org.respan.report.drawing.Stroke;
import org.respan.study.sweep.SweepResult;

/**
 * A figure for each link, shown in a few classes from light to dark, so that their order needs no sense of hue.
 * Immutable.
 */
public final class Colouring {
    /** Every link alike. */
    public static final Colouring NONE = new Colouring("", List.of(), link -> Double.NaN, link -> "");

    private static final Colour PLAIN = Colour.of(0x8494A7);
    private static final int[] COOL = {0xB5CBE0, 0x7FAED6, 0x4688C4, 0x25579F, 0x141F55};
    private static final int[] WARM = {0xF6C667, 0xF0963A, 0xDB5F27, 0xAA2A20, 0x5E0C1E};

    /** A full link has a hue of its own, and is the darkest too. */
    private static final int[] LOADS = {0xB5CBE0, 0x8DB6DA, 0x5E9BD0, 0x3572B5, 0xB3101E};
    private static final List<Grade> UTILISATIONS = List.of(new Grade(0.5, Colour.of(COOL[0]), "to 50%"),
            new Grade(0.8, Colour.of(COOL[2]), "80%"), new Grade(1, Colour.of(COOL[4]), "100%"),
            new Grade(1.5, Colour.of(WARM[1]), "150%"),
            new Grade(Double.POSITIVE_INFINITY, Colour.of(WARM[3]), "more"));

    private final String title;
    private final String remark;
    private final List<Grade> grades;
    private final IntToDoubleFunction figure;
    private final IntFunction<String> text;
    /** Where the nodes' figures start, after those of the links; -1 if they have none. */
    private final int firstNode;

    /** The class of the figures up to and with a limit. */
    private record Grade(double limit, Colour colour, String name) {
    }

    private Colouring(String title, List<Grade> grades, IntToDoubleFunction figure, IntFunction<String> text) {
        this(title, "", grades, figure, text, -1);
    }

    private Colouring(String title, String remark, List<Grade> grades, IntToDoubleFunction figure,
            IntFunction<String> text, int firstNode) {
        this.firstNode = firstNode;
        this.title = title;
        this.remark = remark;
        this.grades = grades;
        this.figure = figure;
        this.text = text;
    }

    /** How full each link is with nothing down. Where directions are separate, the fuller one counts. */
    public static Colouring load(Snapshot network) {
        return network.hasCapacities() ? fill("Load", network::working, network::capacity)
                : network.demands().count() == 0 ? NONE : amounts("Working", "channels", network.links().count(),
                        link -> Math.max(network.working(Graph.forward(link)), network.working(Graph.backward(link))));
    }

    /** How full each link is after a restoration. */
    public static Colouring load(Restoration restoration) {
        return fill("Load", restoration::load, restoration.failure()::capacity);
    }

    /** How full each link is in the scenario of a sweep that loads it most. */
    public static Colouring worstLoad(Snapshot network, SweepResult result) {
        long[] loads = new long[network.graph().fibreCount()];
        long[] capacities = new long[loads.length];
        for (SweepResult.FibreWorst worst : result.loads()) {
            loads[network.graph().fibre(worst.arc())] = worst.load();
            capacities[network.graph().fibre(worst.arc())] = worst.capacity();
        }
        return fill("Worst load", arc -> loads[network.graph().fibre(arc)],
                arc -> capacities[network.graph().fibre(arc)]);
    }

    /** The spare channels of each link with nothing down. Where directions are separate, the fewer count. */
    public static Colouring spare(Snapshot network) {
        return network.hasCapacities() ? left(network, network::spare) : NONE;
    }

    /** The channels that are still free after a restoration. */
    public static Colouring spare(Restoration restoration) {
        Failure failure = restoration.failure();
        return left(failure.network(), arc -> Math.max(0, failure.capacity(arc) - restoration.load(arc)));
    }

    private static Colouring left(Snapshot network, IntToLongFunction ofArc) {
        return amounts("Spare", "channels", network.links().count(), link -> {
            long left = Math.min(ofArc.applyAsLong(Graph.forward(link)), ofArc.applyAsLong(Graph.backward(link)));
            // On one scale with a link without a limit, all the others would have the same shade.
            return Unlimited.is(left) ? Double.NaN : left;
        });
    }

    private static Colouring fill(String title, IntToLongFunction load, IntToLongFunction capacity) {
        double[] limits = {0.25, 0.5, 0.75, Math.nextDown(1.0), Double.POSITIVE_INFINITY};
        String[] names = {"to 25%", "50%", "75%", "99%", "full"};
        IntToDoubleFunction share = arc -> (double) load.applyAsLong(arc) / capacity.applyAsLong(arc);
        IntUnaryOperator fuller = link -> capacity.applyAsLong(Graph.forward(link)) == 0
                || share.applyAsDouble(Graph.backward(link)) > share.applyAsDouble(Graph.forward(link))
                        ? Graph.backward(link) : Graph.forward(link);
        return new Colouring(title, IntStream.range(0, limits.length)
                .mapToObj(i -> new Grade(limits[i], Colour.of(LOADS[i]), names[i])).toList(),
                link -> share.applyAsDouble(fuller.applyAsInt(link)),
                link -> Ticks.brief(load.applyAsLong(fuller.applyAsInt(link))) + "/"
                        + Unlimited.brief(capacity.applyAsLong(fuller.applyAsInt(link))));
    }

    /**
     * How full each link is, where it may be more than full: blues up to its capacity, and reds past it.
     *
     * @param ofLink the share of each link, which is read at once; NaN where it has none
     */
    public static Colouring utilisation(String title, int linkCount, IntToDoubleFunction ofLink) {
        double[] shares = IntStream.range(0, linkCount).mapToDouble(ofLink).toArray();
        return new Colouring(title, UTILISATIONS, link -> shares[link], link -> Math.round(100 * shares[link]) + "%");
    }

    /**
     * Any amount of 0 or more, in blues.
     *
     * @param unit such as "channels"; may be empty
     * @param ofLink the amount of each link, which is read at once; NaN where it has none
     */
    public static Colouring amounts(String title, String unit, int linkCount, IntToDoubleFunction ofLink) {
        return graded(title + (unit.isEmpty() ? "" : " (" + unit + ")"), COOL,
                IntStream.range(0, linkCount).mapToDouble(ofLink).toArray());
    }

    /** As {@link #amounts}, in warm colours, for a figure of which more is worse, such as downtime. */
    public static Colouring harm(String title, String unit, int linkCount, IntToDoubleFunction ofLink) {
        return graded(title + (unit.isEmpty() ? "" : " (" + unit + ")"), WARM,
                IntStream.range(0, linkCount).mapToDouble(ofLink).toArray());
    }

    /** As {@link #harm}, for links and nodes on one scale. */
    static Colouring harm(String title, double[] ofLinks, double[] ofNodes) {
        Colouring both = graded(title, WARM, DoubleStream.concat(DoubleStream.of(ofLinks), DoubleStream.of(ofNodes))
                .toArray());
        return new Colouring(title, "", both.grades, both.figure, both.text, ofLinks.length);
    }

    private static Colouring graded(String title, int[] ramp, double[] values) {
        double most = DoubleStream.of(values).filter(Double::isFinite).max().orElse(0);
        List<Grade> grades = new ArrayList<>(List.of(new Grade(0, Colour.of(0xD0D5DB), "0")));
        if (most > 0) {
            boolean whole = DoubleStream.of(values).noneMatch(value -> value % 1 > 0);
            double step = Math.max(whole ? 1 : 0, Ticks.round(most / ramp.length));
            int count = (int) Math.ceil(most / step - 1e-9);
            for (int i = 1; i <= count; i++) {
                int shade = count == 1 ? 2 : (i - 1) * (ramp.length - 1) / (count - 1);
                grades.add(new Grade(i == count ? Double.POSITIVE_INFINITY : i * step, Colour.of(ramp[shade]),
                        (i == 1 && !(whole && step == 1) ? "to " : "") + Ticks.brief(i * step)));
            }
        }
        return new Colouring(title, List.copyOf(grades), link -> values[link],
                link -> Double.isFinite(values[link]) ? Ticks.brief(values[link]) : "");
    }

    /** The same colours, with a few words under the title in the legend and after the figure in a link's tip. */
    public Colouring remarked(String words) {
        return new Colouring(title, words, grades, figure, text, firstNode);
    }

    /** What the colours show, with its unit; empty for {@link #NONE}. */
    public String title() {
        return title;
    }

    /** The colour of a link. */
    public Colour colour(int link) {
        double value = figure.applyAsDouble(link);
        for (Grade grade : grades) {
            if (value <= grade.limit) {
                return grade.colour;
            }
        }
        return grades.isEmpty() ? PLAIN : Colour.GREY;
    }

    /** A link's figure in few characters, such as "12/20"; empty if it has none. */
    public String text(int link) {
        return Double.isNaN(figure.applyAsDouble(link)) ? "" : text.apply(link);
    }

    /** A link's figure as a line of its tip; empty if it has none. */
    String tip(int link) {
        return text(link).isEmpty() ? "" : title + ": " + text(link) + (remark.isEmpty() ? "" : ", " + remark);
    }

    /** The colour of a node, if it has a figure. */
    Optional<Colour> nodeColour(int node) {
        return nodeTip(node).isEmpty() ? Optional.empty() : Optional.of(colour(firstNode + node));
    }

    String nodeTip(int node) {
        return firstNode < 0 ? "" : tip(firstNode + node);
    }

    /** Links that can be more than full carry packets, and their capacity is in the file's own unit. */
    String capacityHeading() {
        return grades.equals(UTILISATIONS) ? "Capacity" : "Capacity (channels)";
    }

    void explain(Legend legend) {
        legend.group(title).heading(remark);
        grades.forEach(grade -> legend.entry(firstNode < 0 ? Legend.Sign.of(Stroke.solid(grade.colour, 5))
                : (x, y) -> new Shape[] {new Shape.Dot(grade.colour, x, y, 6)}, grade.name));
    }
}
