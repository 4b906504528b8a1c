package org.tokenswap.io.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Candidates;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.graph.syntax.Mpf;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.io.token.Assignment;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.solver.crosscheck.Expectation;

/** Reads one instance: JSON, streaming, as instances can have millions of vertices, or boOX's {@code .mpf}. */
public final class InstanceParser {
    private static final Set<String> KEYS =
            Set.of("name", "vertices", "edges", "graph", "initial", "target", "mapping", "optimum", "upper_bound");

    private final TextRecord record;
    private final Set<String> given = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final GraphDraft draft = new GraphDraft(warnings::add);
    private final Map<String, Assignment> assignments = new HashMap<>();
    private String name;

    private boolean infeasible;
    private OptionalLong depth = OptionalLong.empty();
    private Optional<BigDecimal> cost = Optional.empty();
    private OptionalLong optimum = OptionalLong.empty();
    private OptionalLong upperBound = OptionalLong.empty();

    private InstanceParser(TextRecord record) {
        this.record = record;
        this.name = record.defaultName();
    }

    public static Case parse(TextRecord record) {
        return record.isJson() ? new InstanceParser(record).read(true) : parseMpf(record);
    }

    /** Reads an instance whose tokens may be missing. */
    public static Case parseAny(TextRecord record) {
        return record.isJson() ? new InstanceParser(record).read(false) : parseMpf(record);
    }

    private static Case parseMpf(TextRecord record) {
        GraphText text = new GraphText(record);
        String place = record.place();
        if (new Mpf().fit(text) != Fit.MARKED) {
            String line = record.text().strip().lines().findFirst().orElse("");
            throw new InvalidInputException(place + ": expected an instance, a JSON object, but found "
                    + Names.excerpt(line) + "; a graph file goes after --graph");
        }
        Reading<NamedGraph> graph = Candidates.readAs(new Mpf(), text);
        Assignment initial = new Assignment(place, true);
        Assignment target = new Assignment(place, true);
        for (long[] row : Mpf.tokens(text)) {
            initial.put(row[0], row[1] == 0 ? null : row[1], place);
            target.put(row[0], row[2] == 0 ? null : row[2], place);
        }
        Instance instance = Assignment.colored(graph.value(), initial, target, merge -> {});
        return Case.of(record.defaultName(), graph, new Reading<>("mpf", instance, List.of()));
    }

    private InstanceParser readObject(JsonParser json) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().strip().toLowerCase(Locale.ROOT);
            JsonToken value = json.nextToken();
            // Older files may use these two keys for anything, so only a number counts.
            if (key.equals("depth") && isWhole(json)) {
                depth = OptionalLong.of(json.getLongValue());
            } else if (key.equals("cost") && value.isNumeric() && !json.isNaN()) {
                cost = Optional.of(BigDecimal.valueOf(json.getDoubleValue()));
            } else if (value == JsonToken.VALUE_NULL || !KEYS.contains(key)) {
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
            case "graph" -> draft.addSpec(Graph.parse(JsonInput.name(json).toString()));
            case "optimum" -> {
                infeasible = json.getText().strip().equalsIgnoreCase("infeasible");
                optimum = infeasible ? optimum : readLength(json, "a number of swaps or \"infeasible\"");
            }
            case "upper_bound" -> upperBound = readLength(json, "a number of swaps");
            default -> assignments.put(key, readAssignment(json, record.place() + ": key '" + key + "'"));
        }
    }

    private static OptionalLong readLength(JsonParser json, String expected) throws IOException {
        if (!isWhole(json) || json.getLongValue() < 0) {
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
            names.add(name(json));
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
            boolean priced = to != null && json.nextToken().isNumeric();
            EdgeData data = priced ? EdgeData.ofWeight(json.getDoubleValue()) : EdgeData.NONE;
            JsonToken end = priced ? json.nextToken() : json.currentToken();
            if (from == null || to == null || end != JsonToken.END_ARRAY) {
                throw new InvalidInputException("edge " + edge + " is not a pair of vertices, with at most a cost");
            }
            draft.addEdge(from, to, data);
            if (draft.firstLoop().isPresent()) {
                throw new InvalidInputException("self-loop at vertex " + Names.excerpt(from.toString()));
            }
        }
    }

    private static @Nullable Object nextName(JsonParser json) throws IOException {
        return json.nextToken() == JsonToken.END_ARRAY ? null : name(json);
    }

    private static Object name(JsonParser json) throws IOException {
        return isWhole(json) ? json.getLongValue() : JsonInput.name(json);
    }

    /** NumPy and pandas write 3 as 3.0. */
    private static boolean isWhole(JsonParser json) throws IOException {
        return json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                ? json.getDoubleValue() % 1 == 0 && Math.abs(json.getDoubleValue()) < 1e15
                : JsonInput.isLong(json);
    }

    public static Assignment readAssignment(JsonParser json, String place) throws IOException {
        boolean byName = json.currentToken() == JsonToken.START_OBJECT;
        if (!byName && json.currentToken() != JsonToken.START_ARRAY) {
            throw JsonInput.unexpected(json, "a list in vertex order or an object by vertex name");
        }
        Assignment assignment = new Assignment(place, byName);
        while (!json.nextToken().isStructEnd()) {
            if (byName) {
                assignment.put(json.currentName(), json.nextToken() == JsonToken.VALUE_NULL ? null : name(json), place);
            } else {
                assignment.add(json.hasToken(JsonToken.VALUE_NULL) ? null : name(json));
            }
        }
        return assignment;
    }

    private Case read(boolean needsTokens) {
        JsonInput.read(record, this::readObject);
        Assignment initial = assignments.get("initial");
        Assignment target = assignments.get("target");
        Assignment mapping = assignments.get("mapping");
        NamedGraph graph = buildGraph();
        Instance instance;
        if (mapping != null && assignments.size() == 1) {
            instance = mapping.mapped(graph);
        } else if (mapping == null && initial != null && target != null) {
            instance = Assignment.colored(graph, initial, target, warnings::add);
        } else if (assignments.isEmpty() && !needsTokens) {
            instance = Case.blank(graph);
        } else {
            throw record.fault("give either both 'initial' and 'target', or 'mapping'");
        }
        if (!given.contains("vertices")) {
            assignments.values().forEach(assignment -> assignment.doubtOrder(graph, warnings::add));
        }
        return new Case(
                instance.withName(name),
                graph.numbers(),
                new Expectation(infeasible, optimum, upperBound, depth, cost),
                "instance",
                assignments.isEmpty() ? "" : "instance",
                warnings.stream().map(text -> record.place() + ": " + text).toList());
    }

    private NamedGraph buildGraph() {
        String key = given.contains("edges") ? "edges" : "graph";
        if (!given.contains(key)) {
            throw record.fault("the key 'edges' or 'graph' is missing; a device or graph file goes after --graph");
        } else if (given.containsAll(List.of("edges", "graph"))) {
            throw record.fault("give 'edges' or 'graph', not both");
        }
        try {
            return draft.build();
        } catch (InvalidInputException e) {
            throw e.at(record.place() + ": key '" + key + "'");
        }
    }
}
