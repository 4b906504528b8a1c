package org.tokenswap.model;

import java.util.Locale;

/** The ways to solve an instance. */
public enum Method {
    /** Chooses for each component. */
    AUTO,
    /** Bounded-length SAT formulas, on any graph. */
    SAT,
    /** Plain breadth-first search, on any small graph. */
    BFS,
    /** IDA* with assignment bounds, pair potentials and pattern databases, on any graph. */
    SEARCH,
    /** The type-sequence integer program, on complete graphs. */
    ILP,
    /** Min-cost flow, for two colors on any graph. */
    FLOW,
    /** Subtree sums, for two colors on trees. */
    TREE,
    /** Inversions, on paths. */
    PATH,
    /** Crossings, on cycles. */
    CYCLE,
    /** Euler tours of colors, on stars. */
    STAR,
    /** A good sequence and a lower bound, fast, on any graph. */
    APPROX;

    /** Returns the spelling of the command line and the JSON output. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
