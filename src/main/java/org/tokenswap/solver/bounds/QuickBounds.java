package org.tokenswap.solver.bounds;

import org.tokenswap.bound.DepthBounds;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.solver.Job;

/** The bounds that take next to no time. */
public final class QuickBounds {
    private record ByDistances(long bound) {}

    private QuickBounds() {}

    /** Half of what it costs the tokens to travel, since a swap moves two. */
    public static void byDistances(Job job) {
        job.raise(distances(job));
    }

    public static long distances(Job job) {
        return job.tables()
                .get(
                        ByDistances.class,
                        () -> new ByDistances(PotentialBound.lowerBound(job.instance(), job.deadline())))
                .bound;
    }

    /** The farthest that a token must go. */
    public static void byReach(Job job) {
        DepthBounds.byFarthestToken(job.instance(), job.deadline(), (evidence, bound) -> job.raise(bound, evidence));
    }

    /** The rounds that it takes to cross a narrow cut, or to spread over the targets of a color. */
    public static void byCuts(Job job) {
        DepthBounds.byCuts(
                job.instance(), job.lower(), job.deadline(), (evidence, bound) -> job.raise(bound, evidence));
    }
}
