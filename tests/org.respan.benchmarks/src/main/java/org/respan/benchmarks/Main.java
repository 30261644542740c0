package org.respan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the comparisons that are named, or all, and prints their ratios. It exits with 1 if any totals differ. */
public final class Main {
    private static final Path SCRATCH = Networks.ROOT.resolve("tests/org.respan.benchmarks/target/scratch");
    private static final int COLD_RUNS = 9;
    /** Of two seconds each. A protocol's code can still be in the compiler after ten seconds. */
    private static final int WARM_UPS = 8;
    /** A job that takes longer than this warms itself up, and is repeated less. */
    private static final double LONG_JOB_SECONDS = 10;

    private Main() {
    }

    /** Takes names of comparisons, and {@code --quick} for a rough figure. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> names = new ArrayList<>(List.of(args));
        boolean quick = names.remove("--quick");
        List<String> known = new ArrayList<>(Comparisons.BY_NAME.keySet());
        known.add(ReadingScale.NAME);
        known.add(AvailabilityWork.NAME);
        known.add(WorksPacking.NAME);
        known.add(AreaSearch.NAME);
        known.add(StudyGrowth.NAME);
        known.add(RoutingScale.NAME);
        if (!known.containsAll(names) || !Files.isDirectory(Networks.FOLDER)) {
            System.err.println("Usage: releng/benchmark [--quick] [" + String.join("|", known)
                    + "]...\nIt reads its networks from " + Networks.FOLDER + "; see docs/performance.md.");
            System.exit(2);
        }
        boolean agree = true;
        for (String name : names.isEmpty() ? known : names) {
            agree &= switch (name) {
                case ReadingScale.NAME -> ReadingScale.run(SCRATCH, quick);
                case AvailabilityWork.NAME -> AvailabilityWork.run(quick);
                case WorksPacking.NAME -> WorksPacking.run(SCRATCH, quick);
                case AreaSearch.NAME -> AreaSearch.run(quick);
                case StudyGrowth.NAME -> StudyGrowth.run(SCRATCH);
                case RoutingScale.NAME -> RoutingScale.run(SCRATCH, quick);
                default -> compare(name, quick);
            };
        }
        System.exit(agree ? 0 : 1);
    }

    private static boolean compare(String name, boolean quick)
            throws IOException, InterruptedException, RunnerException {
        Cold.Run ours = Cold.inNewJvm(name, "ours");
        Cold.Run peer = Cold.inNewJvm(name, "peer");
        if (!ours.totals().equals(peer.totals())) {
            System.out.println(name + ": THE TOTALS DIFFER\n  ours " + ours.totals() + "\n  peer " + peer.totals());
            return false;
        }
        System.out.println(name + ": both give " + ours.totals());
        print("warm", warm(name, "ours", quick || ours.seconds() > LONG_JOB_SECONDS),
                warm(name, "peer", quick || peer.seconds() > LONG_JOB_SECONDS));

        Comparison comparison = Comparisons.BY_NAME.get(name).get();
        if (comparison.isClose() && !quick) {
            Paired.Seconds paired = Paired.inNewJvm(name);
            print("paired", paired.ours(), paired.peer());
        }

        List<String> command = comparison.command(Files.createDirectories(SCRATCH));
        if (!command.isEmpty()) {
            double[] ourSeconds = new double[quick ? 1 : COLD_RUNS];
            double[] peerSeconds = new double[ourSeconds.length];
            for (int i = 0; i < ourSeconds.length; i++) {
                ourSeconds[i] = Cold.onCommandLine(command);
                peerSeconds[i] = Cold.inNewJvm(name, "peer").seconds();
            }
            print("cold", median(ourSeconds), median(peerSeconds));
        }
        return true;
    }

    private static double warm(String name, String side, boolean briefly) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder().include(Warm.class.getName())
                .param("comparison", name).param("side", side).forks(1).shouldFailOnError(true)
                .warmupIterations(briefly ? 1 : WARM_UPS).warmupTime(TimeValue.seconds(2))
                .measurementIterations(briefly ? 2 : 5).measurementTime(TimeValue.seconds(2))
                .verbosity(VerboseMode.SILENT).build()).runSingle();
        return result.getPrimaryResult().getScore();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void print(String label, double ours, double peer) {
        System.out.printf(Locale.ROOT, "  %-6s  ours %,10.2f ms   peer %,10.2f ms   %s %6.2f%n",
                label, ours * 1000, peer * 1000, ours > peer ? "ours / peer" : "peer / ours",
                Math.max(ours / peer, peer / ours));
    }
}
