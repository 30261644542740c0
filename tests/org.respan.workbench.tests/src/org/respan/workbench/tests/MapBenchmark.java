package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.core.network.Spare;
import org.respan.io.NetworkFiles;
import org.respan.io.ReadOptions;
import org.respan.model.GeographicPosition;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.report.Report;
import org.respan.testing.Net;
import org.respan.workbench.FigurePane;
import org.respan.workbench.ReportPane;
import org.respan.workbench.internal.map.MapCanvas;
import org.respan.workbench.internal.map.MapView;
import org.respan.workbench.internal.paint.DrawingPainter;
import org.respan.workbench.internal.whatif.BearersView;
import org.respan.workbench.internal.whatif.ResultView;

/**
 * Times the map: from a click or a dragged disc to the painted result, and a frame while panning beside one that paints
 * every shape. It is no test, and runs only when named:
 * {@code releng/mvn verify -Dtest=MapBenchmark -DfailIfNoTests=false}.
 */
@ExtendWith(RealWindow.class)
class MapBenchmark {
    private static final int COLUMNS = 80;
    private static final int ROWS = 50;
    private static final int POINTS = 96;
    private static final int FRAMES = 120;

    private static Network openGermany50() {
        Path file = Ui.root().resolve("../shared/networks/sndlib/germany50.txt");
        assumeTrue(Files.exists(file), file + " is absent");
        Network network = NetworkFiles.read(file, ReadOptions.DEFAULT).network();
        Spare.parse("50%+20").applyTo(network);
        Ui.open(network);
        Ui.view(ResultView.ID);
        return network;
    }

    @Test
    void aDiscDraggedFromTownToTownOfGermany50() {
        Network network = openGermany50();
        MapCanvas map = Mouse.map();
        Ui.press(Ui.get(Ui::window), "Area");
        Ui.run(() -> Mouse.send(map, SWT.MouseDown, 5, 5));
        Ui.settle();
        report("disc to painted result", IntStream.range(0, 2 * network.getNodes().size()).mapToDouble(step -> {
            int node = step % network.getNodes().size();
            int[] at = Ui.get(() -> Mouse.at(map, network.getNodes().get(node).getId()));
            return untilPainted(map, () -> Mouse.send(map, SWT.MouseMove, at), () -> Ui.session().whatIf().restoration()
                    .filter(result -> result.failure().isNodeDown(node)).isPresent());
        }));
        Ui.run(() -> Mouse.send(map, SWT.MouseUp, 5, 5));
    }

    @Test
    void aClickOnEachLinkOfGermany50() {
        Network network = openGermany50();
        MapCanvas map = Mouse.map();
        report("click to painted result", network.getLinks().stream().mapToDouble(link -> {
            untilPainted(map, () -> Ui.session().whatIf().setDown(List.of()), () -> true);
            int[] at = Ui.get(() -> Mouse.at(map, link.getId()));
            return untilPainted(map, () -> Mouse.click(map, at), () -> Ui.session().whatIf().restoration().isPresent());
        }));
    }

    /** The picture of the bearers comes after the map, so it is the one that is waited for. */
    @Test
    void aClickOnEachLinkOfGermany50WithTheBearersInSight() {
        Network network = openGermany50();
        MapCanvas map = Mouse.map();
        Composite view = Ui.view(BearersView.ID);
        Ui.settle();
        Ui.press(Ui.get(Ui::window), "Fail");
        ReportPane bearers = Ui.get(() -> Widgets.first(view, ReportPane.class));
        FigurePane picture = Ui.get(() -> Widgets.first(bearers, FigurePane.class));
        DoubleStream.Builder cpu = DoubleStream.builder();
        report("click to painted bearers", network.getLinks().stream().mapToDouble(link -> {
            Ui.run(() -> Ui.session().whatIf().setDown(List.of()));
            Ui.settle();
            Report before = Ui.get(bearers::report);
            int[] at = Ui.get(() -> Mouse.at(map, link.getId()));
            double start = cpuMillis();
            double millis = untilPainted(picture, () -> Mouse.click(map, at),
                    () -> Ui.session().whatIf().restoration().isPresent() && bearers.report() != before);
            cpu.add(cpuMillis() - start);
            return millis;
        }));
        report("the same, in CPU time", cpu.build());
    }

