package org.tokenswap.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.InvalidInputException;

/**
 * Cuts text into rows of cells, as spreadsheets and editors save them: at semicolons, commas, tabs or else spaces, with
 * quoted cells, and without comments.
 */
final class RowSplitter {
    private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Pattern COMMENT = Pattern.compile("\\s*(?!" + CELL_ERROR + ")(#|//|%).*");
    private static final Pattern SERIES_FOOTER = Pattern.compile("(Name: [^,]++, )?dtype: \\w++");

    /** A comma in a number that follows two cells, which tabs or blanks part. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("^((?:[^,\\t]++\\t){2,9}[-+]?[\\d.]++|(?:\\d++ ++){2}[\\d.]++),(?=\\d[^,]*+$)");

    private static final Pattern TAG = Pattern.compile("#\\w+");
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("sep=(.)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*\"|(?m)\\s# .*");

    /** The numbers of a tuple or a qubit, as in (1, 2) or q[1, 2], whose commas separate no cells. */
    private static final Pattern INDEXES = Pattern.compile(Table.TUPLE + "|(?<=\\w)\\[\\d+(, ?\\d+){1,32}]");

    private RowSplitter() {}

    static List<Table.Row> rows(TextRecord record) {
        Matcher declared = DECLARED_SEPARATOR.matcher(
                record.text().lines().findFirst().orElse("").strip());
        return declared.matches()
                ? rows(record, 1, declared.group(1).charAt(0))
                : rows(record, 0, separator(record.text()));
    }

    private static List<Table.Row> rows(TextRecord record, int skippedLines, char separator) {
        List<String> lines = record.text().replace('\u00A0', ' ').lines().toList();
        List<Table.Row> rows = new ArrayList<>();
        for (int i = skippedLines; i < lines.size(); i++) {
            int line = record.line() + i;
            StringBuilder text = new StringBuilder(lines.get(i));
            if (!startsWithLetterOrDigit(text) && COMMENT.matcher(text).matches()) {
                Matcher tag = TAG.matcher(text);
                if (tag.lookingAt() && record.text().contains(separator + tag.group())) {
                    throw new InvalidInputException(
                            record.file() + ":" + line + ": this may be a comment or a row about "
                                    + Names.excerpt(tag.group()) + "; put the name in quotes, or a space after the #");
                }
                continue;
            }
            if (i == lines.size() - 1 && SERIES_FOOTER.matcher(text).matches()) {
                break;
            }
            List<String> cells = split(text, separator);
            while (cells == null) {
                do {
                    if (++i == lines.size()) {
                        throw new InvalidInputException(record.file() + ":" + line + ": a quote is never closed");
                    }
                    text.append('\n').append(lines.get(i));
                } while (lines.get(i).indexOf('"') < 0);
                cells = split(text, separator);
            }
            int span = cells.size();
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            Table.Row row = new Table.Row(
                    record.file(), line, text.toString(), List.copyOf(cells), separator == ' ' ? cells.size() : span);
            if (text.indexOf("#") >= 0 && cells.stream().anyMatch(CELL_ERROR.asMatchPredicate())) {
                throw row.expected("no spreadsheet error");
            }
            rows.add(row);
        }
        return rows;
    }

    private static boolean startsWithLetterOrDigit(CharSequence text) {
        return !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0));
    }

    /** Of semicolon, comma and tab, takes the one that most rows have, if half of them do. Cells may hold another. */
    private static char separator(String text) {
        List<String> sample = QUOTED_OR_COMMENT
                .matcher(text.substring(0, Math.min(text.length(), 1 << 16)))
                .replaceAll("")
                .lines()
                .filter(line -> !line.isBlank() && !COMMENT.matcher(line).matches())
                .map(line -> DECIMAL_COMMA.matcher(line).replaceFirst("$1."))
                .toList();
        char best = ' ';
        long most = (sample.size() - 1L) / 2;
        for (char candidate : new char[] {';', ',', '\t'}) {
            // The commas in NetworkX's tuples and attribute dicts separate no cells.
            long rows = sample.stream()
                    .filter(line -> INDEXES.matcher(line.strip().replaceFirst(" \\{.*", ""))
                                    .replaceAll("t")
                                    .indexOf(candidate)
                            >= 0)
                    .count();
            if (rows > most) {
                best = candidate;
                most = rows;
            }
        }
        return best;
    }

    private static int endOfIndexes(CharSequence text, int start) {
        Matcher indexes = INDEXES.matcher(text).region(start, text.length()).useTransparentBounds(true);
        return indexes.lookingAt() ? indexes.end() : -1;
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
            } else if ((c == '(' || c == '[') && endOfIndexes(text, i) > 0) {
                int afterIndexes = endOfIndexes(text, i);
                cell.append(text, i, afterIndexes);
                i = afterIndexes - 1;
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
        return quoted ? null : cells;
    }
}
