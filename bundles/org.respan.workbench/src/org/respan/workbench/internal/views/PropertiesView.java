package org.respan.workbench.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respan.workbench.Document;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.session.SessionView;
import org.respan.workbench.internal.session.WindowSession;
import org.respan.workbench.internal.sheets.ElementSheet;
import org.respan.workbench.internal.sheets.PropertyCells;

/** The fields of what is selected, or of the network while nothing is. */
public final class PropertiesView extends SessionView {
    @Override
    protected Control create(Composite parent, WindowSession session) {
        OpenDocument document = session.document();
        List<ElementSheet<?>> sheets = ElementSheet.all(document);
        CellGrid grid = new CellGrid(parent, cells(document, sheets));
        List<EObject> shown = new ArrayList<>(subjects(document));
        document.listen(grid, () -> {
            // An edit that deletes what is selected is heard before the change of selection that follows from it.
            if (shown.equals(subjects(document))) {
                ((PropertyCells<?>) grid.cells()).update();
                grid.refresh();
            } else {
                shown.clear();
                shown.addAll(subjects(document));
                grid.show(cells(document, sheets));
            }
        }, Document.Change.values());
        return grid;
    }

    /** Opens the id of what is selected for typing over. */
    public void editId() {
        CellGrid grid = (CellGrid) content().getChildren()[0];
        grid.click(0, 1);
        grid.edit();
    }

    private static List<EObject> subjects(Document document) {
        return document.selection().isEmpty() ? List.of(document.network()) : document.selection();
    }

    private static PropertyCells<?> cells(Document document, List<ElementSheet<?>> sheets) {
        EObject first = subjects(document).get(0);
        ElementSheet<?> sheet = ElementSheet.of(sheets, first);
        // An OD pair with neither demands nor chains has no row anywhere.
        boolean shown = sheet.rowsOf(first).findAny().isPresent();
        return new PropertyCells<>(document, sheet, shown ? subjects(document) : List.of(document.network()));
    }
}
