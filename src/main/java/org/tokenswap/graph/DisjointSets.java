package org.tokenswap.graph;

import java.util.stream.IntStream;

/** Union-find on the numbers from 0. It boxes nothing, as it runs over every edge of a large graph. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** Tells whether the two were in different sets. */
    public boolean join(int a, int b) {
        int first = root(a);
        int second = root(b);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }

    /** Numbers the sets from 0, and returns the set of each element. */
    int[] numbers() {
        int[] numbers = new int[parent.length];
        int count = 0;
        for (int element = 0; element < parent.length; element++) {
            numbers[element] = root(element) == element ? count++ : numbers[root(element)];
        }
        return numbers;
    }

    private int root(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
