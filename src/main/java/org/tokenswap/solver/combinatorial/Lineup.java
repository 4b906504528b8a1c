package org.tokenswap.solver.combinatorial;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/**
 * A path or cycle with its vertices in order, and their colors in that order. A solution is given by each token's
 * displacement, which on a cycle is measured on the line that the cycle unrolls to.
 */
record Lineup(int[] vertices, int[] initial, int[] target) {
    static Lineup of(Instance instance) {
        int[] vertices = Shapes.walk(instance.graph());
        return new Lineup(
                vertices,
                Arrays.stream(vertices).map(instance::initial).toArray(),
                Arrays.stream(vertices).map(instance::target).toArray());
    }

    /** Returns the displacements that keep the tokens of each color in order and cross no end of the lineup. */
    int[] displacementsInOrder(int colorCount) {
        int[] destination = Groups.matchInOrder(initial, target, colorCount);
        Arrays.setAll(destination, i -> destination[i] - i);
        return destination;
    }

    /** Counts the pairs of tokens that must pass each other, in O(n log n). Each displacement is less than n in size. */
    static long crossings(int[] displacements, boolean cyclic) {
        int n = displacements.length;
        // A token meets only copies of others that start less than two turns ahead.
        int span = cyclic ? 3 * n : n;
        int offset = cyclic ? n : 0;
        int[] fenwick = new int[span + 2 * offset + 1];
        long crossings = 0;
        for (int start = span - 1; start >= 0; start--) {
            int end = start + displacements[start % n] + offset;
            for (int i = start < n ? end : 0; i > 0; i -= i & -i) {
                crossings += fenwick[i];
            }
            for (int i = end + 1; i < fenwick.length; i += i & -i) {
                fenwick[i]++;
            }
        }
        return crossings;
    }

    /** Swaps neighbors that must pass each other until none are left: one swap per crossing, in constant time each. */
    SwapSequence sort(int[] displacements, long crossings) {
        int n = vertices.length;
        int[] given = displacements.clone();
        requireSolution(given);
        return SwapSequence.streamed(crossings, consumer -> {
            int[] left = given.clone();
            IntArrayList pending =
                    IntArrayList.wrap(IntStream.range(0, n).map(i -> n - 1 - i).toArray());
            boolean[] settled = new boolean[n];
            while (!pending.isEmpty()) {
                int i = pending.popInt();
                int next = i + 1 == n ? 0 : i + 1;
                settled[i] = true;
                if (left[i] > left[next] + 1) {
                    consumer.swap(vertices[i], vertices[next]);
                    int forward = left[i] - 1;
                    left[i] = left[next] + 1;
                    left[next] = forward;
                    for (int beside : new int[] {i == 0 ? n - 1 : i - 1, next}) {
                        if (settled[beside]) {
                            settled[beside] = false;
                            pending.add(beside);
                        }
                    }
                }
            }
        });
    }

    /** A sequence that is only counted is never replayed, so what it stands for is checked here, in linear time. */
    private void requireSolution(int[] displacements) {
        int n = displacements.length;
        BitSet filled = new BitSet(n);
        for (int i = 0; i < n; i++) {
            int end = Math.floorMod(i + displacements[i], n);
            filled.set(end, Math.abs(displacements[i]) < n && initial[i] == target[end]);
        }
        if (filled.cardinality() < n
                || Arrays.stream(displacements).asLongStream().sum() != 0) {
            throw new IllegalStateException("the displacements are no solution");
        }
    }
}
