package org.respan.report.map;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.respan.presentation.internal.Legend;
import org.respan.presentation.internal.Phrases;
import org.respan.presentation.internal.Ticks;
import org.respan.presentation.internal.Unlimited;
import org.respan.report.drawing.Box;
import org.respan.report.drawing.Colour;
import org.respan.report.drawing.Drawing;
import org.respan.report.drawing.Figure;
import org.respan.report.drawing.Lettering;
import org.respan.report.drawing.Shape;
import org.respan.report.drawing.Stroke;
import org.respan.report.drawing.Subject;
import org.respan.report.table.Formats;
import org.respan.report.text.Terminal;

/**
 * A network with its links coloured and marks on it. The width of a link shows its capacity. Immutable.
 *
 * <p>Every shape of a link or a node has it as its {@link Subject}.
 */
public final class NetworkMap implements Figure {
    private static final double MARGIN = 25;
    /** A limit on the scale, so that two or three nodes are not stretched over a whole screen. */
    private static final double LONGEST_USUAL_LINK = 340;
    private static final int MOST_TIP_LINES = 8;

    private final Layout layout;
    private final Colouring colouring;
    private final Overlay overlay;
    private final boolean namesLinks;
    private final LongSummaryStatistics capacities;

    private NetworkMap(Layout layout, Colouring colouring, Overlay overlay, boolean namesLinks) {
        this.namesLinks = namesLinks;
        this.layout = layout;
        this.colouring = colouring;
        this.overlay = overlay;
        capacities = layout.topology.links().stream().mapToLong(Topology.Span::capacity)
                .filter(capacity -> !Unlimited.is(capacity)).summaryStatistics();
    }

    /** A plain map. */
    public static NetworkMap of(Layout layout) {
        return new NetworkMap(layout, Colouring.NONE, Overlay.NONE, false);
    }

    /** The same with other colours. */
    public NetworkMap coloured(Colouring newColouring) {
        return new NetworkMap(layout, newColouring, overlay, namesLinks);
    }

    /** The same with more marks. */
    public NetworkMap with(Overlay more) {
        return new NetworkMap(layout, colouring, overlay.plus(more), namesLinks);
    }

    /** The same with the name on every link that has room for it, or else only on parallel links. */
    public NetworkMap namingLinks(boolean all) {
        return all == namesLinks ? this : new NetworkMap(layout, colouring, overlay, all);
    }

    boolean namesLinks() {
        return namesLinks;
    }

    public Layout layout() {
        return layout;
    }

    public Colouring colouring() {
        return colouring;
    }

    Overlay overlay() {
        return overlay;
    }

    LongSummaryStatistics capacities() {
        return capacities;
    }

    /** The whole network, with the legend beneath it. */
    @Override
    public Drawing draw(double width, double height) {
        double above = height - legendHeight(width);
        double scale = scaleToFit(width, above);
        return draw(scale, Box.around(layout.extent().middleX() * scale, layout.extent().middleY() * scale, width,
                above));
    }

    /** A part of the map at a scale, with the legend beneath that frame. */
    public Drawing draw(double scale, Box frame) {
        Drawing legend = legend(at(scale)).draw(frame.x(), frame.bottom(), frame.width());
        return Drawing.builder().addAll(at(scale).draw(frame)).add(new Shape.Plate(Colour.PAPER, legend.bounds(), 0))
                .addAll(legend)
                .build(new Box(frame.x(), frame.y(), frame.width(), frame.height() + legend.bounds().height()));
    }

    @Override
    public double heightAt(double width) {
        double tallest = 0.85 * width;
        return Math.rint(Math.min(tallest, layout.extent().height() * scaleToFit(width, tallest) + 2 * MARGIN + 20)
                + legendHeight(width));
    }

    /** The largest scale at which the network and its names fit in a frame. */
    public double scaleToFit(double width, double height) {
        double names = layout.topology.nodes().stream().limit(200).mapToDouble(node -> Lettering.PLAIN.width(node.id()))
                .max().orElse(0);
        double across = Math.max(MARGIN, width - 2 * Math.max(MARGIN, Math.min(names + 16, width / 10)));
        double down = Math.max(MARGIN, height - 2 * MARGIN);
        return Math.min(LONGEST_USUAL_LINK / layout.spacing,
                Math.min(across / layout.extent().width(), down / layout.extent().height()));
    }

    /** A scale at which nearly every name finds room. */
    public double scaleToRead() {
        return 70 / layout.spacing;
    }

    /** The map at a scale, in pixels for each unit of the layout. */
    public Sheet at(double scale) {
        return new Sheet(this, scale);
    }

    private double legendHeight(double width) {
        return legend(at(1)).draw(0, 0, width).bounds().height();
    }

    Legend legend(Sheet sheet) {
        Legend legend = new Legend();
        colouring.explain(legend);
        if (capacities.getMax() > 0) {
            legend.group(colouring.capacityHeading());
            LongStream.of(capacities.getMin(), capacities.getMax()).distinct().forEach(capacity -> legend.entry(
                    Legend.Sign.of(Stroke.solid(Colour.MUTED, sheet.widthOf(capacity))), Ticks.brief(capacity)));
        }
        legend.group("");
        if (layout.topology.links().stream().anyMatch(Topology.Span::protectionOnly)) {
            legend.entry(Legend.Sign.of(Stroke.solid(Colour.MUTED, 3).dotted()), "protection only");
        }
        Set<String> listed = new HashSet<>(Set.of(""));
        overlay.ground.stream().filter(mark -> listed.add(mark.meaning.name()))
                .forEach(mark -> legend.entry(mark.sign(), mark.meaning.name()));
        overlay.marks.stream().sorted(Comparator.comparing(Mark::style))
                .filter(mark -> listed.add(mark.meaning().name()))
                .forEach(mark -> legend.entry((x, y) -> MarkSymbols.of(mark, x, y), mark.meaning().name()));
        return legend;
    }

    String linkTip(int link) {
        Topology.Span span = layout.topology.links().get(link);
        List<Topology.Site> nodes = layout.topology.nodes();
        return tip(Stream.of("Link " + span.id(), nodes.get(span.from()).id() + " to " + nodes.get(span.to()).id()
                + (span.km().isPresent() ? ", " + Formats.number(span.km().getAsDouble(), 0) + " km" : ""),
                span.capacity() == 0 ? "" : "Capacity: "
                        + (Unlimited.is(span.capacity()) ? Unlimited.WORD : Phrases.count(span.capacity(), "channel")),
                span.protectionOnly() ? "Protection only" : "",
                colouring.tip(link)),
                mark -> mark.link() == link);
    }

    String nodeTip(int node) {
        return tip(Stream.of("Node " + layout.topology.nodes().get(node).id(),
                Phrases.count(layout.neighbours[node].length, "neighbour"), colouring.nodeTip(node)),
                mark -> mark.isAtNode(node));
    }

    private String tip(Stream<String> facts, Predicate<Mark> here) {
        return Stream.concat(facts, overlay.marks.stream().filter(here).limit(MOST_TIP_LINES).map(mark -> mark.style()
                == Mark.Style.NOTE ? (mark.meaning().name() + " " + mark.text()).strip() : mark.text()))
                .filter(line -> !line.isEmpty()).map(Terminal::safe).collect(Collectors.joining("\n"));
    }
}
