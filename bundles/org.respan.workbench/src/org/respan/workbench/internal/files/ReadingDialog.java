package org.respan.workbench.internal.files;

import static org.respan.study.internal.ReadingParameters.COLUMNS;
import static org.respan.study.internal.ReadingParameters.JOIN_M;
import static org.respan.study.internal.ReadingParameters.LAYER;
import static org.respan.study.internal.ReadingParameters.OPPOSITE_LINKS;
import static org.respan.study.internal.ReadingParameters.UNIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.respan.io.format.ReadingObserver;
import org.respan.model.problem.InputException;
import org.respan.study.Parameter;
import org.respan.workbench.Background;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.host.WindowVocabulary;

/** Shows how a file is understood, and reads it again after each change of the options. */
final class ReadingDialog extends Dialog {
    /** In this dialog an option is called by its field. */
    static final WindowVocabulary WORDS = WindowVocabulary.MENUS.withFields(
            Stream.of(OPPOSITE_LINKS, COLUMNS, UNIT, LAYER, JOIN_M)
                    .collect(Collectors.toMap(each -> each.key(), each -> '"' + each.label() + '"')));
    private static final List<String> RULES = List.of("", "join", "keep");
    private static final int MILLIS_AFTER_TYPING = 300;

    private final Map<String, Supplier<String>> fields = new HashMap<>();
    private OpenRequest request;
    private Runnable reread = () -> { };
    private Consumer<String> refuse = reason -> { };

    private ReadingDialog(Shell parent, OpenRequest request) {
        super(parent);
        this.request = request;
    }

    /** The request with the options that the user gives; empty if the user cancels. */
    static Optional<OpenRequest> ask(Shell parent, OpenRequest request) {
        ReadingDialog dialog = new ReadingDialog(parent, request);
        return dialog.open() == OK ? Optional.of(dialog.request) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Reading options");
        Composite area = (Composite) super.createDialogArea(parent);
        StyledText summary = new StyledText(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        summary.setMargins(8, 6, 8, 6);
        summary.setAlwaysShowScrollBars(false);
        summary.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(720, 130).applyTo(summary);

        Composite form = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 6).applyTo(form);
        Combo opposite = field(form, OPPOSITE_LINKS, () -> new Combo(form, SWT.READ_ONLY));
        opposite.setItems("as the file suggests", "join: the two directions of one link", "keep: two parallel links");
        opposite.select(Math.max(0, RULES.indexOf(request.text(OPPOSITE_LINKS))));
        fields.put(OPPOSITE_LINKS.key(), () -> RULES.get(opposite.getSelectionIndex()));
        Combo layer = field(form, LAYER, () -> new Combo(form, SWT.READ_ONLY));
        String[] chosenLayer = {request.text(LAYER)};
        fields.put(LAYER.key(), () -> chosenLayer[0]);
        layer.addListener(SWT.Selection, event -> chosenLayer[0] = layer.getSelectionIndex() > 0
                ? Integer.toString(layer.getSelectionIndex()) : "");
        text(form, UNIT, "the traffic of one channel");
        text(form, JOIN_M, "100");
        Text columns = text(form, COLUMNS, "choose below, or type from=src,length_km=3");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(columns);

        new Label(area, SWT.NONE).setText("Holds says what a sheet is, and Read as what a column is. Click to choose.");
        CellGrid grid = new CellGrid(area, new ColumnMeanings(List.of(), columns));
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 320).applyTo(grid);

        Background reader = new Background(area);
        refuse = reason -> say(summary, "It can't be read like this.", List.of(reason), false);
        reread = () -> {
            reader.abandon();
            typed().ifPresent(tried -> reader.start("Reading", monitor -> ReadingPreview.of(tried), preview -> {
                say(summary, preview.headline(), preview.remarks(), preview.isReadable());
                offerLayers(layer, preview.seenLayers(), chosenLayer[0]);
                showColumns(grid, preview.seenColumns(), columns);
            }, refuse));
        };
        Stream.of(opposite, layer).forEach(combo -> combo.addListener(SWT.Selection, event -> reread.run()));
        say(summary, "Reading…", List.of(), true);
        reread.run();
        return area;
    }

    /** Options that are refused before any table is seen leave the last columns, so that the choice can be undone. */
    private static void showColumns(CellGrid grid, List<ReadingObserver.SeenColumn> seen, Text option) {
        if (!seen.isEmpty()) {
            grid.replace(new ColumnMeanings(seen, option));
        }
    }

    private static void offerLayers(Combo combo, List<String> names, String chosen) {
        combo.setItems(names.isEmpty() ? "the file has none" : "the file's default");
        IntStream.range(0, names.size()).forEach(at -> combo.add((at + 1 + " " + names.get(at)).strip()));
        combo.select(IntStream.rangeClosed(1, names.size()).filter(number -> chosen.equals(Integer.toString(number))
                || !chosen.isEmpty() && chosen.equalsIgnoreCase(names.get(number - 1))).findFirst().orElse(0));
        combo.setEnabled(!names.isEmpty());
    }

    private void say(StyledText summary, String headline, List<String> remarks, boolean readable) {
        String name = request.file().orElseThrow() + "\n";
        summary.setText(name + headline + remarks.stream().map(each -> "\n" + each).collect(Collectors.joining()));
        summary.setStyleRange(new StyleRange(name.length(), headline.length(), null, null, SWT.BOLD));
        Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(readable));
    }

    private static <T extends Control> T field(Composite form, Parameter<?> parameter, Supplier<T> maker) {
        new Label(form, SWT.NONE).setText("&" + parameter.label());
        T field = maker.get();
        field.setData(parameter.label());
        field.setToolTipText(parameter.help().text(WORDS));
        GridDataFactory.fillDefaults().grab(true, false).hint(240, SWT.DEFAULT).applyTo(field);
        return field;
    }

    private Text text(Composite form, Parameter<?> parameter, String hint) {
        Text field = field(form, parameter, () -> new Text(form, SWT.BORDER));
        field.setMessage(hint);
        field.setText(request.text(parameter));
        fields.put(parameter.key(), () -> field.getText().strip());
        Runnable later = () -> {
            if (!field.isDisposed()) {
                reread.run();
            }
        };
        field.addListener(SWT.Modify, event -> {
            // What was refused is no longer what the fields say.
            getButton(OK).setEnabled(true);
            event.display.timerExec(MILLIS_AFTER_TYPING, later);
        });
        return field;
    }

    /** The request that the fields make; empty, with the reason shown, if one is wrong in itself. */
    private Optional<OpenRequest> typed() {
        try {
            return Optional.of(request.with(fields.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().get()))));
        } catch (InputException e) {
            refuse.accept(e.text(WORDS));
            return Optional.empty();
        }
    }

    @Override
    protected void okPressed() {
        typed().ifPresent(chosen -> {
            request = chosen;
            super.okPressed();
        });
    }
}
