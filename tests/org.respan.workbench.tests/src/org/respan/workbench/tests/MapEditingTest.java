package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.respan.model.Network;
import org.respan.model.edit.Labels;
import org.respan.workbench.internal.host.WindowViews;
import org.respan.workbench.internal.map.MapCanvas;

@ExtendWith(RealWindow.class)
class MapEditingTest {
    /** A square A, B, C, D with two links from B to C, and a demand from A to C. */
    private static MapCanvas square(Path folder) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "id,x,y\nA,0,0\nB,200,0\nC,200,100\nD,0,100\n");
        Files.writeString(folder.resolve("links.csv"), "id,from,to,capacity,length_km\nnorth,A,B,9,1\neast,B,C,9,1\n"
                + "east2,B,C,9,50\nsouth,C,D,9,2\nwest,D,A,9,2\n");
        Files.writeString(folder.resolve("demands.csv"), "id,from,to,channels,max_km\nd,A,C,2,10\n");
        Ui.open(folder.toString());
        return Mouse.map();
    }

    private static Network network() {
        return Ui.document().network();
    }

    private static List<String> ids(Supplier<List<? extends EObject>> elements) {
        return Ui.get(() -> elements.get().stream().map(Labels::text).toList());
    }

    private static void draw(MapCanvas map, String... ids) {
        Ui.press(Ui.get(Ui::window), "Route");
        Stream.of(ids).forEach(id -> Ui.run(() -> Mouse.click(map, Mouse.at(map, id))));
    }

    private static List<String> note(MapCanvas map) {
        return Ui.get(() -> Mouse.words(map.sketch()));
    }

    private static void choose(MapCanvas map, String entry) {
        MenuItem item = Ui.get(() -> {
            map.getMenu().notifyListeners(SWT.Show, new Event());
            return Stream.of(map.getMenu().getItems()).filter(each -> each.getText().equals(entry)).findFirst()
                    .orElseThrow();
        });
        Ui.later(() -> item.notifyListeners(SWT.Selection, new Event()));
        Ui.settle();
    }

    @Test
    void aBoxSelectsWhatItTouchesAndItsLinksBecomeAGroup(@TempDir Path folder) throws IOException {
        MapCanvas map = square(folder);
        Ui.press(Ui.get(Ui::window), "Select");
        int[] corner = Ui.get(() -> Mouse.at(map, "A"));
        Ui.run(() -> Mouse.drag(map, new int[] {corner[0] + 30, corner[1] + 30}, corner[0] - 15, corner[1] - 15));
        assertEquals(List.of("A", "north", "west"), ids(() -> Ui.document().selection()));
        assertArrayEquals(corner, Ui.get(() -> Mouse.at(map, "A")));

        choose(map, "Make a group of 2 links");
        assertEquals(List.of("north", "west"), ids(() -> network().getGroups().get(0).getMembers()));
        assertEquals(ids(() -> network().getGroups()), ids(() -> Ui.document().selection()));
        Composite properties = Ui.view(WindowViews.PROPERTIES);
        Ui.run(() -> {
            Text name = Widgets.first(properties, Text.class);
            name.insert("duct");
            name.traverse(SWT.TRAVERSE_RETURN);
        });
        assertEquals(List.of("duct"), ids(() -> network().getGroups()));
        Ui.command("org.eclipse.ui.edit.undo");
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals(List.of(), ids(() -> network().getGroups()));
    }

    @Test
    void clicksDrawARouteABackupAndAChainFromEitherEnd(@TempDir Path folder) throws IOException {
        MapCanvas map = square(folder);
        draw(map, "C", "D", "A");
        assertEquals(List.of("C to A, 2 links. Click the next, or press Enter to finish."), note(map));
        choose(map, "Route of d");
        assertEquals(List.of("west", "south"), ids(() -> network().getTrafficTypes().get(0).getRoute()));

        draw(map, "east", "north");
        choose(map, "Backup of d");
        assertEquals(List.of("north", "east"), ids(() -> network().getTrafficTypes().get(0).getBackup()));

        draw(map, "D", "A", "B");
        choose(map, "New chain from D to B");
        assertEquals(List.of("west > north"), ids(() -> Ui.document().selection()));
        assertEquals(List.of(), Ui.get(() -> Ui.document().findings()));
    }

    @Test
    void aStepThatIsNoneOrAmbiguousAndARoutePastItsLimitAreRefused(@TempDir Path folder) throws IOException {
        MapCanvas map = square(folder);
        draw(map, "A", "C");
        assertEquals(List.of("No link joins A and C."), note(map));
        draw(map, "A", "B", "C");
        assertEquals(List.of("2 links join B and C. Click the one that you mean."), note(map));
        draw(map, "A", "B", "A");
        assertEquals(List.of("The path has been at A. Backspace takes a step back."), note(map));

        draw(map, "A", "B", "east2");
        choose(map, "Route of d");
        Ui.press(Ui.dialog("The path was not taken"), "OK");
        assertEquals(List.of(), ids(() -> network().getTrafficTypes().get(0).getRoute()));
    }

    @Test
    void parallelLinksAreAlwaysNamedAndOthersOnRequest(@TempDir Path folder) throws IOException {
        MapCanvas map = square(folder);
        Supplier<List<String>> named = () -> Ui.get(() -> Stream.of("north", "east", "east2")
                .filter(Mouse.words(map.drawing())::contains).toList());
        assertEquals(List.of("east", "east2"), named.get());
        Ui.press(Ui.get(Ui::window), "Show the names of links");
        assertEquals(List.of("north", "east", "east2"), named.get());
        Ui.press(Ui.get(Ui::window), "Show the names of links");
        assertEquals(List.of("east", "east2"), named.get());
    }
}
