package org.tokenswap.io.output;

import java.io.IOException;
import java.io.Writer;
import org.tokenswap.encoding.Formula;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;

/** Writes clauses as DIMACS CNF. */
public final class DimacsWriter {
    private DimacsWriter() {}

    /** Writes a comment line, a comment for each variable that stands for a swap, and the clauses. */
    public static void write(Formula formula, Instance instance, String comment, Writer out) throws IOException {
        out.write("c " + Names.printable(instance.name() + ": " + comment) + "\n");
        int[][] literals = formula.swapLiterals();
        for (int step = 0; step < literals.length; step++) {
            for (int edge = 0; edge < literals[step].length; edge++) {
                if (literals[step][edge] > 0) {
                    String u = instance.vertexLabels().text(formula.edgeEnds()[2 * edge]);
                    String v = instance.vertexLabels().text(formula.edgeEnds()[2 * edge + 1]);
                    out.write(Names.printable("c swap " + literals[step][edge] + " " + (step + 1) + " " + u + " " + v)
                            + "\n");
                }
            }
        }
        formula.cnf().writeDimacs(out);
    }
}
