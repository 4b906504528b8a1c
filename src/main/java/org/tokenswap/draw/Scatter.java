package org.tokenswap.draw;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.Figures;

/** A plot of answers against their optima. An optimum that is known only between two bounds is a bar. Its size is bounded. */
final class Scatter {
    private static final int MAX_POINTS = 5000;
    private static final int PLOT = 400;
    private static final int MARGIN = 70;
    private static final int MAX_TICKS = 8;

    private record Point(BigDecimal lower, BigDecimal upper, BigDecimal value) {}

    private final Map<Point, Long> points = new LinkedHashMap<>();
    private String noun = "length";
    private long unplotted;

    void add(Figures figures, long lower, long upper, long value) {
        noun = Objectives.noun(figures.objective());
        LongFunction<BigDecimal> shown =
                units -> new BigDecimal(figures.first(units).toString());
        Point point = new Point(shown.apply(lower), shown.apply(upper), shown.apply(value));
        if (points.size() < MAX_POINTS || points.containsKey(point)) {
            points.merge(point, 1L, Long::sum);
        } else {
            unplotted++;
        }
    }

    String html() {
        String title = "The " + noun + " against its optimum";
        return Page.element("h2", title) + svg(title)
                + "<p class='note'>Dots are optimal, and diamonds are not. A bar spans an unknown optimum, from the lower bound to the best sequence;"
                + " it ends in a ring where that sequence is the answer itself. A larger mark stands for more answers."
                + (unplotted == 0 ? "" : " " + unplotted + " answers are left out.") + "</p>\n";
    }

    private String svg(String title) {
        double most = points.keySet().stream()
                .mapToDouble(point -> point.value.doubleValue())
                .filter(value -> value > 0)
                .max()
                .orElse(1);
        int digits = points.keySet().stream()
                .mapToInt(point -> point.value.scale())
                .max()
                .orElse(0);
        BigDecimal tick = Stream.iterate(BigDecimal.ONE.movePointLeft(digits), power -> power.movePointRight(1))
                .flatMap(power ->
                        LongStream.of(1, 2, 5).mapToObj(BigDecimal::valueOf).map(power::multiply))
                .filter(step -> MAX_TICKS * step.doubleValue() > most)
                .findFirst()
                .orElseThrow();
        int ticks = (int) (most / tick.doubleValue()) + 1;
        ToIntFunction<BigDecimal> scale =
                value -> (int) Math.round(PLOT * value.doubleValue() / (ticks * tick.doubleValue()));
        StringBuilder svg = new StringBuilder();
        for (int i = 0; i <= ticks; i++) {
            BigDecimal value = tick.multiply(BigDecimal.valueOf(i));
            int at = scale.applyAsInt(value);
            svg.append("<path d='M" + at + " 0V" + -PLOT + "M0 " + -at + "H" + PLOT + "' stroke='#e4e4e4'/>")
                    .append(Board.text(at, 20, "", value.toPlainString()))
                    .append(Board.text(-8, 5 - at, "text-anchor='end'", value.toPlainString()));
        }
        svg.append("<path d='M0 0L" + PLOT + " " + -PLOT + "' stroke='#888'/>")
                .append(Board.text(PLOT / 2, 44, "", "optimum"))
                .append(Board.text(PLOT / 2, -54, "transform='rotate(-90)'", noun));
        points.forEach((point, count) -> svg.append(Board.group(
                scale.applyAsInt(point.upper),
                -scale.applyAsInt(point.value),
                mark(point, count, scale.applyAsInt(point.upper) - scale.applyAsInt(point.lower)))));
        return Board.svg(PLOT + MARGIN + 30, PLOT + MARGIN, title, Board.group(MARGIN, PLOT + 14, svg));
    }

    private String mark(Point point, long count, int barWidth) {
        long size = 3 + Math.min(7, Math.round(Math.log((double) count)));
        boolean known = point.lower.compareTo(point.upper) == 0;
        boolean best = point.value.compareTo(point.upper) == 0;
        String color = Palette.hex(Palette.DISTINCT.get(best ? 0 : 3));
        return "<title>" + count + " with " + noun + " " + point.value.toPlainString() + " and optimum "
                + point.lower.toPlainString()
                + (known ? "" : ".." + point.upper.toPlainString()) + "</title>"
                + (known ? "" : "<path d='M0 0H" + -barWidth + "' stroke='" + color + "' stroke-width='2'/>")
                + (best
                        ? "<circle r='" + size + "' stroke='" + color + "' fill='" + (known ? color : "#fff") + "'/>"
                        : "<path d='M0 " + -size + "L" + size + " 0L0 " + size + "L" + -size + " 0z' fill='" + color
                                + "'/>");
    }
}
