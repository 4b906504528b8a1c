package org.tokenswap.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steps of a reflected primal-dual method with Halpern's anchoring: each step goes twice as far as the gradient step,
 * and is pulled back towards the point of the last restart, by less each time.
 */
final class Halpern {
    /** Variables, with their values at the last restart. */
    static final class Block {
        final float[] value;
        private final float[] anchor;

        private Block(int size) {
            value = new float[size];
            anchor = new float[size];
        }
    }

    private final List<Block> all = new ArrayList<>();
    // A new value is reach * (the gradient step's result) - lag * (the old value) + pull * (the anchor).
    private float reach;
    private float lag;
    private float pull;

    Block[] blocks(int count, int size) {
        Block[] blocks = new Block[count];
        Arrays.setAll(blocks, i -> new Block(size));
        all.addAll(Arrays.asList(blocks));
        return blocks;
    }

    /** Starts a step, counted from 1 after each restart. The last before a restart is a plain gradient step. */
    void begin(int step, boolean last) {
        pull = last ? 0 : 1f / (step + 1);
        lag = last ? 0 : 1 - pull;
        reach = last ? 1 : 2 * lag;
    }

    void restart() {
        all.forEach(block -> System.arraycopy(block.value, 0, block.anchor, 0, block.value.length));
    }

    /** Steps nonnegative primal variables against their reduced costs, and replaces those by the extrapolated point. */
    void descend(Block block, float[] costs, float size) {
        project(block.value, costs, size);
        blend(block.value, block.anchor, costs, reach / 2, lag - reach / 2, pull);
    }

    private static void project(float[] values, float[] costs, float size) {
        for (int j = 0; j < values.length; j++) {
            float moved = values[j] - size * costs[j];
            costs[j] = moved + Math.abs(moved) - values[j];
        }
    }

    /** Steps dual variables against the loads of their rows, and clears those. */
    void ascend(Block block, float[] loads, float size) {
        blend(block.value, block.anchor, loads, -reach * size, lag - reach, pull);
        Arrays.fill(loads, 0);
    }

    private static void blend(float[] values, float[] anchors, float[] news, float fresh, float stale, float anchored) {
        for (int j = 0; j < values.length; j++) {
            values[j] = fresh * news[j] - stale * values[j] + anchored * anchors[j];
        }
    }
}
