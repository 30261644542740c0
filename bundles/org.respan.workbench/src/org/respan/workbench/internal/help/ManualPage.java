package org.respan.workbench.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;

/** A page of the manual, laid out for the width that a widget has now. */
final class ManualPage {
    private static final Parser MARKDOWN = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int LIST_INDENT = 20;
    private static final int NARROWEST = 200;

    private final StyledText widget;
    private final ManualPictures pictures;
    private final int room;
    private final StyledWords words = new StyledWords();
    private final Map<String, Integer> anchors = new HashMap<>();
    /** Where each block begins. Their number is the same at any width. */
    private final List<Integer> blocks = new ArrayList<>();
    /** What to set on whole lines, once the widget has the text. */
    private final List<Runnable> lineStyles = new ArrayList<>();

    /** Puts a page in the widget. */
    ManualPage(String markdown, StyledText widget, ManualPictures pictures) {
        this.widget = widget;
        this.pictures = pictures;
        room = roomIn(widget);
        for (Node block : InlineMarkup.children(MARKDOWN.parse(markdown))) {
            blocks.add(words.length());
            block(block, 0);
            words.append("\n");
        }
        widget.setText(words.text());
        widget.setStyleRanges(words.styles().toArray(StyleRange[]::new));
        lineStyles.forEach(Runnable::run);
    }

    private static int roomIn(StyledText widget) {
        return Math.max(NARROWEST, widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin() - 2);
    }

    /** Whether the widget still has the width that the page was laid out for. */
    boolean fits() {
        return room == roomIn(widget);
    }

    private void block(Node node, int depth) {
        if (node instanceof Heading heading) {
            heading(heading);
        } else if (node instanceof Paragraph) {
            if (node.getFirstChild() instanceof Image picture) {
                pictures.place(picture.getDestination(), room).ifPresent(place -> {
                    words.append("\uFFFC", place);
                    words.append("\n");
                });
            }
            InlineMarkup.append(words, node, new StyleRange()).append("\n");
        } else if (node instanceof ListBlock list) {
            list(list, depth);
        } else if (node instanceof TableBlock table) {
            table(new ManualTable(table, widget.getFont(), room));
        } else if (node instanceof FencedCodeBlock code) {
            code(code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            code(code.getLiteral());
        } else {
            InlineMarkup.children(node).forEach(child -> block(child, depth));
        }
    }

    private void heading(Heading heading) {
        StyleRange look = new StyleRange();
        look.font = JFaceResources.getResources().create(FontDescriptor.createFrom(widget.getFont()).setStyle(SWT.BOLD)
                .increaseHeight(Math.max(0, 7 - 2 * heading.getLevel())));
        int start = words.length();
        String title = InlineMarkup.append(words, heading, look).text().substring(start);
        anchors.putIfAbsent(title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'),
                start);
        words.append("\n");
    }

    private void list(ListBlock list, int depth) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : InlineMarkup.children(list)) {
            int start = words.length();
            words.append(list instanceof OrderedList ? number + ".\t" : "•\t");
            number++;
            styleLines(start, start + 1, (line, count) -> {
                widget.setLineIndent(line, count, depth * LIST_INDENT);
                widget.setLineWrapIndent(line, count, (depth + 1) * LIST_INDENT + LIST_INDENT / 2);
                widget.setLineTabStops(line, count, new int[] {LIST_INDENT + LIST_INDENT / 2});
            });
            block(item, depth + 1);
        }
    }

    private void code(String lines) {
        StyleRange look = new StyleRange();
        look.font = JFaceResources.getTextFont();
        int start = words.length();
        words.append(lines, look);
        shade(start, 0.05);
    }

    private void table(ManualTable table) {
        int top = words.length();
        for (int row = 0; row < table.rowCount(); row++) {
            int start = words.length();
            table.append(words, row);
            shade(start, row == 0 ? 0.14 : row % 2 == 0 ? 0.06 : 0);
        }
        styleLines(top, words.length(), (line, count) -> widget.setLineTabStops(line, count, table.tabStops()));
    }

    /** Mixes a share of the text's colour into the background of the last lines, which suits any theme. */
    private void shade(int start, double share) {
        Color paper = widget.getBackground();
        Color ink = widget.getForeground();
        ToIntFunction<ToIntFunction<Color>> mixed = part -> (int) (part.applyAsInt(paper) * (1 - share)
                + part.applyAsInt(ink) * share);
        Color colour = new Color(mixed.applyAsInt(Color::getRed), mixed.applyAsInt(Color::getGreen),
                mixed.applyAsInt(Color::getBlue));
        styleLines(start, words.length(), (line, count) -> widget.setLineBackground(line, count, colour));
    }

    /** Has a style set on the lines between two offsets, which it gets as the first line and a count. */
    private void styleLines(int start, int end, BiConsumer<Integer, Integer> style) {
        lineStyles.add(() -> style.accept(widget.getLineAtOffset(start),
                widget.getLineAtOffset(end - 1) - widget.getLineAtOffset(start) + 1));
    }

    /** The number of the block that an anchor names, or else of the first. */
    int blockOf(String anchor) {
        return blocks.indexOf(anchors.getOrDefault(anchor, 0));
    }

    /** The number of the first block that begins in sight, or else of the last. */
    int topBlock() {
        int top = widget.getOffsetAtLine(widget.getTopIndex());
        return (int) Math.min(blocks.size() - 1L, blocks.stream().filter(start -> start < top).count());
    }

    /** Scrolls a block to the top, and puts the caret there. */
    void reveal(int block) {
        int offset = block < 0 ? 0 : blocks.get(block);
        widget.setCaretOffset(offset);
        // The empty line above it takes what the margin cuts off.
        widget.setTopIndex(Math.max(0, widget.getLineAtOffset(offset) - 1));
    }
}
