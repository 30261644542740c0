package org.respan.presentation.internal.ground;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.respan.presentation.internal.Ticks;
import org.respan.report.drawing.Box;
import org.respan.report.drawing.Colour;
import org.respan.report.drawing.Drawing;
import org.respan.report.drawing.Lettering;
import org.respan.report.drawing.Shape;
import org.respan.report.drawing.Stroke;

/**
 * The seas, coasts and borders behind a geographic network, with its scale bar and credit. The land has the colour of
 * the paper, so that the network's colours look as they do in the legend. It repeats to the east and the west.
 */
public final class BaseMap {
    private static final String CREDIT = "Made with Natural Earth";
    private static final Colour SEA = Colour.of(0xEDF3F8);
    private static final Stroke COAST = Stroke.solid(Colour.of(0xD6E0E8), 0.8);
    private static final Stroke BORDER = Stroke.solid(Colour.of(0xDDD8D0), 0.9);
    private static final Stroke BAR = Stroke.solid(Colour.MUTED, 1.2);
    private static final Lettering SMALL_PRINT = new Lettering(Colour.MUTED, 10, false);
    /** Pixels for a degree of longitude. The coasts are a few kilometres out, and beyond this would drown a town. */
    private static final double LARGEST_SCALE = 600;
    /** A line whose box is smaller than this, in pixels, is left out. */
    private static final double SPECK = 2.5;
    private static final double SHORTEST_BAR = 50;
    private static final double EDGE = 8;
    /** Where the scale differs by more than this factor within the frame, the bar says where it holds. */
    private static final double EVEN_SCALE = 1.25;

    private final Projection projection;
    /** The scenes of a page all ask for the same part, and the page writes the shapes that they share only once. */
    private volatile @Nullable Drawn last;

    private record Drawn(double scale, Drawing drawing) {
    }

    public BaseMap(Projection projection) {
        this.projection = projection;
    }

    private boolean showsAt(double scale) {
        return projection.geographic() && scale <= LARGEST_SCALE;
    }

    /** Reads the coasts now if it has any, so that the first drawing does not have to. */
    public void load() {
        if (projection.geographic()) {
            Objects.requireNonNull(NaturalEarth.WORLD);
        }
    }

    /** Draws only what lies within a frame. */
    public Drawing draw(double scale, Box frame) {
        Drawn known = last;
        if (known == null || known.scale != scale || !known.drawing.bounds().equals(frame)) {
            known = new Drawn(scale, showsAt(scale) ? world(scale, frame) : Drawing.builder().build(frame));
            last = known;
        }
        return known.drawing;
    }

    private static Drawing world(double scale, Box frame) {
        NaturalEarth world = NaturalEarth.WORLD;
        Drawing.Builder drawing = Drawing.builder();
        // South of the map's end lies Antarctica, which is left as paper.
        double south = Math.min(frame.bottom(), Projection.mercator(-Projection.POLAR_LIMIT) * scale - 1);
        if (south > frame.y()) {
            drawing.add(new Shape.Plate(SEA, new Box(frame.x(), frame.y(), frame.width(), south - frame.y()), 0));
        }
        add(drawing, world.land, scale, frame, points -> new Shape.Area(Colour.PAPER, points));
        add(drawing, world.lakes, scale, frame, points -> new Shape.Area(SEA, points));
        add(drawing, world.borders, scale, frame, points -> new Shape.Line(BORDER, points));
        add(drawing, world.shores, scale, frame, points -> new Shape.Line(COAST, points));
        return drawing.build(frame);
    }

    private static void add(Drawing.Builder drawing, List<RankedLine> lines, double scale, Box frame,
            Function<double[], Shape> shape) {
        double turn = Projection.ROUND_THE_EARTH;
        Box part = new Box(frame.x() / scale, frame.y() / scale, frame.width() / scale, frame.height() / scale);
        for (RankedLine line : lines) {
            Box box = line.bounds();
            if (box.y() < part.bottom() && part.y() < box.bottom() && (box.width() + box.height()) * scale > SPECK) {
                for (double turns = Math.ceil((part.x() - box.right()) / turn); box.x() + turns * turn < part.right();
                        turns++) {
                    drawing.add(shape.apply(line.at(scale, turns * turn)).within(frame).toArray(Shape[]::new));
                }
            }
        }
    }

    /** Draws the scale bar, and the credit if the base map shows, along the foot of a frame. */
    public Drawing foot(double scale, Box frame) {
        Drawing.Builder drawing = Drawing.builder();
        double y = frame.bottom() - EDGE - 1;
        if (projection.geographic()) {
            double km = kilometresPerPixel(scale, frame.middleY());
            double length = Ticks.round(SHORTEST_BAR * km);
            double left = frame.x() + EDGE;
            double right = left + length / km;
            Shape words = SMALL_PRINT.from(right + 5, y, (length < 1 ? Ticks.brief(1000 * length) + " m"
                    : Ticks.brief(length) + " km") + where(scale, frame));
            drawing.add(plate(new Box(left, words.bounds().y(), words.bounds().right() - left,
                    words.bounds().height())), words,
                    new Shape.Line(BAR, left, y - 3, left, y + 2, right, y + 2, right, y - 3));
        }
        if (showsAt(scale)) {
            Shape credit = SMALL_PRINT.upTo(frame.right() - EDGE, y, CREDIT);
            drawing.add(plate(credit.bounds()), credit);
        }
        return drawing.build(frame);
    }

    private static Shape plate(Box beneath) {
        return new Shape.Plate(Colour.PAPER.faded(0.75), beneath.grown(3, 1), 2);
    }

    private double kilometresPerPixel(double scale, double y) {
        double limit = Projection.mercator(-Projection.POLAR_LIMIT);
        return projection.kilometresPerUnit(Math.max(-limit, Math.min(limit, y / scale))) / scale;
    }

    private String where(double scale, Box frame) {
        double finest = Math.min(kilometresPerPixel(scale, frame.y()), kilometresPerPixel(scale, frame.bottom()));
        double coarsest = kilometresPerPixel(scale, Math.max(frame.y(), Math.min(frame.bottom(), 0)));
        long latitude = Math.round(Math.max(-Projection.POLAR_LIMIT,
                Math.min(Projection.POLAR_LIMIT, projection.position(0, frame.middleY() / scale).y())));
        return coarsest < EVEN_SCALE * finest ? "" : latitude == 0 ? " at the equator"
                : " at " + Math.abs(latitude) + (latitude > 0 ? "° N" : "° S");
    }
}
