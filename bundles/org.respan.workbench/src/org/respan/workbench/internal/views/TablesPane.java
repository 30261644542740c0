package org.respan.workbench.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.respan.model.Failable;
import org.respan.model.internal.text.Words;
import org.respan.workbench.Document;
import org.respan.workbench.Icons;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.grid.FilterField;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.sheets.ElementSheet;
import org.respan.workbench.internal.sheets.SheetCells;
import org.respan.workbench.internal.sheets.UserColumnEdits;

/** A tab for each sheet, a filter, and the one grid that shows the sheet in front. */
final class TablesPane {
    private final Document document;
    private final WindowViews views;
    private final List<ElementSheet<?>> sheets;
    private final CTabFolder tabs;
    private final Text filter;
    private final CellGrid grid;
    private SheetCells<?> cells;

    TablesPane(Composite parent, OpenDocument document, WindowViews views) {
        this.views = views;
        this.document = document;
        sheets = ElementSheet.all(document);
        cells = new SheetCells<>(document, sheets.get(0));
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        grid = new CellGrid(tabs, cells);
        for (ElementSheet<?> sheet : sheets) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(sheet.title());
            tab.setImage(Icons.image(sheet.type()));
            tab.setControl(grid);
        }
        filter = FilterField.create(tabs, grid::filter);
        tabs.setTopRight(filter, SWT.FILL);
        tabs.setSelection(0);

        tabs.addListener(SWT.Selection, event -> {
            ElementSheet<?> chosen = sheets.get(tabs.getSelectionIndex());
            // This also enters what was being typed in the last sheet.
            grid.forceFocus();
            show(chosen);
            grid.selectRows(cells.rowsOf(document.selection()));
        });
        grid.addListener(SWT.Selection, event -> document.select(cells.elements(grid.selectedRows())));
        grid.setMenu(contextMenu());
        document.listen(tabs, () -> show(cells.sheet()), Document.Change.OPENED);
        document.listen(tabs, this::refresh, Document.Change.EDITED, Document.Change.SNAPSHOT);
        document.listen(tabs, this::followSelection, Document.Change.SELECTION);
        followSelection();
    }

    CellGrid grid() {
        return grid;
    }

    Text filter() {
        return filter;
    }

    private Menu contextMenu() {
        Menu menu = new Menu(grid);
        item(menu, "&Edit Cell", grid::edit);
        item(menu, "&Copy", grid::copy);
        item(menu, "&Paste", grid::paste);
        item(menu, "Select &All", grid::selectAll);
        new MenuItem(menu, SWT.SEPARATOR);
        MenuItem services = item(menu, "Show &Services", () -> views.activate(WindowViews.SERVICES));
        MenuItem alike = item(menu, "&Filter by This Cell", this::filterByCell);
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, "Add &Row", this::add);
        item(menu, "&Delete Rows", this::deleteRows);
        new MenuItem(menu, SWT.SEPARATOR);
        MenuItem add = item(menu, "Add C&olumn\u2026", () -> askHeading("Add a column", "", userColumns()::add));
        MenuItem rename = item(menu, "Re&name Column\u2026", () -> columnAtCursor().ifPresent(
                name -> askHeading("Rename the column", name, heading -> userColumns().rename(name, heading))));
        MenuItem delete = item(menu, "Delete Col&umn", () -> columnAtCursor().ifPresent(userColumns()::delete));
        MenuItem groups = item(menu, "Make &Groups from Column",
                () -> columnAtCursor().ifPresent(userColumns()::makeGroups));
        menu.addListener(SWT.Show, event -> {
            groups.setEnabled(columnAtCursor().filter(name -> !userColumns().membersByName(name).isEmpty())
                    .isPresent());
            add.setEnabled(userColumns().areAllowed() && userColumns().fullness().isEmpty());
            services.setEnabled(document.selection().stream().anyMatch(Failable.class::isInstance));
            alike.setEnabled(grid.selectedRows().length == 1);
            rename.setEnabled(columnAtCursor().isPresent());
            delete.setText("Delete Col&umn"
                    + columnAtCursor().map(name -> " " + Words.quoted(name).replace("&", "&&")).orElse(""));
            delete.setEnabled(columnAtCursor().isPresent());
        });
        return menu;
    }

    private void filterByCell() {
        int column = grid.cursorColumn();
        Arrays.stream(grid.selectedRows()).findFirst()
                .ifPresent(row -> filter.setText(cells.headings().get(column) + "=" + cells.exact(row, column)));
    }

    private UserColumnEdits userColumns() {
        return new UserColumnEdits(document, cells.sheet());
    }

    private Optional<String> columnAtCursor() {
        return userColumns().at(grid.cursorColumn());
    }

    private void askHeading(String title, String old, Consumer<String> then) {
        InputDialog dialog = new InputDialog(grid.getShell(), title, "Its heading:", old,
                heading -> userColumns().objection(heading).orElse(null));
        if (dialog.open() == Window.OK) {
            then.accept(dialog.getValue());
        }
    }

    private static MenuItem item(Menu menu, String text, Runnable task) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> task.run());
        return item;
    }

    /** Starts typing in the empty row at the end. */
    void add() {
        if (cells.grows()) {
            grid.forceFocus();
            grid.click(cells.rows(), 0);
            grid.edit();
        }
    }

    void deleteRows() {
        if (cells.grows()) {
            cells.delete(grid.selectedRows());
        }
    }

    private void show(ElementSheet<?> sheet) {
        cells = new SheetCells<>(document, sheet);
        tabs.setSelection(sheets.indexOf(sheet));
        grid.show(cells);
        clearFilter();
        grid.setVisible(true);
    }

    private void clearFilter() {
        filter.setText("");
        grid.filter("");
    }

    private void refresh() {
        if (cells.hasCurrentColumns()) {
            cells.update();
            grid.refresh();
            return;
        }
        int before = cells.headings().size();
        show(cells.sheet());
        if (cells.headings().size() > before) {
            // The new column would otherwise be out of sight.
            grid.showColumn(cells.headings().size() - 1);
        }
        grid.selectRows(cells.rowsOf(document.selection()));
    }

    private void followSelection() {
        List<EObject> selection = document.selection();
        if (!selection.isEmpty() && selection.stream().noneMatch(element -> ElementSheet.of(sheets,
                element) == cells.sheet())) {
            show(ElementSheet.of(sheets, selection.get(0)));
        }
        int[] rows = cells.rowsOf(selection);
        grid.selectRows(rows);
        if (rows.length > 0 && grid.selectedRows().length == 0) {
            clearFilter();
            grid.selectRows(rows);
        }
    }
}
