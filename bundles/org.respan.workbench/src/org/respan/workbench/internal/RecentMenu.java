package org.respan.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.respan.workbench.internal.files.RecentFiles;

/** A menu entry for each recent file. */
public final class RecentMenu extends WindowMenu {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<Path> files = RecentFiles.list();
        return IntStream.range(0, files.size()).mapToObj(index -> entry(index + 1, files.get(index)))
                .toArray(IContributionItem[]::new);
    }

    private IContributionItem entry(int number, Path file) {
        // An action's text ends at an @, unless another one follows.
        String text = "&" + number + " " + (file.getFileName() + "  (" + file.getParent() + ")").replace("&", "&&")
                + (RecentFiles.optionsOf(file).isEmpty() ? "" : ", with its reading options");
        return new ActionContributionItem(new Action(text + "@") {
            @Override
            public void run() {
                session().commands().openRecent(file);
            }
        });
    }
}
