package org.tokenswap.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;

/**
 * A potential that sums over all pairs of tokens, and so sees that tokens hinder each other. If no swap lowers it by more
 * than D times its price, a solution costs at least the whole drop over D. Any numbers give a sound bound.
 *
 * <p>With C colors, "color a on vertex u" has the index uC + a. {@code values[i][j]}, for j &lt; i, is the term of the
 * pair i and j. {@code multipliers[k][aC + c]} helps to limit the drop when color a leaves end k of {@link
 * Graph#edgeEnds}: it is a price per other token of color c.
 */
public final class PairPotential {
    private final Instance instance;
    private final int colors;
    private final int[] tokens;
    private final Evidence.Pairs evidence;
    private final int[][] values;
    /** D, as a fraction. */
    private final BigInteger steepestDrop;

    private final BigInteger steepestPrice;

    private final long greatestDrop;

    /** Takes the tables of a feasible instance, or throws {@link Rejection} when they have the wrong shape. */
    public PairPotential(Instance instance, Evidence.Pairs evidence) {
        this.instance = instance;
        colors = instance.colorCount();
        tokens = Groups.sizes(instance.initial(), colors);
        this.evidence = evidence;
        values = evidence.values();
        int[][] multipliers = evidence.multipliers();
        Rejection.require(
                values.length == (long) instance.vertexCount() * colors
                        && IntStream.range(0, values.length).allMatch(i -> values[i].length == i)
                        && multipliers.length == 2 * instance.graph().edgeCount()
                        && Arrays.stream(multipliers).allMatch(row -> row.length == (long) colors * colors),
                "the tables of the pair potential do not fit the instance");
        int[] ends = instance.graph().edgeEnds();
        long[] prices = Prices.byEdge(instance);
        long greatest = 0;
        BigInteger drop = BigInteger.ONE;
        BigInteger price = BigInteger.valueOf(Arrays.stream(prices).max().orElse(1));
        for (int end = 0; end < ends.length; end += 2) {
            long most = 0;
            int u = ends[end];
            int v = ends[end + 1];
            long[] forward = dropAgainstOthers(u, v, multipliers[end]);
            long[] backward = dropAgainstOthers(v, u, multipliers[end + 1]);
            for (int a = 0; a < colors; a++) {
                for (int b = 0; b < colors; b++) {
                    // The partner is not among the others, so its price is taken back.
                    long others = forward[a]
                            - multipliers[end][a * colors + b]
                            + backward[b]
                            - multipliers[end + 1][b * colors + a];
                    most = a == b ? most : Math.max(most, others + at(u, a, v, b) - at(v, a, u, b));
                }
            }
            greatest = Math.max(greatest, most);
            if (BigInteger.valueOf(most).multiply(price).compareTo(drop.multiply(BigInteger.valueOf(prices[end / 2])))
                    > 0) {
                drop = BigInteger.valueOf(most);
                price = BigInteger.valueOf(prices[end / 2]);
            }
        }
        steepestDrop = drop;
        steepestPrice = price;
        greatestDrop = greatest;
    }

    /** Tells whether a search can follow the potential up to a price: one swap's change fits an int, and all of them a long. */
    public boolean fitsSearch(long price) {
        return greatestDrop <= Integer.MAX_VALUE && maxDrop(price) < 1L << 61;
    }

    /** For each color that moves from u to v, limits the drop of its pairs with the tokens on all other vertices. */
    private long[] dropAgainstOthers(int u, int v, int[] prices) {
        long[] limit = new long[colors];
        for (int a = 0; a < colors; a++) {
            for (int c = 0; c < colors; c++) {
                limit[a] += othersOf(c, a) * prices[a * colors + c];
            }
            for (int w = 0; w < instance.vertexCount(); w++) {
                if (w == u || w == v) {
                    continue;
                }
                long most = Long.MIN_VALUE;
                for (int c = 0; c < colors; c++) {
                    if (othersOf(c, a) > 0) {
                        most = Math.max(most, at(u, a, w, c) - at(v, a, w, c) - prices[a * colors + c]);
                    }
                }
                limit[a] += most;
            }
        }
        return limit;
    }

    private long othersOf(int color, int moving) {
        return (long) tokens[color] - (color == moving ? 1 : 0);
    }

    /** Returns the term of color a on u together with color c on another vertex w. */
    public long at(int u, int a, int w, int c) {
        return u > w ? values[u * colors + a][w * colors + c] : values[w * colors + c][u * colors + a];
    }

    /** Returns a limit on how far swaps of this price, together, lower the potential. Past the range of a long it is 2^62. */
    public long maxDrop(long price) {
        return steepestDrop
                .multiply(BigInteger.valueOf(price))
                .divide(steepestPrice)
                .min(BigInteger.ONE.shiftLeft(62))
                .longValueExact();
    }

    /** Returns how far the potential falls from the initial to the target placement. */
    public long drop() {
        long drop = 0;
        for (int u = 0; u < instance.vertexCount(); u++) {
            for (int w = 0; w < u; w++) {
                drop += at(u, instance.initial(u), w, instance.initial(w))
                        - at(u, instance.target(u), w, instance.target(w));
            }
        }
        return drop;
    }

    public BigInteger steepestDrop() {
        return steepestDrop;
    }

    public BigInteger steepestPrice() {
        return steepestPrice;
    }

    public Evidence.Pairs evidence() {
        return evidence;
    }

    public long lowerBound() {
        BigInteger scaled = BigInteger.valueOf(Math.max(0, drop())).multiply(steepestPrice);
        return Parity.roundUp(
                instance,
                scaled.add(steepestDrop)
                        .subtract(BigInteger.ONE)
                        .divide(steepestDrop)
                        .longValueExact());
    }
}
