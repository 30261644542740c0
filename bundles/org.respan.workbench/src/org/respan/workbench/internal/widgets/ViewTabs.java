package org.respan.workbench.internal.widgets;

import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;

/**
 * Keeps a crowded stack of views readable. Eclipse would cut each name to a few letters. Here the tabs that were not
 * used lately go into the stack's list.
 *
 * <p>The view's tools must stay free to wrap. Otherwise the stack measures them whenever it is painted, and on GTK
 * measuring a toolbar has it painted again, without end.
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
        }
    }
}
