package org.tokenswap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The named graph families. Their vertex numbering is part of the instance format. */
final class GraphSpec {
    private static final Pattern SPEC = Pattern.compile("([a-z-]+):([0-9]+)(?:x([0-9]+))?");
    private static final String KNOWN = "path:N, cycle:N, star:N, complete:N, grid:RxC, hypercube:D or heavy-hex:D";

    private final IntArrayList ends = new IntArrayList();

    private GraphSpec() {}

    static Graph parse(String spec) {
        try {
            Matcher parts = SPEC.matcher(spec.strip().toLowerCase(Locale.ROOT));
            if (!parts.matches() || parts.group(1).equals("grid") != (parts.group(3) != null)) {
                throw new InvalidInputException("expected " + KNOWN);
            }
            int size = size(parts.group(2));
            GraphSpec builder = new GraphSpec();
            return switch (parts.group(1)) {
                case "path" -> builder.grid(1, size);
                case "cycle" -> builder.cycle(size);
                case "star" -> builder.star(size);
                case "complete" -> Graph.complete(size);
                case "grid" -> builder.grid(size, size(parts.group(3)));
                case "hypercube" -> builder.hypercube(size);
                case "heavy-hex" -> builder.heavyHex(size);
                default -> throw new InvalidInputException("expected " + KNOWN);
            };
        } catch (InvalidInputException e) {
            throw e.at("graph spec '" + spec + "'");
        }
    }

    private static int size(String digits) {
        double size = Double.parseDouble(digits);
        Graph.requireSize(size, 0);
        return (int) size;
    }

    private void join(int u, int v) {
        ends.add(u);
        ends.add(v);
    }

    private Graph cycle(int size) {
        if (size < 3) {
            throw new InvalidInputException("a cycle has at least 3 vertices");
        }
        for (int v = 0; v < size; v++) {
            join(v, (v + 1) % size);
        }
        return Graph.of(size, ends.toIntArray());
    }

    private Graph star(int size) {
        for (int leaf = 1; leaf < size; leaf++) {
            join(0, leaf);
        }
        return Graph.of(size, ends.toIntArray());
    }

    private Graph grid(int rows, int columns) {
        Graph.requireSize((double) rows * columns, 0);
        for (int v = 0; v < rows * columns; v++) {
            if (v % columns > 0) {
                join(v - 1, v);
            }
            if (v >= columns) {
                join(v - columns, v);
            }
        }
        return Graph.of(rows * columns, ends.toIntArray());
    }

    private Graph hypercube(int dimension) {
        Graph.requireSize(Math.pow(2, dimension), dimension * Math.pow(2, dimension - 1));
        for (int v = 0; v < 1 << dimension; v++) {
            for (int bit = 1; bit <= v; bit <<= 1) {
                if ((v & bit) != 0) {
                    join(v ^ bit, v);
                }
            }
        }
        return Graph.of(1 << dimension, ends.toIntArray());
    }

    /** The heavy-hexagon code of odd distance d: data qubits row by row, then syndrome qubits, then flag qubits. */
    private Graph heavyHex(int d) {
        if (d % 2 == 0) {
            throw new InvalidInputException("the code distance must be odd");
        }
        Graph.requireSize((5.0 * d * d - 2.0 * d - 1) / 2, 0);
        int firstFlag = d * d + (d * d - 1) / 2;
        for (int flag = 0; flag < d * (d - 1); flag++) {
            int data = flag + flag / (d - 1);
            join(data, firstFlag + flag);
            join(data + 1, firstFlag + flag);
        }
        int syndrome = d * d;
        for (int row = 0; row + 1 < d; row++) {
            // Bridges join two rows at every other flag; past either end of the row they join data qubits.
            for (int column = row % 2 - 1; column < d; column += 2, syndrome++) {
                boolean atBorder = column < 0 || column == d - 1;
                int above = atBorder ? row * d + Math.max(column, 0) : firstFlag + row * (d - 1) + column;
                join(above, syndrome);
                join(above + (atBorder ? d : d - 1), syndrome);
            }
        }
        return Graph.of(firstFlag + d * (d - 1), ends.toIntArray());
    }
}
