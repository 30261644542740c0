package org.respan.workbench.internal.grid;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respan.workbench.internal.widgets.Debouncer;

/** The field in which a {@link RowFilter} is typed. */
public final class FilterField {
    private FilterField() {
    }

    /** The listener hears its text once the user pauses. */
    public static Text create(Composite parent, Consumer<String> listener) {
        Text field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        field.setMessage("Filter");
        field.setToolTipText(CellGrid.filterHelp());
        // A long table is searched once and not for every letter. An emptied filter acts at once: another table empties
        // it, and its rows must not move once typing has begun.
        Debouncer filtering = new Debouncer(field, () -> listener.accept(field.getText()));
        field.addListener(SWT.Modify, event -> filtering.update(field.getText().isEmpty()));
        return field;
    }
}
