package org.tokenswap;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tokenswap.model.Method;
import org.tokenswap.model.Result;
import org.tokenswap.solver.crosscheck.Comparison;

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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crosscheck that
                && agree().equals(that.agree())
                && disagreements().equals(that.disagreements())
                && results().equals(that.results());
    }

    @Override
    public int hashCode() {
        return Objects.hash(agree(), disagreements());
    }

    @Override
    public String toString() {
        return agree().map(held -> held ? "agree" : "disagree " + disagreements())
                        .orElse("fewer than two witnesses") + ": " + results();
    }
}
