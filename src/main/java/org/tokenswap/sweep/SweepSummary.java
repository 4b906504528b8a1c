package org.tokenswap.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Names;

/** What the rows of a sweep add up to. It holds a bounded number of them, and reads the disagreements anew to list them all. */
public final class SweepSummary {
    private static final int MAX_LISTED = 10;

    private final Cluster.Rows rows;
    private final Map<String, Long> statuses = new TreeMap<>();
    private final Set<Integer> exitCodes = new TreeSet<>();
    private final List<JsonValue> extremes = new ArrayList<>();
    private final List<JsonValue> firstErrors = new ArrayList<>();
    private final String measure;
    private long items;
    private long withWarnings;
    private long extremeCount;
    private double greatest = -1;

    /** The measure is the diameter in a census, and else the proven optimum. */
    public SweepSummary(Cluster.Rows rows, boolean ofCensus) {
        this.rows = rows;
        measure = ofCensus ? "diameter" : "optimum";
        rows.forEach(this::add);
    }

    private static String status(JsonValue row) {
        if (row.has("error")) {
            return "error";
        } else if (row.members().containsKey("agree")) {
            return row.get("agree").isNull() ? "undecided" : row.get("agree").isTrue() ? "agree" : "disagree";
        }
        return row.has("diameter") ? "counted" : row.get("status").text();
    }

    private JsonValue value(JsonValue row) {
        return row.get(status(row).equals("optimal") ? "lower_bound" : measure);
    }

    private void add(JsonValue row) {
        items++;
        statuses.merge(status(row), 1L, Long::sum);
        exitCodes.add(row.has("exit") ? row.get("exit").smallInteger() : 0);
        withWarnings += row.has("warnings") ? 1 : 0;
        if (row.has("error") && firstErrors.size() < MAX_LISTED) {
            firstErrors.add(row);
        }
        if (value(row).raw() instanceof Number number && number.doubleValue() >= greatest) {
            if (number.doubleValue() > greatest) {
                greatest = number.doubleValue();
                extremeCount = 0;
                extremes.clear();
            }
            if (extremeCount++ < MAX_LISTED) {
                extremes.add(row);
            }
        }
    }

    /** Returns the codes with which the local command would have ended on single items. */
    public Set<Integer> exitCodes() {
        return exitCodes;
    }

    private interface RowWriter {
        void write(JsonValue row) throws IOException;
    }

    private void forEachDisagreement(RowWriter writer) throws IOException {
        try {
            if (statuses.containsKey("disagree")) {
                rows.forEach(row -> {
                    try {
                        if (status(row).equals("disagree")) {
                            writer.write(row);
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public void writeJson(Writer out) throws IOException {
        JsonOutput.line(out, json -> {
            json.writeNumberField("items", items);
            JsonOutput.field(json, "counts", statuses);
            json.writeNumberField("with_warnings", withWarnings);
            json.writeObjectFieldStart("extreme");
            json.writeObjectField(
                    measure, extremes.isEmpty() ? null : value(extremes.get(0)).raw());
            json.writeNumberField("count", extremeCount);
            JsonOutput.field(
                    json,
                    "first",
                    extremes.stream().map(row -> excerpt(row, "hardest")).toList());
            json.writeEndObject();
            json.writeArrayFieldStart("disagreements");
            forEachDisagreement(row -> JsonOutput.value(json, excerpt(row, "disagreements")));
            json.writeEndArray();
        });
    }

    private static Map<String, @Nullable Object> excerpt(JsonValue row, String detail) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        Stream.of("index", "name", detail)
                .filter(row::has)
                .forEach(key -> members.put(key, row.get(key).raw()));
        return members;
    }

    public void writeText(Writer out) throws IOException {
        for (JsonValue row : firstErrors) {
            line(out, "error in " + label(row) + ": " + row.get("error").text());
        }
        long unlisted = statuses.getOrDefault("error", 0L) - firstErrors.size();
        if (unlisted > 0) {
            line(out, unlisted + " more errors are in the rows");
        }
        if (withWarnings > 0) {
            line(out, "rows with warnings: " + withWarnings);
        }
        line(
                out,
                statuses.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ", items + " in all: ", "")));
        if (!extremes.isEmpty()) {
            line(
                    out,
                    "greatest " + measure + " " + value(extremes.get(0)).raw() + ", in " + extremeCount + ": "
                            + extremes.stream().map(SweepSummary::label).collect(Collectors.joining(", "))
                            + (extremeCount > extremes.size() ? ", ..." : ""));
        }
        forEachDisagreement(row -> line(
                out,
                "DISAGREE on " + label(row) + ": "
                        + row.get("disagreements").itemsIfAny().stream()
                                .map(JsonValue::text)
                                .collect(Collectors.joining("; "))));
    }

    private static String label(JsonValue row) {
        return row.get("name").text() + " (index " + row.get("index").integer() + ")";
    }

    private static void line(Writer out, String text) throws IOException {
        out.write(Names.printable(text) + "\n");
    }
}
