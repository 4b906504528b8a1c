package org.tokenswap.cli.option;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.model.Objective;
import org.tokenswap.request.input.Goal;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What a command minimizes. */
final class ObjectiveOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            converter = Spelling.class,
            description =
                    "What to minimize: length (swaps; the default), depth (rounds of parallel swaps) or cost. In depth,length and depth,cost, the second breaks ties.")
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

    Goal get() {
        return new Goal(objective, costs);
    }
}
