package org.respan.workbench.internal.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.respan.workbench.Document;
import org.respan.workbench.DocumentView;
import org.respan.workbench.internal.files.ExampleNetworks;
import org.respan.workbench.internal.files.UserFolders;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.widgets.Debouncer;

/** The manual that comes with Respan, read from the disk. */
public final class ManualView extends DocumentView {
    public static final String ID = "org.respan.workbench.manual";
    private static final String WINDOW = "workbench.md";
    private static final String MAP = "map-and-studies.md";
    /** By the last part of a view's id, or a study's id. A study with a page of its own name needs no entry. */
    private static final Map<String, String> PAGES = Map.ofEntries(Map.entry("welcome", "tour.md"),
            Map.entry("tables", WINDOW + "#tables-and-properties"),
            Map.entry("properties", WINDOW + "#tables-and-properties"),
            Map.entry("problems", WINDOW + "#tables-and-properties"), Map.entry("services", WINDOW + "#services"),
            Map.entry("matrix", WINDOW + "#the-traffic-matrix"), Map.entry("map", MAP + "#the-map"),
            Map.entry("whatIf", MAP + "#what-if-and-result"), Map.entry("result", MAP + "#what-if-and-result"),
            Map.entry("comparison", MAP + "#comparison"), Map.entry("replay", MAP + "#replay"),
            Map.entry("bearers", MAP + "#bearers"), Map.entry("diff", MAP + "#before-and-after"),
            Map.entry("sweep", "restoration.md"), Map.entry("restore", "restoration.md"),
            Map.entry("plan", "planning.md"));

    private final Deque<String> visited = new ArrayDeque<>();
    private @Nullable StyledText text;
    private @Nullable ManualPictures pictures;
    private String markdown = "";
    private String anchor = "";
    private Optional<ManualPage> shown = Optional.empty();

    /** Opens the manual at the page about the active view. */
    public static void open(WindowViews views) {
        IWorkbenchPart active = views.window().getActivePage().getActivePart();
        String page = active instanceof IViewPart view ? pageOf(view) : active == null ? WINDOW : "sirius.md";
        if (!(active instanceof ManualView)) {
            ((ManualView) views.activate(ID)).visit(page);
        }
    }

    private static String pageOf(IViewPart view) {
        String study = view.getViewSite().getSecondaryId();
        String name = study != null ? study : view.getSite().getId().replaceFirst(".*\\.", "");
        return PAGES.getOrDefault(name, Files.exists(folder().resolve(name + ".md")) ? name + ".md"
                : study != null ? MAP + "#studies" : WINDOW);
    }

    /** An installation has the manual beside its launcher, and a checkout beside its examples. */
    private static Path folder() {
        Path installed = UserFolders.installation().resolve("docs");
        return Files.isDirectory(installed) ? installed : ExampleNetworks.folder().resolveSibling("docs");
    }

    @Override
    protected Control create(Composite parent, Document document) {
        StyledText page = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text = page;
        pictures = new ManualPictures(page, folder());
        page.setMargins(16, 8, 16, 8);
        Debouncer fitting = new Debouncer(page, this::fit);
        page.addListener(SWT.Resize, event -> fitting.update(shown.isEmpty()));
        page.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && page.getSelectionCount() == 0) {
                follow(page, page.getOffsetAtPoint(new Point(event.x, event.y)));
            }
        });
        page.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                follow(page, page.getCaretOffset());
            }
        });
        addTool("Back", "step-back", () -> {
            if (visited.size() > 1) {
                visited.pop();
                visit(visited.pop());
            }
        });
        visit(WINDOW);
        return page;
    }

    private void follow(StyledText page, int offset) {
        StyleRange style = offset < 0 || offset >= page.getCharCount() ? null : page.getStyleRangeAtOffset(offset);
        if (style != null && style.data instanceof String target) {
            visit(target.startsWith("#") ? visited.getFirst().split("#")[0] + target : target);
        }
    }

    private void visit(String address) {
        String[] parts = address.split("#", 2);
        Path file = folder().resolve(parts[0]);
        visited.push(address);
        try {
            markdown = Files.readString(file);
        } catch (IOException e) {
            markdown = "The manual's page `" + file + "` is missing or can't be read.";
        }
        Objects.requireNonNull(text).setText("");
        Objects.requireNonNull(pictures).clear();
        anchor = parts.length > 1 ? parts[1] : "";
        shown = Optional.empty();
        fit();
    }

    /** Lays the page out once the view has a width, and again when that changes. */
    private void fit() {
        if (shown.isEmpty() && Objects.requireNonNull(text).getClientArea().width > 0) {
            ManualPage page = layOut();
            page.reveal(page.blockOf(anchor));
        }
        shown.filter(old -> !old.fits()).map(ManualPage::topBlock).ifPresent(block -> layOut().reveal(block));
    }

    private ManualPage layOut() {
        ManualPage page = new ManualPage(markdown, Objects.requireNonNull(text), Objects.requireNonNull(pictures));
        shown = Optional.of(page);
        return page;
    }
}