    /** Of all the program's threads, without Java's compilers and collector. */
    private static double cpuMillis() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum() / 1e6;
    }

    @Test
    void panningOverFourThousandNodes() {
        panAndZoom("straight, in the plane", mesh(false));
        panAndZoom("of " + POINTS + " points each, on the base map", routed(mesh(true)));
    }

    private static void panAndZoom(String links, Net net) {
        Ui.open(net.model());
        MapCanvas map = Mouse.map();
        toggleMaximized();
        System.out.println(Ui.get(() -> Ui.document().network().getLinks().size() + " links, " + links
                + ", on a canvas of " + map.getSize().x + " by " + map.getSize().y));
        report("pan, all in sight", pan(map));
        Listener everyShape = event -> DrawingPainter.paintOnPaper(event.gc, map.drawing(), map.window());
        Ui.run(() -> map.addListener(SWT.Paint, everyShape));
        report("peer: paint every shape", pan(map));
        Ui.run(() -> map.removeListener(SWT.Paint, everyShape));
        report("zoom, a step", IntStream.range(0, 5).mapToDouble(
                step -> untilPainted(map, () -> Mouse.send(map, SWT.MouseVerticalWheel, 600, 400), () -> true)));
        report("pan, zoomed in", pan(map));
        toggleMaximized();
    }

    static void toggleMaximized() {
        Ui.run(() -> {
            IWorkbenchPage page = Ui.session().views().window().getActivePage();
            page.toggleZoom(page.findViewReference(MapView.ID));
        });
        Ui.settle();
    }

    /** Rows of nodes, each joined to the next and a third of them to the one beneath. */
    private static Net mesh(boolean onEurope) {
        Net net = new Net();
        Random random = new Random(1);
        for (int node = 0; node < COLUMNS * ROWS; node++) {
            double x = node % COLUMNS + 0.7 * random.nextDouble();
            double y = node / COLUMNS + 0.7 * random.nextDouble();
            net.at("n" + node, onEurope ? x / 2 - 10 : x, onEurope ? 56 - y / 3 : y, onEurope);
            if (node % COLUMNS > 0) {
                net.span("n" + node + "-n" + (node - 1), random.nextInt(50), random.nextInt(50));
            }
            if (node >= COLUMNS && node % 3 == 0) {
                net.span("n" + node + "-n" + (node - COLUMNS), random.nextInt(50), random.nextInt(50));
            }
        }
        return net;
    }

    /** Gives each link a route that wanders about the straight line, as a road does. */
    private static Net routed(Net net) {
        Random random = new Random(2);
        for (Link link : net.model().getLinks()) {
            GeographicPosition from = (GeographicPosition) link.getFrom().getPosition();
            GeographicPosition to = (GeographicPosition) link.getTo().getPosition();
            double[] bends = new double[2 * (POINTS - 2)];
            double[] off = new double[2];
            for (int i = 0; i < bends.length; i++) {
                double share = (i / 2 + 1.0) / (POINTS - 1);
                off[i % 2] += 0.006 * random.nextGaussian();
                bends[i] = Math.sin(Math.PI * share) * off[i % 2] + (i % 2 == 0
                        ? from.getLongitude() + share * (to.getLongitude() - from.getLongitude())
                        : from.getLatitude() + share * (to.getLatitude() - from.getLatitude()));
            }
            net.via(link.getId(), bends);
        }
        return net;
    }

    /** Drags once round a circle, which brings new parts into sight and ends where it began. */
    private static DoubleStream pan(MapCanvas map) {
        IntFunction<int[]> point = frame -> new int[] {(int) (400 * Math.sin(2 * Math.PI * frame / FRAMES)) + 10,
            (int) (400 - 400 * Math.cos(2 * Math.PI * frame / FRAMES)) + 10};
        Ui.run(() -> Mouse.send(map, SWT.MouseDown, point.apply(0)));
        double[] millis = IntStream.rangeClosed(1, FRAMES).mapToDouble(
                frame -> untilPainted(map, () -> Mouse.send(map, SWT.MouseMove, point.apply(frame)), () -> true))
                .toArray();
        Ui.run(() -> Mouse.send(map, SWT.MouseUp, point.apply(0)));
        return DoubleStream.of(millis);
    }

    /** The milliseconds until the display has a frame that was painted while the condition held. */
    private static double untilPainted(Control control, Runnable input, BooleanSupplier ready) {
        return Ui.get(() -> {
            Display display = control.getDisplay();
            AtomicBoolean painted = new AtomicBoolean();
            Listener listener = event -> painted.set(ready.getAsBoolean());
            control.addListener(SWT.Paint, listener);
            long start = System.nanoTime();
            input.run();
            while (!painted.get()) {
                if (!display.readAndDispatch() && !painted.get()) {
                    display.sleep();
                }
            }
            // The answer to this comes only after the display's server has done the painting.
            display.getCursorLocation();
            control.removeListener(SWT.Paint, listener);
            return (System.nanoTime() - start) / 1e6;
        });
    }

    private static void report(String what, DoubleStream times) {
        double[] millis = times.toArray();
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "%-24s median %6.1f ms, 95%% within %6.1f, the slowest %6.1f, the first %6.1f%n",
                what, millis[millis.length / 2], millis[millis.length * 95 / 100], millis[millis.length - 1], first);
    }
}
