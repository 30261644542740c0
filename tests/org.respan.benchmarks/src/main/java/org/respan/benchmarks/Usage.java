package org.respan.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * What a job took, apart from Java's own start, compiler and collector.
 *
 * @param seconds the CPU time of its threads
 * @param bytes the most that it held on the heap, as collections at growing intervals and at its end find it
 */
record Usage(double seconds, long bytes) {
    /** The option without which a collection leaves some garbage in place. */
    static final String WHOLE_COLLECTIONS = "-XX:MarkSweepAlwaysCompactCount=1";

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long POLL_MS = 2;

    static Usage of(Supplier<Object> job) throws InterruptedException, ExecutionException {
        long before = held();
        Map<Long, Long> start = new HashMap<>();
        readClocks(start);
        Map<Long, Long> clocks = new HashMap<>(start);
        FutureTask<Object> task = new FutureTask<>(() -> {
            Object result = job.get();
            readClocks(clocks);
            return result;
        });
        Thread worker = new Thread(task);
        worker.start();
        long most = 0;
        for (long polls = 1, next = 4; worker.isAlive(); polls++) {
            worker.join(POLL_MS);
            readClocks(clocks);
            if (polls >= next) {
                most = Math.max(most, held());
                next = polls + 1 + polls / 2;
            }
        }
        Object result = task.get();
        most = Math.max(most, held());
        Reference.reachabilityFence(result);
        clocks.remove(Thread.currentThread().getId());
        return new Usage(clocks.entrySet().stream()
                .mapToLong(clock -> clock.getValue() - start.getOrDefault(clock.getKey(), 0L)).sum() / 1e9,
                most - before);
    }

    /** A thread that has ended keeps its last reading. */
    private static synchronized void readClocks(Map<Long, Long> clocks) {
        for (long thread : THREADS.getAllThreadIds()) {
            clocks.merge(thread, Math.max(0, THREADS.getThreadCpuTime(thread)), Math::max);
        }
    }

    private static long held() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream().filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed()).sum();
    }
}
