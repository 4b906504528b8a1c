package org.tokenswap.solver.search;

import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;

/**
 * How far past the lower bound an iteration looks. Without costs that is not at all. With costs it starts at half a swap, and then
 * follows the tree, so that each iteration is a few times the last at whatever scale the prices have.
 */
final class Lookahead {
    private static final double SLOW_GROWTH = 1.5;
    private static final double FAST_GROWTH = 8;
    private static final int FACTOR = 3;
    private static final long MAX_STEP = 1L << 53;

    private final long first;
    private final boolean adapts;
    private long step;
    private long lastNodes;

    Lookahead(Instance instance) {
        first = Math.max(1, Prices.median(instance) / 2);
        adapts = !Prices.areUnit(instance);
        step = first;
    }

    /** The steps count down from the best sequence, so that the last one settles the job. */
    long limit(Job job) {
        long lower = job.lower();
        return lower + Math.floorMod(job.upper() - 1 - lower, job.isSettled() ? 1 : step);
    }

    /** Takes the size of an iteration, and how far past its limit it raised the bound. A long leap opens a new part of the tree. */
    void adapt(long nodes, long leap) {
        if (leap > FACTOR * step || nodes > FAST_GROWTH * lastNodes) {
            step = Math.max(first, step / FACTOR);
        } else if (adapts && nodes < SLOW_GROWTH * lastNodes) {
            step = Math.min(MAX_STEP, step * FACTOR);
        }
        lastNodes = nodes;
    }
}
