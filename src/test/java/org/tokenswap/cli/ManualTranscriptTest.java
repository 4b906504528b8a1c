package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tokenswap.Oracle;
import org.tokenswap.hint.HintServer;

/**
 * Follows each page as a reader would, in a folder of its own. It saves each block marked {@code file=NAME}, runs each {@code $} line of
 * a {@code console} block, and compares what that prints with what the page shows. A line {@code ...} stands for any lines.
 */
class ManualTranscriptTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(console|\\w+ file=(\\S+))\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        return ManualTest.pages().stream().filter(page -> read(page).contains("```console"));
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageShowsWhatItsCommandsPrint(Path page) throws Exception {
        String shown = read(page);
        Oracle.assumeInstalled(shown.contains("$ proofs/recheck") ? "coqc" : "python3");
        imitateAClone();
        StringBuilder actual = new StringBuilder();
        Matcher block = BLOCK.matcher(shown);
        while (block.find()) {
            String body = block.group(3);
            if (block.group(2) != null) {
                Files.writeString(folder.resolve(block.group(2)), body);
            } else {
                body = transcript(body);
            }
            block.appendReplacement(actual, Matcher.quoteReplacement("```" + block.group(1) + "\n" + body + "```"));
        }
        block.appendTail(actual);
        Path corrected = Files.createDirectories(Path.of("target/manual")).resolve(page.getFileName());
        assertThat(Files.writeString(corrected, actual)).hasSameTextualContentAs(page, UTF_8);
    }

    /** Keeps what the page shows where it fits, and else puts in what was printed. */
    private String transcript(String block) throws Exception {
        StringBuilder actual = new StringBuilder();
        for (Matcher command = COMMAND.matcher(block); command.find(); ) {
            String printed = run(command.group(1));
            String expected = withoutTimes(command.group(2))
                    .lines()
                    .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
                    .collect(Collectors.joining());
            actual.append(
                    withoutTimes(printed).matches(expected)
                            ? command.group()
                            : "$ " + command.group(1) + "\n" + printed);
        }
        return actual.toString();
    }

    /** Seconds in a table have four decimals, and their width moves the columns. */
    private static String withoutTimes(String text) {
        return text.replaceAll("(?<=\"seconds\":)[\\d.]+|\\b\\d+\\.\\d+(?= s\\b)|\\b\\d+\\.\\d{4}\\b", "TIME")
                .replaceAll("(?m)^ +| +(?= )", "");
    }

    private String run(String command) throws Exception {
        Process shell = new ProcessBuilder("bash", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
        shell.waitFor();
        return printed;
    }

    /** The two launchers would build a jar, so scripts that run the classes under test take their places. One core makes answers repeat. */
    private void imitateAClone() throws Exception {
        Path root = Path.of("").toAbsolutePath();
        assertThat(run("cp -r '" + root + "'/{docs,instances,proofs} . && mkdir empty"))
                .isEmpty();
        List<String> java = Run.javaCommand();
        String start = java.subList(0, java.size() - 1).stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" ", "exec ", " -XX:ActiveProcessorCount=1 "));
        script("tokenswap", start + Main.class.getName() + " \"$@\"");
        script("hints", start + HintServer.class.getName());
        script(
                "proofs/recheck",
                "'%s/proofs/recheck' empty 2>/dev/null; exec '%s/target/recheck' ./hints \"$@\"".formatted(root, root));
    }

    private void script(String name, String command) throws IOException {
        assertThat(Files.writeString(folder.resolve(name), "#!/bin/sh\n" + command + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }
}
