package org.tokenswap.io.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;

/** Finds names that are probably one name typed in two ways. They stay different, but the user should know. */
public final class LookAlikes {
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Cf}]+|[\\s\\p{Cf}.]+$");

    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private LookAlikes() {}

    /** Describes the first such pair of vertices or of colors. */
    public static Optional<String> find(Instance instance) {
        return find("vertices", instance.vertexLabels()).or(() -> find("colors", instance.colorLabels()));
    }

    /** Describes the first two vertices whose order by character code is not that of their numbers, as with QB10 and QB2. */
    public static Optional<String> findOddOrder(Labels vertices) {
        for (int v = 1; v < vertices.size(); v++) {
            if (vertices.get(v - 1) instanceof String first
                    && vertices.get(v) instanceof String second
                    && first.compareTo(second) < 0
                    && padded(first).compareTo(padded(second)) > 0) {
                return Optional.of(
                        "a list follows the vertices in the order of their text, where " + Names.excerpt(first)
                                + " comes before " + Names.excerpt(second) + "; 'tokenswap inspect' shows the order");
            }
        }
        return Optional.empty();
    }

    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
    }

    private static Optional<String> find(String kind, Labels labels) {
        if (IntStream.range(0, labels.size())
                .noneMatch(i -> labels.get(i) instanceof String text && !text.equals("(blank)"))) {
            return Optional.empty();
        }
        Map<String, String> byShape = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            String shape = PADDING.matcher(Normalizer.normalize(labels.text(i), Normalizer.Form.NFKC))
                    .replaceAll("");
            // Single letters in both cases are a common way to name things.
            String twin = byShape.put(shape.length() > 1 ? shape.toLowerCase(Locale.ROOT) : shape, labels.text(i));
            if (twin != null) {
                return Optional.of("the " + kind + " " + Names.excerpt(twin) + " and " + Names.excerpt(labels.text(i))
                        + " look alike, but are taken as different");
            }
        }
        return Optional.empty();
    }
}
