package org.tokenswap.audit;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.solver.engine.Engine;

/** Puts instances to a solver, judges its answers, and keeps the smallest instance that shows each kind of failure. */
public final class Auditor implements AutoCloseable {
    /** Shrinking can end in a local minimum, so each kind gets a few starts. */
    private static final int SHRINKS_PER_FAILURE = 3;

    private static final Duration SHRINK_TIME = Duration.ofSeconds(15);

    private static final int CHANCES = 10;

    private long examined;
    private final SolverProcess solver;
    private final @Nullable SolverProcess twin;
    private final Options options;
    private final double maxRatio;
    private final Map<Failure, Finding> counterexamples = new EnumMap<>(Failure.class);
    private final Map<Failure, Integer> shrinks = new EnumMap<>(Failure.class);

    /** With {@code twice}, a second process of the solver must give the same answers as the first. */
    public Auditor(String command, Options options, double maxRatio, boolean twice) {
        solver = new SolverProcess(command);
        twin = twice ? new SolverProcess(command) : null;
        this.options = options;
        this.maxRatio = maxRatio;
    }

    /** Judges the solver's answer against ours, and shrinks the instance if it is one of the first to fail in its way. */
    public Finding examine(Instance instance, Result reference) {
        Finding finding = judge(instance, reference);
        examined++;
        finding.failure().ifPresent(failure -> {
            boolean again = failure != Failure.TIMEOUT
                    && counterexamples.containsKey(failure)
                    && counterexamples.get(failure).instance().vertexCount() > 3;
            if (shrinks.merge(failure, 1, Integer::sum) <= (again ? SHRINKS_PER_FAILURE : 1)) {
                counterexamples.merge(
                        failure,
                        shrink(finding),
                        (earlier, later) ->
                                Arrays.compare(Shrinker.size(later.instance()), Shrinker.size(earlier.instance())) < 0
                                        ? later
                                        : earlier);
            }
        });
        return finding;
    }

    private Finding judge(Instance instance, Result reference) {
        Reply reply = solver.ask(instance, Deadline.of(options));
        Finding finding = Finding.of(instance, reference, reply, maxRatio);
        if (twin != null
                && reply instanceof Reply.Swaps first
                && finding.length().isPresent()) {
            Reply second = twin.ask(instance, Deadline.of(options));
            if (!(second instanceof Reply.Swaps other
                    && Arrays.equals(first.swaps().toArray(), other.swaps().toArray()))) {
                finding = Finding.of(
                        instance,
                        reference,
                        new Reply.Broken(Failure.NONDETERMINISTIC, "a second process answered differently"),
                        maxRatio);
            }
        }
        if (options.stop().getAsBoolean()) {
            throw new LimitException("the audit was stopped");
        }
        return finding;
    }

    private Finding shrink(Finding original) {
        Deadline deadline = Deadline.of(options.withTimeLimit(SHRINK_TIME));
        Finding[] smallest = {original};
        Shrinker.shrink(
                original.instance(),
                candidate -> {
                    Finding finding = judge(
                            candidate,
                            Engine.solve(
                                    candidate,
                                    options.withTimeLimit(deadline.share(0.2).remaining())));
                    boolean same = finding.failure().equals(original.failure());
                    smallest[0] = same ? finding : smallest[0];
                    return same;
                },
                deadline);
        return smallest[0];
    }

    /** Tells whether the solver has had its chances and has not answered even once, as with a mistyped script. */
    public boolean isHopeless() {
        return examined >= CHANCES && !solver.everAnswered();
    }

    /** Returns the smallest instance so far for each kind of failure. */
    public Map<Failure, Finding> counterexamples() {
        return Collections.unmodifiableMap(counterexamples);
    }

    @Override
    public void close() {
        solver.finish();
        if (twin != null) {
            twin.finish();
        }
    }
}
