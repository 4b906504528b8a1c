package org.tokenswap.io.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Finds out what the commas and points in a table's numbers mean, since 1,200 is 1200 to some spreadsheets and 1.2 to others. */
public final class Decimals {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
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
                boolean comma = cell.indexOf(',') >= 0;
                if (!comma && (decimalPoint || cell.indexOf('.') < 0)) {
                    continue;
                }
                if (EITHER.matcher(cell).matches()) {
                    // Spreadsheets part cells by semicolons where the comma is the decimal mark.
                    boolean doubt = comma || row.text().contains(";");
                    doubtful = doubt ? row : doubtful;
                    example = doubt ? cell : example;
                } else if (GROUPED_BY_COMMAS.matcher(cell).matches()) {
                    decimalPoint = true;
                } else if (GROUPED_BY_POINTS.matcher(cell).matches()) {
                    decimalComma = true;
                } else if (Table.decimal(cell).isPresent()) {
                    decimalComma |= comma;
                    decimalPoint |= !comma;
                }
            }
        }
        if (doubtful != null && decimalComma == decimalPoint) {
            decimalComma = example.contains(",") && doubtful.text().contains(";");
            decimalPoint = !decimalComma;
            warnings.accept(Names.excerpt(example) + " on line " + doubtful.line() + " is taken to have "
                    + (decimalPoint && example.contains(",") ? "a thousands separator" : "a decimal mark")
                    + "; if that is wrong, write the numbers as 1200.5");
        }
        if (decimalPoint) {
            return cell -> GROUPED_BY_COMMAS.matcher(cell).matches() ? cell.replace(",", "") : cell;
        }
        return decimalComma
                ? cell -> GROUPED_BY_POINTS.matcher(cell).matches() ? cell.replace(".", "") : cell
                : UnaryOperator.identity();
    }
}
