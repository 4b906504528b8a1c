package org.tokenswap.bound;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.tokenswap.graph.Placements;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;

/**
 * A feasible instance as given, or with initial and target exchanged. Both have the same optimum, but one is often far
 * easier to search.
 *
 * @param givenColors for each color of {@code instance}, its number in the instance as given
 */
public record Direction(Instance instance, boolean backwards, int[] givenColors) {
    public static Direction forwards(Instance given) {
        return of(given, false);
    }

    public static List<Direction> both(Instance given) {
        return List.of(of(given, false), of(given, true));
    }

    private static Direction of(Instance given, boolean backwards) {
        Instance instance = backwards ? Placements.reversed(given) : given;
        int[] givenColors = new int[given.colorCount()];
        for (int v = 0; v < given.vertexCount(); v++) {
            givenColors[instance.initial(v)] = backwards ? given.target(v) : given.initial(v);
        }
        return new Direction(instance, backwards, givenColors);
    }

    /** Turns a solution in this direction into one of the instance as given. */
    public SwapSequence asGiven(SwapSequence swaps) {
        return backwards ? SwapSequence.of(IntArrays.reverse(swaps.toArray())) : swaps;
    }
}
