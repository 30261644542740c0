package org.respan.workbench.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Keeps a crowded stack of views readable. Eclipse would cut each name to a few letters, and give the view's tools a
 * row of their own, which a low stack can't spare. Here the tabs that were not used lately go into the stack's list.
 */
public final class ViewTabs {
    private static final int LETTERS_OF_A_NAME = 20;

    private ViewTabs() {
    }

    /** For the stack that holds a view's content. */
    public static void arrange(Composite content) {
        Composite parent = content;
        while (parent != null && !(parent instanceof CTabFolder)) {
            parent = parent.getParent();
        }
        if (parent instanceof CTabFolder stack && stack.getMinimumCharacters() != LETTERS_OF_A_NAME) {
            stack.setMinimumCharacters(LETTERS_OF_A_NAME);
            stack.setMRUVisible(true);
            Control tools = stack.getTopRight();
            if (tools != null) {
                stack.setTopRight(tools, SWT.RIGHT);
            }
        }
    }
}
