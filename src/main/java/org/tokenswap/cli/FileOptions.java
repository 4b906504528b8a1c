package org.tokenswap.cli;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;
import picocli.CommandLine.Option;

/** How the files on the command line are opened. */
final class FileOptions {
    @Option(names = "--charset", paramLabel = "NAME", description = "Code page of input that is not Unicode.")
    private @Nullable Charset charset;

    Source source(String file, Terminal terminal) {
        return new Source(
                file.equals("-") ? "stdin" : file, () -> terminal.open(file), Optional.ofNullable(charset), warning -> {
                    if (warnings.add(warning)) {
                        terminal.complain(warning);
                    }
                });
    }

    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Returns what has been said about the decoding of the files. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Passes on the records of the files in order. */
    void forEachItem(
            List<String> files, Function<TextRecord, Case> parser, Terminal terminal, Consumer<Item> consumer) {
        for (String file : files) {
            try {
                source(file, terminal)
                        .forEachRecord(record ->
                                consumer.accept(Item.of(record, parser).warning(terminal)));
            } catch (InvalidInputException e) {
                consumer.accept(Item.unreadable(file, e));
            }
        }
    }
}
