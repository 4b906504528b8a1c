package org.tokenswap.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import org.tokenswap.model.LimitException;

/** Clauses over DIMACS literals. Variable 1 is always true, which lets encoders treat constants as literals. */
public final class Cnf {
    static final int TRUE = 1;
    static final int FALSE = -1;

    /** The most clauses that any formula may be estimated to have. */
    public static final long MAX_CLAUSES = 50_000_000;

    private static final int PAIRWISE_LIMIT = 6;

    private final IntArrayList literals = IntArrayList.of(TRUE, 0);
    private int variableCount = 1;
    private int clauseCount = 1;
    private boolean hasEmptyClause;

    Cnf() {}

    static void requireSize(double estimatedClauses, long maxClauses) {
        long limit = Math.min(maxClauses, MAX_CLAUSES);
        if (estimatedClauses > limit) {
            LimitException tooLarge =
                    new LimitException("the formula would have about %d clauses, more than the limit of %d"
                            .formatted((long) estimatedClauses, limit));
            // The cause tells callers that more memory would help.
            tooLarge.initCause(estimatedClauses <= MAX_CLAUSES ? new OutOfMemoryError() : null);
            throw tooLarge;
        }
    }

    int newVariable() {
        return ++variableCount;
    }

    /** Adds a clause without its false constants, unless it holds a true one. An empty clause becomes "not true". */
    void add(int... clause) {
        int start = literals.size();
        for (int literal : clause) {
            if (literal == TRUE) {
                literals.size(start);
                return;
            }
            if (literal != FALSE) {
                literals.add(literal);
            }
        }
        if (literals.size() == start) {
            literals.add(FALSE);
            hasEmptyClause = true;
        }
        literals.add(0);
        clauseCount++;
    }

    void exactlyOne(int[] choices) {
        add(choices);
        atMostOne(choices);
    }

    /** Pairwise for a few literals; otherwise the first three are replaced by a variable that each implies. */
    void atMostOne(int[] choices) {
        int[] open = Arrays.stream(choices).filter(literal -> literal != FALSE).toArray();
        IntArrayList queue = IntArrayList.wrap(open);
        int head = 0;
        for (; queue.size() - head > PAIRWISE_LIMIT; head += 3) {
            int any = newVariable();
            excludePairs(queue, head, head + 3);
            for (int i = head; i < head + 3; i++) {
                add(-queue.getInt(i), any);
            }
            queue.add(any);
        }
        excludePairs(queue, head, queue.size());
    }

    private void excludePairs(IntArrayList choices, int from, int to) {
        for (int i = from; i < to; i++) {
            for (int j = i + 1; j < to; j++) {
                add(-choices.getInt(i), -choices.getInt(j));
            }
        }
    }

    public int variableCount() {
        return variableCount;
    }

    public boolean hasEmptyClause() {
        return hasEmptyClause;
    }

    public int clauseCount() {
        return clauseCount;
    }

    /** Passes on the clauses in order, each in an array of its own. */
    public Iterable<int[]> clauses() {
        return () -> new Iterator<>() {
            private int start;

            @Override
            public boolean hasNext() {
                return start < literals.size();
            }

            @Override
            public int[] next() {
                int end = start;
                while (literals.getInt(end) != 0) {
                    end++;
                }
                int[] clause = Arrays.copyOfRange(literals.elements(), start, end);
                start = end + 1;
                return clause;
            }
        };
    }

    public void writeDimacs(Writer out) throws IOException {
        out.write("p cnf " + variableCount + " " + clauseCount + "\n");
        for (int i = 0; i < literals.size(); i++) {
            out.write(literals.getInt(i) == 0 ? "0\n" : literals.getInt(i) + " ");
        }
    }
}
