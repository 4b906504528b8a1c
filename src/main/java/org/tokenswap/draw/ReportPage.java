package org.tokenswap.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Result;

/** The page of an audit or a cross-check: a table, a plot, and drawn examples. Its size is bounded. */
public final class ReportPage {
    private static final int MAX_EXAMPLES = 20;

    /** A strip of more than this would bury the rest of the page. */
    private static final int MAX_DRAWN_VERTICES = 40;

    private final Scatter scatter = new Scatter();
    private final List<String> examples = new ArrayList<>();
    private long unshown;

    /** Plots an answer whose optimum is from {@code lower} to {@code upper}. */
    public void plot(Figures figures, long lower, long upper, long value) {
        scatter.add(figures, lower, upper, value);
    }

    /** Adds an instance with what went wrong on it and captioned text to paste, and draws our solution where there is a small one. */
    public void example(
            String heading, String detail, Map<String, String> texts, Scene scene, Optional<Result> solution) {
        if (examples.size() == MAX_EXAMPLES) {
            unshown++;
            return;
        }
        String picture = solution.map(result ->
                        Page.element("p", "Our answer: " + scene.figures().outcome(result) + ".")
                                + (scene.instance().vertexCount() <= MAX_DRAWN_VERTICES && Board.fits(scene.instance())
                                        ? Strip.svg(scene, result)
                                        : ""))
                .orElse("");
        examples.add(Page.element("h2", heading) + Page.element("p", detail) + list(texts, "pre") + picture);
    }

    /** The first row of the table is its header. */
    public String html(String title, Map<String, String> facts, List<List<String>> table, List<String> notes) {
        StringBuilder body = new StringBuilder(list(facts, "code")).append("<table>\n");
        for (int row = 0; row < table.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            body.append(table.get(row).stream()
                    .map(cell -> Page.element(tag, cell))
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        body.append("</table>\n");
        notes.forEach(note -> body.append(Page.element("p", note)));
        body.append(scatter.html());
        examples.forEach(body::append);
        return Page.html(
                title, body.append(unshown == 0 ? "" : Page.element("p", unshown + " more examples are left out.")));
    }

    private static String list(Map<String, String> entries, String tag) {
        return entries.entrySet().stream()
                .map(entry ->
                        Page.element("dt", entry.getKey()) + "<dd>" + Page.element(tag, entry.getValue()) + "</dd>")
                .collect(Collectors.joining("", "<dl>", "</dl>\n"));
    }
}
