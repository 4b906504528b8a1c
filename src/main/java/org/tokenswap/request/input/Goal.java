package org.tokenswap.request.input;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Objective;

/**
 * What a request minimizes.
 *
 * @param costs what the numbers on the edges are; null for what the file says
 */
public record Goal(Objective objective, @Nullable CostSource costs) implements Serializable {
    public static final Goal LENGTH = new Goal(Objective.LENGTH, null);

    /** Returns what a resumed run must have in common with the first. */
    public String task() {
        return objective + (costs == null ? "" : " " + costs);
    }

    /** As {@link #task}, for the commands whose stored {@code --output} digests name no objective for the length. */
    public String taskUnlessLength() {
        return objective == Objective.LENGTH && costs == null ? "" : task();
    }

    /** Gives an instance its costs where the objective counts them. Under any other, the edges' numbers only tell which are dead. */
    public Case prepare(Case given, boolean keepsDead) {
        Case read = given.withWeightsAs(Optional.ofNullable(costs), Objectives.hasCost(objective), keepsDead);
        if (!Objectives.hasCost(objective)) {
            return read;
        }
        Case priced = read.priced(Optional.ofNullable(costs));
        Objectives.priced(priced.instance(), objective);
        return priced;
    }
}
