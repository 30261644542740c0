package org.respan.workbench.internal.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.respan.core.network.Snapshot;
import org.respan.report.map.MapLayer;
import org.respan.workbench.Document;
import org.respan.workbench.internal.widgets.WidgetListeners;

/** The ways in which the map can be coloured, and the one that is chosen. */
public final class OfferedLayers {
    public static final String LOAD = "Load";
    public static final String SPARE = "Spare";
    /** The map draws these itself, from the what-if. A study's layer of the same name is not listed. */
    private static final List<String> OWN = List.of(LOAD, SPARE);

    private final Document document;
    private final WidgetListeners listeners = new WidgetListeners();
    /** The latest offer comes last. */
    private final Map<Widget, List<Entry>> offers = new LinkedHashMap<>();
    private String chosen = LOAD;

    /** A layer with its name in the list, and the document's snapshot at the time that its study began. */
    private record Entry(String name, MapLayer layer, Snapshot basis) {
    }

    OfferedLayers(Widget window, Document document) {
        this.document = document;
        document.listen(window, () -> {
            offers.replaceAll((owner, layers) -> List.of());
            listeners.announce();
        }, Document.Change.OPENED);
    }

    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Replaces the layers of a widget, which are of the document's own snapshots. The map turns to a new first. */
    public void offer(Widget owner, List<MapLayer> layers) {
        replace(owner, layers.stream().map(layer -> new Entry(layer.name(), layer, layer.network())).toList());
    }

    /**
     * The same for a study, which works on a snapshot of its own.
     *
     * @param scene what to show now, for a row that is chosen; it is listed under its title
     * @param basis the document's snapshot when the study began
     */
    public void offer(Widget owner, List<MapLayer> layers, Optional<MapLayer> scene, Snapshot basis) {
        scene.filter(layer -> !layer.isBeside()).ifPresent(layer -> chosen = layer.title());
        replace(owner, Stream.concat(scene.stream().map(layer -> new Entry(layer.title(), layer, basis)),
                layers.stream().map(layer -> new Entry(layer.name(), layer, basis))).toList());
    }

    public void withdraw(Widget owner) {
        replace(owner, List.of());
    }

    private void replace(Widget owner, List<Entry> entries) {
        entries.stream().filter(entry -> !entry.layer.isBeside()).findFirst().filter(first -> offered()
                .noneMatch(each -> each.name.equals(first.name) && each.basis == first.basis))
                .ifPresent(first -> chosen = first.name);
        if (offers.remove(owner) == null) {
            owner.addListener(SWT.Dispose, event -> {
                offers.remove(owner);
                listeners.announce();
            });
        }
        offers.put(owner, entries);
        listeners.announce();
    }

    /** Turns the map to the layer with this name, if one is on offer. */
    public void choose(String name) {
        if (names().contains(name)) {
            chosen = name;
            listeners.announce();
        }
    }

    /** Turns the map to a widget's first layer, if it shows that of another. A choice of Load or Spare stays. */
    public void turnTo(Widget owner) {
        List<Entry> own = offers.getOrDefault(owner, List.of());
        if (chosenEntry().filter(entry -> !own.contains(entry)).isPresent()) {
            offered().filter(own::contains).findFirst().ifPresent(first -> {
                // Of two layers with one name, the later offer is shown.
                offers.remove(owner);
                offers.put(owner, own);
                choose(first.name);
            });
        }
    }

    /** Those that fit the map: after an edit, a layer lasts while the same links join the same nodes. */
    private Stream<Entry> offered() {
        Optional<Snapshot> now = document.snapshot();
        return offers.values().stream().flatMap(List::stream).filter(entry -> !OWN.contains(entry.name)
                && !entry.layer.isBeside()
                && now.filter(network -> isSameGraph(network, entry.layer.network())).isPresent());
    }

    private static boolean isSameGraph(Snapshot one, Snapshot other) {
        return one == other || one.nodes().count() == other.nodes().count()
                && one.links().count() == other.links().count()
                && IntStream.range(0, one.graph().arcCount())
                        .allMatch(arc -> one.graph().head(arc) == other.graph().head(arc));
    }

    /** The map of another network that goes with the chosen layer: a chosen row's, or else its study's first. */
    public Optional<MapLayer> beside() {
        return chosenEntry().flatMap(entry -> offers.values().stream().filter(offer -> offer.contains(entry))
                .flatMap(List::stream).map(Entry::layer).filter(MapLayer::isBeside).findFirst());
    }

    public List<String> names() {
        return Stream.concat(OWN.stream(), offered().map(Entry::name)).distinct().toList();
    }

    public String chosen() {
        return names().contains(chosen) ? chosen : LOAD;
    }

    private Optional<Entry> chosenEntry() {
        return offered().filter(entry -> entry.name.equals(chosen)).reduce((earlier, later) -> later);
    }

    /** Whether the chosen layer is of a study from before an edit. */
    public boolean isStale() {
        return chosenEntry().filter(entry -> !document.snapshot().equals(Optional.of(entry.basis))).isPresent();
    }

    /** The study's layer that is chosen, if one is. One from before an edit says so in its legend. */
    public Optional<MapLayer> layer() {
        return chosenEntry().map(Entry::layer).map(layer -> isStale()
                ? layer.coloured(() -> layer.colouring().remarked("before the last edit")) : layer);
    }
}
