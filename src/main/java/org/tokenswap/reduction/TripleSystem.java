package org.tokenswap.reduction;

import java.util.List;
import java.util.stream.IntStream;
import org.tokenswap.model.Labels;

/**
 * An instance of 3-dimensional matching.
 *
 * @param sets the names of the elements of X, Y and Z
 * @param triples an index into each of the three sets; no triple repeats
 */
public record TripleSystem(List<Labels> sets, List<int[]> triples) {
    /** Returns the paper's m. Sets of unequal size have no matching. */
    public int size() {
        return sets.stream().mapToInt(Labels::size).max().orElse(0);
    }

    /** Returns the names of a triple's elements. */
    public List<Object> names(int triple) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> sets.get(axis).get(triples.get(triple)[axis]))
                .toList();
    }

    /** Tells whether the chosen triples contain each element exactly once. */
    public boolean isMatching(List<Integer> chosen) {
        return IntStream.range(0, 3)
                .allMatch(axis -> chosen.size() == sets.get(axis).size()
                        && chosen.stream()
                                        .map(triple -> triples.get(triple)[axis])
                                        .distinct()
                                        .count()
                                == chosen.size());
    }
}
