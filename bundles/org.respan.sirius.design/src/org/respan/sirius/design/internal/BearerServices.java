package org.respan.sirius.design.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.respan.core.internal.diagram.BearerCells;
import org.respan.core.internal.diagram.BearerNotation;
import org.respan.model.Allocation;
import org.respan.model.Bearer;
import org.respan.model.BearerKind;
import org.respan.model.Component;
import org.respan.model.Directions;
import org.respan.model.Element;
import org.respan.model.Link;
import org.respan.model.Scenario;
import org.respan.model.TransmissionSystem;
import org.respan.model.edit.Edits;
import org.respan.model.edit.Labels;
import org.respan.model.internal.text.Words;

/**
 * The links of the bearer diagram, down to its cells. A cell is a number of like bearers: of one system and kind, and
 * with the same demand or state. The first {@code Bearer} of a kind stands for all of that kind in its system, and
 * is the column of their cells. A plain link is its own only column.
 */
public final class BearerServices {
    /** Sirius's time goes with the number of boxes and their depth, so larger networks do without some. */
    private static final int MOST_LINKS_NESTED = 30;

    public boolean hasBearerDiagram(Element root) {
        return root instanceof Scenario || root instanceof Link;
    }

    public String bearerDiagramTitle(Element root) {
        return "Bearers of " + Labels.text(root);
    }

    /** The drawn links that have a box for each system, and in that one for each kind of bearer. */
    public List<Link> nestedLinks(Element root) {
        return DrawnLinks.of(root).stream().filter(link -> !isPlain(link, root)).toList();
    }

    /** The drawn links whose heading names their one system and its one kind of bearer. */
    public List<Link> plainLinks(Element root) {
        return DrawnLinks.of(root).stream().filter(link -> isPlain(link, root)).toList();
    }

    /** No failure changes this, so that a box stays where the user put it. */
    private boolean isPlain(Link link, Element root) {
        return root instanceof Scenario && Facts.of(root).network.getLinks().size() > MOST_LINKS_NESTED
                && link.getSystems().size() == 1 && kinds(link.getSystems().get(0)).size() == 1;
    }

    public String plainTitle(Link link, EObject diagram) {
        return linkTitle(link, diagram) + bearer(link)
                .map(bearer -> "\n" + systemTitle(system(bearer), diagram) + ": " + kindTitle(bearer))
                .collect(Collectors.joining());
    }

    public boolean isPlainDown(Link link, EObject diagram) {
        return isDownOn(link, diagram) || link.getSystems().stream().anyMatch(system -> isDownOn(system, diagram));
    }

    public boolean isCondensed(Element root) {
        return Picture.of(root).excerpt(root).condensed();
    }

    /** What a condensed diagram leaves out. */
    public String condensedNote(Element root) {
        if (root instanceof Link) {
            return "Grey cells merge demands.";
        }
        int drawn = DrawnLinks.of(root).size();
        int all = Facts.of(root).network.getLinks().size();
        return CaptionServices.wrap(Stream.of(BearerNotation.drawn(drawn, all),
                "Grey cells merge demands. To see each demand, double-click a link in the network diagram."));
    }

    public String linkTitle(Link link, EObject diagram) {
        String ends = Stream.of(link.getFrom(), link.getTo()).map(end -> end == null ? "?" : Labels.text(end))
                .collect(Collectors.joining(" – "));
        return BearerNotation.title(Labels.text(link), isDownOn(link, diagram)) + "\n" + ends + ", " + link.getMedium()
                + (link.getSystems().isEmpty() ? ", no capacity" : "");
    }

    public String systemTitle(TransmissionSystem system, EObject diagram) {
        return BearerNotation.title(Labels.text(system), isDownOn(system, diagram));
    }

    public boolean isDownOn(Component component, EObject diagram) {
        return Picture.on(diagram).isDown(component);
    }

    /** A bearer for each kind that a system has: regular, dedicated, protection. */
    public List<Bearer> kinds(TransmissionSystem system) {
        return BearerKind.VALUES.stream().flatMap(kind -> system.getBearers().stream()
                .filter(bearer -> bearer.getKind() == kind && bearer.getCount() > 0).limit(1)).toList();
    }

    public String kindTitle(Bearer bearer) {
        boolean separate = Facts.of(bearer).network.getDirections() == Directions.SEPARATE;
        return BearerNotation.column(Edits.bearers(system(bearer), bearer.getKind()), bearer.getKind(), separate);
    }

