package org.respan.sirius.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.Transaction;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.workspace.AbstractEMFOperation;
import org.eclipse.gmf.runtime.diagram.ui.preferences.IPreferenceConstants;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.business.api.dialect.DialectManager;
import org.eclipse.sirius.business.api.logger.RuntimeLoggerManager;
import org.eclipse.sirius.business.api.query.DRepresentationQuery;
import org.eclipse.sirius.business.api.session.AbstractSavingPolicy;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.factory.SessionFactory;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.provider.DiagramUIPlugin;
import org.eclipse.sirius.diagram.ui.tools.api.decoration.SiriusDecorationProviderRegistry;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.session.SessionUIManager;
import org.eclipse.sirius.ui.business.api.viewpoint.ViewpointSelectionCallback;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.sirius.viewpoint.DRepresentationDescriptor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.UIState;
import org.eclipse.sirius.viewpoint.description.DescriptionPackage;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.Viewpoint;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.respan.model.Network;
import org.respan.model.Scenario;
import org.respan.model.file.RespanResourceFactory;

/** A session of Sirius on a network in memory. Its own files are in a folder of ours, and it never saves them. */
final class SiriusSession {
    private static final IProgressMonitor UNWATCHED = new NullProgressMonitor();

    final Session session;
    final TransactionalEditingDomain domain;

    private final Viewpoint viewpoint;

    /**
     * Opens a session with the diagrams of a layout file, or with none.
     *
     * @throws CoreException if Sirius can't load the file
     */
    SiriusSession(Network network, Optional<Path> layout) throws IOException, CoreException {
        // Snapping to the grid takes time exponential in the stacked boxes of a bearer diagram.
        DiagramUIPlugin.getPlugin().getPreferenceStore().setDefault(IPreferenceConstants.PREF_SNAP_TO_GRID, false);
        // After a change that draws anything new, Sirius would let only new things be selected.
        System.setProperty("org.eclipse.sirius.ui.enableCreatedElementsConstraintInSelectElementsListener", "false");
        // These marks need a file in a workspace, and Sirius would look for one whenever it redraws any element.
        SiriusDecorationProviderRegistry decorations = SiriusDecorationProviderRegistry.INSTANCE;
        List.copyOf(decorations.getDecorationDescriptorProviders()).stream()
                .filter(each -> each.getClass().getSimpleName().equals("ValidationDecorationDescriptorProvider"))
                .forEach(decorations::removeSiriusDecorationDescriptorProvider);
        Path working = Platform.getStateLocation(FrameworkUtil.getBundle(SiriusSession.class)).toPath()
                .resolve("diagrams.aird");
        Files.deleteIfExists(working);
        if (layout.isPresent()) {
            Files.write(working, Files.readAllBytes(layout.get()));
        }
        session = SessionFactory.INSTANCE.createSession(URI.createFileURI(working.toString()), UNWATCHED);
        domain = session.getTransactionalEditingDomain();
        URI address = URI.createFileURI(working.resolveSibling(LayoutFile.NETWORK).toString());
        Resource resource = new RespanResourceFactory().createResource(address);
        resource.getContents().add(network);
        change(() -> {
            domain.getResourceSet().getResources().removeIf(other -> other.getURI().equals(address));
            domain.getResourceSet().getResources().add(resource);
        });
        session.setSavingPolicy(new AbstractSavingPolicy(domain) {
            @Override
            protected Collection<Resource> computeResourcesToSave(@Nullable Set<Resource> scope,
                    @Nullable Map<?, ?> options, @Nullable IProgressMonitor monitor) {
                return List.of();
            }
        });
        session.open(UNWATCHED);
        viewpoint = (Viewpoint) domain.getResourceSet().getEObject(EcoreUtil.getURI(ViewpointRegistry.getInstance()
                .getViewpoint(URI.createURI("viewpoint:/org.respan.sirius.design/respan"))), true);
        change(() -> {
            if (!session.getSemanticResources().contains(resource)) {
                session.addSemanticResource(address, UNWATCHED);
            }
            if (session.getSelectedViewpoints(false).isEmpty()) {
                new ViewpointSelectionCallback().selectViewpoint(viewpoint, session, UNWATCHED);
            }
            dropOrphans();
        });
        SessionUIManager.INSTANCE.getOrCreateUISession(session).open();
    }

    void change(Runnable change) {
        domain.getCommandStack().execute(new RecordingCommand(domain) {
            @Override
            protected void doExecute() {
                change.run();
            }
        });
    }

