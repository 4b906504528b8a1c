package org.tokenswap.io.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Labels;

/** Which qubit of a circuit each vertex is. */
public final class QubitNumbers {
    private QubitNumbers() {}

    /** Returns the vertices' own names where all are small numbers, gaps included. Otherwise qubits count from 0 in vertex order. */
    public static Optional<int[]> fromNames(Labels names) {
        int[] numbers = IntStream.range(0, names.size())
                .map(v -> Names.canonical(names.get(v)) instanceof Long number
                                && number >= 0
                                && number < Graph.MAX_VERTICES
                        ? number.intValue()
                        : -1)
                .toArray();
        return Arrays.stream(numbers).allMatch(number -> number >= 0) ? Optional.of(numbers) : Optional.empty();
    }

    public static int[] of(Labels names) {
        return fromNames(names).orElseGet(() -> IntStream.range(0, names.size()).toArray());
    }
}
