package org.tokenswap.io.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.model.InvalidInputException;

/** Rows of cells, with the header set apart once it has been recognized. */
public record Table(Optional<Row> header, List<Row> rows) {
    private static final Pattern NUMBER = Pattern.compile("(-?[0-9]+)(\\.0+)?|[0-9](\\.[0-9]+)?[eE]\\+[01][0-9]");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

    /** NetworkX names the nodes of a lattice by tuples. In every format, (1, 2) becomes 1_2. */
    public static final Pattern TUPLE = Pattern.compile("\\(\\d+(, ?\\d+){1,32}\\)");

    /**
     * A row's cells are stripped of spaces, and have no empty ones at the end.
     *
     * @param span the number of cells with those empty ones
     */
    public record Row(String file, int line, String text, List<String> cells, int span) implements Located {
        public static Row of(String file, int line, String text, List<String> cells) {
            return new Row(file, line, text, cells, cells.size());
        }

        public Row withoutFirst() {
            return of(file, line, text, cells.subList(1, cells.size()));
        }

        @Override
        public String place() {
            return file + ":" + line;
        }

        public int size() {
            return cells.size();
        }

        /** Returns the name in a cell that must not be empty. */
        public Object name(int column) {
            if (cell(column).isEmpty()) {
                throw expected("a name in column " + (column + 1));
            }
            return Table.name(cell(column));
        }

        /** Returns the count in a cell, or -1 for anything else. */
        public long count(int column) {
            return Table.name(cell(column)) instanceof Long number && number >= 0 ? number : -1;
        }
        /** Returns the cells of a row that must have this many, none of them empty. */
        public List<String> cells(int count, String meaning) {
            if (cells.size() != count || cells.contains("")) {
                throw expected(meaning);
            }
            return cells;
        }

        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public InvalidInputException expected(String meaning) {
            return fault("expected " + meaning + ", found " + Names.excerpt(text.strip()));
        }
    }

    /** Matches the names that people give a column. */
    public static Pattern words(String alternatives) {
        return Pattern.compile(alternatives.replace(" ?", "[ _-]?"), Pattern.CASE_INSENSITIVE);
    }

    public static boolean isAny(List<Pattern> words, String cell) {
        return words.stream().anyMatch(word -> word.matcher(cell).matches());
    }

    public static boolean isNumber(String cell) {
        return isDigits(cell) || NUMBER.matcher(cell).matches();
    }

    public static boolean isFraction(String cell) {
        return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                && !isNumber(cell)
                && DECIMAL.matcher(cell).matches();
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    /** Reads a cell as any number, also with a decimal comma. Empty when it is none. */
    public static OptionalDouble decimal(String cell) {
        if (isDigits(cell) || DECIMAL.matcher(cell).matches()) {
            return OptionalDouble.of(Double.parseDouble(cell.replace(',', '.')));
        }
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "nan" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** Reads a cell as a name. Data frames and spreadsheets write integers as 1.0 or 1E+00. */
    public static Object name(String cell) {
        if (isDigits(cell)) {
            return Names.canonical(cell);
        } else if (!cell.isEmpty() && Character.isLetter(cell.charAt(0))) {
            return cell;
        }
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return TUPLE.matcher(cell).matches() ? cell.replaceAll("[() ]", "").replace(',', '_') : cell;
        }
        return Names.canonical(
                number.group(1) != null
                        ? number.group(1)
                        : new BigDecimal(cell).stripTrailingZeros().toPlainString());
    }

    /** Leaves out the first column, also of the header. */
    public Table withoutFirstColumn() {
        return new Table(
                header.map(Row::withoutFirst),
                rows.stream().map(Row::withoutFirst).toList());
    }

    /** Returns the cells of the header, if there is one. */
    public List<String> headings() {
        return header.map(Row::cells).orElse(List.of());
    }

    public int width() {
        return Stream.concat(header.stream(), rows.stream())
                .mapToInt(row -> row.cells.size())
                .max()
                .orElse(0);
    }

    /** Returns the first column whose header matches, or else the usual one. */
    public int column(Pattern name, int usual) {
        List<String> cells = headings();
        return IntStream.range(0, cells.size())
                .filter(i -> name.matcher(cells.get(i)).matches())
                .findFirst()
                .orElse(usual);
    }

    public static Table of(TextRecord record) {
        return new Table(
                Optional.empty(),
                withEmptyRows(record).stream().filter(row -> row.size() > 0).toList());
    }

    /** Returns all rows that are no comments. In a board or a METIS file, an empty one means something. */
    public static List<Row> withEmptyRows(TextRecord record) {
        return RowSplitter.rows(record);
    }
}
