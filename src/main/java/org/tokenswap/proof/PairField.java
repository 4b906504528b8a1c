package org.tokenswap.proof;

import java.util.Arrays;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;

/**
 * Follows a {@link PairPotential} through swaps. The <em>field</em> of a placement has, for each color on each vertex, the sum of
 * its terms with the tokens on all other vertices. Sums may wrap around. A swap can be undone, so it changes the potential by
 * at most the greatest drop either way; {@link #slack} demands that this fits an int, and so it comes out right.
 */
final class PairField {
    private final PairPotential potential;
    private final int colors;
    private final int[] ends;
    private final long[] allowances;

    /** The term of each two "color on vertex" facts, and 0 where they share the vertex. */
    private final int[][] terms;

    /** By edge, at aC + b: the terms among the swap's own two vertices, which the field counts wrongly. */
    private final int[][] withinEdge;

    PairField(Instance instance, PairPotential potential) {
        this.potential = potential;
        colors = instance.colorCount();
        ends = instance.graph().edgeEnds();
        allowances =
                Arrays.stream(Prices.byEdge(instance)).map(potential::maxDrop).toArray();

        int facts = instance.vertexCount() * colors;
        terms = new int[facts][facts];
        for (int i = 0; i < facts; i++) {
            for (int j = 0; j < facts; j++) {
                terms[i][j] = i / colors == j / colors
                        ? 0
                        : (int) potential.at(i / colors, i % colors, j / colors, j % colors);
            }
        }
        withinEdge = new int[allowances.length][colors * colors];
        for (int edge = 0; edge < allowances.length; edge++) {
            int u = ends[2 * edge] * colors;
            int v = ends[2 * edge + 1] * colors;
            for (int a = 0; a < colors; a++) {
                for (int b = 0; b < colors; b++) {
                    // The field pairs each arriving token with itself, leaves out the new pair, and takes the old one
                    // off twice.
                    withinEdge[edge][a * colors + b] =
                            terms[v + a][u + b] + terms[u + a][v + b] - terms[v + a][u + a] - terms[u + b][v + b];
                }
            }
        }
    }

    /** Returns by how much the swaps of a solution of this price may, together, fall short of their allowances. */
    long slack(long price) {
        Rejection.require(potential.fitsSearch(price), "the pair potential is too steep");
        return potential.maxDrop(price) - potential.drop();
    }

    int[] of(int[] placement) {
        int[] field = new int[terms.length];
        for (int v = 0; v < placement.length; v++) {
            int[] row = terms[v * colors + placement[v]];
            Arrays.setAll(field, fact -> field[fact] + row[fact]);
        }
        return field;
    }

    /** Returns by how much a swap of a, on the edge's smaller end, with b lowers the potential less than its allowance. */
    long shortfall(int[] field, int edge, int a, int b) {
        int u = ends[2 * edge] * colors;
        int v = ends[2 * edge + 1] * colors;
        int rise = field[v + a] - field[u + a] + field[u + b] - field[v + b] + withinEdge[edge][a * colors + b];
        return allowances[edge] + rise;
    }

    /** Writes the field after that swap. Two short loops are vectorized where one long one is not. */
    void advance(int[] field, int[] next, int edge, int a, int b) {
        int u = ends[2 * edge] * colors;
        int v = ends[2 * edge + 1] * colors;
        move(field, next, terms[u + a], terms[v + a]);
        move(next, next, terms[v + b], terms[u + b]);
    }

    private static void move(int[] field, int[] next, int[] leaving, int[] arriving) {
        for (int fact = 0; fact < next.length; fact++) {
            next[fact] = field[fact] - leaving[fact] + arriving[fact];
        }
    }
}
