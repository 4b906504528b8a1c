package org.tokenswap.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tokenswap.TokenSwap;
import org.tokenswap.audit.Auditor;
import org.tokenswap.audit.Finding;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.audit.Suite;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Test another solver: on the given instances, or else on a built-in suite. It reads an instance per line and answers each with a line.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap audit --solver 'python3 docs/adapters/tree_solver.py'",
            "  tokenswap audit instances/grid.json --solver 'python3 docs/adapters/tree_solver.py' --expect ratio:3"
        })
final class AuditCommand implements Action {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--solver", paramLabel = "CMD", required = true, description = "The solver, as a shell command.")
    private String command = "";

    @Option(names = "--expect", paramLabel = "WHAT", description = "valid (default), optimal or ratio:R.")
    private String expectation = "valid";

    @Option(names = "--deterministic", description = "Demand the same answers from a second process.")
    private boolean deterministic;

    @Option(names = "--distinct", description = "Only a different token on every vertex.")
    private boolean distinct;

    @Option(names = "--mappings", description = "Only instances with a mapping: no color but the blank repeats.")
    private boolean mappings;

    @Option(names = "--connected", description = "Only connected graphs.")
    private boolean connected;

    @Option(names = "--trees", description = "Only trees.")
    private boolean trees;

    @Option(names = "--feasible", description = "Only instances that have a solution.")
    private boolean feasible;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Only graphs up to this size.")
    private int maxVertices = Integer.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "S", description = "For the random part of the suite (default: 1).")
    private long seed = 1;

    @Mixin
    private final AuditRecords records = new AuditRecords();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        double maxRatio = maxRatio();
        Options options = limits.options(terminal);
        Restrictions restrictions = new Restrictions(distinct, mappings, connected, trees, feasible, maxVertices);
        Consumer<Consumer<Item>> items = input.isEmpty()
                ? consumer -> Suite.instances(seed).stream()
                        .map(Case::of)
                        .map(Item::of)
                        .forEach(consumer)
                : input.items(terminal);
        records.open(input, command, terminal);
        try (Auditor auditor = new Auditor(command, options, maxRatio, deterministic)) {
            Batch.Work work = (item, given) -> item.apply(parsed -> {
                Instance instance = parsed.instance();
                if (!restrictions.allow(instance)) {
                    return Report.NOTHING;
                }
                Result reference = TokenSwap.solve(instance, given);
                return (Batch.Outcome) () -> examine(auditor, instance, reference, maxRatio, terminal);
            });
            Exit exit = output.run(terminal, items, options, work);
            return exit.or(records.close(auditor, reproduction(options), exit, output.isJson(), terminal));
        }
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private Report examine(Auditor auditor, Instance instance, Result reference, double maxRatio, Terminal terminal) {
        terminal.status("auditing " + instance.name());
        try {
            Finding finding = auditor.examine(instance, reference);
            if (input.isEmpty() && auditor.isHopeless()) {
                terminal.complain(
                        "the solver has answered none of the first instances, so the rest of the suite is left out");
                terminal.requestStop();
            }
            return records.add(finding, finding.failure().map(auditor.counterexamples()::get), maxRatio);
        } catch (InvalidInputException e) {
            // The solver cannot be started, which no later instance will change.
            terminal.requestStop();
            throw e;
        }
    }

    private double maxRatio() {
        if (expectation.equals("valid") || expectation.equals("optimal")) {
            return expectation.equals("valid") ? Double.POSITIVE_INFINITY : 1;
        } else if (expectation.matches("ratio:[1-9][0-9]*(\\.[0-9]+)?")) {
            return Double.parseDouble(expectation.substring("ratio:".length()));
        }
        throw new InvalidInputException(
                "--expect: expected valid, optimal or ratio:R with R from 1 up, found '" + expectation + "'");
    }

    private List<String> reproduction(Options options) {
        List<String> arguments = new ArrayList<>(List.of("--solver", command, "--expect", expectation));
        arguments.addAll(
                List.of("--time-limit", Double.toString(options.timeLimit().toNanos() / 1e9)));
        arguments.addAll(deterministic ? List.of("--deterministic") : List.of());
        return arguments;
    }
}
