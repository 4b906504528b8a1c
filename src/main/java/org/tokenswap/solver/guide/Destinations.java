package org.tokenswap.solver.guide;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.Transport;
import org.tokenswap.graph.Groups;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;

/**
 * A destination for every token. Tokens are numbered by their destinations.
 *
 * @param start the token on each vertex
 */
public record Destinations(Instance instance, int[] start) {
    /** Returns the assignment of the least total distance. */
    public static Destinations of(Job job) {
        return job.tables()
                .get(Destinations.class, () -> cheapest(job.instance().withCosts(null), job.deadline()));
    }

    /** Returns an assignment with few long ways, as those make deep schedules. */
    public static Destinations even(Job job) {
        record Even(Destinations destinations) {}
        return job.tables()
                .get(Even.class, () -> new Even(of(job).evened(Metric.of(job), job.deadline())))
                .destinations;
    }

    public static Destinations cheapest(Instance instance, Deadline deadline) {
        if (instance.graph().isComplete() || instance.colorCount() == instance.vertexCount()) {
            return inOrder(instance);
        }
        Arcs arcs = new Arcs(instance.graph());
        int[] start = IntStream.range(0, instance.vertexCount()).toArray();
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        int[][] sources = Groups.byKey(instance.initial(), instance.colorCount());
        for (int color = 0; color < targets.length; color++) {
            if (targets[color].length == 1) {
                start[sources[color][0]] = targets[color][0];
            } else {
                int[] flow = Transport.solve(instance, arcs, color, deadline).flow();
                Transport.forEachPath(
                        arcs, flow, Transport.surplus(instance, color), (path, last) -> start[path[0]] = path[last]);
            }
        }
        return new Destinations(instance, start);
    }

    /** Leaves the tokens that are right where they are, and looks at no distance. */
    public static Destinations inOrder(Instance instance) {
        int right = instance.colorCount();
        int[] initial = instance.initial();
        int[] target = instance.target();
        for (int v = 0; v < initial.length; v++) {
            if (initial[v] == target[v]) {
                initial[v] = right;
                target[v] = right;
            }
        }
        return new Destinations(instance, Groups.matchInOrder(initial, target, right + 1));
    }

    /** Returns the same assignment for a direction of the instance. */
    public Destinations in(Direction direction) {
        if (!direction.backwards()) {
            return this;
        }
        int[] inverse = new int[start.length];
        for (int v = 0; v < start.length; v++) {
            inverse[start[v]] = v;
        }
        return new Destinations(direction.instance(), inverse);
    }

    /** Lets tokens of one color trade destinations where that lowers the squares of their distances. */
    private Destinations evened(Metric metric, Deadline deadline) {
        int[] even = start.clone();
        SplittableRandom random = new SplittableRandom(0);
        int[][] sources = Groups.byKey(instance.initial(), instance.colorCount());
        for (int pass = 0; pass < 200 && sources.length < even.length; pass++) {
            deadline.check();
            for (int u = 0; u < even.length; u++) {
                int[] alike = sources[instance.initial(u)];
                int v = alike[random.nextInt(alike.length)];
                if (Math.hypot(metric.between(u, even[v]), metric.between(v, even[u]))
                        < Math.hypot(metric.between(u, even[u]), metric.between(v, even[v]))) {
                    IntArrays.swap(even, u, v);
                }
            }
        }
        return new Destinations(instance, even);
    }

    public long totalDistance(Metric metric) {
        return IntStream.range(0, start.length)
                .mapToLong(v -> metric.between(start[v], v))
                .sum();
    }
}
