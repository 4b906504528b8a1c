package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.model.SwapSequence;

/**
 * A fixed number of rounds, as the token on each vertex at each time and the other way round. Its one change is to exchange
 * the ways of two tokens over some rounds, which toggles a swap at either end. A hot loop: it allocates nothing.
 */
final class Rounds {
    final int depth;

    /** At t n + v, the token on v after t rounds. */
    final char[] token;

    /** At a (depth + 1) + t, the vertex of token a after t rounds. */
    final char[] vertex;

    private final Terrain terrain;
    private final int n;
    private final int[] slots;

    /** Lays out the first rounds of a sequence. */
    Rounds(Terrain terrain, List<SwapSequence> layers, int depth) {
        this.terrain = terrain;
        this.depth = depth;
        n = terrain.n;
        token = new char[n * (depth + 1)];
        vertex = new char[token.length];
        slots = new int[depth];
        int[] on = IntStream.range(0, n).toArray();
        for (int t = 0; t <= depth; t++) {
            for (int v = 0; v < n; v++) {
                token[t * n + v] = (char) on[v];
                vertex[on[v] * (depth + 1) + t] = (char) v;
            }
            if (t < layers.size()) {
                layers.get(t).forEach((u, v) -> IntArrays.swap(on, u, v));
            }
        }
    }

    static boolean fits(Instance instance, long depth, Options options) {
        return 8.0 * instance.vertexCount() * (depth + 1) <= Math.min(options.memoryLimit(), Integer.MAX_VALUE);
    }

    int at(int a, int t) {
        return vertex[a * (depth + 1) + t];
    }

    /** Exchanges the places of two tokens at the times after {@code from}, up to {@code to}. */
    void exchange(int a, int b, int from, int to) {
        for (int t = from + 1, i = a * (depth + 1) + t, j = b * (depth + 1) + t; t <= to; t++, i++, j++) {
            char u = vertex[i];
            vertex[i] = vertex[j];
            vertex[j] = u;
            token[t * n + vertex[i]] = (char) a;
            token[t * n + u] = (char) b;
        }
    }

    /**
     * Draws another round than {@code t} in which two tokens are idle neighbors or swap with each other; -1 when there is none.
     *
     * @param preferSwap whether one in which they swap goes before all others
     */
    int otherSlot(int a, int b, int t, boolean preferSwap, Dice dice) {
        int found = 0;
        for (int s = 0, i = a * (depth + 1), j = b * (depth + 1); s < depth; ) {
            int u = vertex[i + s];
            int v = vertex[j + s];
            int distance = terrain.hops[u * n + v];
            if (distance == 1 && s != t) {
                if (vertex[i + s + 1] == v && preferSwap) {
                    return s;
                } else if (vertex[i + s + 1] == v || (vertex[i + s + 1] == u && vertex[j + s + 1] == v)) {
                    slots[found++] = s;
                }
            }
            // Two tokens come at most two edges closer in a round.
            s += Math.max(1, distance >> 1);
        }
        return found == 0 ? -1 : slots[dice.below(found)];
    }

    /** Returns the rounds, without the swaps of equal colors. */
    List<SwapSequence> layers() {
        List<SwapSequence> layers = new ArrayList<>();
        for (int t = 0; t < depth; t++) {
            IntArrayList ends = new IntArrayList();
            for (int u = 0; u < n; u++) {
                int v = at(token[t * n + u], t + 1);
                if (v > u && terrain.colorOf[token[t * n + u]] != terrain.colorOf[token[t * n + v]]) {
                    ends.add(u);
                    ends.add(v);
                }
            }
            layers.add(SwapSequence.of(ends.toIntArray()));
        }
        return layers;
    }

    SwapSequence sequence() {
        return SwapSequence.of(layers().stream()
                .flatMapToInt(layer -> Arrays.stream(layer.toArray()))
                .toArray());
    }

    long price() {
        long price = 0;
        for (int cell = 0; cell < depth * n; cell++) {
            if (token[cell] < token[cell + n] && terrain.colorOf[token[cell]] != terrain.colorOf[token[cell + n]]) {
                price += terrain.exactPrice(cell % n, at(token[cell], cell / n + 1));
            }
        }
        return price;
    }
}
