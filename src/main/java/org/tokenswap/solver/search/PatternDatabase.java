package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;

/**
 * The fewest moves of a few lone tokens from any vertices to their targets, when all other tokens are alike. A swap of two
 * of them counts twice and a swap with another token once, so the tables of disjoint groups add up.
 *
 * <p>A table depends on the graph and the targets alone, so a batch on one device shares it.
 */
final class PatternDatabase {
    private static final int UNSEEN = Byte.MAX_VALUE;
    private static final int CACHED_TABLES = 256;

    private record Key(Graph graph, IntArrayList targets) {}

    private static final Map<Key, SoftReference<byte[]>> CACHE = new ConcurrentHashMap<>();

    private PatternDatabase() {}

    /** Returns the table, indexed by the tokens' vertices as digits in base n, first token lowest. */
    static byte[] of(Graph graph, int[] targets, Deadline deadline) {
        Key key = new Key(graph, new IntArrayList(targets));
        SoftReference<byte[]> cached = CACHE.get(key);
        byte[] table = cached == null ? null : cached.get();
        if (table == null) {
            table = build(graph, targets, deadline);
            if (CACHE.size() >= CACHED_TABLES) {
                CACHE.clear();
            }
            CACHE.put(key, new SoftReference<>(table));
        }
        return table;
    }

    static int[] digitWeights(int vertexCount, int tokens) {
        return IntStream.iterate(1, weight -> weight * vertexCount)
                .limit(tokens + 1)
                .toArray();
    }

    /** Entries that are never reached keep the cap, which is below their true cost and so still a bound. */
    private static byte[] build(Graph graph, int[] targets, Deadline deadline) {
        int n = graph.vertexCount();
        int[] weights = digitWeights(n, targets.length);
        byte[] table = new byte[weights[targets.length]];
        Arrays.fill(table, (byte) UNSEEN);
        table[
                IntStream.range(0, targets.length)
                        .map(token -> targets[token] * weights[token])
                        .sum()] = 0;
        int[] vertexOf = new int[targets.length];
        int[] weightOn = new int[n];
        for (int cost = 0, highest = 0; cost <= highest; cost++) {
            deadline.check();
            for (int index = 0; index < table.length; index++) {
                if (table[index] != cost) {
                    continue;
                }
                for (int token = 0, rest = index; token < targets.length; token++, rest /= n) {
                    vertexOf[token] = rest % n;
                    weightOn[vertexOf[token]] = weights[token];
                }
                for (int u : vertexOf) {
                    for (int i = 0, degree = graph.degree(u); i < degree; i++) {
                        int v = graph.neighbor(u, i);
                        int next = index + (v - u) * (weightOn[u] - weightOn[v]);
                        int through = cost + (weightOn[v] == 0 ? 1 : 2);
                        if (through < table[next]) {
                            table[next] = (byte) through;
                            highest = Math.max(highest, through);
                        }
                    }
                }
                for (int u : vertexOf) {
                    weightOn[u] = 0;
                }
            }
        }
        return table;
    }
}
