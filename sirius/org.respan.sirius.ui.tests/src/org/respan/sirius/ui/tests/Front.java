package org.respan.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.transaction.util.TransactionUtil;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.LabelEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationElement;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.respan.workbench.tests.Ui;

/** Opens diagrams, and reads and works the one in front. */
final class Front {
    private Front() {
    }

    static void run(String command, String parameter, Object value) {
        run(command, parameter, value, () -> { });
    }

    /** Runs a command and then a step, with none of the window's queued tasks between the two. */
    static void run(String command, String parameter, Object value, Runnable next) {
        Ui.get(() -> {
            window().getService(IHandlerService.class).executeCommand(ParameterizedCommand.generateCommand(
                    window().getService(ICommandService.class).getCommand(command),
                    Map.of(parameter, value.toString())), null);
            next.run();
            return true;
        });
        settle();
    }

    static void open(String kind) {
        run("org.respan.sirius.open", "kind", kind);
    }

    /** Sirius arranges a diagram in tasks that each queue the next. */
    static void settle() {
        IntStream.range(0, 5).forEach(round -> Ui.settle());
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static DRepresentation representation() {
        return ((DialectEditor) window().getActivePage().getActiveEditor()).getRepresentation();
    }

    /** The labels of what one mapping of the viewpoint draws. */
    static List<String> labels(String mapping) {
        return Ui.get(() -> representation().getRepresentationElements().stream()
                .filter(element -> element.getMapping().getName().equals(mapping)).map(DRepresentationElement::getName)
                .toList());
    }

    private static IGraphicalEditPart part(String label) {
        return ((IDiagramWorkbenchPart) window().getActivePage().getActiveEditor()).getDiagramEditPart().getChildren()
                .stream().map(IGraphicalEditPart.class::cast)
                .filter(part -> ((DDiagramElement) part.resolveSemanticElement()).getName().startsWith(label))
                .findFirst().orElseThrow();
    }

    static Point place(String label) {
        return Ui.get(() -> {
            part(label).getViewer().flush();
            return part(label).getFigure().getBounds().getLocation();
        });
    }

    /** Sends the request that dragging does, at full size. */
    static void move(String label, int right) {
        Ui.run(() -> window().getActivePage().getActiveEditor().getAdapter(ZoomManager.class).setZoom(1));
        ChangeBoundsRequest request = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
        request.setMoveDelta(new Point(right, 0));
        perform(label, request);
    }

    private static void perform(String label, GroupRequest request) {
        Ui.run(() -> {
            IGraphicalEditPart part = part(label);
            request.setEditParts(part);
            part.getDiagramEditDomain().getDiagramCommandStack().execute(part.getCommand(request));
        });
        settle();
    }

    static GraphicalViewer viewer() {
        return ((IDiagramWorkbenchPart) window().getActivePage().getActiveEditor()).getDiagramGraphicalViewer();
    }

    static String tooltip() {
        return Ui.get(() -> Stream.<Control>iterate(viewer().getControl(), Control::getParent)
                .filter(CTabFolder.class::isInstance).map(CTabFolder.class::cast).findFirst().orElseThrow()
                .getSelection().getToolTipText());
    }

    /** Where something is drawn, in the pixels of the diagram's tab. */
    static Rectangle onScreen(String label) {
        return Ui.get(() -> {
            viewer().flush();
            Rectangle bounds = part(label).getFigure().getBounds().getCopy();
            part(label).getFigure().translateToAbsolute(bounds);
            return bounds;
        });
    }

    /** The texts of the labels of nodes and edges that an edge runs through. */
    static List<String> struckLabels() {
        return Ui.get(() -> {
            viewer().flush();
            List<EditPart> parts = List.copyOf(viewer().getEditPartRegistry().values());
            List<PointList> lines = parts.stream().filter(ConnectionEditPart.class::isInstance)
                    .map(edge -> ((Connection) ((ConnectionEditPart) edge).getFigure()).getPoints()).toList();
            List<SiriusWrapLabel> labels = parts.stream().filter(LabelEditPart.class::isInstance)
                    .map(label -> ((LabelEditPart) label).getFigure()).filter(SiriusWrapLabel.class::isInstance)
                    .map(SiriusWrapLabel.class::cast).filter(label -> !label.getText().isEmpty()).toList();
            assertFalse(labels.isEmpty());
            return labels.stream().filter(label -> lines.stream().anyMatch(line -> line.intersects(label.getBounds())))
                    .map(SiriusWrapLabel::getText).toList();
        });
    }

    /** Each text that is painted, with its place on the diagram. */
    static List<String> painted() {
        return Ui.get(() -> {
            window().getActivePage().getActiveEditor().getAdapter(ZoomManager.class).setZoom(1);
            viewer().flush();
            IFigure diagram = ((IGraphicalEditPart) viewer().getContents()).getFigure();
            return texts(diagram, diagram).sorted().toList();
        });
    }

    private static Stream<String> texts(IFigure figure, IFigure diagram) {
        if (figure instanceof SiriusWrapLabel label) {
            Rectangle bounds = label.getBounds().getCopy();
            label.translateToAbsolute(bounds);
            diagram.translateToRelative(bounds);
            return Stream.of(label.getText() + " at " + bounds);
        }
        return figure.getChildren().stream().flatMap(child -> texts(child, diagram));
    }

    /** The colour that is painted at the left end of each row of an outermost box. */
    static List<RGB> rowColours(String label) {
        return Ui.get(() -> {
            viewer().flush();
            List<? extends EditPart> rows = part(label).getChildren().stream()
                    .flatMap(child -> child.getChildren().stream()).toList();
            return rows.stream().map(row -> colour(((IGraphicalEditPart) row).getFigure())).toList();
        });
    }

    private static RGB colour(IFigure figure) {
        Image image = new Image(Display.getCurrent(), 1, 1);
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        graphics.translate(figure.getBounds().getLeft().negate());
        figure.paint(graphics);
        graphics.dispose();
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data.palette.getRGB(data.getPixel(0, 0));
    }

    /** The figures of the outermost boxes. */
    static List<IFigure> boxes() {
        return Ui.get(() -> List.copyOf(((IGraphicalEditPart) viewer().getContents()).getFigure().getChildren()));
    }

    static List<String> rows() {
        return Ui.get(() -> ((DTable) representation()).getLines().stream()
                .map(line -> line.getLabel() + line.getOrderedCells().stream().map(DCell::getLabel).toList()).toList());
    }

    static void close() {
        Ui.run(() -> window().getActivePage().closeEditor(window().getActivePage().getActiveEditor(), false));
        settle();
    }

    static void showLayer(String name) {
        Ui.run(() -> {
            DDiagram diagram = (DDiagram) representation();
            TransactionalEditingDomain domain = TransactionUtil.getEditingDomain(diagram);
            domain.getCommandStack().execute(new ChangeLayerActivationCommand(domain, diagram,
                    diagram.getDescription().getAdditionalLayers().stream()
                            .filter(layer -> layer.getName().equals(name)).findFirst().orElseThrow(),
                    new NullProgressMonitor()));
        });
        settle();
    }

    static void select(String label) {
        Ui.run(() -> part(label).getViewer().select(part(label)));
        settle();
    }

    static boolean isSelected(String label) {
        return Ui.get(() -> part(label).getViewer().getSelectedEditParts().contains(part(label)));
    }

    /** Runs the window's Delete on one element. */
    static void delete(String label) {
        select(label);
        Ui.command("org.eclipse.ui.edit.delete");
        settle();
    }
}
