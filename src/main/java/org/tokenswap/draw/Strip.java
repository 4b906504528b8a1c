package org.tokenswap.draw;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** A solution as one SVG for print: a frame per step, with the next swaps in bold. */
public final class Strip {
    private static final int MAX_FRAMES = 60;
    private static final int MAX_DISCS = 20_000;
    private static final int PAGE_WIDTH = 1400;
    private static final int MIN_WIDTH = 300;
    private static final int MIN_FRAME_WIDTH = 130;
    private static final int FRAME_GAP = 40;
    private static final int CAPTION_HEIGHT = 30;

    private Strip() {}

    /** A schedule or a long solution gets a frame per round of disjoint swaps, or per several rounds. */
    public static String svg(Scene scene, Result result) {
        Instance instance = scene.instance();
        boolean byRounds = Objectives.hasDepth(scene.objective());
        Board board = new Board(scene);
        boolean feasible = result.status() != Status.INFEASIBLE;
        List<SwapSequence> steps = feasible
                ? steps(result, byRounds, Math.min(MAX_FRAMES, MAX_DISCS / Math.max(1, instance.vertexCount())))
                : List.of();
        int frameWidth = Math.max(MIN_FRAME_WIDTH, board.width()) + FRAME_GAP;
        int rows = (int) Math.ceil((steps.size() + 1.0) / Math.max(1, PAGE_WIDTH / frameWidth));
        int columns = (steps.size() + rows) / rows;
        int frameHeight = board.height() + CAPTION_HEIGHT;
        StringBuilder svg = new StringBuilder();
        int[] placement = instance.initial();
        long done = 0;
        for (int frame = 0; frame <= steps.size(); frame++) {
            SwapSequence next = frame < steps.size() ? steps.get(frame) : SwapSequence.of();
            String caption = !feasible
                    ? "infeasible"
                    : done == 0
                            ? "start"
                            : byRounds && steps.size() == result.depth()
                                    ? "after round " + frame
                                    : "after swap " + done;
            String picture = board.draw(placement, "<path d='" + board.lines(next) + "' " + Board.MARKER_STYLE + "/>\n")
                    + Board.text(board.width() / 2, board.height() + 10, "", caption);
            svg.append(Board.group(
                    frame % columns * frameWidth + (frameWidth - board.width()) / 2,
                    frame / columns * frameHeight,
                    picture));
            next.forEach((u, v) -> IntArrays.swap(placement, u, v));
            done += next.length();
        }
        int width = Math.max(MIN_WIDTH, columns * frameWidth);
        Board.Legend legend = board.legend(width);
        svg.append(Board.group(0, rows * frameHeight, legend.svg()));
        return Board.svg(width, rows * frameHeight + legend.height(), instance.name() + ": " + result, svg);
    }

    private static List<SwapSequence> steps(Result result, boolean byRounds, int maxFrames) {
        List<SwapSequence> steps = new ArrayList<>();
        if (!byRounds && result.length() < maxFrames / 2) {
            result.swaps().forEach((u, v) -> steps.add(SwapSequence.of(u, v)));
            return steps;
        }
        List<SwapSequence> rounds = result.layers();
        int perFrame = rounds.size() / maxFrames + 1;
        for (int from = 0; from < rounds.size(); from += perFrame) {
            steps.add(SwapSequence.of(rounds.subList(from, Math.min(rounds.size(), from + perFrame)).stream()
                    .flatMapToInt(round -> Arrays.stream(round.toArray()))
                    .toArray()));
        }
        return steps;
    }
}
