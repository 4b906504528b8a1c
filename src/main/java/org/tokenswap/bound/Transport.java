package org.tokenswap.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * The cheapest way to carry one color's tokens to its targets when each move costs its edge's price and tokens do not
 * hinder each other: an uncapacitated min-cost flow on the graph itself, with its dual.
 *
 * <p>Primal-dual method. Each phase lowers the potentials by shortest paths under the reduced costs,
 * and then pushes blocking flows along the arcs of reduced cost 0. The color must be balanced in every component.
 */
public final class Transport {
    private final Arcs arcs;

    private final int[] surplus;
    private final long[] potential;

    /** By arc; empty when all are 1. */
    private final long[] prices;
    /** Net flow along each arc; the reverse arc holds its negative. */
    private final int[] flow;

    private final int[] level;
    private final int[] nextArc;
    private final int[] scratch;
    private int[] sources;

    private Transport(Arcs arcs, int[] surplus, long[] prices) {
        this.prices = prices;
        this.arcs = arcs;
        this.surplus = surplus;
        int n = surplus.length;
        potential = new long[n];
        flow = new int[arcs.count()];
        level = new int[n];
        nextArc = new int[n];
        scratch = new int[n];
        sources = IntStream.range(0, n).filter(v -> surplus[v] > 0).toArray();
    }

    /** Solves the flow problem of one color, or throws {@link LimitException} at the deadline. */
    public static Transport solve(Instance instance, Arcs arcs, int color, Deadline deadline) {
        return solve(instance, arcs, Prices.areUnit(instance) ? new long[0] : arcs.prices(instance), color, deadline);
    }

    /** Takes other prices, by arc. They may be 0. */
    static Transport solve(Instance instance, Arcs arcs, long[] prices, int color, Deadline deadline) {
        Transport transport = new Transport(arcs, surplus(instance, color), prices);
        while (transport.sources.length > 0) {
            if (prices.length == 0) {
                transport.lowerPotentialsByDial();
            } else {
                transport.lowerPotentialsByDijkstra();
            }
            do {
                deadline.check();
            } while (transport.pushBlockingFlow());
        }
        return transport;
    }

    /** Returns 1 where the color must leave, -1 where it must arrive, and 0 elsewhere. */
    public static int[] surplus(Instance instance, int color) {
        int[] surplus = new int[instance.vertexCount()];
        Arrays.setAll(surplus, v -> (instance.initial(v) == color ? 1 : 0) - (instance.target(v) == color ? 1 : 0));
        return surplus;
    }

    /** Returns the dual: it falls by exactly the price along each arc with flow, and by at most that along any other. */
    public long[] pricedPotential() {
        return potential.clone();
    }

    /** As {@link #pricedPotential}, for an instance without costs. */
    public int[] potential() {
        return Arrays.stream(potential).mapToInt(Math::toIntExact).toArray();
    }

    /** Returns the net flow along each arc. */
    public int[] flow() {
        return flow.clone();
    }

    /** Receives a path, as the first {@code last + 1} entries of an array that is used again. */
    public interface PathConsumer {
        void accept(int[] path, int last);
    }

    /** Splits an acyclic flow into paths from sources to sinks, in time linear in their lengths. Uses up both arrays. */
    public static void forEachPath(Arcs arcs, int[] flow, int[] surplus, PathConsumer consumer) {
        int[] nextArc = IntStream.range(0, surplus.length).map(arcs::first).toArray();
        int[] path = new int[surplus.length];
        for (int source = 0; source < surplus.length; source++) {
            if (surplus[source] <= 0) {
                continue;
            }
            int last = 0;
            path[0] = source;
            for (int v = source; surplus[v] >= 0; v = path[last]) {
                while (flow[nextArc[v]] <= 0) {
                    nextArc[v]++;
                }
                flow[nextArc[v]]--;
                path[++last] = arcs.head(nextArc[v]);
            }
            surplus[path[last]]++;
            consumer.accept(path, last);
        }
    }

