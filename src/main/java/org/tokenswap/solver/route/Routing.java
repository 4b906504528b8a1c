package org.tokenswap.solver.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tokenswap.graph.Product;
import org.tokenswap.graph.Shapes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.guide.Destinations;
import org.tokenswap.solver.guide.Factors;
import org.tokenswap.solver.guide.Metric;

/** Offers the schedules of the construction that fits a job's graph. Each slice is an attempt with other random choices. */
public final class Routing implements Step {
    /** More attempts seldom save a round. */
    private static final int MAX_ATTEMPTS = 30;

    /** The {@linkplain Step effort} of an attempt, for each swap that it makes. */
    private static final long SWAP_EFFORT = 500;

    private int attempts;

    /** Starts at an attempt, of which number 0 is the quickest. */
    public Routing(int firstAttempt) {
        attempts = firstAttempt;
    }

    /** Tells whether the construction uses every edge. On any other graph it routes along a spanning tree. */
    public static boolean suits(Job job) {
        Graph graph = job.instance().graph();
        return graph.isComplete()
                || Shapes.isTree(graph)
                || Shapes.isCycle(graph)
                || !Factors.of(job).isEmpty();
    }

    @Override
    public long work(Job job) {
        Instance instance = job.instance();
        List<Product> factors = Factors.of(job);
        // The first attempt waits for no assignment, unless that is all there is to choose.
        boolean repeats = instance.colorCount() < instance.vertexCount();
        Destinations destinations =
                attempts == 0 || !repeats || instance.graph().isComplete()
                        ? Destinations.inOrder(instance)
                        : Metric.fits(job) ? Destinations.even(job) : Destinations.of(job);
        Timetable timetable = new Timetable(job);
        router(instance.graph(), factors, new SplittableRandom(attempts), job.deadline())
                .route(
                        IntStream.range(0, instance.vertexCount()).toArray(),
                        destinations.start().clone(),
                        timetable);
        SwapSequence swaps = timetable.sequence();
        job.offer(swaps);
        return ++attempts < (!factors.isEmpty() ? MAX_ATTEMPTS : repeats ? 2 : 1)
                ? SWAP_EFFORT * swaps.length()
                : FINISHED;
    }

    private static Router router(Graph graph, List<Product> factors, SplittableRandom random, Deadline deadline) {
        if (!factors.isEmpty()) {
            Product product = factors.get(0);
            return new ProductRouter(
                    product,
                    router(product.first(), List.of(), random, deadline),
                    router(product.second(), factors.subList(1, factors.size()), random, deadline),
                    new MiddleRows(product.first(), random, deadline));
        } else if (graph.isComplete()) {
            return Routing::byTwoReflections;
        }
        return Shapes.isPath(graph) || Shapes.isCycle(graph) ? new LineRouter(graph) : new TreeRouter(graph);
    }

    /** On a clique, each cycle of the permutation is a rotation, and so the product of two reflections. */
    private static void byTwoReflections(int[] vertices, int[] destination, Timetable timetable) {
        IntArrayList cycle = new IntArrayList();
        for (int start = 0; start < destination.length; start++) {
            cycle.clear();
            for (int v = start; destination[v] >= 0; ) {
                cycle.add(vertices[v]);
                int next = destination[v];
                destination[v] = -1;
                v = next;
            }
            for (int last = cycle.size() - 2; last < cycle.size(); last++) {
                for (int i = 0, j = last; i < j; i++, j--) {
                    timetable.swap(cycle.getInt(i), cycle.getInt(j));
                }
            }
        }
    }
}
