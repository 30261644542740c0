package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.respan.core.run.Monitor;
import org.respan.core.scenario.ScenarioRun;
import org.respan.model.Network;
import org.respan.model.RespanFactory;
import org.respan.model.Scenario;
import org.respan.model.outage.Outages;
import org.respan.workbench.internal.grid.CellGrid;
import org.respan.workbench.internal.grid.GridCells;

/** The user's own columns, classes and limits in the Tables view. */
@ExtendWith(RealWindow.class)
class UserColumnSheetsTest {
    @Test
    void aPasteAddsColumnsByIdInOneStep() {
        Ui.open(SheetDriver.triangle());
        CellGrid links = SheetDriver.show("Links");
        List<String> before = Ui.get(() -> links.cells().headings());
        assertEquals("", SheetDriver.paste(links,
                "id\towner\tvip+\tvip-\tuser:cost\nA-C\t007\t'=1+1\tx\tdear\nA-B\tus"));

        assertEquals(List.of("owner", "vip+", "vip-", "cost"), SheetDriver.network().getLinkColumns());
        assertEquals(List.of("us", "", "007"), SheetDriver.column(links, "owner"));
        assertEquals(List.of("", "", "=1+1"), SheetDriver.column(links, "vip+"));
        assertEquals(List.of("", "", "dear"), SheetDriver.column(links, "user:cost"));

        Network pasted = SheetDriver.network();
        assertEquals("", SheetDriver.paste(links, SheetDriver.copyAll(links)));
        assertTrue(EcoreUtil.equals(pasted, SheetDriver.network()));
        SheetDriver.undo();
        assertEquals(before, Ui.get(() -> links.cells().headings()));
        assertTrue(EcoreUtil.equals(SheetDriver.triangle(), SheetDriver.network()));
    }

    @Test
    void aColumnOfDuctsMakesAGroupOfEachInOneStepAndAgainAfterAChange() {
        Ui.open(SheetDriver.triangle());
        assertEquals("", SheetDriver.paste(SheetDriver.show("Links"), "id\tduct\nA-B\teast\nA-C\teast | west"));
        assertEquals(List.of("east: A-B|A-C", "west: A-C"), groupsFromDucts());
        assertEquals("", SheetDriver.type(SheetDriver.show("Links"), 0, "duct", "west"));
        assertEquals(List.of("east: A-C", "west: A-B|A-C"), groupsFromDucts());
        SheetDriver.undo();
        assertEquals(List.of("A-B|A-C", "A-C"), SheetDriver.column(SheetDriver.show("Groups"), "Members"));
    }

    private static List<String> groupsFromDucts() {
        CellGrid grid = SheetDriver.show("Links");
        SheetDriver.click(grid, 0, "duct");
        Ui.run(() -> Stream.of(grid.getMenu().getItems()).filter(item -> item.getText().contains("Groups from"))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event())));
        Ui.settle();
        List<String> ids = SheetDriver.column(grid, "Id");
        List<String> members = SheetDriver.column(grid, "Members");
        return IntStream.range(0, ids.size()).mapToObj(row -> ids.get(row) + ": " + members.get(row)).toList();
    }

    @Test
    void aColumnIsAddedTypedInRenamedAndDeletedFromTheMenu() {
        Ui.open(SheetDriver.triangle());
        CellGrid demands = SheetDriver.show("Demands");
        answer(demands, "Add Column", "Add a column", "customer");
        assertEquals("", SheetDriver.type(demands, 0, "customer", "Acme"));

        SheetDriver.click(demands, 0, "customer");
        answer(demands, "Rename Column", "Rename the column", "client");
        assertEquals(List.of("Acme"), SheetDriver.column(demands, "client"));

        SheetDriver.click(demands, 0, "client");
        Ui.run(() -> Widgets.press(item(demands, "Delete Column")));
        Ui.settle();
        assertTrue(EcoreUtil.equals(SheetDriver.triangle(), SheetDriver.network()));
        SheetDriver.undo();
        assertEquals(List.of("Acme"), SheetDriver.column(demands, "client"));
    }

    @Test
    void aRoutePastANewLimitIsMarkedAndALimitWithoutLengthsIsRefused() {
        Ui.open(SheetDriver.triangle());
        CellGrid demands = SheetDriver.show("Demands");
        assertEquals("", SheetDriver.type(demands, 0, "Protection", "1+1+R"));
        assertEquals(List.of("1+1+restore"), SheetDriver.column(demands, "Protection"));
        Ui.await("the backup", () -> Widgets.column(demands, "Backup").equals(List.of("A-C|B-C")));
        assertEquals("", SheetDriver.type(demands, 0, "Backup", "A-C|B-C"));
        assertEquals("", SheetDriver.type(demands, 0, "Most hops", "1"));
        int backup = Ui.get(() -> demands.cells().headings().indexOf("Backup"));
        assertEquals(GridCells.Look.FAULTY, Ui.get(() -> demands.cells().look(0, backup)));
        assertTrue(Ui.get(() -> demands.cells().tip(0, backup)).contains("past its max_hops of 1"));
        assertTrue(SheetDriver.type(demands, 0, "Most latency (ms)", "5 ms").contains("have no length"));
    }

    @Test
    void aRightClickInASelectedRowMovesTheCursorToItsColumn() {
        Ui.open(SheetDriver.triangle());
        CellGrid links = SheetDriver.show("Links");
        SheetDriver.click(links, 0, "Cost");
        Ui.run(() -> {
            links.selectRows(0, 1, 2);
            links.getHorizontalBar().setSelection(0);
            Event click = new Event();
            click.button = 3;
            click.x = 10;
            click.y = 50;
            links.notifyListeners(SWT.MouseDown, click);
        });
        assertEquals(List.of(0, 3), Ui.get(() -> List.of(links.cursorColumn(), links.selectedRows().length)));
    }

    @Test
    void aKeptResultStaysFreshWhenACustomerChanges() {
        Network network = SheetDriver.triangle();
        Scenario cut = RespanFactory.eINSTANCE.createScenario();
        cut.setId("cut");
        cut.getDown().addAll(Outages.parse(network, "A-B"));
        network.getScenarios().add(cut);
        ScenarioRun run = ScenarioRun.of(network, cut);
        cut.setResult(run.keep(run.run(Monitor.NONE).restoration().orElseThrow()));
        Ui.open(network);
        CellGrid demands = SheetDriver.show("Demands");
        assertEquals("", SheetDriver.paste(demands, "id\tcustomer\nd\tAcme"));
        assertEquals(List.of(), ScenarioRun.staleScenarios(SheetDriver.network()));
        SheetDriver.type(demands, 0, "Channels", "5");
        assertEquals(1, ScenarioRun.staleScenarios(SheetDriver.network()).size());
    }

    private static void answer(CellGrid grid, String entry, String title, String heading) {
        Ui.later(() -> Widgets.press(item(grid, entry)));
        Shell dialog = Ui.dialog(title);
        Ui.run(() -> Widgets.first(dialog, Text.class).setText(heading));
        Ui.press(dialog, "OK");
        Ui.await("the column", () -> grid.cells().headings().contains(heading));
    }

    private static MenuItem item(CellGrid grid, String start) {
        return Stream.of(grid.getMenu().getItems()).filter(item -> item.getText().replace("&", "").startsWith(start))
                .findFirst().orElseThrow();
    }
}
