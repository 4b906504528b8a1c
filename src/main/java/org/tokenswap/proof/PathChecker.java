package org.tokenswap.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** Counts the inversions of a path by merge sort, apart from the path solver's code. */
final class PathChecker {
    private PathChecker() {}

    /** A swap of neighbors changes the order of one pair, and tokens of one color need never pass each other. */
    static long inversions(Instance component) {
        Graph graph = component.graph();
        int n = graph.vertexCount();
        Rejection.require(
                graph.edgeCount() == n - 1 && IntStream.range(0, n).allMatch(v -> graph.degree(v) <= 2),
                "inversions are a bound on paths only");
        int[] position = Distances.from(
                graph,
                IntStream.range(0, n).filter(v -> graph.degree(v) < 2).min().orElseThrow());
        int[] initial = new int[n];
        int[] target = new int[n];
        for (int v = 0; v < n; v++) {
            initial[position[v]] = component.initial(v);
            target[position[v]] = component.target(v);
        }
        int[][] targets = Groups.byKey(target, component.colorCount());
        int[] used = new int[targets.length];
        int[] destinations = new int[n];
        for (int i = 0; i < n; i++) {
            destinations[i] = targets[initial[i]][used[initial[i]]++];
        }
        return sortAndCount(destinations);
    }

    private static long sortAndCount(int[] values) {
        if (values.length < 2) {
            return 0;
        }
        int[] left = Arrays.copyOfRange(values, 0, values.length / 2);
        int[] right = Arrays.copyOfRange(values, left.length, values.length);
        long count = sortAndCount(left) + sortAndCount(right);
        for (int i = 0, j = 0; i + j < values.length; ) {
            if (j == right.length || (i < left.length && left[i] < right[j])) {
                values[i + j] = left[i];
                i++;
            } else {
                values[i + j] = right[j];
                j++;
                count += left.length - i;
            }
        }
        return count;
    }
}
