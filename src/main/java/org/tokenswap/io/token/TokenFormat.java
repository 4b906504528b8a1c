package org.tokenswap.io.token;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.format.Format;

/** A way to write a value for each vertex. A new one joins the list in {@link Tokens}. */
record TokenFormat(
        String name, Function<TokenText, Fit> fitter, BiFunction<TokenText, Consumer<String>, Assignment> parser)
        implements Format<TokenText, Assignment> {
    @Override
    public Fit fit(TokenText text) {
        return fitter.apply(text);
    }

    /** Tries the values on the graph, so that a reading that cannot be meant is no rival. */
    @Override
    public Assignment read(TokenText text, Consumer<String> warnings) {
        Assignment values = parser.apply(text, warnings);
        switch (text.role) {
            case INITIAL, TARGET -> values.byVertex(text.graph);
            case MAPPING -> values.numberRegister(text.graph).mapped(text.graph);
            case PATTERN ->
                values.numberRegister(text.graph).inverted(text.graph).mapped(text.graph);
            case LAYOUT -> new Layout(values, text);
        }
        return values;
    }
}
