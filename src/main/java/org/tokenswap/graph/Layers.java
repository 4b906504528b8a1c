package org.tokenswap.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.tokenswap.model.Objective;
import org.tokenswap.model.SwapSequence;

/** Schedules each swap as early as the swaps before it allow. */
public final class Layers {
    private Layers() {}

    /** Returns the rounds of disjoint swaps. */
    public static List<SwapSequence> of(SwapSequence swaps) {
        Int2IntOpenHashMap freeFrom = new Int2IntOpenHashMap();
        List<IntArrayList> layers = new ArrayList<>();
        swaps.forEach((u, v) -> {
            int layer = Math.max(freeFrom.get(u), freeFrom.get(v));
            freeFrom.put(u, layer + 1);
            freeFrom.put(v, layer + 1);
            if (layer == layers.size()) {
                layers.add(new IntArrayList());
            }
            layers.get(layer).add(u);
            layers.get(layer).add(v);
        });
        return layers.stream().map(layer -> SwapSequence.of(layer.toIntArray())).toList();
    }

    /** Returns the same swaps, round by round. */
    public static SwapSequence inRounds(SwapSequence swaps) {
        List<SwapSequence> layers = of(swaps);
        return SwapSequence.streamed(swaps.length(), consumer -> layers.forEach(layer -> layer.forEach(consumer)));
    }

    /** Returns the length or the depth. */
    public static long measure(SwapSequence swaps, Objective objective) {
        return objective == Objective.LENGTH ? swaps.length() : of(swaps).size();
    }
}
