package org.tokenswap.audit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.store.Digest;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;

/** The values that a solver once gave. An instance is known by its content, so names and order may change. */
public final class Baseline {
    private static final int LENGTH_FORMAT = 1;
    private static final int OBJECTIVE_FORMAT = 2;

    /** The second is the length or cost under an objective of two parts, and else 0. */
    private record Entry(String name, long value, long second) {
        boolean isWorseThan(Entry other) {
            return value > other.value || (value == other.value && second > other.second);
        }
    }

    /** The factor is the new value over the stored one. */
    public record Regression(double factor, String message) {}

    private final Objective objective;
    private final Map<String, Entry> stored = new LinkedHashMap<>();
    private final Map<String, Entry> current = new LinkedHashMap<>();
    private long compared;

    public Baseline(Objective objective) {
        this.objective = objective;
    }

    public static Baseline read(Source source, Objective objective) {
        JsonValue root = JsonInput.tree(source.whole());
        long format = root.get("format").integer();
        if (format != LENGTH_FORMAT && format != OBJECTIVE_FORMAT) {
            throw root.get("format").fault("this release reads baseline formats 1 and 2 only");
        }
        String recorded = format == LENGTH_FORMAT
                ? Objective.LENGTH.toString()
                : root.get("objective").text();
        if (!recorded.equals(objective.toString())) {
            throw new InvalidInputException(source.name() + ": this baseline is for --objective " + recorded + "; give "
                    + objective + " a file of its own");
        }
        Baseline baseline = new Baseline(objective);
        for (JsonValue entry : root.get("instances").items()) {
            baseline.stored.put(
                    entry.get("id").text(),
                    new Entry(
                            entry.get("name").text(),
                            entry.get(Objectives.noun(objective)).integer(),
                            Objectives.hasSecond(objective)
                                    ? entry.get(baseline.secondKey()).integer()
                                    : 0));
        }
        return baseline;
    }

    private String secondKey() {
        return Objectives.hasCost(objective) ? "cost" : "length";
    }

    /** Part of the format: a digest of the edges, both placements and any costs, as the solver gets them. */
    static String id(Instance instance) {
        String plain = Stream.of(
                        instance.graph().edgeEnds(),
                        Protocol.codes(instance, instance.initial(), 0),
                        Protocol.codes(instance, instance.target(), 0))
                .map(numbers ->
                        Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
        return Digest.of(
                instance.costs().isEmpty()
                        ? plain
                        : Arrays.stream(Prices.byEdge(instance))
                                .mapToObj(Long::toString)
                                .collect(Collectors.joining(",", plain + ";", "")));
    }

    /** Notes a finding, and describes the regression if its sequence is worse than the stored one. */
    public Optional<Regression> compare(Finding finding) {
        if (finding.measure().isEmpty()) {
            return Optional.empty();
        }
        Entry now = new Entry(
                finding.instance().name(),
                finding.measure().get().value(),
                Objectives.hasSecond(objective) ? finding.price().orElseThrow() : 0);
        String id = id(Objectives.priced(finding.instance(), objective));
        current.merge(id, now, (first, repeat) -> repeat.isWorseThan(first) ? repeat : first);
        Entry before = stored.get(id);
        compared += before == null ? 0 : 1;
        if (before == null || !now.isWorseThan(before)) {
            return Optional.empty();
        }
        Figures figures = finding.figures();
        String change = now.value > before.value
                ? figures.firstPhrase(now.value) + ", and the baseline has " + Figures.text(figures.first(before.value))
                : figures.pricePhrase(now.second) + " at the same depth, and the baseline has "
                        + Figures.text(figures.price(before.second));
        return Optional.of(new Regression((double) now.value / before.value, "regression: " + change));
    }

    /** Returns how many sequences had a stored value to be compared with. */
    public long compared() {
        return compared;
    }

    /** Writes the values of this run, and keeps those of instances that it did not answer. One per line, for diffs. */
    public void write(Path file) {
        Map<String, Entry> merged = new LinkedHashMap<>(stored);
        merged.putAll(current);
        String format = objective == Objective.LENGTH
                ? Integer.toString(LENGTH_FORMAT)
                : OBJECTIVE_FORMAT + ",\"objective\":\"" + objective + "\"";
        AtomicFile.write(
                file,
                out -> out.write(merged.entrySet().stream()
                        .map(entry -> line(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining(",\n", "{\"format\":" + format + ",\"instances\":[\n", "\n]}\n"))));
    }

    private String line(String id, Entry entry) {
        return JsonOutput.line(json -> {
                    json.writeStringField("id", id);
                    json.writeStringField("name", entry.name);
                    json.writeNumberField(Objectives.noun(objective), entry.value);
                    if (Objectives.hasSecond(objective)) {
                        json.writeNumberField(secondKey(), entry.second);
                    }
                })
                .strip();
    }
}
