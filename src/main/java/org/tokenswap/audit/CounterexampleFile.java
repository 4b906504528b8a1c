package org.tokenswap.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.store.FreeNames;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.ScratchFolder;

/** A shrunk failure on disk: an instance with our answer, what went wrong, and the command that shows it again. */
public final class CounterexampleFile {
    private CounterexampleFile() {}

    /** Saves under a free name in the folder. {@code arguments} are those of {@code audit} that follow the file. */
    public static Path save(Finding finding, Path folder, List<String> arguments) {
        String failure = finding.failure().orElseThrow().toString();
        try (ScratchFolder scratch = ScratchFolder.in(Files.createDirectories(folder))) {
            // The command names the file, so the name is claimed first.
            Path file =
                    new FreeNames(folder).moveIn(Files.createFile(scratch.path().resolve("claim")), failure, ".json");
            String command = Stream.concat(Stream.of("tokenswap", "audit", file.toString()), arguments.stream())
                    .map(CounterexampleFile::quote)
                    .collect(Collectors.joining(" "));
            AtomicFile.write(
                    file,
                    out -> JsonOutput.line(out, json -> {
                        finding.writeInstance(json);
                        json.writeStringField("failure", failure);
                        json.writeStringField("error", finding.detail());
                        json.writeStringField("reproduce", command);
                    }));
            return file;
        } catch (IOException e) {
            throw FileErrors.describe(folder, e);
        }
    }

    private static String quote(String word) {
        return word.matches("[A-Za-z0-9_./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
