package org.tokenswap.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Distances;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;

/** Matches the tokens of one color to its targets within a growing distance, by augmenting paths. Where that fails, Hall's theorem names the cause. */
final class Bottleneck {
    private static final long MAX_EFFORT = 50_000_000;

    private final int[] starts;
    private final int[][] distance;
    private final int[] tokenOfTarget;
    private final int[] targetOfToken;
    private int matched;

    private Bottleneck(int[] starts, int[][] distance) {
        this.starts = starts;
        this.distance = distance;
        tokenOfTarget = new int[starts.length];
        targetOfToken = new int[starts.length];
        Arrays.fill(tokenOfTarget, -1);
        Arrays.fill(targetOfToken, -1);
    }

    /** Returns null for a color with too many tokens to be cheap. */
    static @Nullable Bottleneck of(Graph graph, int[] starts, int[] targets, Deadline deadline) {
        if (starts.length * (graph.edgeCount() + 10.0 * starts.length) > MAX_EFFORT) {
            return null;
        }
        int[][] distance = new int[starts.length][];
        for (int token = 0; token < starts.length; token++) {
            deadline.check();
            int[] row = Distances.from(graph, starts[token]);
            distance[token] = Arrays.stream(targets).map(v -> row[v]).toArray();
        }
        return new Bottleneck(starts, distance);
    }

    /** Returns the starts of tokens that have too few targets within a distance, which must not shrink; none when all are matched. */
    int[] stuckWithin(long radius, Deadline deadline) {
        for (; matched < starts.length; matched++) {
            deadline.check();
            IntArrayList reached = IntArrayList.of(matched);
            int[] reachedFrom = new int[starts.length];
            Arrays.fill(reachedFrom, -1);
            int free = -1;
            for (int head = 0; free < 0; head++) {
                if (head == reached.size()) {
                    return reached.intStream()
                            .map(token -> starts[token])
                            .sorted()
                            .toArray();
                }
                int token = reached.getInt(head);
                for (int target = 0; target < starts.length && free < 0; target++) {
                    if (reachedFrom[target] < 0 && distance[token][target] <= radius) {
                        reachedFrom[target] = token;
                        free = tokenOfTarget[target] < 0 ? target : -1;
                        reached.add(tokenOfTarget[target]);
                    }
                }
            }
            while (free >= 0) {
                int token = reachedFrom[free];
                int released = targetOfToken[token];
                tokenOfTarget[free] = token;
                targetOfToken[token] = free;
                free = released;
            }
        }
        return new int[0];
    }
}
