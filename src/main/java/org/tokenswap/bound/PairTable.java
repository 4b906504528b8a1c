package org.tokenswap.bound;

import java.util.Arrays;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;

/**
 * A {@link PairPotential} laid out for searches. The <em>field</em> of a placement holds, for each color and vertex, the
 * sum of its terms with all tokens. A swap's effect takes five look-ups in it, and updating it is one vectorized pass.
 */
public final class PairTable {
    private final int colors;
    private final int[] ends;
    private final int[][] terms;
    /** What the field gets wrong about the two swapped tokens themselves, by edge and colors. */
    private final int[] corrections;

    private final PairPotential potential;
    private final long unit;
    private final long[] allowances;
    private final long initialExcess;
    private final long targetSum;

    public PairTable(Instance instance, PairPotential potential) {
        colors = instance.colorCount();
        ends = instance.graph().edgeEnds();
        int places = instance.vertexCount() * colors;
        terms = new int[places][places];
        for (int i = 0; i < places; i++) {
            for (int j = 0; j < places; j++) {
                // Fields may wrap around; the change by one swap is small, and comes out right all the same.
                terms[i][j] = i / colors == j / colors
                        ? 0
                        : (int) potential.at(i / colors, i % colors, j / colors, j % colors);
            }
        }
        corrections = new int[ends.length / 2 * colors * colors];
        for (int i = 0; i < corrections.length; i++) {
            int u = ends[i / colors / colors * 2] * colors;
            int v = ends[i / colors / colors * 2 + 1] * colors;
            int a = i / colors % colors;
            int b = i % colors;
            corrections[i] = terms[v + a][u + b] + terms[u + a][v + b] - terms[v + a][u + a] - terms[u + b][v + b];
        }
        this.potential = potential;
        unit = Math.max(1, potential.maxDrop(Prices.median(instance)));
        allowances =
                Arrays.stream(Prices.byEdge(instance)).map(potential::maxDrop).toArray();
        initialExcess = potential.drop();
        int[] field = newField();
        fill(field, instance.target());
        targetSum = sum(field, instance.target());
    }

    /** Returns the most that a swap of an edge can lower the potential. */
    public long allowance(int edge) {
        return allowances[edge];
    }

    /** Returns that for an edge of the median price. */
    public long unit() {
        return unit;
    }

    /** Returns by how much a solution of this price may fall short of lowering the potential in full with every swap. */
    public long slack(long price) {
        if (!potential.fitsSearch(price)) {
            throw new LimitException("the pair potential is too coarse to use");
        }
        return potential.maxDrop(price) - initialExcess;
    }

    public int[] newField() {
        return new int[terms.length];
    }

    public void fill(int[] field, int[] placement) {
        Arrays.fill(field, 0);
        for (int v = 0; v < placement.length; v++) {
            int[] row = terms[v * colors + placement[v]];
            for (int j = 0; j < field.length; j++) {
                field[j] += row[j];
            }
        }
    }

    /** Returns how far a placement's potential lies above the target's. It is no bound, as the field may have wrapped around. */
    public long excess(int[] field, int[] placement) {
        return (sum(field, placement) - targetSum) / 2;
    }

    private long sum(int[] field, int[] placement) {
        long sum = 0;
        for (int v = 0; v < placement.length; v++) {
            sum += field[v * colors + placement[v]];
        }
        return sum;
    }

    /** Returns the change of the potential when an edge swaps color a, on its smaller end, with color b. */
    public int change(int[] field, int edge, int a, int b) {
        int u = ends[2 * edge] * colors;
        int v = ends[2 * edge + 1] * colors;
        return field[v + a]
                + field[u + b]
                - field[u + a]
                - field[v + b]
                + corrections[(edge * colors + a) * colors + b];
    }

    /** Writes the field after that swap. */
    public void advance(int[] field, int[] next, int edge, int a, int b) {
        int u = ends[2 * edge] * colors;
        int v = ends[2 * edge + 1] * colors;
        int[] aArrives = terms[v + a];
        int[] bArrives = terms[u + b];
        int[] aLeaves = terms[u + a];
        int[] bLeaves = terms[v + b];
        for (int j = 0; j < next.length; j++) {
            next[j] = field[j] + aArrives[j] - aLeaves[j];
        }
        for (int j = 0; j < next.length; j++) {
            next[j] += bArrives[j] - bLeaves[j];
        }
    }

    public Evidence.Pairs evidence() {
        return potential.evidence();
    }
}
