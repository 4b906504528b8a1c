package org.tokenswap.solver.engine;

import org.tokenswap.graph.Aims;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;

/** Reads a {@link Result} under the objective that it was found for. */
public final class Results {
    private Results() {}

    /** Returns what the objective minimizes first, for a feasible result. */
    public static long value(Result result, Objective objective) {
        return Aims.hasDepth(objective) ? result.depth() : result.cost().orElse(result.length());
    }
}
