package org.tokenswap.io.input;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;

/** Reads the tokens on a command line, where each value may name a file. */
public final class Arguments {
    private static final Pattern FILE_NAME = Pattern.compile("-|/dev/.+|[^,:\\[{]*\\.(?i:csv|tsv|txt|json|py)");

    private final Function<String, Source> files;
    private final Map<String, TextRecord> read = new HashMap<>();

    public Arguments(Function<String, Source> files) {
        this.files = files;
    }

    /** Returns the content of the file that a value names, or else the value. */
    public TextRecord text(String option, String value) {
        return new File(value).isFile() || FILE_NAME.matcher(value).matches()
                ? file(value)
                : new TextRecord(option, 1, value);
    }

    /** Standard input can be read only once, so a file that is named twice is kept. */
    public TextRecord file(String name) {
        return read.computeIfAbsent(name, key -> files.apply(key).whole());
    }
}
