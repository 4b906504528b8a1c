package org.tokenswap.solver.approx;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.search.DeepeningSearch;

/** Shortens a sequence by solving windows of it again, exactly. A window is some swaps on a few vertices that can be done in one go. */
final class Windows {
    /** How far ahead a window looks for its swaps, per vertex of the graph. */
    private static final int LOOK_AHEAD = 4;

    private static final int NODES_PER_WINDOW = 1500;
    /** What setting up a search costs, in nodes. */
    private static final int SETUP_NODES = 150;

    private enum Role {
        FREE,
        INSIDE,
        CLOSED
    }

    private final Instance instance;
    private final IntArrayList swaps;
    private final Deadline deadline;
    private final Role[] roles;
    private final Set<IntArrayList> hopeless = new HashSet<>();
    private long effortLeft;

    private Windows(Instance instance, SwapSequence sequence, long effort, Deadline deadline) {
        this.instance = instance;
        this.deadline = deadline;
        swaps = IntArrayList.wrap(sequence.toArray());
        roles = new Role[instance.vertexCount()];
        effortLeft = effort;
    }

    /** Returns a sequence that is no longer, after about {@code effort} search nodes or at the deadline. */
    static SwapSequence shorten(Instance instance, SwapSequence sequence, long effort, Deadline deadline) {
        Windows windows = new Windows(instance, sequence, effort, deadline);
        try {
            for (int vertices : new int[] {6, 9, 13}) {
                while (windows.sweep(vertices)) {}
            }
        } catch (LimitException e) {
            // Each step leaves a whole sequence.
        }
        return SwapSequence.of(windows.swaps.toIntArray());
    }

    private boolean sweep(int maxVertices) {
        int before = swaps.size();
        int[] colors = instance.initial();
        for (int start = 0; start < swaps.size() && effortLeft > 0; ) {
            deadline.check();
            if (!shortenAt(start, colors, maxVertices)) {
                IntArrays.swap(colors, swaps.getInt(start), swaps.getInt(start + 1));
                start += 2;
            }
        }
        return swaps.size() < before;
    }

    /** Sorts the swaps from {@code start} on into those that can go before the window, its own, and those that must wait. */
    private boolean shortenAt(int start, int[] colorsAtStart, int maxVertices) {
        Arrays.fill(roles, Role.FREE);
        IntArrayList region = IntArrayList.of(swaps.getInt(start));
        roles[swaps.getInt(start)] = Role.INSIDE;
        IntArrayList before = new IntArrayList();
        IntArrayList window = new IntArrayList();
        IntArrayList after = new IntArrayList();
        int end = start;
        for (int open = 1;
                open > 0 && end < Math.min(swaps.size(), start + 2 * LOOK_AHEAD * Math.max(roles.length, 16));
                end += 2) {
            int u = swaps.getInt(end);
            int v = swaps.getInt(end + 1);
            int inside = (roles[u] == Role.INSIDE ? 1 : 0) + (roles[v] == Role.INSIDE ? 1 : 0);
            IntArrayList part = window;
            if (roles[u] == Role.CLOSED || roles[v] == Role.CLOSED || (inside == 1 && region.size() == maxVertices)) {
                part = after;
                roles[u] = Role.CLOSED;
                roles[v] = Role.CLOSED;
                open -= inside;
            } else if (inside == 0) {
                part = before;
            } else if (inside == 1) {
                region.add(roles[u] == Role.FREE ? u : v);
                roles[region.topInt()] = Role.INSIDE;
                open++;
            }
            part.add(u);
            part.add(v);
        }
        effortLeft -= 1 + (end - start) / 64;
        int[] colors = colorsAtStart.clone();
        play(before, colors);
        Optional<SwapSequence> shorter =
                solveAgain(Arrays.stream(region.toIntArray()).sorted().toArray(), colors, window);
        if (shorter.isPresent()) {
            before.addElements(before.size(), shorter.get().toArray());
            before.addAll(after);
            swaps.removeElements(start, end);
            swaps.addAll(start, before);
        }
        return shorter.isPresent();
    }

    private static void play(IntArrayList swaps, int[] colors) {
        for (int i = 0; i < swaps.size(); i += 2) {
            IntArrays.swap(colors, swaps.getInt(i), swaps.getInt(i + 1));
        }
    }

    private Optional<SwapSequence> solveAgain(int[] region, int[] colors, IntArrayList window) {
        int[] initial = Arrays.stream(region).map(v -> colors[v]).toArray();
        play(window, colors);
        int[] target = Arrays.stream(region).map(v -> colors[v]).toArray();
        IntArrayList key = IntArrayList.of(window.size());
        Stream.of(region, initial, target).forEach(part -> key.addElements(key.size(), part));
        if (hopeless.contains(key)) {
            return Optional.empty();
        }
        IntArrayList ends = new IntArrayList();
        for (int i = 0; i < region.length; i++) {
            for (int j = 0; j < i; j++) {
                if (instance.graph().hasEdge(region[i], region[j])) {
                    ends.addAll(IntArrayList.of(i, j));
                }
            }
        }
        Instance local = Instance.of(Graph.of(region.length, ends.toIntArray()), initial, target);
        int[] shorter = DeepeningSearch.findShorter(
                        local,
                        window.size() / 2,
                        NODES_PER_WINDOW,
                        nodes -> effortLeft -= nodes + SETUP_NODES,
                        deadline)
                .map(SwapSequence::toArray)
                .orElse(null);
        if (shorter == null) {
            hopeless.add(key);
            return Optional.empty();
        }
        return Optional.of(
                SwapSequence.of(Arrays.stream(shorter).map(v -> region[v]).toArray()));
    }
}
