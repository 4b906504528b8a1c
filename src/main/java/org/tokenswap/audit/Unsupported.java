package org.tokenswap.audit;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tokenswap.model.Instance;

/** Notices a whole class of instances on which a solver fails while it gets others right. */
public final class Unsupported {
    private static final int MIN_FAILURES = 5;
    private static final int MIN_PASSES_ELSEWHERE = 3;

    /** The narrowest first, so that no more is left out than the failures call for. */
    private enum Kind {
        MAPPINGS("without `mapping`", Restrictions::mappings),
        FEASIBLE("without a solution", Restrictions::feasible),
        CONNECTED("on a disconnected graph", Restrictions::connected),
        DISTINCT("with blanks or repeated colors", Restrictions::distinct),
        TREES("on a graph that is no tree", Restrictions::trees);

        final String phrase;

        @SuppressWarnings("ImmutableEnumChecker") // Each is an accessor.
        final Predicate<Restrictions> avoided;

        Kind(String phrase, Predicate<Restrictions> avoided) {
            this.phrase = phrase;
            this.avoided = avoided;
        }
    }

    private record Outcome(Set<Kind> kinds, boolean valid) {}

    private final Map<Outcome, Long> counts = new HashMap<>();

    /** The failures that gave each kind away. */
    private final Map<Kind, Long> found = new EnumMap<>(Kind.class);

    private static Set<Kind> kinds(Instance instance) {
        Restrictions met = Restrictions.metBy(instance);
        return Stream.of(Kind.values()).filter(kind -> !kind.avoided.test(met)).collect(Collectors.toSet());
    }

    void add(Finding finding) {
        Outcome outcome = new Outcome(kinds(finding.instance()), finding.isValid());
        counts.merge(outcome, 1L, Long::sum);
        if (outcome.valid) {
            outcome.kinds.forEach(found::remove);
        }
        for (Kind kind : Kind.values()) {
            long failures = count(kind, /* inside= */ true, /* valid= */ false);
            long passesElsewhere = count(kind, /* inside= */ false, /* valid= */ true);
            if (failures >= MIN_FAILURES
                    && counts.keySet().stream().noneMatch(seen -> seen.valid && seen.kinds.contains(kind))
                    && passesElsewhere
                            >= Math.max(
                                    MIN_PASSES_ELSEWHERE, 2 * count(kind, /* inside= */ false, /* valid= */ false))) {
                found.put(kind, failures);
            }
        }
    }

    /** Counts the instances that no other kind explains. */
    private long count(Kind kind, boolean inside, boolean valid) {
        return counts.entrySet().stream()
                .filter(entry ->
                        entry.getKey().valid == valid && entry.getKey().kinds.contains(kind) == inside)
                .filter(entry ->
                        entry.getKey().kinds.stream().noneMatch(other -> other != kind && found.containsKey(other)))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    public boolean covers(Instance instance) {
        return !found.isEmpty() && kinds(instance).stream().anyMatch(found::containsKey);
    }

    /** Names each class, and the flag that leaves it out. */
    public List<String> advice() {
        return found.entrySet().stream()
                .map(entry -> "the solver failed on all " + entry.getValue() + " instances " + entry.getKey().phrase
                        + "; if it does not support them, add --"
                        + entry.getKey().name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
