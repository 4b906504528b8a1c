package org.tokenswap.solver.combinatorial;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapConsumer;
import org.tokenswap.model.SwapSequence;

/** Turns an acyclic flow of color 0 into swaps, one per unit of flow and arc, in time linear in n and the length. */
final class ColorShifts {
    private ColorShifts() {}

    static SwapSequence along(Instance instance, Arcs arcs, int[] flow) {
        long length =
                Arrays.stream(flow).filter(amount -> amount > 0).asLongStream().sum();
        return SwapSequence.streamed(length, consumer -> {
            int[] left = flow.clone();
            int[] colors = instance.initial();
            int[] nextArc = IntStream.range(0, colors.length).map(arcs::first).toArray();
            int[] path = new int[colors.length];
            for (int source = 0; source < colors.length; source++) {
                if (colors[source] != 0 || instance.target(source) == 0) {
                    continue;
                }
                int last = 0;
                path[0] = source;
                for (int v = source; colors[v] == 0 || instance.target(v) != 0; v = path[last]) {
                    while (left[nextArc[v]] <= 0) {
                        nextArc[v]++;
                    }
                    left[nextArc[v]]--;
                    path[++last] = arcs.head(nextArc[v]);
                }
                shift(colors, path, last, consumer);
            }
        });
    }

    /** The paper's color shift: the two ends exchange their colors, and the vertices between keep theirs. */
    private static void shift(int[] colors, int[] path, int last, SwapConsumer consumer) {
        int gap = last;
        for (int token = last - 1; token >= 0; token--) {
            if (colors[path[token]] == 0) {
                for (int i = token; i < gap; i++) {
                    consumer.swap(path[i], path[i + 1]);
                }
                gap = token;
            }
        }
        IntArrays.swap(colors, path[0], path[last]);
    }
}
