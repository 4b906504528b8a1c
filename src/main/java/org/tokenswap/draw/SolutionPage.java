package org.tokenswap.draw;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Parity;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** A page that plays a solution and says what is proven about it. */
public final class SolutionPage {
    private static final int MIN_WIDTH = 420;

    private static final String CONTROLS = """
            <div id="controls">
            <button id="first">Start</button><button id="back">Back</button><button id="play">Play</button>\
            <button id="next">Next</button><button id="last">End</button>
            <input id="step" type="range" min="0" value="0" aria-label="Swaps done">
            </div>
            <div id="caption" aria-live="polite"></div>
            <p class="note">Left and right arrows step, space plays, Home and End jump.</p>
            """;

    private SolutionPage() {}

    public static String html(Scene scene, Result result) {
        Instance instance = scene.instance();
        Board board = new Board(scene);
        int width = Math.max(MIN_WIDTH, board.width());
        Board.Legend legend = board.legend(width);
        String picture = Board.group(
                        (width - board.width()) / 2,
                        0,
                        board.draw(instance.initial(), "<path id='marker' " + Board.MARKER_STYLE + "/>\n"))
                + Board.group(0, board.height(), legend.svg());
        StringBuilder body = new StringBuilder(Page.element(
                        "p",
                        scene.objective() == Objective.LENGTH || result.status() == Status.INFEASIBLE
                                ? explain(instance, result)
                                : explain(scene, result)))
                .append("<div id='board'>"
                        + Board.svg(width, board.height() + legend.height(), "The graph with its tokens", picture)
                        + "</div>\n")
                .append(
                        "<p class='note'>A disc is a token. The ring around it, and the small tag, show the color that the vertex must get.</p>\n");
        if (result.status() != Status.INFEASIBLE) {
            // Only numbers go into the script; it reads names from the picture, as text.
            String data = JsonOutput.line(json -> {
                JsonOutput.field(json, "swaps", result.swaps().toArray());
                if (Objectives.hasDepth(scene.objective())) {
                    JsonOutput.field(
                            json,
                            "rounds",
                            result.layers().stream().map(SwapSequence::length).toList());
                }
                JsonOutput.field(
                        json,
                        "points",
                        IntStream.range(0, instance.vertexCount())
                                .flatMap(v -> IntStream.of(board.x(v), board.y(v)))
                                .toArray());
            });
            body.append(CONTROLS)
                    .append("<script type='application/json' id='solution'>" + data + "</script>\n<script>\n"
                            + Page.resource("player.js") + "</script>\n");
        }
        return Page.html(instance.name(), body);
    }

    private static String explain(Scene scene, Result result) {
        String outcome = scene.figures().outcome(result);
        OptionalDouble success = scene.figures().success(result.swaps());
        return (result.status() == Status.OPTIMAL ? "Optimal: " : "Not proven optimal: ")
                + outcome.substring(outcome.indexOf(' ') + 1) + "."
                + (Objectives.hasDepth(scene.objective())
                        ? " The swaps of a round share no vertex, and happen at once."
                        : "")
                + (Objectives.hasCost(scene.objective()) ? " The number on an edge is the cost of a swap there." : "")
                + (success.isPresent()
                        ? String.format(Locale.ROOT, " The estimated success is %.3g%%.", 100 * success.getAsDouble())
                        : "");
    }

    private static String explain(Instance instance, Result result) {
        if (result.status() == Status.INFEASIBLE) {
            return "Infeasible: " + result.reason().orElseThrow() + ", and no swap changes that.";
        } else if (result.status() == Status.BOUNDED) {
            return "Not proven optimal. This sequence has " + result.length() + " swaps and at least "
                    + result.lowerBound() + " are needed, so it is at most " + (result.length() - result.lowerBound())
                    + " too long.";
        } else if (result.length() == 0) {
            return "Optimal: every vertex already has its color.";
        }
        String claim = "Optimal: " + result.length() + (result.length() == 1 ? " swap. " : " swaps. ");
        long moves = PotentialBound.potentials(instance, Deadline.never()).drop();
        String travel = "The tokens must travel " + moves + " edges in all, and a swap moves two tokens one edge each";
        if ((moves + 1) / 2 == result.length()) {
            return claim + travel + ".";
        } else if (Parity.roundUp(instance, (moves + 1) / 2) == result.length()) {
            return claim + travel + ". The sign of the permutation rules out " + (moves + 1) / 2 + " swaps.";
        }
        return claim
                + switch (result.method()) {
                    case PATH, CYCLE -> "That many pairs of tokens must pass each other, and each pair takes a swap.";
                    case STAR ->
                        "Each wrong leaf takes a swap, and each group of colors that the center's color does not reach takes one more.";
                    case ILP ->
                        "A cycle of k wrong tokens takes k - 1 swaps, and they split into no more cycles than these.";
                    case SAT -> "The formula that asks for fewer swaps is unsatisfiable.";
                    default -> "An exhaustive search, cut only by proven bounds, found no shorter sequence.";
                };
    }
}
