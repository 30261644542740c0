package org.respan.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.StyleRange;

/** Text with its styles, as a {@link org.eclipse.swt.custom.StyledText} takes them. */
final class StyledWords {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }

    List<StyleRange> styles() {
        return styles;
    }

    StyledWords append(String plain) {
        text.append(plain);
        return this;
    }

    /** Adds words with the look of a style, whatever its range. */
    void append(String words, StyleRange look) {
        if (!words.isEmpty()) {
            StyleRange style = (StyleRange) look.clone();
            style.start = text.length();
            style.length = words.length();
            styles.add(style);
            text.append(words);
        }
    }

    /** Adds the part of other words from one offset up to another. */
    void append(StyledWords other, int from, int to) {
        int done = from;
        for (StyleRange style : other.styles) {
            int start = Math.max(from, style.start);
            int end = Math.min(to, style.start + style.length);
            if (start < end) {
                append(other.text.substring(done, start)).append(other.text.substring(start, end), style);
                done = end;
            }
        }
        append(other.text.substring(done, to));
    }
}
