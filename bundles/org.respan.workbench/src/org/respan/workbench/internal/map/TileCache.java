package org.respan.workbench.internal.map;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.respan.report.drawing.Box;

/** A drawing as square images, each painted when it first comes into sight, so that panning only copies pixels. */
final class TileCache {
    /** The side of a tile in the screen's own pixels. */
    private static final int SIZE = 384;
    private static final long NANOS_BETWEEN_ASKING = 500_000_000;
    /** More than a screen of 3840 by 2160 pixels takes. */
    private static final int MOST_KEPT = 100;

    private final Map<List<Long>, Tile> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private final BiConsumer<GC, Box> painter;
    private final Control owner;
    /** How many of the screen's pixels go to one of the drawing, each way. */
    private int density = 1;
    private long lastAsked = System.nanoTime() - NANOS_BETWEEN_ASKING;

    /** SWT's {@code drawImage} first copies every pixel into Java, and filling with a pattern does not. */
    private record Tile(Image image, Pattern pattern) {
        void dispose() {
            pattern.dispose();
            image.dispose();
        }
    }

    /** The painter fills a square of the drawing, with its corner at 0, 0. */
    TileCache(Control owner, BiConsumer<GC, Box> painter) {
        this.owner = owner;
        this.painter = painter;
    }

    /** Paints the part of the drawing in a window whose corner is at whole pixels. */
    void paint(GC gc, Box window) {
        followScreen();
        double side = (double) SIZE / density;
        Transform before = new Transform(gc.getDevice());
        Transform shifted = new Transform(gc.getDevice());
        gc.getTransform(before);
        for (long row = (long) Math.floor(window.y() / side); row * side < window.bottom(); row++) {
            for (long column = (long) Math.floor(window.x() / side); column * side < window.right(); column++) {
                Box square = new Box(column * side, row * side, side, side);
                Tile tile = leastRecentFirst.computeIfAbsent(List.of(column, row), any -> tile(square));
                gc.getTransform(shifted);
                shifted.translate((float) (square.x() - window.x()), (float) (square.y() - window.y()));
                shifted.scale(1f / density, 1f / density);
                gc.setTransform(shifted);
                gc.setBackgroundPattern(tile.pattern);
                gc.fillRectangle(0, 0, SIZE, SIZE);
                gc.setTransform(before);
            }
        }
        gc.setBackgroundPattern(null);
        before.dispose();
        shifted.dispose();
        for (Iterator<Tile> kept = leastRecentFirst.values().iterator(); leastRecentFirst.size() > MOST_KEPT;) {
            kept.next().dispose();
            kept.remove();
        }
    }

    /** On GTK an image has one pixel to a point on any screen, and stretching it blurs and leaves seams. */
    private void followScreen() {
        // Asking takes several trips to the display's server, and one frame would ask for each tile.
        if (System.nanoTime() - lastAsked < NANOS_BETWEEN_ASKING) {
            return;
        }
        lastAsked = System.nanoTime();
        int now = SWT.getPlatform().equals("gtk") ? Math.max(1, owner.getMonitor().getZoom() / 100) : 1;
        if (now != density) {
            density = now;
            clear();
        }
    }

    private Tile tile(Box square) {
        Image image = new Image(Display.getCurrent(), SIZE, SIZE);
        GC gc = new GC(image);
        Transform dense = new Transform(gc.getDevice(), density, 0, 0, density, 0, 0);
        try {
            gc.setTransform(dense);
            painter.accept(gc, square);
        } finally {
            dense.dispose();
            gc.dispose();
        }
        return new Tile(image, new Pattern(image.getDevice(), image));
    }

    /** Forgets the drawing. */
    void clear() {
        leastRecentFirst.values().forEach(Tile::dispose);
        leastRecentFirst.clear();
    }
}
