package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.graph.DisjointSets;
import org.tokenswap.graph.Placements;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.approx.HappySwaps;

/**
 * A cheap sequence, fast. Annealing moves single swaps off dear edges but seldom sends a token another way round, so it starts
 * from short sequences on the graph without its dearest edges, for several meanings of dear.
 */
public final class CheapEdges {
    /** In medians. */
    private static final double[] DEAR = {Double.POSITIVE_INFINITY, 8, 4, 2.5, 1.7, 1.2};

    private static final long SWEEPS = 300;
    private static final long MAX_LOOKS = 2_000_000;

    private CheapEdges() {}

    public static void solve(Job job) {
        Instance instance = job.instance();
        long median = Prices.median(instance);
        List<Instance> variants = Arrays.stream(DEAR)
                .mapToObj(dear -> withoutDearEdges(instance, dear * median))
                .distinct()
                .map(graph -> Placements.on(graph, instance))
                .toList();
        Workers.forEach(variants.size(), job.options().threads(), i -> {
            if (!job.isSettled()) {
                improve(job.on(1), variants.get(i));
            }
        });
    }

    private static void improve(Job job, Instance variant) {
        Job shortest = job.aside(new Bounds(variant, Aim.PRICE, Method.APPROX));
        Job own = job.aside(Aim.PRICE);
        try {
            HappySwaps.solve(shortest);
            own.offer(shortest.best());
            if (PriceImprover.fits(own)) {
                new PriceImprover()
                        .run(own, Math.min(MAX_LOOKS, SWEEPS * own.best().length()));
            }
        } finally {
            shortest.bounds().best().ifPresent(job::offer);
            own.bounds().best().ifPresent(job::offer);
        }
    }

    /** Keeps the edges up to a price, and the cheapest of the others that the graph needs to stay connected. */
    private static Graph withoutDearEdges(Instance instance, double most) {
        int[] ends = instance.graph().edgeEnds();
        long[] prices = Prices.byEdge(instance);
        DisjointSets joined = new DisjointSets(instance.vertexCount());
        IntArrayList kept = new IntArrayList();
        IntStream.range(0, prices.length)
                .boxed()
                .sorted(Comparator.comparingLong(edge -> prices[edge]))
                .forEachOrdered(edge -> {
                    if (joined.join(ends[2 * edge], ends[2 * edge + 1]) || prices[edge] <= most) {
                        kept.addElements(kept.size(), ends, 2 * edge, 2);
                    }
                });
        return Graph.of(instance.vertexCount(), kept.toIntArray());
    }
}
