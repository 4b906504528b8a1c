package org.tokenswap.graph;

import java.util.Optional;
import org.tokenswap.model.Instance;

/** A color whose tokens and targets differ in number within a component: the only cause of infeasibility. */
public record Imbalance(int vertex, int color, int tokens, int targets) {
    /** Finds the first imbalance; its vertex is the first of its component. */
    public static Optional<Imbalance> find(Instance instance) {
        int[] surplus = new int[instance.colorCount()];
        for (int[] component : Component.vertexSets(instance.graph())) {
            for (int v : component) {
                surplus[instance.initial(v)]++;
                surplus[instance.target(v)]--;
            }
            // When the blanks are out of balance so is a color, which tells the user more.
            for (int v : component) {
                for (int color : new int[] {instance.initial(v), instance.target(v)}) {
                    if (surplus[color] != 0 && !instance.isBlank(color)) {
                        return Optional.of(count(instance, component, color));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Imbalance count(Instance instance, int[] component, int color) {
        int tokens = 0;
        int targets = 0;
        for (int v : component) {
            tokens += instance.initial(v) == color ? 1 : 0;
            targets += instance.target(v) == color ? 1 : 0;
        }
        return new Imbalance(component[0], color, tokens, targets);
    }

    public String describe(Instance instance) {
        return "the component of vertex %s has %d token(s) of color %s but %d target(s)"
                .formatted(
                        instance.vertexLabels().text(vertex),
                        tokens,
                        instance.colorLabels().text(color),
                        targets);
    }
}
