package org.tokenswap.io.token;

import java.util.function.Consumer;
import org.tokenswap.io.format.Format;

/** A way to write a value for each vertex. A new one extends this class and joins the list in {@link Tokens}. */
abstract class TokenFormat implements Format<TokenText, Assignment> {
    private final String name;

    TokenFormat(String name) {
        this.name = name;
    }

    @Override
    public final String name() {
        return name;
    }

    abstract Assignment parse(TokenText text, Consumer<String> warnings);

    /** Tries the values on the graph, so that a reading that cannot be meant is no rival. */
    @Override
    public final Assignment read(TokenText text, Consumer<String> warnings) {
        Assignment assignment = parse(text, warnings);
        switch (text.role) {
            case INITIAL, TARGET -> assignment.byVertex(text.graph);
            case MAPPING -> assignment.mapped(text.graph);
            case PATTERN -> assignment.inverted(text.graph).mapped(text.graph);
            case LAYOUT -> Layouts.vertices(assignment, text);
        }
        return assignment;
    }
}
