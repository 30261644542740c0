package org.respan.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.respan.workbench.internal.files.OpenRequest;
import org.respan.workbench.internal.files.UserFolders;
import org.respan.workbench.internal.files.UserPreferences;

/** Sets up the Eclipse workbench and runs it. */
public final class WorkbenchStartup {
    private WorkbenchStartup() {
    }

    /** Opens the display, whose thread this one becomes. */
    public static Display display() {
        Display.setAppName("Respan");
        return PlatformUI.createDisplay();
    }

    /** Runs until the window is closed, and gives one of the return codes of {@link PlatformUI}. */
    public static int run(Display display, OpenRequest request) {
        applyTheme(display, UserPreferences.load().theme());
        startServices();
        // Equinox keeps this file with its caches for the installation, unless they are read-only.
        Optional<ClassPreloader> classes = Optional
                .ofNullable(FrameworkUtil.getBundle(WorkbenchStartup.class).getDataFile("classes.txt"))
                .map(list -> new ClassPreloader(list.toPath()));
        classes.ifPresent(ClassPreloader::start);
        System.setProperty("cssTheme", "none");
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(PlatformUI.PLUGIN_ID);
        defaults.put(IWorkbenchPreferenceConstants.KEY_CONFIGURATION_ID, "org.respan.workbench.keys");
        defaults.putBoolean(IWorkbenchPreferenceConstants.SHOW_PROGRESS_ON_STARTUP, false);
        forgetOutdatedLayout();
        try {
            return PlatformUI.createAndRunWorkbench(display,
                    new ApplicationAdvisor(request, () -> classes.ifPresent(ClassPreloader::finish)));
        } finally {
            display.dispose();
        }
    }

    /** SWT has no API for this. Eclipse's own dark theme calls the same method, which each platform's SWT has. */
    private static void applyTheme(Display display, UserPreferences.Appearance theme) {
        if (theme != UserPreferences.Appearance.SYSTEM) {
            try {
                Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                        .getMethod("setTheme", boolean.class).invoke(null, theme == UserPreferences.Appearance.DARK);
                // SWT reads the system's colours again once the toolkit has told it of the change.
                boolean busy = true;
                while (busy) {
                    busy = display.readAndDispatch();
                }
            } catch (ReflectiveOperationException e) {
                ILog.of(WorkbenchStartup.class).warn("The theme can't be set on this system.", e);
            }
        }
    }

    /** Only the workbench needs declarative services, so they don't start with the platform and slow every command. */
    private static void startServices() {
        try {
            Platform.getBundle("org.apache.felix.scr").start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException("The installation is damaged.", e);
        }
    }

    /** A layout that was saved with other views and commands would lack the new ones and show holes for the old. */
    private static void forgetOutdatedLayout() {
        String installed = Stream.of("org.eclipse.ui.views", "org.eclipse.ui.commands")
                .flatMap(point -> Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(point)))
                .map(element -> element.getAttribute("id") + "\n").sorted().collect(Collectors.joining());
        Path stamp = UserFolders.window().resolve("installed.txt");
        try {
            if (!Files.exists(stamp) || !Files.readString(stamp).equals(installed)) {
                System.setProperty("clearPersistedState", "true");
                Files.createDirectories(stamp.getParent());
                Files.writeString(stamp, installed);
            }
        } catch (IOException e) {
            System.setProperty("clearPersistedState", "true");
        }
    }
}
