package org.tokenswap.solver.combinatorial;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Any colors on a cycle, unrolled to a line on which displacements sum to zero and each crossing takes one swap.
 *
 * <p>For distinct colors, displacements are optimal once no two differ by more than n (Jerrum 1985), which takes
 * O(n log n) time. A repeated color keeps its cyclic order, so only its rotation is open. Branch and bound tries those
 * rotations, O(n^(c-1)) at worst, and treats the colors that are still open as one: that never adds a crossing.
 */
public final class CycleRotations implements Solver {
    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unless(Shapes.isCycle(instance.graph()), "is not a cycle");
    }

    @Override
    public void solve(Job job) {
        new Search(job).run();
    }

    /** Tokens whose displacements follow from one number. Each step of it adds n to their sum. */
    private interface Group {
        int[] starts();

        default int minRotation() {
            return -starts().length;
        }

        int maxRotation();

        int displacement(int token, int rotation);
    }

    /** Tokens that keep their cyclic order. */
    private record InOrder(int[] starts, int[] targets, int n) implements Group {
        @Override
        public int maxRotation() {
            return starts.length;
        }

        @Override
        public int displacement(int token, int rotation) {
            int rank = token + rotation;
            return targets[Math.floorMod(rank, starts.length)]
                    + Math.multiplyExact(n, Math.floorDiv(rank, starts.length))
                    - starts[token];
        }
    }

    /** Tokens with fixed destinations. Those with the longest way forward are the first to go backward. */
    private record Fixed(int[] starts, int[] forward, int n) implements Group {
        static Fixed of(int[] starts, int[] displacements) {
            int n = displacements.length;
            int[] forward =
                    Arrays.stream(displacements).map(d -> Math.floorMod(d, n)).toArray();
            IntArrays.mergeSort(starts, (a, b) -> Integer.compare(forward[b], forward[a]));
            return new Fixed(starts, forward, n);
        }

        @Override
        public int maxRotation() {
            return 0;
        }

        @Override
        public int displacement(int token, int rotation) {
            return forward[starts[token]] - (token < -rotation ? n : 0);
        }
    }

    private static final class Search {
        private final Job job;
        private final Lineup lineup;
        private final int n;
        private final int[] displacements;
        private final List<Group> groups = new ArrayList<>();
        private final int[] groupOfColor;

        Search(Job job) {
            this.job = job;
            lineup = Lineup.of(job.instance());
            n = lineup.vertices().length;
            displacements = lineup.displacementsInOrder(job.instance().colorCount());
            groupOfColor = new int[job.instance().colorCount()];
        }

        void run() {
            int[][] starts = Groups.byKey(lineup.initial(), groupOfColor.length);
            int[][] targets = Groups.byKey(lineup.target(), groupOfColor.length);
            int[] lone = IntStream.range(0, n)
                    .filter(i -> starts[lineup.initial()[i]].length == 1)
                    .toArray();
            groups.add(Fixed.of(lone, displacements));
            IntStream.range(0, starts.length)
                    .filter(color -> starts[color].length > 1)
                    .boxed()
                    .sorted(Comparator.comparingInt(color -> starts[color].length))
                    .forEach(color -> {
                        groupOfColor[color] = groups.size();
                        groups.add(new InOrder(starts[color], targets[color], n));
                    });
            Group all = Fixed.of(IntStream.range(0, n).toArray(), displacements);
            place(all, (int) (-place(all, 0) / n));
            job.offer(lineup.sort(displacements, Lineup.crossings(displacements, true)));
            if (groups.size() > 1) {
                branch(0, 0);
            }
            job.raise(job.upper());
        }

        /** Sets a group's displacements and returns their sum. */
        private long place(Group group, int rotation) {
            long sum = 0;
            for (int token = 0; token < group.starts().length; token++) {
                displacements[group.starts()[token]] = group.displacement(token, rotation);
                sum += displacements[group.starts()[token]];
            }
            return sum;
        }

        /** Tries the rotations of one group, given the sum of the displacements of those before it. */
        private void branch(int level, long sumBefore) {
            Group group = groups.get(level);
            Group rest = new InOrder(laterThan(level, lineup.initial()), laterThan(level, lineup.target()), n);
            // The two rotations add up to this, so that all displacements add up to zero. Past its range, a group has a
            // token go a whole turn.
            long turns = -(sumBefore + place(group, 0) + place(rest, 0)) / n;
            int least = (int) Math.max(group.minRotation(), turns - rest.maxRotation());
            int most = (int) Math.min(group.maxRotation(), turns - rest.minRotation());
            if (least > most) {
                return;
            }
            IntToLongFunction moves = rotation -> {
                job.deadline().check();
                place(group, rotation);
                place(rest, (int) (turns - rotation));
                return Arrays.stream(displacements)
                        .asLongStream()
                        .map(Math::abs)
                        .sum();
            };
            // The moves are convex in the rotation, and a swap makes two of them.
            int best = minimize(moves, least, most);
            if (level == 0) {
                job.raise((moves.applyAsLong(best) + 1) / 2);
            }
            List<long[]> children = new ArrayList<>();
            for (int step : new int[] {1, -1}) {
                for (int rotation = step > 0 ? best : best - 1;
                        rotation >= least && rotation <= most && moves.applyAsLong(rotation) < 2 * job.upper() - 1;
                        rotation += step) {
                    IntSummaryStatistics range = Arrays.stream(displacements).summaryStatistics();
                    if ((long) range.getMax() - range.getMin() > n) {
                        continue;
                    }
                    long crossings = Lineup.crossings(displacements, true);
                    if (level + 2 < groups.size()) {
                        children.add(new long[] {crossings, rotation});
                    } else if (crossings < job.upper()) {
                        job.offer(lineup.sort(displacements, crossings));
                    }
                }
            }
            children.sort(Comparator.comparingLong(child -> child[0]));
            for (long[] child : children) {
                if (child[0] < job.upper()) {
                    branch(level + 1, sumBefore + place(group, (int) child[1]));
                }
            }
        }

        private int[] laterThan(int level, int[] colors) {
            return IntStream.range(0, n)
                    .filter(i -> groupOfColor[colors[i]] > level)
                    .toArray();
        }

        private static int minimize(IntToLongFunction convex, int from, int to) {
            int low = from;
            int high = to;
            while (low < high) {
                int middle = Math.floorDiv(low + high, 2);
                if (convex.applyAsLong(middle) <= convex.applyAsLong(middle + 1)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
