package org.respan.workbench.internal;

import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;
import org.respan.core.run.Workers;
import org.respan.model.problem.InputException;
import org.respan.workbench.Alerts;
import org.respan.workbench.internal.files.UserPreferences;
import org.respan.workbench.internal.host.WindowVocabulary;

/** Asks for the {@link UserPreferences}. */
final class PreferencesDialog extends Dialog {
    private Supplier<UserPreferences> chosen = UserPreferences::load;

    PreferencesDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Preferences");
        initializeDialogUnits(getShell());
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(10, 8).applyTo(area);
        UserPreferences now = UserPreferences.load();
        Combo theme = choice(area, "&Theme", now.theme().ordinal(), "As the desktop", "Light", "Dark");
        new Label(area, SWT.NONE).setText("from the next window on");
        Combo length = choice(area, "&Lengths", now.miles() ? 1 : 0, "Kilometres", "Miles");
        new Label(area, SWT.NONE).setText("in tables of results");
        Combo downtime = choice(area, "&Downtime", now.hours() ? 1 : 0, "Minutes a year", "Hours a year");
        new Label(area, SWT.NONE).setText("in tables of results");
        Label scope = new Label(area, SWT.WRAP);
        scope.setText("Only tables of results follow these two. Sentences, charts, the map, exports and the network's"
                + " own tables keep their own units, which they name.");
        GridDataFactory.fillDefaults().span(3, 1).hint(convertWidthInCharsToPixels(60), SWT.DEFAULT).applyTo(scope);
        new Label(area, SWT.NONE).setText("T&hreads");
        Spinner threads = new Spinner(area, SWT.BORDER);
        threads.setValues(now.threads(), 0, Workers.MOST_THREADS, 0, 1, 4);
        GridDataFactory.fillDefaults().applyTo(threads);
        new Label(area, SWT.NONE).setText("for a study; 0 is every core");
        chosen = () -> new UserPreferences(UserPreferences.Appearance.values()[theme.getSelectionIndex()],
                length.getSelectionIndex() == 1, downtime.getSelectionIndex() == 1, threads.getSelection());
        return area;
    }

    private static Combo choice(Composite area, String label, int selected, String... entries) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(entries);
        combo.select(selected);
        GridDataFactory.fillDefaults().applyTo(combo);
        return combo;
    }

    @Override
    protected void okPressed() {
        try {
            chosen.get().save();
            super.okPressed();
        } catch (InputException e) {
            Alerts.error(getShell(), "The preferences were not saved", e.text(WindowVocabulary.MENUS));
        }
    }
}
