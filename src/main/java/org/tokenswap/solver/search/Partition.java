package org.tokenswap.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/**
 * The lone tokens in groups, each with its {@link PatternDatabase}.
 *
 * @param groupOf by color; a repeated color is in no group and has a digit weight of 0
 * @param weightOf by color, the weight of the token's digit in its table's index
 */
record Partition(byte[][] tables, int[] groupOf, int[] weightOf) {
    private static final long MAX_TABLE_ENTRIES = 2_000_000;
    private static final int MAX_GROUP_SIZE = 6;
    private static final int COUNT = 4;

    /** Returns a few partitions with the largest groups that fit; none where groups would add nothing. */
    static List<Partition> fitting(Instance instance, long memoryLimit, Deadline deadline) {
        int n = instance.vertexCount();
        long lone = Arrays.stream(Groups.sizes(instance.target(), instance.colorCount()))
                .filter(count -> count == 1)
                .count();
        double maxEntries = Math.min(MAX_TABLE_ENTRIES, memoryLimit / (2.0 * COUNT * n));
        int groupSize = (int) Math.min(MAX_GROUP_SIZE, Math.log(maxEntries) / Math.log(n));
        if (lone < 2 || groupSize < 2) {
            return List.of();
        }
        return IntStream.range(0, COUNT)
                .mapToObj(i -> around(instance, i * (n - 1) / (COUNT - 1), groupSize, deadline))
                .toList();
    }

    /**
     * Groups tokens whose targets lie close together, as those get in each other's way. Groups are started far from the
     * vertex {@code pole}, so different poles give different partitions.
     */
    static Partition around(Instance instance, int pole, int groupSize, Deadline deadline) {
        Graph graph = instance.graph();
        int[] tokens = Groups.sizes(instance.target(), instance.colorCount());
        int[] fromPole = Distances.from(graph, pole);
        List<Integer> left = IntStream.range(0, graph.vertexCount())
                .filter(v -> tokens[instance.target(v)] == 1)
                .boxed()
                .sorted(Comparator.comparingInt(v -> -fromPole[v]))
                .collect(Collectors.toCollection(ArrayList::new));
        int[] weights = PatternDatabase.digitWeights(graph.vertexCount(), groupSize);
        int[] groupOf = new int[tokens.length];
        int[] weightOf = new int[tokens.length];
        List<byte[]> tables = new ArrayList<>();
        while (!left.isEmpty()) {
            int[] spread = new int[graph.vertexCount()];
            int[] targets = new int[Math.min(groupSize, left.size())];
            for (int i = 0; i < targets.length; i++) {
                Integer nearest = Collections.min(left, Comparator.comparingInt(v -> spread[v]));
                left.remove(nearest);
                targets[i] = nearest;
                int[] distance = Distances.from(graph, nearest);
                Arrays.setAll(spread, v -> spread[v] + distance[v]);
            }
            Arrays.sort(targets);
            for (int i = 0; i < targets.length; i++) {
                groupOf[instance.target(targets[i])] = tables.size();
                weightOf[instance.target(targets[i])] = weights[i];
            }
            tables.add(PatternDatabase.of(graph, targets, deadline));
        }
        return new Partition(tables.toArray(byte[][]::new), groupOf, weightOf);
    }

    /** Returns a cursor at a placement, for one thread. */
    Cursor at(int[] placement) {
        return new Cursor(this, placement);
    }

    /** The sum of the tables at a placement that changes swap by swap. */
    static final class Cursor {
        private final byte[][] tables;
        private final int[] groupOf;
        private final int[] weightOf;
        private final int[] index;
        private int sum;

        private Cursor(Partition partition, int[] placement) {
            tables = partition.tables;
            groupOf = partition.groupOf;
            weightOf = partition.weightOf;
            index = new int[tables.length];
            for (int v = 0; v < placement.length; v++) {
                index[groupOf[placement[v]]] += v * weightOf[placement[v]];
            }
            sum = IntStream.range(0, tables.length)
                    .map(group -> tables[group][index[group]])
                    .sum();
        }

        int sum() {
            return sum;
        }

        /** Returns the sum after color a goes {@code step} vertex numbers up and color b as many down. */
        int sumAfter(int a, int b, int step) {
            if (groupOf[a] == groupOf[b]) {
                return sum + change(groupOf[a], step * (weightOf[a] - weightOf[b]));
            }
            return sum + change(groupOf[a], step * weightOf[a]) + change(groupOf[b], -step * weightOf[b]);
        }

        private int change(int group, int shift) {
            return tables[group][index[group] + shift] - tables[group][index[group]];
        }

        void swap(int a, int b, int step) {
            sum = sumAfter(a, b, step);
            index[groupOf[a]] += step * weightOf[a];
            index[groupOf[b]] -= step * weightOf[b];
        }
    }
}
