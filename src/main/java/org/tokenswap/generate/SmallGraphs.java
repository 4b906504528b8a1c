package org.tokenswap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tokenswap.model.Graph;

/** All graphs of a few vertices, one for each isomorphism class. Trying every numbering is quick enough up to 7. */
public final class SmallGraphs {
    private SmallGraphs() {}

    /** Lists the graphs of exactly {@code n} vertices, each grown from one with a vertex less. */
    public static List<Graph> of(int n) {
        if (n == 0) {
            return List.of(Graph.of(0));
        }
        Map<Long, Graph> byCode = new TreeMap<>();
        for (Graph smaller : of(n - 1)) {
            for (int neighbors = 0; neighbors < 1 << (n - 1); neighbors++) {
                IntArrayList ends = new IntArrayList(smaller.edgeEnds());
                BitSet.valueOf(new long[] {neighbors}).stream().forEach(v -> ends.addAll(IntArrayList.of(v, n - 1)));
                byCode.putIfAbsent(
                        leastCode(ends.toIntArray(), IntStream.range(0, n).toArray(), 0),
                        Graph.of(n, ends.toIntArray()));
            }
        }
        return List.copyOf(byCode.values());
    }

    private static long leastCode(int[] ends, int[] numbers, int fixed) {
        if (fixed == numbers.length) {
            long code = 0;
            for (int i = 0; i < ends.length; i++) {
                code |= 1L << (numbers[ends[i]] * numbers.length + numbers[ends[i ^ 1]]);
            }
            return code;
        }
        long least = Long.MAX_VALUE;
        for (int i = fixed; i < numbers.length; i++) {
            IntArrays.swap(numbers, fixed, i);
            least = Math.min(least, leastCode(ends, numbers, fixed + 1));
            IntArrays.swap(numbers, fixed, i);
        }
        return least;
    }
}
