package org.tokenswap.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/**
 * Rows of cells, as spreadsheets and editors save them: split at tabs, semicolons, commas or else spaces, with quoted
 * cells, and without comments and blank rows.
 */
record Table(Optional<Row> header, List<Row> rows) {
    /** A header may lie below a few rows of title. */
    private static final int MAX_TITLE_ROWS = 5;

    private static final Pattern NUMBER = Pattern.compile("(-?[0-9]+)(\\.0+)?|[0-9](\\.[0-9]+)?[eE]\\+[01][0-9]");
    private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Pattern COMMENT = Pattern.compile("\\s*(?!" + CELL_ERROR + ")(#|//|%).*");
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("sep=(.)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*\"|(?m)\\s# .*");

    /** A row's cells are stripped of spaces, and have no empty ones at the end. */
    record Row(String place, List<String> cells) implements Located {
        /** Returns the cells of a row that must have this many, none of them empty. */
        List<String> cells(int count, String meaning) {
            if (cells.size() != count || cells.contains("")) {
                throw expected(meaning);
            }
            return cells;
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        InvalidInputException expected(String meaning) {
            return fault("expected " + meaning + ", found " + Names.excerpt(String.join(",", cells)));
        }

        @Override
        public InvalidInputException fault(String cause) {
            return new InvalidInputException(place + ": " + cause);
        }
    }

    /** Matches the names that people give a column. */
    static Pattern words(String alternatives) {
        return Pattern.compile(alternatives.replace(" ?", "[ _-]?"), Pattern.CASE_INSENSITIVE);
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Reads a cell as a name. Data frames and spreadsheets write integers as 1.0 or 1E+00. */
    static Object name(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return cell;
        }
        return Names.canonical(
                number.group(1) != null
                        ? number.group(1)
                        : new BigDecimal(cell).stripTrailingZeros().toPlainString());
    }

    /**
     * Sets a header, and any title above it, apart from the data. A header names known columns with words that the data does not
     * use, or else stands with no number in it above rows that all start with one.
     */
    Table withHeader(List<Pattern> columns) {
        int width = width();
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS + 1); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            List<String> known = row.cells.stream()
                    .filter(cell -> columns.stream()
                            .anyMatch(column -> column.matcher(cell).matches()))
                    .toList();
            boolean named = known.size() >= Math.min(2, width)
                    && below.stream().noneMatch(data -> data.cells.stream().anyMatch(known::contains));
            boolean aboveNumbers = width > 1
                    && !below.isEmpty()
                    && row.cells.stream().noneMatch(Table::isNumber)
                    && below.stream().allMatch(data -> isNumber(data.cell(0)));
            if (named || aboveNumbers) {
                // What fills fewer cells than the data, or more, is a title and names no column.
                boolean title = !named && row.cells.size() != new Table(Optional.empty(), below).width();
                return new Table(title ? Optional.empty() : Optional.of(row), below);
            } else if (row.cells.size() > 1 && isNumber(row.cell(0))) {
                break;
            }
        }
        return this;
    }

    int width() {
        return Stream.concat(header.stream(), rows.stream())
                .mapToInt(row -> row.cells.size())
                .max()
                .orElse(0);
    }

    /** Returns the first column whose header matches, or else the usual one. */
    int column(Pattern name, int usual) {
        List<String> cells = header.map(Row::cells).orElse(List.of());
        return IntStream.range(0, cells.size())
                .filter(i -> name.matcher(cells.get(i)).matches())
                .findFirst()
                .orElse(usual);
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
            if (cells.stream().anyMatch(CELL_ERROR.asMatchPredicate())) {
                throw new Row(place, cells).expected("no spreadsheet error");
            } else if (!cells.isEmpty()) {
                rows.add(new Row(place, cells));
            }
        }
        return new Table(Optional.empty(), rows);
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
            // The commas in NetworkX's attribute dicts separate no cells.
            long rows = sample.stream()
                    .filter(line -> line.strip().replaceFirst(" \\{.*", "").indexOf(candidate) >= 0)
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
                    && (i + 1 == text.length() || text.charAt(i + 1) == ' ')) {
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
