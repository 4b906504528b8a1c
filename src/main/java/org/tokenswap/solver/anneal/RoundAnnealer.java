package org.tokenswap.solver.anneal;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;

/**
 * Anneals {@link Rounds} whose end may be wrong. Toggling one swap exchanges the rest of two tokens' ways, and each token is
 * charged its distance from a target at the end. A token that stays wrong is charged more and more, until others make way.
 */
final class RoundAnnealer {
    /**
     * How a run goes.
     *
     * @param swapCharge per swap of median price. Below 0 it fills the rounds, and tokens that move are easier to redirect.
     * @param pressure what a wrong token's weight gains per sweep
     * @param relief the share of that excess weight which every token loses per sweep
     */
    record Recipe(double hot, double cold, float swapCharge, float pressure, float relief) {}

    private final Terrain terrain;
    private final Rounds rounds;
    private final Dice dice;

    /** By token, the distance of each vertex from the nearest target of its color. The background's is 0. */
    private final int[][] distance;

    private final float[] weight;

    RoundAnnealer(Terrain terrain, int[][] distanceByColor, Rounds rounds, Dice dice) {
        this.terrain = terrain;
        this.rounds = rounds;
        this.dice = dice;
        distance = Arrays.stream(terrain.colorOf)
                .mapToObj(color -> distanceByColor[color])
                .toArray(int[][]::new);
        weight = new float[terrain.n];
        Arrays.fill(weight, 1);
    }

    static int[][] distances(Instance instance) {
        int background = Groups.background(instance);
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        return IntStream.range(0, targets.length)
                .mapToObj(color -> color == background && instance.isBlank(color)
                        ? new int[instance.vertexCount()]
                        : Distances.from(instance.graph(), targets[color]))
                .toArray(int[][]::new);
    }

    /** Sweeps until {@code enough} says so, which hears after each sweep how many steps the end is off. */
    void run(Recipe recipe, long effort, Deadline deadline, LongPredicate enough) {
        long sweeps = 1 + effort / ((long) rounds.depth * terrain.ends.length / 2);
        for (long sweep = 0; sweep < sweeps; sweep++) {
            deadline.check();
            sweep(Dice.cooled(recipe.hot, recipe.cold, (double) sweep / sweeps), recipe.swapCharge);
            long off = 0;
            for (int a = 0; a < terrain.n; a++) {
                int steps = distance[a][rounds.at(a, rounds.depth)];
                off += steps;
                weight[a] += (steps > 0 ? recipe.pressure : 0) - recipe.relief * (weight[a] - 1);
            }
            if (enough.test(off)) {
                return;
            }
        }
    }

    private void sweep(float heat, float swapCharge) {
        char[] token = rounds.token;
        int[] ends = terrain.ends;
        int n = terrain.n;
        for (int t = 0; t < rounds.depth; t++) {
            for (int end = 0; end < ends.length; end += 2) {
                int a = token[t * n + ends[end]];
                int b = token[t * n + ends[end + 1]];
                int next = token[t * n + n + ends[end]];
                boolean swapped = next == b;
                if (!swapped && (next != a || token[t * n + n + ends[end + 1]] != b)) {
                    continue;
                }
                float tolerance = heat * dice.tolerance();
                boolean ghost = terrain.colorOf[a] == terrain.colorOf[b];
                // A ghost takes up room, so it is never rewarded.
                float charge = ghost ? heat : swapCharge * terrain.price(ends[end], ends[end + 1]);
                float change = swapped ? -charge : charge;
                long random = dice.next();
                if (random < 0 || ghost) {
                    int x = rounds.at(a, rounds.depth);
                    int y = rounds.at(b, rounds.depth);
                    change += weight[a] * (distance[a][y] - distance[a][x])
                            + weight[b] * (distance[b][x] - distance[b][y]);
                    if (change < tolerance) {
                        rounds.exchange(a, b, t, rounds.depth);
                    }
                } else if (swapped || (change < tolerance && (random & 3) == 0)) {
                    int other = rounds.otherSlot(a, b, t, swapped && swapCharge > 0, dice);
                    if (other >= 0) {
                        float there = swapCharge * terrain.price(rounds.at(a, other), rounds.at(b, other));
                        if (change + (rounds.at(a, other) == rounds.at(a, other + 1) ? there : -there) < tolerance) {
                            rounds.exchange(a, b, Math.min(t, other), Math.max(t, other));
                        }
                    }
                }
            }
        }
    }
}
