package org.tokenswap.hint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.PackingTree;

/** Moves the weights of a packing from pairs of colors onto vertices, as {@code Packing.v} takes them. */
final class PackingHints {
    private final Instance instance;
    private final long scale;
    private final long[] weights;
    private final int[][] holders;

    PackingHints(Instance instance, PackingTree.Weights evidence) {
        this.instance = instance;
        scale = evidence.denominator();
        holders = Groups.byKey(instance.initial(), instance.colorCount());
        // A vertex that is right is a cycle by itself, as is a closed chain. A chain has its weight on its first
        // vertex.
        weights = new long[instance.vertexCount()];
        Arrays.setAll(weights, v -> instance.initial(v) == instance.target(v) ? scale : 0);
        VertexTypes types = new VertexTypes(instance);
        Arrays.stream(types.closedChains()).forEach(first -> weights[first] = scale);
        int[][] chains = types.chainsByArc();
        for (PackingTree.Weight weight : evidence.weights()) {
            for (int first : chains[types.pairs().find(weight.from(), weight.to())]) {
                weights[first] = weight.weight();
            }
        }
    }

    long[] weights() {
        return weights;
    }

    /** Returns the lightest way from a color to each other, or the scale where that is less. */
    long[] distancesFrom(int start) {
        record Way(int color, long weight) {}
        long[] distances = new long[holders.length];
        Arrays.fill(distances, scale);
        PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingLong(Way::weight));
        open.add(new Way(start, 0));
        while (!open.isEmpty()) {
            Way way = open.remove();
            if (way.weight < distances[way.color]) {
                distances[way.color] = way.weight;
                for (int v : holders[way.color]) {
                    open.add(new Way(instance.target(v), way.weight + weights[v]));
                }
            }
        }
        return distances;
    }
}
