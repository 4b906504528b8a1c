package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.HashCommon;

/** Seeded random numbers for hot loops, by xorshift. */
final class FastRandom {
    private static final int LEVELS = 1 << 14;
    private static final float[] EXPONENTIAL = new float[LEVELS];

    static {
        for (int i = 0; i < LEVELS; i++) {
            EXPONENTIAL[i] = (float) -StrictMath.log((i + 0.5) / LEVELS);
        }
    }

    private long state;

    FastRandom(long seed) {
        state = HashCommon.murmurHash3(seed + 1) | 1;
    }

    long next() {
        state ^= state << 13;
        state ^= state >>> 7;
        state ^= state << 17;
        return state;
    }

    int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** Returns a number from {@code low + 1} to {@code high - 1}, of which there must be one. */
    long between(long low, long high) {
        return low + 1 + Math.multiplyHigh(next() >>> 1, 2 * (high - low - 1));
    }

    /** Returns by how many temperatures the next move may be worse, under Metropolis's rule. */
    float tolerance() {
        return EXPONENTIAL[(int) (next() >>> 50)];
    }

    /** As {@link #tolerance}, but now and then refuses any move, so that moves which change nothing do not run in a cycle. */
    float toleranceOrNone() {
        long random = next();
        return (random & 7) == 0 ? Float.NEGATIVE_INFINITY : EXPONENTIAL[(int) (random >>> 50)];
    }

    /** Falls geometrically as {@code progress} goes from 0 to 1. */
    static float cooled(double hot, double cold, double progress) {
        return (float) (hot * StrictMath.pow(cold / hot, progress));
    }
}
