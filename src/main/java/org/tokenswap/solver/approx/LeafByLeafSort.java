package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.SwapSequence;

/**
 * A valid sequence at once, for when a method runs out of time or room. Each leaf of a breadth-first tree in turn
 * fetches a token of its color and is then left alone, which keeps the rest of the graph connected.
 */
public final class LeafByLeafSort {
    private static final int MAX_SWAPS = 20_000_000;
    /** Edges that the searches for the nearest token may visit in all; after that, tokens follow the tree. */
    private static final long SEARCH_EFFORT = 100_000_000;

    private final Instance instance;
    private final Graph graph;
    private final int[] depth;
    private final int[] order;
    private final boolean[] finished;
    private final int[] colors;
    private final IntArrayList swaps = new IntArrayList();

    private LeafByLeafSort(Instance instance) {
        this.instance = instance;
        graph = instance.graph();
        depth = Distances.from(graph, 0);
        order = IntStream.range(0, depth.length).toArray();
        IntArrays.mergeSort(order, (u, v) -> Integer.compare(depth[v], depth[u]));
        finished = new boolean[depth.length];
        colors = instance.initial();
    }

    /**
     * Sorts a connected, feasible instance. Past the deadline it still finishes, by the quicker of its two ways.
     *
     * @throws LimitException when the sequence is too long to hold
     */
    public static SwapSequence sort(Instance instance, Deadline deadline) {
        LeafByLeafSort sort = new LeafByLeafSort(instance);
        sort.fetchNearest(deadline);
        sort.fetchAlongTree();
        return SwapSequence.of(sort.swaps.toIntArray());
    }

    private void fetchNearest(Deadline deadline) {
        int[] cameFrom = new int[order.length];
        int[] seenBy = new int[order.length];
        Arrays.fill(seenBy, -1);
        int[] queue = new int[order.length];
        long effort = 0;
        for (int leaf : order) {
            if (effort > SEARCH_EFFORT || (effort > SEARCH_EFFORT / 1000 && deadline.expired())) {
                return;
            }
            int head = 0;
            int size = 0;
            queue[size++] = leaf;
            seenBy[leaf] = leaf;
            for (; colors[queue[head]] != instance.target(leaf); head++) {
                int u = queue[head];
                for (int i = 0; i < graph.degree(u) && size < queue.length; i++, effort++) {
                    int v = graph.neighbor(u, i);
                    if (!finished[v] && seenBy[v] != leaf) {
                        seenBy[v] = leaf;
                        cameFrom[v] = u;
                        queue[size++] = v;
                    }
                }
            }
            for (int v = queue[head]; v != leaf; v = cameFrom[v]) {
                swap(colors, v, cameFrom[v]);
            }
            finished[leaf] = true;
        }
    }

    private void fetchAlongTree() {
        int[] wanted = instance.target();
        for (int v = 0; v < colors.length; v++) {
            if (finished[v]) {
                colors[v] = instance.colorCount();
                wanted[v] = instance.colorCount();
            }
        }
        int[] destination = Groups.matchInOrder(colors, wanted, instance.colorCount() + 1);
        int[] position = new int[colors.length];
        int[] parent = new int[colors.length];
        for (int v = 0; v < colors.length; v++) {
            position[destination[v]] = v;
            for (int i = 0; depth[v] > 0 && (i == 0 || depth[parent[v]] >= depth[v]); i++) {
                parent[v] = graph.neighbor(v, i);
            }
        }
        IntArrayList descent = new IntArrayList();
        for (int leaf : order) {
            int meeting = leaf;
            while (position[leaf] != leaf) {
                int at = position[leaf];
                int next;
                if (graph.hasEdge(at, leaf)) {
                    next = leaf;
                } else if (at == meeting) {
                    meeting = descent.popInt();
                    next = meeting;
                } else if (depth[at] >= depth[meeting]) {
                    next = parent[at];
                } else {
                    descent.add(meeting);
                    meeting = parent[meeting];
                    continue;
                }
                swap(destination, at, next);
                position[destination[at]] = at;
                position[leaf] = next;
            }
            descent.clear();
        }
    }

    private void swap(int[] tokens, int u, int v) {
        if (swaps.size() >= 2 * MAX_SWAPS) {
            throw new LimitException("no sequence within the limit of " + MAX_SWAPS + " swaps was found");
        }
        if (tokens[u] != tokens[v]) {
            IntArrays.swap(tokens, u, v);
            swaps.add(u);
            swaps.add(v);
        }
    }
}
