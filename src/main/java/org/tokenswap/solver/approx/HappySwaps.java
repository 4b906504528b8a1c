package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.bound.Direction;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.guide.Destinations;
import org.tokenswap.solver.guide.Metric;

/**
 * The happy-swap algorithm of Miltzow et al., led by a {@link TokenPenalty}.
 *
 * <p>It takes the swap that lowers the penalty most. When none does, it follows the vertices that tokens want to step on.
 * That ends in a cycle, along which all tokens advance together, or at a token that is home and must make way.
 */
public final class HappySwaps {
    /** A weak pull suits maps with few ways between two vertices, such as heavy-hex, and a strong one suits grids. */
    private static final List<Double> SPARSE_PULLS = List.of(0.03, 0.3);

    private static final List<Double> DENSE_PULLS = List.of(0.3, 0.03);

    /** On larger graphs, annealing makes better use of the time than other pulls and directions do. */
    private static final int MAX_VERTICES_TO_VARY = 500;

    private final Instance instance;
    private TokenPenalty penalty;
    private final int[] tokens;
    private final int[] ends;
    private final int[][] incident;
    private final EdgeQueue helpful;
    private final IntArrayList swaps = new IntArrayList();
    private final int[] positionInWalk;
    private int scan;

    private HappySwaps(Destinations destinations, TokenPenalty penalty) {
        this.instance = destinations.instance();
        this.penalty = penalty;
        tokens = destinations.start().clone();
        ends = instance.graph().edgeEnds();
        incident = Groups.byKey(ends, tokens.length);
        positionInWalk = new int[tokens.length];
        helpful = new EdgeQueue(ends.length / 2);
    }

    /** Offers short sequences, from either end and with several pulls, and the bound by distances. It ignores costs. */
    public static void solve(Job job) {
        Instance instance = job.instance();
        Destinations destinations = Destinations.of(job);
        if (!job.aim().isDepth()) {
            job.raise(Parity.roundUp(instance, (destinations.totalDistance(Metric.of(job)) + 1) / 2));
        }
        boolean hasBlanks = IntStream.range(0, instance.colorCount()).anyMatch(instance::isBlank);
        boolean dense = instance.graph().edgeCount() > 1.4 * instance.vertexCount();
        int variants = instance.vertexCount() > MAX_VERTICES_TO_VARY ? 1 : 2;
        for (double pull : (dense ? DENSE_PULLS : SPARSE_PULLS).subList(0, variants)) {
            for (Direction direction : Direction.both(instance).subList(0, variants)) {
                for (boolean freeBlanks : hasBlanks ? List.of(true, false) : List.of(false)) {
                    if (!job.isSettled()) {
                        TokenPenalty penalty = TokenPenalty.of(job, direction.instance(), pull, freeBlanks);
                        job.offer(direction.asGiven(sort(destinations.in(direction), penalty, job.deadline())));
                    }
                }
            }
        }
    }

    /** Returns a solution that begins with these swaps. */
    public static SwapSequence finish(Job job, SwapSequence beginning) {
        int[] colors = job.instance().initial();
        beginning.forEach((u, v) -> IntArrays.swap(colors, u, v));
        Instance rest =
                Instance.of(job.instance().graph(), colors, job.instance().target());
        SwapSequence end = sort(
                Destinations.cheapest(rest, job.deadline()),
                TokenPenalty.of(job, rest, SPARSE_PULLS.get(0), false),
                job.deadline());
        return SwapSequence.of(IntStream.concat(Arrays.stream(beginning.toArray()), Arrays.stream(end.toArray()))
                .toArray());
    }

    /** Follows the penalty's pull for as long as that helps, and then the distances alone. */
    static SwapSequence sort(Destinations destinations, TokenPenalty penalty, Deadline deadline) {
        HappySwaps sort = new HappySwaps(destinations, penalty);
        sort.work(false, deadline);
        sort.penalty = penalty.withoutPull();
        sort.work(true, deadline);
        return SwapSequence.of(sort.swaps.toIntArray());
    }

    private void work(boolean toTheEnd, Deadline deadline) {
        for (int edge = 0; edge < ends.length / 2; edge++) {
            consider(edge);
        }
        for (int steps = 0; takeHelpfulSwap() || (toTheEnd && followWishes()); steps++) {
            if (steps % 256 == 0) {
                deadline.check();
            }
        }
    }

    private void consider(int edge) {
        helpful.set(edge, -penalty.change(tokens, ends[2 * edge], ends[2 * edge + 1]));
    }

    private boolean takeHelpfulSwap() {
        int edge = helpful.poll();
        if (edge >= 0) {
            swap(ends[2 * edge], ends[2 * edge + 1]);
        }
        return edge >= 0;
    }

    private boolean followWishes() {
        for (int looked = 0; wish(scan) < 0; scan = (scan + 1) % tokens.length) {
            if (++looked == tokens.length) {
                return false;
            }
        }
        IntArrayList walk = new IntArrayList();
        int next = scan;
        for (; next >= 0 && positionInWalk[next] == 0; next = wish(next)) {
            walk.add(next);
            positionInWalk[next] = walk.size();
        }
        int first = next < 0 ? walk.size() - 2 : positionInWalk[next] - 1;
        for (int i = walk.size() - 1; i > first; i--) {
            swap(walk.getInt(i - 1), walk.getInt(i));
        }
        walk.intStream().forEach(v -> positionInWalk[v] = 0);
        return true;
    }

    /** Returns a neighbor that the token on a vertex wants to step on, or -1. */
    private int wish(int vertex) {
        for (int end : incident[vertex]) {
            if (penalty.change(tokens[vertex], vertex, ends[end ^ 1]) < 0) {
                return ends[end ^ 1];
            }
        }
        return -1;
    }

    private void swap(int u, int v) {
        // Tokens of one color trade their destinations for free.
        if (instance.target(tokens[u]) != instance.target(tokens[v])) {
            swaps.add(u);
            swaps.add(v);
        }
        IntArrays.swap(tokens, u, v);
        for (int end : incident[u]) {
            consider(end / 2);
        }
        for (int end : incident[v]) {
            consider(end / 2);
        }
    }
}
