package org.tokenswap.bound;

import java.util.function.ObjIntConsumer;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/** The potentials with the greatest drop, which is the total distance that tokens travel when each color is assigned best. */
public final class PotentialBound {
    private static final long MAX_VALUES = 20_000_000;

    private PotentialBound() {}

    /** Computes them for a feasible instance, or throws {@link LimitException} for want of time or room. */
    public static Potentials potentials(Instance instance, Deadline deadline) {
        long size = (long) instance.colorCount() * instance.vertexCount();
        if (size > MAX_VALUES) {
            throw new LimitException(
                    "the potentials would have " + size + " values, more than the limit of " + MAX_VALUES);
        }
        int[][] rows = new int[instance.colorCount()][];
        forEachRow(instance, deadline, (row, color) -> rows[color] = row);
        return Potentials.of(instance, rows);
    }

    /** Returns the bound of those potentials without holding them all. At the deadline, the colors so far give a weaker one. */
    public static long lowerBound(Instance instance, Deadline deadline) {
        if (!Prices.areUnit(instance)) {
            return pricedBound(instance, deadline);
        }
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        long[] drop = {0};
        try {
            forEachRow(instance, deadline, (row, color) -> {
                for (int i = 0; i < starts[color].length; i++) {
                    drop[0] += row[starts[color][i]] - row[targets[color][i]];
                }
            });
        } catch (LimitException e) {
            // No color's drop is negative, so a partial sum is a bound too.
        }
        return Parity.roundUp(instance, (drop[0] + 1) / 2);
    }

    /** Returns one color's potential for a connected instance with any prices. Along an edge it changes by at most the price. */
    public static long[] pricedRow(Instance instance, Arcs arcs, int color, int[] targets, Deadline deadline) {
        deadline.check();
        return targets.length == 1
                ? PricedDistances.from(instance, targets)
                : Transport.solve(instance, arcs, color, deadline).pricedPotential();
    }

    private static long pricedBound(Instance instance, Deadline deadline) {
        int[][] starts = Groups.byKey(instance.initial(), instance.colorCount());
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        Arcs arcs = new Arcs(instance.graph());
        long drop = 0;
        try {
            for (int color = 0; color < targets.length; color++) {
                long[] row = pricedRow(instance, arcs, color, targets[color], deadline);
                for (int i = 0; i < starts[color].length; i++) {
                    drop += row[starts[color][i]] - row[targets[color][i]];
                }
            }
        } catch (LimitException e) {
            // As above, a partial sum is a bound too.
        }
        return (drop + 1) / 2;
    }

    private static void forEachRow(Instance instance, Deadline deadline, ObjIntConsumer<int[]> consumer) {
        Graph graph = instance.graph();
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        Arcs arcs = graph.isComplete() ? null : new Arcs(graph);
        int[] sides = arcs == null ? new int[0] : sides(graph);
        for (int c = 0; c < targets.length; c++) {
            deadline.check();
            int[] row;
            if (arcs == null || targets[c].length == 1) {
                row = Distances.from(graph, targets[c]);
                for (int v = 0; v < row.length; v++) {
                    row[v] = row[v] == Distances.UNREACHABLE ? 0 : row[v];
                }
            } else {
                row = Transport.solve(instance, arcs, c, deadline).potential();
                for (int v = 0; v < sides.length; v++) {
                    row[v] += (row[v] + sides[v]) & 1;
                }
            }
            consumer.accept(row, c);
        }
    }

    /**
     * Two-colors a connected bipartite graph; empty for any other. Rounding a potential up to the parity of the side keeps its drop
     * and leaves no edge level, so every move wastes 0 or 2.
     */
    private static int[] sides(Graph graph) {
        int[] depth = graph.vertexCount() == 0 ? new int[0] : Distances.from(graph, 0);
        int[] ends = graph.edgeEnds();
        for (int i = 0; i < ends.length; i += 2) {
            if (depth[ends[i]] == depth[ends[i + 1]]) {
                return new int[0];
            }
        }
        return depth;
    }
}
