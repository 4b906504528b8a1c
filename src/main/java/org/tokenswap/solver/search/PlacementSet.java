package org.tokenswap.solver.search;

import java.util.Arrays;

/** Placements packed into longs, kept in the order in which they were added. Open addressing; a hot loop. */
final class PlacementSet {
    private final int words;
    private long[] packed;
    private int[] slots = new int[64];
    private int size;

    PlacementSet(int words) {
        this.words = words;
        packed = new long[words * slots.length / 2];
    }

    int size() {
        return size;
    }

    long bytesHeld() {
        return 8L * packed.length + 4L * slots.length;
    }

    /** Returns the bytes held now or, when the next placement makes the set grow, the bytes held while it does. */
    long bytesNeeded() {
        long held = bytesHeld();
        if (size * 2 < slots.length) {
            return held;
        }
        return packed.length < 1 << 29 ? 3 * held : Long.MAX_VALUE / 4;
    }

    void copyTo(int index, long[] placement) {
        System.arraycopy(packed, index * words, placement, 0, words);
    }

    /** Returns the index of a placement, or -1. */
    int indexOf(long[] placement) {
        return slots[slotOf(placement, 0)] - 1;
    }

    boolean add(long[] placement) {
        if (size * 2 == slots.length) {
            packed = Arrays.copyOf(packed, 2 * packed.length);
            slots = new int[2 * slots.length];
            for (int index = 0; index < size; index++) {
                slots[slotOf(packed, index * words)] = index + 1;
            }
        }
        int slot = slotOf(placement, 0);
        if (slots[slot] != 0) {
            return false;
        }
        System.arraycopy(placement, 0, packed, size * words, words);
        slots[slot] = ++size;
        return true;
    }

    private int slotOf(long[] source, int from) {
        int slot = BitFields.hash(source, from, words) & (slots.length - 1);
        while (slots[slot] != 0
                && !Arrays.equals(packed, (slots[slot] - 1) * words, slots[slot] * words, source, from, from + words)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
