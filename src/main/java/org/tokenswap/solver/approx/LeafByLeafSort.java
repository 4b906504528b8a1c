package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.SwapConsumer;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;

/**
 * A valid sequence at once, for when a method runs out of time or room. Each leaf of a breadth-first tree in turn
 * fetches a token of its color and is then left alone, which keeps the rest of the graph connected.
 */
public final class LeafByLeafSort {
    private static final String NAME = "leaf by leaf";
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final int MAX_HELD_SWAPS = 4_000_000;
    /** Edges that the searches for the nearest token may visit in all; after that, tokens follow the tree. */
    private static final long SEARCH_EFFORT = 100_000_000;

    private final Instance instance;
    private final Graph graph;
    private final int[] depth;
    private final int[] order;
    private final boolean[] finished;
    private final int[] colors;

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
     * Sorts a connected, feasible instance, unless it has a sequence. Near the deadline it turns to the quicker of its two ways, whose
     * swaps are counted and not held. A second caller waits for the first, whose work may take seconds.
     *
     * @throws LimitException when even counting them does not end shortly after the deadline
     */
    public static void start(Bounds bounds, Deadline deadline, Method method) {
        synchronized (bounds.firstSequenceLock()) {
            if (bounds.best().isEmpty()) {
                new LeafByLeafSort(bounds.instance()).offerTo(bounds, deadline, method);
            }
        }
    }

    public static void start(Job job) {
        start(job.bounds(), job.deadline(), job.options().method());
    }

    private void offerTo(Bounds bounds, Deadline deadline, Method method) {
        SwapSequence held = fetchNearest(deadline.share(0.25));
        if (finished[0]) {
            bounds.offer(held, method, NAME);
            return;
        }
        Deadline last = deadline.extended(GRACE);
        long[] length = {held.length()};
        long[] price = {Prices.of(instance, held)};
        long[] priceToParent = new long[depth.length];
        fetchAlongTree((u, v) -> {
            if (++length[0] % (1 << 16) == 0 && last.expired()) {
                throw deadline.reached();
            }
            int child = depth[u] > depth[v] ? u : v;
            if (priceToParent[child] == 0 || graph.isComplete()) {
                priceToParent[child] = Prices.at(instance, u, v);
            }
            price[0] = Math.addExact(price[0], priceToParent[child]);
        });
        SwapSequence all = SwapSequence.streamed(length[0], consumer -> {
            held.forEach(consumer);
            fetchAlongTree(consumer);
        });
        bounds.offer(all, price[0], method, NAME);
    }

    private SwapSequence fetchNearest(Deadline deadline) {
        IntArrayList swaps = new IntArrayList();
        int[] cameFrom = new int[order.length];
        int[] seenBy = new int[order.length];
        Arrays.fill(seenBy, -1);
        int[] queue = new int[order.length];
        long effort = 0;
        for (int leaf : order) {
            if (effort > SEARCH_EFFORT
                    || swaps.size() > 2 * MAX_HELD_SWAPS
                    || (effort > SEARCH_EFFORT / 1000 && deadline.expired())) {
                break;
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
                IntArrays.swap(colors, v, cameFrom[v]);
                swaps.add(v);
                swaps.add(cameFrom[v]);
            }
            finished[leaf] = true;
        }
        return SwapSequence.of(swaps.toIntArray());
    }

    /** Sorts what is not finished. It changes no field, so it can be run again. */
    private void fetchAlongTree(SwapConsumer consumer) {
        int aside = instance.colorCount();
        int[] destination = Groups.matchInOrder(
                IntStream.range(0, colors.length)
                        .map(v -> finished[v] ? aside : colors[v])
                        .toArray(),
                IntStream.range(0, colors.length)
                        .map(v -> finished[v] ? aside : instance.target(v))
                        .toArray(),
                aside + 1);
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
                if (graph.isComplete()) {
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
                consumer.swap(at, next);
                IntArrays.swap(destination, at, next);
                position[destination[at]] = at;
                position[leaf] = next;
            }
            descent.clear();
        }
    }
}
