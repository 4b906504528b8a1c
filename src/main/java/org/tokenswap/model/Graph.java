package org.tokenswap.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A simple undirected graph on the vertices 0 to n-1. A complete graph is never stored edge by edge. */
public final class Graph {
    /** The most vertices that a graph may have. */
    public static final int MAX_VERTICES = 10_000_000;

    private static final int MAX_STORED_EDGES = 25_000_000;

    private final int vertexCount;
    private final boolean complete;
    private final int[] firstNeighbor;
    private final int[] neighbors;

    private Graph(int vertexCount, boolean complete, int[] firstNeighbor, int[] neighbors) {
        this.vertexCount = vertexCount;
        this.complete = complete;
        this.firstNeighbor = firstNeighbor;
        this.neighbors = neighbors;
    }

    /**
     * Builds a graph from the ends of its edges, listed as u0, v0, u1, v1 and so on. Repeats and both directions are
     * one edge.
     */
    public static Graph of(int vertexCount, int... ends) {
        requireSize(vertexCount, ends.length / 2.0);
        if (ends.length % 2 != 0) {
            throw new InvalidInputException("the last edge has only one end");
        }
        int[] first = new int[vertexCount + 1];
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] < 0 || ends[i] >= vertexCount) {
                throw new InvalidInputException("unknown vertex " + ends[i]);
            }
            if (ends[i] == ends[i ^ 1]) {
                throw new InvalidInputException("self-loop at vertex " + ends[i]);
            }
            first[ends[i]]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            first[v + 1] += first[v];
        }
        int[] neighbors = new int[ends.length];
        for (int i = 0; i < ends.length; i++) {
            neighbors[--first[ends[i]]] = ends[i ^ 1];
        }
        int kept = sortAndDropRepeats(first, neighbors);
        return kept == (long) vertexCount * (vertexCount - 1)
                ? complete(vertexCount)
                : new Graph(vertexCount, false, first, Arrays.copyOf(neighbors, kept));
    }

    /**
     * Builds a graph from {@code path:N}, {@code cycle:N}, {@code star:N}, {@code complete:N}, {@code grid:RxC},
     * {@code hypercube:D} or {@code heavy-hex:D}.
     */
    public static Graph parse(String spec) {
        return GraphSpec.parse(spec);
    }

    static Graph complete(int vertexCount) {
        return new Graph(vertexCount, true, new int[0], new int[0]);
    }

    static void requireSize(double vertices, double storedEdges) {
        if (vertices < 0) {
            throw new InvalidInputException("the number of vertices is negative");
        }
        if (vertices > MAX_VERTICES) {
            throw new InvalidInputException("more than the limit of " + MAX_VERTICES + " vertices");
        }
        if (storedEdges > MAX_STORED_EDGES) {
            throw new InvalidInputException("more than the limit of " + MAX_STORED_EDGES + " edges");
        }
    }

    private static int sortAndDropRepeats(int[] first, int[] neighbors) {
        int kept = 0;
        for (int v = 0; v + 1 < first.length; v++) {
            int from = first[v];
            Arrays.sort(neighbors, from, first[v + 1]);
            first[v] = kept;
            for (int i = from; i < first[v + 1]; i++) {
                if (i == from || neighbors[i] != neighbors[kept - 1]) {
                    neighbors[kept++] = neighbors[i];
                }
            }
        }
        first[first.length - 1] = kept;
        return kept;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public long edgeCount() {
        return complete ? (long) vertexCount * (vertexCount - 1) / 2 : neighbors.length / 2;
    }

    public boolean isComplete() {
        return complete;
    }

    public int degree(int vertex) {
        return complete ? vertexCount - 1 : firstNeighbor[vertex + 1] - firstNeighbor[vertex];
    }

    /** Returns a neighbor by its rank, from 0 to the degree less one. Neighbors ascend. */
    public int neighbor(int vertex, int rank) {
        if (complete) {
            return rank < vertex ? rank : rank + 1;
        }
        return neighbors[firstNeighbor[vertex] + rank];
    }

    /** Tells whether two vertices are adjacent; false when either is no vertex. */
    public boolean hasEdge(int u, int v) {
        if (u < 0 || v < 0 || u >= vertexCount || v >= vertexCount || u == v) {
            return false;
        }
        return complete || Arrays.binarySearch(neighbors, firstNeighbor[u], firstNeighbor[u + 1], v) >= 0;
    }

    /**
     * Lists the edges as {@link #of} takes them, smaller end first, in ascending order.
     *
     * @throws LimitException for a complete graph with too many edges to list
     */
    public int[] edgeEnds() {
        if (edgeCount() > MAX_STORED_EDGES) {
            throw new LimitException("the graph has too many edges to list: " + edgeCount());
        }
        int[] ends = new int[2 * (int) edgeCount()];
        int size = 0;
        for (int u = 0; u < vertexCount; u++) {
            for (int i = 0; i < degree(u); i++) {
                if (neighbor(u, i) > u) {
                    ends[size++] = u;
                    ends[size++] = neighbor(u, i);
                }
            }
        }
        return ends;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph graph
                && vertexCount == graph.vertexCount
                && Arrays.equals(firstNeighbor, graph.firstNeighbor)
                && Arrays.equals(neighbors, graph.neighbors);
    }

    @Override
    public int hashCode() {
        return 31 * vertexCount + Arrays.hashCode(neighbors);
    }

    @Override
    public String toString() {
        return complete ? "complete:" + vertexCount : vertexCount + " vertices, edges " + Arrays.toString(edgeEnds());
    }
}
