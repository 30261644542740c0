package org.respan.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** One job, done by Respan and by a peer. Reading and other preparation belong in the constructor, and aren't timed. */
interface Comparison {
    /** Does the job our way, and gives totals that the peer's must equal. */
    String ours();

    /** Does the job the peer's way. */
    String peer();

    /** Whether the sides are close enough to be timed by turns as well; see {@link Paired}. */
    default boolean isClose() {
        return false;
    }

    /** The arguments with which {@code respan} does our side, if a cold start is to be timed too. */
    default List<String> command(Path scratch) {
        return List.of();
    }
}
