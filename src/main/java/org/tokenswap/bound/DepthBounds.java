package org.tokenswap.bound;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.DepthChecker;
import org.tokenswap.proof.Evidence;

/** Finds cheap evidence for a bound on the depth of a connected, feasible instance. {@link DepthChecker} says what it is worth. */
public final class DepthBounds {
    /** Edges that the search for cuts may visit. */
    private static final long CUT_EFFORT = 1_000_000;

    private DepthBounds() {}

    public static void forEach(Instance instance, Deadline deadline, ObjLongConsumer<Evidence> consumer) {
        byCuts(instance, byFarthestToken(instance, deadline, consumer), deadline, consumer);
    }

    /** Reports how far a single token must go, and returns the most. */
    public static long byFarthestToken(Instance instance, Deadline deadline, ObjLongConsumer<Evidence> consumer) {
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        // A way through any vertex limits a token's distance, which spares most colors a search of their own.
        int[] atMost = new int[instance.vertexCount()];
        Arrays.setAll(atMost, v -> instance.initial(v) == instance.target(v) ? 0 : Integer.MAX_VALUE);
        int best = 0;
        for (int color = 0; color < starts.length; color++) {
            int known = best;
            if (Arrays.stream(starts[color]).allMatch(v -> atMost[v] <= known)) {
                continue;
            }
            deadline.check();
            int[] distance = Distances.from(instance.graph(), targets[color]);
            int farthest = Arrays.stream(starts[color])
                    .reduce((u, v) -> distance[v] > distance[u] ? v : u)
                    .orElseThrow();
            if (distance[farthest] > best) {
                best = distance[farthest];
                consumer.accept(new Evidence.Reach(new int[] {farthest}), best);
            }
            for (int v = 0; v < atMost.length && targets[color].length == 1; v++) {
                atMost[v] = Math.min(atMost[v], distance[v] + distance[targets[instance.initial(v)][0]]);
            }
        }
        return best;
    }

    /** Reports the narrowest cut that it finds, and tokens of one color that cannot all find a target within the rounds that are {@code known}. */
    public static void byCuts(Instance instance, long known, Deadline deadline, ObjLongConsumer<Evidence> consumer) {
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        if (instance.graph().isComplete()) {
            return;
        }
        Evidence.Cut cut = narrowestCut(instance, deadline);
        long byCut = DepthChecker.bound(instance, cut);
        long best = Math.max(known, byCut);
        consumer.accept(cut, byCut);
        for (int color = 0; color < starts.length; color++) {
            Bottleneck matching = starts[color].length == 1
                    ? null
                    : Bottleneck.of(instance.graph(), starts[color], targets[color], deadline);
            while (matching != null) {
                Evidence.Reach reach = new Evidence.Reach(matching.stuckWithin(best, deadline));
                if (reach.vertices().length == 0) {
                    break;
                }
                best = DepthChecker.bound(instance, reach);
                consumer.accept(reach, best);
            }
        }
    }

    /** Tries the balls around vertices, each grown one vertex at a time. */
    private static Evidence.Cut narrowestCut(Instance instance, Deadline deadline) {
        Graph graph = instance.graph();
        int n = graph.vertexCount();
        int[] best = {};
        double most = 0;
        for (int center = 0; center < n; center += (int) Math.min(n, 1 + 4L * n * graph.edgeCount() / CUT_EFFORT)) {
            deadline.check();
            int[] order = Stream.of(Groups.byKey(Distances.from(graph, center), n))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            int[] surplus = new int[instance.colorCount()];
            int[] neighborsInside = new int[n];
            boolean[] inside = new boolean[n];
            int leaving = 0;
            int inner = 0;
            int outer = 0;
            int bestSize = 0;
            for (int size = 1; size < n; size++) {
                int v = order[size - 1];
                inside[v] = true;
                leaving += ++surplus[instance.initial(v)] > 0 ? 1 : 0;
                leaving -= surplus[instance.target(v)]-- > 0 ? 1 : 0;
                outer -= neighborsInside[v] > 0 ? 1 : 0;
                inner += neighborsInside[v] < graph.degree(v) ? 1 : 0;
                for (int i = 0; i < graph.degree(v); i++) {
                    int w = graph.neighbor(v, i);
                    neighborsInside[w]++;
                    outer += !inside[w] && neighborsInside[w] == 1 ? 1 : 0;
                    inner -= inside[w] && neighborsInside[w] == graph.degree(w) ? 1 : 0;
                }
                if (leaving > most * Math.min(inner, outer)) {
                    most = (double) leaving / Math.min(inner, outer);
                    bestSize = size;
                }
            }
            best = bestSize > 0 ? Arrays.copyOf(order, bestSize) : best;
        }
        return new Evidence.Cut(best);
    }
}
