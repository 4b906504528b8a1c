package org.tokenswap.audit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The share of optimal answers and the ratios to the optimum, by family. */
public final class Summary {
    /** Past this, names evidently have no families, and the rest is counted together. */
    private static final int MAX_FAMILIES = 50;

    private static final Pattern AFTER_FAMILY = Pattern.compile("(?s)/.*|[-:_ ][0-9]+$");

    private static final class Tally {
        long count;
        long optimal;
        long failed;
        final DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();

        List<String> cells(String family) {
            return List.of(
                    family,
                    Long.toString(count),
                    100 * optimal / Math.max(1, count) + "%",
                    ratio(ratios.getAverage()),
                    ratio(ratios.getMax()),
                    Long.toString(failed));
        }

        private String ratio(double value) {
            return ratios.getCount() == 0 ? "-" : String.format(Locale.ROOT, "%.3f", value);
        }
    }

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
            finding.ratio().ifPresent(tally.ratios);
        }
    }

    public long count() {
        return total.count;
    }

    /** Returns a header, a row per family, and the total. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("family", "instances", "optimal", "mean ratio", "worst ratio", "failed"));
        families.forEach((family, tally) -> rows.add(tally.cells(family)));
        rows.add(total.cells("all"));
        return rows;
    }
}
