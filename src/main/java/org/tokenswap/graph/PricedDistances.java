package org.tokenswap.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** The prices of the cheapest ways in a connected instance. */
public final class PricedDistances {
    private PricedDistances() {}

    /** Returns the price from each vertex to the nearest source, by Dijkstra's algorithm. */
    public static long[] from(Instance instance, int... sources) {
        if (Prices.areUnit(instance)) {
            return Arrays.stream(Distances.from(instance.graph(), sources))
                    .asLongStream()
                    .toArray();
        }
        return beyond(0, instance, sources);
    }

    /** As {@link #from}, where only the part of each price above a cap counts. */
    public static long[] beyond(long cap, Instance instance, int... sources) {
        Graph graph = instance.graph();
        record Reached(int vertex, long price) {}
        long[] least = new long[graph.vertexCount()];
        Arrays.fill(least, -1);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::price));
        Arrays.stream(sources).forEach(source -> queue.add(new Reached(source, 0)));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (least[next.vertex] < 0) {
                least[next.vertex] = next.price;
                for (int i = 0; i < graph.degree(next.vertex); i++) {
                    int v = graph.neighbor(next.vertex, i);
                    if (least[v] < 0) {
                        queue.add(new Reached(v, next.price + Math.max(0, Prices.at(instance, next.vertex, v) - cap)));
                    }
                }
            }
        }
        return least;
    }
}
