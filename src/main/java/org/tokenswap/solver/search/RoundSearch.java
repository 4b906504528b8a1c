package org.tokenswap.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Plain breadth-first search over rounds: it tries every set of disjoint swaps on every placement. It is the reference where
 * rounds count, so it uses no bound or pruning rule of the other methods. Time and memory grow with all placements.
 */
public final class RoundSearch implements Solver {
    private static final int BYTES_PER_PLACEMENT = 200;

    /** The swaps that led to a placement, last first. */
    private record Trail(@Nullable Trail before, int u, int v, long price) {}

    @Override
    public void solve(Job job) {
        job.settle(best(job).orElseThrow(() -> new IllegalStateException("a feasible instance has no solution")));
    }

    /** Returns the cheapest of the shallowest schedules, or of those within the aim's depth. Empty when there is none. */
    public static Optional<SwapSequence> best(Job job) {
        Instance instance = job.instance();
        IntArrayList target = new IntArrayList(instance.target());
        Map<IntArrayList, Trail> cheapest =
                new HashMap<>(Map.of(new IntArrayList(instance.initial()), new Trail(null, 0, 0, 0)));
        Map<IntArrayList, Trail> improved = new LinkedHashMap<>(cheapest);
        for (long depth = 0; depth < job.aim().maxDepth() && !improved.isEmpty(); depth++) {
            if (job.aim().isDepth()) {
                if (cheapest.containsKey(target)) {
                    break;
                }
                job.raise(depth + 1);
            }
            Round round = new Round(job, cheapest);
            improved.forEach((placement, trail) -> round.extend(placement.toIntArray(), 0, trail));
            improved = round.improved;
        }
        return Optional.ofNullable(cheapest.get(target)).map(last -> {
            IntArrayList ends = new IntArrayList();
            for (Trail trail = last; trail.before != null; trail = trail.before) {
                ends.add(trail.v);
                ends.add(trail.u);
            }
            return SwapSequence.of(IntArrays.reverse(ends.toIntArray()));
        });
    }

    private static final class Round {
        final Map<IntArrayList, Trail> improved = new LinkedHashMap<>();
        private final Job job;
        private final Map<IntArrayList, Trail> cheapest;
        private final int[] ends;
        private final long[] prices;
        private final boolean[] busy;
        private int steps;

        Round(Job job, Map<IntArrayList, Trail> cheapest) {
            this.job = job;
            this.cheapest = cheapest;
            ends = job.instance().graph().edgeEnds();
            prices = Prices.byEdge(job.instance());
            busy = new boolean[job.instance().vertexCount()];
        }

        /** Adds each further swap from an edge on that shares no vertex with those so far. */
        void extend(int[] placement, int firstEdge, Trail trail) {
            for (int edge = firstEdge; edge < prices.length; edge++) {
                int u = ends[2 * edge];
                int v = ends[2 * edge + 1];
                if (!busy[u] && !busy[v]) {
                    busy[u] = true;
                    busy[v] = true;
                    IntArrays.swap(placement, u, v);
                    Trail longer = new Trail(trail, u, v, trail.price + prices[edge]);
                    reach(placement, longer);
                    extend(placement, edge + 1, longer);
                    IntArrays.swap(placement, u, v);
                    busy[u] = false;
                    busy[v] = false;
                }
            }
        }

        private void reach(int[] placement, Trail trail) {
            if (steps++ % 1024 == 0) {
                job.deadline().check();
            }
            Trail known = cheapest.get(IntArrayList.wrap(placement));
            if (known == null || trail.price < known.price) {
                if (cheapest.size() * (BYTES_PER_PLACEMENT + 8.0 * placement.length)
                        > job.options().memoryLimit()) {
                    throw Limit.MEMORY.reached("the placements outgrew the memory limit");
                }
                IntArrayList copy = new IntArrayList(placement);
                cheapest.put(copy, trail);
                improved.put(copy, trail);
            }
        }
    }
}
