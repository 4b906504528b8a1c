package org.tokenswap.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.reduction.TripleSystem;

/** Random graphs and instances. They draw only from {@link Random}, whose sequence is the same on every JVM. */
public final class Generators {
    private static final int MAX_RANDOM_SIZE = 1_000_000;

    private Generators() {}

    /** Returns the source for one item of a seeded series, which does not depend on the items before it. */
    public static Random random(long seed, long item) {
        return new Random(HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 1) + item));
    }

    private static void requireRange(String what, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InvalidInputException(
                    "the number of " + what + " must be from " + min + " to " + max + ", not " + value);
        }
    }

    /** Returns a uniformly random labelled tree, by Aldous and Broder's walk, with random edges added up to {@code edges}. */
    public static Graph connectedGraph(int n, long edges, Random random) {
        requireRange("vertices", n, 1, MAX_RANDOM_SIZE);
        requireRange("edges", edges, n - 1, Math.min(10L * MAX_RANDOM_SIZE, (long) n * (n - 1) / 2));
        LongOpenHashSet present = new LongOpenHashSet();
        IntArrayList ends = new IntArrayList();
        BitSet reached = new BitSet();
        int u = random.nextInt(n);
        reached.set(u);
        while (present.size() < edges) {
            int v = random.nextInt(n);
            boolean wanted = present.size() < n - 1 ? !reached.get(v) : u != v;
            if (wanted && present.add((long) Math.min(u, v) * n + Math.max(u, v))) {
                ends.add(u);
                ends.add(v);
            }
            reached.set(v);
            u = v;
        }
        return Graph.of(n, ends.toIntArray());
    }

    /** Returns a target with the colors 1 to {@code colors} in blocks of nearly equal size. */
    public static int[] blocks(int n, int colors) {
        requireRange("colors", colors, Math.min(1, n), n);
        return IntStream.range(0, n).map(v -> 1 + (int) ((long) v * colors / n)).toArray();
    }

    /** Returns the target with all but some random tokens replaced by blanks. */
    public static int[] keepTokens(int[] target, int tokens, Random random) {
        requireRange("tokens", tokens, 0, target.length);
        int[] order = IntArrays.shuffle(IntStream.range(0, target.length).toArray(), random);
        return IntStream.range(0, target.length)
                .map(v -> order[v] < tokens ? target[v] : Instance.BLANK)
                .toArray();
    }

    /** Shuffles a placement within each component. */
    public static int[] shuffle(Graph graph, int[] target, Random random) {
        int[] initial = target.clone();
        for (int[] component : Component.vertexSets(graph)) {
            for (int i = 1; i < component.length; i++) {
                IntArrays.swap(initial, component[i], component[random.nextInt(i + 1)]);
            }
        }
        return initial;
    }

    /** Applies random swaps to a placement, so that at most as many undo them. */
    public static int[] scramble(Graph graph, int[] target, int swaps, Random random) {
        requireRange("swaps", swaps, 0, 100L * MAX_RANDOM_SIZE);
        int[] initial = target.clone();
        int[] joined = IntStream.range(0, target.length)
                .filter(v -> graph.degree(v) > 0)
                .toArray();
        for (int i = 0; i < swaps && joined.length > 0; i++) {
            int u = joined[random.nextInt(joined.length)];
            IntArrays.swap(initial, u, graph.neighbor(u, random.nextInt(graph.degree(u))));
        }
        return initial;
    }

    /** Returns random triples on three sets of {@code m} elements. When planted, they include a perfect matching. */
    public static TripleSystem triples(int m, int count, boolean planted, Random random) {
        requireRange("elements", m, 1, MAX_RANDOM_SIZE);
        requireRange("triples", count, planted ? m : 0, Math.min(10L * MAX_RANDOM_SIZE, (long) m * m * m));
        Set<IntArrayList> triples = new LinkedHashSet<>();
        int[] y = IntArrays.shuffle(IntStream.range(0, m).toArray(), random);
        int[] z = IntArrays.shuffle(IntStream.range(0, m).toArray(), random);
        for (int x = 0; planted && x < m; x++) {
            triples.add(IntArrayList.of(x, y[x], z[x]));
        }
        while (triples.size() < count) {
            triples.add(IntArrayList.of(random.nextInt(m), random.nextInt(m), random.nextInt(m)));
        }
        List<Labels> sets = Stream.of("x", "y", "z")
                .map(axis ->
                        Labels.of(IntStream.range(0, m).mapToObj(i -> axis + i).toList()))
                .toList();
        return new TripleSystem(
                sets, triples.stream().sorted().map(IntArrayList::toIntArray).toList());
    }

    /** Returns a random cost from 1 to {@code most} for each edge. */
    public static Costs costs(Graph graph, int most, Random random) {
        requireRange("cost units", most, 1, Integer.MAX_VALUE);
        int[] ends = graph.edgeEnds();
        return Costs.of(
                graph,
                Labels.range(graph.vertexCount()),
                ends,
                DoubleStream.generate(() -> 1.0 + random.nextInt(most))
                        .limit(ends.length / 2)
                        .toArray());
    }
}
