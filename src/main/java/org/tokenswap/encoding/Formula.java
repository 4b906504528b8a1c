package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.tokenswap.model.Graph;
import org.tokenswap.model.SwapSequence;

/**
 * Clauses, with the variables that stand for swaps.
 *
 * @param edgeEnds the edges, as {@link Graph#edgeEnds} lists them
 * @param swapLiterals for each step and edge, the literal that is true when the edge swaps; -1 when it never does
 */
public record Formula(Cnf cnf, int[] edgeEnds, int[][] swapLiterals) {
    public static Formula unsatisfiable() {
        Cnf cnf = new Cnf();
        cnf.add();
        return new Formula(cnf, new int[0], new int[0][]);
    }

    /** Reads the swaps off a model, given as the set of its true variables. */
    public SwapSequence decode(BitSet model) {
        IntArrayList ends = new IntArrayList();
        for (int[] step : swapLiterals) {
            for (int edge = 0; edge < step.length; edge++) {
                if (step[edge] != Cnf.FALSE && model.get(step[edge])) {
                    ends.add(edgeEnds[2 * edge]);
                    ends.add(edgeEnds[2 * edge + 1]);
                }
            }
        }
        return SwapSequence.of(ends.toIntArray());
    }
}
