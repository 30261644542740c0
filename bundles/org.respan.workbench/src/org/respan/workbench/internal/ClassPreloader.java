package org.respan.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads and verifies on a second thread the classes that the window's thread needed at earlier starts, and notes those
 * that it still has to load itself. No class is initialised. Only the bundles that the workbench is built on take part,
 * so no plug-in starts early or on the wrong thread.
 */
public final class ClassPreloader implements WeavingHook {
    /** Has a line for each class: the name of its bundle, a space, and its own name. */
    private final Path list;
    private final Thread window = Thread.currentThread();
    private final Map<String, Bundle> bundles = new HashMap<>();
    private final Set<String> missed = new LinkedHashSet<>();
    private final List<String> known;
    private final ServiceRegistration<WeavingHook> watch;

    /** Begins to note the classes that this thread loads. */
    public ClassPreloader(Path list) {
        this.list = list;
        known = read(list);
        Bundle own = FrameworkUtil.getBundle(ClassPreloader.class);
        addWithRequired(own.adapt(BundleWiring.class));
        // The workbench's own bundle is never started, so it has no context.
        watch = FrameworkUtil.getBundle(Platform.class).getBundleContext()
                .registerService(WeavingHook.class, this, null);
    }

    private static List<String> read(Path list) {
        try {
            return Files.readAllLines(list);
        } catch (IOException e) {
            return List.of();
        }
    }

    private void addWithRequired(BundleWiring wiring) {
        if (bundles.putIfAbsent(wiring.getBundle().getSymbolicName(), wiring.getBundle()) == null) {
            for (BundleWire wire : wiring.getRequiredWires(null)) {
                addWithRequired(wire.getProviderWiring());
            }
        }
    }

    /** Starts the thread that loads the listed classes. */
    public Thread start() {
        List<Map.Entry<Bundle, String>> classes = new ArrayList<>();
        for (String line : known) {
            String[] names = line.split(" ");
            Bundle bundle = names.length == 2 ? bundles.get(names[0]) : null;
            if (bundle != null && wake(bundle)) {
                classes.add(Map.entry(bundle, names[1]));
            }
        }
        Thread thread = new Thread(() -> classes.forEach(each -> link(each.getKey(), each.getValue())),
                "respan-classes");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** A lazy bundle would otherwise start on the thread that first loads one of its classes. */
    private static boolean wake(Bundle bundle) {
        try {
            if (bundle.getState() == Bundle.STARTING) {
                bundle.start(Bundle.START_TRANSIENT);
            }
            return true;
        } catch (BundleException e) {
            return false;
        }
    }

    private static boolean link(Bundle bundle, String name) {
        try {
            // Java verifies a class before it lists any members.
            bundle.loadClass(name).getConstructors();
            return true;
        } catch (ClassNotFoundException | LinkageError | IllegalStateException e) {
            // The list is out of date, or the platform is stopping.
            return false;
        }
    }

    @Override
    public void weave(@Nullable WovenClass loading) {
        if (loading != null && Thread.currentThread() == window) {
            String bundle = loading.getBundleWiring().getBundle().getSymbolicName();
            if (bundles.containsKey(bundle)) {
                missed.add(String.join(" ", bundle, loading.getClassName()));
            }
        }
    }

    /** Ends the noting, and adds the new classes to the list. */
    public void finish() {
        watch.unregister();
        Set<String> all = new LinkedHashSet<>(known);
        try {
            // A list that is cut short does no harm, and the next start completes it.
            if (all.addAll(missed)) {
                Files.write(list, all);
            }
        } catch (IOException e) {
            ILog.of(ClassPreloader.class).warn("The classes for a quicker start can't be noted.", e);
        }
    }
}
