package org.tokenswap.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.solver.engine.Expectation;

/** Reads one instance in the JSON format, streaming, as instances can have millions of vertices. */
public final class InstanceParser {
    private static final Set<String> KEYS =
            Set.of("name", "vertices", "edges", "graph", "initial", "target", "mapping", "optimum", "upper_bound");

    private final TextRecord record;
    private final Set<String> given = new HashSet<>();
    private final GraphDraft draft = new GraphDraft();
    private final Map<String, Assignment> assignments = new HashMap<>();
    private String name;
    private @Nullable Graph spec;
    private boolean infeasible;
    private OptionalLong optimum = OptionalLong.empty();
    private OptionalLong upperBound = OptionalLong.empty();

    private InstanceParser(TextRecord record) {
        this.record = record;
        this.name = record.defaultName();
    }

    public static Case parse(TextRecord record) {
        if (!record.isJson()) {
            throw new InvalidInputException(record.place() + ": expected an instance, a JSON object, but found "
                    + Names.excerpt(record.text().strip().lines().findFirst().orElse(""))
                    + "; a graph file goes after --graph");
        }
        return JsonInput.read(record, new InstanceParser(record)::readObject).build();
    }

    /** Reads the graph of an instance, whose tokens may be missing. */
    static NamedGraph parseGraph(TextRecord record) {
        return JsonInput.read(record, new InstanceParser(record)::readObject).buildGraph();
    }

    private InstanceParser readObject(JsonParser json) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().strip().toLowerCase(Locale.ROOT);
            if (json.nextToken() == JsonToken.VALUE_NULL || !KEYS.contains(key)) {
                json.skipChildren();
            } else if (!given.add(key)) {
                throw new InvalidInputException("repeated key '" + key + "'");
            } else {
                try {
                    readMember(key, json);
                } catch (InvalidInputException e) {
                    throw e.at("key '" + key + "'");
                }
            }
        }
        return this;
    }

    private void readMember(String key, JsonParser json) throws IOException {
        switch (key) {
            case "name" -> name = JsonInput.name(json).toString();
            case "vertices" -> readVertices(json);
            case "edges" -> readEdges(json);
            case "graph" -> spec = Graph.parse(JsonInput.name(json).toString());
            case "optimum" -> {
                infeasible = json.getText().strip().equalsIgnoreCase("infeasible");
                optimum = infeasible ? optimum : readLength(json, "a number of swaps or \"infeasible\"");
            }
            case "upper_bound" -> upperBound = readLength(json, "a number of swaps");
            default -> assignments.put(key, readAssignment(json, record.place() + ": key '" + key + "'"));
        }
    }

    private static OptionalLong readLength(JsonParser json, String expected) throws IOException {
        if (!JsonInput.isLong(json) || json.getLongValue() < 0) {
            throw JsonInput.unexpected(json, expected);
        }
        return OptionalLong.of(json.getLongValue());
    }

    private void readVertices(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            draft.declareCount(readLength(json, "a count or a list of names").orElseThrow());
            return;
        }
        List<Object> names = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            names.add(JsonInput.name(json));
        }
        draft.declare(Labels.of(names));
    }

    private void readEdges(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw JsonInput.unexpected(json, "a list of vertex pairs");
        }
        for (int edge = 1; json.nextToken() != JsonToken.END_ARRAY; edge++) {
            Object from = json.currentToken() == JsonToken.START_ARRAY ? nextName(json) : null;
            Object to = from == null ? null : nextName(json);
            if (from == null || to == null || json.nextToken() != JsonToken.END_ARRAY) {
                throw new InvalidInputException("edge " + edge + " is not a pair of vertices");
            }
            draft.addEdge(from, to);
        }
    }

    private static @Nullable Object nextName(JsonParser json) throws IOException {
        return json.nextToken() == JsonToken.END_ARRAY ? null : JsonInput.name(json);
    }

    static Assignment readAssignment(JsonParser json, String place) throws IOException {
        boolean byName = json.currentToken() == JsonToken.START_OBJECT;
        if (!byName && json.currentToken() != JsonToken.START_ARRAY) {
            throw JsonInput.unexpected(json, "a list in vertex order or an object by vertex name");
        }
        Assignment assignment = new Assignment(place, byName);
        while (!json.nextToken().isStructEnd()) {
            if (byName) {
                String vertex = json.currentName();
                assignment.put(vertex, json.nextToken() == JsonToken.VALUE_NULL ? null : JsonInput.name(json), place);
            } else {
                assignment.add(json.currentToken() == JsonToken.VALUE_NULL ? null : JsonInput.name(json));
            }
        }
        return assignment;
    }

    private Case build() {
        Assignment initial = assignments.get("initial");
        Assignment target = assignments.get("target");
        Assignment mapping = assignments.get("mapping");
        NamedGraph graph = buildGraph();
        Instance instance;
        if (mapping != null && assignments.size() == 1) {
            instance = mapping.mapped(graph);
        } else if (mapping == null && initial != null && target != null) {
            instance = Assignment.colored(graph, initial, target);
        } else {
            throw fault("give either both 'initial' and 'target', or 'mapping'");
        }
        return new Case(instance.withName(name), new Expectation(infeasible, optimum, upperBound));
    }

    private NamedGraph buildGraph() {
        if (given.contains("edges") == given.contains("graph")) {
            throw fault(spec == null ? "the key 'edges' or 'graph' is missing" : "give 'edges' or 'graph', not both");
        }
        try {
            return spec == null ? draft.build() : draft.build(spec);
        } catch (InvalidInputException e) {
            throw e.at(record.place() + ": key '" + (spec == null ? "edges" : "graph") + "'");
        }
    }

    private InvalidInputException fault(String cause) {
        return new InvalidInputException(record.place() + ": " + cause);
    }
}
