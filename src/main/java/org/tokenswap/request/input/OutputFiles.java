package org.tokenswap.request.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;

/** Keeps the files that a request writes apart from those that it reads. */
public final class OutputFiles {
    private OutputFiles() {}

    /**
     * Makes the folders of output files, before any work is done. Refuses a file that would replace an input or another output.
     */
    public static void prepare(Input input, Stream<@Nullable String> outputs, Stream<String> otherInputs) {
        List<Path> taken = new ArrayList<>(Stream.concat(input.fileNames(), otherInputs)
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList());
        if (input.fileNames().anyMatch("-"::equals)) {
            taken.add(Path.of("/dev/stdin"));
        }
        for (Path output : outputs.filter(Objects::nonNull)
                .map(name -> FileErrors.path(name).toAbsolutePath().normalize())
                .toList()) {
            if (taken.stream().anyMatch(other -> isSameFile(other, output))) {
                throw new InvalidInputException(
                        output + ": this file is an input or another output, so it is not written");
            }
            try {
                Files.createDirectories(Objects.requireNonNullElse(output.getParent(), output));
            } catch (IOException e) {
                throw FileErrors.describe(output, e);
            }
            taken.add(output);
        }
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }
}
