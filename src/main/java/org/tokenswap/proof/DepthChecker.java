package org.tokenswap.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** Checks the bounds on the depth that need no formula. */
public final class DepthChecker {
    private DepthChecker() {}

    /** A token crosses one edge a round, so some tokens of one color need as many of its targets within that many edges. */
    public static long bound(Instance instance, Evidence.Reach evidence) {
        int[] starts = vertexSet(instance, evidence.vertices()).stream().toArray();
        Rejection.require(
                starts.length > 0
                        && Arrays.stream(starts).allMatch(v -> instance.initial(v) == instance.initial(starts[0])),
                "the tokens are not of one color");
        int[] distance = Distances.from(instance.graph(), starts);
        return IntStream.range(0, distance.length)
                .filter(v -> instance.target(v) == instance.initial(starts[0]))
                .map(v -> distance[v])
                .sorted()
                .skip(starts.length - 1L)
                .findFirst()
                .orElseThrow();
    }

    /** Each swap across the border of a set takes one token out, and takes up a vertex on each side for its round. */
    public static long bound(Instance instance, Evidence.Cut evidence) {
        BitSet inside = vertexSet(instance, evidence.vertices());
        Graph graph = instance.graph();
        int[] surplus = new int[instance.colorCount()];
        int[] border = new int[2];
        for (int v = 0; v < graph.vertexCount(); v++) {
            surplus[instance.initial(v)] += inside.get(v) ? 1 : 0;
            surplus[instance.target(v)] -= inside.get(v) ? 1 : 0;
            // A complete graph's edges are not in the file, and every vertex of it is on the border.
            for (int i = 0; i < (graph.isComplete() ? 0 : graph.degree(v)); i++) {
                if (inside.get(v) != inside.get(graph.neighbor(v, i))) {
                    border[inside.get(v) ? 1 : 0]++;
                    break;
                }
            }
        }
        long leaving = Arrays.stream(surplus).filter(count -> count > 0).sum();
        int within = inside.cardinality();
        long perRound = Math.max(
                1,
                graph.isComplete() ? Math.min(within, graph.vertexCount() - within) : Math.min(border[0], border[1]));
        return (leaving + perRound - 1) / perRound;
    }

    private static BitSet vertexSet(Instance instance, int[] vertices) {
        BitSet set = new BitSet();
        for (int v : vertices) {
            Rejection.require(v >= 0 && v < instance.vertexCount(), "a vertex is out of range");
            set.set(v);
        }
        return set;
    }
}
