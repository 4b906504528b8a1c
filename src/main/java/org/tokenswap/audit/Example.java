package org.tokenswap.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.store.FreeNames;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.SwapSequence;

/**
 * A finding that the report shows in full.
 *
 * @param label "worst", or the failure of which this is the smallest instance
 * @param detail what went wrong
 */
public record Example(String label, Finding finding, String detail) {
    /** Gives the instance as the solver got it, and both answers in the same numbering. Each is a caption and a line to paste. */
    public Map<String, String> texts(long maxSwaps) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("instance", Protocol.pasteable(finding.instance()));
        finding.swaps().ifPresent(swaps -> texts.put("solver's", pairs(swaps, maxSwaps)));
        texts.put(
                "ours",
                finding.isInfeasible()
                        ? "infeasible"
                        : pairs(finding.reference().swaps(), maxSwaps));
        return texts;
    }

    /** Tells whether this fails the run. A longer sequence than ours may be allowed. */
    public boolean fails() {
        return label.endsWith(Failure.REGRESSION.toString())
                || !finding.passes().orElse(true);
    }

    private static String pairs(SwapSequence swaps, long maxSwaps) {
        int[] ends = swaps.toArray();
        return IntStream.range(0, ends.length / 2)
                .limit(maxSwaps)
                .mapToObj(i -> "[" + ends[2 * i] + "," + ends[2 * i + 1] + "]")
                .collect(Collectors.joining(
                        ",",
                        "[",
                        swaps.length() > maxSwaps
                                ? ", and " + (swaps.length() - maxSwaps) + " more in the file]"
                                : "]"));
    }

    /**
     * Saves an instance file with what went wrong and the command that shows it again. It takes a free name in the folder, unless an
     * earlier run left the same file.
     *
     * @param arguments those of {@code audit} that follow the file
     */
    public Path save(Path folder, List<String> arguments) {
        try (ScratchFolder scratch = ScratchFolder.in(Files.createDirectories(folder))) {
            FreeNames names = new FreeNames(folder);
            for (Path earlier : names.taken(label, ".json")) {
                if (Files.isRegularFile(earlier)
                        && Arrays.equals(
                                Files.readAllBytes(earlier),
                                content(earlier, arguments).getBytes(UTF_8))) {
                    return earlier;
                }
            }
            // The command names the file, so the name is claimed first.
            Path file = names.moveIn(Files.createFile(scratch.path().resolve("claim")), label, ".json");
            AtomicFile.write(file, out -> out.write(content(file, arguments)));
            return file;
        } catch (IOException e) {
            throw FileErrors.describe(folder, e);
        }
    }

    private String content(Path file, List<String> arguments) {
        return JsonOutput.line(json -> {
            FindingJson.instance(json, finding);
            json.writeStringField(
                    "failure", finding.failure().orElse(Failure.REGRESSION).toString());
            json.writeStringField("error", detail);
            json.writeStringField(
                    "reproduce",
                    Stream.concat(Stream.of("tokenswap", "audit", file.toString()), arguments.stream())
                            .map(Example::quote)
                            .collect(Collectors.joining(" ")));
        });
    }

    private static String quote(String word) {
        return word.matches("[A-Za-z0-9_./:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
