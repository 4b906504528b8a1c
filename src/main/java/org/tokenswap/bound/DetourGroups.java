package org.tokenswap.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.DetourChecker;
import org.tokenswap.proof.Evidence;

/**
 * Finds small groups of lone tokens that cannot all take shortest ways, and weights them for {@link DetourChecker}. Its cost does
 * not depend on the number of colors as a linear program's does, so it serves full permutations of large devices.
 */
public final class DetourGroups {

    private static final int MAX_SIZE = 5;
    private static final int MAX_PLACEMENTS = 2000;
    private static final int TRIALS_PER_TOKEN = 100;
    private static final int MAX_TRIALS = 40_000;

    /** A token is hard to hinder when its shortest ways cover more than this many times the vertices of one. */
    private static final double MAX_BREADTH = 2;

    private static final int WEIGHING_ROUNDS_PER_TOKEN = 60;
    private static final double PRICE_GROWTH = 1.08;

    private final Instance instance;
    private final DetourChecker checker;
    private final Deadline deadline;
    private final Set<IntArrayList> groups = new LinkedHashSet<>();

    private DetourGroups(Instance instance, Deadline deadline) {
        this.instance = instance;
        this.deadline = deadline;
        checker = new DetourChecker(instance);
    }

    public static boolean fits(Instance instance) {
        return Prices.areUnit(instance) && DetourChecker.fits(instance);
    }

    public static Evidence.Detours find(Instance instance, Deadline deadline) {
        DetourGroups search = new DetourGroups(instance, deadline);
        search.collect();
        Potentials potentials = PotentialBound.potentials(instance, deadline);
        int[][] rows = IntStream.range(0, instance.colorCount())
                .mapToObj(color -> search.checker.isLone(color) ? new int[0] : potentials.row(color))
                .toArray(int[][]::new);
        return search.weigh(rows);
    }

    private void collect() {
        int[][] rivals = rivals();
        int[] tokens = IntStream.range(0, rivals.length)
                .filter(color -> rivals[color].length > 0)
                .toArray();
        for (int a : tokens) {
            deadline.check();
            for (int b : rivals[a]) {
                if (b > a && checker.mustDetour(new int[] {a, b}, MAX_PLACEMENTS)) {
                    groups.add(IntArrayList.of(a, b));
                }
            }
        }
        Random random = new Random(1);
        for (int trials = Math.min(MAX_TRIALS, TRIALS_PER_TOKEN * tokens.length); trials > 0; trials--) {
            deadline.check();
            IntArrayList group = IntArrayList.of(tokens[random.nextInt(tokens.length)]);
            for (int draws = 0; draws < 2 * MAX_SIZE && group.size() < MAX_SIZE; draws++) {
                int[] near = rivals[group.getInt(random.nextInt(group.size()))];
                int other = near[random.nextInt(near.length)];
                if (group.intStream()
                        .noneMatch(a -> a == other
                                || groups.contains(IntArrayList.of(Math.min(a, other), Math.max(a, other))))) {
                    group.add(other);
                }
            }
            if (checker.mustDetour(group.toIntArray(), MAX_PLACEMENTS)) {
                groups.add(minimal(group));
            }
        }
    }

    /** For each token with few shortest ways, those others whose ways share a vertex with them. */
    private int[][] rivals() {
        BitSet[] ways = new BitSet[instance.colorCount()];
        Arrays.setAll(ways, color -> new BitSet());
        for (int start = 0; start < instance.vertexCount(); start++) {
            int color = instance.initial(start);
            if (checker.isLone(color)) {
                deadline.check();
                int[] from = Distances.from(instance.graph(), start);
                int[] to = checker.distances(color);
                int distance = to[start];
                IntStream.range(0, to.length)
                        .filter(v -> from[v] + to[v] == distance)
                        .forEach(ways[color]::set);
                if (ways[color].cardinality() > MAX_BREADTH * (distance + 1)) {
                    ways[color].clear();
                }
            }
        }
        return IntStream.range(0, ways.length)
                .mapToObj(a -> IntStream.range(0, ways.length)
                        .filter(b -> a != b && ways[a].intersects(ways[b]))
                        .toArray())
                .toArray(int[][]::new);
    }

    private IntArrayList minimal(IntArrayList group) {
        int[] members = group.intStream().sorted().toArray();
        for (int member : group) {
            int[] others =
                    Arrays.stream(members).filter(color -> color != member).toArray();
            members = checker.mustDetour(others, MAX_PLACEMENTS) ? others : members;
        }
        return new IntArrayList(members);
    }

    /** Packs the groups fractionally: each round takes the one whose tokens are cheapest, and makes those dearer. */
    private Evidence.Detours weigh(int[][] rows) {
        int[][] all = groups.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
        double[] price = new double[instance.colorCount()];
        Arrays.fill(price, 1);
        int[] load = new int[price.length];
        int[] weights = new int[all.length];
        while (true) {
            deadline.check();
            int cheapest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < all.length; i++) {
                double sum = 0;
                for (int color : all[i]) {
                    sum += load[color] < WEIGHING_ROUNDS_PER_TOKEN ? price[color] : Double.POSITIVE_INFINITY;
                }
                cheapest = sum < least ? i : cheapest;
                least = Math.min(least, sum);
            }
            if (cheapest < 0) {
                int[] used = IntStream.range(0, all.length)
                        .filter(i -> weights[i] > 0)
                        .toArray();
                return new Evidence.Detours(
                        rows,
                        Arrays.stream(used).mapToObj(i -> all[i]).toArray(int[][]::new),
                        Arrays.stream(used).map(i -> weights[i]).toArray());
            }
            weights[cheapest]++;
            for (int color : all[cheapest]) {
                load[color]++;
                price[color] *= PRICE_GROWTH;
            }
        }
    }
}