    /** Makes a change outside the history, at each step of which every action of every diagram would look at itself. */
    void draw(Runnable change) {
        try {
            new AbstractEMFOperation(domain, "Draw", Map.of(Transaction.OPTION_NO_VALIDATION, true)) {
                @Override
                protected IStatus doExecute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
                    change.run();
                    return Status.OK_STATUS;
                }
            }.execute(UNWATCHED, null);
        } catch (ExecutionException | RuntimeException e) {
            ILog.of(SiriusSession.class).error("A diagram could not be redrawn.", e);
        }
    }

    /** Deletes the diagrams of scenarios and links that the network no longer has. */
    private void dropOrphans() {
        for (DRepresentationDescriptor each : descriptors()) {
            if (each.getTarget() == null || each.getTarget().eResource() == null || each.getDescription().eIsProxy()) {
                DialectManager.INSTANCE.deleteRepresentation(each, session);
            }
        }
    }

    private List<DRepresentationDescriptor> descriptors() {
        return session.getOwnedViews().stream().flatMap(view -> view.getOwnedRepresentationDescriptors().stream())
                .toList();
    }

    /** Opens a representation of the viewpoint, by its name there, and makes it first if need be. */
    void open(String kind, EObject target) {
        RepresentationDescription description = viewpoint.getOwnedRepresentations().stream()
                .filter(each -> each.getName().equals(kind)).findFirst().orElseThrow();
        if (find(description, target).isEmpty()) {
            change(() -> DialectManager.INSTANCE.createRepresentation(title(description, target), target, description,
                    session, UNWATCHED));
        }
        DialectUIManager.INSTANCE.openEditor(session, find(description, target).orElseThrow(), UNWATCHED);
    }

    /** The network diagram that the layout file had, if any. */
    Optional<Diagram> savedNetworkDiagram() {
        return descriptors().stream().filter(each -> each.getTarget() instanceof Network)
                .map(DRepresentationDescriptor::getRepresentation).filter(DDiagram.class::isInstance).findFirst()
                .map(diagram -> SiriusGMFHelper.getGmfDiagram((DDiagram) diagram, session));
    }

    /** Turns each open diagram and table of a scenario to another, in place of any that that one had. In a change. */
    void turnTo(Scenario scenario) {
        for (DialectEditor editor : editors()) {
            if (editor.getRepresentation() instanceof DSemanticDecorator drawn && drawn.getTarget() instanceof Scenario
                    && drawn.getTarget() != scenario) {
                DRepresentationDescriptor own = new DRepresentationQuery(editor.getRepresentation(), session)
                        .getRepresentationDescriptor();
                descriptors().stream().filter(each -> each.getTarget() == scenario
                        && each.getDescription() == own.getDescription())
                        .forEach(each -> DialectManager.INSTANCE.deleteRepresentation(each, session));
                drawn.setTarget(scenario);
                own.setTarget(scenario);
                own.setName(title(own.getDescription(), scenario));
            }
        }
    }

    private Optional<DRepresentation> find(RepresentationDescription description, EObject target) {
        return descriptors().stream().filter(each -> each.getTarget() == target && each.getDescription() == description)
                .findFirst().map(DRepresentationDescriptor::getRepresentation);
    }

    private String title(RepresentationDescription description, EObject target) {
        return RuntimeLoggerManager.INSTANCE.decorate(session.getInterpreter()).evaluateString(target, description,
                DescriptionPackage.Literals.REPRESENTATION_DESCRIPTION__TITLE_EXPRESSION);
    }

    Collection<DialectEditor> editors() {
        return SessionUIManager.INSTANCE.getOrCreateUISession(session).getEditors();
    }

    /** Makes a change and refreshes the open diagrams, even if the change is not one that Sirius can see. */
    void redraw(Runnable change) {
        change(() -> {
            change.run();
            for (DialectEditor editor : editors()) {
                session.getRefreshEditorsListener().addRepresentationToForceRefresh(editor.getRepresentation());
                keepSelection(editor);
            }
        });
    }

    /** Refreshes only some of the open diagrams, after a change that must alter the network's objects. */
    void redrawOnly(List<DialectEditor> chosen, Runnable change) {
        draw(() -> {
            change.run();
            // This holds until Sirius next hears of a change, and so for this one.
            session.getRefreshEditorsListener().disable();
            chosen.forEach(this::refresh);
        });
    }

    /** Brings one diagram in line with the network. In a change. */
    void refresh(DialectEditor editor) {
        DialectManager.INSTANCE.refresh(editor.getRepresentation(), UNWATCHED);
        keepSelection(editor);
    }

    /** Sirius would otherwise select all that is new. */
    private static void keepSelection(DialectEditor editor) {
        UIState state = editor.getRepresentation().getUiState();
        state.unsetElementsToSelect();
        state.getElementsToSelect().clear();
        state.getElementsToSelect().addAll(DialectUIManager.INSTANCE.getSelection(editor));
    }

    /** The name of the tool that was used last. */
    String lastStep() {
        return Optional.ofNullable(domain.getCommandStack().getUndoCommand()).map(step -> step.getLabel())
                .filter(label -> !label.isEmpty()).orElse("Edit in a diagram");
    }

    /** Keeps Sirius from asking whether to save. The document asks that, for the layout too. */
    void markClean() {
        session.save(UNWATCHED);
    }

    void close() {
        markClean();
        editors().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
        session.close(UNWATCHED);
    }
}
