package org.respan.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times one side of a comparison once, in a JVM that has just started. */
public final class Cold {
    private static final Pattern SECONDS = Pattern.compile("\"seconds\" ?: ?([0-9.Ee-]+)");

    private Cold() {
    }

    /** What one run took and gave. */
    record Run(double seconds, String totals) {
    }

    /** Takes a comparison's name and a side, and prints the seconds and the totals. */
    public static void main(String[] args) {
        Supplier<String> job = Comparisons.side(args[0], args[1]);
        long start = System.nanoTime();
        String totals = job.get();
        System.out.println((System.nanoTime() - start) / 1e9 + " " + totals);
    }

    static Run inNewJvm(String name, String side) throws IOException, InterruptedException {
        String[] words = outputOfMain(Cold.class, name, side).split(" ", 2);
        return new Run(Double.parseDouble(words[0]), words[1]);
    }

    /** What a class prints when it is run in a new JVM. */
    static String outputOfMain(Class<?> main, String... arguments) throws IOException, InterruptedException {
        return outputOfMain(List.of(), main, arguments);
    }

    /** The same with more options for Java. */
    static String outputOfMain(List<String> options, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC", "-cp",
                System.getProperty("java.class.path"), "-Drespan.root=" + Networks.ROOT));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return output(command).strip();
    }

    /** The {@code seconds} that the real command line reports. */
    static double onCommandLine(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Networks.ROOT.resolve("respan").toString()));
        command.addAll(arguments);
        Matcher matcher = SECONDS.matcher(output(command));
        if (!matcher.find()) {
            throw new IOException("No seconds in the output of " + command);
        }
        return Double.parseDouble(matcher.group(1));
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("Exit status " + process.exitValue() + " from " + command.get(0));
        }
        return output;
    }
}
