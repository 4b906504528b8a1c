package org.tokenswap.reduction;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;

/** Both sides of the paper's equivalence on one input: swaps by SAT, and a matching found directly. */
public record Equivalence(Reduction reduction, Side sat, Side direct, List<String> disagreements) {
    /** One side's answer. A limit leaves {@code matchable} empty and is named in {@code note}. */
    public record Side(
            String method,
            Optional<Boolean> matchable,
            List<Integer> matching,
            String note,
            Optional<Limit> limit,
            Duration time) {
        static Side of(String method, Supplier<Optional<List<Integer>>> search) {
            long start = System.nanoTime();
            Optional<Boolean> matchable = Optional.empty();
            List<Integer> matching = List.of();
            String note = "";
            Optional<Limit> limit = Optional.empty();
            try {
                Optional<List<Integer>> found = search.get();
                matchable = Optional.of(found.isPresent());
                matching = found.orElse(matching);
            } catch (LimitException e) {
                note = String.valueOf(e.getMessage());
                limit = Optional.of(Limit.of(e));
            }
            return new Side(method, matchable, matching, note, limit, Duration.ofNanos(System.nanoTime() - start));
        }
    }

    /** Runs both sides, each under the time limit, and compares them with each other and with what a file expects. */
    public static Equivalence check(Reduction reduction, Options options, Optional<Boolean> expected) {
        Side sat = Side.of("sat", () -> reduction.matchingBySat(options));
        Side direct = Side.of("exact-cover", () -> ExactCover.solve(reduction.system(), Deadline.of(options)));
        return compare(reduction, sat, direct, expected);
    }

    static Equivalence compare(Reduction reduction, Side sat, Side direct, Optional<Boolean> expected) {
        List<String> disagreements = new ArrayList<>();
        Map<String, Boolean> answers = new LinkedHashMap<>();
        for (Side side : List.of(sat, direct)) {
            side.matchable.ifPresent(answer -> answers.put(side.method, answer));
            if (side.matchable.orElse(false) && !reduction.system().isMatching(side.matching)) {
                disagreements.add("the triples from " + side.method + " are no matching");
            }
        }
        expected.ifPresent(answer -> answers.put("the file", answer));
        if (Set.copyOf(answers.values()).size() > 1) {
            disagreements.add("the answers to 'matchable' differ: " + answers);
        }
        return new Equivalence(reduction, sat, direct, disagreements);
    }

    public Optional<Boolean> agree() {
        return disagreements.isEmpty()
                ? sat.matchable.flatMap(first -> direct.matchable).map(both -> true)
                : Optional.of(false);
    }
}
