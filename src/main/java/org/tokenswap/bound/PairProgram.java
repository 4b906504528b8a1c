package org.tokenswap.bound;

import java.util.Arrays;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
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
 * <p>The program counts the moves of each color along each arc and, for each such move, which color stands by on each
 * other vertex. Every pair of tokens must flow from its initial to its target places. The counts must fit together: one
 * bystander per vertex, and as many per color as there are tokens. It is solved by the primal-dual hybrid gradient method
 * with Halpern's anchoring and restarts. Stopping early costs only strength, as {@link PairPotential} measures the
 * largest drop itself, in integers.
 *
 * <p>Most tables are blocks with the entry cC + a for a moving color a and a bystander c. Loops that give every array the
 * same index are the only ones that the JVM vectorizes.
 */
public final class PairProgram {
    /** Balances the dual step sizes against the primal ones. It falls with the root of the iterations, as feasibility matters more. */
    private static final float DUAL_WEIGHT = 4.5f;

    // Scales of the move counts and the pair rows against the rest, as converged fastest on grids and heavy-hex maps.
    private static final float MOVE_SCALE = 8;
    private static final float PAIR_SCALE = 2;

    public static final long MAX_VARIABLES = 40_000_000;
    public static final int BYTES_PER_VARIABLE = 32;
    private static final int MIN_PARALLEL_SIZE = 300_000;
    private static final int SCALE = 1 << 14;

    /** A price this far below the median is lost in the rounding. One this far above is lowered, so that the terms fit an int. */
    private static final int MAX_SPREAD = 1 << 10;
    /** A price that bars a lone token from standing by while it moves. */
    private static final float BARRED = 1e6f;

    private final Instance instance;
    private final int n;
    private final int colors;
    private final int[] ends;
    /** A block with the number of other tokens of color c when one of color a moves. */
    private final float[] others;

    /** By edge, in medians. */
    private final float[] prices;

    private final PairDemand demand;
    private final Halpern steps = new Halpern();
    // Primal variables. A swap is the bystander at the far end of both of its moves.
    private final Halpern.Block[] movesByArc;
    private final Halpern.Block[] bystandersByArcAndVertex;
    private final Halpern.Block[] swapsByEdge;
    // Dual variables, and what the extrapolated primal point puts into their rows.
    private final Halpern.Block[] pairsByVertices;
    private final Halpern.Block[] pricesByArcAndVertex;
    private final Halpern.Block[] pricesByArc;
    private final float[][] pairLoads;
    private final float[][] vertexLoads;
    private final float[][] colorLoads;

    private int iterations;
    private float dualWeight;

    /** Sets up the program of a connected, feasible instance for which {@link #fits} holds. */
    public PairProgram(Instance instance) {
        this.instance = instance;
        n = instance.vertexCount();
        colors = instance.colorCount();
        ends = instance.graph().edgeEnds();
        demand = new PairDemand(instance);
        long[] exact = Prices.byEdge(instance);
        float median = Prices.median(instance);
        prices = new float[exact.length];
        for (int edge = 0; edge < exact.length; edge++) {
            prices[edge] = Math.min(MAX_SPREAD, exact[edge] / median);
        }
        int block = colors * colors;
        movesByArc = steps.blocks(ends.length, colors);
        bystandersByArcAndVertex = steps.blocks(ends.length * n, block);
        swapsByEdge = steps.blocks(ends.length / 2, block);
        pairsByVertices = steps.blocks(n * n, block);
        pricesByArcAndVertex = steps.blocks(ends.length * n, colors);
        pricesByArc = steps.blocks(ends.length, block);
        pairLoads = new float[n * n][block];
        vertexLoads = new float[ends.length * n][colors];
        colorLoads = new float[ends.length][block];
        int[] tokens = Groups.sizes(instance.initial(), colors);
        others = new float[block];
        for (int j = 0; j < block; j++) {
            others[j] = tokens[j / colors] - (j / colors == j % colors ? 1f : 0f);
            for (Halpern.Block arc : pricesByArc) {
                arc.value[j] = others[j] == 0 ? BARRED : 0;
            }
        }
    }

    /** Returns the number of variables, to which the time of an iteration is proportional. */
    public static double size(Instance instance) {
        return 2.0
                * instance.graph().edgeCount()
                * instance.vertexCount()
                * (instance.colorCount() * instance.colorCount() + 32.0);
    }

