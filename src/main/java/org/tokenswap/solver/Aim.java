package org.tokenswap.solver;

import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Objective;

/**
 * What one job minimizes: the depth, or the {@linkplain Prices price} within a depth. Every objective is one or two of these.
 *
 * @param maxDepth deeper sequences do not count
 */
public record Aim(boolean isDepth, long maxDepth) {
    public static final Aim PRICE = new Aim(false, Long.MAX_VALUE);
    public static final Aim DEPTH = new Aim(true, Long.MAX_VALUE);

    public static Aim priceWithin(long depth) {
        return new Aim(false, depth);
    }

    public static Aim first(Objective objective) {
        return Objectives.hasDepth(objective) ? DEPTH : PRICE;
    }

    /** Tells whether rounds play a part. */
    public boolean hasRounds() {
        return !equals(PRICE);
    }
}
