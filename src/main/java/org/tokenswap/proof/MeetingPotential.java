package org.tokenswap.proof;

import java.util.Arrays;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * A potential per color that may fall by more than a swap's price, at a charge. In some cheapest solution no two tokens swap
 * twice, and none of one color swap at all: leaving out such swaps changes neither the end nor the other swaps' edges. So each
 * two tokens are charged once, for the most that a swap of their colors can lower the potential beyond its price.
 */
public final class MeetingPotential {
    private static final long MAX_FALLS = 10_000_000;

    private MeetingPotential() {}

    /** Returns the bound for a feasible instance. Any numbers give a sound one. */
    public static long lowerBound(Instance instance, Evidence.Meetings evidence, Runnable poll) {
        int n = instance.vertexCount();
        int colors = instance.colorCount();
        long[][] rows = evidence.rows();
        Rejection.require(
                evidence.scale() >= 1
                        && rows.length == colors
                        && Arrays.stream(rows).allMatch(row -> row.length == n),
                "the potentials do not fit the instance");
        if ((double) colors * instance.graph().edgeCount() > MAX_FALLS) {
            throw new LimitException("meetings take at most " + MAX_FALLS + " colors times edges");
        }
        try {
            long total = 0;
            for (int v = 0; v < n; v++) {
                total = Math.addExact(
                        total, Math.subtractExact(rows[instance.initial(v)][v], rows[instance.target(v)][v]));
            }
            int[] ends = instance.graph().edgeEnds();
            long[] allowed = Arrays.stream(Prices.byEdge(instance))
                    .map(price -> Math.multiplyExact(price, evidence.scale()))
                    .toArray();
            int[] tokens = Groups.sizes(instance.initial(), colors);
            long[][] falls = new long[colors][];
            for (int a = 0; a < colors; a++) {
                poll.run();
                falls[a] = new long[allowed.length];
                for (int edge = 0; edge < allowed.length; edge++) {
                    falls[a][edge] = Math.subtractExact(rows[a][ends[2 * edge]], rows[a][ends[2 * edge + 1]]);
                }
                for (int b = 0; b < a; b++) {
                    total = Math.subtractExact(
                            total,
                            Math.multiplyExact(charge(falls[a], falls[b], allowed), (long) tokens[a] * tokens[b]));
                }
            }
            return Parity.roundUp(instance, -Math.floorDiv(-Math.max(0, total), evidence.scale()));
        } catch (ArithmeticException e) {
            throw new Rejection("the potentials are out of range");
        }
    }

    /** The two tokens cross an edge in opposite directions, either way round. */
    private static long charge(long[] first, long[] second, long[] allowed) {
        long most = 0;
        for (int edge = 0; edge < allowed.length; edge++) {
            most = Math.max(most, Math.absExact(Math.subtractExact(first[edge], second[edge])) - allowed[edge]);
        }
        return most;
    }
}
