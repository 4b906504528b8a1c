package org.tokenswap.solver.route;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Graph;

/**
 * Odd-even transposition sort on a path or a cycle, in at most n rounds. A pair of the wrong parity swaps too where both are free, which
 * never delays another.
 */
final class LineRouter implements Router {
    private final int[] walk;
    private final int[] position;
    private final int edges;

    LineRouter(Graph graph) {
        walk = Shapes.walk(graph);
        edges = (int) graph.edgeCount();
        position = new int[walk.length];
        for (int i = 0; i < walk.length; i++) {
            position[walk[i]] = i;
        }
    }

    @Override
    public void route(int[] vertices, int[] destination, Timetable timetable) {
        int n = walk.length;
        int[] line = Arrays.stream(walk).map(v -> vertices[v]).toArray();
        int[] goal = Arrays.stream(walk).map(v -> position[destination[v]]).toArray();
        if (edges == n) {
            chooseDirections(goal);
        }
        boolean sorted = false;
        for (int round = Arrays.stream(line).map(timetable::freeFrom).min().orElseThrow(); !sorted; round++) {
            timetable.deadline.check();
            sorted = true;
            for (int pass = 0; pass < 2; pass++) {
                for (int i = (round + pass) & 1; i < edges; i += 2) {
                    int next = i + 1 < n ? i + 1 : 0;
                    int lap = i + 1 - next;
                    if (goal[i] > goal[next] + lap) {
                        sorted = false;
                        if (Math.max(timetable.freeFrom(line[i]), timetable.freeFrom(line[next])) <= round) {
                            timetable.swap(line[i], line[next]);
                            IntArrays.swap(goal, i, next);
                            goal[i] += lap;
                            goal[next] -= lap;
                        }
                    }
                }
            }
        }
    }

    /** Unrolls a cycle. All tokens head one way, and those with the longest ways turn round, until the ways add up to nothing. */
    private static void chooseDirections(int[] goal) {
        int n = goal.length;
        Arrays.setAll(goal, i -> i + Math.floorMod(goal[i] - i, n));
        long laps = IntStream.range(0, n).mapToLong(i -> goal[i] - i).sum() / n;
        int[] longestFirst = IntStream.range(0, n).toArray();
        IntArrays.mergeSort(longestFirst, (i, j) -> Integer.compare(goal[j] - j, goal[i] - i));
        Arrays.stream(longestFirst).limit(laps).forEach(i -> goal[i] -= n);
    }
}
