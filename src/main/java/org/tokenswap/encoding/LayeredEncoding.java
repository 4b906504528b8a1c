package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Parity;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * Layers of disjoint swaps under a waste budget. {@code encodings/layered.md} has the argument for every clause.
 *
 * <p>Certificates refute this formula by its name and version, so the output for given arguments must never change. An
 * improved formula is a new version beside this one.
 */
public final class LayeredEncoding {
    public static final String NAME = "layered";
    public static final int VERSION = 1;

    private final Cnf cnf = new Cnf();
    private final Instance instance;
    private final Reach reach;
    private final int layers;
    private final int[] ends;
    /** For each vertex, its positions in {@code ends}: position i lies on edge i / 2, opposite position i ^ 1. */
    private final int[][] incident;
    /** By time, vertex and color: the color is on the vertex after that many layers. */
    private final int[][][] holds;
    /** By layer and edge. */
    private final int[][] swaps;

    private LayeredEncoding(Instance instance, Reach reach, int layers) {
        this.instance = instance;
        this.reach = reach;
        this.layers = layers;
        ends = instance.graph().edgeEnds();
        incident = Groups.byKey(ends, instance.vertexCount());
        holds = new int[layers + 1][instance.vertexCount()][instance.colorCount()];
        swaps = new int[layers][ends.length / 2];
    }

    /**
     * Builds a formula that is satisfiable exactly when {@code maxSwaps} swaps suffice, whatever the potentials.
     *
     * @throws LimitException before building a formula of more than about {@code maxClauses} clauses
     */
    public static Formula complete(Instance instance, Potentials potentials, long maxSwaps, long maxClauses) {
        return shallow(instance, potentials, maxSwaps, maxSwaps, maxClauses);
    }

    /** As {@link #complete}, for the solutions that fit into fewer layers. */
    public static Formula shallow(
            Instance instance, Potentials potentials, long maxSwaps, long maxLayers, long maxClauses) {
        if (maxSwaps < 0 || Imbalance.find(instance).isPresent()) {
            return Formula.unsatisfiable();
        }
        long n = instance.vertexCount();
        long length = Parity.roundDown(instance, Math.min(maxSwaps, n * (n - 1) / 2 + 1));
        long budget = 2 * length - potentials.drop();
        if (length < 0 || budget < 0) {
            return Formula.unsatisfiable();
        }
        long layers = Math.min(length, maxLayers);
        requireTablesFit(instance, layers, maxClauses);
        Reach reach = new Reach(instance, potentials, budget, (int) layers);
        Cnf.requireSize(reach.estimateClauses() + reach.estimateCounterClauses(), maxClauses);
        LayeredEncoding encoding = new LayeredEncoding(instance, reach, (int) layers);
        Formula formula = encoding.build();
        new WasteBudget(formula, encoding.holds, instance, reach).add();
        return formula;
    }

    /** The tables have an entry even where the formula has no variable. */
    private static void requireTablesFit(Instance instance, long layers, long maxClauses) {
        Cnf.requireSize(
                (layers + 1.0)
                        * instance.colorCount()
                        * (instance.vertexCount() + instance.graph().edgeCount())
                        / 8,
                maxClauses);
    }

    private Formula build() {
        for (int time = 0; time <= layers; time++) {
            for (int v = 0; v < instance.vertexCount(); v++) {
                for (int color = 0; color < instance.colorCount(); color++) {
                    holds[time][v][color] = reach.allows(color, v, time) ? cnf.newVariable() : Cnf.FALSE;
                }
                // At the first and the last time, reach allows no color but the given one.
                cnf.exactlyOne(holds[time][v]);
            }
        }
        int[] busyBefore = new int[0];
        for (int layer = 0; layer < layers; layer++) {
            int[] busy = addSwaps(layer);
            addMoves(layer, busy);
            if (layer > 0) {
                addOrder(layer, busyBefore);
            }
            busyBefore = busy;
        }
        return new Formula(cnf, ends, swaps);
    }

    /** Creates a layer's swaps, and for each vertex a variable that tells whether one of them touches it. */
    private int[] addSwaps(int layer) {
        for (int edge = 0; edge < swaps[layer].length; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            swaps[layer][edge] =
                    anyColorMoves(layer, u, v) && anyColorMoves(layer, v, u) ? cnf.newVariable() : Cnf.FALSE;
        }
        int[] busy = new int[instance.vertexCount()];
        for (int v = 0; v < busy.length; v++) {
            busy[v] = cnf.newVariable();
            IntArrayList choices = IntArrayList.of(-busy[v]);
            for (int end : incident[v]) {
                choices.add(swaps[layer][end / 2]);
            }
            cnf.exactlyOne(choices.toIntArray());
        }
        return busy;
    }

    private boolean anyColorMoves(int layer, int from, int to) {
        return IntStream.range(0, instance.colorCount()).anyMatch(color -> reach.allowsMove(color, from, to, layer));
    }

    private void addMoves(int layer, int[] busy) {
        for (int v = 0; v < busy.length; v++) {
            for (int color = 0; color < instance.colorCount(); color++) {
                int before = holds[layer][v][color];
                int after = holds[layer + 1][v][color];
                cnf.add(busy[v], -before, after);
                cnf.add(busy[v], before, -after);
                // Equal colors never swap.
                cnf.add(-busy[v], -before, -after);
                for (int end : incident[v]) {
                    int swap = swaps[layer][end / 2];
                    int arrived = holds[layer + 1][ends[end ^ 1]][color];
                    boolean allowed = reach.allowsMove(color, v, ends[end ^ 1], layer);
                    cnf.add(-swap, -before, allowed ? arrived : Cnf.FALSE);
                    cnf.add(-swap, -arrived, allowed ? before : Cnf.FALSE);
                }
            }
        }
    }

    /** Each swap comes as early as it can, and none undoes the one before. */
    private void addOrder(int layer, int[] busyBefore) {
        for (int edge = 0; edge < swaps[layer].length; edge++) {
            cnf.add(-swaps[layer][edge], busyBefore[ends[2 * edge]], busyBefore[ends[2 * edge + 1]]);
            cnf.add(-swaps[layer][edge], -swaps[layer - 1][edge]);
        }
    }
}
