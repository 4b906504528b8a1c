package org.tokenswap.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.Arguments;
import org.tokenswap.io.FileErrors;
import org.tokenswap.io.Source;
import org.tokenswap.model.InvalidInputException;
import picocli.CommandLine.Option;

/** How the files on the command line are opened. */
final class FileOptions {
    @Option(names = "--charset", paramLabel = "NAME", description = "Code page of input that is not Unicode.")
    private @Nullable Charset charset;

    Source source(String file, Terminal terminal) {
        boolean standardInput = file.equals("-");
        Source.Opener opener = () -> standardInput ? terminal.in : Files.newInputStream(FileErrors.path(file));
        return new Source(standardInput ? "stdin" : file, opener, Optional.ofNullable(charset), terminal::complain);
    }

    Arguments arguments(Terminal terminal) {
        return new Arguments(file -> source(file, terminal));
    }

    /** Passes on the records of the files in order. */
    void forEachItem(List<String> files, Terminal terminal, Consumer<Item> consumer) {
        for (String file : files) {
            try {
                source(file, terminal)
                        .forEachRecord(record -> consumer.accept(Item.of(record).warning(terminal)));
            } catch (InvalidInputException e) {
                consumer.accept(Item.unreadable(file, e));
            }
        }
    }
}
