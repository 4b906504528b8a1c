package org.tokenswap.audit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.store.Digest;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;

/** The lengths that a solver once gave. An instance is known by its content, so names and order may change. */
public final class Baseline {
    private static final int FORMAT = 1;

    private record Entry(String name, long length) {}

    private final Map<String, Entry> stored = new LinkedHashMap<>();
    private final Map<String, Entry> current = new LinkedHashMap<>();
    private long compared;

    public static Baseline read(Source source) {
        JsonValue root = JsonInput.tree(source.whole());
        if (root.get("format").integer() != FORMAT) {
            throw root.get("format").fault("this release reads baseline format " + FORMAT + " only");
        }
        Baseline baseline = new Baseline();
        for (JsonValue entry : root.get("instances").items()) {
            baseline.stored.put(
                    entry.get("id").text(),
                    new Entry(entry.get("name").text(), entry.get("length").integer()));
        }
        return baseline;
    }

    /** Part of the format: a digest of the edges and both placements, as the solver gets them. */
    static String id(Instance instance) {
        return Digest.of(Stream.of(
                        instance.graph().edgeEnds(),
                        Protocol.codes(instance, instance.initial(), 0),
                        Protocol.codes(instance, instance.target(), 0))
                .map(numbers ->
                        Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";")));
    }

    /** Notes a finding, and describes the regression if its sequence is longer than the stored one. */
    public Optional<String> compare(Finding finding) {
        if (finding.length().isEmpty()) {
            return Optional.empty();
        }
        long length = finding.length().getAsLong();
        String id = id(finding.instance());
        current.merge(
                id,
                new Entry(finding.instance().name(), length),
                (first, repeat) -> first.length >= length ? first : repeat);
        Entry before = stored.get(id);
        compared += before == null ? 0 : 1;
        return before != null && length > before.length
                ? Optional.of("regression: " + length + " swaps, and the baseline has " + before.length)
                : Optional.empty();
    }

    /** Returns how many sequences had a stored length to be compared with. */
    public long compared() {
        return compared;
    }

    /** Writes the lengths of this run, and keeps those of instances that it did not answer. One per line, for diffs. */
    public void write(Path file) {
        Map<String, Entry> merged = new LinkedHashMap<>(stored);
        merged.putAll(current);
        AtomicFile.write(
                file,
                out -> out.write(merged.entrySet().stream()
                        .map(entry -> JsonOutput.line(json -> {
                                    json.writeStringField("id", entry.getKey());
                                    json.writeStringField("name", entry.getValue().name);
                                    json.writeNumberField("length", entry.getValue().length);
                                })
                                .strip())
                        .collect(Collectors.joining(",\n", "{\"format\":" + FORMAT + ",\"instances\":[\n", "\n]}\n"))));
    }
}
