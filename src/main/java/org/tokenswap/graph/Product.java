package org.tokenswap.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tokenswap.model.Graph;

/**
 * A connected graph as the Cartesian product of two others, as a grid is that of two paths. It is found from the edges alone.
 *
 * @param first a factor that is not split further
 * @param second the product of all other factors
 * @param vertexAt at {@code a * second.vertexCount() + b}, the vertex with the coordinates a and b
 */
public record Product(Graph first, Graph second, int[] inFirst, int[] inSecond, int[] vertexAt) {
    /** The most neighbors that the search for squares may look at. */
    private static final double MAX_EFFORT = 2e8;

    /** Splits off the factor with the fewest vertices. What it returns has been checked edge by edge. */
    public static Optional<Product> of(Graph graph) {
        if (graph.isComplete() || graph.edgeCount() < graph.vertexCount() || effort(graph) > MAX_EFFORT) {
            return Optional.empty();
        }
        int[] ends = graph.edgeEnds();
        int[] kindOfEdge = kindsOfEdges(graph, ends);
        // Each factor has an edge at every vertex.
        return IntStream.range(0, ends.length)
                .filter(end -> ends[end] == 0)
                .map(end -> kindOfEdge[end / 2])
                .distinct()
                .mapToObj(kind -> split(graph.vertexCount(), ends, edge -> kindOfEdge[edge] == kind))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(product -> product.first.vertexCount()));
    }

    public int vertex(int a, int b) {
        return vertexAt[a * second.vertexCount() + b];
    }

    private static double effort(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(v -> Math.pow(graph.degree(v), 3))
                .sum();
    }

    /**
     * Joins the edges that must belong to one factor. Two edges at a vertex can differ only if they lie on exactly one square and on no
     * triangle, and the opposite sides of that square are alike.
     */
    private static int[] kindsOfEdges(Graph graph, int[] ends) {
        int[][] endsAt = Groups.byKey(ends, graph.vertexCount());
        DisjointSets kinds = new DisjointSets(ends.length / 2);
        int[] edgeFromLeft = new int[endsAt.length];
        Arrays.fill(edgeFromLeft, -1);
        for (int corner = 0; corner < endsAt.length; corner++) {
            for (int left : endsAt[corner]) {
                for (int end : endsAt[ends[left ^ 1]]) {
                    edgeFromLeft[ends[end ^ 1]] = end / 2;
                }
                for (int right : endsAt[corner]) {
                    int squares = 0;
                    int opposite = -1;
                    for (int end : endsAt[ends[right ^ 1]]) {
                        if (ends[end ^ 1] != corner && edgeFromLeft[ends[end ^ 1]] >= 0) {
                            squares++;
                            opposite = end / 2;
                        }
                    }
                    boolean differ = right != left && squares == 1 && edgeFromLeft[ends[right ^ 1]] < 0;
                    kinds.join(left / 2, differ ? opposite : right / 2);
                }
                for (int end : endsAt[ends[left ^ 1]]) {
                    edgeFromLeft[ends[end ^ 1]] = -1;
                }
            }
        }
        return kinds.numbers();
    }

    private static Optional<Product> split(int n, int[] ends, IntPredicate ofFirst) {
        int[] inFirst = pieces(n, ends, ofFirst.negate());
        int[] inSecond = pieces(n, ends, ofFirst);
        int firstSize = Arrays.stream(inFirst).max().orElseThrow() + 1;
        int secondSize = Arrays.stream(inSecond).max().orElseThrow() + 1;
        if (firstSize == 1 || secondSize == 1 || (long) firstSize * secondSize != n) {
            return Optional.empty();
        }
        int[] vertexAt = new int[n];
        Arrays.fill(vertexAt, -1);
        for (int v = 0; v < n; v++) {
            vertexAt[inFirst[v] * secondSize + inSecond[v]] = v;
        }
        if (Arrays.stream(vertexAt).anyMatch(v -> v < 0)) {
            return Optional.empty();
        }
        // Every edge is now one of the product's, so equal counts make the two graphs equal.
        Graph first = projection(firstSize, ends, ofFirst, inFirst);
        Graph second = projection(secondSize, ends, ofFirst.negate(), inSecond);
        return first.edgeCount() * secondSize + second.edgeCount() * firstSize == ends.length / 2
                ? Optional.of(new Product(first, second, inFirst, inSecond, vertexAt))
                : Optional.empty();
    }

    private static int[] pieces(int n, int[] ends, IntPredicate edges) {
        DisjointSets pieces = new DisjointSets(n);
        IntStream.range(0, ends.length / 2)
                .filter(edges)
                .forEach(edge -> pieces.join(ends[2 * edge], ends[2 * edge + 1]));
        return pieces.numbers();
    }

    private static Graph projection(int size, int[] ends, IntPredicate edges, int[] coordinate) {
        return Graph.of(
                size,
                IntStream.range(0, ends.length)
                        .filter(end -> edges.test(end / 2))
                        .map(end -> coordinate[ends[end]])
                        .toArray());
    }
}
