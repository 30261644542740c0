package org.respan.simulation;

/**
 * Arithmetic on times and channel numbers, which are never negative. The lesser and the greater of {@link Math} compile
 * to a branch on Java 17, and here that branch would be a coin's toss.
 */
final class Longs {
    private Longs() {
    }

    static long min(long one, long other) {
        return other + (one - other & one - other >> 63);
    }

    /** {@link Long#MAX_VALUE} at most, which is later than any time budget. */
    static long sum(long one, long other) {
        return one + other < 0 ? Long.MAX_VALUE : one + other;
    }

    static long max(long one, long other) {
        return one - (one - other & one - other >> 63);
    }
}
