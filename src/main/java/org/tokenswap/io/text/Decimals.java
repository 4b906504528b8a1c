package org.tokenswap.io.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Finds out what the commas in a table's numbers mean, since 1,200 is 1200 to some spreadsheets and 1.2 to others. */
public final class Decimals {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*+)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*+)?");

    private Decimals() {}

    /** Returns what takes the thousands separators out of the numbers in some columns. Where no cell settles them, it warns. */
    public static UnaryOperator<String> ungrouping(List<Table.Row> rows, int[] columns, Consumer<String> warnings) {
        boolean decimalComma = false;
        boolean decimalPoint = false;
        Table.Row doubtful = null;
        String example = "";
        for (Table.Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (cell.indexOf(',') < 0) {
                    continue;
                }
                if (EITHER.matcher(cell).matches()) {
                    doubtful = row;
                    example = cell;
                } else if (GROUPED_BY_COMMAS.matcher(cell).matches()) {
                    decimalPoint = true;
                } else {
                    decimalComma |= GROUPED_BY_POINTS.matcher(cell).matches()
                            || Table.decimal(cell).isPresent();
                }
            }
        }
        if (doubtful != null && decimalComma == decimalPoint) {
            // Spreadsheets part cells by semicolons where the comma is the decimal mark.
            decimalComma = doubtful.text().contains(";");
            decimalPoint = !decimalComma;
            warnings.accept("the comma in " + Names.excerpt(example) + " on line " + doubtful.line() + " is taken for "
                    + (decimalComma ? "a decimal mark" : "a thousands separator")
                    + "; if it is none, write the numbers without commas");
        }
        if (decimalPoint) {
            return cell -> GROUPED_BY_COMMAS.matcher(cell).matches() ? cell.replace(",", "") : cell;
        }
        return decimalComma
                ? cell -> GROUPED_BY_POINTS.matcher(cell).matches() ? cell.replace(".", "") : cell
                : UnaryOperator.identity();
    }
}
