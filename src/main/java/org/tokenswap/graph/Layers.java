package org.tokenswap.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tokenswap.model.SwapSequence;

/** Schedules each swap as early as the swaps before it allow. */
public final class Layers {
    private Layers() {}

    /** Returns the rounds of disjoint swaps. */
    public static List<SwapSequence> of(SwapSequence swaps) {
        Schedule schedule = new Schedule();
        List<IntArrayList> layers = new ArrayList<>();
        swaps.forEach((u, v) -> {
            int layer = schedule.add(u, v);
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

    public static long depth(SwapSequence swaps) {
        Schedule schedule = new Schedule();
        swaps.forEach(schedule::add);
        return Arrays.stream(schedule.freeFrom).max().orElse(0);
    }

    private static final class Schedule {
        private int[] freeFrom = new int[0];

        /** Returns the swap's round, from 0. */
        int add(int u, int v) {
            freeFrom = IntArrays.grow(freeFrom, Math.max(u, v) + 1);
            int layer = Math.max(freeFrom[u], freeFrom[v]);
            freeFrom[u] = layer + 1;
            freeFrom[v] = layer + 1;
            return layer;
        }
    }
}
