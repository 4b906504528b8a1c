package org.tokenswap.solver.search;

import java.util.Optional;
import org.tokenswap.bound.Direction;
import org.tokenswap.bound.PairTable;
import org.tokenswap.graph.Parity;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.Evidence;
import org.tokenswap.solver.Job;

/** One way to search a job: a direction, and the tables for it. */
record SearchSetup(Direction direction, SearchSpace space, Heuristics heuristics) {
    static SearchSetup plain(Direction direction, Deadline deadline) {
        return new SearchSetup(direction, new SearchSpace(direction.instance(), deadline), Heuristics.NONE);
    }

    SearchSetup with(Heuristics tables) {
        return new SearchSetup(direction, space, tables);
    }

    /** Raises the lower bound iteration by iteration, until the job is settled or the nodes are used up. */
    void deepen(Job job, long maxNodes) {
        job.raise(Parity.roundUp(job.instance(), (new MoveBound(space, heuristics.partitions()).moves() + 1) / 2));
        Lookahead lookahead = new Lookahead(job.instance());
        for (long nodesLeft = maxNodes; nodesLeft > 0 && !job.isSettled(); ) {
            long limit = lookahead.limit(job);
            long nodes = iterate(job, limit, nodesLeft);
            lookahead.adapt(nodes, job.lower() - limit);
            nodesLeft -= nodes;
        }
    }

    /** Returns the price to search for next, where nothing is known of how the tree grows. */
    static long limit(Job job) {
        return new Lookahead(job.instance()).limit(job);
    }

    /** Looks for a solution within the {@link #limit}, and raises the lower bound if there is none. Returns the nodes taken. */
    long iterate(Job job, long maxNodes) {
        return iterate(job, limit(job), maxNodes);
    }

    private long iterate(Job job, long length, long maxNodes) {
        job.deadline().check();
        // Once others have settled this length, the iteration has nothing to add.
        Deadline deadline =
                job.deadline().orWhen(() -> job.lower() > length || job.upper() <= length || job.isSettled());
        Iteration iteration = new Iteration(length, job.options().threads(), maxNodes, deadline);
        Optional<SwapSequence> found =
                iteration.run(space, heuristics, job.options().memoryLimit());
        found.map(direction::asGiven).ifPresent(job::offer);
        if (iteration.wasCutShort()) {
            return iteration.nodes();
        } else if (space.measuresCuts(heuristics)) {
            job.raise(iteration.leastCut());
        } else if (found.isEmpty()) {
            raise(job, Parity.roundUp(job.instance(), length + 1), length, iteration.nodes());
        }
        return iteration.nodes();
    }

    /** Raises the bound with what a checker needs to redo the refutation. Only a pair potential is worth handing on. */
    void raise(Job job, long bound, long refuted, long nodes) {
        PairTable pairs = heuristics.pairs();
        if (pairs == null) {
            job.raise(bound);
        } else {
            job.raise(
                    bound,
                    new Evidence.Search(
                            direction.backwards(),
                            new long[job.instance().colorCount()][0],
                            pairs.evidence(),
                            refuted,
                            nodes));
        }
    }
}
