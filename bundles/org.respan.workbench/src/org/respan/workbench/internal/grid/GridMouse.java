package org.respan.workbench.internal.grid;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;

/** What the mouse does in a grid: select, sort, resize a column, open a cell, and ask what a cell means. */
final class GridMouse {
    private final CellGrid grid;
    private final GridGeometry tracks;
    private final CellSelection block;
    private int resized = -1;
    private boolean dragging;

    GridMouse(CellGrid grid) {
        this.grid = grid;
        tracks = grid.tracks();
        block = grid.block();
    }

    void listen() {
        grid.addListener(SWT.MouseDown, this::press);
        grid.addListener(SWT.MouseMove, this::move);
        grid.addListener(SWT.MouseHover, event -> grid.setToolTipText(tip(event).replace("&", "&&")));
        grid.addListener(SWT.MouseUp, event -> {
            if (dragging && event.count == 1 && block.lines().count() == 1
                    && grid.cells() instanceof EditableCells cells && cells.opensOnClick()) {
                grid.edit();
            }
            resized = -1;
            dragging = false;
        });
        grid.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && isCell(tracks.lineAt(event.y))) {
                dragging = false;
                grid.edit();
                grid.notifyListeners(SWT.DefaultSelection, new Event());
            }
        });
    }

    private boolean isCell(int line) {
        return line >= 0 && line < grid.lines();
    }

    private void press(Event event) {
        boolean typing = grid.editor().isOpen();
        grid.forceFocus();
        if (typing && !grid.refusal().isEmpty()) {
            // What was typed has just been refused, and moving on would hide why.
            return;
        }
        int line = tracks.lineAt(event.y);
        int column = tracks.columnAt(event.x);
        if (line < 0 && event.button == 1 && tracks.columns() > 0) {
            resized = tracks.edgeAt(event.x);
            if (resized < 0) {
                grid.sortBy(column);
            }
        } else if (isCell(line) && (event.button == 1 || !block.hasLine(line))) {
            if ((event.stateMask & SWT.MOD1) != 0) {
                block.toggle(line);
            } else if ((event.stateMask & SWT.SHIFT) != 0) {
                block.extendTo(line, column);
            } else {
                block.moveTo(line, column);
                dragging = event.button == 1;
            }
            grid.selected();
        } else if (isCell(line) && !block.has(line, column)) {
            // The menu acts on the column that was clicked, and still on all the selected rows.
            int[] lines = block.lines().toArray();
            block.moveTo(line, column);
            block.setLines(Arrays.stream(lines));
            grid.selected();
        }
    }

    private void move(Event event) {
        grid.setToolTipText(null);
        boolean onEdge = tracks.lineAt(event.y) < 0 && tracks.edgeAt(event.x) >= 0;
        grid.setCursor(onEdge ? grid.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
        if (resized >= 0) {
            tracks.resize(resized, event.x - tracks.cell(-1, resized).x);
            grid.cellsMoved();
        } else if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
            int under = tracks.lineAt(event.y);
            int line = Math.max(0, Math.min(grid.lines() - 1, under < 0 ? tracks.topLine() - 1 : under));
            if (line != block.line() || tracks.columnAt(event.x) != block.column()) {
                block.extendTo(line, tracks.columnAt(event.x));
                grid.selected();
            }
        }
    }

    /** The cell's own tip or, failing that, its text if it is too long to be shown whole. */
    private String tip(Event event) {
        int line = tracks.lineAt(event.y);
        int column = tracks.columnAt(event.x);
        if (line >= grid.order().lines() || tracks.columns() == 0) {
            return "";
        }
        String tip = grid.cells().tip(line < 0 ? -1 : grid.order().row(line), column);
        if (line < 0 || !tip.isEmpty()) {
            return tip;
        }
        String text = grid.cells().text(grid.order().row(line), column);
        GC gc = new GC(grid);
        boolean cut = gc.stringExtent(text).x > tracks.width(column) - 2 * GridGeometry.PADDING;
        gc.dispose();
        return cut ? text : "";
    }
}
