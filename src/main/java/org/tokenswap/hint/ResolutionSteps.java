package org.tokenswap.hint;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.proof.ClauseReader;

/**
 * Turns a DRAT refutation into steps that name the clauses of their unit propagation, as LRAT does, and keeps those that the empty
 * clause needs. {@code Resolution.v} follows such steps without any search.
 */
final class ResolutionSteps {
    /** A clause of the formula has no reasons. Any other names earlier steps, in the order in which they propagate. */
    record Step(int[] clause, int[] reasons) {}

    private static final int NONE = -1;

    private final List<Step> steps = new ArrayList<>();

    /** By step, the same literals with the two watched ones first. */
    private final List<int[]> watched = new ArrayList<>();

    private final Map<IntArrayList, Integer> lemmas = new HashMap<>();
    private final BitSet deleted = new BitSet();
    private final int variables;

    // By literal plus the number of variables.
    private final IntArrayList[] watchers;
    private final boolean[] isTrue;

    // By variable.
    private final int[] reason;
    private final int[] position;
    private final boolean[] seen;

    private final IntArrayList trail = new IntArrayList();
    private boolean refuted;

    private ResolutionSteps(int variables) {
        this.variables = variables;
        watchers = new IntArrayList[2 * variables + 1];
        Arrays.setAll(watchers, literal -> new IntArrayList(0));
        isTrue = new boolean[2 * variables + 1];
        reason = new int[variables + 1];
        position = new int[variables + 1];
        seen = new boolean[variables + 1];
    }

    /** @throws OutsideTheorem if unit propagation alone does not lead to the empty clause */
    static List<Step> of(Cnf formula, InputStream proof) throws IOException {
        ResolutionSteps derived = new ResolutionSteps(formula.variableCount());
        for (int[] clause : formula.clauses()) {
            derived.add(new Step(clause, IntArrays.EMPTY_ARRAY));
        }
        ClauseReader reader = new ClauseReader(proof);
        while (!derived.refuted) {
            if (reader.atEnd()) {
                throw new OutsideTheorem("a refutation with RAT steps");
            }
            boolean deletes = reader.takeWord("d");
            if (!deletes && reader.isBinary()) {
                reader.takeWord("a");
            }
            int[] clause = Arrays.stream(reader.clause()).sorted().distinct().toArray();
            if (deletes) {
                derived.delete(clause);
            } else {
                derived.derive(clause);
            }
        }
        return derived.needed();
    }

    private void delete(int[] clause) {
        Integer step = lemmas.remove(IntArrayList.wrap(clause));
        if (step != null) {
            deleted.set(step);
        }
    }

    /** Passes over a lemma that does not follow by propagation; the refutation may do without it. */
    private void derive(int[] lemma) {
        int before = trail.size();
        boolean useful = true;
        for (int literal : lemma) {
            useful = useful && Math.abs(literal) <= variables && !isTrue(literal);
            if (useful && !isTrue(-literal)) {
                assign(-literal, NONE);
            }
        }
        int conflict = useful ? propagate(before) : NONE;
        int[] reasons = conflict == NONE ? IntArrays.EMPTY_ARRAY : reasonsFor(conflict);
        while (trail.size() > before) {
            isTrue[trail.popInt() + variables] = false;
        }
        if (conflict != NONE) {
            lemmas.put(IntArrayList.wrap(lemma), steps.size());
            add(new Step(lemma, reasons));
        }
    }

    private void add(Step step) {
        if (refuted || Arrays.stream(step.clause).anyMatch(this::isTrue)) {
            lemmas.remove(IntArrayList.wrap(step.clause), steps.size());
            return;
        }
        int index = record(step);
        int[] literals = watched.get(index);
        int open = 0;
        for (int i = 0; i < literals.length; i++) {
            if (!isTrue(-literals[i])) {
                IntArrays.swap(literals, i, open++);
            }
        }
        int conflict = open == 0 ? index : NONE;
        if (open > 1) {
            watchers[literals[0] + variables].add(index);
            watchers[literals[1] + variables].add(index);
        } else if (open == 1) {
            int before = trail.size();
            assign(literals[0], index);
            conflict = propagate(before);
            for (int i = before; i < trail.size(); i++) {
                stateAsUnit(trail.getInt(i));
            }
        }
        if (conflict != NONE) {
            record(new Step(IntArrays.EMPTY_ARRAY, reasonsFor(conflict)));
            refuted = true;
        }
    }

    /** A literal that is true for good gets a step of its own, so that later steps need not repeat why. */
    private void stateAsUnit(int literal) {
        int variable = Math.abs(literal);
        int forcing = reason[variable];
        reason[variable] = NONE;
        reason[variable] = record(new Step(new int[] {literal}, reasonsFor(forcing)));
    }

    private int record(Step step) {
        steps.add(step);
        watched.add(step.clause.clone());
        return steps.size() - 1;
    }

    private boolean isTrue(int literal) {
        return isTrue[literal + variables];
    }

    private void assign(int literal, int because) {
        isTrue[literal + variables] = true;
        reason[Math.abs(literal)] = because;
        position[Math.abs(literal)] = trail.size();
        trail.add(literal);
    }

    /** Returns a step whose clause has become false, if any. */
    private int propagate(int from) {
        for (int next = from; next < trail.size(); next++) {
            int falsified = -trail.getInt(next);
            IntArrayList list = watchers[falsified + variables];
            for (int i = list.size() - 1; i >= 0; i--) {
                int index = list.getInt(i);
                int[] literals = watched.get(index);
                if (literals[0] == falsified) {
                    IntArrays.swap(literals, 0, 1);
                }
                if (deleted.get(index) || (!isTrue(literals[0]) && moveWatch(index, literals))) {
                    list.set(i, list.topInt());
                    list.popInt();
                } else if (isTrue(-literals[0])) {
                    return index;
                } else if (!isTrue(literals[0])) {
                    assign(literals[0], index);
                }
            }
        }
        return NONE;
    }

    private boolean moveWatch(int index, int[] literals) {
        for (int i = 2; i < literals.length; i++) {
            if (!isTrue(-literals[i])) {
                IntArrays.swap(literals, 1, i);
                watchers[literals[1] + variables].add(index);
                return true;
            }
        }
        return false;
    }

    /** Lists the steps that made a step's literals false, and then that step. */
    private int[] reasonsFor(int last) {
        IntArrayList forced = new IntArrayList();
        for (int next = -1; next < forced.size(); next++) {
            for (int literal : steps.get(next < 0 ? last : reason[forced.getInt(next)]).clause) {
                int variable = Math.abs(literal);
                if (!seen[variable] && reason[variable] != NONE) {
                    seen[variable] = true;
                    forced.add(variable);
                }
            }
        }
        forced.forEach(variable -> seen[variable] = false);
        forced.unstableSort((a, b) -> Integer.compare(position[a], position[b]));
        forced.replaceAll(variable -> reason[variable]);
        forced.add(last);
        return forced.toIntArray();
    }

    private List<Step> needed() {
        BitSet needed = new BitSet();
        needed.set(steps.size() - 1);
        for (int index = steps.size() - 1; index >= 0; index = needed.previousSetBit(index - 1)) {
            Arrays.stream(steps.get(index).reasons).forEach(needed::set);
        }
        int[] renumbered = new int[steps.size()];
        List<Step> kept = new ArrayList<>();
        needed.stream().forEach(index -> {
            renumbered[index] = kept.size();
            Step step = steps.get(index);
            kept.add(new Step(
                    step.clause,
                    Arrays.stream(step.reasons).map(old -> renumbered[old]).toArray()));
        });
        return kept;
    }
}
