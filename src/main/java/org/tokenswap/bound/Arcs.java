package org.tokenswap.bound;

import java.util.stream.IntStream;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/** Both directions of every edge, numbered so that the arcs out of a vertex are consecutive. */
public final class Arcs {
    private final int[] first;
    private final int[] head;
    private final int[] reverse;

    /** Numbers the arcs, or throws {@link LimitException} for a complete graph with too many. */
    public Arcs(Graph graph) {
        int[] ends = graph.edgeEnds();
        first = new int[graph.vertexCount() + 1];
        for (int v = 0; v < graph.vertexCount(); v++) {
            first[v + 1] = first[v] + graph.degree(v);
        }
        head = new int[ends.length];
        reverse = new int[ends.length];
        int[] next = first.clone();
        for (int i = 0; i < ends.length; i += 2) {
            int forward = next[ends[i]]++;
            int backward = next[ends[i + 1]]++;
            head[forward] = ends[i + 1];
            head[backward] = ends[i];
            reverse[forward] = backward;
            reverse[backward] = forward;
        }
    }

    public int count() {
        return head.length;
    }

    /** Returns the first arc out of a vertex; the last is just before {@code first(vertex + 1)}. */
    public int first(int vertex) {
        return first[vertex];
    }

    public int head(int arc) {
        return head[arc];
    }

    public int reverse(int arc) {
        return reverse[arc];
    }

    /** Returns the price of each arc, for the instance whose graph this is. */
    public long[] prices(Instance instance) {
        return IntStream.range(0, head.length)
                .mapToLong(arc -> Prices.at(instance, head[reverse[arc]], head[arc]))
                .toArray();
    }
}
