package org.tokenswap.solver.search;

/** Placements that one thread has been to, with the price of the way there. It stores them whole, so a hit is never a false one. */
final class Transpositions {
    private final int words;
    private final int mask;
    private final long[] entries;

    /** Takes about this many bytes, and forgets old placements when they collide with new ones. */
    Transpositions(int words, long bytes) {
        this.words = words;
        mask = Integer.highestOneBit((int) Math.max(1, Math.min(bytes / 8, 1 << 30) / (words + 1))) - 1;
        entries = new long[(mask + 1) * (words + 1)];
    }

    /** Notes a visit, and tells whether an earlier one was at this price or less. */
    boolean revisits(long[] placement, long price) {
        int start = (BitFields.hash(placement, 0, words) & mask) * (words + 1);
        boolean same = entries[start + words] > 0 && entries[start + words] <= price + 1;
        for (int i = 0; i < words; i++) {
            same &= entries[start + i] == placement[i];
            entries[start + i] = placement[i];
        }
        if (!same) {
            entries[start + words] = price + 1;
        }
        return same;
    }
}
