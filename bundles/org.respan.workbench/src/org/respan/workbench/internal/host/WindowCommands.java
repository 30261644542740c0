package org.respan.workbench.internal.host;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the window's commands from a link or a button, as their menu entries do. */
public record WindowCommands(IWorkbenchWindow window) {
    /** Runs one of Respan's commands, by the last part of its id. */
    public void run(String name) {
        run("org.respan.workbench." + name, Map.of());
    }

    /** Opens a file or a folder of tables. */
    public void open(Path file) {
        run("org.respan.workbench.open", Map.of("path", file.toString()));
    }

    /** Opens a recent file with the reading options that it last had. */
    public void openRecent(Path file) {
        run("org.respan.workbench.openRecent", Map.of("path", file.toString()));
    }

    /** Runs any command. */
    public void run(String id, Map<String, String> parameters) {
        try {
            window.getService(IHandlerService.class).executeCommand(ParameterizedCommand
                    .generateCommand(window.getService(ICommandService.class).getCommand(id), parameters), null);
        } catch (CommandException e) {
            throw new IllegalStateException("The command " + id + " failed.", e);
        }
    }
}
