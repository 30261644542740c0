package org.respan.workbench.internal.study;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.respan.model.Direction;
import org.respan.model.Failable;
import org.respan.model.edit.Labels;
import org.respan.report.table.Formats;
import org.respan.study.CommonParameters;
import org.respan.study.Parameter;
import org.respan.workbench.Icons;
import org.respan.workbench.internal.files.FileChoosers;
import org.respan.workbench.internal.session.DownElements;
import org.respan.workbench.internal.session.RowSelection;
import org.respan.workbench.internal.session.WindowSession;

/** A text field. One for a file has a button to choose it, and one for elements a button that takes the selection. */
final class TypedField extends ParameterField {
    private static final int LETTERS_OF_A_NUMBER = 6;
    private static final int LETTERS_OF_A_TEXT = 12;

    private final Text text = new Text(this, SWT.BORDER);
    private final WindowSession session;

    TypedField(Composite parent, Parameter<?> parameter, WindowSession session) {
        super(parent, parameter);
        this.session = session;
        boolean numeric = EnumSet.of(Parameter.Type.INTEGER, Parameter.Type.NUMBER, Parameter.Type.SHARE)
                .contains(parameter.type());
        int width = new PixelConverter(text)
                .convertWidthInCharsToPixels(numeric ? LETTERS_OF_A_NUMBER : LETTERS_OF_A_TEXT);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(width, SWT.DEFAULT)
                .applyTo(text);
        text.setMessage(hint());
        addButtons();
    }

    /** Hears that the user has pressed Enter. */
    void onEnter(Runnable listener) {
        text.addListener(SWT.DefaultSelection, event -> listener.run());
    }

    private String hint() {
        if (isShare() && !defaults().isEmpty()) {
            return Formats.number(100 * (Double) parameter.parse(defaults().get(0)), 6);
        }
        return parameter.defaultText().orElse(parameter.type() == Parameter.Type.OUTAGE ? "nothing"
                : parameter.key().equals(CommonParameters.VARY.key()) ? "option=1,2,3" : "");
    }

    private boolean isShare() {
        return parameter.type() == Parameter.Type.SHARE;
    }

    private void addButtons() {
        FileChoosers choosers = new FileChoosers(getShell());
        switch (parameter.type()) {
            case NETWORK -> {
                chooser("open", "Choose a file", choosers::toOpen);
                chooser("table", "Choose a folder of tables", () -> choosers.folder(parameter.label()));
            }
            case FILE -> chooser("open", "Choose a file", () -> choosers.anyToRead(parameter.label()));
            case NETWORK_OUTPUT -> chooser("save", "Choose a file",
                    () -> choosers.anyNetworkToWrite(Labels.text(session.document().network())));
            case OUTAGE -> button("select", "Take what is selected", () -> show(session.whatIf().elements()
                    .texts(session.document().selection().stream().filter(Failable.class::isInstance)
                            .map(each -> DownElements.of((Failable) each, Direction.BOTH)).toList())));
            default -> {
                if (!parameter.refersTo().isEmpty()) {
                    button("select", "Take what is selected", () -> show(new RowSelection(session.document())
                            .ofKind(parameter.refersTo()).stream().filter(session.document().selection()::contains)
                            .map(Labels::text).toList()));
                }
            }
        }
    }

    private void chooser(String icon, String tip, Supplier<Optional<Path>> dialog) {
        button(icon, tip, () -> dialog.get().ifPresent(file -> show(List.of(file.toString()))));
    }

    private void button(String icon, String tip, Runnable task) {
        ToolItem tool = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
        tool.setImage(Icons.image(icon));
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> task.run());
    }

    @Override
    List<String> shown() {
        return (parameter.isRepeated() ? Stream.of(text.getText().split("\\|")) : Stream.of(text.getText()))
                .map(String::strip).filter(each -> !each.isEmpty())
                .map(each -> isShare() && !each.endsWith("%") ? each + "%" : each).toList();
    }

    @Override
    void show(List<String> values) {
        text.setText(values.stream().map(each -> isShare() ? each.replace("%", "") : each)
                .collect(Collectors.joining(" | ")));
        text.setSelection(text.getCharCount());
    }
}
