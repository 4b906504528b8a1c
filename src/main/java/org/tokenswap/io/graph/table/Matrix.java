package org.tokenswap.io.graph.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Decimals;
import org.tokenswap.io.text.Table;

/** An adjacency matrix, as rows of cells or as nested lists. Names may stand above it and beside it. */
public final class Matrix extends GraphFormat {
    public Matrix() {
        super("matrix");
    }

    /** A square of numbers; {@code names} is empty where the vertices count from 0. */
    private record Square(List<Object> names, double[][] entries, boolean namedBothWays) {
        boolean all(IntBinaryPredicate test) {
            return IntStream.range(0, entries.length)
                    .allMatch(i -> IntStream.range(0, entries.length).allMatch(j -> test.holds(i, j)));
        }

        Object name(int index) {
            return names.isEmpty() ? (Object) (long) index : names.get(index);
        }
    }

    private interface IntBinaryPredicate {
        boolean holds(int row, int column);
    }

    /** Three rows of three zeros and ones would be three loops or repeats as weighted edges. */
    static boolean isZeroOne(List<Table.Row> rows) {
        return rows.size() > 2
                && rows.stream()
                        .allMatch(row -> row.size() == rows.size()
                                && IntStream.range(0, row.size())
                                        .allMatch(i -> row.count(i) == 0 || row.count(i) == 1));
    }

    @Override
    public Fit fit(GraphText text) {
        return square(text, warning -> {}).map(Matrix::fitOf).orElse(Fit.NO);
    }

    private static Fit fitOf(Square square) {
        double[][] entries = square.entries;
        boolean zeroOne = square.all((i, j) -> entries[i][j] == 0 || entries[i][j] == 1);
        boolean hollow = square.all((i, j) -> i != j || entries[i][j] == 0);
        boolean usual = zeroOne || (hollow && square.all((i, j) -> entries[i][j] == entries[j][i]));
        if (usual && (square.namedBothWays || (zeroOne && entries.length > 2 && square.names.isEmpty()))) {
            return Fit.MARKED;
        } else if (entries.length < 3 && square.names.isEmpty()) {
            return Fit.NO;
        }
        return usual || (hollow && entries.length > 3) ? Fit.PLAUSIBLE : Fit.UNLIKELY.when(entries.length > 3);
    }

    private static Optional<Square> square(GraphText text, Consumer<String> warnings) {
        if (text.value().raw() instanceof List<?> rows) {
            return ofLists(rows);
        }
        List<Table.Row> rows = text.rows();
        int n = rows.size() - 1;
        if (rows.isEmpty() || rows.get(n).span() < n) {
            return Optional.empty();
        }
        List<String> header = rows.get(0).cells();
        List<Table.Row> below = rows.subList(1, rows.size());
        List<String> names = header.subList(Math.max(0, header.size() - n), header.size());
        boolean distinct = n > 1 && header.size() <= n + 1 && Set.copyOf(names).size() == n;
        List<Object> labels = names.stream().map(Table::name).toList();
        if (distinct
                && below.stream().map(row -> row.cell(0)).toList().equals(names)
                && (header.size() == n || !Table.isNumber(header.get(0)))) {
            Optional<Square> named = entries(below, 1, warnings).map(entries -> new Square(labels, entries, true));
            if (named.isPresent()) {
                return named;
            }
        }
        return entries(rows, 0, warnings)
                .map(entries -> new Square(List.of(), entries, false))
                .or(() -> distinct && header.size() == n && n > 2
                        ? entries(below, 0, warnings).map(entries -> new Square(labels, entries, false))
                        : Optional.empty());
    }

    /** Beside the names of a spreadsheet, an empty cell is no edge. */
    private static Optional<double[][]> entries(List<Table.Row> rows, int skipped, Consumer<String> warnings) {
        int width = rows.size() + skipped;
        if (!rows.stream().allMatch(row -> row.size() == width || (skipped > 0 && row.span() == width))) {
            return Optional.empty();
        }
        int[] columns = IntStream.range(skipped, width).toArray();
        UnaryOperator<String> plain = Decimals.ungrouping(rows, columns, warnings);
        double[][] entries = new double[rows.size()][rows.size()];
        for (int i = 0; i < entries.length; i++) {
            for (int column : columns) {
                String cell = rows.get(i).cell(column);
                OptionalDouble entry = Table.decimal(cell.isEmpty() && skipped > 0 ? "0" : plain.apply(cell));
                if (entry.isEmpty()) {
                    return Optional.empty();
                }
                entries[i][column - skipped] = entry.getAsDouble();
            }
        }
        return Optional.of(entries);
    }

    private static Optional<Square> ofLists(List<?> rows) {
        boolean square = !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row instanceof List<?> cells
                                && cells.size() == rows.size()
                                && cells.stream().allMatch(cell -> cell instanceof Number || cell instanceof Boolean));
        return Optional.of(rows)
                .filter(any -> square)
                .map(all -> all.stream().map(row -> numbers((List<?>) row)).toArray(double[][]::new))
                .map(entries -> new Square(List.of(), entries, false));
    }

    private static double[] numbers(List<?> cells) {
        return cells.stream()
                .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : cell.equals(true) ? 1 : 0)
                .toArray();
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Square square = square(text, draft::warn).orElseThrow(() -> text.fault("expected a square matrix of numbers"));
        double[][] entries = square.entries;
        for (int i = 0; i < entries.length; i++) {
            draft.addVertex(square.name(i));
            for (int j = 0; j < entries.length; j++) {
                if (Double.isFinite(entries[i][j]) && entries[i][j] != 0) {
                    draft.addEdge(square.name(i), square.name(j), EdgeData.ofWeight(entries[i][j]));
                }
            }
        }
        if (!square.all((i, j) -> Double.isFinite(entries[i][j]))) {
            draft.warn("infinite and NaN entries are taken for no edge");
        }
        if (square.all((i, j) -> i == j || entries[i][j] != 0) && !square.all((i, j) -> entries[i][j] <= 1)) {
            draft.warn(
                    "no entry off the diagonal is 0, so all vertices are joined; a matrix of distances is no adjacency matrix");
        }
    }
}
