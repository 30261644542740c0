package org.respan.simulation;

/**
 * The lesser and the greater of two times or channel numbers, which are never negative. Those of {@link Math} compile
 * to a branch on Java 17, and here that branch would be a coin's toss.
 */
final class Longs {
    private Longs() {
    }

    static long min(long one, long other) {
        return other + (one - other & one - other >> 63);
    }

    static long max(long one, long other) {
        return one - (one - other & one - other >> 63);
    }
}
