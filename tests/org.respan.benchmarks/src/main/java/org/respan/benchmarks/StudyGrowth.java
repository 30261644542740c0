package org.respan.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import org.respan.study.Answer;
import org.respan.study.InstalledStudy;
import org.respan.study.Studies;

/** Runs every study on a seeded mesh and on one of ten times the size, and sets time and memory beside the job. */
public final class StudyGrowth {
    static final String NAME = "growth";

    private static final double MEGABYTE = 1 << 20;
    /** Ratios move by a fifth from run to run. */
    private static final double TOLERANCE = 1.2;

    private StudyGrowth() {
    }

    /** Prints a line for each installed study, from a JVM of its own. One without a job of its own is an error. */
    static boolean run(Path scratch) throws IOException, InterruptedException {
        System.out.println(NAME + ": each study at its usual size and at ten times that, and the ratios");
        boolean within = true;
        for (InstalledStudy study : Studies.installed().all()) {
            String line = Cold.outputOfMain(List.of(Usage.WHOLE_COLLECTIONS), StudyGrowth.class,
                    scratch.resolve(NAME).toString(), study.id());
            System.out.println("  " + line);
            within &= !line.contains("FASTER");
        }
        return within;
    }

    /** Takes a scratch folder and a study. The small case is timed again last, when the code is warmest. */
    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        StudyJob small = StudyJob.of(args[1], 1, Path.of(args[0]));
        StudyJob large = StudyJob.of(args[1], 10, Path.of(args[0]));
        answer(small);
        Usage few = Usage.of(() -> answer(small));
        Usage many = Usage.of(() -> answer(large));
        double seconds = Math.min(few.seconds(), Usage.of(() -> answer(small)).seconds());
        long bytes = few.bytes();
        double job = large.size() / small.size();
        double time = many.seconds() / seconds;
        double memory = (double) many.bytes() / bytes;
        System.out.printf(Locale.ROOT, "%-16s job %,5.0f   time %5.2f s %6.2f s %,5.0f   memory %5.1f MB %6.1f MB %4.0f"
                + "   %s%s%n", args[1], job, seconds, many.seconds(), time, bytes / MEGABYTE, many.bytes() / MEGABYTE,
                memory, small.work(), Math.max(time, memory) > TOLERANCE * job ? "   GROWS FASTER" : "");
    }

    private static Answer answer(StudyJob job) {
        Answer answer = job.request().run();
        if (answer.status() != Answer.Status.DONE) {
            throw new IllegalStateException(job.request().study().id() + " ended with " + answer.status());
        }
        answer.json();
        return answer;
    }
}
