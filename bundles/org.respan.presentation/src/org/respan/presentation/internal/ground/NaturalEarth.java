package org.respan.presentation.internal.ground;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Natural Earth's land, lakes and borders at 1:50 million, in Mercator's plane. */
final class NaturalEarth {
    /** Read when the first geographic map needs it. */
    static final NaturalEarth WORLD = read("/target/lib/world_50m.json");

    final List<RankedLine> land = new ArrayList<>();
    /** The lakes, and the holes in the land. */
    final List<RankedLine> lakes = new ArrayList<>();
    final List<RankedLine> shores = new ArrayList<>();
    final List<RankedLine> borders = new ArrayList<>();

    private NaturalEarth(TopoJson file) {
        for (int[] arcs : file.lines("land")) {
            double[] positions = file.positions(arcs);
            double[] ring = SphereCurves.closed(positions, positions[1]);
            (isClockwise(ring) ? land : lakes).add(projected(ring));
        }
        file.lines("lakes").forEach(arcs -> lakes.add(projected(file.positions(arcs))));
        shores.addAll(lakes);
        file.lines("coastlines")
                .forEach(arcs -> shores.add(projected(SphereCurves.unrolled(file.positions(arcs)))));
        // An arc that two countries share is a border.
        Set<Integer> seen = new HashSet<>();
        file.lines("countries").stream().flatMapToInt(IntStream::of).filter(arc -> !seen.add(Math.max(arc, ~arc)))
                .forEach(arc -> borders.add(projected(file.positions(arc))));
    }

    private static NaturalEarth read(String resource) {
        try (InputStream in = NaturalEarth.class.getResourceAsStream(resource)) {
            return new NaturalEarth(new TopoJson(Objects.requireNonNull(in, resource + " is missing")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An outline runs clockwise, and a hole the other way. */
    private static boolean isClockwise(double[] ring) {
        double twiceTheArea = 0;
        for (int i = 2; i < ring.length; i += 2) {
            twiceTheArea += (ring[i] - ring[i - 2]) * (ring[i + 1] + ring[i - 1]);
        }
        return twiceTheArea >= 0;
    }

    private static RankedLine projected(double[] points) {
        for (int i = 1; i < points.length; i += 2) {
            points[i] = Projection.mercator(points[i]);
        }
        return new RankedLine(points);
    }
}
