package org.tokenswap.hint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.Oracle;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.limit.ScratchFolder;

/** A run of the extracted checker. */
record Recheck(int exit, List<JsonValue> lines, String err) {
    /** With the hints of the classes under test; the launcher would build a jar first. */
    static Recheck of(Path... paths) throws Exception {
        return withProgram(
                "exec '%s/bin/java' -cp '%s' %s"
                        .formatted(
                                System.getProperty("java.home"),
                                System.getProperty("java.class.path"),
                                HintServer.class.getName()),
                paths);
    }

    /** With a line of hints for each folder that can be read, and so without any say for Java's checker. */
    static Recheck withHints(List<String> hints, Path... paths) throws Exception {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path file = Files.writeString(scratch.path().resolve("hints"), String.join("", hints));
            return withProgram("cat '" + file + "'; cat >/dev/null", paths);
        }
    }

    static Recheck withProgram(String hintCommand, Path... paths) throws Exception {
        Oracle.assumeInstalled("coqc");
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Recheck build = run(
                    scratch.path(), Stream.of("proofs/recheck", scratch.path().toString()));
            assertThat(build.err).contains("no certificate is in this folder");
            Path program = Files.writeString(scratch.path().resolve("program"), "#!/bin/sh\n" + hintCommand + "\n");
            assertThat(program.toFile().setExecutable(true)).isTrue();
            return run(
                    scratch.path(),
                    Stream.concat(
                            Stream.of("target/recheck", program.toString()),
                            Stream.of(paths).map(Path::toString)));
        }
    }

    private static Recheck run(Path scratch, Stream<String> command) throws IOException, InterruptedException {
        Path err = scratch.resolve("err");
        Process process =
                new ProcessBuilder(command.toList()).redirectError(err.toFile()).start();
        List<JsonValue> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .map(line -> JsonInput.tree(new TextRecord("output", 1, line)))
                .toList();
        return new Recheck(process.waitFor(), lines, Files.readString(err));
    }

    List<Object> all(String key) {
        return lines.stream().map(line -> line.at(key).raw()).toList();
    }
}
