package org.tokenswap.io;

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

    private LookAlikes() {}

    /** Describes the first such pair of vertices or of colors. */
    public static Optional<String> find(Instance instance) {
        return find("vertices", instance.vertexLabels()).or(() -> find("colors", instance.colorLabels()));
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
