package org.tokenswap.io.graph.syntax;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;

/** DIMACS and PACE: a {@code p} line with the counts, then the edges of the vertices 1 to n. */
public final class Dimacs extends GraphFormat {
    private static final Pattern PROBLEM = Pattern.compile("(?i)[ \\t]*p[ \\t]+[a-z]\\w*[ \\t]+\\d+[ \\t]+\\d+");

    /** Comments, and the lines for vertex weights, geometry and parameters. */
    private static final Pattern OTHER_LINE = Pattern.compile("|[c#%].*|[ndvx]");

    private static final Pattern SPACE = Pattern.compile("\\s+");

    public Dimacs() {
        super("dimacs", text -> startsWithProblem(text.record().text()));
    }

    private static boolean startsWithProblem(String text) {
        return text.lines()
                .dropWhile(line -> line.isBlank() || "cC#%".indexOf(line.strip().charAt(0)) >= 0)
                .limit(1)
                .anyMatch(line -> PROBLEM.matcher(line).lookingAt());
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {

        Table.Row problem = null;
        LongOpenHashSet distinct = new LongOpenHashSet();
        long lines = 0;
        for (TextRecord line : text.record().lines()) {
            List<String> cells = List.of(SPACE.split(line.text().toLowerCase(Locale.ROOT), -1));
            Table.Row row = Table.Row.of(line.file(), line.line(), line.text(), cells);
            int first = row.cell(0).equals("e") || row.cell(0).equals("a") ? 1 : 0;
            long u = row.count(first);
            long v = row.count(first + 1);
            if (row.cell(0).equals("p")) {
                if (problem != null) {
                    throw secondGraph(row);
                }
                problem = row;
                row.locating(() -> draft.declareCount(row.count(2), 1));
            } else if (problem != null && u >= 0 && v >= 0 && row.size() <= 2 + 2 * first) {
                lines++;
                distinct.add(Math.min(u, v) << 32 | Math.max(u, v));
                draft.addEdge(u, v, EdgeData.ofWeight(Table.decimal(row.cell(3)).orElse(Double.NaN)));
            } else if (!OTHER_LINE.matcher(row.cell(0)).matches()) {
                throw row.expected("an edge after one 'p' line");
            }
        }
        if (problem == null) {
            throw text.fault("the 'p' line is missing");
        }
        // Some files list each edge in both directions, and some count it twice.
        long announced = problem.count(3);
        if (announced != lines && announced != distinct.size() && announced != 2 * lines) {
            throw problem.fault("it announces " + problem.cell(3) + " edges, but " + lines + " follow");
        }
    }
}
