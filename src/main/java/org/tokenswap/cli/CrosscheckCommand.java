package org.tokenswap.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.TripleParser;
import org.tokenswap.io.output.Figures;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.reduction.Equivalence;
import org.tokenswap.reduction.Reduction;
import org.tokenswap.solver.crosscheck.Comparison;
import org.tokenswap.solver.crosscheck.CrosscheckRun;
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
final class CrosscheckCommand implements Sweepable {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--methods",
            paramLabel = "M",
            split = ",",
            description = "Run only these beside sat, and give them all their time.")
    private List<Method> methods = new ArrayList<>();

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with a plot and the disagreements.")
    private @Nullable String html;

    private final CrosscheckPage page = new CrosscheckPage();

    @Mixin
    private final SatOptions sat = new SatOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final BatchOptions batch = new BatchOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Options options = options(limits.options(terminal));
        input.prepareOutputs(Stream.of(html), Stream.empty());
        if (html != null && !batch.isFresh(html)) {
            throw new InvalidInputException(
                    "--html takes a whole run and a file of its own, so neither --resume, --improve nor the file of --output");
        }
        Exit exit = batch.run(
                terminal,
                "crosscheck " + methods + input.objective.taskUnlessLength(),
                input.items(terminal),
                options,
                (item, given) -> check(item, given, given.equals(options) && batch.isPlain(), terminal));
        if (html != null && !page.isEmpty()) {
            terminal.shutdown.oweAnswer(true);
            page.write(FileErrors.path(html));
        }
        return exit;
    }

    @Override
    public Plan plan(Terminal terminal) {
        return Plan.ofInstances(
                input,
                terminal,
                options(limits.forSweep(terminal)),
                (item, given) -> check(item, given, false, terminal));
    }

    private Options options(Options limited) {
        return sat.applyTo(limited).withObjective(input.objective.get());
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    /** Only an item that runs {@code alone} may show its rows as they come. */
    private Batch.Outcome check(Item item, Options options, boolean alone, Terminal terminal) {
        if (TripleParser.recognizes(item.record())) {
            TripleParser.Parsed parsed = TripleParser.parse(item.record());
            Equivalence equivalence = Equivalence.check(Reduction.of(parsed.system(), 3), options, parsed.matchable());
            return () -> {
                page.count(equivalence.agree());
                return new EquivalenceReport(parsed.name(), equivalence);
            };
        }
        return item.apply(parsed -> {
            Comparison comparison;
            try (LiveRows rows = new LiveRows(new Figures(parsed.instance(), options.objective()), alone, terminal)) {
                comparison =
                        CrosscheckRun.run(parsed.instance(), options, Set.copyOf(methods), parsed.expected(), rows);
            }
            return () -> {
                if (html != null) {
                    page.add(parsed.instance(), comparison);
                }
                return new CrosscheckReport(new Figures(parsed.instance(), options.objective()), comparison);
            };
        });
    }
}
