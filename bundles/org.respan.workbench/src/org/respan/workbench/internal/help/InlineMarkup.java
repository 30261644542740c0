package org.respan.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Turns what is inside a paragraph, a heading or a cell into styled words. A link has its target as its data. */
final class InlineMarkup {
    private static final Pattern PAGE_OF_THE_MANUAL = Pattern.compile("([\\w-]+\\.md)?(#.*)?");

    private InlineMarkup() {
    }

    /** Adds what is inside a node. A picture gives its description. */
    static StyledWords append(StyledWords words, Node parent, StyleRange around) {
        for (Node node : children(parent)) {
            StyleRange look = (StyleRange) around.clone();
            if (node instanceof Text text) {
                words.append(text.getLiteral(), look);
            } else if (node instanceof Code code) {
                look.font = look.font == null ? JFaceResources.getTextFont() : look.font;
                words.append(code.getLiteral(), look);
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                words.append(" ", look);
            } else if (node instanceof HtmlInline tag) {
                words.append(tag.getLiteral().equals("<sup>") ? "^" : "", look);
            } else if (node instanceof Link link) {
                link(words, link, look);
            } else {
                look.fontStyle |= node instanceof StrongEmphasis ? SWT.BOLD
                        : node instanceof Emphasis || node instanceof Image ? SWT.ITALIC : SWT.NORMAL;
                append(words, node, look);
            }
        }
        return words;
    }

    /** Only pages of the manual are links. Any other address is written out, since the view opens no connection. */
    private static void link(StyledWords words, Link link, StyleRange look) {
        if (PAGE_OF_THE_MANUAL.matcher(link.getDestination()).matches()) {
            look.underline = true;
            look.underlineStyle = SWT.UNDERLINE_LINK;
            look.data = link.getDestination();
            append(words, link, look);
        } else {
            append(words, link, look).append(" (" + link.getDestination() + ")");
        }
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            children.add(node);
        }
        return children;
    }
}
