package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.core.run.Algorithms;
import org.respan.model.Link;
import org.respan.model.Outage;
import org.respan.model.Protection;
import org.respan.testing.Net;
import org.respan.workbench.FigurePane;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.map.MapCanvas;
import org.respan.workbench.internal.replay.ReplayView;
import org.respan.workbench.internal.session.Playhead;
import org.respan.workbench.internal.whatif.BearersView;
import org.respan.workbench.internal.whatif.ComparisonView;
import org.respan.workbench.internal.whatif.OptionForm;
import org.respan.workbench.internal.whatif.ResultView;
import org.respan.workbench.internal.whatif.SlotsView;

@ExtendWith(RealWindow.class)
class WhatIfTest {
    @AfterEach
    void reset() {
        Moody.HANGING.set(false);
        Mouse.resetWhatIf();
    }

    /** Cutting A-B interrupts 7 channels. The 5 spare of A-C take voice and leave no room for data. */
    private static Net triangle() {
        return Net.links(20, "A-B", "C-B").link("A-C", 5).demand("voice", "A", "B", 4, "A-B").weight(9)
                .demand("data", "A", "B", 3, "A-B");
    }

    private static String text(String view) {
        Composite content = Ui.view(view);
        Ui.settle();
        return Ui.get(() -> Widgets.text(content));
    }

    private static Composite choose(String algorithm) {
        Composite view = Ui.view(WindowViews.WHAT_IF);
        Ui.run(() -> Widgets.choose(Widgets.first(view, Combo.class),
                Ui.session().whatIf().algorithms().label(algorithm)));
        Ui.settle();
        return view;
    }

    @Test
    void aClickFailsALinkAndShowsTheResultAndAnotherRepairsIt() {
        Ui.open(triangle().model());
        Mouse.click("A-B");
        MapCanvas map = Mouse.map();
        Composite view = Ui.view(WindowViews.WHAT_IF);
        assertTrue(text(ResultView.ID).contains("restores 4 of 7 interrupted channels (57.1%), and 3 stay down"));
        Ui.run(() -> {
            assertEquals(List.of("data", "voice"), Widgets.column(view, "Demand"));
            assertTrue(Mouse.words(Widgets.first(view, FigurePane.class).drawing()).contains("57.1%"));
            assertTrue(Mouse.tip(map, "A-C").endsWith("Restoration takes 4 channels\n"
                    + "Bottleneck: data needs 3 in one piece and the widest route has 1 free"));
            Widgets.clickLine(view, 1);
            assertTrue(Mouse.tip(map, "C-B").endsWith("Restored route: 4 channels"));
            assertTrue(Mouse.tip(map, "A-B").endsWith("Down\nWorking route of voice"));
        });
        Mouse.click("A-B");
        assertTrue(text(WindowViews.WHAT_IF).contains("Nothing is down"));
        assertFalse(Ui.get(() -> Mouse.tip(map, "A-C")).contains("Restoration"));
    }