    public static boolean fits(Instance instance, Options options) {
        return instance.colorCount() < 1000
                && Prices.median(instance) / MAX_SPREAD < Prices.least(instance)
                && size(instance) <= Math.min(MAX_VARIABLES, options.memoryLimit() / BYTES_PER_VARIABLE);
    }

    public PairDemand demand() {
        return demand;
    }

    public int iterations() {
        return iterations;
    }

    /** Runs from one restart to the next, for half as long as all earlier rounds, and returns the potential reached. */
    public Evidence.Pairs improve(int threads, Deadline deadline) {
        return improve(Math.max(50, iterations / 2), threads, deadline);
    }

    /** As {@link #improve(int, Deadline)}, for a given number of iterations. */
    public Evidence.Pairs improve(int length, int threads, Deadline deadline) {
        dualWeight = DUAL_WEIGHT / (float) Math.sqrt(iterations + length);
        int lanes = size(instance) < MIN_PARALLEL_SIZE ? 1 : Math.min(threads, n);
        float[][][] laneLoads = new float[lanes][ends.length][colors * colors];
        for (int step = 1; step <= length; step++, iterations++) {
            deadline.check();
            steps.begin(step, step == length);
            Workers.inLanes(lanes, lane -> stepBystanders(lane, lanes, laneLoads[lane]));
            for (int arc = 0; arc < ends.length; arc += 2) {
                stepSwaps(arc);
            }
            Workers.inLanes(lanes, lane -> {
                for (int arc = lane; arc < ends.length; arc += lanes) {
                    stepMovesAndPrices(arc, laneLoads);
                }
                for (int u = lane; u < n; u += lanes) {
                    stepPairs(u);
                }
            });
        }
        steps.restart();
        return rounded();
    }

    /** The hot loop. Each lane takes some of the bystanders' vertices, and so writes to blocks of its own. */
    private void stepBystanders(int lane, int lanes, float[][] ownColorLoads) {
        float[] work = new float[colors * colors];
        for (int w = lane; w < n; w += lanes) {
            for (int arc = 0; arc < ends.length; arc++) {
                if (w == ends[arc] || w == ends[arc ^ 1]) {
                    continue;
                }
                int before = ends[arc] * n + w;
                int after = ends[arc ^ 1] * n + w;
                tile(pricesByArcAndVertex[arc * n + w].value, work);
                addReducedCosts(
                        work, pricesByArc[arc].value, pairsByVertices[before].value, pairsByVertices[after].value);
                steps.descend(bystandersByArcAndVertex[arc * n + w], work, 1 / ((2 + 2 * PAIR_SCALE) * dualWeight));
                add(pairLoads[before], work, 1);
                add(pairLoads[after], work, -1);
                add(ownColorLoads[arc], work, -1);
                subtractColumnSums(vertexLoads[arc * n + w], work);
            }
        }
    }

    private static void tile(float[] row, float[] block) {
        System.arraycopy(row, 0, block, 0, row.length);
        for (int filled = row.length; filled < block.length; filled *= 2) {
            System.arraycopy(block, 0, block, filled, Math.min(filled, block.length - filled));
        }
    }

    private static void addReducedCosts(float[] costs, float[] prices, float[] before, float[] after) {
        for (int j = 0; j < costs.length; j++) {
            costs[j] += prices[j] - before[j] + after[j];
        }
    }

