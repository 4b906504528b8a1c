package org.tokenswap.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tokenswap.graph.Aims;
import org.tokenswap.graph.Component;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;

/** Runs of several methods, and the clashes among their bounds and the expected values. */
public record Comparison(Objective objective, List<MethodRun> runs, List<String> disagreements) {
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

    /** Runs SAT and each of the given methods that applies. {@code progress} hears of each, with the share done. */
    public static Comparison run(
            Instance instance,
            Options options,
            Set<Method> methods,
            Expectation expected,
            BiConsumer<Method, Double> progress) {
        if (options.maxSwaps().isPresent()) {
            throw new InvalidInputException("a cross-check compares optima, and takes no number of swaps");
        }
        List<Component> components = Component.withEdges(Aims.priced(instance, options.objective()));
        List<Method> applicable = Stream.of(Method.values())
                .filter(method -> method == Method.SAT || (method != Method.AUTO && methods.contains(method)))
                .filter(method -> Solvers.objection(method, options.objective(), components)
                        .isEmpty())
                .toList();
        List<MethodRun> runs = new ArrayList<>();
        for (Method method : applicable) {
            progress.accept(method, (double) runs.size() / applicable.size());
            runs.add(MethodRun.of(instance, options.withMethod(method).withLengthOnly(false)));
        }
        return of(instance, options.objective(), runs, expected);
    }

    static Comparison of(Instance instance, Objective objective, List<MethodRun> runs, Expectation expected) {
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
                                    : new Claim(author, result.lowerBound(), Aims.value(result, objective))));
        }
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
        addClashes(secondClaims(runs), disagreements);
        return new Comparison(objective, List.copyOf(runs), List.copyOf(disagreements));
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
                                result.depth() == leastDepth ? result.cost().orElse(result.length()) : INFINITE)))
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
        return runs.stream().filter(MethodRun::finished).count() >= 2 ? Optional.of(true) : Optional.empty();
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
