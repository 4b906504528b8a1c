package org.tokenswap.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;

/**
 * Finds a perfect matching directly, by backtracking on the element with the fewest triples left (Knuth's Algorithm X).
 * It shares no code with the reduction, which it checks.
 */
public final class ExactCover {
    private final TripleSystem system;
    private final Deadline deadline;
    private final boolean[][] covered = new boolean[3][];
    private final List<Integer> chosen = new ArrayList<>();

    private ExactCover(TripleSystem system, Deadline deadline) {
        this.system = system;
        this.deadline = deadline;
        Arrays.setAll(covered, axis -> new boolean[system.sets().get(axis).size()]);
    }

    /** Returns the indexes of a matching's triples; empty when there is none. */
    public static Optional<List<Integer>> solve(TripleSystem system, Deadline deadline) {
        ExactCover search = new ExactCover(system, deadline);
        List<Integer> all = IntStream.range(0, system.triples().size()).boxed().toList();
        return Workers.join(Workers.start(() -> search.extend(all))) ? Optional.of(search.chosen) : Optional.empty();
    }

    private boolean extend(List<Integer> available) {
        deadline.check();
        List<Integer> candidates = null;
        for (int axis = 0; axis < 3; axis++) {
            int position = axis;
            Map<Integer, List<Integer>> byElement = available.stream()
                    .collect(Collectors.groupingBy(triple -> system.triples().get(triple)[position]));
            for (int element = 0; element < covered[axis].length; element++) {
                List<Integer> covering = byElement.getOrDefault(element, List.of());
                if (!covered[axis][element] && (candidates == null || covering.size() < candidates.size())) {
                    candidates = covering;
                }
            }
        }
        if (candidates == null) {
            return true;
        }
        for (int triple : candidates) {
            mark(triple, true);
            chosen.add(triple);
            if (extend(available.stream().filter(this::isFree).toList())) {
                return true;
            }
            chosen.remove(chosen.size() - 1);
            mark(triple, false);
        }
        return false;
    }

    private boolean isFree(int triple) {
        return IntStream.range(0, 3)
                .noneMatch(axis -> covered[axis][system.triples().get(triple)[axis]]);
    }

    private void mark(int triple, boolean value) {
        for (int axis = 0; axis < 3; axis++) {
            covered[axis][system.triples().get(triple)[axis]] = value;
        }
    }
}
