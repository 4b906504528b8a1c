package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.Oracle;
import org.tokenswap.cli.terminal.ClosedPipe;

/** Runs the examples of the manual and of {@code --help} in a shell, in a copy of the files that they name. */
class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Stream.of("docs", "encodings")
                .map(File::new)
                .flatMap(directory -> Stream.of(directory.listFiles()))
                .map(File::toPath)) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @Test
    void everyExampleRuns() throws Exception {
        Oracle.assumeInstalled("python3");
        Set<String> examples = new LinkedHashSet<>();
        for (Path page : pages()) {
            SHELL_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> block.group(1).lines())
                    .filter(line -> line.contains("./tokenswap "))
                    .forEach(line -> examples.add(
                            line.replace("./tokenswap", "tokenswap").replaceAll(" +#.*", "")));
        }
        for (String command : Main.commandLine("").getSubcommands().keySet()) {
            List<String> lines = Run.of(command, "--help")
                    .expect(0)
                    .out()
                    .replaceAll("(?s).*Examples:\n", "")
                    .lines()
                    .map(String::strip)
                    .toList();
            assertThat(lines)
                    .as("the examples of " + command)
                    .isNotEmpty()
                    .allMatch(line -> line.contains("tokenswap " + command));
            examples.addAll(lines);
        }
        String script = "set -eo pipefail\ncp -r \"$1\"/{docs,encodings,instances,proofs} .\ntokenswap() { "
                + String.join(
                        " ",
                        Run.javaCommand().stream().map(word -> "'" + word + "'").toList()) + " \"$@\"; }\nset -x\n";
        Process shell = new ProcessBuilder(
                        "bash",
                        "-c",
                        script + String.join("\n", examples),
                        "bash",
                        Path.of("").toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String trace = new String(shell.getErrorStream().readAllBytes(), UTF_8);
        assertThat(shell.waitFor())
                .as(trace.replace(System.getProperty("java.class.path"), "..."))
                .isZero();
    }

    @Test
    void thePythonClientPassesItsTests() throws Exception {
        Oracle.assumeInstalled("python3");
        Process tests = new ProcessBuilder(Stream.concat(
                                Stream.of("python3", "src/test/python/test_client.py"), Run.javaCommand().stream())
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(tests.getInputStream().readAllBytes(), UTF_8);
        assertThat(tests.waitFor()).as(output).isZero();
    }

    @Test
    void everyOptionIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/commands.md")) + Files.readString(Path.of("docs/audit.md"));
        Main.commandLine("")
                .getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .options()
                        .forEach(option -> assertThat(manual).contains(option.longestName())));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target =
                        link.group(1).isEmpty() ? page : page.toAbsolutePath().resolveSibling(link.group(1));
                assertThat(target).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-')))
                            .as("%s", page)
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void theJavaExamplesAreTheTestedOnes() throws IOException {
        String tested = Files.readString(Path.of("src/test/java/org/tokenswap/testkit/ExampleTest.java"))
                + Files.readString(Path.of("src/test/java/org/tokenswap/ContributorExampleTest.java"));
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?s)```java\n(?:public )?(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).isNotEmpty().allSatisfy(block -> assertThat(tested).containsIgnoringWhitespaces(block));
    }

    @Test
    void thePictureIsCurrent() {
        Path picture = folder.resolve("stripes.svg");
        Run.of("draw", "instances/grid.json", "--threads", "1", "--out", picture.toString())
                .expect(0);
        assertThat(picture).hasSameTextualContentAs(Path.of("docs/stripes.svg"));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Process run = Run.spawn("generate", "--graph", "grid:9x9", "--count", "1000000000");
        assertThat(run.getInputStream().read()).isEqualTo('{');
        run.getInputStream().close();
        assertThat(run.getErrorStream().readAllBytes()).isEmpty();
        assertThat(run.waitFor()).isZero();
    }

    @Test
    void aCheckThatAClosedPipeCutsShortDoesNotPass() throws Exception {
        Process run = Run.spawn("crosscheck", "-");
        run.getInputStream().close();
        try (var instances = run.getOutputStream()) {
            Files.copy(Path.of("instances/grid.json"), instances);
        }
        assertThat(run.getErrorStream().readAllBytes()).isEmpty();
        assertThat(run.waitFor()).isEqualTo(3);
    }

    @Test
    void anyOtherFailureToWriteIsNoClosedPipe() {
        assertThat(ClosedPipe.caused(new IOException("No space left on device")))
                .isFalse();
    }
}
