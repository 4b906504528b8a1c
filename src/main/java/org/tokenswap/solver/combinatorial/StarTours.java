package org.tokenswap.solver.combinatorial;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Any colors on a star, in linear time (Bonnet, Miltzow and Rzążewski).
 *
 * <p>Each wrong leaf is an arc from the color that it wants to the one that it holds. The center follows an Euler trail
 * through these arcs and fixes a leaf with each swap. A part that the center's own color cannot reach costs one more.
 */
public final class StarTours implements Solver {
    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unless(Shapes.isStar(instance.graph()), "is not a star");
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        int center = Shapes.hub(instance.graph());
        int[] wanted = new int[instance.vertexCount()];
        Arrays.setAll(
                wanted,
                v -> v == center || instance.initial(v) == instance.target(v)
                        ? instance.colorCount()
                        : instance.target(v));
        int[][] wanting = Groups.byKey(wanted, instance.colorCount() + 1);
        int[] used = new int[instance.colorCount()];
        IntArrayList leaves = new IntArrayList(trail(instance, wanting, used, instance.initial(center)));
        for (int color = 0; color < used.length; color++) {
            int[] tour = trail(instance, wanting, used, color);
            if (tour.length > 0) {
                // The last leaf lends its color to start the tour, and keeps the center's until the end.
                leaves.add(tour[tour.length - 1]);
                leaves.addElements(leaves.size(), tour);
            }
        }
        job.settle(SwapSequence.streamed(
                leaves.size(), consumer -> leaves.intStream().forEach(leaf -> consumer.swap(center, leaf))));
    }

    /** Hierholzer's algorithm over the arcs that are not used yet. */
    private static int[] trail(Instance instance, int[][] wanting, int[] used, int start) {
        IntArrayList open = new IntArrayList();
        IntArrayList closed = new IntArrayList();
        while (true) {
            int held = open.isEmpty() ? start : instance.initial(open.topInt());
            if (used[held] < wanting[held].length) {
                open.add(wanting[held][used[held]++]);
            } else if (open.isEmpty()) {
                return IntArrays.reverse(closed.toIntArray());
            } else {
                closed.add(open.popInt());
            }
        }
    }
}
