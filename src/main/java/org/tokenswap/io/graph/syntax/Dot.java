package org.tokenswap.io.graph.syntax;

import java.util.regex.Pattern;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Cursor;

/** Graphviz DOT. A set or subgraph at the end of an edge stands for each of its nodes, which JGraphT's importer gets wrong. */
public final class Dot extends GraphFormat {
    private static final Pattern START = Pattern.compile(
            "(?i)(strict\\s++)?(di)?graph(\\s++[^\\s{\"=]++|\\s*+\"(?:[^\"\\\\]|\\\\.)*+\")?(\\s++|//.*+|/\\*(?s:.*?)\\*/)*+\\{");

    public Dot() {
        super("dot", text -> text.startsWith(START));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Cursor cursor = new Cursor(text.record(), "DOT");
        new DotParser(cursor, draft).graph();
        cursor.skipAnyOf(";");
        if (!cursor.atEnd()) {
            throw cursor.word("").matches("(?i)strict|(di)?graph")
                    ? secondGraph(cursor)
                    : cursor.fault("more follows the graph");
        }
    }
}
