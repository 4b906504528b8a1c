package org.tokenswap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Swaps in order. A sequence too long to hold is produced anew each time that it is read. */
public final class SwapSequence {
    private static final int MAX_ARRAY_SWAPS = 1_000_000_000;

    private final long length;
    private final Consumer<SwapConsumer> source;

    private SwapSequence(long length, Consumer<SwapConsumer> source) {
        this.length = length;
        this.source = source;
    }

    /** Takes the vertices of the swaps, listed as u0, v0, u1, v1 and so on. */
    public static SwapSequence of(int... ends) {
        if (ends.length % 2 != 0) {
            throw new InvalidInputException("the last swap has only one vertex");
        }
        int[] copy = ends.clone();
        return new SwapSequence(copy.length / 2, consumer -> {
            for (int i = 0; i < copy.length; i += 2) {
                consumer.swap(copy[i], copy[i + 1]);
            }
        });
    }

    /** Takes a source that produces the same {@code length} swaps each time that it is run. */
    public static SwapSequence streamed(long length, Consumer<SwapConsumer> source) {
        return new SwapSequence(length, source);
    }

    public long length() {
        return length;
    }

    public void forEach(SwapConsumer consumer) {
        source.accept(consumer);
    }

    /**
     * Lists the swaps as {@link #of} takes them.
     *
     * @throws LimitException when they do not fit an array
     */
    public int[] toArray() {
        if (length > MAX_ARRAY_SWAPS) {
            throw new LimitException(length + " swaps do not fit an array");
        }
        IntArrayList ends = new IntArrayList(2 * (int) length);
        forEach((u, v) -> {
            ends.add(u);
            ends.add(v);
        });
        return ends.toIntArray();
    }

    /** Sequences are equal when {@link #toArray} is, so the order of a swap's two vertices counts. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SwapSequence that && length == that.length && Arrays.equals(toArray(), that.toArray());
    }

    @Override
    public int hashCode() {
        int[] hash = {1};
        forEach((u, v) -> hash[0] = 31 * (31 * hash[0] + u) + v);
        return hash[0];
    }

    @Override
    public String toString() {
        if (length > 1000) {
            return length + " swaps";
        }
        StringJoiner text = new StringJoiner(" ", "[", "]");
        forEach((u, v) -> text.add(u + "-" + v));
        return text.toString();
    }
}
