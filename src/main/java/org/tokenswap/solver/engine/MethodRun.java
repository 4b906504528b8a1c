package org.tokenswap.solver.engine;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.search.BidirectionalSearch;

/** One method's part in a cross-check. */
public record MethodRun(Method method, Outcome outcome, Optional<Result> result, String note, Duration time) {
    /** How a run ended. Only the first two count towards agreement. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        BOUNDED,
        TIMEOUT,
        REFUSED,
        ERROR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Up to here, breadth-first search can visit every placement and so confirm infeasibility without counting. */
    private static final int MAX_EXHAUSTED_VERTICES = 9;

    static MethodRun of(Instance instance, Options options) {
        long start = System.nanoTime();
        Result result = null;
        Outcome outcome;
        String note;
        try {
            result = Engine.solveUnaided(instance, options);
            note = result.reason().orElse("");
            if (result.status() == Status.INFEASIBLE) {
                confirmInfeasible(instance, options);
                outcome = Outcome.INFEASIBLE;
            } else if (note.isEmpty()) {
                Replay.guarded(instance, result.swaps()).forEach((u, v) -> {});
                outcome = result.status() == Status.OPTIMAL ? Outcome.OPTIMAL : Outcome.BOUNDED;
            } else {
                outcome = stoppedBy(note);
            }
        } catch (LimitException e) {
            note = String.valueOf(e.getMessage());
            outcome = stoppedBy(note);
        } catch (IllegalStateException e) {
            note = String.valueOf(e.getMessage());
            outcome = Outcome.ERROR;
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new MethodRun(options.method(), outcome, Optional.ofNullable(result), note, time);
    }

    /** Classifies the message of a {@link LimitException}. */
    public static Outcome stoppedBy(String limit) {
        return limit.equals(Deadline.REACHED) ? Outcome.TIMEOUT : Outcome.REFUSED;
    }

    private static void confirmInfeasible(Instance instance, Options options) {
        if (options.method() == Method.BFS
                && instance.vertexCount() <= MAX_EXHAUSTED_VERTICES
                && BidirectionalSearch.shortest(Job.fresh(instance, options)).isPresent()) {
            throw new IllegalStateException("the search solves an instance that counting calls infeasible");
        }
    }

    boolean finished() {
        return outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE;
    }
}
