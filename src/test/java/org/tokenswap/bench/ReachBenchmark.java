package org.tokenswap.bench;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tokenswap.Oracle;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.model.Instance;

/** How many device-sized instances each method proves optimal, and how fast; and the quality of {@code approx}. */
final class ReachBenchmark {
    private static final int LIMIT_SECONDS = 10;
    private static final int SEEDS = 2;

    private ReachBenchmark() {}

    private static List<Instance> family(String... specsWithColors) {
        List<Instance> instances = new ArrayList<>();
        for (String entry : specsWithColors) {
            String[] parts = entry.split("/", -1);
            int colors = parts.length > 1 ? Integer.parseInt(parts[1]) : Integer.MAX_VALUE;
            IntStream.rangeClosed(1, SEEDS)
                    .forEach(seed -> instances.add(
                            Oracle.shuffled(parts[0], colors, seed).withName(entry)));
        }
        return instances;
    }

    static void run() throws Exception {
        List<Instance> instances = family(
                "grid:2x4",
                "grid:3x3",
                "grid:3x4",
                "grid:4x4/4",
                "hypercube:4",
                "grid:4x4",
                "heavy-hex:3/4",
                "heavy-hex:3",
                "grid:4x5",
                "grid:5x5/5",
                "grid:5x5");
        String file = Benchmarks.write("reach", instances).toString();
        Map<String, String> methods = new LinkedHashMap<>();
        methods.put("auto", "--method auto");
        methods.put("search", "--method search");
        methods.put("layered, Sat4j", "--method sat");
        methods.put("bfs", "--method bfs");
        methods.put("sequential, CaDiCaL", "--method sat --encoding sequential --sat-solver cadical");
        methods.put("sequential, Sat4j", "--method sat --encoding sequential");
        Map<String, double[]> times = new LinkedHashMap<>();
        System.out.printf("| Method | Proven, of %d | Seconds for those |%n|---|---|---|%n", instances.size());
        for (Map.Entry<String, String> method : methods.entrySet()) {
            List<String> arguments =
                    new ArrayList<>(List.of("solve", file, "--json", "--time-limit", "" + LIMIT_SECONDS));
            arguments.addAll(List.of(method.getValue().split(" ", -1)));
            double[] solved = Benchmarks.tokenswap("4g", arguments).lines().stream()
                    .filter(line -> line.get("status").text().equals("optimal"))
                    .mapToDouble(ReachBenchmark::seconds)
                    .sorted()
                    .toArray();
            times.put(method.getKey(), solved);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f |%n",
                    method.getKey(),
                    solved.length,
                    Arrays.stream(solved).sum());
        }
        Files.writeString(Benchmarks.FOLDER.resolve("cactus.svg"), cactus(times, instances.size()));
    }

    static void approximation() throws Exception {
        System.out.println("| Graph | Length | Lower bound | Ratio | Seconds |\n|---|---|---|---|---|");
        for (String spec : List.of("grid:5x5", "heavy-hex:5", "heavy-hex:7", "grid:30x30", "grid:100x100")) {
            String file = Benchmarks.write("approx", family(spec).subList(0, 1)).toString();
            Benchmarks.Timed run =
                    Benchmarks.tokenswap("4g", List.of("solve", file, "--json", "--method", "approx", "--length-only"));
            long length = run.lines().get(0).get("length").integer();
            long bound = run.lines().get(0).get("lower_bound").integer();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %,d | %,d | %.2f | %.1f |%n",
                    spec,
                    length,
                    bound,
                    (double) length / bound,
                    run.seconds());
        }
    }

    private static double seconds(JsonValue line) {
        return ((Number) line.get("seconds").raw()).doubleValue();
    }

    private static String cactus(Map<String, double[]> times, int count) {
        List<String> colors = List.of("#0072b2", "#56b4e9", "#009e73", "#999999", "#d55e00", "#e69f00");
        DoubleUnaryOperator y = seconds -> 300 - 70 * Math.log10(Math.max(seconds, 0.001) * 1000);
        StringBuilder svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 350' font-family='sans-serif' font-size='13'>\n<rect width='720' height='350' fill='white'/>\n");
        for (String seconds : List.of("0.001", "0.01", "0.1", "1", "10")) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M60 %.0fH540' stroke='#ddd'/><text x='54' y='%1$.0f' dy='4' text-anchor='end'>%s s</text>%n",
                    y.applyAsDouble(Double.parseDouble(seconds)),
                    seconds));
        }
        for (int solved = 0; solved <= count; solved += 2) {
            svg.append("<text x='%d' y='320' text-anchor='middle'>%d</text>%n"
                    .formatted(60 + 480 * solved / count, solved));
        }
        svg.append(
                "<text x='300' y='342' text-anchor='middle'>instances proven optimal within that time each</text>\n");
        int row = 0;
        for (Map.Entry<String, double[]> method : times.entrySet()) {
            String points = IntStream.range(0, method.getValue().length)
                    .mapToObj(i -> String.format(
                            Locale.ROOT, "%d,%.0f", 60 + 480 * (i + 1) / count, y.applyAsDouble(method.getValue()[i])))
                    .collect(Collectors.joining(" "));
            svg.append(
                    "<g stroke='%s' stroke-width='2.5' fill='none'><polyline points='%s'/><path d='M555 %dh20'/></g><text x='580' y='%3$d' dy='4'>%s</text>%n"
                            .formatted(colors.get(row), points, 30 + 22 * row, method.getKey()));
            row++;
        }
        return svg + "</svg>\n";
    }
}
