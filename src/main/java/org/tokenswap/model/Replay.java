package org.tokenswap.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays swaps on an instance to find out whether they solve it. */
public final class Replay {
    private final Instance instance;
    private final int[] colors;
    private long steps;
    private @Nullable String error;

    private Replay(Instance instance) {
        this.instance = instance;
        this.colors = instance.initial();
    }

    /** Names the first swap along no edge, or else a vertex that ends with the wrong color; empty for a solution. */
    public static Optional<String> firstError(Instance instance, SwapSequence swaps) {
        Replay replay = new Replay(instance);
        swaps.forEach(replay::play);
        return Optional.ofNullable(replay.finish(swaps.length()));
    }

    /**
     * Returns the same swaps, replayed while they are read. Reading throws {@link IllegalStateException} in place of
     * passing on an illegal swap, and at the end when the target was missed.
     */
    public static SwapSequence guarded(Instance instance, SwapSequence swaps) {
        return SwapSequence.streamed(swaps.length(), consumer -> {
            Replay replay = new Replay(instance);
            swaps.forEach((u, v) -> {
                replay.play(u, v);
                failOn(replay.error);
                consumer.swap(u, v);
            });
            failOn(replay.finish(swaps.length()));
        });
    }

    private static void failOn(@Nullable String error) {
        if (error != null) {
            throw new IllegalStateException("invalid swap sequence: " + error);
        }
    }

    private void play(int u, int v) {
        if (error != null) {
            return;
        }
        steps++;
        if (!instance.graph().hasEdge(u, v)) {
            error = "step " + steps + ": no edge joins " + vertex(u) + " and " + vertex(v);
            return;
        }
        int moved = colors[u];
        colors[u] = colors[v];
        colors[v] = moved;
    }

    private @Nullable String finish(long claimedLength) {
        if (error != null) {
            return error;
        }
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] != instance.target(v)) {
                Labels names = instance.colorLabels();
                return "after the last step (%d), vertex %s holds color %s, but its target is %s"
                        .formatted(steps, vertex(v), names.text(colors[v]), names.text(instance.target(v)));
            }
        }
        return steps == claimedLength ? null : "there are " + steps + " swaps, not " + claimedLength;
    }

    private String vertex(int v) {
        return v >= 0 && v < colors.length ? instance.vertexLabels().text(v) : "an unknown vertex";
    }
}