    @Test
    void channelsThatTheGaugeListsGetNoSentenceBesideIt() {
        Ui.open(Net.links(20, "A-B", "B-C", "A-C").demand("through", "A", "C", 4, "A-B", "B-C")
                .demand("ending", "A", "B", 3, "A-B").model());
        Composite view = Ui.view(WindowViews.WHAT_IF);
        Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("B")));
        assertTrue(text(ResultView.ID).contains("3 channels end at a failed node"));
        assertTrue(Ui.get(() -> Mouse.words(Widgets.first(view, FigurePane.class).drawing()))
                .contains("3 channels ending at a failed node"));
        assertFalse(text(WindowViews.WHAT_IF).contains("3 channels end at a failed node"));
    }

    @Test
    void theGaugeCountsUnprotectedChannelsAsDownAndShowsTheSwitched() {
        Ui.open(Net.links(20, "A-B", "B-C", "A-C").demand("bronze", "A", "B", 3, "A-B").protection(Protection.NONE)
                .demand("gold", "A", "B", 4, "A-B").protection(Protection.ONE_PLUS_ONE).backup("A-C", "B-C").model());
        Composite view = Ui.view(WindowViews.WHAT_IF);
        Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("A-B")));
        assertTrue(text(ResultView.ID).contains("3 channels are unprotected and stay down"));
        for (String words : List.of("channels are down", "3 channels unprotected", "4 channels switched to a backup")) {
            assertTrue(Ui.get(() -> Mouse.words(Widgets.first(view, FigurePane.class).drawing())).contains(words));
        }
    }

    @Test
    void aGroupOrASystemIsFailedByItsIdAndAWrongIdIsRefusedWithTheNearest() {
        Ui.open(triangle().group("duct", "A-B", "A-C").model());
        Composite view = Ui.view(WindowViews.WHAT_IF);
        Text down = Ui.get(() -> Widgets.first(view, Text.class));
        Ui.run(() -> Mouse.enter(down, "dukt"));
        assertTrue(text(WindowViews.WHAT_IF).matches("(?s).*'dukt'.*duct.*"));
        Ui.run(() -> Mouse.enter(down, "duct | C-B.1"));
        assertTrue(text(WindowViews.WHAT_IF).contains("no route is left for 7 channels"));
        Mouse.click("A-C");
        assertEquals("C-B.1", Ui.get(down::getText));
    }

    @Test
    void theAnswerFollowsAnEditAndDeletingWhatIsDownRepairsIt() {
        Net net = triangle();
        Ui.open(net.model());
        Mouse.click("A-B");
        Ui.run(() -> Ui.document().edit("Add spare", edits -> edits.setCapacity(net.link("A-C"), 7)));
        assertTrue(text(ResultView.ID).contains("restores all 7 interrupted channels"));
        Ui.run(() -> Ui.document().edit("Delete", edits -> edits.delete(List.of(net.link("A-B")))));
        assertTrue(text(ResultView.ID).contains("Nothing is down"));
    }

    @Test
    void aScenarioIsSavedByNameAndComesBackFromTheFile(@TempDir Path folder) {
        Ui.open(triangle().model());
        Mouse.click("A-B");
        Composite view = choose("min-cost-flow");
        Ui.press(view, "Save…");
        Shell dialog = Ui.dialog("Save the scenario");
        Ui.run(() -> Widgets.first(dialog, Text.class).setText("digger"));
        Ui.press(dialog, "OK");
        Ui.await("the scenario", () -> !Ui.document().network().getScenarios().isEmpty());
        Path file = folder.resolve("saved.respan");
        Ui.run(() -> Ui.session().commands().run("org.respan.workbench.saveAs", Map.of("path", file.toString())));
        Ui.settle();
        choose("shortest-path");
        Ui.open(file.toString());
        Ui.run(() -> Widgets.choose(Widgets.all(view, Combo.class).stream()
                .filter(combo -> combo.indexOf("digger") >= 0).findFirst().orElseThrow(), "digger"));
        assertTrue(text(ResultView.ID).contains("With A-B down, Min-cost flow restores 5 of 7"));
        assertEquals(5, Ui.get(() -> Ui.document().network().getScenarios().get(0).getResult().getRestored()));
    }

    @Test
    void aStrangersOptionsGetAFormThatRefusesAWrongValueInPlace() {
        Ui.open(triangle().model());
        Mouse.click("A-B");
        Composite view = choose("moody");
        Ui.press(view, "Options");
        Ui.settle();
        OptionForm form = Ui.get(() -> Widgets.first(view, OptionForm.class));
        Ui.run(() -> {
            Widgets.press(Widgets.first(form, Button.class));
            Widgets.first(form, Text.class).setText("7");
            Widgets.first(form, Text.class).setText("70");
            assertTrue(Widgets.text(form).contains("expected a whole number from 1 to 9"));
        });
        assertTrue(text(ResultView.ID).contains("moody does not apply: Count 7, loud true."));
        Ui.run(() -> Widgets.choose(Widgets.first(form, Combo.class), "Throws"));
        assertTrue(text(ResultView.ID).contains("moody failed: it threw IllegalStateException \"not today\""));
        Ui.press(view, "Options");
    }

    @Test
    void aPlugInThatHangsIsNamedWhileTheWindowAndTheOtherAlgorithmsGoOn() {
        Ui.open(triangle().model());
        Moody.HANGING.set(true);
        Composite whatIf = choose("moody");
        Composite comparison = Ui.view(ComparisonView.ID);
        Ui.run(() -> {
            Ui.session().whatIf().setSettings(Map.of("mood", "hangs"));
            Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("A-B"));
        });
        Ui.await("the others' results", () -> Widgets.text(comparison).endsWith("Still running: moody."));
        assertTrue(Ui.get(() -> Widgets.column(comparison, "Algorithm")).contains("Shortest path"));
        assertTrue(Ui.get(() -> Widgets.text(whatIf)).contains("moody is running"));
        Ui.run(() -> Ui.session().whatIf().setTimeLimit(Duration.ofMillis(100)));
        assertTrue(text(WindowViews.WHAT_IF).contains("overran its time limit of 0.1 s on A-B"));
        assertTrue(text(ComparisonView.ID).contains("moody overran"));
    }

    @Test
    void theComparisonRanksEveryAlgorithmWithTheLevelOverTimeAndARowChoosesOne() {
        Ui.open("tests/cases/trap");
        Composite view = Ui.view(ComparisonView.ID);
        Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("S-T")));
        Ui.settle();
        Ui.run(() -> {
            List<String> algorithms = Widgets.column(view, "Algorithm");
            List<String> levels = Widgets.column(view, "Level");
            assertEquals(Algorithms.installed().all().size(), algorithms.size());
            assertEquals("100.0%", levels.get(0));
            assertEquals("100.0%", levels.get(algorithms.indexOf("Min-cost flow")));
            assertEquals("0.0%", levels.get(algorithms.indexOf("Shortest path")));
            assertEquals("-", levels.get(levels.size() - 1));
            assertTrue(Mouse.words(Widgets.first(view, FigurePane.class).drawing())
                    .containsAll(List.of("Restoration level (%)", "Two Prong", "Self-Healing Network")));
            Widgets.clickLine(view, algorithms.indexOf("Min-cost flow"));
        });
        assertTrue(text(ResultView.ID).contains("Min-cost flow restores all 2"));
    }

    @Test
    void theSlotsOfEachFibreAreShownBeforeAndAfter() {
        Ui.open(triangle().model());
        Composite view = Ui.view(SlotsView.ID);
        Ui.settle();
        Supplier<List<String>> words = () -> Ui.get(() -> Mouse.words(Widgets.first(view, FigurePane.class).drawing()));
        assertTrue(words.get().toString().contains("only where the setting Wavelengths is continuous"));

        Ui.open(triangle().continuous().model());
        Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("A-B")));
        Ui.settle();
        assertTrue(words.get().containsAll(List.of("Before", "After", "A-B", "A-C", "Interrupted", "Restored")));
    }

    @Test
    void aProtocolWithAHopLimitIsComparedWithTheOptimumOfThatLimit() {
        // Of the 4 channels, one fits on the bypass of two hops, and the rest on that of three.
        Ui.open(new Net().link("A-B", 4).link("A-C", 1).link("C-B", 1).link("A-D", 3).link("D-E", 3).link("E-B", 3)
                .demand("d", "A", "B", 4, "A-B").model());
        Composite view = Ui.view(ComparisonView.ID);
        try {
            Ui.run(() -> Ui.session().whatIf().setSettings("shn", Map.of("hop_limit", "2")));
            Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse("A-B")));
            Ui.settle();
            Ui.run(() -> {
                List<String> algorithms = Widgets.column(view, "Algorithm");
                for (int line : List.of(algorithms.indexOf("Self-Healing Network"),
                        algorithms.lastIndexOf("Optimal span"))) {
                    assertEquals(List.of("2", "25.0%", "100.0%"), Stream.of("Hop limit", "Level", "Of its optimum")
                            .map(column -> Widgets.column(view, column).get(line)).toList());
                }
                assertEquals("100.0%", Widgets.column(view, "Level").get(algorithms.indexOf("Optimal span")));
            });
        } finally {
            Ui.run(() -> Ui.session().whatIf().setSettings("shn", Map.of()));
        }
    }

    @Test
    void aFailedLinkThatIsDeletedIsDownAgainAfterAnUndo() {
        Net net = triangle();
        Ui.open(net.model());
        Mouse.click("A-B");
        Link cut = net.link("A-B");
        Ui.run(() -> {
            Ui.document().edit("Delete", edits -> edits.delete(List.of(cut)));
            assertEquals(List.of(), Ui.session().whatIf().down());
            Ui.document().domain().getCommandStack().undo();
            assertEquals(List.of(cut), Ui.session().whatIf().down().stream().map(Outage::getElement).toList());
        });
    }

    @Test
    void theBearersOfTheSelectedLinkAreShownBeforeAndAfterWithTheLedger() {
        Net net = triangle().system("A-C", 0, 0, 2);
        Ui.open(net.model());
        Mouse.click("A-B");
        Composite view = Ui.view(BearersView.ID);
        Mouse.click("A-C");
        assertEquals(1, Ui.get(() -> Ui.session().whatIf().down().size()), "The click is to choose, not to cut");
        assertTrue(text(BearersView.ID).contains("27 channels installed, 14 busy and 13 available"));
        BearerPictureTest.turnTo(view, "Bearers of A-C");
        Ui.run(() -> {
            assertEquals(List.of("regular", "regular", "regular", "protection", "protection"),
                    Widgets.column(view, "Kind"));
            assertEquals(List.of("(vacant)", "voice", "data", "(vacant)", "data"), Widgets.column(view, "Traffic"));
            assertEquals(List.of("5", "0", "0", "2", "0"), Widgets.column(view, "Before"));
            assertEquals(List.of("0", "4", "1", "0", "2"), Widgets.column(view, "After"));
        });
    }

    @Test
    void aReplayStepsPlaysAndSeeksAndLeavesTheMapWhenItsViewIsHidden() {
        Ui.open("tests/cases/funnel");
        Mouse.click("A-F");
        MapCanvas map = Mouse.map();
        Composite view = Ui.view(ReplayView.ID);
        Ui.settle();
        assertTrue(Ui.get(() -> Mouse.words(Widgets.first(view, FigurePane.class).drawing())).get(0)
                .startsWith("Shortest path sends no messages"));
        choose("two-prong");
        Playhead playhead = Ui.get(() -> Ui.session().playhead());
        Ui.press(view, "Step");
        long stepped = Ui.get(playhead::nanos);
        assertTrue(stepped > 0);
        assertTrue(Ui.get(() -> Mouse.words(map.picture())).containsAll(List.of("Gray", "Black origin node")));
        Ui.press(view, "Play");
        Ui.await("the replay to move", () -> playhead.nanos() > stepped);
        Ui.run(() -> {
            Scale slider = Widgets.first(view, Scale.class);
            slider.setSelection(slider.getMaximum());
            slider.notifyListeners(SWT.Selection, new Event());
            assertTrue(playhead.nanos() >= Ui.session().whatIf().restoration().orElseThrow().measures().times()
                    .orElseThrow()
                    .lastNanos());
        });
        Ui.view(ResultView.ID);
        assertFalse(Ui.get(() -> Mouse.words(map.picture())).contains("Gray"));
    }

    @Test
    void theReplayShowsEveryProtocolForADeadNodeOrForTwoCuts() {
        Ui.open("examples/backbone");
        Mouse.click("Zaragoza");
        replayShows("komine", "node down", "Request", "Sender node");
        replayShows("two-prong", "node down", "Gray", "Node failure found");
        replayShows("central", "node down", "Order", "Computing node");
        replayShows("netspar", "node down", "Alarm", "Loaded node");
        Mouse.click("Zaragoza");
        Mouse.click("Madrid-Zaragoza");
        Mouse.click("Madrid-Badajoz");
        replayShows("fitness", "cut", "Help");
        replayShows("rreact", "cut", "Seek");
    }

    private static void replayShows(String protocol, String... legend) {
        choose(protocol);
        MapCanvas map = Mouse.map();
        Ui.view(ReplayView.ID);
        Ui.await("the replay of " + protocol, () -> Mouse.words(map.picture()).containsAll(List.of(legend)));
        Playhead playhead = Ui.get(() -> Ui.session().playhead());
        long atStart = Ui.get(() -> map.picture().parts().size());
        Ui.run(() -> playhead.seek(playhead.replay().orElseThrow().timeline().nanosAt(0.2)));
        assertNotEquals(atStart, (long) Ui.get(() -> map.picture().parts().size()), protocol);
    }
}
