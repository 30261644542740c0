package org.respan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.respan.workbench.internal.ClassPreloader;

/** Each test names classes that nothing else loads. */
class ClassPreloaderTest {
    private static final String JFACE = "org.eclipse.jface";
    private static final String OUTSIDER = ClassPreloaderTest.class.getName() + "$Outsider";

    /** Stands for a plug-in's class: the workbench is not built on its bundle. */
    static final class Outsider {
    }

    @Test
    void addsWhatThisThreadLoadsToTheList(@TempDir Path folder) throws Exception {
        Path list = Files.write(folder.resolve("classes.txt"), List.of("earlier Line"));
        ClassPreloader preloader = new ClassPreloader(list);
        Platform.getBundle(JFACE).loadClass("org.eclipse.jface.preference.ScaleFieldEditor");
        preloader.finish();

        List<String> lines = Files.readAllLines(list);
        assertEquals("earlier Line", lines.get(0));
        assertTrue(lines.contains("org.eclipse.jface org.eclipse.jface.preference.ScaleFieldEditor"), lines::toString);
    }

    @Test
    void loadsOnItsOwnThreadAndSkipsBadLinesAndPlugins(@TempDir Path folder) throws Exception {
        String wanted = "org.eclipse.jface.preference.PathEditor";
        Path list = Files.write(folder.resolve("classes.txt"), List.of("", "org.eclipse.jf", "gone a.B",
                JFACE + " org.eclipse.jface.Gone", "org.respan.workbench.tests " + OUTSIDER, JFACE + " " + wanted));
        Map<String, Thread> loaders = new ConcurrentHashMap<>();
        WeavingHook watcher = loading -> loaders.put(Objects.requireNonNull(loading).getClassName(),
                Thread.currentThread());
        ServiceRegistration<WeavingHook> watch = FrameworkUtil.getBundle(Platform.class).getBundleContext()
                .registerService(WeavingHook.class, watcher, null);
        ClassPreloader preloader = new ClassPreloader(list);
        try {
            Thread thread = preloader.start();
            thread.join();
            assertEquals(thread, loaders.get(wanted));
            assertFalse(loaders.containsKey(OUTSIDER));
        } finally {
            preloader.finish();
            watch.unregister();
        }
    }
}
