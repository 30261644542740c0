package org.respan.workbench.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Where a grid's columns and lines lie on the screen, in pixels. */
final class GridGeometry {
    static final int PADDING = 7;
    static final int ICON = 20;

    private static final int NARROWEST = 44;
    /** The most that a column of text gets in a grid that has to scroll anyway. */
    private static final int WIDEST = 340;
    /** The least that a column of text is cut down to, so that a grid need not scroll. */
    private static final int TIGHTEST = 180;
    private static final int SAMPLED_ROWS = 40;
    private static final int LONGEST_MEASURED = 80;
    private static final int SORT_MARK = 8;
    private static final String ROOM_TO_TYPE = "00000";

    private final Canvas canvas;
    /** By column: its preferred width, its least width, and its present width. */
    private int[] wanted = {};
    private int[] firm = {};
    private int[] widths = {};
    private boolean setByHand;
    private int height = 1;
    private boolean filling;

    GridGeometry(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Fits the columns to a sample of the rows. Unless it starts afresh, no preferred width shrinks. */
    void measure(GridCells cells, boolean afresh) {
        List<String> headings = cells.headings();
        if (afresh || widths.length != headings.size()) {
            widths = new int[headings.size()];
            wanted = new int[widths.length];
            firm = new int[widths.length];
            setByHand = false;
        }
        filling = cells.fillsWidth();
        int last = cells.rows() - 1;
        int step = Math.max(1, cells.rows() / SAMPLED_ROWS);
        cover(cells, IntStream.iterate(last, row -> row >= 0, row -> row - (row > SAMPLED_ROWS ? step : 1)).toArray());
    }

    /** Raises the preferred widths so that these rows fit too. */
    void cover(GridCells cells, int... rows) {
        List<String> headings = cells.headings();
        GC gc = new GC(canvas);
        height = gc.getFontMetrics().getHeight() + 6;
        for (int column = 0; column < widths.length; column++) {
            String longest = cells instanceof EditableCells ? ROOM_TO_TYPE : "";
            for (int row : rows) {
                String text = cells.text(row, column);
                longest = text.length() > longest.length() ? text : longest;
            }
            // The longest text need not be the widest, hence the extra letters.
            int content = gc.stringExtent(longest.substring(0, Math.min(longest.length(), LONGEST_MEASURED)) + "nn").x
                    + (column == 0 && cells.rows() > 0 && cells.icon(0).isPresent() ? ICON : 0);
            int heading = Math.max(NARROWEST, gc.stringExtent(headings.get(column)).x + SORT_MARK + 2 * PADDING);
            if (!setByHand) {
                wanted[column] = Math.max(wanted[column], Math.max(heading, content + 2 * PADDING));
                firm[column] = cells.isNumeric(column) ? wanted[column] : heading;
            }
        }
        gc.dispose();
    }

    /** Shares the grid's width among the columns. The longest texts give way first. */
    void share() {
        int room = canvas.getClientArea().width;
        int most = WIDEST;
        if (!filling && total(TIGHTEST) <= room) {
            most = room;
            while (total(most) > room) {
                most--;
            }
        }
        for (int column = 0; column < widths.length; column++) {
            widths[column] = within(column, most);
        }
    }

    private int within(int column, int most) {
        return Math.max(firm[column], Math.min(wanted[column], most));
    }

    private int total(int most) {
        return IntStream.range(0, widths.length).map(column -> within(column, most)).sum();
    }

    /** After the user has resized one column, the others are no longer fitted. */
    void resize(int column, int width) {
        widths[column] = Math.max(NARROWEST, width);
        wanted = widths.clone();
        firm = widths.clone();
        setByHand = true;
    }

    int columns() {
        return widths.length;
    }

    int width(int column) {
        return filling && column == widths.length - 1
                ? Math.max(NARROWEST, canvas.getClientArea().width - offset(column)) : widths[column];
    }

    private int offset(int column) {
        return Arrays.stream(widths, 0, column).sum();
    }

    /** The width of the first column, which names the rows and so stays in sight; 0 if it is too wide for that. */
    int pinned() {
        return widths.length > 1 && 2 * widths[0] < canvas.getClientArea().width ? widths[0] : 0;
    }

    int topLine() {
        return canvas.getVerticalBar().getSelection();
    }

    /** How many whole lines fit under the headings. */
    int page() {
        return Math.max(1, canvas.getClientArea().height / height - 1);
    }

    /** The bounds of a cell; of a heading for line -1. */
    Rectangle cell(int line, int column) {
        int scrolled = column == 0 && pinned() > 0 ? 0 : canvas.getHorizontalBar().getSelection();
        return new Rectangle(offset(column) - scrolled,
                line < 0 ? 0 : (line - topLine() + 1) * height, width(column), height);
    }

    /** The line at a height, which may be past the last; -1 on the headings. */
    int lineAt(int y) {
        return y < height ? -1 : topLine() + y / height - 1;
    }

    /** The nearest column. */
    int columnAt(int x) {
        return x >= 0 && x < pinned() ? 0
                : IntStream.range(1, widths.length).filter(column -> cell(-1, column).x <= x).max().orElse(0);
    }

    /** The column whose right edge is at the pointer, or -1. */
    int edgeAt(int x) {
        return IntStream.range(0, x <= pinned() + PADDING / 2 ? Math.min(1, widths.length) : widths.length)
                .filter(column -> Math.abs(cell(-1, column).x + width(column) - x) <= PADDING / 2).max().orElse(-1);
    }

    void fitScrollBars(int lines) {
        int last = widths.length - 1;
        fit(canvas.getVerticalBar(), lines, page(), 1);
        fit(canvas.getHorizontalBar(), last < 0 ? 0 : offset(last) + width(last), canvas.getClientArea().width, height);
    }

    private static void fit(ScrollBar bar, int size, int seen, int step) {
        int thumb = Math.max(1, seen);
        bar.setValues(bar.getSelection(), 0, Math.max(size, thumb), thumb, step, thumb);
        bar.setVisible(size > thumb);
    }

    /** Scrolls no further than it takes to show a cell. */
    void reveal(int line, int column) {
        canvas.getVerticalBar().setSelection(Math.max(Math.min(topLine(), line), line - page() + 1));
        ScrollBar across = canvas.getHorizontalBar();
        int leftmost = offset(column) + width(column) - canvas.getClientArea().width;
        across.setSelection(Math.min(Math.max(across.getSelection(), leftmost),
                Math.max(0, offset(column) - pinned())));
    }
}