    private long reducedCost(int from, int arc) {
        return flow[arc] < 0 ? 0 : (prices.length == 0 ? 1 : prices[arc]) - potential[from] + potential[arcs.head(arc)];
    }

    private void lowerPotentialsByDijkstra() {
        record Reached(int vertex, long distance) {}
        long[] least = new long[potential.length];
        Arrays.fill(least, Long.MAX_VALUE);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
        for (int source : sources) {
            least[source] = 0;
            queue.add(new Reached(source, 0));
        }
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            for (int arc = arcs.first(next.vertex);
                    least[next.vertex] == next.distance && arc < arcs.first(next.vertex + 1);
                    arc++) {
                long through = next.distance + reducedCost(next.vertex, arc);
                if (through < least[arcs.head(arc)]) {
                    least[arcs.head(arc)] = through;
                    queue.add(new Reached(arcs.head(arc), through));
                }
            }
        }
        for (int v = 0; v < least.length; v++) {
            potential[v] -= least[v] == Long.MAX_VALUE ? 0 : least[v];
        }
    }

    /** Without costs, the reduced costs are 0, 1 or 2, and three buckets do for a heap. */
    private void lowerPotentialsByDial() {
        Arrays.fill(level, Distances.UNREACHABLE);
        IntArrayList[] buckets = {new IntArrayList(sources), new IntArrayList(), new IntArrayList()};
        for (int source : sources) {
            level[source] = 0;
        }
        for (int distance = 0; buckets[0].size() + buckets[1].size() + buckets[2].size() > 0; distance++) {
            IntArrayList bucket = buckets[distance % 3];
            while (!bucket.isEmpty()) {
                int u = bucket.popInt();
                for (int arc = arcs.first(u); level[u] == distance && arc < arcs.first(u + 1); arc++) {
                    int through = distance + (int) reducedCost(u, arc);
                    if (through < level[arcs.head(arc)]) {
                        level[arcs.head(arc)] = through;
                        buckets[through % 3].add(arcs.head(arc));
                    }
                }
            }
        }
        for (int v = 0; v < level.length; v++) {
            potential[v] -= level[v] == Distances.UNREACHABLE ? 0 : level[v];
        }
    }

    private boolean pushBlockingFlow() {
        Arrays.fill(level, -1);
        int size = 0;
        for (int source : sources) {
            level[source] = 0;
            scratch[size++] = source;
        }
        for (int head = 0; head < size; head++) {
            int u = scratch[head];
            nextArc[u] = arcs.first(u);
            for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
                if (level[arcs.head(arc)] < 0 && reducedCost(u, arc) == 0) {
                    level[arcs.head(arc)] = level[u] + 1;
                    scratch[size++] = arcs.head(arc);
                }
            }
        }
        int left = 0;
        for (int source : sources) {
            if (!augment(source)) {
                sources[left++] = source;
            }
        }
        boolean pushed = left < sources.length;
        sources = Arrays.copyOf(sources, left);
        return pushed && left > 0;
    }

    private boolean augment(int source) {
        int depth = 0;
        int u = source;
        while (surplus[u] >= 0) {
            int arc = nextArc[u];
            if (arc == arcs.first(u + 1)) {
                if (depth == 0) {
                    return false;
                }
                u = scratch[--depth];
                nextArc[u]++;
            } else if (level[arcs.head(arc)] == level[u] + 1 && reducedCost(u, arc) == 0) {
                scratch[depth++] = u;
                u = arcs.head(arc);
            } else {
                nextArc[u]++;
            }
        }
        surplus[u]++;
        surplus[source]--;
        for (int i = 0; i < depth; i++) {
            flow[nextArc[scratch[i]]]++;
            flow[arcs.reverse(nextArc[scratch[i]])]--;
        }
        return true;
    }
}
