package org.respan.workbench.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;

/**
 * Paints a window anew once a menu or a dialog has left it. On a dense screen under X11 with no compositor, the toolkit
 * may repaint the wrong part, which leaves pieces of the menu standing.
 */
public final class UncoveredWindow {
    private static final int MILLIS_TO_VANISH = 200;

    private UncoveredWindow() {
    }

    /** For as long as the window's display lasts. */
    public static void keepClean(Shell window) {
        if (!SWT.getPlatform().equals("gtk")) {
            return;
        }
        Display display = window.getDisplay();
        Runnable repaint = () -> {
            if (!window.isDisposed() && window.getMonitor().getZoom() > 100) {
                Point size = window.getSize();
                window.redraw(0, 0, size.x, size.y, true);
            }
        };
        Listener gone = event -> {
            if (event.widget instanceof Menu || event.widget instanceof Shell && event.widget != window) {
                display.timerExec(MILLIS_TO_VANISH, repaint);
            }
        };
        display.addFilter(SWT.Hide, gone);
        display.addFilter(SWT.Dispose, gone);
    }
}
