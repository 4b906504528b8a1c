package org.tokenswap.generate;

import java.math.BigInteger;
import org.tokenswap.limit.Limit;

/**
 * Numbers the placements with given color counts in lexicographic order. A <em>stock</em> is the counts that are still to
 * be placed, in mixed radix; a table by stock makes each vertex's share of the rank one look-up.
 */
final class Ranking {
    private static final long MAX_TABLE_ENTRIES = 1 << 24;

    private final int colors;
    private final int[] strides;
    private final int fullStock;
    /** By stock and color: the placements of that stock that start with a lower color. */
    private final int[] below;

    private final int size;

    Ranking(int[] counts, long maxSize) {
        colors = counts.length;
        strides = new int[colors];
        BigInteger placements = BigInteger.ONE;
        long stocks = 1;
        for (int color = 0, placed = 0; color < colors; color++) {
            for (int token = 1; token <= counts[color]; token++) {
                placements = placements.multiply(BigInteger.valueOf(++placed)).divide(BigInteger.valueOf(token));
            }
            strides[color] = (int) stocks;
            stocks *= counts[color] + 1;
            if (placements.compareTo(BigInteger.valueOf(maxSize)) > 0 || stocks * colors > MAX_TABLE_ENTRIES) {
                throw Limit.MEMORY.reached(
                        "there are more than " + maxSize + " placements, the most that fit the memory limit");
            }
        }
        size = placements.intValueExact();
        fullStock = (int) stocks - 1;
        below = new int[(int) stocks * colors];
        int[] ways = new int[(int) stocks];
        ways[0] = 1;
        for (int stock = 1; stock < stocks; stock++) {
            for (int color = 0; color < colors; color++) {
                below[stock * colors + color] = ways[stock];
                ways[stock] += stock / strides[color] % (counts[color] + 1) > 0 ? ways[stock - strides[color]] : 0;
            }
        }
    }

    int size() {
        return size;
    }

    int rank(int[] placement) {
        return share(placement, 0, placement.length - 1, fullStock);
    }

    /** Returns what the vertices {@code from} to {@code to} add to the rank, given the stock before the first. */
    int share(int[] placement, int from, int to, int stockBefore) {
        int rank = 0;
        for (int v = from, stock = stockBefore; v <= to; stock -= strides[placement[v++]]) {
            rank += below[stock * colors + placement[v]];
        }
        return rank;
    }

    /** Writes the placement of a rank, the stock before each vertex, and what the vertices from each on add to the rank. */
    void unrank(int rank, int[] placement, int[] stocks, int[] remainders) {
        int stock = fullStock;
        int left = rank;
        for (int v = 0; v < placement.length; v++) {
            // A color that is used up has the same entry as the next, so the last that fits is one in stock.
            int color = -1;
            for (int c = 0; c < colors; c++) {
                color += below[stock * colors + c] <= left ? 1 : 0;
            }
            placement[v] = color;
            stocks[v] = stock;
            remainders[v] = left;
            left -= below[stock * colors + color];
            stock -= strides[color];
        }
    }
}
