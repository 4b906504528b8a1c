package org.tokenswap.io.graph;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.format.Format;
import org.tokenswap.io.text.Located;
import org.tokenswap.model.InvalidInputException;

/** A format of graph files. A new one extends this class and joins the list in {@code GraphFiles}. */
public abstract class GraphFormat implements Format<GraphText, NamedGraph> {
    private final String name;
    private final @Nullable Predicate<GraphText> signature;

    /** A format that a text either shows or does not. */
    protected GraphFormat(String name, @Nullable Predicate<GraphText> signature) {
        this.name = name;
        this.signature = signature;
    }

    /** A plain format, which overrides {@link #fit} to say how well it explains a text. Its names must be {@link PlainNames}. */
    protected GraphFormat(String name) {
        this(name, null);
    }

    @Override
    public Fit fit(GraphText text) {
        return Fit.MARKED.when(signature != null && signature.test(text));
    }

    @Override
    public final String name() {
        return name;
    }

    /** Adds the text's vertices and edges to the draft. */
    public abstract void fill(GraphText text, GraphDraft draft);

    @Override
    public NamedGraph read(GraphText text, Consumer<String> warnings) {
        String file = text.record().file();
        GraphDraft draft = new GraphDraft(text.keepsDead(), warning -> warnings.accept(file + ": " + warning));
        try {
            fill(text, draft);
            NamedGraph graph = draft.build();
            if (!text.isLiteral() && !text.hasNamedFormat() && signature == null) {
                PlainNames.require(graph, text, name);
            }
            return graph;
        } catch (InvalidInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : e.at(file);
        }
    }

    protected static InvalidInputException secondGraph(Located where) {
        return where.fault("a second graph starts here; save each in a file of its own");
    }
}
