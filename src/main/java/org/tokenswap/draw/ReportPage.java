package org.tokenswap.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.tokenswap.model.Result;

/** The page of an audit or a cross-check: a table, length against optimum, and drawn examples. Its size is bounded. */
public final class ReportPage {
    private static final int MAX_EXAMPLES = 20;
    private static final int MAX_POINTS = 5000;
    private static final int PLOT = 400;
    private static final int MARGIN = 60;

    private record Point(long optimum, long length) {}

    private final Map<Point, Long> points = new LinkedHashMap<>();
    private final List<String> examples = new ArrayList<>();
    private long unplotted;

    public void plot(long optimum, long length) {
        Point point = new Point(optimum, length);
        if (points.size() < MAX_POINTS || points.containsKey(point)) {
            points.merge(point, 1L, Long::sum);
        } else {
            unplotted++;
        }
    }

    /** Adds an instance with what went wrong on it, and draws our solution where there is one of a size to draw. */
    public void example(String heading, String detail, Scene scene, Optional<Result> solution) {
        if (examples.size() < MAX_EXAMPLES) {
            String picture = solution.filter(result -> Board.fits(scene.instance()))
                    .map(result ->
                            Page.element("p", "Our answer: " + scene.figures().outcome(result) + ".")
                                    + Strip.svg(scene, result))
                    .orElse("");
            examples.add(Page.element("h2", heading) + Page.element("p", detail) + picture);
        }
    }

    /** The first row of the table is its header. */
    public String html(String title, List<List<String>> table) {
        StringBuilder body = new StringBuilder("<table>\n");
        for (int row = 0; row < table.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            body.append(table.get(row).stream()
                    .map(cell -> Page.element(tag, cell))
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        body.append("</table>\n<h2>Length against optimum</h2>\n")
                .append(scatter())
                .append(
                        "<p class='note'>Dots on the diagonal are optimal; diamonds lie off it. A larger mark stands for more answers.")
                .append(unplotted == 0 ? "" : " " + unplotted + " answers are left out.")
                .append("</p>\n");
        examples.forEach(body::append);
        return Page.html(title, body);
    }

    private String scatter() {
        long most = points.keySet().stream()
                .mapToLong(point -> Math.max(point.optimum, point.length))
                .max()
                .orElse(1);
        long tick = LongStream.iterate(1, power -> 10 * power)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(step -> 10 * step > most)
                .findFirst()
                .orElseThrow();
        long top = (most / tick + 1) * tick;
        LongToIntFunction scale = value -> (int) Math.round((double) PLOT * value / top);
        StringBuilder svg = new StringBuilder();
        for (long value = 0; value <= top; value += tick) {
            int at = scale.applyAsInt(value);
            svg.append("<path d='M" + at + " 0V" + -PLOT + "M0 " + -at + "H" + PLOT + "' stroke='#e4e4e4'/>")
                    .append(Board.text(at, 20, "", Long.toString(value)))
                    .append(Board.text(-8, 5 - at, "text-anchor='end'", Long.toString(value)));
        }
        svg.append("<path d='M0 0L" + PLOT + " " + -PLOT + "' stroke='#888'/>")
                .append(Board.text(PLOT / 2, 44, "", "optimum"))
                .append(Board.text(PLOT / 2, -44, "transform='rotate(-90)'", "length"));
        points.forEach((point, count) -> {
            long size = 3 + Math.min(7, Math.round(Math.log((double) count)));
            String mark = point.length == point.optimum
                    ? "<circle r='" + size + "' fill='" + Palette.hex(Palette.DISTINCT.get(0)) + "'/>"
                    : "<path d='M0 " + -size + "L" + size + " 0L0 " + size + "L" + -size + " 0z' fill='"
                            + Palette.hex(Palette.DISTINCT.get(3)) + "'/>";
            svg.append(Board.group(
                    scale.applyAsInt(point.optimum),
                    -scale.applyAsInt(point.length),
                    "<title>" + count + " with length " + point.length + " and optimum " + point.optimum + "</title>"
                            + mark));
        });
        return Board.svg(
                PLOT + MARGIN + 20, PLOT + MARGIN + 10, "Length against optimum", Board.group(MARGIN, PLOT + 14, svg));
    }
}
