package org.tokenswap.proof;

import java.util.Arrays;

/** Some of the placements that a search has been to, each stored whole, with the price that was left there. A new one may push out an old one. */
final class SeenPlacements {
    private final int bits;
    private final long[] current;
    private final int slots;

    /** For each slot, a placement and then 1 more than the price left. 0 marks an empty slot. */
    private final long[] table;

    SeenPlacements(int[] colors, int colorCount, int bytes) {
        bits = colorCount <= 16 ? 4 : colorCount <= 256 ? 8 : 16;
        current = new long[(colors.length * bits + 63) / 64];
        slots = Math.max(1, bytes / 8 / (current.length + 1));
        table = new long[slots * (current.length + 1)];
        for (int v = 0; v < colors.length; v++) {
            change(v, colors[v]);
        }
    }

    /** Flips bits of the color on a vertex. */
    void change(int vertex, int flipped) {
        current[vertex * bits / 64] ^= (long) flipped << (vertex * bits % 64);
    }

    /** Tells whether the current placement was met with at least this much left, and otherwise notes it. */
    boolean hadAsMuch(long left) {
        long hash = 0;
        for (long word : current) {
            hash = (hash + word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        int start = (int) ((((hash * 0x9E3779B97F4A7C15L) >>> 32) * slots) >>> 32) * (current.length + 1);
        if (table[start + current.length] > left
                && Arrays.equals(table, start, start + current.length, current, 0, current.length)) {
            return true;
        }
        System.arraycopy(current, 0, table, start, current.length);
        table[start + current.length] = left + 1;
        return false;
    }
}
