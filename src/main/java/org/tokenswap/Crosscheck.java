package org.tokenswap;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tokenswap.model.Method;
import org.tokenswap.model.Result;
import org.tokenswap.solver.engine.Comparison;

/** The answers of several methods to one instance, compared. */
public final class Crosscheck {
    private final Comparison comparison;

    Crosscheck(Comparison comparison) {
        this.comparison = comparison;
    }

    /** Tells whether all answers fit together; empty when none clash but fewer than two witnesses finished. A verified certificate is one. */
    public Optional<Boolean> agree() {
        return comparison.agree();
    }

    /** Returns the optimum when a method proved one and nothing contradicts it. */
    public OptionalLong optimum() {
        return comparison.optimum();
    }

    /** Describes each clash. */
    public List<String> disagreements() {
        return comparison.disagreements();
    }

    /** Returns the result of each method that gave one, finished or not. */
    public Map<Method, Result> results() {
        Map<Method, Result> results = new EnumMap<>(Method.class);
        comparison.runs().forEach(run -> run.result().ifPresent(result -> results.put(run.method(), result)));
        return Collections.unmodifiableMap(results);
    }
}
