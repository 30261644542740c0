package org.respan.workbench.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.workbench.Views;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.StudyDriver;
import org.respan.workbench.tests.Ui;

/** A window in which more than one study is open. */
@ExtendWith(RealWindow.class)
class SeveralStudiesTest {
    @Test
    void theMapFollowsTheStudyInFrontUnlessTheUserHasChosenLoad() {
        Ui.open("examples/backbone");
        StudyDriver.open("sweep").run();
        StudyDriver.open("risks").run();
        assertNotEquals("Worst load", StudyDriver.layer());
        Ui.view(WindowViews.ofStudy("sweep"));
        assertEquals("Worst load", StudyDriver.layer());

        Ui.run(() -> Ui.session().layers().choose("Load"));
        Ui.view(WindowViews.ofStudy("risks"));
        assertEquals("Load", StudyDriver.layer());
    }

    @Test
    void oneKeyRunsTheLatestStudyFromAnotherView() {
        Ui.open("examples/backbone");
        StudyDriver.open("sweep");
        StudyDriver info = StudyDriver.open("info");
        Ui.view(WindowViews.TABLES);
        Ui.command("org.respan.workbench.runStudy");
        Ui.settle();
        assertTrue(Ui.get(() -> info.view().isVisible()));
        assertTrue(info.text().contains("20 nodes"), info.text());
    }

    @Test
    void aCrowdedStackListsTheTabsThatFindNoRoomAndComesToRest() {
        List<String> more = List.of("diff", "forecast", "ip", "maintenance", "restore", "risks", "tradeoff");
        more.forEach(StudyDriver::open);
        Composite sweep = StudyDriver.open("sweep").view();
        CTabFolder stack = Ui.get(() -> Stream.iterate(sweep, Composite::getParent)
                .filter(CTabFolder.class::isInstance).map(CTabFolder.class::cast).findFirst().orElseThrow());
        AtomicLong painted = new AtomicLong(System.nanoTime());
        Listener clock = event -> painted.set(System.nanoTime());
        Ui.run(() -> stack.addListener(SWT.Paint, clock));
        try {
            assertTrue(Ui.get(() -> Stream.of(stack.getItems()).anyMatch(tab -> !tab.isShowing())));
            Ui.await("a second without painting", () -> System.nanoTime() - painted.get() > 1e9);
        } finally {
            Ui.run(() -> {
                stack.removeListener(SWT.Paint, clock);
                more.forEach(study -> Views.hide(WindowViews.ofStudy(study)));
            });
        }
    }
}
