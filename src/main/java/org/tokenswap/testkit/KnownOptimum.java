package org.tokenswap.testkit;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.generate.Planted;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.engine.Results;

/**
 * An instance whose optimum is known by construction, so that a solver's exact ratio on a whole device costs no solving. Every
 * vertex has a token of its own color. The same arguments give the same instance.
 */
public final class KnownOptimum {
    private final Instance instance;
    private final Objective objective;
    private final Result result;

    private KnownOptimum(Graph graph, @Nullable Costs costs, Objective objective, long seed) {
        Planted planted =
                Planted.of(objective, Instance.ofMapping(graph, Map.of()).withCosts(costs), seed);
        this.instance = planted.instance();
        this.objective = objective;
        this.result = Results.known(instance, planted.solution(), objective);
    }

    /** The fewest swaps are known. Graphs have up to 10,000 vertices. */
    public static KnownOptimum ofLength(Graph graph, long seed) {
        return new KnownOptimum(graph, null, Objective.LENGTH, seed);
    }

    /** The fewest rounds are known. */
    public static KnownOptimum ofDepth(Graph graph, long seed) {
        return new KnownOptimum(graph, null, Objective.DEPTH, seed);
    }

    /** The least cost is known. */
    public static KnownOptimum ofCost(Graph graph, Costs costs, long seed) {
        return new KnownOptimum(graph, costs, Objective.COST, seed);
    }

    public Instance instance() {
        return instance;
    }

    /** Returns the optimum in swaps, rounds or units of {@link Costs}. */
    public long optimum() {
        return result.lowerBound();
    }

    /** Returns a sequence that reaches it. */
    public SwapSequence solution() {
        return result.swaps();
    }

    /** Asserts that the swaps are valid and take at most {@code ratio} times the optimum. */
    public void assertWithinRatio(SwapSequence swaps, double ratio) {
        TokenSwapAssertions.assertWithinRatio(instance, swaps, ratio, objective, () -> result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownOptimum known && instance.equals(known.instance) && objective == known.objective;
    }

    @Override
    public int hashCode() {
        return instance.hashCode();
    }

    @Override
    public String toString() {
        return instance + ", " + objective + " " + optimum();
    }
}
