package org.tokenswap.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;

/**
 * Checks groups of lone tokens that get in each other's way. A token's <em>detour</em> is its moves less its distance. Where a
 * group cannot get home with a detour below 2 in all, even with all other tokens made blanks, each solution gives it at least
 * 2. Add these facts with their weights, and divide by the most weight on one token: that bounds the total detour. With the distances,
 * and the potentials of the repeated colors, it bounds the moves, of which a swap makes two.
 */
public final class DetourChecker {
    public static final int MAX_GROUP_SIZE = 8;
    public static final int MAX_PLACEMENTS = 1 << 16;

    private static final int MAX_VERTICES = 2000;
    private static final int DETOUR = 2;

    private final Instance instance;
    private final int[][] starts;
    private final int[][] targets;
    private final Map<Integer, int[]> distances = new HashMap<>();

    public DetourChecker(Instance instance) {
        this.instance = instance;
        starts = Groups.byKey(instance.initial(), instance.colorCount());
        targets = Groups.byKey(instance.target(), instance.colorCount());
    }

    /** Returns the bound on the length of a connected, feasible instance. */
    public static long lowerBound(Instance instance, Evidence.Detours evidence, Runnable poll) {
        if (!fits(instance)) {
            throw new LimitException(
                    "detours take at most " + MAX_VERTICES + " vertices and " + 4 * MAX_VERTICES + " edges");
        }
        DetourChecker checker = new DetourChecker(instance);
        long moves = Checker.validPotentials(instance, evidence.rows()).drop();
        for (int color = 0; color < instance.colorCount(); color++) {
            if (checker.starts[color].length == 1) {
                poll.run();
                Rejection.require(
                        evidence.rows()[color].length == 0, "a lone token has a potential beside its distance");
                moves += Distances.from(instance.graph(), checker.targets[color])[checker.starts[color][0]];
            }
        }
        Rejection.require(evidence.groups().length == evidence.weights().length, "each group needs one weight");
        long[] load = new long[instance.colorCount()];
        long detour = 0;
        for (int i = 0; i < evidence.groups().length; i++) {
            poll.run();
            int[] group = evidence.groups()[i];
            Rejection.require(
                    evidence.weights()[i] > 0
                            && group.length <= MAX_GROUP_SIZE
                            && Arrays.stream(group)
                                            .distinct()
                                            .filter(checker::isLone)
                                            .count()
                                    == group.length,
                    "a group needs a positive weight and a few different lone tokens");
            Rejection.require(
                    checker.mustDetour(group, MAX_PLACEMENTS),
                    "a group can get home without a detour, or takes too long to search");
            detour += (long) DETOUR * evidence.weights()[i];
            for (int color : group) {
                load[color] += evidence.weights()[i];
            }
        }
        // No token's detour is counted more often than the greatest load.
        long most = Math.max(1, Arrays.stream(load).max().orElse(1));
        return Parity.roundUp(instance, (Math.max(0, moves + (detour + most - 1) / most) + 1) / 2);
    }

    /** Each lone token takes a search of the graph and a row of distances. */
    public static boolean fits(Instance instance) {
        return instance.vertexCount() <= MAX_VERTICES && instance.graph().edgeCount() <= 4 * MAX_VERTICES;
    }

    public boolean isLone(int color) {
        return color >= 0 && color < starts.length && starts[color].length == 1;
    }

    public int[] distances(int color) {
        return distances.computeIfAbsent(color, key -> Distances.from(instance.graph(), targets[color]));
    }

    /** Tells whether all placements that lone tokens reach with a smaller detour are at most this many, and none is home. */
    public boolean mustDetour(int[] group, int maxPlacements) {
        int size = group.length;
        int[][] far = Arrays.stream(group).mapToObj(this::distances).toArray(int[][]::new);
        // A state is the tokens' vertices, and then the detour so far.
        IntArrayList first = IntArrayList.toList(Arrays.stream(group).map(color -> starts[color][0]));
        first.add(0);
        Set<IntArrayList> seen = new HashSet<>(Set.of(first));
        Deque<IntArrayList> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            IntArrayList state = open.pop();
            boolean home = true;
            for (int i = 0; i < size; i++) {
                int u = state.getInt(i);
                home &= far[i][u] == 0;
                for (int rank = 0; rank < instance.graph().degree(u); rank++) {
                    int v = instance.graph().neighbor(u, rank);
                    int other = state.indexOf(v) < size ? state.indexOf(v) : -1;
                    int detour = state.getInt(size)
                            + 1
                            + far[i][v]
                            - far[i][u]
                            + (other < 0 ? 0 : 1 + far[other][u] - far[other][v]);
                    if (detour < DETOUR) {
                        IntArrayList next = new IntArrayList(state);
                        next.set(i, v);
                        next.set(size, detour);
                        if (other >= 0) {
                            next.set(other, u);
                        }
                        if (seen.add(next)) {
                            open.push(next);
                        }
                    }
                }
            }
            if (home || seen.size() > maxPlacements) {
                return false;
            }
        }
        return true;
    }
}
