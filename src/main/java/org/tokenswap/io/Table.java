package org.tokenswap.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/**
 * Rows of cells, as spreadsheets and editors save them: split at tabs, semicolons, commas or else spaces, with quoted
 * cells, and without comments and blank rows.
 */
record Table(List<Row> rows) {
    private static final Pattern COMMENT = Pattern.compile("\\s*(#|//|%).*");
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("sep=(.)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*\"|(?m)(^|\\s)#.*");

    /** A row's cells are stripped of spaces, and have no empty ones at the end. */
    record Row(String place, List<String> cells) {
        /** Returns the cells of a row that must have this many, none of them empty. */
        List<String> cells(int count, String meaning) {
            if (cells.size() != count || cells.contains("")) {
                throw fault("expected " + meaning + ", found " + Names.excerpt(String.join(",", cells)));
            }
            return cells;
        }

        InvalidInputException fault(String cause) {
            return new InvalidInputException(place + ": " + cause);
        }
    }

    static Table of(TextRecord record) {
        List<String> lines = record.text().replace('\u00A0', ' ').lines().toList();
        Matcher declared =
                DECLARED_SEPARATOR.matcher(lines.isEmpty() ? "" : lines.get(0).strip());
        char separator = declared.matches() ? declared.group(1).charAt(0) : separator(record.text());
        List<Row> rows = new ArrayList<>();
        for (int i = declared.matches() ? 1 : 0; i < lines.size(); i++) {
            String place = record.file() + ":" + (record.line() + i);
            StringBuilder text = new StringBuilder(lines.get(i));
            if (COMMENT.matcher(text).matches()) {
                continue;
            }
            List<String> cells = split(text, separator);
            while (cells == null) {
                do {
                    if (++i == lines.size()) {
                        throw new InvalidInputException(place + ": a quote is never closed");
                    }
                    text.append('\n').append(lines.get(i));
                } while (lines.get(i).indexOf('"') < 0);
                cells = split(text, separator);
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(place, cells));
            }
        }
        return new Table(rows);
    }

    /** Takes the first of semicolon, comma and tab that at least half of the rows have. */
    private static char separator(String text) {
        List<String> sample = QUOTED_OR_COMMENT
                .matcher(text.substring(0, Math.min(text.length(), 1 << 16)))
                .replaceAll("")
                .lines()
                .filter(line -> !line.isBlank() && !COMMENT.matcher(line).matches())
                .toList();
        for (char candidate : new char[] {';', ',', '\t'}) {
            long rows = sample.stream()
                    .filter(line -> line.strip().indexOf(candidate) >= 0)
                    .count();
            if (rows > 0 && 2 * rows >= sample.size()) {
                return candidate;
            }
        }
        return ' ';
    }

    /** Returns null when the text ends inside quotes. */
    private static @Nullable List<String> split(CharSequence text, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && quoted && i + 1 < text.length() && text.charAt(i + 1) == '"') {
                cell.append(text.charAt(i++));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted) {
                cell.append(c);
            } else if (c == '#'
                    && i > 0
                    && Character.isWhitespace(text.charAt(i - 1))
                    && (separator == ' ' || !cell.toString().isBlank())) {
                break;
            } else if (c == separator || (separator == ' ' && "\t,;".indexOf(c) >= 0)) {
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return quoted ? null : cells;
    }
}
