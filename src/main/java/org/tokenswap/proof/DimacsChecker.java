package org.tokenswap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.tokenswap.encoding.Cnf;

/** Confirms that a stored formula is the rebuilt one, so that other DRAT checkers are shown the right formula too. */
final class DimacsChecker {
    private DimacsChecker() {}

    static void requireEqual(Cnf cnf, InputStream file) throws IOException {
        try {
            ClauseReader reader = new ClauseReader(file);
            Rejection.require(!reader.isBinary() && reader.takeWord("p cnf "), "it has no DIMACS header");
            Rejection.require(
                    reader.number() == cnf.variableCount() && reader.number() == cnf.clauseCount(), "its size differs");
            for (int[] clause : cnf.clauses()) {
                Rejection.require(Arrays.equals(reader.clause(), clause), "a clause differs");
            }
            Rejection.require(reader.atEnd(), "it has further clauses");
        } catch (Rejection e) {
            throw new Rejection("the formula file is not this instance's formula: " + e.getMessage());
        }
    }
}
