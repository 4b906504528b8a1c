package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.stream.IntStream;
import org.tokenswap.model.Instance;

/** Placements as bit fields in longs. No field straddles two words. */
final class BitFields {
    final int[] ends;
    final int words;
    private final int bits;
    private final int[] word;
    private final int[] shift;

    BitFields(Instance instance) {
        ends = instance.graph().edgeEnds();
        bits = 32 - Integer.numberOfLeadingZeros(Math.max(1, instance.colorCount() - 1));
        int perWord = 64 / bits;
        words = (instance.vertexCount() + perWord - 1) / perWord;
        word = IntStream.range(0, instance.vertexCount()).map(v -> v / perWord).toArray();
        shift = IntStream.range(0, instance.vertexCount())
                .map(v -> v % perWord * bits)
                .toArray();
    }

    long[] pack(int[] colors) {
        long[] placement = new long[words];
        for (int v = 0; v < colors.length; v++) {
            placement[word[v]] |= (long) colors[v] << shift[v];
        }
        return placement;
    }

    void swap(long[] placement, int edge) {
        int u = ends[2 * edge];
        int v = ends[2 * edge + 1];
        long change = ((placement[word[u]] >>> shift[u]) ^ (placement[word[v]] >>> shift[v])) & ((1L << bits) - 1);
        placement[word[u]] ^= change << shift[u];
        placement[word[v]] ^= change << shift[v];
    }

    static int hash(long[] source, int from, int words) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = HashCommon.murmurHash3(hash + source[from + i]);
        }
        return (int) hash;
    }
}
