package org.tokenswap.request;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Instance;

/** Numbers as people read them. */
public final class Text {
    private Text() {}

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String vertices(int number) {
        return number + (number == 1 ? " vertex" : " vertices");
    }

    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.2f s", time.toNanos() / 1e9);
    }

    public static String agreement(Optional<Boolean> agree) {
        return agree.map(held -> held ? "agree" : "DISAGREE").orElse("fewer than two witnesses");
    }

    /** Aligns the first column to the left and the others to the right. */
    public static List<String> table(List<List<String>> rows) {
        String format = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> (column == 0 ? "%-" : "%")
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(1) + "s")
                .collect(Collectors.joining("  "));
        return rows.stream().map(row -> format.formatted(row.toArray())).toList();
    }

    public static long tokens(Instance instance) {
        return IntStream.range(0, instance.vertexCount())
                .filter(v -> !instance.isBlank(instance.initial(v)))
                .count();
    }

    public static String whatWasRead(Case read) {
        Instance instance = read.instance();
        int n = instance.vertexCount();
        String graph = vertices(n) + " and " + count(instance.graph().edgeCount(), "edge");
        if (!read.hasTokens()) {
            return graph + " (" + read.format() + ")";
        }
        long colors = IntStream.range(0, instance.colorCount())
                .filter(color -> !instance.isBlank(color))
                .count();
        String tokens = count(tokens(instance), "token") + " of " + count(colors, "color");
        return graph + (read.format().equals(read.tokenFormat()) ? "" : " (" + read.format() + ")") + ", " + tokens
                + " (" + read.tokenFormat() + ")";
    }

    public static String percent(double share) {
        return new BigDecimal(100 * share)
                        .round(new MathContext(share > 0.99 ? 5 : 3))
                        .toString() + "%";
    }
}
