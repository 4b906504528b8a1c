package org.tokenswap.io.graph.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.TextRecord;

/** boOX's {@code .mpf}: below {@code V =} a row (vertex, initial, target) each, where 0 is no token; below {@code E =} the edges. */
public final class Mpf extends GraphFormat {
    private static final Pattern START = Pattern.compile("V\\s*=\\s*\\n\\s*\\(");
    private static final Pattern VERTEX =
            Pattern.compile("\\(\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*\\)");
    private static final Pattern EDGE = Pattern.compile("\\{\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*}");
    private static final Pattern SECTION = Pattern.compile("|[VE]\\s*=|#.*");

    public Mpf() {
        super("mpf", text -> text.startsWith(START));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        for (TextRecord row : text.record().lines()) {
            Matcher vertex = VERTEX.matcher(row.text());
            Matcher edge = EDGE.matcher(row.text());
            if (vertex.matches()) {
                row.locating(() -> draft.listVertex(Long.valueOf(vertex.group(1))));
            } else if (edge.matches()) {
                draft.addEdge(Long.valueOf(edge.group(1)), Long.valueOf(edge.group(2)));
            } else if (!SECTION.matcher(row.text()).matches()) {
                throw row.expected("(vertex,initial,target) or an edge {u,v}");
            }
        }
    }

    /** Returns the three numbers of each vertex of a text that has been read as a graph. */
    public static List<long[]> tokens(GraphText text) {
        return text.record().lines().stream()
                .map(line -> VERTEX.matcher(line.text()))
                .filter(Matcher::matches)
                .map(row -> IntStream.rangeClosed(1, 3)
                        .mapToLong(i -> Long.parseLong(row.group(i)))
                        .toArray())
                .toList();
    }
}
