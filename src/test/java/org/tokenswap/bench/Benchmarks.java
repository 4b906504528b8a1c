package org.tokenswap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;

/** Entry point of {@code benchmarks/run}. Instances are seeded, and each measurement is a process of its own. */
public final class Benchmarks {
    static final Path FOLDER = Path.of("target", "benchmarks");

    /** What a run of the command line printed, and how long the whole process took. */
    record Timed(int exit, double seconds, List<JsonValue> lines) {}

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Files.createDirectories(FOLDER);
        List<String> parts = args.length == 0
                ? List.of("scale", "reach", "devices", "approx", "limits", "tools", "jmh")
                : List.of(args);
        for (String part : parts) {
            switch (part) {
                case "scale" -> ScaleBenchmark.run();
                case "reach" -> ReachBenchmark.run();
                case "devices" -> DeviceBenchmark.run();
                case "approx" -> ReachBenchmark.approximation();
                case "limits" -> LimitBenchmark.run();
                case "tools" -> ToolBenchmark.run();
                case "recheck" -> RecheckBenchmark.run();
                case "sweeps" -> SweepBenchmark.run();
                case "agreement" -> AgreementCheck.run();
                case "jmh" -> org.openjdk.jmh.Main.main(new String[] {"-prof", "gc"});
                default -> throw new IllegalArgumentException("no benchmark is called " + part);
            }
        }
    }

    interface Members<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    static Path write(String name, List<Instance> instances) throws IOException {
        return write(name, instances, JsonOutput::instance);
    }

    static <T> Path write(String name, List<T> items, Members<T> members) throws IOException {
        Path file = FOLDER.resolve(name + ".jsonl");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (T item : items) {
                JsonOutput.line(out, json -> members.write(json, item));
            }
        }
        return file;
    }

    static Timed tokenswap(String heap, List<String> arguments) throws IOException, InterruptedException {
        return time(Stream.concat(Stream.of("./tokenswap"), arguments.stream()).toList(), heap);
    }

    static Timed time(List<String> command, String heap) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        long start = System.nanoTime();
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Timed(
                process.waitFor(),
                (System.nanoTime() - start) / 1e9,
                out.lines()
                        .map(line -> JsonInput.tree(new TextRecord("output", 1, line)))
                        .toList());
    }
}
