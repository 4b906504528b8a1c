package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.SwapSequence;

/**
 * A formula that is satisfiable exactly when a number of rounds suffices. {@code encodings/depth.md} has the argument for every
 * clause.
 *
 * <p>Certificates refute this formula by its name and version, so the output for given arguments must never change.
 */
public final class DepthEncoding {
    public static final String NAME = "depth";

    /** Version 1 is the layered encoding without its rules about length. */
    public static final int VERSION = 2;

    private final Cnf cnf = new Cnf();
    private final Instance instance;
    private final int rounds;
    private final int background;
    private final int[] ends;
    private final int[][] incident;
    private final int[] tokens;

    /** By time, color and vertex. */
    private final int[][][] holds;

    /** By round and edge. */
    private final int[][] swaps;

    /** By round and vertex. */
    private final int[][] idle;

    private DepthEncoding(Instance instance, int rounds) {
        this.instance = instance;
        this.rounds = rounds;
        background = Groups.background(instance);
        ends = instance.graph().edgeEnds();
        incident = Groups.byKey(ends, instance.vertexCount());
        tokens = Groups.sizes(instance.initial(), instance.colorCount());
        holds = new int[rounds + 1][instance.colorCount()][instance.vertexCount()];
        swaps = new int[rounds][ends.length / 2];
        idle = new int[rounds][instance.vertexCount()];
    }

    /**
     * Builds the formula for a feasible instance.
     *
     * @throws LimitException before building one of more than about {@code maxClauses} clauses
     */
    public static DepthEncoding of(Instance instance, long maxDepth, long maxClauses) {
        long n = instance.vertexCount();
        long rounds = Math.min(maxDepth, n * (n - 1) / 2);
        Cnf.requireSize(
                (rounds + 1.0)
                        * (instance.colorCount() * (double) n / 8
                                + 8.0 * instance.graph().edgeCount()
                                + n),
                maxClauses);
        DepthEncoding encoding = new DepthEncoding(instance, (int) rounds);
        Cnf.requireSize(encoding.addVariables(), maxClauses);
        encoding.addClauses();
        return encoding;
    }

    public Formula formula() {
        return new Formula(cnf, ends, swaps);
    }

    /** Returns the literal for a color on a vertex after some rounds. It is negative where that cannot be. */
    public int holds(int time, int color, int vertex) {
        return holds[time][color][vertex];
    }

    public int swap(int round, int edge) {
        return swaps[round][edge];
    }

    public int idle(int round, int vertex) {
        return idle[round][vertex];
    }

    /** Returns an estimate of the clauses. */
    private double addVariables() {
        int[][] starts = Groups.byKey(instance.initial(), tokens.length);
        int[][] targets = Groups.byKey(instance.target(), tokens.length);
        double clauses = 0;
        for (int color = 0; color < tokens.length; color++) {
            int[] fromStart = Distances.from(instance.graph(), starts[color]);
            int[] toTarget = Distances.from(instance.graph(), targets[color]);
            for (int t = 0; t <= rounds; t++) {
                for (int v = 0; v < fromStart.length; v++) {
                    boolean possible = color != background && fromStart[v] <= t && toTarget[v] <= rounds - t;
                    holds[t][color][v] = possible ? cnf.newVariable() : Cnf.FALSE;
                    clauses += possible ? 11 + 3.0 * incident[v].length : 0;
                }
            }
        }
        for (int round = 0; round < rounds; round++) {
            Arrays.setAll(swaps[round], edge -> cnf.newVariable());
            Arrays.setAll(idle[round], v -> cnf.newVariable());
        }
        return clauses;
    }

    private void addClauses() {
        for (int v = 0; v < incident.length; v++) {
            if (instance.initial(v) != background) {
                cnf.add(holds[0][instance.initial(v)][v]);
            }
            if (instance.target(v) != background) {
                cnf.add(holds[rounds][instance.target(v)][v]);
            }
        }
        for (int t = 0; t <= rounds; t++) {
            addPlacement(holds[t]);
        }
        for (int round = 0; round < rounds; round++) {
            addMatching(round);
            for (int color = 0; color < tokens.length; color++) {
                addSteps(round, holds[round][color], holds[round + 1][color], tokens[color] == 1, true);
                addSteps(round, holds[round + 1][color], holds[round][color], tokens[color] == 1, false);
            }
        }
    }

    private void addPlacement(int[][] byColor) {
        for (int v = 0; v < incident.length; v++) {
            int vertex = v;
            int[] colors = Stream.of(byColor).mapToInt(row -> row[vertex]).toArray();
            cnf.atMostOne(colors);
            if (background < 0) {
                cnf.add(colors);
            }
        }
        for (int color = 0; color < tokens.length; color++) {
            if (tokens[color] == 1) {
                cnf.exactlyOne(byColor[color]);
            }
        }
    }

    private void addMatching(int round) {
        for (int v = 0; v < incident.length; v++) {
            IntArrayList choices = IntArrayList.of(idle[round][v]);
            for (int end : incident[v]) {
                choices.add(swaps[round][end / 2]);
            }
            cnf.exactlyOne(choices.toIntArray());
        }
        for (int edge = 0; round > 0 && edge < swaps[round].length; edge++) {
            cnf.add(-swaps[round][edge], -swaps[round - 1][edge]);
        }
    }

    /** Follows one color through a round, forwards or backwards in time. */
    private void addSteps(int round, int[] here, int[] there, boolean lone, boolean forwards) {
        for (int v = 0; v < here.length; v++) {
            if (here[v] == Cnf.FALSE) {
                continue;
            }
            IntArrayList somewhere = IntArrayList.of(-here[v], there[v]);
            cnf.add(-here[v], -idle[round][v], there[v]);
            if (forwards) {
                cnf.add(-here[v], -there[v], idle[round][v]);
            }
            for (int end : incident[v]) {
                int neighbor = there[ends[end ^ 1]];
                somewhere.add(neighbor);
                cnf.add(-here[v], -swaps[round][end / 2], neighbor);
                if (forwards && lone) {
                    cnf.add(-here[v], -neighbor, swaps[round][end / 2]);
                }
            }
            cnf.add(somewhere.toIntArray());
        }
    }

    /** Returns the variables that some rounds make true, as far as they exist. The rounds need not be a solution. */
    public BitSet describe(List<SwapSequence> layers) {
        BitSet assignment = new BitSet();
        int[] colors = instance.initial();
        for (int t = 0; t <= rounds; t++) {
            int[] partner = IntStream.range(0, colors.length).toArray();
            for (int v = 0; v < colors.length; v++) {
                assignment.set(Math.abs(holds[t][colors[v]][v]));
            }
            if (t < layers.size()) {
                layers.get(t).forEach((u, v) -> {
                    IntArrays.swap(colors, u, v);
                    IntArrays.swap(partner, u, v);
                });
            }
            for (int end = 0; t < rounds && end < ends.length; end++) {
                assignment.set(swaps[t][end / 2], partner[ends[end]] == ends[end ^ 1]);
                assignment.set(idle[t][ends[end]], partner[ends[end]] == ends[end]);
            }
        }
        return assignment;
    }

    /** Makes each swap come as early as it can. That slows the search for a depth, but a budget needs it to rule out idle rounds. */
    void addOrder() {
        for (int round = 1; round < rounds; round++) {
            for (int edge = 0; edge < swaps[round].length; edge++) {
                cnf.add(-swaps[round][edge], -idle[round - 1][ends[2 * edge]], -idle[round - 1][ends[2 * edge + 1]]);
            }
        }
    }
}
