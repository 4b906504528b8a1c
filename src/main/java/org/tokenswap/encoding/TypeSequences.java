package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tokenswap.graph.PairGraph;

/** Lists the paper's type sequences: the simple directed cycles on colors. */
public final class TypeSequences {
    /** Dead ends cost time too, so the search takes at most this many steps per cycle that it may list. */
    private static final int STEPS_PER_CYCLE = 200;

    private static final int MAX_LENGTH = 1000;

    private final PairGraph pairs;
    private final double[] weights;
    private final int maxCycles;
    private final boolean[] onPath;
    private final IntArrayList path = new IntArrayList();
    private final List<int[]> cycles = new ArrayList<>();
    private long stepsLeft;

    private TypeSequences(PairGraph pairs, double[] weights, int maxCycles) {
        this.pairs = pairs;
        this.weights = weights;
        this.maxCycles = maxCycles;
        onPath = new boolean[pairs.colorCount()];
        stepsLeft = (long) STEPS_PER_CYCLE * maxCycles;
    }

    /** Lists every cycle as its arcs, from its least color on; empty when there are too many. */
    public static Optional<List<int[]>> all(PairGraph pairs, int maxCycles) {
        return upToWeight(pairs, new double[pairs.arcCount()], 0, maxCycles);
    }

    /** As {@link #all}, for the cycles whose arcs weigh at most {@code maxWeight} together. */
    public static Optional<List<int[]>> upToWeight(PairGraph pairs, double[] weights, double maxWeight, int maxCycles) {
        TypeSequences listing = new TypeSequences(pairs, weights, maxCycles);
        for (int root = 0; root < pairs.colorCount(); root++) {
            if (!listing.extend(root, root, maxWeight)) {
                return Optional.empty();
            }
        }
        return Optional.of(listing.cycles);
    }

    private boolean extend(int root, int color, double weightLeft) {
        boolean withinLimits = --stepsLeft > 0 && path.size() < MAX_LENGTH;
        onPath[color] = true;
        for (int arc = pairs.first(color); withinLimits && arc < pairs.first(color + 1); arc++) {
            int next = pairs.to(arc);
            path.add(arc);
            if (weights[arc] <= weightLeft && next == root) {
                cycles.add(path.toIntArray());
                withinLimits = cycles.size() <= maxCycles;
            } else if (weights[arc] <= weightLeft && next > root && !onPath[next]) {
                withinLimits = extend(root, next, weightLeft - weights[arc]);
            }
            path.popInt();
        }
        onPath[color] = false;
        return withinLimits;
    }
}
