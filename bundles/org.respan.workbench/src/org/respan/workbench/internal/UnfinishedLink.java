package org.respan.workbench.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.respan.core.network.Snapshot;
import org.respan.model.Link;
import org.respan.model.edit.Labels;

/**
 * A link that the user has added and that lacks a figure which the others have. One without a length changes every
 * route, since all are then shortest by hops.
 */
record UnfinishedLink(Link link, boolean lacksCapacity, boolean lacksLength) {
    /**
     * The first such link.
     *
     * @param links those of the snapshot
     * @param opened those that the network was opened with
     */
    static Optional<UnfinishedLink> find(Snapshot network, List<Link> links, Set<EObject> opened) {
        Predicate<Link> measured = link -> network.links().lengthKm(network.links().indexOf(Labels.text(link)))
                .isPresent();
        List<Link> added = links.stream().filter(link -> !opened.contains(link)).toList();
        boolean byLength = !added.isEmpty() && links.stream().anyMatch(measured)
                && links.stream().filter(opened::contains).allMatch(measured);
        return added.stream().map(link -> new UnfinishedLink(link, network.hasCapacities()
                && link.getSystems().isEmpty(), byLength && !measured.test(link)))
                .filter(each -> each.lacksCapacity || each.lacksLength).findFirst();
    }

    String sentence() {
        return Labels.text(link) + (!lacksLength ? " has no capacity, so it carries nothing."
                : (lacksCapacity ? " has no capacity or length" : " has no length") + ", so all routes go by hops.");
    }
}
