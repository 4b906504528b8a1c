package org.tokenswap.audit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The share of optimal answers and the ratios to the optimum, by family. */
public final class Summary {
    /** Past this, names evidently have no families, and the rest is counted together. */
    private static final int MAX_FAMILIES = 50;

    private static final Pattern AFTER_FAMILY = Pattern.compile("(?s)/.*|[-:_ ][0-9]+$");

    private static final class Tally {
        long count;
        long optimal;
        long unknown;
        long failed;
        final DoubleSummaryStatistics least = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics most = new DoubleSummaryStatistics();

        List<String> cells(String family) {
            return List.of(
                    family,
                    Long.toString(count),
                    100 * optimal / Math.max(1, count) + "%",
                    Long.toString(unknown),
                    ratio(DoubleSummaryStatistics::getAverage),
                    ratio(DoubleSummaryStatistics::getMax),
                    Long.toString(failed));
        }

        private String ratio(ToDoubleFunction<DoubleSummaryStatistics> figure) {
            return least.getCount() == 0
                    ? "-"
                    : new Ratio(figure.applyAsDouble(least), figure.applyAsDouble(most)).toString();
        }
    }

    private final Map<String, Long> withoutRatio = new TreeMap<>();
    private final Map<String, Tally> families = new LinkedHashMap<>();
    private final Tally total = new Tally();

    /** Returns a name up to its first slash, or without its closing number. */
    static String family(String name) {
        return AFTER_FAMILY.matcher(name).replaceFirst("");
    }

    public void add(Finding finding, boolean failed) {
        String family = family(finding.instance().name());
        String key = families.size() < MAX_FAMILIES || families.containsKey(family) ? family : "(others)";
        for (Tally tally : List.of(total, families.computeIfAbsent(key, unused -> new Tally()))) {
            tally.count++;
            tally.optimal += finding.verdict().equals("optimal") ? 1 : 0;
            tally.failed += failed ? 1 : 0;
            tally.unknown += finding.verdict().equals("unknown") ? 1 : 0;
            finding.ratio().ifPresent(ratio -> {
                tally.least.accept(ratio.least());
                tally.most.accept(ratio.most());
            });
        }
        if (finding.ratio().isEmpty()) {
            withoutRatio.merge(whyNoRatio(finding), 1L, Long::sum);
        }
    }

    private static String whyNoRatio(Finding finding) {
        if (!finding.isValid()) {
            return "with no valid answer";
        } else if (finding.isInfeasible()) {
            return "infeasible";
        }
        return finding.failure().isPresent() ? "with swaps where none is needed" : "solved from the start";
    }

    /** Says which instances the ratios leave out, if any. */
    public Optional<String> gaps() {
        return Optional.of(withoutRatio)
                .filter(reasons -> !reasons.isEmpty())
                .map(reasons -> reasons.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", ", "instances without a ratio: ", "")));
    }

    public long count() {
        return total.count;
    }

    /** Returns a header, a row per family, and the total. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("family", "instances", "optimal", "unknown", "mean ratio", "worst ratio", "failed"));
        families.forEach((family, tally) -> rows.add(tally.cells(family)));
        rows.add(total.cells("all"));
        return rows;
    }
}
