package org.tokenswap.cli.option;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.token.Tokens;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.TokenInput;
import picocli.CommandLine.Option;

/** The tokens that go with {@code --graph}. */
final class TokenOptions {
    @Option(names = "--initial", paramLabel = "COLORS", description = "A color per vertex, as a,b,c, or a file.")
    private @Nullable String initial;

    @Option(names = "--target", paramLabel = "COLORS", description = "The color that each vertex must get.")
    private @Nullable String target;

    @Option(
            names = "--mapping",
            paramLabel = "MOVES",
            description = "Where tokens must go, as vertex:destination: 0:2,2:0, or a file.")
    private @Nullable String mapping;

    @Option(
            names = "--pattern",
            paramLabel = "ORIGINS",
            description = "As Qiskit's PermutationGate: entry k is where the token for k comes from.")
    private @Nullable String pattern;

    @Option(names = "--tokens", paramLabel = "FILE", description = "A table of vertex, initial color and target color.")
    private @Nullable String table;

    @Option(
            names = "--from-layout",
            paramLabel = "LAYOUT",
            description = "Entry k is the vertex of logical qubit k now. Other vertices hold blanks.")
    private @Nullable String fromLayout;

    @Option(names = "--to-layout", paramLabel = "LAYOUT", description = "Entry k is where logical qubit k must end.")
    private @Nullable String toLayout;

    @Option(
            names = "--token-format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "The tokens' format, if it is not recognized or fits several: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Tokens.formatNames().iterator();
        }
    }

    TokenInput get() {
        Map<TokenInput.Part, Argument> parts = new EnumMap<>(TokenInput.Part.class);
        for (TokenInput.Part part : TokenInput.Part.values()) {
            String value = switch (part) {
                case INITIAL -> initial;
                case TARGET -> target;
                case MAPPING -> mapping;
                case PATTERN -> pattern;
                case TOKENS -> table;
                case FROM_LAYOUT -> fromLayout;
                case TO_LAYOUT -> toLayout;
            };
            if (value != null) {
                parts.put(part, Argument.guessed(value));
            }
        }
        return new TokenInput(parts, format);
    }
}
