package org.tokenswap.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/**
 * What swaps cost a solver: an instance's costs where it has any, and else 1 each. The length is thus the price without costs,
 * and one solver serves both.
 */
public final class Prices {
    private static final int DEAR_FACTOR = 128;

    private Prices() {}

    public static boolean areUnit(Instance instance) {
        return instance.costs().isEmpty();
    }

    public static long at(Instance instance, int u, int v) {
        return areUnit(instance) ? 1 : instance.costs().orElseThrow().at(u, v);
    }

    /** Lists the prices in the order of {@link Graph#edgeEnds}. */
    public static long[] byEdge(Instance instance) {
        int[] ends = instance.graph().edgeEnds();
        return IntStream.range(0, ends.length / 2)
                .mapToLong(edge -> at(instance, ends[2 * edge], ends[2 * edge + 1]))
                .toArray();
    }

    /** Returns the price of swaps along edges. */
    public static long of(Instance instance, SwapSequence swaps) {
        if (areUnit(instance)) {
            return swaps.length();
        }
        long[] sum = {0};
        swaps.forEach((u, v) -> sum[0] = Math.addExact(sum[0], at(instance, u, v)));
        return sum[0];
    }

    /** Returns the greatest number that divides all prices, and so that of every sequence. */
    public static long divisor(Instance instance) {
        long divisor = 0;
        for (long price : areUnit(instance) ? new long[0] : byEdge(instance)) {
            divisor = BigInteger.valueOf(price).gcd(BigInteger.valueOf(divisor)).longValueExact();
        }
        return Math.max(1, divisor);
    }

    /** Divides the prices by their {@link #divisor}. Equal costs leave an instance without any. */
    public static Instance reduced(Instance instance) {
        if (areUnit(instance)) {
            return instance;
        }
        long divisor = divisor(instance);
        long[] prices =
                Arrays.stream(byEdge(instance)).map(price -> price / divisor).toArray();
        return Arrays.stream(prices).allMatch(price -> price == 1) ? instance.withCosts(null) : with(instance, prices);
    }

    /** Gives an instance whole prices, in the order of {@link Graph#edgeEnds}. */
    public static Instance with(Instance instance, long[] prices) {
        return instance.withCosts(Costs.of(
                instance.graph(),
                instance.vertexLabels(),
                instance.graph().edgeEnds(),
                Arrays.stream(prices).asDoubleStream().toArray()));
    }

    /** Gives a part of an instance the prices that its edges have there. */
    public static Instance inherited(Instance part, Instance whole, int[] vertexInWhole) {
        if (areUnit(whole)) {
            return part;
        }
        int[] ends = part.graph().edgeEnds();
        return with(
                part,
                IntStream.range(0, ends.length / 2)
                        .mapToLong(edge -> at(whole, vertexInWhole[ends[2 * edge]], vertexInWhole[ends[2 * edge + 1]]))
                        .toArray());
    }

    public static long least(Instance instance) {
        return areUnit(instance) ? 1 : Arrays.stream(byEdge(instance)).min().orElse(1);
    }

    /** Returns the highest ordinary price, if the next is on another scale. At least a quarter of the edges are ordinary. */
    public static OptionalLong dearAbove(Instance instance) {
        long[] sorted = areUnit(instance) ? new long[0] : byEdge(instance);
        Arrays.sort(sorted);
        int ordinary = ordinaryCount(sorted);
        return ordinary < sorted.length ? OptionalLong.of(sorted[ordinary - 1]) : OptionalLong.empty();
    }

    private static int ordinaryCount(long[] sorted) {
        return IntStream.range(Math.max(1, (sorted.length + 3) / 4), sorted.length)
                .filter(i -> sorted[i] / DEAR_FACTOR >= sorted[i - 1])
                .findFirst()
                .orElse(sorted.length);
    }

    /** Returns the price of a typical edge, which a {@linkplain #dearAbove dear} one never is. */
    public static long median(Instance instance) {
        long[] sorted = areUnit(instance) ? new long[0] : byEdge(instance);
        Arrays.sort(sorted);
        return sorted.length == 0 ? 1 : sorted[ordinaryCount(sorted) / 2];
    }
}
