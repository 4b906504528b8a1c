package org.tokenswap.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.tokenswap.encoding.CliqueProgram;
import org.tokenswap.io.text.Names;

/** Writes an integer program in CPLEX LP format, a term per line, as readers limit the length of lines. */
public final class LpWriter {
    private LpWriter() {}

    public static void write(CliqueProgram program, String name, Writer out) throws IOException {
        out.write("\\ " + Names.printable(Names.excerpt(name))
                + ": the minimum is the fewest swaps\nMinimize\n swaps:\n");
        writeTerms(program.costs(), out);
        out.write("Subject To\n");
        for (CliqueProgram.Equation equation : program.equations()) {
            out.write(" " + equation.name() + ":\n");
            writeTerms(equation.terms(), out);
            out.write("  = " + equation.value() + "\n");
        }
        out.write("General\n");
        for (String variable : program.costs().keySet()) {
            out.write(" " + variable + "\n");
        }
        out.write("End\n");
    }

    private static void writeTerms(Map<String, Integer> terms, Writer out) throws IOException {
        for (Map.Entry<String, Integer> term : terms.entrySet()) {
            out.write((term.getValue() < 0 ? "  - " : "  + ") + Math.abs(term.getValue()) + " " + term.getKey() + "\n");
        }
    }
}
