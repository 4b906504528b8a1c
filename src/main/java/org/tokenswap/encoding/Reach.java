package org.tokenswap.encoding;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/**
 * Where and when a color can be at all: on a walk from one of its tokens to one of its targets that fits the layers and
 * the waste budget. Waste is counted in twos where no move wastes exactly 1, which halves the counters.
 */
final class Reach {
    private final Instance instance;
    private final Potentials potentials;
    private final int layers;
    private final int unit;
    private final long budget;
    private final int[][] stepsFromStart;
    private final int[][] stepsToTarget;
    private final int[][] wasteFromStart;
    private final int[][] wasteToTarget;

    Reach(Instance instance, Potentials potentials, long budget, int layers) {
        this.instance = instance;
        this.potentials = potentials;
        this.layers = layers;
        this.unit = anyMoveWastesOne() ? 1 : 2;
        this.budget = budget / unit;
        int colors = instance.colorCount();
        int[][] starts = Groups.byKey(instance.initial(), colors);
        int[][] targets = Groups.byKey(instance.target(), colors);
        stepsFromStart = new int[colors][];
        stepsToTarget = new int[colors][];
        wasteFromStart = new int[colors][];
        wasteToTarget = new int[colors][];
        for (int c = 0; c < colors; c++) {
            int color = c;
            stepsFromStart[c] = Distances.from(instance.graph(), starts[c]);
            stepsToTarget[c] = Distances.from(instance.graph(), targets[c]);
            wasteFromStart[c] = leastWaste(starts[c], (u, v) -> waste(color, u, v));
            wasteToTarget[c] = leastWaste(targets[c], (u, v) -> waste(color, v, u));
        }
    }

    private boolean anyMoveWastesOne() {
        int[] ends = instance.graph().edgeEnds();
        for (int color = 0; color < instance.colorCount(); color++) {
            for (int i = 0; i < ends.length; i += 2) {
                if (potentials.at(color, ends[i]) == potentials.at(color, ends[i + 1])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Dijkstra's algorithm; a queue entry holds the waste in its high half and the vertex in its low half. */
    private int[] leastWaste(int[] sources, IntBinaryOperator cost) {
        Graph graph = instance.graph();
        int[] waste = new int[graph.vertexCount()];
        Arrays.fill(waste, Distances.UNREACHABLE);
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int source : sources) {
            waste[source] = 0;
            queue.add((long) source);
        }
        while (!queue.isEmpty()) {
            int u = queue.remove().intValue();
            for (int i = 0; i < graph.degree(u); i++) {
                int v = graph.neighbor(u, i);
                int through = waste[u] + cost.applyAsInt(u, v);
                if (through < waste[v]) {
                    waste[v] = through;
                    queue.add(((long) through << 32) | v);
                }
            }
        }
        return waste;
    }

    long budget() {
        return budget;
    }

    /** Returns by how much a move falls short of lowering the token's potential by 1. */
    int waste(int color, int from, int to) {
        return (1 - potentials.at(color, from) + potentials.at(color, to)) / unit;
    }

    int maxWaste() {
        return 2 / unit;
    }

    int wasteFromStart(int color, int vertex) {
        return wasteFromStart[color][vertex];
    }

    /** Tells whether the color can be on the vertex after the given number of layers. */
    boolean allows(int color, int vertex, int time) {
        return stepsFromStart[color][vertex] <= time
                && stepsToTarget[color][vertex] <= layers - time
                && wasteFromStart[color][vertex] + wasteToTarget[color][vertex] <= budget;
    }

    /** Tells whether the color can move along an edge in a layer, counted from 0. */
    boolean allowsMove(int color, int from, int to, int layer) {
        return allows(color, from, layer)
                && allows(color, to, layer + 1)
                && wasteFromStart[color][from] + waste(color, from, to) + wasteToTarget[color][to] <= budget;
    }

    /** Estimates the size of the formula from above. */
    double estimateClauses() {
        double clauses = 0;
        for (int color = 0; color < instance.colorCount(); color++) {
            for (int v = 0; v < instance.vertexCount(); v++) {
                int earliest = stepsFromStart[color][v];
                if (allows(color, v, earliest)) {
                    clauses += (layers - stepsToTarget[color][v] - earliest + 1)
                            * (9.0 + 4.0 * instance.graph().degree(v));
                }
            }
        }
        return clauses + 8.0 * layers * instance.graph().edgeCount();
    }

    /** Estimates what {@link WasteBudget} adds, from above. */
    double estimateCounterClauses() {
        double counters = instance.colorCount() + (Parity.isFixed(instance) ? 0 : instance.vertexCount());
        double cap = budget + 2.0;
        return counters * cap * (layers * (maxWaste() + 1.0) + cap / 2);
    }
}
