package org.tokenswap.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tokenswap.Oracle;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.SequentialEncoding;

class DratCheckerTest {
    /** Unsatisfiable, but not by unit propagation alone. */
    private static final String SQUARE = "1 2 0 1 -2 0 -1 2 0 -1 -2 0";

    private static List<int[]> clauses(String text) {
        List<int[]> clauses = new ArrayList<>();
        IntArrayList clause = new IntArrayList();
        for (String word : text.split(" ", -1)) {
            if (word.equals("0")) {
                clauses.add(clause.toIntArray());
                clause.clear();
            } else {
                clause.add(Integer.parseInt(word));
            }
        }
        return clauses;
    }

    private static String verdict(List<int[]> clauses, byte[] proof) throws IOException {
        try {
            int variables = clauses.stream()
                    .flatMapToInt(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            DratChecker.check(variables, clauses, new ByteArrayInputStream(proof));
            return "accepted";
        } catch (Rejection e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0 0                                    | accepted
            c a comment/1 1 0/0                      | accepted
            1 -1 0 d 7 0 2 0 0                       | accepted
            2147483647 0 1 0 0                       | accepted
            9 -1 0 -9 1 0 9 0 0                      | accepted
            1 2 0 d 2 1 0 1 0 0                      | accepted
            d 2 1 0 1 0 0                            | step 2: the clause does not follow
            9 0 -9 0 0                               | step 2: the clause does not follow
            9 8 0 -9 0 -8 0 0                        | step 2: the clause does not follow
            0                                        | step 1: the clause does not follow
            1 0                                      | step 2: it ends before the empty clause
            ''                                       | ends before the empty clause
            1 0 2                                    | ends inside a clause
            4294967297 0 0                           | overflows
            2147483648 0 0                           | overflows
            1x 0 0                                   | malformed
            1: 0 0                                   | malformed
            - 1 0 0                                  | malformed
            """)
    void textProofs(String proof, String verdict) throws IOException {
        assertThat(verdict(clauses(SQUARE), proof.replace('/', '\n').getBytes(UTF_8)))
                .contains(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "610200 6100,accepted",
        "610300 6100,accepted",
        "61feffffff0f00 610200 6100,accepted",
        "61800100 61810100,step 2: the clause does not follow",
        "64020400 610200 6100,step 2: the clause does not follow",
        "610200 61,ends inside",
        "610200 6180,ends inside",
        "610200 6200,neither adds",
        "61808080801000,overflows",
        "6180808080800100,overflows"
    })
    void binaryProofs(String hex, String verdict) throws IOException {
        assertThat(verdict(clauses(SQUARE), HexFormat.of().parseHex(hex.replace(" ", ""))))
                .contains(verdict);
    }

    /** Clause 1 is RAT only by looking at the clauses that hold -1, and at no others. */
    @ParameterizedTest
    @CsvSource({
        "-1 2 0 2 3 0 2 -3 0 4 5 0, 1 0, step 2",
        "-1 2 0 2 3 0 2 -3 0 -1 4 0, 1 0, step 1",
        "-1 2 0 2 3 0 2 -3 0 -1 4 0, d -1 4 0 1 0, step 3",
        "1 2 0, 8 0 -9 0 3 0 -4 0, step 5",
        "-1 2 0, 5 1 0, step 2",
        "-1 2 0, 1 5 0, step 1"
    })
    void ratChecksEveryResolventOnTheFirstLiteral(String formula, String proof, String failure) throws IOException {
        assertThat(verdict(clauses(formula), proof.getBytes(UTF_8))).contains(failure + ":");
    }

    @Test
    void binaryLiteralsKeepTheirSign() throws IOException {
        assertThat(verdict(clauses("1 0"), new byte[] {'a', 2, 0})).contains("step 2");
        assertThat(verdict(clauses("1 0"), new byte[] {'a', 3, 0})).contains("step 1");
    }

    @Test
    void longClausesAndProofsOutgrowTheBuffers() throws IOException {
        String wide = IntStream.rangeClosed(1, 30_000).mapToObj(v -> v + " ").collect(Collectors.joining()) + "0\n";
        assertThat(verdict(clauses(SQUARE), (wide + "d " + wide + "1 0\r\n\t0").getBytes(UTF_8)))
                .isEqualTo("accepted");
    }

    @Test
    void deletingTheReasonOfAUnitDoesNotFreeItsNegation() throws IOException {
        assertThat(verdict(clauses("1 0 -1 2 0"), "d -1 2 0 -2 0 0".getBytes(UTF_8)))
                .contains("step 2");
    }

    /** Proofs by a random prover that keeps what the checker accepts, judged by a truth table and by a naive checker. */
    @Property(tries = 300)
    void acceptsAllThatPropagatesAndNeverRefutesASatisfiableFormula(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Supplier<int[]> anyClause = () -> random.ints(1 + random.nextInt(3), 1, 7)
                .map(v -> random.nextBoolean() ? v : -v)
                .toArray();
        List<int[]> formula = Stream.generate(anyClause)
                .filter(clause -> clause.length > 1)
                .limit(8 + random.nextInt(16))
                .toList();
        boolean satisfiable = IntStream.range(0, 128)
                .anyMatch(model -> formula.stream()
                        .allMatch(clause -> Arrays.stream(clause)
                                .anyMatch(literal -> ((model >> Math.abs(literal)) & 1) == (literal > 0 ? 1 : 0))));
        List<int[]> live = new ArrayList<>(formula);
        StringBuilder proof = new StringBuilder();
        for (int step = 0; step < 40; step++) {
            if (random.nextInt(8) == 0 && !live.isEmpty()) {
                proof.append("d ").append(text(live.remove(random.nextInt(live.size()))));
            }
            int[] lemma = anyClause.get();
            boolean accepted =
                    verdict(formula, (proof + text(lemma)).getBytes(UTF_8)).contains("ends before");
            assertThat(accepted || !propagatesToConflict(live, lemma)).isTrue();
            if (accepted) {
                live.add(lemma);
                proof.append(text(lemma));
            }
        }
        assertThat(satisfiable
                        && verdict(formula, (proof + "0").getBytes(UTF_8)).equals("accepted"))
                .isFalse();
    }

    private static String text(int[] clause) {
        return Arrays.stream(clause).mapToObj(literal -> literal + " ").collect(Collectors.joining()) + "0\n";
    }

    private static boolean propagatesToConflict(List<int[]> clauses, int[] lemma) {
        Set<Integer> falsified = new HashSet<>(Arrays.stream(lemma).boxed().toList());
        for (int round = 0; round < 12; round++) {
            for (int[] clause : clauses) {
                int[] open = Arrays.stream(clause)
                        .distinct()
                        .filter(literal -> !falsified.contains(literal))
                        .toArray();
                if (open.length == 0) {
                    return true;
                } else if (open.length == 1) {
                    falsified.add(-open[0]);
                }
            }
        }
        return false;
    }

    private static byte[] mutated(String text, long seed) {
        Random random = new Random(seed);
        byte[] bytes = text.getBytes(UTF_8);
        byte[] alphabet = "0123456789- \ndacp\0\1\2\3\u00ff".getBytes(StandardCharsets.ISO_8859_1);
        for (int i = random.nextInt(6); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? alphabet[random.nextInt(alphabet.length)] : (byte) random.nextInt();
        }
        return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    @Property(tries = 3000)
    void fuzzedProofsOfASatisfiableFormulaAreRejectedCleanly(@ForAll long seed, @ForAll boolean binary)
            throws IOException {
        byte[] proof = mutated(binary ? "a\2\0d\2\4\0a\7\5\0a\3\0a\0" : "1 0\nd 1 2 0\n-3 -2 0\n-1 0\n0\n", seed);
        assertThat(verdict(clauses("1 2 0 1 -2 0 -1 2 0"), proof)).startsWith("the refutation fails");
    }

    @Property(tries = 3000)
    void fuzzedFormulasAreRejectedCleanlyUnlessTheyMeanTheSame(@ForAll long seed) throws IOException {
        Cnf cnf = SequentialEncoding.encode(Oracle.shuffled("path:2", 2, 1), 1, 1000)
                .cnf();
        StringWriter text = new StringWriter();
        cnf.writeDimacs(text);
        byte[] file = mutated(text.toString(), seed);
        try {
            DimacsChecker.requireEqual(cnf, new ByteArrayInputStream(file));
            assertThat(new String(file, UTF_8)
                            .replaceAll("(?<=\\s)c(?!nf).*", "")
                            .replaceAll("-0", "0")
                            .replaceAll("\\b0+(?=\\d)", ""))
                    .isEqualToIgnoringWhitespace(text.toString());
        } catch (Rejection e) {
            assertThat(e).hasMessageStartingWith("the formula file is not");
        }
    }
}
