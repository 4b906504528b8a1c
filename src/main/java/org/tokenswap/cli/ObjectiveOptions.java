package org.tokenswap.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.graph.Aims;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Objective;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What a command minimizes. */
final class ObjectiveOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            converter = Spelling.class,
            description =
                    "length (default); depth: rounds of disjoint swaps; cost; or depth,length or depth,cost: the second among the shallowest.")
    private Objective objective = Objective.LENGTH;

    @Option(
            names = "--costs",
            paramLabel = "KIND",
            description =
                    "What the edges' numbers are: weight, or a gate's error or fidelity (default: as the file says).")
    private @Nullable CostSource costs;

    static final class Spelling implements CommandLine.ITypeConverter<Objective> {
        @Override
        public Objective convert(String text) {
            return Stream.of(Objective.values())
                    .filter(value -> value.toString().equalsIgnoreCase(text.replace(" ", "")))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "expected length, depth, cost, depth,length or depth,cost, found '" + text + "'"));
        }
    }

    Objective get() {
        return objective;
    }

    /** Returns what a resumed run must have in common with the first. */
    String task() {
        return objective + (costs == null ? "" : " " + costs);
    }

    /** As {@link #task}, for the commands whose stored {@code --output} digests name no objective for the length. */
    String taskUnlessLength() {
        return objective == Objective.LENGTH && costs == null ? "" : task();
    }

    /** Gives an instance its costs where the objective counts them. Under any other, the edges' numbers only tell which are dead. */
    Case prepare(Case given, boolean keepsDead) {
        Case read = given.withWeightsAs(Optional.ofNullable(costs), Aims.hasCost(objective), keepsDead);
        if (!Aims.hasCost(objective)) {
            return read;
        }
        Case priced = read.priced(Optional.ofNullable(costs));
        Aims.priced(priced.instance(), objective);
        return priced;
    }
}
