package org.tokenswap.solver.ilp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.PairGraph;

/** Closed walks on colors that together use each arc of a {@link PairGraph} as often as it occurs. */
record Packing(List<Walk> walks) {
    /** Copies of a closed walk. */
    record Walk(int[] colors, int copies) {}

    /**
     * Takes each cycle as often as suggested and as the counts allow, and splits what is left greedily. The result is
     * exact however wrong the suggestions are.
     */
    static Packing complete(PairGraph pairs, List<int[]> cycles, double[] suggested) {
        int[] left = pairs.counts();
        List<Walk> walks = new ArrayList<>();
        for (int i = 0; i < cycles.size(); i++) {
            take(pairs, cycles.get(i), (int) (suggested[i] + 1e-6), left, walks);
        }
        int[] byFraction = IntStream.range(0, cycles.size()).toArray();
        IntArrays.mergeSort(byFraction, (a, b) -> Double.compare(suggested[b] % 1, suggested[a] % 1));
        for (int i : byFraction) {
            take(pairs, cycles.get(i), Integer.MAX_VALUE, left, walks);
        }
        splitRest(pairs, left, walks);
        return new Packing(walks);
    }

    private static void take(PairGraph pairs, int[] arcs, int wanted, int[] left, List<Walk> walks) {
        int copies =
                Math.min(wanted, Arrays.stream(arcs).map(arc -> left[arc]).min().orElse(0));
        if (copies > 0) {
            Arrays.stream(arcs).forEach(arc -> left[arc] -= copies);
            walks.add(new Walk(Arrays.stream(arcs).map(pairs::from).toArray(), copies));
        }
    }

    /** Walks on until a color repeats, and cuts that cycle off. Arcs in and out balance, so the walk never sticks. */
    private static void splitRest(PairGraph pairs, int[] left, List<Walk> walks) {
        int[] nextArc = IntStream.range(0, pairs.colorCount()).map(pairs::first).toArray();
        int[] position = new int[pairs.colorCount()];
        IntArrayList path = new IntArrayList();
        for (int start = 0; start < left.length; start++) {
            while (left[start] > 0) {
                int color = pairs.from(start);
                while (position[color] == 0) {
                    while (left[nextArc[color]] == 0) {
                        nextArc[color]++;
                    }
                    path.add(nextArc[color]);
                    position[color] = path.size();
                    color = pairs.to(nextArc[color]);
                }
                take(
                        pairs,
                        path.subList(position[color] - 1, path.size()).toIntArray(),
                        Integer.MAX_VALUE,
                        left,
                        walks);
                path.intStream().forEach(arc -> position[pairs.from(arc)] = 0);
                path.clear();
            }
        }
    }

    long size() {
        return walks.stream().mapToLong(Walk::copies).sum();
    }

    Packing plus(List<Walk> more) {
        return new Packing(Stream.concat(walks.stream(), more.stream()).toList());
    }

    /** Undoes {@link PairGraph#joined} for the arcs from a to b and from b to c. */
    Packing unjoined(int a, int b, int c) {
        if (a == c) {
            return plus(List.of(new Walk(new int[] {a, b}, 1)));
        }
        for (int w = 0; w < walks.size(); w++) {
            int[] colors = walks.get(w).colors;
            for (int i = 0; i < colors.length && walks.get(w).copies > 0; i++) {
                if (colors[i] == a && colors[(i + 1) % colors.length] == c) {
                    IntArrayList longer = new IntArrayList(colors);
                    longer.add(i + 1, b);
                    List<Walk> changed = new ArrayList<>(walks);
                    changed.set(w, new Walk(colors, walks.get(w).copies - 1));
                    changed.add(new Walk(longer.toIntArray(), 1));
                    return new Packing(changed);
                }
            }
        }
        throw new IllegalStateException("a packing leaves out an arc");
    }
}
