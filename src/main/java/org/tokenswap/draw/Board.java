package org.tokenswap.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.output.Markup;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.SwapSequence;

/** Draws placements of one instance as SVG. A disc is a token; the ring and the tag below it are the vertex's target. */
public final class Board {
    private static final int MAX_VERTICES = 2500;
    private static final int MAX_EDGES = 20_000;
    private static final int UNIT = 76;
    /** Leaves room for a number on each edge. */
    private static final int PRICED_UNIT = 112;

    private static final int MARGIN = 40;
    private static final int LEGEND_ROW = 34;
    private static final int CHARACTER_WIDTH = 8;
    private static final int MAX_VERTEX_NAME = 6;
    private static final int MAX_COLOR_NAME = 24;

    static final String MARKER_STYLE = "stroke='#000' stroke-width='9'";

    private final Instance instance;
    private final Palette palette;
    private final Layout layout;

    private final Scene scene;
    private final int unit;

    Board(Scene scene) {
        this.scene = scene;
        instance = scene.instance();
        requireFits(instance);
        unit = Objectives.hasCost(scene.objective()) ? PRICED_UNIT : UNIT;
        palette = new Palette(instance);
        layout = Layout.of(scene.withDeadCouplers());
    }

    static boolean fits(Instance instance) {
        return instance.vertexCount() <= MAX_VERTICES && instance.graph().edgeCount() <= MAX_EDGES;
    }

    public static void requireFits(Instance instance) {
        if (!fits(instance)) {
            throw new InvalidInputException(
                    "a drawing takes at most the limit of " + MAX_VERTICES + " vertices and " + MAX_EDGES + " edges");
        }
    }

    static String svg(int width, int height, String label, CharSequence content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + width + " " + height + "' width='" + width
                + "' height='" + height
                + "' font-family='sans-serif' font-size='14' text-anchor='middle' role='img' aria-label='"
                + Markup.escape(label) + "'>\n"
                + "<rect width='100%' height='100%' fill='#fff'/>\n" + content + "</svg>\n";
    }

    static String group(int x, int y, CharSequence content) {
        return "<g transform='translate(" + x + " " + y + ")'>" + content + "</g>\n";
    }

    static String text(int x, int y, String attributes, String text) {
        return "<text x='" + x + "' y='" + y + "' " + attributes + ">" + Markup.escape(text) + "</text>";
    }

    int width() {
        return (int) (unit * layout.width()) + 2 * MARGIN;
    }

    int height() {
        return (int) (unit * layout.height()) + 2 * MARGIN;
    }

    int x(int vertex) {
        return MARGIN + (int) Math.round(unit * layout.x()[vertex]);
    }

    int y(int vertex) {
        return MARGIN + (int) Math.round(unit * layout.y()[vertex]);
    }

    /** Returns path data for some edges. */
    String lines(SwapSequence edges) {
        StringBuilder path = new StringBuilder();
        edges.forEach((u, v) -> path.append("M" + x(u) + " " + y(u) + "L" + x(v) + " " + y(v)));
        return path.toString();
    }

    /** Draws a placement, with {@code marker} between the edges and the vertices. */
    String draw(int[] placement, String marker) {
        StringBuilder svg = new StringBuilder(
                "<path d='" + lines(SwapSequence.of(instance.graph().edgeEnds()))
                        + "' stroke='#aaa' stroke-width='2'/>\n" + marker + edgeNotes());
        for (int v = 0; v < placement.length; v++) {
            int target = instance.target(v);
            String name = instance.vertexLabels().text(v);
            svg.append("<g class='vertex' transform='translate(" + x(v) + " " + y(v) + ")'><title>"
                            + Markup.escape(name) + "</title>")
                    .append("<circle r='23' fill='" + palette.fill(target)
                            + "' stroke='#888'/><circle r='17' fill='#fff'/>")
                    .append(text(
                            -20,
                            -24,
                            "font-size='11' fill='#555' stroke='#fff' stroke-width='3' paint-order='stroke'",
                            shortened(name, MAX_VERTEX_NAME)));
            if (!instance.isBlank(target)) {
                svg.append("<circle cx='20' cy='20' r='10' fill='" + palette.fill(target) + "' stroke='#fff'/>")
                        .append(text(
                                20, 23, "font-size='9' fill='" + palette.ink(target) + "'", palette.label(target)));
            }
            svg.append("</g>\n");
        }
        for (int v = 0; v < placement.length; v++) {
            svg.append("<g class='token' transform='translate(" + x(v) + " " + y(v) + ")'>" + disc(placement[v])
                    + "</g>\n");
        }
        return svg.toString();
    }

    private String edgeNotes() {
        StringBuilder svg = new StringBuilder();
        String onLine = "font-size='11' stroke='#fff' stroke-width='4' paint-order='stroke' ";
        SwapSequence.of(scene.deadEnds())
                .forEach((u, v) -> svg.append("<path class='dead' d='" + lines(SwapSequence.of(u, v))
                                + "' stroke='#d55e00' stroke-width='2' stroke-dasharray='3 5'/>")
                        .append(text((x(u) + x(v)) / 2, (y(u) + y(v)) / 2 + 4, onLine + "fill='#a33c00'", "dead")));
        if (Objectives.hasCost(scene.objective())) {
            SwapSequence.of(instance.graph().edgeEnds()).forEach((u, v) -> {
                Number cost = scene.figures().price(Prices.at(instance, u, v));
                String shown = Figures.text(
                        cost instanceof BigDecimal decimal
                                ? decimal.round(new MathContext(3)).stripTrailingZeros()
                                : cost);
                svg.append(text((x(u) + x(v)) / 2, (y(u) + y(v)) / 2 + 4, onLine + "class='cost' fill='#333'", shown));
            });
        }
        return svg.toString();
    }

    private String disc(int color) {
        if (instance.isBlank(color)) {
            return "<circle r='13' fill='none' stroke='#888' stroke-dasharray='3 3'/>";
        }
        return "<circle r='15' fill='" + palette.fill(color) + "'/>"
                + text(0, 5, "fill='" + palette.ink(color) + "'", palette.label(color));
    }

    private static String shortened(String name, int length) {
        return name.codePointCount(0, name.length()) <= length
                ? name
                : name.substring(0, name.offsetByCodePoints(0, length - 1)) + "\u2026";
    }

    /** A drawing with its height. */
    record Legend(String svg, int height) {}

    /** Names the colors whose labels are not their names, in rows of the given width. */
    Legend legend(int width) {
        StringBuilder svg = new StringBuilder();
        int x = 0;
        int rows = 0;
        for (int color = 0; color < instance.colorCount(); color++) {
            String name = Names.printable(instance.colorLabels().text(color));
            if (!name.equals(palette.label(color))) {
                String shown = shortened(name, MAX_COLOR_NAME);
                int entry = 56 + CHARACTER_WIDTH * shown.length();
                if (rows == 0 || x + entry > width) {
                    rows++;
                    x = 0;
                }
                svg.append(group(
                        x + 24,
                        LEGEND_ROW * rows - LEGEND_ROW / 2,
                        "<title>" + Markup.escape(name) + "</title>" + disc(color)
                                + text(22, 5, "text-anchor='start'", shown)));
                x += entry;
            }
        }
        return new Legend(svg.toString(), LEGEND_ROW * rows);
    }
}
