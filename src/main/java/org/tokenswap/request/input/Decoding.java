package org.tokenswap.request.input;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;

/**
 * How files become text.
 *
 * @param charset the code page of input that is not Unicode
 */
public record Decoding(@Nullable String charset) implements Serializable {
    public static final Decoding DEFAULT = new Decoding(null);

    /** Messages call a text by its {@code label}. */
    public Source source(Argument argument, String label, Host host) {
        return argument.mayBeFile() ? source(argument.value(), host) : Source.ofText(label, argument.value());
    }

    Source source(String file, Host host) {
        try {
            return host.source(file, Optional.ofNullable(charset).map(Charset::forName));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("--charset: unknown code page '" + charset + "'");
        }
    }

    /** Passes on the records of the files in order. */
    public void forEachItem(
            List<Argument> files, Function<TextRecord, Case> parser, Host host, Consumer<Item> consumer) {
        for (Argument file : files) {
            try {
                source(file, "JSON", host)
                        .forEachRecord(record ->
                                consumer.accept(Item.of(record, parser).warning(host)));
            } catch (InvalidInputException e) {
                consumer.accept(Item.unreadable(file.mayBeFile() ? file.value() : "JSON", e));
            }
        }
    }
}
