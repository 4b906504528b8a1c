package org.tokenswap.proof;

import java.util.Locale;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.model.Instance;

/** Why a component needs so many swaps. Vertices and colors are numbered as in the component's own {@link Instance}. */
public sealed interface Evidence {
    /** The kinds, cheapest first. */
    enum Kind {
        INFEASIBLE,
        POTENTIAL,
        INVERSIONS,
        PACKING,
        DRAT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    default Kind kind() {
        if (this instanceof Unbalanced) {
            return Kind.INFEASIBLE;
        } else if (this instanceof Inversions) {
            return Kind.INVERSIONS;
        } else if (this instanceof CyclePacking) {
            return Kind.PACKING;
        }
        return this instanceof Refutation ? Kind.DRAT : Kind.POTENTIAL;
    }

    /** A color, by its name, with more or fewer tokens than targets. */
    record Unbalanced(String color) implements Evidence {}

    /** The rows of {@link Potentials}. */
    record TokenPotential(int[][] rows) implements Evidence {}

    /** A potential on pairs of tokens, laid out as {@link PairPotential} describes. */
    record Pairs(int[][] values, int[][] multipliers) implements Evidence {}

    /** The rows of a {@link MeetingPotential}, in which a price of 1 is {@code scale}. */
    record Meetings(long[][] rows, long scale) implements Evidence {}

    /** Weighted groups of lone tokens that cannot all take shortest ways, beside the {@link Potentials} of the repeated colors. */
    record Detours(int[][] rows, int[][] groups, int[] weights) implements Evidence {}

    /** The starts of tokens that cannot all reach targets of their color in fewer rounds. */
    record Reach(int[] vertices) implements Evidence {}

    /** A set of vertices whose tokens cannot all leave it in fewer rounds. */
    record Cut(int[] vertices) implements Evidence {}

    /** A path needs no evidence: the checker counts. */
    record Inversions() implements Evidence {}

    /** A limit on the cycles of colors. */
    record CyclePacking(PackingTree tree) implements Evidence {}

    /** A DRAT refutation of the complete formula for {@code maxSwaps} swaps under these potentials. */
    record Refutation(
            String encoding, long version, long maxSwaps, int[][] potentials, String formulaFile, String proofFile)
            implements Evidence {}
}
