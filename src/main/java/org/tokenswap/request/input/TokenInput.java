package org.tokenswap.request.input;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Arguments;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.io.token.Assignment;
import org.tokenswap.io.token.Tokens;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/**
 * The tokens that go with a graph.
 *
 * @param format null to recognize each text by its content
 */
public record TokenInput(
        Map<Part, Argument> parts, @Nullable String format) implements Serializable {
    public static final TokenInput NONE = new TokenInput(Map.of(), null);

    /** What a text says of the tokens. Colors and layouts come in pairs, and the others alone. */
    public enum Part {
        INITIAL,
        TARGET,
        MAPPING,
        PATTERN,
        TOKENS,
        FROM_LAYOUT,
        TO_LAYOUT;

        private String option() {
            return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public TokenInput {
        parts = Map.copyOf(parts);
    }

    Reading<Instance> read(NamedGraph graph, Arguments files) {
        if (!parts.isEmpty() && parts.values().stream().allMatch(part -> part.kind() == Argument.Kind.DATA)) {
            return new Reading<>("instance", readData(graph), List.of());
        }
        Tokens tokens = new Tokens(graph, Optional.ofNullable(format));
        if (are(Part.MAPPING)) {
            return tokens.mapped(text(Part.MAPPING, files));
        } else if (are(Part.PATTERN)) {
            return tokens.patterned(text(Part.PATTERN, files));
        } else if (are(Part.TOKENS)) {
            return tokens.tabled(text(Part.TOKENS, files));
        } else if (are(Part.INITIAL, Part.TARGET)) {
            return tokens.colored(text(Part.INITIAL, files), text(Part.TARGET, files));
        } else if (are(Part.FROM_LAYOUT, Part.TO_LAYOUT)) {
            return tokens.laidOut(text(Part.FROM_LAYOUT, files), text(Part.TO_LAYOUT, files));
        }
        throw new InvalidInputException(
                "--graph needs both --initial and --target, both --from-layout and --to-layout, or one of --mapping, --pattern and --tokens");
    }

    private Instance readData(NamedGraph graph) {
        if (are(Part.MAPPING)) {
            return data(Part.MAPPING).mapped(graph);
        }
        return are(Part.PATTERN)
                ? data(Part.PATTERN).inverted(graph).mapped(graph)
                : Assignment.colored(graph, data(Part.INITIAL), data(Part.TARGET), merge -> {});
    }

    private Assignment data(Part part) {
        return JsonInput.read(
                new TextRecord(part.option(), 1, requireNonNull(parts.get(part)).value()),
                json -> InstanceParser.readAssignment(json, part.option()));
    }

    private boolean are(Part... exactly) {
        return parts.keySet().equals(Set.of(exactly));
    }

    private TextRecord text(Part part, Arguments files) {
        Argument argument = requireNonNull(parts.get(part));
        String value = argument.value();
        return switch (argument.kind()) {
            case GUESSED ->
                part == Part.TOKENS && !value.contains("\n") ? files.file(value) : files.text(part.option(), value);
            case PATH -> files.file(value);
            case SPEC, TEXT, DATA -> new TextRecord(part.option(), 1, value);
        };
    }
}
