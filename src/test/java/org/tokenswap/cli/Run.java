package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.TextRecord;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(String... args) {
        return withInput("", args);
    }

    static Run withInput(String input, String... args) {
        return withBytes(input.getBytes(UTF_8), args);
    }

    static Run withBytes(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, false), args);
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Starts the command line as a process of its own. */
    static Process spawn(String... args) throws IOException {
        return new ProcessBuilder(
                        Stream.concat(javaCommand().stream(), Stream.of(args)).toList())
                .start();
    }

    static List<String> javaCommand() {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx512m",
                "@" + Path.of("src/main/spark.args").toAbsolutePath(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** Lets tests write JSON with single quotes. */
    static String json(String text) {
        return text.replace('\'', '"');
    }

    List<JsonValue> objects() {
        return out.lines()
                .map(line -> JsonInput.tree(new TextRecord("out", 1, line)))
                .toList();
    }

    /** Returns a field of each output line. */
    List<Object> all(String key) {
        return objects().stream().map(object -> object.get(key).raw()).toList();
    }

    /** Returns a field of the only output line. */
    Object get(String key) {
        assertThat(objects()).as(err).hasSize(1);
        return all(key).get(0);
    }

    Run expect(int code) {
        assertThat(exit).as("%s%s", out, err).isEqualTo(code);
        return this;
    }

    void expectBadInput(String... messageParts) {
        assertThat(expect(2).err).hasLineCount(1).contains(messageParts).doesNotContain("Exception");
    }
}
