package org.respan.workbench.internal.files;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.respan.io.AtomicFiles;
import org.respan.model.problem.InputException;
import org.respan.study.internal.ReadingParameters;

/** The networks that were opened or saved last, in any window. Losing the list is no reason to trouble the user. */
public final class RecentFiles {
    private static final int MOST = 8;
    /** A line has a path and, after a tab, any reading options as in a URL's query. */
    private static final Pattern LINE = Pattern.compile("(.*?)(?:\t([\\w-]+=\\S*))?");
    private static final Pattern OPTION = Pattern.compile("([\\w-]+)=((?:[^&%]|%\\p{XDigit}{2})*+)");

    private RecentFiles() {
    }

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return List.copyOf(queries().keySet());
    }

    /** The reading options that a file was last opened with, by their keys. */
    public static Map<String, String> optionsOf(Path file) {
        Map<String, String> options = new TreeMap<>();
        OPTION.matcher(queries().getOrDefault(file, "")).results().forEach(
                option -> options.put(option.group(1), URLDecoder.decode(option.group(2), StandardCharsets.UTF_8)));
        options.keySet().retainAll(ReadingParameters.ALL.stream().map(each -> each.key()).toList());
        return options;
    }

    private static Map<Path, String> queries() {
        Map<Path, String> queries = new LinkedHashMap<>();
        try {
            Files.readAllLines(store()).stream().filter(line -> !line.isBlank()).map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> queries.put(Path.of(line.group(1)), Objects.toString(line.group(2), "")));
        } catch (IOException | InvalidPathException e) {
            queries.clear();
        }
        queries.keySet().removeIf(file -> !Files.exists(file));
        return queries;
    }

    static void add(Path file, Map<String, String> options) {
        Map<Path, String> queries = new LinkedHashMap<>();
        queries.put(file.toAbsolutePath().normalize(), options.entrySet().stream()
                .map(option -> option.getKey() + "=" + URLEncoder.encode(option.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&")));
        queries().forEach(queries::putIfAbsent);
        String lines = queries.entrySet().stream().limit(MOST)
                .map(each -> each.getKey() + (each.getValue().isEmpty() ? "" : "\t" + each.getValue()) + "\n")
                .collect(Collectors.joining());
        try {
            Files.createDirectories(UserFolders.shared());
            AtomicFiles.replace(store(), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException | InputException e) {
            ILog.of(RecentFiles.class).warn(e.getMessage());
        }
    }

    private static Path store() {
        return UserFolders.shared().resolve("recent.txt");
    }
}
