package org.tokenswap.bound;

import java.util.Arrays;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.PricedDistances;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.MeetingPotential;

/**
 * Finds the {@link MeetingPotential} with the greatest bound, as the dual of a linear program.
 *
 * <p>The program counts, for each edge and two colors, how often they swap there. Each color must flow from its tokens to its
 * targets, and two lone tokens swap at most once. It is solved as {@link PairProgram} is, and is far smaller: it has no bystanders.
 */
public final class MeetingProgram {
    private static final long MAX_VARIABLES = 8_000_000;
    private static final int BYTES_PER_VARIABLE = 16;
    private static final float BARRED = 1e6f;
    /** Balances the dual step sizes against the primal ones, as converged fastest for 12 tokens on 32 to 127 qubits. */
    private static final float DUAL_WEIGHT = 20f;

    /** The potentials are rounded to this many parts of a median price, or finer. */
    private static final int RESOLUTION = 1 << 16;

    private final Instance instance;
    private final int colors;
    private final int background;
    private final int[] ends;
    private final long[] prices;
    private final double median;
    private final float[] limited;
    private final Halpern steps = new Halpern();

    /** At aC + b: color a moves from the edge's smaller end, and b from the other. */
    private final Halpern.Block[] swapsByEdge;

    private final Halpern.Block unusedMeetings;
    private final Halpern.Block[] potentialsByVertex;
    private final Halpern.Block charges;
    private int iterations;

    public MeetingProgram(Instance instance) {
        this.instance = instance;
        colors = instance.colorCount();
        background = Groups.background(instance);
        ends = instance.graph().edgeEnds();
        prices = Prices.byEdge(instance);
        median = (double) Prices.median(instance);
        swapsByEdge = steps.blocks(prices.length, colors * colors);
        unusedMeetings = steps.blocks(1, colors * colors)[0];
        potentialsByVertex = steps.blocks(instance.vertexCount(), colors);
        charges = steps.blocks(1, colors * colors)[0];
        int[] tokens = Groups.sizes(instance.initial(), colors);
        limited = new float[colors * colors];
        for (int j = 0; j < limited.length; j++) {
            limited[j] = tokens[j / colors] == 1 && tokens[j % colors] == 1 ? 1 : 0;
        }
        int[][] targets = Groups.byKey(instance.target(), colors);
        for (int color = 0; color < colors; color++) {
            long[] distance = PricedDistances.from(instance, targets[color]);
            for (int v = 0; color != background && v < distance.length; v++) {
                potentialsByVertex[v].value[color] = (float) (distance[v] / median / 2);
            }
        }
        steps.restart();
    }

    /** Returns the number of variables, to which the time of an iteration is proportional. */
    public static double size(Instance instance) {
        return instance.graph().edgeCount() * (instance.colorCount() * (instance.colorCount() + 8.0) + 32);
    }

    public static boolean fits(Instance instance, Options options) {
        return size(instance) <= Math.min(MAX_VARIABLES, options.memoryLimit() / BYTES_PER_VARIABLE);
    }

    /** Returns the finest scale at which n² swaps of the dearest edge stay well within a long. It is at least 128. */
    static long maxScale(Instance instance) {
        long n = instance.vertexCount();
        return (1L << 60)
                / (n * n)
                / Arrays.stream(Prices.byEdge(instance)).max().orElse(1);
    }

    public int iterations() {
        return iterations;
    }

    /** Runs from one restart to the next, for a third as long as all earlier rounds, and returns the potential reached. */
    public Evidence.Meetings improve(Deadline deadline) {
        int length = Math.max(50, iterations / 3);
        float[][] flowLoads = new float[instance.vertexCount()][colors];
        float[] meetingLoads = new float[colors * colors];
        float[] work = new float[colors * colors];
        float[] falls = new float[colors];
        float[] sums = new float[colors];

        for (int step = 1; step <= length; step++, iterations++) {
            deadline.check();
            steps.begin(step, step == length);
            for (int edge = 0; edge < prices.length; edge++) {
                stepSwaps(edge, work, falls, sums);
                for (int j = 0; j < work.length; j++) {
                    meetingLoads[j] += work[j];
                }
                for (int a = 0; a < colors; a++) {
                    flowLoads[ends[2 * edge]][a] += sums[a];
                    flowLoads[ends[2 * edge + 1]][a] -= sums[a];
                }
            }
            stepDuals(flowLoads, meetingLoads, work);
        }
        steps.restart();
        return rounded();
    }

    /** Leaves the extrapolated swaps in {@code work}, and each color's net flow in {@code sums}. */
    private void stepSwaps(int edge, float[] work, float[] falls, float[] sums) {
        for (int a = 0; a < colors; a++) {
            falls[a] = potentialsByVertex[ends[2 * edge]].value[a] - potentialsByVertex[ends[2 * edge + 1]].value[a];
        }
        for (int a = 0; a < colors; a++) {
            float base = (float) (prices[edge] / median) - falls[a];
            for (int b = 0, j = a * colors; b < colors; b++, j++) {
                work[j] = base + falls[b] + charges.value[j];
            }
            work[a * colors + a] = BARRED;
        }
        steps.descend(swapsByEdge[edge], work, 1 / (5 * DUAL_WEIGHT));
        Arrays.fill(sums, 0);
        for (int a = 0; a < colors; a++) {
            float row = 0;
            for (int b = 0, j = a * colors; b < colors; b++, j++) {
                row += work[j];
                sums[b] -= work[j];
            }
            sums[a] += row;
        }
    }

    private void stepDuals(float[][] flowLoads, float[] meetingLoads, float[] work) {
        for (int v = 0; v < flowLoads.length; v++) {
            flowLoads[v][instance.initial(v)]--;
            flowLoads[v][instance.target(v)]++;
            if (background >= 0) {
                // The background's flow follows from the others', so its potential can stay 0.
                flowLoads[v][background] = 0;
            }
            steps.ascend(
                    potentialsByVertex[v],
                    flowLoads[v],
                    DUAL_WEIGHT / (2 * colors * instance.graph().degree(v)));
        }
        System.arraycopy(charges.value, 0, work, 0, work.length);
        steps.descend(unusedMeetings, work, 1 / DUAL_WEIGHT);
        for (int j = 0; j < work.length; j++) {
            work[j] = limited[j] * (1 - work[j] - meetingLoads[j] - meetingLoads[j % colors * colors + j / colors]);
        }
        steps.ascend(charges, work, DUAL_WEIGHT / (ends.length + 1));
        Arrays.fill(meetingLoads, 0);
    }

    private Evidence.Meetings rounded() {
        long scale = Math.max(2, Math.min(maxScale(instance), (long) (RESOLUTION / median)));
        long[][] rows = new long[colors][instance.vertexCount()];
        for (int color = 0; color < colors; color++) {
            int own = color;
            Arrays.setAll(rows[color], v -> Math.round(potentialsByVertex[v].value[own] * median * scale));
            // An excess against the background would be charged once for each of its tokens, so it is cut off.
            for (boolean cut = background >= 0; cut; ) {
                cut = false;
                for (int end = 0; end < ends.length; end++) {
                    long most = rows[color][ends[end ^ 1]] + scale * prices[end / 2];
                    cut |= rows[color][ends[end]] > most;
                    rows[color][ends[end]] = Math.min(rows[color][ends[end]], most);
                }
            }
        }
        return new Evidence.Meetings(rows, scale);
    }
}
