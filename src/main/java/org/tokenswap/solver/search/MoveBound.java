package org.tokenswap.solver.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tokenswap.bound.Transport;

/**
 * A lower bound on the moves that are left, kept up to date swap by swap: each color's cheapest assignment, with the lone
 * tokens' share raised to the best sum of pattern databases. A swap is two moves, each of its price. A hot loop: it allocates nothing.
 */
final class MoveBound {
    private final SearchSpace space;
    private final @Nullable MovingTransport[] transports;
    private final Partition.Cursor[] cursors;
    private long lone;
    private int repeated;

    MoveBound(SearchSpace space, List<Partition> partitions) {
        this.space = space;
        int[] placement = space.instance.initial();
        cursors = partitions.stream().map(partition -> partition.at(placement)).toArray(Partition.Cursor[]::new);
        transports = new MovingTransport[space.transports.length];
        for (int color = 0; color < transports.length; color++) {
            Transport solved = space.transports[color];
            if (solved != null) {
                MovingTransport transport = new MovingTransport(space.arcs, solved);
                transports[color] = transport;
                repeated += transport.cost();
            }
        }
        for (int v = 0; v < placement.length; v++) {
            lone += space.distances[placement[v]][v] - space.distances[space.instance.target(v)][v];
        }
    }

    long moves() {
        long most = lone;
        for (Partition.Cursor cursor : cursors) {
            most = Math.max(most, cursor.sum());
        }
        return most + repeated;
    }

    /** Returns the moves that a swap would leave, for an instance with costs, where all colors count as lone tokens do. */
    long pricedMovesAfter(int edge, int a, int b) {
        return lone + loneChange(space.ends[2 * edge], space.ends[2 * edge + 1], a, b);
    }

    /** Swaps color a, on the edge's smaller end, with color b, unless more than {@code maxMoves} moves would be left. */
    boolean trySwap(int edge, int a, int b, long maxMoves) {
        int u = space.ends[2 * edge];
        int v = space.ends[2 * edge + 1];
        long forLone = maxMoves - repeated - leastChange(a, u, v) - leastChange(b, v, u);
        if (lone + loneChange(u, v, a, b) > forLone) {
            return false;
        }
        for (Partition.Cursor cursor : cursors) {
            if (cursor.sumAfter(a, b, v - u) > forLone) {
                return false;
            }
        }
        swap(edge, a, b);
        if (moves() > maxMoves) {
            swap(edge, b, a);
            return false;
        }
        return true;
    }

    void swap(int edge, int a, int b) {
        int u = space.ends[2 * edge];
        int v = space.ends[2 * edge + 1];
        lone += loneChange(u, v, a, b);
        for (Partition.Cursor cursor : cursors) {
            cursor.swap(a, b, v - u);
        }
        repeated += move(a, u, space.arcOf[edge]) + move(b, v, space.arcs.reverse(space.arcOf[edge]));
    }

    private long loneChange(int u, int v, int a, int b) {
        return space.distances[a][v] - space.distances[a][u] + space.distances[b][u] - space.distances[b][v];
    }

    private int leastChange(int color, int from, int to) {
        MovingTransport transport = transports[color];
        return transport == null ? 0 : transport.leastChange(from, to);
    }

    private int move(int color, int from, int arc) {
        MovingTransport transport = transports[color];
        return transport == null ? 0 : transport.move(from, arc);
    }
}
