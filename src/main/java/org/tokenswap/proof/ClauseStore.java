package org.tokenswap.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Clauses under unit propagation, with two watched literals each. A literal is twice its variable, plus one if negated.
 *
 * <p>A literal that the clauses force stays true for good, as if it had been added as a unit clause. That is sound
 * whatever is deleted later, and spares storing the clauses that it satisfies.
 */
final class ClauseStore {
    private static final class Clause {
        /** The first two are watched. */
        final int[] literals;

        boolean deleted;

        Clause(int[] literals) {
            this.literals = literals;
        }
    }

    /** The clauses that watch a literal, each with another of its literals that spares the visit when true. */
    private static final class Watches {
        Clause[] clauses = new Clause[2];
        int[] blockers = new int[2];
        int size;

        void add(Clause clause, int blocker) {
            if (size == clauses.length) {
                clauses = Arrays.copyOf(clauses, 2 * size);
                blockers = Arrays.copyOf(blockers, 2 * size);
            }
            clauses[size] = clause;
            blockers[size++] = blocker;
        }
    }

    private final Map<Long, List<Clause>> byHash = new HashMap<>();
    private final List<Watches> watches = new ArrayList<>();
    /** By literal, the clauses that have it. It is built for the first RAT step, as most refutations have none. */
    private @Nullable Map<Integer, List<Clause>> occurrences;

    private boolean[] isTrue = new boolean[0];
    private int[] trail = new int[0];
    private int assigned;
    private boolean contradictory;

    ClauseStore(int variableCount) {
        for (int variable = 0; variable <= variableCount; variable++) {
            newVariable();
        }
    }

    int newVariable() {
        watches.add(new Watches());
        watches.add(new Watches());
        if (isTrue.length < watches.size()) {
            isTrue = Arrays.copyOf(isTrue, 2 * watches.size());
            trail = Arrays.copyOf(trail, watches.size());
        }
        return watches.size() / 2 - 1;
    }

    boolean isFalse(int literal) {
        return isTrue[literal ^ 1];
    }

    /** Adds a clause of distinct literals, and keeps the array. */
    void add(int[] literals) {
        int open = 0;
        for (int i = 0; i < literals.length; i++) {
            if (isTrue[literals[i]]) {
                return;
            } else if (!isFalse(literals[i])) {
                swap(literals, i, open++);
            }
        }
        if (open == 0) {
            contradictory = true;
        } else if (open == 1) {
            assign(literals[0]);
            contradictory |= !propagate(assigned - 1);
        } else {
            Clause clause = new Clause(literals);
            byHash.computeIfAbsent(hash(literals), key -> new ArrayList<>(1)).add(clause);
            if (occurrences != null) {
                index(clause, occurrences);
            }
            watches.get(literals[0]).add(clause, literals[1]);
            watches.get(literals[1]).add(clause, literals[0]);
        }
    }

    /** Deletes one copy of a sorted clause, if there is any. */
    void delete(int[] literals) {
        List<Clause> bucket = byHash.getOrDefault(hash(literals), List.of());
        for (Clause clause : bucket) {
            if (Arrays.equals(Arrays.stream(clause.literals).sorted().toArray(), literals)) {
                clause.deleted = true;
                bucket.remove(clause);
                byHash.remove(hash(literals), List.of());
                return;
            }
        }
    }

    Stream<int[]> clausesWith(int literal) {
        if (occurrences == null) {
            Map<Integer, List<Clause>> all = new HashMap<>();
            byHash.values().forEach(bucket -> bucket.forEach(clause -> index(clause, all)));
            occurrences = all;
        }
        List<Clause> clauses = occurrences.computeIfAbsent(literal, key -> new ArrayList<>());
        clauses.removeIf(clause -> clause.deleted);
        return clauses.stream().map(clause -> clause.literals);
    }

    private static void index(Clause clause, Map<Integer, List<Clause>> occurrences) {
        for (int literal : clause.literals) {
            occurrences.computeIfAbsent(literal, key -> new ArrayList<>()).add(clause);
        }
    }

    /** Tells whether making all these literals false propagates to a conflict. */
    boolean implies(int[] literals) {
        int before = assigned;
        boolean conflict = contradictory;
        for (int literal : literals) {
            if (isTrue[literal]) {
                conflict = true;
            } else if (!isFalse(literal)) {
                assign(literal ^ 1);
            }
        }
        conflict = conflict || !propagate(before);
        while (assigned > before) {
            isTrue[trail[--assigned]] = false;
        }
        return conflict;
    }

    private void assign(int literal) {
        isTrue[literal] = true;
        trail[assigned++] = literal;
    }

    /** Propagates the trail from a position on. Returns false at a conflict. */
    private boolean propagate(int from) {
        for (int next = from; next < assigned; next++) {
            if (!visitWatches(trail[next] ^ 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean visitWatches(int falsified) {
        Watches list = watches.get(falsified);
        for (int i = list.size - 1; i >= 0; i--) {
            if (isTrue[list.blockers[i]]) {
                continue;
            }
            Clause clause = list.clauses[i];
            int[] literals = clause.literals;
            if (literals[0] == falsified) {
                swap(literals, 0, 1);
            }
            if (clause.deleted || (!isTrue[literals[0]] && moveWatch(clause))) {
                list.clauses[i] = list.clauses[--list.size];
                list.blockers[i] = list.blockers[list.size];
            } else if (isFalse(literals[0])) {
                return false;
            } else if (!isTrue[literals[0]]) {
                assign(literals[0]);
            }
        }
        return true;
    }

    private boolean moveWatch(Clause clause) {
        int[] literals = clause.literals;
        for (int i = 2; i < literals.length; i++) {
            if (!isFalse(literals[i])) {
                swap(literals, 1, i);
                watches.get(literals[1]).add(clause, literals[0]);
                return true;
            }
        }
        return false;
    }

    private static void swap(int[] literals, int i, int j) {
        int moved = literals[i];
        literals[i] = literals[j];
        literals[j] = moved;
    }

    /** Does not depend on the order of the literals. */
    private static long hash(int[] literals) {
        long sum = 0;
        for (int literal : literals) {
            long mixed = literal * 0x9E3779B97F4A7C15L;
            sum += mixed ^ (mixed >>> 29);
        }
        return sum;
    }
}
