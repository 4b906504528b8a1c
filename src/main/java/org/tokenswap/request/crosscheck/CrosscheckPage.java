package org.tokenswap.request.crosscheck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tokenswap.draw.ReportPage;
import org.tokenswap.draw.Scene;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.request.Text;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.MethodRun;
import org.tokenswap.solver.engine.Results;

/** Gathers the cross-checks of a batch for {@code --html}. */
final class CrosscheckPage {
    private final ReportPage page = new ReportPage();
    private final Map<Method, Map<MethodRun.Outcome, Long>> outcomes = new EnumMap<>(Method.class);
    private final Map<String, Long> verdicts = new TreeMap<>();

    boolean isEmpty() {
        return verdicts.isEmpty();
    }

    void count(Optional<Boolean> agree) {
        verdicts.merge(Text.agreement(agree), 1L, Long::sum);
    }

    void add(Instance instance, Comparison comparison) {
        count(comparison.agree());
        List<Result> results =
                comparison.runs().stream().flatMap(run -> run.result().stream()).toList();
        comparison
                .runs()
                .forEach(run -> outcomes.computeIfAbsent(run.method(), method -> new EnumMap<>(MethodRun.Outcome.class))
                        .merge(run.outcome(), 1L, Long::sum));
        Figures figures = new Figures(instance, comparison.objective());
        List<Result> feasible = results.stream()
                .filter(result -> result.status() != Status.INFEASIBLE)
                .toList();
        long[] values = feasible.stream()
                .mapToLong(result -> Results.value(result, comparison.objective()))
                .toArray();
        long upper = Arrays.stream(values).min().orElse(0);
        long lower = comparison
                .optimum()
                .orElse(feasible.stream().mapToLong(Result::lowerBound).max().orElse(0));
        Arrays.stream(values).forEach(value -> page.plot(figures, Math.min(lower, upper), upper, value));
        if (!comparison.disagreements().isEmpty()) {
            Optional<Result> shortest = results.stream()
                    .min(Comparator.comparingLong(result -> result.status() == Status.INFEASIBLE
                            ? Long.MAX_VALUE
                            : Results.value(result, comparison.objective())));
            page.example(
                    instance.name(),
                    String.join("; ", comparison.disagreements()),
                    Map.of(),
                    Scene.of(instance, comparison.objective()),
                    shortest);
        }
    }

    void write(Path file) {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(Stream.of("method"), Stream.of(MethodRun.Outcome.values()))
                .map(Object::toString)
                .toList());
        outcomes.forEach((method, counts) -> table.add(Stream.concat(
                        Stream.of(method),
                        Stream.of(MethodRun.Outcome.values()).map(outcome -> counts.getOrDefault(outcome, 0L)))
                .map(Object::toString)
                .toList()));
        String title = verdicts.entrySet().stream()
                .map(verdict -> verdict.getValue() + " " + verdict.getKey())
                .collect(Collectors.joining(", ", "Cross-check: ", ""));
        AtomicFile.write(file, out -> out.write(page.html(title, Map.of(), table, List.of())));
    }
}
