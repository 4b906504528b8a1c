package org.tokenswap.solver.combinatorial;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Transport;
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
            int[] colors = instance.initial();
            Transport.forEachPath(
                    arcs,
                    flow.clone(),
                    Transport.surplus(instance, 0),
                    (path, last) -> shift(colors, path, last, consumer));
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
