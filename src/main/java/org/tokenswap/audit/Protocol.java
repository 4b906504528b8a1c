package org.tokenswap.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.SwapsParser;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Objective;
import org.tokenswap.model.SwapSequence;

/** The lines that a solver under audit reads and writes. */
final class Protocol {
    private Protocol() {}

    /** Returns the instance as the solver sees it: numbered vertices, and the colors 1, 2 and so on beside the blank. */
    static Instance numbered(Instance instance) {
        return Instance.of(
                        instance.graph(),
                        codes(instance, instance.initial(), Instance.BLANK),
                        codes(instance, instance.target(), Instance.BLANK))
                .withName(instance.name())
                .withCosts(instance.costs().orElse(null));
    }

    static int[] codes(Instance instance, int[] placement, int blank) {
        return Arrays.stream(placement)
                .map(color -> instance.isBlank(color) ? blank : color + 1)
                .toArray();
    }

    /** Tells whether each color but the blank has exactly one token and one target. */
    static boolean hasMapping(Instance instance) {
        int[] tokens = Groups.sizes(instance.initial(), instance.colorCount());
        int[] targets = Groups.sizes(instance.target(), instance.colorCount());
        return IntStream.range(0, tokens.length)
                .allMatch(color -> instance.isBlank(color) || (tokens[color] == 1 && targets[color] == 1));
    }

    /** Under another objective than the length it gains keys, which a solver may ignore. */
    static String request(Instance instance, Objective objective) {
        return JsonOutput.line(json -> {
            json.writeStringField("name", instance.name());
            json.writeNumberField("vertices", instance.vertexCount());
            json.writeFieldName("edges");
            JsonOutput.pairs(
                    json,
                    Labels.range(instance.vertexCount()),
                    SwapSequence.of(instance.graph().edgeEnds()));
            JsonOutput.field(json, "initial", codes(instance, instance.initial(), 0));
            JsonOutput.field(json, "target", codes(instance, instance.target(), 0));
            if (hasMapping(instance)) {
                writeMapping(json, instance);
            }
            if (objective != Objective.LENGTH) {
                json.writeStringField("objective", objective.toString());
            }
            if (Objectives.hasCost(objective)) {
                JsonOutput.field(
                        json,
                        "costs",
                        Arrays.stream(Prices.byEdge(instance))
                                .mapToObj(new Figures(instance, objective)::price)
                                .toList());
            }
        });
    }

    /** Returns the request as a line that is also an instance file: with the mapping where there is one, and else with the colors. */
    static String pasteable(Instance instance) {
        Labels numbers = Labels.range(instance.vertexCount());
        return JsonOutput.line(json -> {
                    json.writeNumberField("vertices", instance.vertexCount());
                    json.writeFieldName("edges");
                    if (instance.costs().isPresent()) {
                        JsonOutput.pricedEdges(
                                json,
                                instance.graph(),
                                numbers,
                                instance.costs().get());
                    } else {
                        JsonOutput.pairs(
                                json, numbers, SwapSequence.of(instance.graph().edgeEnds()));
                    }
                    if (hasMapping(instance)) {
                        writeMapping(json, instance);
                    } else {
                        JsonOutput.field(json, "initial", codes(instance, instance.initial(), 0));
                        JsonOutput.field(json, "target", codes(instance, instance.target(), 0));
                    }
                })
                .strip();
    }

    private static void writeMapping(JsonGenerator json, Instance instance) throws IOException {
        int[] destination = Groups.matchInOrder(instance.initial(), instance.target(), instance.colorCount());
        json.writeObjectFieldStart("mapping");
        for (int v = 0; v < destination.length; v++) {
            if (!instance.isBlank(instance.initial(v))) {
                json.writeNumberField(Integer.toString(v), destination[v]);
            }
        }
        json.writeEndObject();
    }

    static Reply reply(String line, Instance instance) {
        try {
            JsonValue root = JsonInput.tree(new TextRecord("the answer", 1, line));
            if ("infeasible".equals(root.get("status").raw())) {
                return new Reply.Infeasible();
            }
            return new Reply.Swaps(SwapsParser.answer(root, NamedGraph.numbered(instance.graph())));
        } catch (InvalidInputException e) {
            return new Reply.Broken(Failure.GARBAGE, Names.excerpt(line) + " is no answer (" + e.getMessage() + ")");
        }
    }
}
