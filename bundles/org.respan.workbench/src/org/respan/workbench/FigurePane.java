package org.respan.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.respan.report.drawing.Box;
import org.respan.report.drawing.Drawing;
import org.respan.report.drawing.Figure;
import org.respan.report.drawing.Subject;
import org.respan.workbench.internal.host.ViewHost;
import org.respan.workbench.internal.paint.DrawingPainter;
import org.respan.workbench.internal.paint.Footnotes;
import org.respan.workbench.internal.paint.PictureExport;

/** Shows a chart or any other figure at the pane's size, with tips and a menu that exports it. A long one scrolls. */
public final class FigurePane extends Canvas {
    private static final double REACH = 4;
    private static final int SCROLL_STEP = 20;

    private final Staleness staleness = new Staleness(this);
    private List<String> notes = List.of();
    private Figure figure = DrawingPainter.message("");
    private @Nullable Drawing drawing;

    /** An empty pane. */
    public FigurePane(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL);
        getVerticalBar().setVisible(false);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.KeyDown, event -> scrollByKey(event.keyCode));
        addListener(SWT.Paint, event -> DrawingPainter.paintOnPaper(event.gc, drawing(), inSight()));
        addListener(SWT.Resize, event -> drawing = null);
        // A canvas that hears keys would otherwise keep Tab to itself.
        addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        addListener(SWT.MouseMove, event -> DrawingPainter.tip(this, subjectAt(event)));
        MenuManager menu = new MenuManager();
        PictureExport.actions(this, () -> "chart", this::picture).forEach(menu::add);
        setMenu(menu.createContextMenu(this));
    }

    /** Shows a figure whose frame starts at 0, 0, as those of charts do. */
    public void show(Figure newFigure) {
        figure = newFigure;
        drawing = null;
        staleness.renew();
        notes = ViewHost.of(this).footnotes();
        redraw();
    }

    /** Shows a line of text in place of a figure. */
    public void say(String message) {
        show(DrawingPainter.message(message));
    }

    /** What is shown. */
    public Drawing drawing() {
        Drawing drawn = drawing;
        if (drawn == null) {
            Point size = getSize();
            ScrollBar bar = getVerticalBar();
            Supplier<Drawing> besideTheBar = () -> figure
                    .draw(Math.max(1, size.x - (bar.getVisible() ? bar.getSize().x : 0)), Math.max(1, size.y));
            drawn = besideTheBar.get();
            boolean scrolls = size.y > 0 && drawn.bounds().height() > size.y;
            if (scrolls != bar.getVisible()) {
                bar.setVisible(scrolls);
                drawn = besideTheBar.get();
            }
            bar.setValues(scrolls ? bar.getSelection() : 0, 0, (int) drawn.bounds().height(), Math.max(1, size.y),
                    SCROLL_STEP, Math.max(1, size.y - SCROLL_STEP));
            drawing = drawn;
        }
        return drawn;
    }

    private Box inSight() {
        Box frame = drawing().bounds();
        return new Box(frame.x(), frame.y() + getVerticalBar().getSelection(), getSize().x, getSize().y);
    }

    private Optional<Subject> subjectAt(Event mouse) {
        return drawing().subjectAt(mouse.x, mouse.y + getVerticalBar().getSelection(), REACH);
    }

    private void scrollByKey(int key) {
        ScrollBar bar = getVerticalBar();
        int step = switch (key) {
            case SWT.ARROW_DOWN, SWT.ARROW_UP -> bar.getIncrement();
            case SWT.PAGE_DOWN, SWT.PAGE_UP -> bar.getPageIncrement();
            case SWT.END, SWT.HOME -> bar.getMaximum();
            default -> 0;
        };
        boolean upwards = key == SWT.ARROW_UP || key == SWT.PAGE_UP || key == SWT.HOME;
        bar.setSelection(Math.max(0, bar.getSelection() + (upwards ? -step : step)));
        redraw();
    }

    /** What is exported: the drawing, and under it what a report would say first, such as that it is stale. */
    public Drawing picture() {
        return Footnotes.under(drawing(), Stream.concat(staleness.marks().stream(), notes.stream()).toList());
    }

    /** Hears what the user clicks on. */
    public void onSelect(Consumer<Subject> listener) {
        addListener(SWT.MouseUp, event -> subjectAt(event)
                .filter(any -> event.button == 1).ifPresent(listener));
    }
}
