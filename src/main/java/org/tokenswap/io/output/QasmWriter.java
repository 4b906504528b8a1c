package org.tokenswap.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.SwapSequence;

/** Writes swaps as an OpenQASM circuit. */
public final class QasmWriter {
    private QasmWriter() {}

    /** Vertices named by small numbers keep them as qubit indexes, gaps included. Others count from 0, with comments. */
    public static void write(Instance instance, SwapSequence swaps, boolean version3, Writer out) throws IOException {
        Labels names = instance.vertexLabels();
        int[] numbers = IntStream.range(0, names.size())
                .map(v -> Names.canonical(names.get(v)) instanceof Long number
                                && number >= 0
                                && number < Graph.MAX_VERTICES
                        ? number.intValue()
                        : -1)
                .toArray();
        boolean numbered = Arrays.stream(numbers).allMatch(number -> number >= 0);
        int[] qubits = numbered ? numbers : IntStream.range(0, numbers.length).toArray();
        int size = 1 + Arrays.stream(qubits).max().orElse(0);
        out.write(
                version3
                        ? "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[" + size + "] q;\n"
                        : "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[" + size + "];\n");
        for (int v = 0; !numbered && v < qubits.length; v++) {
            comment("q[" + v + "] is vertex " + names.text(v), out);
        }
        SwapWriter.forEach(swaps, (u, v) -> out.write("swap q[" + qubits[u] + "],q[" + qubits[v] + "];\n"));
    }

    public static void comment(String text, Writer out) throws IOException {
        out.write("// " + Names.printable(text) + "\n");
    }
}
