package org.tokenswap.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.PairPotential;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * IDA* for any colors. It starts with the assignment bound alone, and builds stronger tables only after a search that cost
 * about as much as they do has failed: ever better pair potentials, then additive pattern databases.
 */
public final class DeepeningSearch implements Solver {
    private static final long[] FIRST_NODES = {2000, 60_000};
    private static final int[] PAIR_ITERATIONS = {200, 500, 1100, 2500};
    /** A node costs about as much as this many variables of the pair program in one iteration. */
    private static final int VARIABLES_PER_NODE = 1000;

    private static final long MAX_TABLE_ENTRIES = 2_000_000;
    private static final int MAX_GROUP_SIZE = 6;
    private static final int PARTITIONS = 4;

    /** Is told of each stage, so that it can improve the job's bounds by other means. */
    public interface Helper {
        /** Runs once the instance has proved too hard for the assignment bound. */
        default void beforeTables(Job job) {}

        /** Runs after each pair potential, with the nodes that the next search may take. */
        default void withPairs(Job job, PairTable pairs, long nodes) {}

        /** Runs the search that has no limit but time. */
        default void finish(Job job, Consumer<Job> search) {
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
    public void solve(Job job) {
        Instance instance = job.instance();
        SearchSpace space = new SearchSpace(instance, job.deadline());
        for (long nodes : FIRST_NODES) {
            if (deepen(job, space, Heuristics.NONE, 1, nodes)) {
                return;
            }
        }
        helper.beforeTables(job);
        int threads = job.options().threads();
        PairTable pairs = null;
        if (!job.isSettled() && PairProgram.fits(instance, job.options())) {
            PairProgram program = new PairProgram(instance);
            for (int iterations : PAIR_ITERATIONS) {
                PairPotential potential;
                do {
                    potential = new PairPotential(instance, program.improve(threads, job.deadline()));
                    job.raise(potential.lowerBound());
                } while (program.iterations() < iterations && !job.isSettled());
                pairs = new PairTable(instance, potential);
                long nodes = (long) (PairProgram.size(instance) * iterations / VARIABLES_PER_NODE);
                helper.withPairs(job, pairs, nodes);
                if (deepen(job, space, new Heuristics(List.of(), pairs), threads, nodes)) {
                    return;
                }
            }
        }
        if (!job.isSettled()) {
            Heuristics heuristics = new Heuristics(partitions(job), pairs);
            helper.finish(
                    job, last -> deepen(last, space, heuristics, last.options().threads(), Iteration.UNLIMITED));
        }
    }

    private static List<Partition> partitions(Job job) {
        Instance instance = job.instance();
        int n = instance.vertexCount();
        long lone = Arrays.stream(Groups.sizes(instance.target(), instance.colorCount()))
                .filter(count -> count == 1)
                .count();
        double maxEntries = Math.min(MAX_TABLE_ENTRIES, job.options().memoryLimit() / (2.0 * PARTITIONS * n));
        int groupSize = (int) Math.min(MAX_GROUP_SIZE, Math.log(maxEntries) / Math.log(n));
        if (lone < 2 || groupSize < 2) {
            return List.of();
        }
        return IntStream.range(0, PARTITIONS)
                .mapToObj(i -> Partition.around(instance, i * (n - 1) / (PARTITIONS - 1), groupSize, job.deadline()))
                .toList();
    }

    /** Raises the lower bound iteration by iteration, within a number of nodes. Returns whether the job is settled. */
    static boolean deepen(Job job, SearchSpace space, Heuristics heuristics, int threads, long maxNodes) {
        Instance instance = job.instance();
        job.raise(Parity.roundUp(
                instance, Math.max(job.lower(), (new MoveBound(space, heuristics.partitions()).moves() + 1) / 2)));
        for (long nodesLeft = maxNodes; !job.isSettled(); ) {
            job.deadline().check();
            long length = job.lower();
            // Once others have settled this length, the iteration has nothing to add.
            Deadline deadline = job.deadline().orWhen(() -> job.lower() > length || job.isSettled());
            Iteration iteration = new Iteration((int) length, threads, nodesLeft, deadline);
            Optional<SwapSequence> found =
                    iteration.run(space, heuristics, job.options().memoryLimit());
            nodesLeft -= iteration.nodes();
            if (found.isPresent()) {
                job.offer(found.get());
            } else if (!iteration.wasCutShort()) {
                job.raise(Parity.roundUp(instance, length + 1));
            } else if (nodesLeft <= 0) {
                break;
            }
        }
        return job.isSettled();
    }
}
