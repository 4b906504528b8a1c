package org.tokenswap.solver.approx;

import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.guide.Landmarks;
import org.tokenswap.solver.guide.Metric;

/**
 * What a token costs on a vertex: its distance from its destination, and a pull along the straight line there, which gives way to tokens
 * that have far to go. Blanks that are free cost nothing anywhere, as they end up right once all other tokens do.
 *
 * @param pull the weight of the {@linkplain Landmarks#squared squares}, where an edge weighs {@link #EDGE}
 * @param free by token
 */
record TokenPenalty(Metric metric, Landmarks landmarks, int pull, boolean[] free) {
    static final int EDGE = 256;

    static TokenPenalty of(Job job, Instance direction, double pull, boolean freeBlanks) {
        boolean[] free = new boolean[direction.vertexCount()];
        for (int token = 0; token < free.length; token++) {
            free[token] = freeBlanks && direction.isBlank(direction.target(token));
        }
        return new TokenPenalty(Metric.of(job), Landmarks.of(job), (int) (EDGE * pull), free);
    }

    /** Without the pull, a step lowers the penalty exactly when it leads home. */
    TokenPenalty withoutPull() {
        return new TokenPenalty(metric, landmarks, 0, free);
    }

    /** Returns the change when a token moves along an edge. */
    int change(int token, int from, int to) {
        if (free[token]) {
            return 0;
        }
        int change = EDGE * (metric.between(token, to) - metric.between(token, from));
        return pull == 0 ? change : change + pull * (landmarks.squared(token, to) - landmarks.squared(token, from));
    }

    /** Returns the change when an edge swaps. */
    int change(int[] placement, int u, int v) {
        return change(placement[u], u, v) + change(placement[v], v, u);
    }
}
