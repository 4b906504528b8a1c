package org.tokenswap.audit;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.solver.engine.Engine;

/** Keeps the answer that is farthest from the optimum, and the smallest instance that shows each kind of failure. */
public final class Counterexamples {
    /** Shrinking can end in a local minimum, so each kind gets a few starts. */
    private static final int SHRINKS_PER_FAILURE = 3;

    private static final Duration TIME_PER_FAILURE = Duration.ofSeconds(15);

    /** Any sequence better than the solver's keeps a candidate, so no proof is waited for. */
    private static final Duration TIME_PER_CANDIDATE = Duration.ofMillis(250);

    private static final int SMALL_ENOUGH = 3;

    private final Judge judge;
    private final Options options;
    private final Map<Failure, Finding> smallest = new EnumMap<>(Failure.class);
    private final Map<Failure, Integer> shrinks = new EnumMap<>(Failure.class);
    private final Map<Failure, Duration> timeLeft = new EnumMap<>(Failure.class);
    private Optional<Finding> worst = Optional.empty();

    /** The judge has processes of its own, so that shrinking does not change what a solver with a state answers next. */
    Counterexamples(Judge judge, Options options) {
        this.judge = judge;
        this.options = options;
    }

    void offer(Finding finding) {
        finding.failure()
                .ifPresent(failure ->
                        offer(failure, finding, other -> other.failure().equals(finding.failure())));
        if (finding.failure().isPresent()
                && finding.ratio().isPresent()
                && worst.map(Counterexamples::provenRatio).orElse(0.0) < provenRatio(finding)) {
            worst = Optional.of(finding);
        }
    }

    /**
     * The solver of the baseline is not at hand. So a smaller instance must leave this one as far above our answer as the original
     * leaves it above the baseline's.
     */
    public void offerRegression(Finding finding, Baseline.Regression regression) {
        offer(
                Failure.REGRESSION,
                finding,
                other -> other.failure().isPresent() && other.isValid() && provenRatio(other) >= regression.factor());
    }

    private static double provenRatio(Finding valid) {
        return valid.ratio().map(Ratio::least).orElse(Double.POSITIVE_INFINITY);
    }

    private void offer(Failure failure, Finding finding, Predicate<Finding> same) {
        Finding known = smallest.get(failure);
        boolean again =
                failure != Failure.TIMEOUT && known != null && known.instance().vertexCount() > SMALL_ENOUGH;
        boolean due = shrinks.merge(failure, 1, Integer::sum) <= (again ? SHRINKS_PER_FAILURE : 1);
        if (!due && !finding.isValid()) {
            return;
        }
        Finding found = due ? shrink(failure, finding, same) : finding;
        if (known == null || Arrays.compare(Shrinker.size(found.instance()), Shrinker.size(known.instance())) < 0) {
            smallest.put(failure, found);
        }
    }

    private Finding shrink(Failure failure, Finding original, Predicate<Finding> same) {
        Deadline deadline = Deadline.of(options.withTimeLimit(timeLeft.getOrDefault(failure, TIME_PER_FAILURE)));
        Options limits = options.withStop(deadline::expired);
        Finding[] last = {original};
        Shrinker.shrink(
                original.instance(),
                candidate -> {
                    Optional<Finding> failing = judge(candidate, limits).filter(same);
                    last[0] = failing.orElse(last[0]);
                    return failing.isPresent();
                },
                deadline);
        timeLeft.put(failure, deadline.remaining());
        // A timeout that could not be shrunk is not waited for again.
        boolean repeats = original.isValid()
                || failure == Failure.NONDETERMINISTIC
                || (failure == Failure.TIMEOUT && last[0].equals(original));
        if (!repeats) {
            judge.finish();
            repeats = judge(last[0].instance(), options).map(same::test).orElse(true);
        }
        return repeats
                ? last[0]
                : original.failing(
                        failure,
                        original.detail()
                                + "; a fresh process did not repeat this, so it may depend on earlier requests");
    }

    /** Returns nothing where a limit or a stop comes first. */
    private Optional<Finding> judge(Instance candidate, Options limits) {
        try {
            return Optional.of(
                    judge.judge(candidate, Engine.solve(candidate, limits.withTimeLimit(TIME_PER_CANDIDATE)), limits));
        } catch (LimitException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Returns the smallest instance so far for each kind of failure. */
    public Map<Failure, Finding> smallest() {
        return Collections.unmodifiableMap(smallest);
    }

    /** Returns the valid answer with the greatest proven ratio, on its instance as given. */
    public Optional<Finding> worst() {
        return worst;
    }
}
