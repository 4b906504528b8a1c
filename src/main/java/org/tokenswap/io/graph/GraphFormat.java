package org.tokenswap.io.graph;

import java.util.function.Consumer;
import org.tokenswap.io.format.Format;
import org.tokenswap.io.text.Located;
import org.tokenswap.model.InvalidInputException;

/** A format of graph files. A new one extends this class and joins the list in {@code GraphFiles}. */
public abstract class GraphFormat implements Format<GraphText, NamedGraph> {
    private final String name;

    protected GraphFormat(String name) {
        this.name = name;
    }

    @Override
    public final String name() {
        return name;
    }

    /** Adds the text's vertices and edges to the draft. */
    protected abstract void fill(GraphText text, GraphDraft draft);

    @Override
    public NamedGraph read(GraphText text, Consumer<String> warnings) {
        String file = text.record().file();
        GraphDraft draft = new GraphDraft(warning -> warnings.accept(file + ": " + warning));
        try {
            fill(text, draft);
            return draft.build();
        } catch (InvalidInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : e.at(file);
        }
    }

    protected static InvalidInputException secondGraph(Located where) {
        return where.fault("a second graph starts here; save each in a file of its own");
    }
}
