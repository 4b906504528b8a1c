package org.tokenswap.bound;

import java.util.Arrays;
import java.util.stream.Stream;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.PairPotential;

/**
 * Finds the {@link PairPotential} with the greatest bound, as the dual of a linear program.
 *
 * <p>The program counts the moves of each color along each arc, and for each such move which color sits on each other
 * vertex meanwhile. Every pair of tokens must flow from its initial to its target places, and the counts must fit
 * together as in the first level of Adams and Johnson's linearization of quadratic assignment. It is solved by the
 * primal-dual hybrid gradient method with Halpern's anchoring and restarts. Stopping early costs only strength: {@link
 * PairPotential} measures the largest drop itself, in integers.
 */
public final class PairProgram {
    /** Balances the primal and dual step sizes. */
    private static final float PRIMAL_WEIGHT = Float.parseFloat(System.getProperty("om", "0.3"));

    private static final long MAX_VARIABLES = 40_000_000;
    private static final int BYTES_PER_VARIABLE = 16;
    private static final int SCALE = 1 << 14;
    /** Bars a lone token from sitting on another vertex while it moves. */
    private static final float BARRED = 1e6f;

    /** Variables, and the point of the last restart that each step pulls them back towards. */
    private record Anchored(float[] value, float[] anchor) {
        Anchored(int size) {
            this(new float[size], new float[size]);
        }

        void restart() {
            System.arraycopy(value, 0, anchor, 0, value.length);
        }
    }

    private final Instance instance;
    private final int n;
    private final int colors;
    /** The number of "color on vertex" indexes. */
    private final int places;

    private final int[] ends;
    private final int[] tokens;

    // Primal: moves by (color, arc); bystanders by move, then place; swaps by (edge, color, color).
    private final Anchored moves;
    private final Anchored[] bystanders;
    private final Anchored swaps;
    // Dual: pairs by (place, place); one bystander per (move, vertex); the right number per (move, color).
    private final Anchored pairs;
    private final Anchored perVertex;
    private final Anchored perColor;
    // What the extrapolated primal point puts into each dual row.
    private final float[] pairLoad;
    private final float[] vertexLoad;
    private final float[] colorLoad;

    private int iterations;
    // A step sets a variable to keep * (its extrapolation) + pull * (its anchor) + plain * (its projection).
    private float keep;
    private float pull;
    private float plain;

    /** Sets up the program of a connected, feasible instance for which {@link #fits} holds. */
    public PairProgram(Instance instance) {
        this.instance = instance;
        n = instance.vertexCount();
        colors = instance.colorCount();
        places = n * colors;
        ends = instance.graph().edgeEnds();
        tokens = Groups.sizes(instance.initial(), colors);
        int moveCount = colors * ends.length;
        moves = new Anchored(moveCount);
        bystanders = new Anchored[moveCount];
        Arrays.setAll(bystanders, move -> new Anchored(places));
        swaps = new Anchored(ends.length / 2 * colors * colors);
        pairs = new Anchored(places * places);
        perVertex = new Anchored(moveCount * n);
        perColor = new Anchored(moveCount * colors);
        pairLoad = new float[places * places];
        vertexLoad = new float[moveCount * n];
        colorLoad = new float[moveCount * colors];
        for (int move = 0; move < moveCount; move++) {
            int color = move / ends.length;
            perColor.value[move * colors + color] = tokens[color] == 1 ? BARRED : 0;
        }
    }

    /** Returns the number of variables, to which the time of an iteration is proportional. */
    public static double size(Instance instance) {
        return 2.0
                * instance.graph().edgeCount()
                * instance.vertexCount()
                * instance.colorCount()
                * instance.colorCount();
    }

    public static boolean fits(Instance instance, Options options) {
        return size(instance) <= Math.min(MAX_VARIABLES, options.memoryLimit() / BYTES_PER_VARIABLE);
    }

    public int iterations() {
        return iterations;
    }

    /** Runs from one restart to the next, for half as long as all earlier rounds, and returns the potential reached. */
    public Evidence.Pairs improve(int threads, Deadline deadline) {
        int steps = Math.max(50, iterations / 2);
        int lanes = size(instance) < 200_000 ? 1 : Math.min(threads, colors);
        for (int step = 1; step <= steps; step++, iterations++) {
            deadline.check();
            plain = step == steps ? 1 : 0;
            pull = (1 - plain) / (step + 1);
            keep = 1 - plain - pull;
            // A color's moves write only to that color's rows, so the result does not depend on the lanes.
            Workers.inLanes(lanes, lane -> {
                for (int color = lane; color < colors; color += lanes) {
                    for (int arc = 0; arc < ends.length; arc++) {
                        stepMove(color, arc);
                    }
                }
            });
            stepSwaps();
            stepCounts();
            stepPairs();
        }
        Stream.concat(Stream.of(moves, swaps, pairs, perVertex, perColor), Stream.of(bystanders))
                .forEach(Anchored::restart);
        return rounded();
    }

    /** Moves a variable towards its projection, and returns the extrapolated point. */
    private float advance(Anchored variables, int index, float projection) {
        float extrapolated = 2 * projection - variables.value[index];
        variables.value[index] = keep * extrapolated + pull * variables.anchor[index] + plain * projection;
        return extrapolated;
    }

    /** Steps a primal variable that stands in this many rows against its reduced cost. */
    private float descend(Anchored variables, int index, float reducedCost, float rows) {
        float moved = variables.value[index] - reducedCost * (1 / (PRIMAL_WEIGHT * rows));
        return advance(variables, index, 0.5f * (moved + Math.abs(moved)));
    }

