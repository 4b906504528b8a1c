package org.tokenswap.solver.guide;

import java.util.List;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Product;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.solver.Job;

/** The distance between any two vertices of a connected graph, in constant time. A large product needs only its factors' tables. */
public abstract class Metric {
    /** Up to here a table is quicker than adding up factors. */
    private static final int MAX_PLAIN_VERTICES = 1200;

    /** Filling a table looks at each edge from each vertex. */
    private static final double MAX_EFFORT = 4e9;

    public abstract int between(int u, int v);

    /** Returns the distances of all vertices from one. The caller must not change them. */
    public abstract char[] from(int source);

    /** Returns the distances of all vertices from the nearest of some. */
    public char[] fromNearest(int[] sources) {
        char[] nearest =
                sources.length == 1 ? from(sources[0]) : from(sources[0]).clone();
        for (int i = 1; i < sources.length; i++) {
            char[] row = from(sources[i]);
            for (int v = 0; v < row.length; v++) {
                nearest[v] = (char) Math.min(nearest[v], row[v]);
            }
        }
        return nearest;
    }

    public static boolean fits(Job job) {
        return fits(job.instance().graph(), Factors.of(job), job.options().memoryLimit());
    }

    private static boolean fits(Graph graph, List<Product> factors, long bytes) {
        double n = graph.vertexCount();
        return (n > MAX_PLAIN_VERTICES && !factors.isEmpty())
                ? fits(factors.get(0).second(), factors.subList(1, factors.size()), bytes)
                : 2 * n * n <= bytes && n * graph.edgeCount() <= MAX_EFFORT;
    }

    public static Metric of(Job job) {
        return job.tables()
                .get(
                        Metric.class,
                        () -> of(
                                job.instance().graph(),
                                Factors.of(job),
                                MAX_PLAIN_VERTICES,
                                job.options().threads(),
                                job.deadline()));
    }

    /** Returns the table of a graph, whatever its structure. */
    public static Metric of(Graph graph, Deadline deadline) {
        return new Table(graph, 1, deadline);
    }

    static Metric of(Graph graph, List<Product> factors, int maxPlain, int threads, Deadline deadline) {
        if (graph.vertexCount() <= maxPlain || factors.isEmpty()) {
            return new Table(graph, threads, deadline);
        }
        Product product = factors.get(0);
        return new Sum(
                product,
                of(product.first(), deadline),
                of(product.second(), factors.subList(1, factors.size()), maxPlain, threads, deadline));
    }

    private static final class Table extends Metric {
        private final char[][] rows;

        Table(Graph graph, int threads, Deadline deadline) {
            rows = new char[graph.vertexCount()][];
            Workers.forEach(rows.length, rows.length < MAX_PLAIN_VERTICES ? 1 : threads, source -> {
                deadline.check();
                int[] row = Distances.from(graph, source);
                rows[source] = new char[row.length];
                for (int v = 0; v < row.length; v++) {
                    rows[source][v] = (char) row[v];
                }
            });
        }

        @Override
        public int between(int u, int v) {
            return rows[u][v];
        }

        @Override
        public char[] from(int source) {
            return rows[source];
        }
    }

    private static final class Sum extends Metric {
        private final int[] inFirst;
        private final int[] inSecond;
        private final Metric first;
        private final Metric second;

        Sum(Product product, Metric first, Metric second) {
            inFirst = product.inFirst();
            inSecond = product.inSecond();
            this.first = first;
            this.second = second;
        }

        @Override
        public int between(int u, int v) {
            return first.between(inFirst[u], inFirst[v]) + second.between(inSecond[u], inSecond[v]);
        }

        @Override
        public char[] from(int source) {
            char[] inOne = first.from(inFirst[source]);
            char[] inOther = second.from(inSecond[source]);
            char[] row = new char[inFirst.length];
            for (int v = 0; v < row.length; v++) {
                row[v] = (char) (inOne[inFirst[v]] + inOther[inSecond[v]]);
            }
            return row;
        }
    }
}
