package org.respan.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.model.FailureGroup;
import org.respan.model.Link;
import org.respan.model.Scenario;
import org.respan.workbench.tests.Mouse;
import org.respan.workbench.tests.RealWindow;
import org.respan.workbench.tests.Ui;

/** Where things are on the diagrams, and how those follow the what-if. */
@ExtendWith(RealWindow.class)
class DrawingTest {
    @AfterEach
    void reset() {
        Mouse.resetWhatIf();
    }

    private static void fail(String what) {
        Ui.run(() -> Ui.session().whatIf().setDown(Ui.session().whatIf().elements().parse(what)));
        Front.settle();
    }

    @Test
    void aDiagramOpensInSightWithTheKeyboardAndNoLineStrikesALabel() {
        Ui.open("examples/dspn");
        Front.open("network");
        assertEquals(3, Front.labels("restoration").size());
        assertTrue(Front.labels("restoration").stream().allMatch(label -> label.startsWith("AB_1 +")));
        assertEquals(List.of(), Front.struckLabels());
        Rectangle tab = Ui.get(() -> new Rectangle(Front.viewer().getControl().getBounds()).setLocation(0, 0));
        Stream.of("NodeA", "NodeB", "NodeC").forEach(node -> assertTrue(tab.contains(Front.onScreen(node)), node));
        assertTrue(Ui.get(() -> Front.viewer().getControl().isFocusControl()));
    }

    @Test
    void theLabelsOfLinesKeepClearOfNeighbouringLinesFromOneFailureToTheNext() {
        Ui.open("examples/backbone");
        Front.open("network");
        for (String link : List.of("Madrid-Zaragoza", "Madrid-Cordoba")) {
            fail(link);
            List<String> names = Front.labels("node");
            assertFalse(Front.labels("restoration").isEmpty());
            assertEquals(List.of(), Front.struckLabels().stream().filter(label -> !names.contains(label)).toList());
        }
    }

    @Test
    void selectAllTakesTheBoxesAndLinesOfAFreshDiagramWhoseTabShowsNoPath() {
        Ui.open("tests/cases/dspn");
        Front.open("network");
        assertEquals("Network diagram", Front.tooltip());
        Ui.command("org.eclipse.ui.edit.selectAll");
        Front.settle();
        assertTrue(Stream.of("NodeA", "NodeB", "NodeC").allMatch(Front::isSelected));
        assertEquals(3 + 4, Ui.get(() -> Ui.document().selection().size()));
    }

    @Test
    void aDiagramThatIsMaximisedAsItOpensStaysInSight() {
        Ui.open("examples/dspn");
        Front.run("org.respan.sirius.open", "kind", "network", () -> {
            IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
            page.toggleZoom(page.getActivePartReference());
        });
        assertTrue(Ui.get(() -> Front.viewer().getControl().isVisible()));
    }

    @Test
    void aNewFailureRebuildsOnlySomeBoxesAndLooksLikeADiagramThatIsOpenedAnew() {
        Ui.open("examples/carrier");
        fail("ALD-NOR");
        Front.open("bearers");
        List<?> before = Front.boxes();
        fail("ALD-JES");
        assertTrue(Front.boxes().stream().anyMatch(before::contains));
        List<String> painted = Front.painted();
        assertTrue(painted.stream().anyMatch(text -> text.startsWith("ALD-JES (down)")));
        assertTrue(painted.stream().noneMatch(text -> text.startsWith("ALD-NOR (down)")));
        assertEquals(List.of(new RGB(58, 58, 58)), Front.rowColours("ALD-JES (down)"));
        Front.close();
        Front.open("bearers");
        assertEquals(Front.painted(), painted);
    }

    @Test
    void tabsThatWereOutOfSightHaveTheNewResultWhenTheyComeToTheFront() {
        Ui.open("tests/cases/dspn");
        fail("link_1");
        Stream.of("allocation", "bearers", "network").forEach(Front::open);
        fail("link_2");
        fail("link_3");
        Front.open("bearers");
        assertTrue(Front.painted().stream().anyMatch(text -> text.startsWith("link_3 (down)")));
        fail("link_4");
        Front.open("network");
        assertEquals(List.of("link_4"), Front.labels("link").stream().filter(label -> label.contains("(down)"))
                .map(label -> label.split(" ")[0]).toList());
        Front.open("allocation");
        List<String> rows = Front.rows();
        Front.close();
        Front.open("allocation");
        assertEquals(Front.rows(), rows);
    }

    @Test
    void aFailureThatIsTakenBackAtOnceLeavesTheResultOfTheOneBefore() {
        Ui.open("tests/cases/dspn");
        fail("link_1");
        Front.open("network");
        List<String> before = Front.labels("outcome");
        Ui.run(() -> Stream.of("link_2", "link_1").map(Ui.session().whatIf().elements()::parse)
                .forEach(Ui.session().whatIf()::setDown));
        Front.settle();
        assertEquals(before, Front.labels("outcome"));
        assertEquals(List.of(), Front.labels("warnings"));
    }

    @Test
    void aGroupComesBesideItsMembers() {
        Ui.open("examples/backbone");
        Front.open("network");
        Front.showLayer("groups");
        List<FailureGroup> groups = Ui.get(() -> List.copyOf(Ui.document().network().getGroups()));
        assertEquals(2, groups.size());
        for (FailureGroup group : groups) {
            Link member = (Link) group.getMembers().get(0).getElement();
            Point from = Front.place(member.getFrom().getId());
            Point to = Front.place(member.getTo().getId());
            assertTrue(Front.place(group.getId()).getDistance(from.getTranslated(to).scale(0.5)) < 200,
                    group.getId() + " at " + Front.place(group.getId()) + ", its first link from " + from + " to "
                            + to);
        }
    }

    @Test
    void undoingADeletionBringsBackTheNodesPlaceAndTheFailure() {
        Ui.open("tests/cases/dspn");
        fail("link_3");
        Front.open("network");
        Front.move("NodeC", 60);
        Point before = Front.place("NodeC");
        Front.delete("NodeC");
        assertEquals(List.of(), Ui.get(() -> Ui.session().whatIf().down()));
        Ui.command("org.eclipse.ui.edit.undo");
        Front.settle();
        assertEquals(before, Front.place("NodeC"));
        assertTrue(Front.labels("link").stream().anyMatch(label -> label.startsWith("link_3 (down)")));
    }

    @Test
    void theTabsFollowTheWhatIfToASavedScenarioAndAwayFromIt() {
        Ui.open("tests/cases/dspn");
        fail("link_1");
        Front.open("allocation");
        Front.open("bearers");
        Ui.run(() -> {
            Scenario scenario = Ui.session().whatIf().toScenario();
            scenario.setId("cut");
            Ui.document().edit("Save scenario", edits -> edits.network().getScenarios().add(scenario));
            Ui.session().whatIf().load(scenario);
        });
        Front.settle();
        assertEquals("Bearers of cut", Ui.get(() -> Front.representation().getName()));
        assertEquals("Bearers of cut", Front.tooltip());
        Front.open("bearers");
        fail("link_2");
        assertEquals("Bearers of what-if", Ui.get(() -> Front.representation().getName()));
        assertTrue(Front.labels("outcome").get(0).startsWith("Down: link_2"));
        assertEquals(List.of(), Front.labels("warnings"));
        assertEquals(2, Ui.get(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage()
                .getEditorReferences().length));
        Ui.run(() -> Ui.document().domain().getCommandStack().undo());
        Front.settle();
    }
}
