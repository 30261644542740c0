package org.respan.workbench.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.jspecify.annotations.Nullable;
import org.respan.model.internal.text.Words;
import org.respan.presentation.internal.UnroutedTraffic;
import org.respan.workbench.Document;
import org.respan.workbench.Icons;
import org.respan.workbench.internal.document.OpenDocument;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.host.WorkbenchWindows;
import org.respan.workbench.internal.session.WindowSession;

/** A line beside the toolbar that says what keeps the network from being studied whole, with a link to the remedy. */
public final class NetworkHint extends WorkbenchWindowControlContribution {
    private static final int WIDTH = 640;

    @Override
    protected Control createControl(@Nullable Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(16, 0, 0, 0).applyTo(bar);
        Label icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().hint(16, 16).grab(false, true).applyTo(icon);
        Link link = new Link(bar, SWT.NONE);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).grab(true, true).applyTo(link);
        // Eclipse may make the toolbar before it has made the window's own object.
        bar.getDisplay().asyncExec(() -> {
            if (!bar.isDisposed()) {
                follow(WindowSession.of(WorkbenchWindows.of(bar)), icon, link);
            }
        });
        return bar;
    }

    private static void follow(WindowSession session, Label icon, Link link) {
        OpenDocument document = session.document();
        Set<EObject> opened = new HashSet<>(document.network().getLinks());
        document.listen(link, () -> {
            opened.clear();
            opened.addAll(document.network().getLinks());
        }, Document.Change.OPENED);
        link.addListener(SWT.Selection, event -> {
            Optional<UnfinishedLink> unfinished = unfinished(document, opened);
            if (document.findings().isEmpty() && !lacks(document).isEmpty()) {
                session.commands().run("fill");
            } else if (unfinished.isPresent()) {
                document.select(List.of(unfinished.get().link()));
                session.views().activate(WindowViews.PROPERTIES);
            } else {
                session.views().activate(WindowViews.PROBLEMS);
            }
        });
        Runnable update = () -> {
            String text = text(document, opened);
            icon.setImage(text.isEmpty() ? null : Icons.image(document.findings().isEmpty() ? "warning" : "error"));
            link.setText(text);
        };
        document.listen(link, update, Document.Change.OPENED, Document.Change.SNAPSHOT);
        update.run();
    }

    private static String text(OpenDocument document, Set<EObject> opened) {
        if (!document.findings().isEmpty()) {
            return "The network has " + Words.count(document.findings().size(), "error") + ". <a>Show problems</a>";
        }
        if (!lacks(document).isEmpty()) {
            return "The network has " + lacks(document) + ". <a>Fill them in…</a>";
        }
        Optional<UnfinishedLink> unfinished = unfinished(document, opened);
        if (unfinished.isPresent()) {
            return unfinished.get().sentence().replace("&", "&&") + " <a>Edit it</a>";
        }
        int found = document.source().findings().size();
        return document.snapshot().map(UnroutedTraffic::of).filter(unrouted -> unrouted.channels() > 0)
                .map(unrouted -> "Not carried, even before any failure: " + unrouted.amount() + ".")
                .or(() -> Optional.of("Reading the file gave " + Words.count(found, "finding") + ".")
                        .filter(any -> found > 0)).map(sentence -> sentence + " <a>Show problems</a>").orElse("");
    }

    private static Optional<UnfinishedLink> unfinished(OpenDocument document, Set<EObject> opened) {
        return document.snapshot().filter(any -> document.isCurrent() && document.findings().isEmpty())
                .flatMap(network -> UnfinishedLink.find(network, document.network().getLinks(), opened));
    }

    private static String lacks(Document document) {
        return document.snapshot().filter(network -> network.links().count() > 0)
                .map(network -> Stream.of(network.demands().count() == 0 ? "no demands" : "",
                        network.hasCapacities() ? "" : "no capacities").filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(" and "))).orElse("");
    }
}
