package org.respan.sirius.ui.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CompoundCommand;
import org.eclipse.gmf.runtime.diagram.ui.commands.ICommandProxy;
import org.eclipse.gmf.runtime.diagram.ui.commands.SetBoundsCommand;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.services.layout.AbstractLayoutEditPartProvider;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.ui.tools.api.layout.provider.AbstractLayoutProvider;
import org.eclipse.sirius.diagram.ui.tools.api.layout.provider.LayoutProvider;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.jspecify.annotations.Nullable;
import org.respan.model.Element;
import org.respan.model.Link;
import org.respan.model.Network;
import org.respan.model.RespanPackage;
import org.respan.sirius.design.internal.DrawnLinks;

/** Places what is new on a diagram, and everything on Arrange All. Sirius alone would put all nodes in one column. */
public final class Arranger implements LayoutProvider {
    @Override
    public boolean provides(@Nullable IGraphicalEditPart part) {
        return part instanceof DiagramEditPart && target(part).eClass().getEPackage() == RespanPackage.eINSTANCE;
    }

    @Override
    public boolean isDiagramLayoutProvider() {
        return true;
    }

    @Override
    public AbstractLayoutEditPartProvider getLayoutNodeProvider(@Nullable IGraphicalEditPart container) {
        IGraphicalEditPart diagram = Objects.requireNonNull(container);
        return new AbstractLayoutProvider() {
            @Override
            @SuppressWarnings("rawtypes") // The superclass declares it so.
            public Command layoutEditParts(@Nullable List chosen, @Nullable IAdaptable hint) {
                return moves(diagram, part -> chosen != null && chosen.contains(part) && !isPinned(part));
            }
        };
    }

    private static Command moves(IGraphicalEditPart diagram, Predicate<IGraphicalEditPart> chosen) {
        CompoundCommand moves = new CompoundCommand();
        places(diagram).forEach((part, place) -> {
            if (chosen.test(part)) {
                moves.add(new ICommandProxy(new SetBoundsCommand(part.getEditingDomain(), "Arrange", part, place)));
            }
        });
        return moves;
    }

    static Map<IGraphicalEditPart, Point> places(IGraphicalEditPart diagram) {
        List<IGraphicalEditPart> parts = children(diagram);
        Map<EObject, Point> places;
        if (target(diagram) instanceof Network network) {
            places = Placement.onMap(network);
        } else {
            Map<EObject, Dimension> sizes = new LinkedHashMap<>();
            List<Link> order = DrawnLinks.of((Element) target(diagram));
            parts.stream().filter(part -> !isCaption(part))
                    .sorted(Comparator.comparingInt(part -> order.indexOf(target(part))))
                    .forEach(part -> sizes.put(target(part), part.getFigure().getPreferredSize()));
            places = Placement.inColumns(sizes, parts.stream().filter(Arranger::isCaption)
                    .mapToInt(part -> part.getFigure().getPreferredSize().width).max().orElse(0));
        }
        return parts.stream().collect(Collectors.toMap(part -> part,
                part -> isCaption(part) ? Placement.CAPTION : places.getOrDefault(target(part), Placement.CAPTION)));
    }

    private static boolean isCaption(IGraphicalEditPart part) {
        return ((DDiagramElement) part.resolveSemanticElement()).getMapping().getName().endsWith("caption");
    }

    static List<IGraphicalEditPart> children(IGraphicalEditPart diagram) {
        return diagram.getChildren().stream().map(IGraphicalEditPart.class::cast)
                .filter(child -> child.resolveSemanticElement() instanceof DDiagramElement).toList();
    }

    static EObject target(IGraphicalEditPart part) {
        return ((DSemanticDecorator) part.resolveSemanticElement()).getTarget();
    }
}
