package org.respan.workbench.internal.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Node;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/**
 * A table as lines of text with a tab before each column, so that it can be selected and its links followed like the
 * rest of the page. Each cell is wrapped to its column.
 */
final class ManualTable {
    private static final int GAP = 16;
    private static final int MARGIN = 6;

    /** The first has the headings. */
    private final List<List<StyledWords>> rows;
    private final Font font;
    private final int[] widths;

    ManualTable(TableBlock table, Font font, int room) {
        this.font = font;
        List<Node> nodes = InlineMarkup.children(table).stream().flatMap(part -> InlineMarkup.children(part).stream())
                .toList();
        rows = nodes.stream().map(row -> InlineMarkup.children(row).stream().map(cell -> InlineMarkup.append(
                new StyledWords(), cell, new StyleRange(0, 0, null, null, row == nodes.get(0) ? SWT.BOLD : SWT.NORMAL)))
                .toList()).toList();
        widths = IntStream.range(0, rows.get(0).size()).map(column -> rows.stream()
                .mapToInt(row -> measure(row.get(column), SWT.DEFAULT, layout -> layout.getBounds().width + 1)).max()
                .orElseThrow()).toArray();
        shrinkTo(room - MARGIN - GAP * widths.length);
    }

    /** A column that needs less than an equal share keeps its width, and the others share the rest. */
    private void shrinkTo(int room) {
        List<Integer> narrowestFirst = IntStream.range(0, widths.length).boxed()
                .sorted(Comparator.comparingInt(column -> widths[column])).toList();
        int left = room;
        for (int done = 0; done < widths.length; done++) {
            int column = narrowestFirst.get(done);
            widths[column] = Math.max(1, Math.min(widths[column], left / (widths.length - done)));
            left -= widths[column];
        }
    }

    private <T> T measure(StyledWords cell, int width, Function<TextLayout, T> measure) {
        TextLayout layout = new TextLayout(font.getDevice());
        try {
            layout.setFont(font);
            layout.setText(cell.text());
            layout.setWidth(width);
            for (StyleRange style : cell.styles()) {
                // A layout knows fonts, and not the style of a font as the widget does.
                Font own = style.font != null ? style.font : JFaceResources.getResources()
                        .create(FontDescriptor.createFrom(font).setStyle(style.fontStyle));
                layout.setStyle(new TextStyle(own, null, null), style.start, style.start + style.length - 1);
            }
            return measure.apply(layout);
        } finally {
            layout.dispose();
        }
    }

    int rowCount() {
        return rows.size();
    }

    /** Where each column begins, in pixels. */
    int[] tabStops() {
        return IntStream.range(0, widths.length)
                .map(column -> MARGIN + Arrays.stream(widths, 0, column).sum() + GAP * column).toArray();
    }

    /** Adds the lines of a row. */
    void append(StyledWords page, int row) {
        List<StyledWords> cells = rows.get(row);
        List<int[]> breaks = IntStream.range(0, widths.length)
                .mapToObj(column -> measure(cells.get(column), widths[column], TextLayout::getLineOffsets)).toList();
        int lines = breaks.stream().mapToInt(offsets -> offsets.length - 1).max().orElseThrow();
        for (int line = 0; line < lines; line++) {
            for (int column = 0; column < widths.length; column++) {
                page.append("\t");
                int[] offsets = breaks.get(column);
                if (line + 1 < offsets.length) {
                    page.append(cells.get(column), offsets[line], offsets[line + 1]);
                }
            }
            page.append("\n");
        }
    }
}
