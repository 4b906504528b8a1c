package org.tokenswap.hint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.Options;

/** The proven checker as a program: its reader, its verdicts on stored certificates, and its agreement with {@code check}. */
class RecheckTest {
    private static final List<String> OUTSIDE = List.of("depth-cost", "detours", "drat", "packing");

    @TempDir
    Path folder;

    private int copies;

    private Path copy(String stored) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("%04d".formatted(copies++)));
        for (File file : Path.of("proofs", stored).toFile().listFiles()) {
            Files.copy(file.toPath(), copy.resolve(file.getName()));
        }
        return copy;
    }

    private Path edited(String stored, String file, String pattern, String replacement) throws IOException {
        Path copy = copy(stored);
        String text = Files.readString(copy.resolve(file));
        assertThat(text).containsPattern(pattern);
        Files.writeString(copy.resolve(file), text.replaceFirst(pattern, replacement));
        return copy;
    }

    private static String honestHints(String stored) {
        return JsonOutput.line(HintServer.answer("proofs/" + stored)).strip() + "\n";
    }

    @Test
    void storedCertificatesAreVerifiedOrOutsideTheTheorem() throws Exception {
        Recheck run = Recheck.of(Path.of("proofs"));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.lines()).hasSize(17).allSatisfy(line -> {
            Path stored = Path.of((String) line.at("path").raw());
            assertThat(line.at("verified").raw())
                    .isEqualTo(OUTSIDE.contains(stored.getFileName().toString()) ? null : true);
            assertThat(line.at("name").raw()).isEqualTo(TokenSwap.check(stored).name());
        });
        assertThat(Recheck.of(Path.of("proofs/reach")).exit()).isZero();
    }

    @Test
    void theClaimIsPrintedAsItWasRead() throws Exception {
        JsonValue line = Recheck.of(Path.of("proofs/depth-cost")).lines().get(0);
        assertThat(Stream.of("objective", "status", "length", "depth", "lower_bound", "cost", "second_lower_bound")
                        .map(key -> String.valueOf(line.at(key).raw())))
                .containsExactly("depth,cost", "optimal", "1", "1", "1", "9", "9");
    }

    @Test
    void noForgeryOfTheJavaCheckersTestsIsAccepted() throws Exception {
        for (String file : List.of("certificate", "instance")) {
            List<String> rows = Files.readAllLines(Path.of("src/test/resources/forgeries", file + ".csv"));
            for (String row : rows.subList(1, rows.size())) {
                String[] cells = row.split(" \\| ", -1);
                edited(cells[0], file + ".json", cells[1], cells[2]);
            }
        }
        Recheck run = Recheck.of(folder);
        assertThat(run.all("verified")).hasSize(copies).containsOnly(false);
        assertThat(run.exit()).isOne();
    }

    @Test
    void aSeededEditIsNeverVerifiedHereAndRejectedThere() throws Exception {
        Random random = new Random(1);
        List<Boolean> accepted = new ArrayList<>();
        for (File stored : Stream.of(new File("proofs").listFiles(File::isDirectory))
                .sorted()
                .toList()) {
            for (int edit = 0; edit < 20 && !OUTSIDE.contains(stored.getName()); edit++) {
                Path file = copy(stored.getName()).resolve(edit % 3 == 0 ? "instance.json" : "certificate.json");
                Files.writeString(file, withOneNumberChanged(Files.readString(file), random));
                accepted.add(TokenSwap.check(file.getParent()).error().isEmpty());
            }
        }
        assertThat(accepted).contains(true, false);
        assertThat(Recheck.of(folder).all("verified")).containsExactlyElementsOf(accepted);
    }

    static String withOneNumberChanged(String text, Random random) {
        List<MatchResult> numbers =
                Pattern.compile("(?<=[\\[,:])-?\\d+").matcher(text).results().toList();
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        long changed = Long.parseLong(number.group()) + (random.nextBoolean() ? 1 : -1) * (1L + random.nextInt(2));
        return text.substring(0, number.start()) + changed + text.substring(number.end());
    }

    @Test
    void theCheckerAndItsReaderRejectWithoutJava() throws Exception {
        String[][] edits = {
            {"certificate", "\"length\":4", "\"length\":5", "not that of the swaps"},
            {"certificate", "\"length\":4", "\"length\":18446744073709551620", "not that of the swaps"},
            {"certificate", "\"value\":4", "\"value\":3", "falls short"},
            {"certificate", "\"value\":4", "\"value\":5", "does not prove"},
            {"certificate", "\"swaps\":\\[\\[\\d,\\d]", "\"swaps\":[[0,5]", "no solution"},
            {"certificate", "\"swaps\":\\[\\[\\d,\\d]", "\"swaps\":[[0,6]", "unknown vertex"},
            {"certificate", "\"format\":1", "\"format\":3", "is unknown"},
            {"certificate", "\"format\":1", "\"format\":1,\"depth\":1", "'depth' is unknown"},
            {"certificate", "\"format\":1", "\"format\":1,\"status\":\"bounded\"", "a new key"},
            {"certificate", "\"format\":1", "\"format\":2,\"objective\":\"cost\"", "exactly if"},
            {"certificate", "\"length\":4", "\"length\":4e0", "',' or '}'"},
            {"certificate", "\"length\":4", "\"length\":04", "a value"},
            {"certificate", "\"length\":4", "\"length\":4.0", "no integer"},
            {"certificate", "\"length\":4", "\"length\":" + "4".repeat(401), "a number"},
            {"certificate", "\"length\":4", "\"length\":" + "[".repeat(1_000_000), "less nesting"},
            {"certificate", "}\\s*$", "}{}", "the end"},
            {"instance", "\"edges\":\\[", "\"edges\":[[0,0],", "is a loop"},
            {"instance", "\"edges\":\\[", "\"edges\":[[1,0],", "listed twice"},
            {"instance", "\"vertices\":6", "\"vertices\":[0,1,2,3,4,4]", "one name of its own"},
            {"instance", "\"target\":", "\"mapping\":{},\"target\":", "'mapping' is unknown"},
            {"instance", "^", "\uFEFF", "a value"}
        };
        for (String[] edit : edits) {
            Recheck run = Recheck.withHints(
                    List.of(honestHints("potential")), edited("potential", edit[0] + ".json", edit[1], edit[2]));
            assertThat(run.exit()).as(edit[3]).isOne();
            assertThat((String) run.all("reason").get(0)).contains(edit[3]);
        }
    }

    @Test
    void aHugeFileIsRefusedUnread() throws Exception {
        for (long bytes : new long[] {300_000_000, 3_000_000_000L}) {
            try (RandomAccessFile file = new RandomAccessFile(
                    copy("potential").resolve("instance.json").toFile(), "rw")) {
                file.setLength(bytes);
            }
        }
        Recheck run = Recheck.withHints(List.of(), folder);
        assertThat(run.all("verified")).containsExactly(null, false);
        assertThat(run.all("reason")).allMatch(reason -> reason.toString().contains("longer than the limit"));
    }

    @Test
    void aHintProgramThatFailsOrTalksNonsenseGivesNoVerdict() throws Exception {
        for (String program : List.of("exit 1", "echo '{\"verified\":true}'; cat >/dev/null")) {
            Recheck run = Recheck.withProgram(program, Path.of("proofs/potential"));
            assertThat(run.all("verified")).containsExactly((Object) null);
            assertThat(run.exit()).isEqualTo(3);
        }
    }

    @Test
    void aPathWithoutCertificatesIsBadInput() throws Exception {
        Recheck run = Recheck.of(folder.resolve("missing"), Path.of("proofs/cut"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("missing");
        assertThat(run.all("verified")).containsExactly(true);
    }

    @Test
    void anyNameIsReadAndPrintedAsText() throws Exception {
        String name = "\"\\\n\uD800 é \uD83D\uDE00";
        Instance instance = Instance.ofMapping(Graph.parse("path:2"), Labels.of(List.of(name, "\\")), Map.of(0, 1));
        Path file = TokenSwap.certify(instance.withName(name), Options.defaults(), folder)
                .resolve("instance.json");
        Files.writeString(file, Files.readString(file).replaceAll("(?i)\\\\ud83d\\\\ude00", "\uD83D\uDE00"));
        Recheck run = Recheck.of(folder);
        assertThat(run.all("name")).containsExactly(name);
        assertThat(run.exit()).isZero();
    }
}
