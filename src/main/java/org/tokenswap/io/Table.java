package org.tokenswap.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.model.InvalidInputException;

/** Rows of cells, with the header set apart once it has been recognized. */
record Table(Optional<Row> header, List<Row> rows) {
    /** A header may lie below a few rows of title. */
    private static final int MAX_TITLE_ROWS = 5;

    private static final Pattern NUMBER = Pattern.compile("(-?[0-9]+)(\\.0+)?|[0-9](\\.[0-9]+)?[eE]\\+[01][0-9]");
    /** NetworkX names the nodes of a lattice by tuples. In every format, (1, 2) becomes 1_2. */
    static final Pattern TUPLE = Pattern.compile("\\(\\d+(, ?\\d+)+\\)");

    /** A row's cells are stripped of spaces, and have no empty ones at the end. */
    record Row(String place, String text, List<String> cells) implements Located {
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
            return fault("expected " + meaning + ", found " + Names.excerpt(text.strip()));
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
    Table withHeader(List<Pattern> columns) {
        if (rows.size() > 1
                && rows.get(0).cell(0).isEmpty()
                && isCountingUp(rows.get(0).cells.subList(1, rows.get(0).cells.size()))) {
            // A data frame with unnamed columns, saved with its index.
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
                    && below.stream().allMatch(data -> isNumber(data.cell(0)));
            if (named || aboveNumbers) {
                // What fills fewer cells than the data, or more, is a title and names no column.
                Table data = new Table(Optional.empty(), below);
                if (named
                        && !below.isEmpty()
                        && below.stream().allMatch(line -> line.cells.size() == row.cells.size() + 1)) {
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

    private static boolean isCountingUp(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    /** A single column keeps its index, which then names the vertices. */
    private Table withoutIndex(boolean severalColumns) {
        return new Table(
                header,
                rows.stream()
                        .map(row -> severalColumns
                                ? new Row(row.place, row.text, row.cells.subList(1, row.cells.size()))
                                : row)
                        .toList());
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
        return new Table(Optional.empty(), RowSplitter.rows(record));
    }
}
