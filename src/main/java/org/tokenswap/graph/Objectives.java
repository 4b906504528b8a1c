package org.tokenswap.graph;

import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.SwapSequence;

/** What an {@link Objective} is made of. */
public final class Objectives {
    private Objectives() {}

    /** Tells whether the depth comes first. */
    public static boolean hasDepth(Objective objective) {
        return objective != Objective.LENGTH && objective != Objective.COST;
    }

    public static boolean hasCost(Objective objective) {
        return objective == Objective.COST || objective == Objective.DEPTH_COST;
    }

    /** Tells whether the price is minimized after the depth. */
    public static boolean hasSecond(Objective objective) {
        return objective == Objective.DEPTH_LENGTH || objective == Objective.DEPTH_COST;
    }

    /** Returns the instance with costs exactly when the objective counts them. */
    public static Instance priced(Instance instance, Objective objective) {
        if (hasCost(objective) && instance.costs().isEmpty()) {
            throw new InvalidInputException(
                    "the objective " + objective
                            + " needs costs: give the edges as [u, v, cost], a graph file with a column or attribute 'weight', 'error' or 'fidelity', or a device file with gate errors");
        }
        return hasCost(objective) ? instance : instance.withCosts(null);
    }

    /** Returns what the objective minimizes first. */
    public static long value(Instance instance, SwapSequence swaps, Objective objective) {
        return hasDepth(objective) ? Layers.depth(swaps) : Prices.of(priced(instance, objective), swaps);
    }

    /** Names that quantity. */
    public static String noun(Objective objective) {
        return hasDepth(objective) ? "depth" : objective.toString();
    }
}
