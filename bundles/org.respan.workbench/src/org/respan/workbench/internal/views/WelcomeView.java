package org.respan.workbench.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.respan.workbench.Icons;
import org.respan.workbench.internal.files.ExampleNetworks;
import org.respan.workbench.internal.files.RecentFiles;
import org.respan.workbench.internal.host.WindowCommands;
import org.respan.workbench.internal.session.SessionView;
import org.respan.workbench.internal.session.WindowSession;

/** What an empty window offers: a new network, a file, the examples and the recent files. */
public final class WelcomeView extends SessionView {
    private static final int MOST_RECENT = 5;

    @Override
    protected Control create(Composite parent, WindowSession session) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        page.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(24, 16).applyTo(page);
        Composite content = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(content);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(48, 24).applyTo(content);

        WindowCommands commands = session.commands();
        banner(content);
        Composite start = section(content, "Start");
        link(start, "new", "New network", "Draw one on the map, or paste it from a spreadsheet",
                () -> commands.run("new"));
        link(start, "open", "Open a file…", "In any format that Respan reads", () -> commands.run("open"));
        link(start, "table", "Open a folder of tables…", "links.csv and the tables beside it",
                () -> commands.run("openFolder"));
        files(commands::open, section(content, "Examples"), ExampleNetworks.list());
        files(commands::openRecent, section(content, "Recent"), RecentFiles.list().stream().limit(MOST_RECENT)
                .toList());

        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        return page;
    }

    private static void banner(Composite parent) {
        Composite banner = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(banner);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 4).applyTo(banner);
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(Icons.image("respan-large"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.END).grab(false, true)
                .applyTo(heading(banner, "Respan", 16));
        Label line = new Label(banner, SWT.NONE);
        line.setText("See the network, cut it with a click, and watch it heal.");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).grab(false, true).applyTo(line);
    }

    private static Composite section(Composite parent, String title) {
        Composite section = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(section);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 8).applyTo(section);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(heading(section, title, 2));
        return section;
    }

    private static Label heading(Composite parent, String text, int pointsLarger) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.getResources().create(
                JFaceResources.getDefaultFontDescriptor().setStyle(SWT.BOLD).increaseHeight(pointsLarger)));
        return label;
    }

    private static void files(Consumer<Path> open, Composite section, List<Path> files) {
        files.forEach(file -> link(section, "map", String.valueOf(file.getFileName()), file.toString(),
                () -> open.accept(file)));
        section.setVisible(!files.isEmpty());
    }

    private static void link(Composite section, String icon, String text, String tip, Runnable task) {
        new Label(section, SWT.NONE).setImage(Icons.image(icon));
        Link link = new Link(section, SWT.NONE);
        link.setText("<a>" + text.replace("&", "&&").replace('<', '‹') + "</a>");
        link.setToolTipText(tip.replace("&", "&&"));
        // The task may close this page, which must not happen inside the link's own event.
        link.addListener(SWT.Selection, event -> event.display.asyncExec(task));
    }
}
