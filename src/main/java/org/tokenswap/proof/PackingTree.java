package org.tokenswap.proof;

import java.util.List;
import java.util.Map;
import org.tokenswap.graph.PairGraph;

/** Evidence that the arcs of a {@link PairGraph} split into at most so many cycles. Colors are those of that graph. */
public sealed interface PackingTree {
    /** Every cycle weighs at least {@code denominator}, so the total weight limits their number. */
    record Weights(long denominator, List<Weight> weights) implements PackingTree {}

    /** The weight of each copy of an arc. Arcs that are not listed weigh nothing. */
    record Weight(int from, int to, long weight) {}

    /** In its cycle, a copy of an arc is followed by some arc to a next color. Each case joins those two. */
    record Split(int from, int to, Map<Integer, PackingTree> cases) implements PackingTree {}
}
