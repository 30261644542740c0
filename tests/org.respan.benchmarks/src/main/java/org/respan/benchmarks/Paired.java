package org.respan.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/**
 * Times the two sides of a comparison by turns, in one JVM of their own. A shared machine changes its pace within
 * seconds, which JMH's separate runs take for a difference between the sides.
 */
public final class Paired {
    /** For the warm-up, and again for the measurement. */
    private static final long PHASE_NANOS = TimeUnit.SECONDS.toNanos(25);

    private Paired() {
    }

    /** The mean time of each side. */
    record Seconds(double ours, double peer) {
    }

    /** Takes a comparison's name, and prints the seconds of our side and of the peer's. */
    public static void main(String[] args) {
        Comparison comparison = Comparisons.BY_NAME.get(args[0]).get();
        byTurns(comparison);
        Seconds seconds = byTurns(comparison);
        System.out.println(seconds.ours + " " + seconds.peer);
    }

    static Seconds inNewJvm(String name) throws IOException, InterruptedException {
        String[] words = Cold.outputOfMain(Paired.class, name).split(" ");
        return new Seconds(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    private static Seconds byTurns(Comparison comparison) {
        long ours = 0;
        long peer = 0;
        int turns = 0;
        for (; ours + peer < PHASE_NANOS; turns++) {
            long start = System.nanoTime();
            comparison.ours();
            long between = System.nanoTime();
            comparison.peer();
            ours += between - start;
            peer += System.nanoTime() - between;
        }
        return new Seconds(ours / 1e9 / turns, peer / 1e9 / turns);
    }
}
