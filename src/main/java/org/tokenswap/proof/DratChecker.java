package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks a DRAT refutation forwards, in one pass. Each lemma must follow by unit propagation (RUP) or be a resolution
 * asymmetric tautology on its first literal (RAT), and one of them must be the empty clause.
 */
public final class DratChecker {
    private final ClauseStore store;
    private final int formulaVariables;
    /** Variables that the proof introduces get the next free numbers, so a huge one takes no huge table. */
    private final Map<Integer, Integer> introduced = new HashMap<>();

    private DratChecker(int formulaVariables) {
        this.formulaVariables = formulaVariables;
        store = new ClauseStore(formulaVariables);
    }

    /** Returns when the proof refutes the clauses, and throws {@link Rejection} when it does not. */
    public static void check(int variableCount, Iterable<int[]> clauses, InputStream proof) throws IOException {
        check(variableCount, clauses, proof, () -> {});
    }

    /** As above, and runs {@code poll} before each step. */
    public static void check(int variableCount, Iterable<int[]> clauses, InputStream proof, Runnable poll)
            throws IOException {
        DratChecker checker = new DratChecker(variableCount);
        for (int[] clause : clauses) {
            checker.store.add(checker.normalize(clause));
        }
        ClauseReader reader = new ClauseReader(proof);
        long step = 1;
        try {
            while (!checker.takeStep(reader)) {
                step++;
                poll.run();
            }
        } catch (Rejection e) {
            throw new Rejection("the refutation fails at step " + step + ": " + e.getMessage());
        }
    }

    /** Returns whether the step was the empty clause. */
    private boolean takeStep(ClauseReader reader) throws IOException {
        Rejection.require(!reader.atEnd(), "it ends before the empty clause");
        if (reader.takeWord("d")) {
            store.delete(normalize(reader.clause()));
            return false;
        }
        Rejection.require(!reader.isBinary() || reader.takeWord("a"), "it neither adds nor deletes a clause");
        int[] written = reader.clause();
        int[] lemma = normalize(written);
        Rejection.require(
                store.implies(lemma) || (lemma.length > 0 && isRat(lemma, code(written[0]))),
                "the clause does not follow");
        store.add(lemma);
        return lemma.length == 0;
    }

    private boolean isRat(int[] lemma, int pivot) {
        // A literal that is false for good stands for a unit clause, whose resolvent is no weaker than the lemma.
        return !store.isFalse(pivot)
                && store.clausesWith(pivot ^ 1)
                        .allMatch(clause -> store.implies(IntStream.concat(
                                        Arrays.stream(lemma),
                                        Arrays.stream(clause).filter(literal -> literal != (pivot ^ 1)))
                                .toArray()));
    }

    /** Codes the literals, sorts them and drops repeats. */
    private int[] normalize(int[] clause) {
        int[] codes = new int[clause.length];
        Arrays.setAll(codes, i -> code(clause[i]));
        Arrays.sort(codes);
        int size = 0;
        for (int code : codes) {
            if (size == 0 || codes[size - 1] != code) {
                codes[size++] = code;
            }
        }
        return Arrays.copyOf(codes, size);
    }

    private int code(int literal) {
        int variable = Math.abs(literal);
        if (variable > formulaVariables) {
            variable = introduced.computeIfAbsent(variable, unused -> store.newVariable());
        }
        return 2 * variable + (literal < 0 ? 1 : 0);
    }
}
