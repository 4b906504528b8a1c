package org.tokenswap.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Parity;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * IDA* for any colors. It starts with the assignment bound alone, and builds stronger tables only after a search that cost
 * about as much as they do has failed: ever better pair potentials or, where those do not fit, additive pattern databases.
 */
public final class DeepeningSearch implements Solver {
    private static final long[] FIRST_NODES = {2000, 60_000};

    /** Is told of each stage, so that it can improve the job's bounds by other means. */
    public interface Helper {
        /** Runs once the instance has proved too hard for the assignment bound. */
        default void beforeTables(Job job) {}

        /** Runs for each pair potential and direction, perhaps on two threads at once. More iterations repay more effort. */
        default void withPairs(Job job, Direction direction, PairTable pairs, int iterations) {}

        /** Runs after each round of the pair program, with its iterations so far. */
        default void afterRound(Job job, int iterations) {}

        /** Runs after each round of this many iterations while the search is out of reach. Returns whether it did any work. */
        default boolean whileStuck(Job job, int iterations) {
            return false;
        }

        /** Runs the rest of the search, which builds tables and has no limit but time. */
        default void withTables(Job job, Consumer<Job> search) {
            search.accept(job);
        }
    }

    private final Helper helper;

    public DeepeningSearch(Helper helper) {
        this.helper = helper;
    }

    public static boolean fits(Instance instance) {
        return SearchSpace.fits(instance.graph());
    }

    /** Looks briefly for a solution of fewer than {@code length} swaps, and reports the nodes that this took. */
    public static Optional<SwapSequence> findShorter(
            Instance instance, int length, long maxNodes, LongConsumer nodes, Deadline deadline) {
        Iteration iteration =
                new Iteration((int) Math.max(0, Parity.roundDown(instance, length - 1)), 1, maxNodes, deadline);
        Optional<SwapSequence> found =
                iteration.run(new SearchSpace(instance, deadline), Heuristics.NONE, Long.MAX_VALUE);
        nodes.accept(iteration.nodes());
        return found;
    }

    @Override
    public boolean isExponential() {
        return true;
    }

    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        Course plain = searchBriefly(job);
        if (job.isSettled()) {
            return;
        }
        helper.beforeTables(job);
        if (!job.isSettled()) {
            helper.withTables(job, rest -> searchWithTables(rest, plain));
        }
    }

    /** Settles the job if it is an easy one. The instance must {@linkplain #fits fit}. */
    public static void tryBriefly(Job job) {
        searchBriefly(job);
    }

    /** Searches under the assignment bound for as long as small instances take, and returns that course. */
    private static Course searchBriefly(Job job) {
        Course plain = Course.plain(Direction.forwards(job.instance()), job.deadline());
        for (long nodes : FIRST_NODES) {
            plain.deepen(job.on(1), nodes);
        }
        return plain;
    }

    /** Searches under pair potentials alone, which must {@linkplain PairProgram#fits fit}, so that every bound comes with evidence. */
    public static void solveWithEvidence(Job job) {
        new PairRounds(job, new Helper() {}).run();
    }

    /** Beside a pair potential, pattern databases spare a quarter of the nodes and cost more time than that. */
    private void searchWithTables(Job job, Course plain) {
        if (PairProgram.fits(job.instance(), job.options())) {
            new PairRounds(job, helper).run();
        } else {
            List<Partition> partitions = !Prices.areUnit(job.instance())
                    ? List.of()
                    : Partition.fitting(job.instance(), job.options().memoryLimit(), job.deadline());
            plain.with(new Heuristics(partitions, null)).deepen(job, Iteration.UNLIMITED);
        }
    }
}
