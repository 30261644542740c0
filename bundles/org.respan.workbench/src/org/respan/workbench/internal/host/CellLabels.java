package org.respan.workbench.internal.host;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.respan.presentation.internal.AlgorithmLabels;
import org.respan.report.table.Table;
import org.respan.study.InstalledStudy;
import org.respan.study.Parameter;

/** The labels for the ids in a table's cells: those of algorithms, and of a study's choices such as its method. */
public final class CellLabels {
    private static final String STUDY = CellLabels.class.getName();

    private final AlgorithmLabels algorithms = new AlgorithmLabels();
    private final List<Parameter<?>> parameters;

    private CellLabels(List<Parameter<?>> parameters) {
        this.parameters = parameters;
    }

    /** Says that the tables inside a pane are those of a study, whose parameters are loaded. */
    public static void inStudy(Control pane, InstalledStudy study) {
        pane.setData(STUDY, study);
    }

    /** Those for a table in some place. */
    public static CellLabels at(Control table) {
        for (Control around = table; around != null; around = around.getParent()) {
            if (around.getData(STUDY) instanceof InstalledStudy study) {
                return new CellLabels(study.parameters());
            }
        }
        return new CellLabels(List.of());
    }

    /** A column holds a study's choices if it has the key of their parameter. */
    public String of(Table table, int row, int column, String cell) {
        String key = table.columns().get(column).key();
        return algorithms.ofCell(table, row, column).or(() -> parameters.stream()
                .filter(each -> each.key().equals(key) && each.choices().contains(cell)).findFirst()
                .map(each -> each.labelOf(cell))).orElse(cell);
    }
}
