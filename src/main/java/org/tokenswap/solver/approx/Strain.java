package org.tokenswap.solver.approx;

import java.util.Arrays;
import org.tokenswap.model.Instance;

/** What a token costs at a distance from its destination. Powers above 1 give way to tokens that have far to go. */
final class Strain {
    private static final int RESOLUTION = 256;

    private final char[][] distances;
    private final int[][] costs;

    /** Blanks that are {@code free} cost nothing anywhere: they end up right once all other tokens do. */
    Strain(Destinations destinations, double power, boolean freeBlanks) {
        distances = destinations.distances();
        int n = distances.length;
        int[] byDistance = new int[n];
        for (int d = 1; d < n; d++) {
            // The steps are what matters; the sums may wrap around.
            byDistance[d] = byDistance[d - 1]
                    + (int) Math.round(RESOLUTION * (StrictMath.pow(d, power) - StrictMath.pow(d - 1, power)));
        }
        int[] nothing = new int[n];
        Instance instance = destinations.instance();
        costs = new int[n][];
        Arrays.setAll(costs, token -> freeBlanks && instance.isBlank(instance.target(token)) ? nothing : byDistance);
    }

    /** Returns the change when a token moves along an edge. */
    int change(int token, int from, int to) {
        return costs[token][distances[token][to]] - costs[token][distances[token][from]];
    }

    /** Returns the change when an edge swaps. */
    int change(int[] placement, int u, int v) {
        return change(placement[u], u, v) + change(placement[v], v, u);
    }
}
