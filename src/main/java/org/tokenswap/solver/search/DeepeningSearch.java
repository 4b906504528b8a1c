package org.tokenswap.solver.search;

import java.util.List;
import org.tokenswap.bound.Direction;
import org.tokenswap.graph.Prices;
import org.tokenswap.solver.Job;

/** IDA* for any colors, under the assignment bound and perhaps pattern databases. {@link PairRounds} searches under stronger tables. */
public final class DeepeningSearch {

    private DeepeningSearch() {}

    public static boolean fits(Job job) {
        return SearchSpace.fits(job.instance().graph());
    }

    /** Searches on one thread, for so many nodes. */
    public static void briefly(Job job, long nodes) {
        SearchSetup.plain(Direction.forwards(job.instance()), job.deadline()).deepen(job.on(1), nodes);
    }

    /** Searches to the end. Beside a pair potential, pattern databases would spare a quarter of the nodes and cost more time than that. */
    public static void underPatterns(Job job) {
        SearchSetup plain = SearchSetup.plain(Direction.forwards(job.instance()), job.deadline());
        List<Partition> partitions = Prices.areUnit(job.instance())
                ? Partition.fitting(job.instance(), job.options().memoryLimit(), job.deadline())
                : List.of();
        plain.with(new Heuristics(partitions, null)).deepen(job, Iteration.UNLIMITED);
    }
}