    private static void add(float[] sums, float[] terms, float factor) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * terms[j];
        }
    }

    private static void subtractColumnSums(float[] sums, float[] block) {
        int width = sums.length;
        int row = 0;
        for (; row + 4 * width <= block.length; row += 4 * width) {
            for (int a = 0, j = row; a < width; a++, j++) {
                sums[a] -= (block[j] + block[j + width]) + (block[j + 2 * width] + block[j + 3 * width]);
            }
        }
        for (; row < block.length; row += width) {
            for (int a = 0; a < width; a++) {
                sums[a] -= block[row + a];
            }
        }
    }

    private void stepSwaps(int arc) {
        int u = ends[arc];
        int v = ends[arc + 1];
        float[] pairs = pairsByVertices[u * n + v].value;
        float[] work = new float[colors * colors];
        for (int b = 0; b < colors; b++) {
            for (int a = 0; a < colors; a++) {
                int ab = b * colors + a;
                int ba = a * colors + b;
                work[ab] = a == b
                        ? BARRED
                        : pairs[ba]
                                - pairs[ab]
                                + pricesByArcAndVertex[arc * n + v].value[a]
                                + pricesByArc[arc].value[ab]
                                + pricesByArcAndVertex[(arc + 1) * n + u].value[b]
                                + pricesByArc[arc + 1].value[ba];
            }
        }
        steps.descend(swapsByEdge[arc / 2], work, 1 / ((4 + 2 * PAIR_SCALE) * dualWeight));
        for (int b = 0; b < colors; b++) {
            for (int a = 0; a < colors; a++) {
                float count = work[b * colors + a];
                pairLoads[u * n + v][b * colors + a] += count;
                pairLoads[u * n + v][a * colors + b] -= count;
                vertexLoads[arc * n + v][a] -= count;
                vertexLoads[(arc + 1) * n + u][b] -= count;
                colorLoads[arc][b * colors + a] -= count;
                colorLoads[arc + 1][a * colors + b] -= count;
            }
        }
    }

    private void stepMovesAndPrices(int arc, float[][][] laneLoads) {
        float[] moves = new float[colors];
        // A move is half a swap.
        Arrays.fill(moves, prices[arc / 2] / 2);
        for (int w = 0; w < n; w++) {
            add(moves, pricesByArcAndVertex[arc * n + w].value, -1);
        }
        float[] work = new float[colors * colors];
        for (int j = 0; j < work.length; j++) {
            work[j] = others[j] * pricesByArc[arc].value[j];
        }
        subtractColumnSums(moves, work);
        steps.descend(movesByArc[arc], moves, MOVE_SCALE / (2 * (n - 1) * dualWeight));
        for (int w = 0; w < n; w++) {
            if (w != ends[arc]) {
                add(vertexLoads[arc * n + w], moves, 1);
                steps.ascend(
                        pricesByArcAndVertex[arc * n + w],
                        vertexLoads[arc * n + w],
                        dualWeight / (colors + MOVE_SCALE));
            }
        }
        float[] loads = colorLoads[arc];
        for (float[][] lane : laneLoads) {
            add(loads, lane[arc], 1);
            Arrays.fill(lane[arc], 0);
        }
        tile(moves, work);
        for (int j = 0; j < loads.length; j++) {
            loads[j] = (loads[j] + others[j] * work[j]) / (others[j] * MOVE_SCALE + n - 1);
        }
        steps.ascend(pricesByArc[arc], loads, dualWeight);
    }

    /** A pair's row gathers the moves of both of its tokens. Its price is kept in both orders. */
    private void stepPairs(int u) {
        Graph graph = instance.graph();
        for (int w = 0; w < u; w++) {
            float[] loads = pairLoads[u * n + w];
            float[] mirrorLoads = pairLoads[w * n + u];
            for (int c = 0; c < colors; c++) {
                for (int a = 0; a < colors; a++) {
                    loads[c * colors + a] += mirrorLoads[a * colors + c];
                }
            }
            Arrays.fill(mirrorLoads, 0);
            add(loads, demand.block(u, w), 1);
            int rowLength = 2 * (graph.degree(u) + graph.degree(w) - (graph.hasEdge(u, w) ? 1 : 0));
            steps.ascend(pairsByVertices[u * n + w], loads, PAIR_SCALE * dualWeight / rowLength);
            float[] values = pairsByVertices[u * n + w].value;
            float[] mirror = pairsByVertices[w * n + u].value;
            for (int c = 0; c < colors; c++) {
                for (int a = 0; a < colors; a++) {
                    mirror[a * colors + c] = values[c * colors + a];
                }
            }
        }
    }

    private Evidence.Pairs rounded() {
        int[][] values = new int[n * colors][];
        for (int i = 0; i < values.length; i++) {
            values[i] = new int[i];
            for (int j = 0; j < i; j++) {
                values[i][j] = Math.round(
                        SCALE * pairsByVertices[i / colors * n + j / colors].value[j % colors * colors + i % colors]);
            }
        }
        int[][] multipliers = new int[ends.length][others.length];
        for (int arc = 0; arc < ends.length; arc++) {
            for (int j = 0; j < others.length; j++) {
                multipliers[arc][j % colors * colors + j / colors] =
                        others[j] == 0 ? 0 : Math.round(SCALE * pricesByArc[arc].value[j]);
            }
        }
        return new Evidence.Pairs(values, multipliers);
    }
}
