package org.tokenswap.batch;

import java.math.BigDecimal;
import java.util.Comparator;
import org.tokenswap.graph.Objectives;
import org.tokenswap.model.Objective;

/** What a row, or one method in it, says about a feasible instance: the measures of a sequence, and bounds. */
record Claim(Row row, Objective objective) {
    private static final Comparator<Claim> BY_OBJECTIVE =
            Comparator.comparing(Claim::value).thenComparing(Claim::secondValue);

    BigDecimal price() {
        return row.number(Objectives.hasCost(objective) ? "cost" : "length");
    }

    /** Returns what the objective minimizes first. */
    BigDecimal value() {
        return Objectives.hasDepth(objective) ? row.number("depth") : price();
    }

    BigDecimal bound() {
        return row.number("lower_bound");
    }

    private BigDecimal secondValue() {
        return Objectives.hasSecond(objective) ? price() : BigDecimal.ZERO;
    }

    private BigDecimal secondBound() {
        return Objectives.hasSecond(objective) ? row.number("second_lower_bound") : BigDecimal.ZERO;
    }

    boolean isProven() {
        return bound().compareTo(value()) == 0 && secondBound().compareTo(secondValue()) == 0;
    }

    /** Tells whether one of the two has a sequence that the other's bounds rule out. */
    boolean contradicts(Claim other) {
        return rulesOut(other) || other.rulesOut(this);
    }

    boolean rulesOut(Claim other) {
        // A second bound speaks only of the shallowest schedules.
        boolean shallowest = other.value().compareTo(bound().max(other.bound())) <= 0;
        return bound().compareTo(other.value()) > 0
                || (shallowest && secondBound().compareTo(other.secondValue()) > 0);
    }

    boolean isNoWorseThan(Claim other) {
        return BY_OBJECTIVE.compare(this, other) <= 0
                && bound().compareTo(other.bound()) >= 0
                && secondBound().compareTo(other.secondBound()) >= 0;
    }

    /** Returns the row with the better sequence, under the better bounds. The two must not contradict each other. */
    Claim joinedWith(Claim later) {
        Claim best =
                BY_OBJECTIVE.thenComparing(claim -> claim.row.number("length")).compare(this, later) < 0 ? this : later;
        Row joined = best.row.with("lower_bound", bound().max(later.bound()));
        if (Objectives.hasSecond(objective)) {
            joined = joined.with(
                    "second_lower_bound", secondBound().max(later.secondBound()).min(best.price()));
        }
        return new Claim(joined, objective);
    }
}