    /** The allocations with bearers that their demand had before the failure. */
    public List<Allocation> keptCells(EObject column, EObject diagram) {
        return bearer(column).flatMap(bearer -> kept(bearer, diagram).named().stream()).toList();
    }

    public List<Bearer> mergedKeptCells(EObject column, EObject diagram) {
        return bearer(column).filter(bearer -> !kept(bearer, diagram).merged().isEmpty()).toList();
    }

    /** The allocations with bearers that are new to their demand. */
    public List<Allocation> movedCells(EObject column, EObject diagram) {
        return bearer(column).flatMap(bearer -> moved(bearer, diagram).named().stream()).toList();
    }

    public List<Bearer> mergedMovedCells(EObject column, EObject diagram) {
        return bearer(column).filter(bearer -> !moved(bearer, diagram).merged().isEmpty()).toList();
    }

    public List<Bearer> vacantCells(EObject column, EObject diagram) {
        return bearer(column).filter(bearer -> vacant(bearer, diagram) > 0).toList();
    }

    public List<Bearer> downCells(EObject column, EObject diagram) {
        return bearer(column).filter(bearer -> down(bearer, diagram) > 0).toList();
    }

    /** One width for all cells, so that columns line up, in Sirius's unit of ten pixels. A letter takes about eight. */
    public int cellWidth(EObject element) {
        Facts facts = Facts.of(element);
        return Math.max(facts.longestDemand + 7, 11) * 8 / 10 + Words.count(facts.largestCapacity).length();
    }

    /** The width of a demand's line in the key, which adds its share to what a cell has. */
    public int keyWidth(EObject element) {
        return cellWidth(element) + 12;
    }

    public String keptLabel(Allocation allocation) {
        return BearerNotation.cell(traffic(allocation), Cells.keptBearers(allocation));
    }

    public String mergedKeptLabel(Bearer bearer, EObject diagram) {
        List<Allocation> merged = kept(bearer, diagram).merged();
        return BearerNotation.cell(Cells.demands(merged), merged.stream().mapToLong(Cells::keptBearers).sum());
    }

    public String movedLabel(Allocation allocation) {
        return BearerNotation.movedCell(traffic(allocation), allocation.getMoved());
    }

    public String mergedMovedLabel(Bearer bearer, EObject diagram) {
        List<Allocation> merged = moved(bearer, diagram).merged();
        return BearerNotation.movedCell(Cells.demands(merged), merged.stream().mapToLong(Allocation::getMoved).sum());
    }

    /** Without a result, nobody knows whether a bearer that is up is vacant. */
    public String vacantLabel(Bearer bearer, EObject diagram) {
        return BearerNotation.cell(Picture.on(diagram).result.isPresent() ? "vacant" : "up", vacant(bearer, diagram));
    }

    public String downLabel(Bearer bearer, EObject diagram) {
        return BearerNotation.cell("down", down(bearer, diagram));
    }

    /** The demand, and its direction along the link where those are separate. */
    static String traffic(Allocation allocation) {
        return BearerNotation.traffic(allocation.getDemand(), allocation.getDirection());
    }

    private static BearerCells<Allocation> kept(Bearer bearer, EObject diagram) {
        return Cells.kept(column(bearer, diagram), condenses(diagram));
    }

    private static BearerCells<Allocation> moved(Bearer bearer, EObject diagram) {
        return Cells.moved(column(bearer, diagram), condenses(diagram));
    }

    private static boolean condenses(EObject diagram) {
        return Picture.on(diagram).excerpt(Picture.target(diagram)).condensed();
    }

    private static List<Allocation> column(Bearer bearer, EObject diagram) {
        return Picture.on(diagram).allocations(system(bearer), bearer.getKind());
    }

    private static long vacant(Bearer bearer, EObject diagram) {
        return Picture.on(diagram).installed(system(bearer), bearer.getKind()) - down(bearer, diagram)
                - column(bearer, diagram).stream().mapToLong(Allocation::getCount).sum();
    }

    private static long down(Bearer bearer, EObject diagram) {
        return Picture.on(diagram).down(system(bearer), bearer.getKind());
    }

    /** The bearer of a column. Sirius may still ask about a plain link that has just lost it. */
    private Stream<Bearer> bearer(EObject column) {
        return column instanceof Link link
                ? link.getSystems().stream().flatMap(system -> kinds(system).stream()).limit(1)
                : Stream.of((Bearer) column);
    }

    private static TransmissionSystem system(Bearer bearer) {
        return (TransmissionSystem) bearer.eContainer();
    }
}
