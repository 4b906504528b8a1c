package org.tokenswap.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.generate.Generators;
import org.tokenswap.generate.Planted;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.solver.engine.Results;

/** Each objective at device size, and how the length and the depth fall with time. */
final class DeviceBenchmark {
    private static final List<String> DEVICES = List.of("grid:5x6", "heavy-hex:5", "heavy-hex:7", "grid:10x12");
    private static final List<String> COLORS = List.of("#009e73", "#0072b2", "#d55e00", "#cc79a7");
    private static final int SECONDS = 10;

    private DeviceBenchmark() {}

    /** A run's result, and its upper bound over its final lower bound as it fell. */
    private record Course(Result result, Objective objective, NavigableMap<Double, Long> uppers) {
        static Course of(Instance instance, Objective objective) {
            NavigableMap<Double, Long> uppers = new TreeMap<>();
            long start = System.nanoTime();
            Result result = TokenSwap.solve(
                    instance,
                    Options.defaults()
                            .withObjective(objective)
                            .withTimeLimit(Duration.ofSeconds(SECONDS))
                            .withProgress((lower, upper) -> uppers.put((System.nanoTime() - start) / 1e9, upper)));
            uppers.put(result.time().toNanos() / 1e9, Results.value(result, objective));
            return new Course(result, objective, uppers);
        }

        String cell() {
            return result.status() == Status.OPTIMAL
                    ? String.format(Locale.ROOT, "**%d** in %.1f s", result.lowerBound(), uppers.lastKey())
                    : result.lowerBound() + " to " + Results.value(result, objective);
        }

        String points(int left) {
            StringJoiner points = new StringJoiner(" ");
            long[] last = {-1};
            uppers.forEach((seconds, upper) -> {
                double ratio = (double) upper / result.lowerBound();
                if (seconds >= 0.1 && ratio <= 2 && (upper != last[0] || seconds.equals(uppers.lastKey()))) {
                    points.add(String.format(
                            Locale.ROOT, "%.0f,%.0f", left + 140 * (1 + Math.log10(seconds)), 250 - 220 * (ratio - 1)));
                    last[0] = upper;
                }
            });
            return points.toString();
        }
    }

    static void run() throws IOException {
        System.out.println(
                "| Graph | Length | `approx` | 12 tokens | Planted length | Depth | Planted depth | Cost |\n|---|---|---|---|---|---|---|---|");
        StringBuilder svg = new StringBuilder(axes(50, "length") + axes(410, "depth"));
        for (int i = 0; i < DEVICES.size(); i++) {
            Instance full = Oracle.shuffled(DEVICES.get(i), Integer.MAX_VALUE, 1);
            Random random = new Random(i);
            int[] few = Generators.keepTokens(full.target(), 12, random);
            Course length = Course.of(full, Objective.LENGTH);
            Course depth = Course.of(full, Objective.DEPTH);
            System.out.println(String.join(
                    " | ",
                    "| `" + DEVICES.get(i) + "`, " + full.vertexCount(),
                    length.cell(),
                    Long.toString(Oracle.solve(full, Method.APPROX).length()),
                    Course.of(
                                    Instance.of(full.graph(), Generators.shuffle(full.graph(), few, random), few),
                                    Objective.LENGTH)
                            .cell(),
                    Course.of(
                                    Planted.of(Planted.Kind.APART, full, Long.MAX_VALUE, random)
                                            .instance(),
                                    Objective.LENGTH)
                            .cell(),
                    depth.cell(),
                    Course.of(Planted.of(Planted.Kind.SPRINT, full, 12, random).instance(), Objective.DEPTH)
                            .cell(),
                    Course.of(full.withCosts(Generators.costs(full.graph(), 10, random)), Objective.COST)
                                    .cell() + " |"));
            svg.append(
                    "<g stroke='%s' stroke-width='2.5' fill='none'><polyline points='%s'/><polyline points='%s'/><path d='M%d 305h20'/></g><text x='%d' y='309'>%s</text>%n"
                            .formatted(
                                    COLORS.get(i),
                                    length.points(50),
                                    depth.points(410),
                                    70 + 160 * i,
                                    95 + 160 * i,
                                    DEVICES.get(i)));
        }
        Instance large = Oracle.shuffled("grid:32x32", Integer.MAX_VALUE, 1);
        System.out.println(
                "grid:32x32: length " + Course.of(large, Objective.LENGTH).cell() + ", depth "
                        + Course.of(large, Objective.DEPTH).cell());
        Files.writeString(
                Benchmarks.FOLDER.resolve("anytime.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 320' font-family='sans-serif' font-size='13'>\n<rect width='720' height='320' fill='white'/>\n"
                        + svg + "</svg>\n");
    }

    private static String axes(int left, String title) {
        StringBuilder svg =
                new StringBuilder("<text x='%d' y='16' text-anchor='middle'>%s over its final lower bound</text>%n"
                        .formatted(left + 140, title));
        for (int step = 0; step <= 4; step++) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M%d %dh280' stroke='#ddd'/><text x='%d' y='%2$d' dy='4' text-anchor='end'>%.2f</text>%n",
                    left,
                    250 - 55 * step,
                    left - 6,
                    1 + step / 4.0));
        }
        List<String> times = List.of("0.1 s", "1 s", "10 s");
        for (int step = 0; step < times.size(); step++) {
            svg.append("<text x='%d' y='272' text-anchor='middle'>%s</text>%n"
                    .formatted(left + 140 * step, times.get(step)));
        }
        return svg.toString();
    }
}
