package org.tokenswap.solver.sat;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.DepthEncoding;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;

/**
 * Raises the bound on the depth by one formula after the other. Below the optimum they are refuted almost at once, and at the
 * optimum they are as small as they get, so no other depth is worth a formula. A slice is a turn of so many conflicts.
 */
public final class DepthClimb implements Step {
    private static final int FIRST_CONFLICTS = 200;
    private static final int MAX_CONFLICTS = 3000;

    /** A near miss takes this many looks at an edge for each clause and conflict, which is about a third of a turn's time. */
    private static final double LOOKS_PER_CLAUSE_AND_CONFLICT = 0.06;

    /** The {@linkplain Step effort} of a turn for each of those looks, and that of building a clause. */
    private static final int LOOK_EFFORT = 30;

    private static final int CLAUSE_EFFORT = 500;

    /** Finds rounds that almost solve a job, or none. Sat4j finds a model far sooner from there. */
    public interface Guide {
        Guide NONE = (job, depth, looks, attempt) -> List.of();

        List<SwapSequence> nearMiss(Job job, int depth, long looks, int attempt);
    }

    private record Question(long depth, DepthEncoding encoding, GuidedSearch search) {}

    private final Guide guide;
    private @Nullable Question open;
    private int conflicts;
    private int turns;

    public DepthClimb(Guide guide) {
        this.guide = guide;
    }

    @Override
    public long heldBytes() {
        return open == null
                ? 0
                : (long) SatSolver.BYTES_PER_CLAUSE
                        * open.encoding.formula().cnf().clauseCount();
    }

    @Override
    public long work(Job job) {
        Question question = open;
        if (question != null && question.depth == job.lower()) {
            long looks = (long) (LOOKS_PER_CLAUSE_AND_CONFLICT
                    * conflicts
                    * question.encoding.formula().cnf().clauseCount());
            List<SwapSequence> nearMiss = guide.nearMiss(job, (int) question.depth, looks, turns++);
            if (!nearMiss.isEmpty()) {
                question.search.suggest(question.encoding.describe(nearMiss));
            }
            conflicts = Math.min(MAX_CONFLICTS, 2 * conflicts);
            takeTurn(job, question);
            return LOOK_EFFORT * looks;
        }
        open = null;
        long depth = job.lower();
        DepthEncoding encoding = DepthEncoding.of(job.instance(), depth, SatSolver.maxClauses(job.options()));
        Cnf cnf = encoding.formula().cnf();
        if (job.options().satSolver().isPresent()) {
            report(job, depth, SatOracle.decide(cnf, job).map(encoding.formula()::decode));
        } else {
            conflicts = FIRST_CONFLICTS;
            open = new Question(depth, encoding, new GuidedSearch(cnf, job.deadline()));
            takeTurn(job, open);
        }
        return (long) CLAUSE_EFFORT * cnf.clauseCount();
    }

    private void takeTurn(Job job, Question question) {
        if (question.search.turn(conflicts)) {
            open = null;
            report(job, question.depth, question.search.model().map(question.encoding.formula()::decode));
        }
    }

    private static void report(Job job, long depth, Optional<SwapSequence> schedule) {
        schedule.ifPresentOrElse(job::offer, () -> job.raise(depth + 1));
    }
}
