package org.respan.timer;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DRepresentationElement;
import org.eclipse.swt.SwtCallable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.respan.model.Link;
import org.respan.model.outage.Outages;
import org.respan.workbench.Document;

/**
 * Opens both diagrams, and by turns fails a link and brings the other diagram to the front. It does so at the zoom that
 * they open with, and then at 100%. Each step prints its name, the milliseconds until the window is at rest with the
 * result, those of the UI thread's CPU, and the number of elements on the diagram. Then it ends the process.
 */
public final class FailureTimer implements IStartup {
    private static final List<String> DIAGRAMS = List.of("network", "bearers");
    private static final int FAILURES = 12;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(10);
    /** The window is at rest once it has answered at once for this long. */
    private static final long REST = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);

    private final Display display = PlatformUI.getWorkbench().getDisplay();

    @Override
    public void earlyStartup() {
        int status = 3;
        try {
            await(() -> !document().network().getLinks().isEmpty());
            List<Link> links = display.syncCall(() -> List.copyOf(document().network().getLinks()));
            for (String kind : DIAGRAMS) {
                display.syncCall(() -> open(kind));
                awaitRest();
            }
            Link first = links.get(links.size() - 1);
            time(first, () -> fail(first));
            for (int step = 0; step < FAILURES; step++) {
                boolean fullSize = step >= FAILURES / 2;
                if (step == FAILURES / 2) {
                    display.syncExec(() -> Stream.of(window().getActivePage().getEditorReferences())
                            .forEach(tab -> tab.getEditor(true).getAdapter(ZoomManager.class).setZoom(1)));
                    awaitRest();
                }
                String zoom = fullSize ? "100%" : "opened";
                String behind = DIAGRAMS.get(step % 2);
                Link link = links.get(step * links.size() / FAILURES);
                System.out.println(zoom + ",fail," + DIAGRAMS.get(1 - step % 2) + " " + time(link, () -> fail(link)));
                System.out.println(zoom + ",turn," + behind + " " + time(link, () -> open(behind)));
            }
            status = 0;
        } catch (CommandException | ReflectiveOperationException | RuntimeException e) {
            System.err.println(e);
        } finally {
            System.exit(status);
        }
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private static Document document() {
        return Document.current();
    }

    private static Object open(String kind) throws CommandException {
        return window().getService(IHandlerService.class).executeCommand(ParameterizedCommand.generateCommand(
                window().getService(ICommandService.class).getCommand("org.respan.sirius.open"), Map.of("kind", kind)),
                null);
    }

    private static Object fail(Link link) throws ReflectiveOperationException {
        Object whatIf = whatIf();
        return whatIf.getClass().getMethod("setDown", List.class)
                .invoke(whatIf, Outages.parse(document().network(), link.getId()));
    }

    private <E extends Exception> String time(Link down, SwtCallable<Object, E> step) throws E {
        long cpu = cpu();
        long begun = System.nanoTime();
        display.syncCall(step);
        await(() -> showResult(inFront(), down));
        long ended = awaitRest();
        return TimeUnit.NANOSECONDS.toMillis(ended - begun) + " " + TimeUnit.NANOSECONDS.toMillis(cpu() - cpu) + " "
                + display.syncCall(() -> inFront().size());
    }

    /** What a click on the map tells. It is no API, and release 1 has it elsewhere. */
    private static Object whatIf() throws ReflectiveOperationException {
        Bundle workbench = FrameworkUtil.getBundle(Document.class);
        try {
            Class<?> session = workbench.loadClass("org.respan.workbench.internal.session.WindowSession");
            return session.getMethod("whatIf").invoke(session.getMethod("of", IWorkbenchWindow.class)
                    .invoke(null, window()));
        } catch (ClassNotFoundException release1) {
            return workbench.loadClass("org.respan.workbench.internal.whatif.WhatIf").getMethod("get").invoke(null);
        }
    }

    private long cpu() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(display.getThread().getId());
    }

    private static List<DRepresentationElement> inFront() {
        return ((DialectEditor) window().getActivePage().getActiveEditor()).getRepresentation()
                .getRepresentationElements();
    }

    private static boolean showResult(List<DRepresentationElement> elements, Link link) {
        return elements.stream().noneMatch(element -> element.getMapping().getName().equals("warnings"))
                && elements.stream().anyMatch(element -> element.getName().startsWith("Down: " + link.getId() + "\n"));
    }

    private void await(BooleanSupplier condition) {
        long begun = System.nanoTime();
        while (!display.syncCall(condition::getAsBoolean)) {
            if (System.nanoTime() - begun > PATIENCE) {
                throw new IllegalStateException("The window does not show the result.");
            }
            LockSupport.parkNanos(PAUSE);
        }
    }

    /** Gives the last moment at which the UI thread had work, such as a queued layout or painting. */
    private long awaitRest() {
        long busy = System.nanoTime();
        while (System.nanoTime() - busy < REST) {
            long before = cpu();
            LockSupport.parkNanos(PAUSE);
            display.syncExec(() -> window().getShell().update());
            if (cpu() - before > PAUSE / 2) {
                busy = System.nanoTime();
            }
        }
        return busy;
    }
}
