package org.tokenswap.solver.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.solver.engine.Results;

/**
 * Runs of several methods, and the clashes among their bounds and the expected values.
 *
 * @param certificate one that the checker has accepted
 */
public record Comparison(
        Objective objective, List<MethodRun> runs, Optional<Certificate> certificate, List<String> disagreements) {
    private static final long INFINITE = Long.MAX_VALUE;

    /** That the optimum lies in a range, where an infeasible instance's is infinite. */
    private record Claim(String author, long lower, long upper) {
        @Override
        public String toString() {
            if (lower == upper) {
                return author + " says " + (lower == INFINITE ? "infeasible" : Long.toString(lower));
            }
            return author + " says " + lower + " to " + upper;
        }
    }

    static Comparison of(
            Instance instance,
            Objective objective,
            List<MethodRun> runs,
            Optional<Certificate> certificate,
            Expectation expected) {
        List<String> disagreements = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (MethodRun run : runs) {
            String author = run.method().toString();
            if (run.outcome() == MethodRun.Outcome.ERROR) {
                disagreements.add(author + " failed: " + run.note());
            }
            run.result()
                    .ifPresent(result -> claims.add(
                            result.status() == Status.INFEASIBLE
                                    ? new Claim(author, INFINITE, INFINITE)
                                    : new Claim(author, result.lowerBound(), Results.value(result, objective))));
        }
        certificate.ifPresent(proof -> claims.add(
                proof.status() == Status.INFEASIBLE
                        ? new Claim("the certificate", INFINITE, INFINITE)
                        : new Claim("the certificate", proof.lowerBound(), proof.value())));
        if (expected.infeasible()) {
            claims.add(new Claim("the file's optimum", INFINITE, INFINITE));
        }
        if (objective == Objective.LENGTH) {
            expected.optimum().ifPresent(optimum -> claims.add(new Claim("the file's optimum", optimum, optimum)));
            expected.upperBound().ifPresent(bound -> claims.add(new Claim("the file's upper_bound", 0, bound)));
        } else if (objective == Objective.COST) {
            expected.cost()
                    .map(cost -> Math.round(
                            cost.divide(instance.costs().orElseThrow().unit()).doubleValue()))
                    .ifPresent(units -> claims.add(new Claim("the file's cost", units, units)));
        } else {
            expected.depth().ifPresent(depth -> claims.add(new Claim("the file's depth", depth, depth)));
        }
        addClashes(claims, disagreements);
        List<Claim> seconds = new ArrayList<>(secondClaims(runs));
        certificate
                .filter(proof -> Objectives.hasSecond(objective) && proof.status() == Status.OPTIMAL)
                .ifPresent(proof ->
                        seconds.add(new Claim("the certificate, at the least depth,", proof.price(), proof.price())));
        addClashes(seconds, disagreements);
        return new Comparison(objective, List.copyOf(runs), certificate, List.copyOf(disagreements));
    }

    /** Each second bound holds for the shallowest schedules, but only one of the least depth shows a price that suffices. */
    private static List<Claim> secondClaims(List<MethodRun> runs) {
        List<Result> results = runs.stream()
                .flatMap(run -> run.result().stream())
                .filter(result -> result.secondLowerBound().isPresent())
                .toList();
        long leastDepth = results.stream().mapToLong(Result::depth).min().orElse(0);
        return runs.stream()
                .flatMap(run -> run.result().filter(results::contains).stream()
                        .map(result -> new Claim(
                                run.method() + ", at the least depth,",
                                result.secondLowerBound().orElseThrow(),
                                result.depth() == leastDepth ? Results.price(result) : INFINITE)))
                .toList();
    }

    private static void addClashes(List<Claim> claims, List<String> disagreements) {
        for (int i = 0; i < claims.size(); i++) {
            for (Claim earlier : claims.subList(0, i)) {
                if (earlier.lower > claims.get(i).upper || claims.get(i).lower > earlier.upper) {
                    disagreements.add(earlier + ", but " + claims.get(i));
                }
            }
        }
    }

    /** Returns the least price among the shallowest schedules, where the objective asks for it and it is undisputed. */
    public OptionalLong secondOptimum() {
        return undisputed(MethodRun.Outcome.OPTIMAL)
                .flatMapToLong(run -> run.result().orElseThrow().secondLowerBound().stream())
                .findFirst();
    }

    public Optional<Boolean> agree() {
        if (!disagreements.isEmpty()) {
            return Optional.of(false);
        }
        return witnesses(runs, certificate) >= 2 ? Optional.of(true) : Optional.empty();
    }

    static long witnesses(List<MethodRun> runs, Optional<Certificate> certificate) {
        return runs.stream().filter(MethodRun::finished).count()
                + certificate.stream()
                        .filter(proof -> proof.status() != Status.BOUNDED)
                        .count();
    }

    public OptionalLong optimum() {
        return undisputed(MethodRun.Outcome.OPTIMAL)
                .mapToLong(run -> run.result().orElseThrow().lowerBound())
                .findFirst();
    }

    public boolean infeasible() {
        return undisputed(MethodRun.Outcome.INFEASIBLE).findAny().isPresent();
    }

    private Stream<MethodRun> undisputed(MethodRun.Outcome outcome) {
        return runs.stream().filter(run -> disagreements.isEmpty() && run.outcome() == outcome);
    }
}
