package org.respan.core.internal.combining;

import org.respan.core.graph.Route;

/**
 * Takes a plan for several cuts. Each demand that is hit has the route of its cut's part, unless that is amended, as it
 * must be if several cuts hit it. Demands go by their rank of priority. A route leads from its demand's start and
 * carries it whole; an empty one leaves it down.
 */
public interface Amendments {
    /** The demands that the cut of a fibre hits, in rising order. */
    int[] hitBy(int fibre);

    /** Sets a fibre's part for this and all later plans: a route for each of {@link #hitBy}. */
    void setPart(int fibre, Route[] routes);

    /** Gives a demand another route in this plan. Ranks must rise from call to call. */
    void amend(int rank, Route route);
}
