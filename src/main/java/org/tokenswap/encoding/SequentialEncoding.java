package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * The textbook formula: one swap or none per step. It shares no bound or pruning rule with any other method, which
 * makes it their reference. Specified in {@code encodings/sequential.md}.
 */
public final class SequentialEncoding {
    private SequentialEncoding() {}

    /**
     * Builds a formula that is satisfiable exactly when {@code maxSwaps} swaps suffice.
     *
     * @throws LimitException when it would have more than {@code maxClauses} clauses
     */
    public static Formula encode(Instance instance, long maxSwaps, long maxClauses) {
        int n = instance.vertexCount();
        double perStep = (instance.graph().edgeCount() + n) * (2.0 * instance.colorCount() + 4)
                + 3.0 * n * instance.colorCount();
        // Two tokens never swap twice in a shortest sequence, so further steps change nothing.
        long steps = Math.min(maxSwaps, (long) n * (n - 1) / 2);
        Cnf.requireSize((steps + 1) * perStep, maxClauses);
        Cnf cnf = new Cnf();
        int[] ends = instance.graph().edgeEnds();
        int[][] incident = Groups.byKey(ends, n);
        int[][] swaps = new int[(int) steps][ends.length / 2];
        int[][] before = new int[n][instance.colorCount()];
        for (int v = 0; v < n; v++) {
            Arrays.fill(before[v], Cnf.FALSE);
            before[v][instance.initial(v)] = Cnf.TRUE;
        }
        for (int[] step : swaps) {
            Arrays.setAll(step, edge -> cnf.newVariable());
            cnf.atMostOne(step);
            int[][] after = new int[n][instance.colorCount()];
            for (int v = 0; v < n; v++) {
                Arrays.setAll(after[v], color -> cnf.newVariable());
                cnf.exactlyOne(after[v]);
                int moved = cnf.newVariable();
                IntArrayList causes = IntArrayList.of(-moved);
                for (int end : incident[v]) {
                    causes.add(step[end / 2]);
                    carry(cnf, step[end / 2], before[ends[end ^ 1]], after[v]);
                }
                cnf.add(causes.toIntArray());
                carry(cnf, -moved, before[v], after[v]);
            }
            before = after;
        }
        for (int v = 0; v < n; v++) {
            cnf.add(before[v][instance.target(v)]);
        }
        return new Formula(cnf, ends, swaps);
    }

    private static void carry(Cnf cnf, int condition, int[] from, int[] to) {
        for (int color = 0; color < from.length; color++) {
            cnf.add(-condition, -from[color], to[color]);
        }
    }
}
