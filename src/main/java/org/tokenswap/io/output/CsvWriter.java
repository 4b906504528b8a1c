package org.tokenswap.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes rows of CSV in which no text can pass for a spreadsheet's formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+@\uFF1D\uFF0B\uFF0D\uFF20-]");

    private CsvWriter() {}

    /** Quotes strings and leaves numbers bare. */
    public static void row(List<?> cells, Writer out) throws IOException {
        out.write(cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n")));
    }

    private static String cell(Object value) {
        if (!(value instanceof String text) || text.matches("([a-z_]+)?")) {
            return value.toString();
        }
        return '"' + (FORMULA.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
