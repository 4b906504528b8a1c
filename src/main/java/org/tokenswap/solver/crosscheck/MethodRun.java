package org.tokenswap.solver.crosscheck;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Replay;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.engine.Engine;
import org.tokenswap.solver.engine.Results;
import org.tokenswap.solver.search.BidirectionalSearch;

/** One method's part in a cross-check. */
public record MethodRun(
        Method method, Outcome outcome, Optional<Result> result, String note, Optional<Limit> limit, Duration time) {
    /** How a run ended. Only the first two count towards agreement. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        BOUNDED,
        TIMEOUT,
        REFUSED,
        ERROR,
        /** Not waited for, as it had no hope or nothing to add. */
        SKIPPED,
        /** Ended on request. */
        STOPPED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Up to here, breadth-first search can visit every placement and so confirm infeasibility without counting. */
    private static final int MAX_EXHAUSTED_VERTICES = 9;

    static MethodRun of(Instance instance, Options options) {
        long start = System.nanoTime();
        Deadline deadline = Deadline.of(options);
        Result result = null;
        Optional<Limit> limit = Optional.empty();
        Outcome outcome;
        String note;
        try {
            result = Engine.solveUnaided(instance, options);
            note = result.reason().orElse("");
            if (result.status() == Status.INFEASIBLE) {
                confirmInfeasible(instance, options);
                outcome = Outcome.INFEASIBLE;
            } else if (note.isEmpty()) {
                replay(instance, result.swaps(), deadline);
                outcome = result.status() == Status.OPTIMAL ? Outcome.OPTIMAL : Outcome.BOUNDED;
            } else {
                limit = Results.limit(result);
                outcome = stoppedBy(limit.orElseThrow());
            }
        } catch (LimitException e) {
            note = String.valueOf(e.getMessage());
            limit = Optional.of(Limit.of(e));
            outcome = stoppedBy(limit.get());
        } catch (IllegalStateException e) {
            note = String.valueOf(e.getMessage());
            outcome = Outcome.ERROR;
        }
        if (outcome == Outcome.TIMEOUT && options.stop().getAsBoolean()) {
            outcome = Outcome.STOPPED;
            note = Deadline.STOPPED;
            limit = Optional.of(Limit.STOPPED);
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new MethodRun(options.method(), outcome, Optional.ofNullable(result), note, limit, time);
    }

    public static Outcome stoppedBy(Limit limit) {
        return switch (limit) {
            case TIME -> Outcome.TIMEOUT;
            case STOPPED -> Outcome.STOPPED;
            case MEMORY, SIZE -> Outcome.REFUSED;
        };
    }

    /** A streamed sequence can be far too long to replay in time, and then the method does not count as finished. */
    private static void replay(Instance instance, SwapSequence swaps, Deadline deadline) {
        int[] steps = {0};
        Replay.guarded(instance, swaps).forEach((u, v) -> {
            if (++steps[0] % (1 << 16) == 0) {
                deadline.check();
            }
        });
    }

    /** All methods get "infeasible" from one count, so the reference confirms it in another way. */
    private static void confirmInfeasible(Instance instance, Options options) {
        if (options.method() != Method.BFS) {
            return;
        }
        boolean solvable = instance.vertexCount() <= MAX_EXHAUSTED_VERTICES
                ? BidirectionalSearch.shortest(
                                Job.fresh(instance.withCosts(null), options.withObjective(Objective.LENGTH)))
                        .isPresent()
                : colorsMatchInConnectedSets(instance);
        if (solvable) {
            throw new IllegalStateException("the reference can solve an instance that counting calls infeasible");
        }
    }

    private static boolean colorsMatchInConnectedSets(Instance instance) {
        Graph graph = instance.graph();
        UnionFind<Integer> sets =
                new UnionFind<>(IntStream.range(0, graph.vertexCount()).boxed().collect(Collectors.toSet()));
        SwapSequence.of(
                        graph.isComplete()
                                ? Graph.parse("path:" + graph.vertexCount()).edgeEnds()
                                : graph.edgeEnds())
                .forEach(sets::union);
        Function<int[], long[]> sorted = colors -> IntStream.range(0, colors.length)
                .mapToLong(v -> ((long) sets.find(v) << 32) + colors[v])
                .sorted()
                .toArray();
        return Arrays.equals(sorted.apply(instance.initial()), sorted.apply(instance.target()));
    }

    boolean finished() {
        return outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE;
    }
}
