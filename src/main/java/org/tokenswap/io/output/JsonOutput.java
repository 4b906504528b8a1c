package org.tokenswap.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.SwapSequence;

/** Writes JSON, one value per line, with vertices and colors as the user spelled them. */
public final class JsonOutput {
    /** Writes the members of an object. */
    public interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    public static void line(Writer out, Members members) throws IOException {
        try (JsonGenerator json = JsonInput.FACTORY.createGenerator(out)) {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    /** Returns an object as one line, with its line feed. */
    public static String line(Members members) {
        StringWriter text = new StringWriter();
        try {
            line(text, members);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void name(JsonGenerator json, Labels labels, int index) throws IOException {
        json.writeObject(labels.get(index));
    }

    public static void color(JsonGenerator json, Instance instance, int color) throws IOException {
        json.writeObject(instance.isBlank(color) ? null : instance.colorLabels().get(color));
    }

    public static String pairs(Labels vertices, SwapSequence pairs) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonInput.FACTORY.createGenerator(text)) {
            pairs(json, vertices, pairs);
        }
        return text.toString();
    }

    public static void pairs(JsonGenerator json, Labels vertices, SwapSequence pairs) throws IOException {
        json.writeStartArray();
        SwapWriter.forEach(pairs, (u, v) -> {
            json.writeStartArray();
            name(json, vertices, u);
            name(json, vertices, v);
            json.writeEndArray();
        });
        json.writeEndArray();
    }

    /** Writes a member whose value is a number, a string, an optional number or a list or map of such values. */
    public static void field(JsonGenerator json, String key, @Nullable Object value) throws IOException {
        json.writeFieldName(key);
        value(json, value);
    }

    public static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                field(json, String.valueOf(member.getKey()), member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof long[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof OptionalLong number) {
            json.writeObject(number.isPresent() ? number.getAsLong() : null);
        } else {
            json.writeObject(value);
        }
    }

    public static void seconds(JsonGenerator json, Duration time) throws IOException {
        json.writeNumberField("seconds", seconds(time));
    }

    public static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 100_000, 4);
    }

    /** Writes an instance so that it reads back with the same numbering of vertices and colors. */
    public static void instance(JsonGenerator json, Instance instance) throws IOException {
        json.writeStringField("name", instance.name());
        unnamedInstance(json, instance);
    }

    public static void unnamedInstance(JsonGenerator json, Instance instance) throws IOException {
        int n = instance.vertexCount();
        Labels vertices = instance.vertexLabels();
        boolean numbered = IntStream.range(0, n).allMatch(v -> vertices.get(v).equals((long) v));
        if (numbered) {
            json.writeNumberField("vertices", n);
        } else {
            json.writeArrayFieldStart("vertices");
            for (int v = 0; v < n; v++) {
                name(json, vertices, v);
            }
            json.writeEndArray();
        }
        if (instance.costs().isPresent()) {
            json.writeFieldName("edges");
            pricedEdges(json, instance.graph(), vertices, instance.costs().get());
        } else if (instance.graph().isComplete() && numbered && n > 16) {
            json.writeStringField("graph", "complete:" + n);
        } else {
            json.writeFieldName("edges");
            pairs(json, vertices, SwapSequence.of(instance.graph().edgeEnds()));
        }
        placement(json, "initial", instance, instance.initial());
        placement(json, "target", instance, instance.target());
    }

    public static void pricedEdges(JsonGenerator json, Graph graph, Labels vertices, Costs costs) throws IOException {
        json.writeStartArray();
        SwapWriter.forEach(
                SwapSequence.of(graph.edgeEnds()),
                (u, v) -> value(json, List.of(vertices.get(u), vertices.get(v), Figures.cost(costs, costs.at(u, v)))));
        json.writeEndArray();
    }

    private static void placement(JsonGenerator json, String key, Instance instance, int[] colors) throws IOException {
        json.writeArrayFieldStart(key);
        for (int color : colors) {
            color(json, instance, color);
        }
        json.writeEndArray();
    }
}
