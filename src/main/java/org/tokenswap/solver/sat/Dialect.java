package org.tokenswap.solver.sat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How well-known solvers depart from {@code SOLVER formula proof} and from plain DRAT. */
enum Dialect {
    USUAL,
    /** Takes one file, and the proof after {@code -R}. */
    PICOSAT;

    private static final Pattern PICOSAT_COMMAND = Pattern.compile("\\s*(\\S*/)?picosat(\\s.*)?");

    static Dialect of(String command) {
        return PICOSAT_COMMAND.matcher(command).matches() ? PICOSAT : USUAL;
    }

    List<String> arguments(Path formula, @Nullable Path proof) {
        String input = formula.toAbsolutePath().toString();
        if (proof == null) {
            return List.of(input);
        }
        return this == PICOSAT
                ? List.of("-R", proof.toAbsolutePath().toString(), input)
                : List.of(input, proof.toAbsolutePath().toString());
    }

    /** Rewrites PicoSAT's RUP, which has a header, and CryptoMiniSat's FRAT, which numbers its clauses. The result is checked like any other. */
    static void toDrat(Path proof) throws IOException {
        if (!Files.exists(proof)) {
            return;
        }
        String start;
        try (InputStream in = Files.newInputStream(proof)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        boolean frat = start.startsWith("o ");
        if (!frat && !start.equals("%RUP")) {
            return;
        }
        Path plain = proof.resolveSibling(proof.getFileName() + ".plain");
        try (BufferedReader in = Files.newBufferedReader(proof, StandardCharsets.ISO_8859_1);
                Writer out = Files.newBufferedWriter(plain)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!frat && !line.startsWith("%")) {
                    out.write(line + "\n");
                } else if (frat && line.startsWith("a ")) {
                    // Deletions name clauses by number, and a repeated clause may go once too often, so they are left
                    // out.
                    out.write(line.replaceFirst("a +\\d+ +", "").replaceFirst(" l .*", "") + "\n");
                }
            }
        }
        Files.move(plain, proof, StandardCopyOption.REPLACE_EXISTING);
    }
}
