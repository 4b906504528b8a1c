package org.tokenswap.io.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.model.InvalidInputException;

/** Rows of cells, with the header set apart once it has been recognized. */
public record Table(Optional<Row> header, List<Row> rows) {
    /** A header may lie below a few rows of title. */
    private static final int MAX_TITLE_ROWS = 5;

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

        @Override
        public InvalidInputException fault(String cause) {
            return new InvalidInputException(place() + ": " + cause);
        }
    }

    /** Matches the names that people give a column. */
    public static Pattern words(String alternatives) {
        return Pattern.compile(alternatives.replace(" ?", "[ _-]?"), Pattern.CASE_INSENSITIVE);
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

    /**
     * Sets a header, and any title above it, apart from the data. A header names known columns with words that the data does not
     * use, or else stands with no number in it above rows that all start with one.
     */
    public Table withHeader(List<Pattern> columns) {
        if (isUnnamedFrame()) {
            return new Table(Optional.empty(), rows.subList(1, rows.size()))
                    .withoutIndex(rows.get(0).cells.size() > 2);
        }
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
                    && below.stream().allMatch(data -> isNumber(data.cell(0)))
                    && below.stream()
                            .noneMatch(data -> data.cells.stream()
                                    .anyMatch(cell -> !cell.isEmpty() && !isDigits(cell) && row.cells.contains(cell)));
            if (named || aboveNumbers) {
                // What fills fewer cells than the data, or more, is a title and names no column.
                Table data = new Table(Optional.empty(), below);
                boolean oneMore =
                        !below.isEmpty() && below.stream().allMatch(line -> line.cells.size() == row.cells.size() + 1);
                if (named && isPrintedFrame(row, below)) {
                    if (!oneMore) {
                        throw row.fault(
                                "this printed data frame is cut short, or has blanks within cells; save it with to_csv");
                    }
                    return new Table(Optional.of(row), below).withoutIndex(true);
                } else if (named && oneMore) {
                    throw row.fault(
                            "each row has one cell more than this header; name that column, or leave out the row names");
                }
                return !named && row.cells.size() != data.width() ? data : new Table(Optional.of(row), below);
            } else if (row.cells.size() > 1 && isNumber(row.cell(0))) {
                break;
            }
        }
        return this;
    }

    /** Printing indents the header past the row numbers, and parts the columns by two blanks or more. */
    private static boolean isPrintedFrame(Row header, List<Row> below) {
        return header.text.startsWith("   ")
                && !below.isEmpty()
                && below.get(0).size() > 2
                && IntStream.range(0, Math.min(2, below.size()))
                        .allMatch(i -> below.get(i).text.startsWith(i + "  "));
    }

    /** Tells whether this is a data frame with unnamed columns, saved with its index. */
    public boolean isUnnamedFrame() {
        return rows.size() > 1
                && rows.get(0).cell(0).isEmpty()
                && isCountingUp(rows.get(0).cells.subList(1, rows.get(0).cells.size()));
    }

    /** Takes a comment just above the rows for their header, as NumPy writes one, if it has a known word for each column. */
    public Table withCommentedHeader(TextRecord record, Predicate<String> known) {
        int first = header.isPresent() || rows.isEmpty() ? 0 : rows.get(0).line - record.line();
        String text = record.text()
                .lines()
                .limit(first)
                .filter(line -> !line.isBlank())
                .reduce("", (earlier, later) -> later)
                .strip();
        if (!text.startsWith("#")) {
            return this;
        }
        String words = text.substring(1).strip().replaceFirst("[-=]>|:", ",");
        List<String> cells = Stream.of(words.split(words.matches(".*[,;\\t].*") ? "[,;\\t]" : " +", -1))
                .map(String::strip)
                .toList();
        boolean fits = cells.stream().distinct().filter(known).count() == cells.size()
                && rows.stream().allMatch(row -> row.size() == cells.size() || row.span == cells.size());
        return fits
                ? new Table(Optional.of(Row.of(record.file(), record.line() + first - 1, text, cells)), rows)
                : this;
    }

    /** Leaves out the first column, also of the header. */
    public Table withoutFirstColumn() {
        return new Table(
                header.map(Row::withoutFirst),
                rows.stream().map(Row::withoutFirst).toList());
    }

    public static boolean isCountingUp(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    /** A single column keeps its index, which then names the vertices. */
    private Table withoutIndex(boolean severalColumns) {
        return severalColumns
                ? new Table(header, rows.stream().map(Row::withoutFirst).toList())
                : this;
    }

    public int width() {
        return Stream.concat(header.stream(), rows.stream())
                .mapToInt(row -> row.cells.size())
                .max()
                .orElse(0);
    }

    /** Returns the first column whose header matches, or else the usual one. */
    public int column(Pattern name, int usual) {
        List<String> cells = header.map(Row::cells).orElse(List.of());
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
