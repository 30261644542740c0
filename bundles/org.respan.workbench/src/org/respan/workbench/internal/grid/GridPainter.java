package org.respan.workbench.internal.grid;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Paints the cells of a grid that are in sight. Its colours are mixed from the system's, so that they suit any theme.
 */
record GridPainter(CellGrid grid, GC gc) {
    static final Color ALARM = new Color(196, 61, 22);

    private static final Color ACCENT = new Color(0, 114, 178);
    private static final int LONGEST_DRAWN = 400;

    void paint() {
        GridGeometry tracks = grid.tracks();
        Rectangle area = grid.getClientArea();
        clear(area.width);
        if (tracks.columns() == 0) {
            return;
        }
        columns(tracks.columnAt(tracks.pinned()), tracks.columnAt(area.width));
        if (tracks.pinned() > 0) {
            // It covers what has been scrolled under it.
            clear(tracks.pinned());
            columns(0, 0);
        }
    }

    private void clear(int width) {
        gc.setBackground(grid.getBackground());
        gc.fillRectangle(0, 0, width, grid.getClientArea().height);
        if (grid.tracks().columns() > 0) {
            gc.setBackground(tint(grid.getForeground(), 0.06));
            gc.fillRectangle(0, 0, width, grid.tracks().cell(-1, 0).height);
        }
    }

    private void columns(int first, int last) {
        GridGeometry tracks = grid.tracks();
        int end = Math.min(grid.lines(), tracks.topLine() + tracks.page() + 1);
        for (int column = first; column <= last; column++) {
            heading(column);
            for (int line = tracks.topLine(); line < end; line++) {
                cell(line, column);
            }
        }
        CellSelection block = grid.block();
        if (grid.isEditable() && grid.isFocusControl() && !block.isEmpty() && block.line() >= tracks.topLine()
                && block.column() >= first && block.column() <= last) {
            Rectangle cursor = tracks.cell(block.line(), block.column());
            gc.setForeground(ACCENT);
            gc.drawRectangle(cursor.x, cursor.y, cursor.width - 1, cursor.height - 1);
        }
    }

    private void heading(int column) {
        Rectangle box = grid.tracks().cell(-1, column);
        rule(box, 0.18);
        boolean numeric = grid.cells().isNumeric(column);
        gc.setForeground(tint(grid.getForeground(), 0.85));
        write(grid.cells().headings().get(column), box, numeric);
        int direction = grid.order().direction(column);
        if (direction != 0) {
            int x = numeric ? box.x + GridGeometry.PADDING : box.x + box.width - GridGeometry.PADDING - 1;
            int y = box.height / 2;
            gc.setBackground(ACCENT);
            gc.fillPolygon(new int[] {x - 4, y + 2 * direction, x + 4, y + 2 * direction, x, y - 3 * direction});
        }
    }

    private void cell(int line, int column) {
        GridCells cells = grid.cells();
        Rectangle box = grid.tracks().cell(line, column);
        int row = grid.order().row(line);
        boolean added = row >= cells.rows();
        GridCells.Look look = added ? GridCells.Look.DERIVED : cells.look(row, column);
        if (look == GridCells.Look.FAULTY || grid.block().hasLine(line)) {
            boolean strong = !grid.isEditable() || grid.block().has(line, column);
            gc.setBackground(look == GridCells.Look.FAULTY ? tint(ALARM, 0.25) : tint(ACCENT, strong ? 0.22 : 0.08));
            gc.fillRectangle(box);
        }
        rule(box, 0.09);
        gc.setForeground(tint(grid.getForeground(), look == GridCells.Look.DERIVED ? 0.55 : 1));
        Optional<Image> icon = column == 0 && !added ? cells.icon(row) : Optional.empty();
        if (icon.isPresent()) {
            gc.drawImage(icon.get(), box.x + GridGeometry.PADDING, box.y + (box.height - icon.get().getBounds()
                    .height) / 2);
            box.x += GridGeometry.ICON;
            box.width -= GridGeometry.ICON;
        }
        write(!added ? cells.text(row, column) : column == 0 ? "+ new" : "", box, cells.isNumeric(column));
        markChoice(row, column, box);
    }

    private void markChoice(int row, int column, Rectangle box) {
        if (grid.cells() instanceof EditableCells form && form.opensOnClick() && form.isEditable(row, column)) {
            // The scroll bar may lie over the end of the last column.
            int x = box.x + box.width - GridGeometry.PADDING * (column == grid.tracks().columns() - 1 ? 3 : 1) - 1;
            int y = box.y + box.height / 2;
            gc.setBackground(tint(grid.getForeground(), 0.55));
            gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
        }
    }

    private void rule(Rectangle box, double strength) {
        int right = box.x + box.width - 1;
        int bottom = box.y + box.height - 1;
        gc.setForeground(tint(grid.getForeground(), strength));
        gc.drawPolyline(new int[] {box.x, bottom, right, bottom, right, box.y});
    }

    /** A text that does not fit ends in an ellipsis, so that no number is cut to look like another. */
    private void write(String text, Rectangle box, boolean right) {
        int room = box.width - 2 * GridGeometry.PADDING;
        String shown = text.substring(0, Math.min(text.length(), LONGEST_DRAWN)).replace('\n', ' ');
        Point size = gc.stringExtent(shown);
        for (int length = shown.length(); size.x > room && length > 0; size = gc.stringExtent(shown)) {
            length = Math.max(0, Math.min(length - 1, length * room / size.x));
            shown = shown.substring(0, length) + "…";
        }
        gc.drawString(shown, box.x + GridGeometry.PADDING + (right ? room - size.x : 0), box.y
                + (box.height - size.y) / 2,
                true);
    }

    private Color tint(Color colour, double share) {
        Color paper = grid.getBackground();
        return new Color(mix(paper.getRed(), colour.getRed(), share), mix(paper.getGreen(), colour.getGreen(), share),
                mix(paper.getBlue(), colour.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
