package org.tokenswap.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.bound.Transport;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/** What all threads of a search share and none changes: the edges, their sleep masks, and the initial assignment. */
final class SearchSpace {
    private static final int MAX_VERTICES = 2048;
    private static final int MAX_EDGES = 8192;

    final Instance instance;
    final int[] ends;
    final Arcs arcs;
    /** For each edge, its arc from the smaller end. */
    final int[] arcOf;
    /** Words in a set of edges. */
    final int words;
    /** For each edge, the edges that share a vertex with it, itself included. */
    private final long[][] touching;
    /** By edge. */
    final long[] prices;

    /** By color: a lone token's distance to its target. A repeated color has zeros, or with costs its initial potential. */
    final long[][] distances;
    /** By color: a repeated color's flow, or null. */
    final @Nullable Transport[] transports;

    SearchSpace(Instance instance, Deadline deadline) {
        Graph graph = instance.graph();
        if (!fits(graph)) {
            throw new LimitException("search takes at most " + MAX_VERTICES + " vertices and " + MAX_EDGES + " edges");
        }
        this.instance = instance;
        ends = graph.edgeEnds();
        arcs = new Arcs(graph);
        int edges = ends.length / 2;
        words = (edges + 63) / 64;
        arcOf = new int[edges];
        touching = new long[edges][words];
        int[][] incident = Groups.byKey(ends, graph.vertexCount());
        for (int u = 0; u < incident.length; u++) {
            for (int rank = 0; rank < incident[u].length; rank++) {
                int end = incident[u][rank];
                arcOf[end / 2] = end % 2 == 0 ? arcs.first(u) + rank : arcOf[end / 2];
                for (int other : incident[u]) {
                    touching[end / 2][other / 2 / 64] |= 1L << (other / 2);
                }
            }
        }
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        prices = Prices.byEdge(instance);
        distances = new long[targets.length][graph.vertexCount()];
        transports = new Transport[targets.length];
        for (int color = 0; color < targets.length; color++) {
            if (targets[color].length == 1 || !Prices.areUnit(instance)) {
                distances[color] = PotentialBound.pricedRow(instance, arcs, color, targets[color], deadline);
            } else {
                transports[color] = Transport.solve(instance, arcs, color, deadline);
            }
        }
    }

    /** Returns the most swaps that a cheapest solution within a price has. No two of its tokens swap twice. */
    int maxSwaps(long price) {
        long n = instance.vertexCount();
        return (int) Math.min(price / Arrays.stream(prices).min().orElse(1), n * (n - 1) / 2);
    }

    /** Tells whether a search notes the least price that it cuts off, and goes on below each solution. It pays only with costs. */
    boolean measuresCuts(Heuristics heuristics) {
        return heuristics.pairs() == null && !Prices.areUnit(instance);
    }

    static boolean fits(Graph graph) {
        return graph.vertexCount() <= MAX_VERTICES && graph.edgeCount() <= MAX_EDGES;
    }

    long[] allEdges() {
        long[] all = new long[words];
        for (int edge = 0; edge < arcOf.length; edge++) {
            all[edge / 64] |= 1L << edge;
        }
        return all;
    }

    /** After a swap, lower edges fall asleep and those beside it wake up. The swap itself must not be undone at once. */
    void wake(long[] awake, int edge, long[] next) {
        for (int word = 0; word < words; word++) {
            long higher = word < edge / 64 ? 0 : word > edge / 64 ? -1 : -2L << edge;
            next[word] = (awake[word] & higher) | touching[edge][word];
        }
        next[edge / 64] &= ~(1L << edge);
    }
}
