package org.tokenswap.io.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.text.Table.Row;

/** Tells a table's header, its title and a data frame's index from its data. */
public final class Headers {
    /** A header may lie below a few rows of title. */
    private static final int MAX_TITLE_ROWS = 5;

    private Headers() {}

    /** Sets a header, and any title above it, apart from the data. */
    public static Table find(List<Row> rows, List<Pattern> columns) {
        Table all = new Table(Optional.empty(), rows);
        if (isUnnamedFrame(rows)) {
            Table data = new Table(Optional.empty(), rows.subList(1, rows.size()));
            // A single column keeps its index, which then names the vertices.
            return rows.get(0).size() > 2 ? data.withoutFirstColumn() : data;
        }
        int width = all.width();
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS + 1); i++) {
            Row row = rows.get(i);
            List<Row> below = rows.subList(i + 1, rows.size());
            List<String> known = row.cells().stream()
                    .filter(cell -> Table.isAny(columns, cell))
                    .toList();
            if (known.size() >= Math.min(2, width) && areUnused(known, below)) {
                return below(row, below);
            } else if (isPrintedFrame(row, below) && standsAboveNumbers(row, below)) {
                return below(row, below);
            } else if (width > 1 && standsAboveNumbers(row, below)) {
                // What fills fewer cells than the data, or more, is a title and names no column.
                Table data = new Table(Optional.empty(), below);
                return row.size() == data.width() ? new Table(Optional.of(row), below) : data;
            } else if (row.size() > 1 && Table.isNumber(row.cell(0))) {
                break;
            }
        }
        return all;
    }

    /** Returns the table that each of the first rows would head, for a reader that knows its tables by their cells. */
    public static Stream<Table> candidates(List<Row> rows) {
        return IntStream.range(0, Math.min(rows.size() - 1, MAX_TITLE_ROWS + 1))
                .mapToObj(top -> new Table(Optional.of(rows.get(top)), rows.subList(top + 1, rows.size())));
    }

    private static boolean areUnused(List<String> words, List<Row> rows) {
        return rows.stream().noneMatch(row -> row.cells().stream().anyMatch(words::contains));
    }

    private static boolean standsAboveNumbers(Row row, List<Row> below) {
        return !below.isEmpty()
                && row.cells().stream().noneMatch(Table::isNumber)
                && (below.stream().allMatch(data -> Table.isNumber(data.cell(0)))
                        || (row.size() > 2
                                && Table.decimal(row.cell(row.size() - 1)).isEmpty()
                                && below.stream()
                                        .allMatch(data -> data.size() == row.size()
                                                && Table.decimal(data.cell(row.size() - 1))
                                                        .isPresent())))
                && areUnused(
                        row.cells().stream().filter(cell -> !cell.isEmpty()).toList(), below);
    }

    private static Table below(Row header, List<Row> rows) {
        boolean oneMore = !rows.isEmpty() && rows.stream().allMatch(row -> row.size() == header.size() + 1);
        if (isPrintedFrame(header, rows)) {
            if (!oneMore) {
                throw header.fault(
                        "this printed data frame is cut short, or has blanks within cells; save it with to_csv");
            }
            return new Table(
                    Optional.of(header), rows.stream().map(Row::withoutFirst).toList());
        } else if (oneMore) {
            throw header.fault(
                    "each row has one cell more than this header; name that column, or leave out the row names");
        }
        return new Table(Optional.of(header), rows);
    }

    /** Printing indents the header past the row numbers, and parts the columns by two blanks or more. */
    private static boolean isPrintedFrame(Row header, List<Row> below) {
        return header.text().startsWith("   ")
                && !below.isEmpty()
                && below.get(0).size() > 2
                && IntStream.range(0, Math.min(2, below.size()))
                        .allMatch(i -> below.get(i).text().startsWith(i + "  "));
    }

    /** Tells whether the rows are a data frame with unnamed columns, saved with its index. */
    public static boolean isUnnamedFrame(List<Row> rows) {
        return rows.size() > 1
                && rows.get(0).cell(0).isEmpty()
                && isCountingUp(rows.get(0).withoutFirst());
    }

    public static boolean isCountingUp(Row row) {
        return IntStream.range(0, row.size()).allMatch(i -> row.cell(i).equals(Integer.toString(i)));
    }

    /** Takes a comment just above the rows for their header, as NumPy writes one, if it has a known word for each column. */
    public static Table orCommented(Table table, TextRecord record, Predicate<String> known) {
        List<Row> rows = table.rows();
        int first =
                table.header().isPresent() || rows.isEmpty() ? 0 : rows.get(0).line() - record.line();
        String text = record.text()
                .lines()
                .limit(first)
                .filter(line -> !line.isBlank())
                .reduce("", (earlier, later) -> later)
                .strip();
        if (!text.startsWith("#")) {
            return table;
        }
        String words = text.substring(1).strip().replaceFirst("[-=]>|:", ",");
        List<String> cells = Stream.of(words.split(words.matches(".*[,;\\t].*") ? "[,;\\t]" : " +", -1))
                .map(String::strip)
                .toList();
        boolean fits = cells.stream().distinct().filter(known).count() == cells.size()
                && rows.stream().allMatch(row -> row.size() == cells.size() || row.span() == cells.size());
        return fits
                ? new Table(Optional.of(Row.of(record.file(), record.line() + first - 1, text, cells)), rows)
                : table;
    }
}
