package org.tokenswap.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.QubitNumbers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.SwapSequence;

/** Writes swaps as an OpenQASM circuit. */
public final class QasmWriter {
    /** The original qelib1.inc, which strict readers hold to, has no swap. */
    private static final String SWAP_GATE = "gate swap a,b { cx a,b; cx b,a; cx a,b; }\n";

    private QasmWriter() {}

    /** Vertices named by small numbers keep them as qubit indexes, gaps included. Others count from 0, with comments. */
    public static void write(Instance instance, SwapSequence swaps, boolean version3, Writer out) throws IOException {
        Labels names = instance.vertexLabels();
        boolean numbered = QubitNumbers.fromNames(names).isPresent();
        int[] qubits = QubitNumbers.of(names);
        int size = 1 + Arrays.stream(qubits).max().orElse(0);
        out.write(
                version3
                        ? "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[" + size + "] q;\n"
                        : "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n" + SWAP_GATE + "qreg q[" + size + "];\n");
        for (int v = 0; !numbered && v < qubits.length; v++) {
            comment("q[" + v + "] is vertex " + names.text(v), out);
        }
        SwapWriter.forEach(swaps, (u, v) -> out.write("swap q[" + qubits[u] + "],q[" + qubits[v] + "];\n"));
    }

    public static void comment(String text, Writer out) throws IOException {
        out.write("// " + Names.printable(text) + "\n");
    }
}
