package org.tokenswap.solver.sat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.limit.ChildProcess;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.proof.ClauseReader;
import org.tokenswap.proof.Rejection;

/**
 * Decides clauses with a user's DIMACS solver, called as {@code COMMAND formula [proof]}. Its models are checked against
 * every clause here; its refutations are checked by the caller.
 */
final class ExternalBackend {
    private ExternalBackend() {}

    static Optional<BitSet> solve(String command, Cnf cnf, Path formula, @Nullable Path proof, Deadline deadline)
            throws IOException {
        Dialect dialect = Dialect.of(command);
        List<String> arguments = dialect.arguments(formula, proof);
        try (ScratchFolder folder = ScratchFolder.temporary()) {
            Path output = folder.path().resolve("output");
            Path errors = folder.path().resolve("errors");
            int exitCode;
            try (ChildProcess solver = new ChildProcess(
                    command,
                    arguments,
                    builder -> builder.redirectOutput(output.toFile()).redirectError(errors.toFile()))) {
                solver.process().getOutputStream().close();
                exitCode = solver.await(deadline);
            }
            List<String> lines = lines(output, line -> line.startsWith("s ") || line.startsWith("v "));
            if (lines.contains("s SATISFIABLE")) {
                return Optional.of(model(cnf, lines));
            } else if (lines.contains("s UNSATISFIABLE")) {
                if (proof != null) {
                    Dialect.toDrat(proof);
                    endWithEmptyClause(proof);
                }
                return Optional.empty();
            } else if (!lines(output, line -> line.matches("(UN)?SATISFIABLE")).isEmpty()) {
                throw new InvalidInputException(
                        "the SAT solver answers as MiniSat does: it prints no 's' and 'v' lines and writes no DRAT proof, and "
                                + "no unchecked answer is believed; use cadical, kissat, picosat or cryptominisat5");
            } else if (lines.contains("s UNKNOWN") || exitCode == 0) {
                throw new LimitException("the SAT solver gave no verdict"
                        + lines(errors, line -> !line.isBlank()).stream()
                                .findFirst()
                                .map(line -> ": " + line)
                                .orElse(""));
            }
            String complaint =
                    lines(errors, line -> !line.isBlank()).stream().findFirst().orElse("no message");
            throw new InvalidInputException("the SAT solver failed with exit code " + exitCode + ": " + complaint);
        }
    }

    private static List<String> lines(Path file, Predicate<String> wanted) throws IOException {
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.filter(wanted).map(String::strip).toList();
        }
    }

    private static BitSet model(Cnf cnf, List<String> lines) {
        BitSet model = new BitSet();
        lines.stream()
                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                .filter(Pattern.compile("[0-9]{1,9}").asMatchPredicate())
                .forEach(variable -> model.set(Integer.parseInt(variable)));
        for (int[] clause : cnf.clauses()) {
            if (Arrays.stream(clause).noneMatch(literal -> model.get(Math.abs(literal)) == (literal > 0))) {
                throw new Rejection("the SAT solver's model does not satisfy the formula");
            }
        }
        return model;
    }

    /** Solvers may leave out the last step when unit propagation alone finds the conflict. */
    private static void endWithEmptyClause(Path proof) throws IOException {
        Files.write(proof, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        byte[] ending;
        try (InputStream in = Files.newInputStream(proof)) {
            ending = (new ClauseReader(in).isBinary() ? "\0a\0" : "\n0\n").getBytes(US_ASCII);
        }
        try (InputStream in = Files.newInputStream(proof)) {
            in.skipNBytes(Math.max(0, Files.size(proof) - ending.length));
            if (Arrays.equals(in.readAllBytes(), ending)) {
                return;
            }
        }
        Files.write(proof, Arrays.copyOfRange(ending, 1, ending.length), StandardOpenOption.APPEND);
    }
}