    private int others(int color, int moving) {
        return tokens[color] - (color == moving ? 1 : 0);
    }

    private void stepMove(int color, int arc) {
        int move = color * ends.length + arc;
        int u = ends[arc];
        int v = ends[arc ^ 1];
        int vertexRows = move * n;
        int colorRows = move * colors;
        float reducedCost = 0.5f;
        for (int w = 0; w < n; w++) {
            reducedCost -= perVertex.value[vertexRows + w];
        }
        for (int c = 0; c < colors; c++) {
            reducedCost -= others(c, color) * perColor.value[colorRows + c];
        }
        float count = descend(moves, move, reducedCost, 2 * (n - 1));
        for (int c = 0; c < colors; c++) {
            colorLoad[colorRows + c] = others(c, color) * count;
        }
        for (int w = 0; w < n; w++) {
            vertexLoad[vertexRows + w] = w == u
                    ? 0
                    : w == v ? count : count - stepBystanders(move, u * colors + color, v * colors + color, w);
        }
    }

    /** The hot loop: the colors that may sit on w during a move. Returns their total. */
    private float stepBystanders(int move, int from, int to, int w) {
        Anchored counts = bystanders[move];
        float[] potential = pairs.value;
        float[] colorPrices = perColor.value;
        float vertexPrice = perVertex.value[move * n + w];
        int before = from * places + w * colors;
        int after = to * places + w * colors;
        int colorRows = move * colors;
        float total = 0;
        for (int c = 0; c < colors; c++) {
            float reducedCost = vertexPrice + colorPrices[colorRows + c] - potential[before + c] + potential[after + c];
            float count = descend(counts, w * colors + c, reducedCost, 4);
            if (count != 0) {
                pairLoad[before + c] += count;
                pairLoad[after + c] -= count;
                colorLoad[colorRows + c] -= count;
                total += count;
            }
        }
        return total;
    }

    /** A swap is the bystander at the far end of both of its moves. */
    private void stepSwaps() {
        for (int arc = 0; arc < ends.length; arc += 2) {
            int u = ends[arc];
            int v = ends[arc + 1];
            for (int a = 0; a < colors; a++) {
                for (int b = 0; b < colors; b++) {
                    if (a == b) {
                        continue;
                    }
                    int forward = a * ends.length + arc;
                    int backward = b * ends.length + arc + 1;
                    int before = (u * colors + a) * places + v * colors + b;
                    int after = (v * colors + a) * places + u * colors + b;
                    float reducedCost = perVertex.value[forward * n + v]
                            + perColor.value[forward * colors + b]
                            + perVertex.value[backward * n + u]
                            + perColor.value[backward * colors + a]
                            - pairs.value[before]
                            + pairs.value[after];
                    float count = descend(swaps, (arc / 2 * colors + a) * colors + b, reducedCost, 6);
                    pairLoad[before] += count;
                    pairLoad[after] -= count;
                    vertexLoad[forward * n + v] -= count;
                    vertexLoad[backward * n + u] -= count;
                    colorLoad[forward * colors + b] -= count;
                    colorLoad[backward * colors + a] -= count;
                }
            }
        }
    }

    private void stepCounts() {
        for (int row = 0; row < vertexLoad.length; row++) {
            advance(perVertex, row, perVertex.value[row] - PRIMAL_WEIGHT / (colors + 1) * vertexLoad[row]);
        }
        for (int move = 0; move < bystanders.length; move++) {
            int color = move / ends.length;
            for (int c = 0, row = move * colors; c < colors; c++, row++) {
                if (others(c, color) > 0) {
                    advance(
                            perColor,
                            row,
                            perColor.value[row] - PRIMAL_WEIGHT / (others(c, color) + n - 1) * colorLoad[row]);
                }
            }
        }
    }

    private void stepPairs() {
        Graph graph = instance.graph();
        for (int u = 0; u < n; u++) {
            for (int w = 0; w < u; w++) {
                pairLoad[(u * colors + instance.initial(u)) * places + w * colors + instance.initial(w)]--;
                pairLoad[(u * colors + instance.target(u)) * places + w * colors + instance.target(w)]++;
                float size = PRIMAL_WEIGHT / (2 * (graph.degree(u) + graph.degree(w) - (graph.hasEdge(u, w) ? 1 : 0)));
                for (int i = u * colors; i < (u + 1) * colors; i++) {
                    for (int j = w * colors; j < (w + 1) * colors; j++) {
                        int pair = i * places + j;
                        int mirror = j * places + i;
                        advance(pairs, pair, pairs.value[pair] - size * (pairLoad[pair] + pairLoad[mirror]));
                        pairs.value[mirror] = pairs.value[pair];
                    }
                }
            }
        }
        Arrays.fill(pairLoad, 0);
    }

    private Evidence.Pairs rounded() {
        int[][] values = new int[places][];
        for (int i = 0; i < places; i++) {
            values[i] = new int[i];
            for (int j = 0; j < i; j++) {
                values[i][j] = Math.round(SCALE * pairs.value[i * places + j]);
            }
        }
        int[][] multipliers = new int[ends.length][colors * colors];
        for (int move = 0; move < bystanders.length; move++) {
            int color = move / ends.length;
            for (int c = 0; c < colors; c++) {
                multipliers[move % ends.length][color * colors + c] =
                        others(c, color) == 0 ? 0 : Math.round(SCALE * perColor.value[move * colors + c]);
            }
        }
        return new Evidence.Pairs(values, multipliers);
    }
}
