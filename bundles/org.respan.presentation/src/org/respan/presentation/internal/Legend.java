package org.respan.presentation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.respan.report.drawing.Box;
import org.respan.report.drawing.Colour;
import org.respan.report.drawing.Drawing;
import org.respan.report.drawing.Lettering;
import org.respan.report.drawing.Shape;
import org.respan.report.drawing.Stroke;

/** Signs with their meanings, in lines that wrap. A group stays on one line if it can. */
public final class Legend {
    /** The width that a sign has to draw itself in. */
    public static final double SIGN = 20;
    private static final double LINE = 20;
    private static final double EDGE = 10;
    private static final double AFTER_SIGN = 5;
    private static final double AFTER_ENTRY = 12;
    private static final double AFTER_GROUP = 12;
    private static final Lettering TEXT = Lettering.SMALL.in(Colour.INK);
    private static final Lettering HEADING = new Lettering(Colour.INK, 11, true);

    private final List<List<Entry>> groups = new ArrayList<>();

    /** Draws a sign around a point. */
    @FunctionalInterface
    public interface Sign {
        Shape[] at(double x, double y);

        /** A short piece of a line. */
        static Sign of(Stroke stroke) {
            double half = Math.max(1, (SIGN - stroke.width()) / 2);
            return (x, y) -> new Shape[] {new Shape.Line(stroke, x - half, y, x + half, y)};
        }
    }

    /** A heading has no sign. */
    private record Entry(@Nullable Sign sign, String text) {
        double width() {
            return sign == null ? HEADING.width(text) + 8 : SIGN + AFTER_SIGN + TEXT.width(text) + AFTER_ENTRY;
        }

        /** Itself, or two lines if it is too wide for one. The second has a blank for its sign. */
        Stream<Entry> wrapped(double room) {
            int gap = TEXT.fit(text, room - SIGN - AFTER_SIGN).lastIndexOf(' ');
            return sign == null || gap < 0 || TEXT.width(text) <= room - SIGN - AFTER_SIGN ? Stream.of(this)
                    : Stream.of(new Entry(sign, text.substring(0, gap)),
                            new Entry((x, y) -> new Shape[0], text.substring(gap + 1)));
        }

        void draw(Drawing.Builder drawing, double x, double y, double room) {
            Sign shown = sign;
            if (shown == null) {
                drawing.add(HEADING.from(x, y, HEADING.fit(text, room)));
            } else {
                drawing.add(shown.at(x + SIGN / 2, y))
                        .add(TEXT.from(x + SIGN + AFTER_SIGN, y, TEXT.fit(text, room - SIGN - AFTER_SIGN)));
            }
        }
    }

    /** Starts a group, whose heading may be empty. */
    public Legend group(String heading) {
        groups.add(new ArrayList<>());
        return heading(heading);
    }

    /** Adds a heading to the last group, unless it is empty. */
    public Legend heading(String heading) {
        return heading.isEmpty() ? this : add(new Entry(null, HEADING.fit(heading, 300)));
    }

    /** Adds to the last group. */
    public Legend entry(Sign sign, String text) {
        return add(new Entry(sign, TEXT.fit(text, 220)));
    }

    private Legend add(Entry entry) {
        groups.get(groups.size() - 1).add(entry);
        return this;
    }

    /** Draws it as a column from 0, 0 down, with its lines closer together where the height is short. */
    public Drawing drawColumn(double width, double height) {
        double room = width - EDGE - 2;
        List<List<Entry>> filled = groups.stream().filter(group -> !group.isEmpty())
                .map(group -> group.stream().flatMap(entry -> entry.wrapped(room)).toList()).toList();
        double lines = filled.stream().mapToDouble(group -> group.size() + 0.5).sum();
        double pitch = Math.max(TEXT.height(), Math.min(LINE, (height - EDGE) / lines));
        Drawing.Builder drawing = Drawing.builder();
        double y = EDGE / 2;
        for (List<Entry> group : filled) {
            for (Entry entry : group) {
                entry.draw(drawing, EDGE, y + pitch / 2, room);
                y += pitch;
            }
            y += pitch / 2;
        }
        return drawing.build(new Box(0, 0, width, height));
    }

    /** Draws it from a corner down, as high as it needs to be. */
    public Drawing draw(double left, double top, double width) {
        Drawing.Builder drawing = Drawing.builder();
        double x = Double.POSITIVE_INFINITY;
        int lines = 0;
        for (List<Entry> group : groups) {
            double whole = group.stream().mapToDouble(Entry::width).sum();
            for (Entry entry : group) {
                if (x + (entry == group.get(0) ? whole : entry.width()) - AFTER_ENTRY > left + width - EDGE) {
                    x = left + EDGE;
                    lines++;
                }
                entry.draw(drawing, x, top + 3 + (lines - 0.5) * LINE, width - EDGE);
                x += entry.width();
            }
            x += group.isEmpty() ? 0 : AFTER_GROUP;
        }
        return drawing.build(new Box(left, top, width, lines == 0 ? 0 : lines * LINE + 6));
    }
}
