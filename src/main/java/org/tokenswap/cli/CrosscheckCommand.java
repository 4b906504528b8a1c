package org.tokenswap.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.tokenswap.io.TripleParser;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.reduction.Reduction;
import org.tokenswap.solver.engine.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run every method that applies and compare the answers. The time limit holds per method.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap crosscheck instances/corpus.jsonl",
            "  tokenswap crosscheck instances/grid.json --methods bfs --time-limit 5 --json"
        })
final class CrosscheckCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--methods", paramLabel = "M", split = ",", description = "Run only these beside sat.")
    private List<Method> methods = new ArrayList<>();

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Options options = sat.applyTo(limits.options(terminal));
        return batch.run(
                terminal,
                "crosscheck " + methods,
                input.items(terminal),
                options,
                (item, given) -> check(item, given, terminal));
    }

    private Report check(Item item, Options options, Terminal terminal) {
        if (TripleParser.recognizes(item.record())) {
            TripleParser.Parsed parsed = TripleParser.parse(item.record());
            return new EquivalenceReport(
                    parsed.name(), Equivalence.check(Reduction.of(parsed.system(), 3), options, parsed.matchable()));
        }
        Set<Method> chosen = methods.isEmpty() ? EnumSet.allOf(Method.class) : EnumSet.copyOf(methods);
        return item.apply(parsed -> {
            String name = parsed.instance().name();
            BiConsumer<Method, Double> progress = (method, done) -> terminal.progress(done, name + ": " + method);
            return new CrosscheckReport(
                    name, Comparison.run(parsed.instance(), options, chosen, parsed.expected(), progress));
        });
    }
}
