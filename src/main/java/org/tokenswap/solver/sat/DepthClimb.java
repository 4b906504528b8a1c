package org.tokenswap.solver.sat;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.encoding.Formula;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.anneal.DepthImprover;

/**
 * Raises the bound on the depth by one formula after the other. Below the optimum they are refuted almost at once, and at the
 * optimum they are as small as they get, so no other depth is worth a formula.
 */
public final class DepthClimb {
    private static final int FIRST_CONFLICTS = 200;
    private static final int MAX_CONFLICTS = 3000;

    /** A near miss takes this many looks at an edge for each clause and conflict, which is about a third of a turn's time. */
    private static final double LOOKS_PER_CLAUSE_AND_CONFLICT = 0.06;

    private DepthClimb() {}

    /**
     * Climbs until the job is settled.
     *
     * @param guide a local search for near misses, or null
     * @param between runs after each turn that decides nothing, and hears of its effort in looks at an edge
     */
    public static void run(Job job, @Nullable DepthImprover guide, LongConsumer between) {
        while (!job.isSettled()) {
            long depth = job.lower();
            job.runUntilSettled(own -> decide(own, depth, guide, between));
        }
    }

    private static void decide(Job job, long depth, @Nullable DepthImprover guide, LongConsumer between) {
        DepthEncoding encoding = DepthEncoding.of(job.instance(), depth, SatSolver.maxClauses(job.options()));
        Formula formula = encoding.formula();
        Optional<BitSet> model;
        if (job.options().satSolver().isPresent()) {
            model = SatOracle.decide(formula.cnf(), job);
        } else {
            GuidedSearch search = new GuidedSearch(formula.cnf(), job.deadline());
            for (int conflicts = FIRST_CONFLICTS;
                    !search.turn(conflicts);
                    conflicts = Math.min(MAX_CONFLICTS, 2 * conflicts)) {
                long effort = (long) (LOOKS_PER_CLAUSE_AND_CONFLICT
                        * conflicts
                        * formula.cnf().clauseCount());
                between.accept(3 * effort);
                List<SwapSequence> nearMiss =
                        guide == null ? List.of() : guide.approach((int) depth, effort, job.deadline());
                if (!nearMiss.isEmpty()) {
                    search.suggest(encoding.describe(nearMiss));
                }
            }
            model = search.model();
        }
        model.map(formula::decode).ifPresentOrElse(job::offer, () -> job.raise(depth + 1));
    }
}
