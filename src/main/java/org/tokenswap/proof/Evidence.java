package org.tokenswap.proof;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.model.Instance;

/** Why a component needs so much. Vertices and colors are numbered as in the component's own {@link Instance}. */
public sealed interface Evidence {
    /** The kinds, cheapest to check first. */
    enum Kind {
        INFEASIBLE,
        POTENTIAL,
        REACH,
        CUT,
        INVERSIONS,
        TOURS,
        PACKING,
        MEETINGS,
        DETOURS,
        SEARCH,
        DRAT;

        /** Tells whether certificate format 1 has this kind. */
        public boolean isInFormat1() {
            return this == INFEASIBLE || this == POTENTIAL || this == INVERSIONS || this == PACKING || this == DRAT;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Kind kind();

    /** A color, by its name, with more or fewer tokens than targets. */
    record Unbalanced(String color) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.INFEASIBLE;
        }
    }

    /** The rows of {@link Potentials}. */
    record TokenPotential(int[][] rows) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.POTENTIAL;
        }
    }

    /** A potential on pairs of tokens, laid out as {@link PairPotential} describes. */
    record Pairs(int[][] values, int[][] multipliers) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.POTENTIAL;
        }
    }

    /** The rows of a {@link MeetingPotential}, in which a price of 1 is {@code scale}. */
    record Meetings(long[][] rows, long scale) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.MEETINGS;
        }
    }

    /** Weighted groups of lone tokens that cannot all take shortest ways, beside the {@link Potentials} of the repeated colors. */
    record Detours(int[][] rows, int[][] groups, int[] weights) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.DETOURS;
        }
    }

    /**
     * That {@link SearchChecker} finds no solution of at most {@code maxPrice}, within {@code nodes} placements.
     *
     * @param backwards whether it goes from the target to the initial placement, whose colors are then numbered afresh
     * @param rows a potential per color; an empty one stands for the distance to the nearest target
     */
    record Search(
            boolean backwards, long[][] rows, @Nullable Pairs pairs, long maxPrice, long nodes) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.SEARCH;
        }

        public Search within(long newNodes) {
            return new Search(backwards, rows, pairs, maxPrice, newNodes);
        }
    }

    /** The starts of tokens that cannot all reach targets of their color in fewer rounds. */
    record Reach(int[] vertices) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.REACH;
        }
    }

    /** A set of vertices whose tokens cannot all leave it in fewer rounds. */
    record Cut(int[] vertices) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.CUT;
        }
    }

    /** A path needs no evidence: the checker counts. */
    record Inversions() implements Evidence {
        @Override
        public Kind kind() {
            return Kind.INVERSIONS;
        }
    }

    /** Nor does a star. */
    record Tours() implements Evidence {
        @Override
        public Kind kind() {
            return Kind.TOURS;
        }
    }

    /** A limit on the cycles of colors. */
    record CyclePacking(PackingTree tree) implements Evidence {
        @Override
        public Kind kind() {
            return Kind.PACKING;
        }
    }

    /** A DRAT refutation of the formula for a length, depth or price of {@code refuted}. Only the layered encoding has potentials. */
    record Refutation(
            String encoding, long version, long refuted, int[][] potentials, String formulaFile, String proofFile)
            implements Evidence {
        @Override
        public Kind kind() {
            return Kind.DRAT;
        }
    }
}
