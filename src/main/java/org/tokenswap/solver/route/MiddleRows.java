package org.tokenswap.solver.route;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Product;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.solver.guide.Metric;

/**
 * Chooses the row in which each token crosses a product. No two tokens may share a row if they leave one column or arrive in one, so
 * this is an edge coloring of a regular bipartite multigraph. Any will do, but a row halfway between a token's two makes the outer phases
 * short. Kempe chains build the coloring and then improve it.
 */
final class MiddleRows {
    private static final int TRIES_PER_TOKEN = 40;

    /** Limits the tokens on all chains that are tried, per token. */
    private static final int LINKS_PER_TOKEN = 1500;

    private static final int NEAR = 4;
    private static final int POWER = 6;

    private final int rows;
    private final Metric metric;
    private final int[][] nearRows;
    private final int[] rank;
    private final double[] strainOfDistance;
    private final SplittableRandom random;
    private final Deadline deadline;

    MiddleRows(Graph column, SplittableRandom random, Deadline deadline) {
        this.random = random;
        this.deadline = deadline;
        rows = column.vertexCount();
        metric = Metric.of(column, deadline);
        nearRows = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, rows)
                        .filter(other -> other != row && metric.between(row, other) <= NEAR)
                        .toArray())
                .toArray(int[][]::new);
        int end = IntStream.range(0, rows)
                .boxed()
                .max(Comparator.comparingInt(row -> metric.between(0, row)))
                .orElseThrow();
        rank = Distances.from(column, end);
        strainOfDistance = IntStream.range(0, rows)
                .mapToDouble(distance -> StrictMath.pow(distance, POWER))
                .toArray();
    }

    /** Returns the row for the token on each vertex. */
    int[] choose(Product product, int[] destination) {
        Coloring coloring = new Coloring(product, destination);
        int[] order = IntStream.range(0, destination.length).toArray();
        IntArrays.shuffle(order, new Random(random.nextLong()));
        IntArrays.mergeSort(order, (a, b) -> Integer.compare(coloring.halfway(a), coloring.halfway(b)));
        Arrays.stream(order).forEach(coloring::add);
        long links = 0;
        long tries = (long) Math.min(TRIES_PER_TOKEN, rows) * order.length;
        for (; tries > 0 && links < (long) LINKS_PER_TOKEN * order.length; tries--) {
            links += coloring.tryToMove(random.nextInt(order.length));
        }
        return coloring.middle;
    }

    private final class Coloring {
        private final int[] middle;
        private final int[] fromRow;
        private final int[] toRow;

        /** Where a token's two columns begin in {@code holder}. */
        private final int[] leaves;

        private final int[] arrives;

        /** The token that has each row, among those that leave a column and then among those that arrive in one. */
        private final int[] holder;

        private final int[] chain;

        Coloring(Product product, int[] destination) {
            int n = destination.length;
            middle = new int[n];
            fromRow = product.inFirst();
            toRow = Arrays.stream(destination).map(v -> fromRow[v]).toArray();
            leaves = Arrays.stream(product.inSecond())
                    .map(column -> column * rows)
                    .toArray();
            arrives = Arrays.stream(destination).map(v -> n + leaves[v]).toArray();
            holder = new int[2 * n];
            Arrays.fill(holder, -1);
            chain = new int[2 * n / rows];
        }

        int halfway(int token) {
            return rank[fromRow[token]] + rank[toRow[token]];
        }

        private double penalty(int token, int row) {
            return strainOfDistance[metric.between(fromRow[token], row)]
                    + strainOfDistance[metric.between(toRow[token], row)];
        }

        void add(int token) {
            deadline.check();
            int row = freeRow(leaves[token], other -> penalty(token, other));
            int free = freeRow(arrives[token], other -> metric.between(row, other));
            exchange(follow(token, row, free), row, free);
            put(token, row);
        }

        private int freeRow(int column, IntToDoubleFunction cost) {
            int best = -1;
            for (int row = 0; row < rows; row++) {
                if (holder[column + row] < 0 && (best < 0 || cost.applyAsDouble(row) < cost.applyAsDouble(best))) {
                    best = row;
                }
            }
            return best;
        }

        /** Moves a token and its chain to a row nearby unless that raises the penalty, and returns the chain's length. */
        int tryToMove(int token) {
            int row = middle[token];
            int other = nearRows[row][random.nextInt(nearRows[row].length)];
            if (penalty(token, other) > penalty(token, row)) {
                return 1;
            }
            deadline.check();
            int length = follow(token, other, row);
            double change = 0;
            for (int i = 0; i < length; i++) {
                change += penalty(chain[i], row + other - middle[chain[i]]) - penalty(chain[i], middle[chain[i]]);
            }
            if (change <= 0) {
                exchange(length, row, other);
            }
            return length;
        }

        /** Collects the tokens that have two rows in turn, from where a token arrives, and returns how many they are. */
        private int follow(int token, int first, int second) {
            int length = 0;
            for (int next = holder[arrives[token] + first]; next >= 0 && (length == 0 || next != chain[0]); ) {
                chain[length++] = next;
                next = length % 2 == 1 ? holder[leaves[next] + second] : holder[arrives[next] + first];
            }
            return length;
        }

        private void exchange(int length, int one, int other) {
            for (int i = 0; i < length; i++) {
                holder[leaves[chain[i]] + middle[chain[i]]] = -1;
                holder[arrives[chain[i]] + middle[chain[i]]] = -1;
            }
            for (int i = 0; i < length; i++) {
                put(chain[i], one + other - middle[chain[i]]);
            }
        }

        private void put(int token, int row) {
            middle[token] = row;
            holder[leaves[token] + row] = token;
            holder[arrives[token] + row] = token;
        }
    }
}
