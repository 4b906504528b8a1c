package org.tokenswap.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.TokenSwap;
import org.tokenswap.audit.Auditor;
import org.tokenswap.audit.Demand;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Test another solver: on the given instances, on a suite for a --graph without tokens, or else on a built-in suite. It reads an instance per line and answers each with a line.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tokenswap audit --solver 'python3 docs/adapters/tree_solver.py'",
            "  tokenswap audit --graph grid:2x4 --count 8 --objective depth --solver 'python3 docs/adapters/tree_solver.py'",
            "  tokenswap audit instances/grid.json --solver 'python3 docs/adapters/tree_solver.py' --expect ratio:3"
        })
final class AuditCommand implements Action {
    private static final Duration REFERENCE_TIME_ON_GRAPH = Duration.ofSeconds(2);

    /** Under {@code --expect valid} no verdict waits for a proof. */
    private static final Duration REFERENCE_TIME_FOR_VALIDITY = Duration.ofSeconds(10);

    @Option(names = "--solver", paramLabel = "CMD", required = true, description = "The solver, as a shell command.")
    private String command = "";

    @Option(names = "--expect", paramLabel = "WHAT", description = "valid (default), optimal or ratio:R.")
    private String expectation = "valid";

    @Option(names = "--deterministic", description = "Demand the same answers from a second process.")
    private boolean deterministic;

    @Option(
            names = "--reference-time",
            paramLabel = "SECONDS",
            description =
                    "Our time per instance, where --time-limit is the solver's (default: 2 in a suite on a graph).")
    private @Nullable Double referenceSeconds;

    @Mixin
    private final AuditInstances instances = new AuditInstances();

    @Mixin
    private final AuditRecords records = new AuditRecords();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public Exit run(Terminal terminal) throws IOException {
        Demand demand = Demand.parse(instances.input.objective.get(), expectation);
        Options options = limits.options(terminal).withObjective(demand.objective());
        Consumer<Consumer<Item>> items = instances.open(terminal);
        Options ours = options.withTimeLimit(referenceTime(options));
        records.open(instances.input, command, terminal);
        try (Auditor auditor = new Auditor(command, options, demand, deterministic)) {
            Batch.Work work = (item, given) -> item.apply(parsed -> {
                Instance instance = parsed.instance();
                if (!instances.allow(instance)) {
                    return (Batch.Outcome) () -> records.leaveOut("outside the restrictions");
                }
                Result reference = instances.known(instance).orElseGet(() -> TokenSwap.solve(instance, given));
                return (Batch.Outcome) () -> examine(auditor, instance, reference, terminal);
            });
            Exit exit = output.run(terminal, items, ours, work);
            return exit.or(records.close(auditor, setup(options, ours), exit, output.isJson(), terminal));
        }
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    private Duration referenceTime(Options options) {
        if (referenceSeconds != null) {
            return LimitOptions.duration("--reference-time", referenceSeconds);
        } else if (instances.isOnGraph()) {
            return REFERENCE_TIME_ON_GRAPH;
        }
        return expectation.equals("valid") && !limits.hasTimeLimit()
                ? REFERENCE_TIME_FOR_VALIDITY
                : options.timeLimit();
    }

    private Report examine(Auditor auditor, Instance instance, Result reference, Terminal terminal) {
        if (instances.isSuite() && auditor.unsupported().covers(instance)) {
            return records.leaveOut("of a class that the solver fails on");
        }
        terminal.status("auditing " + instance.name());
        try {
            Report report = records.add(auditor.examine(instance, reference), auditor.counterexamples());
            if (instances.isSuite() && auditor.isHopeless()) {
                terminal.complain(
                        "the solver has answered none of the first instances, so the rest of the suite is left out");
                terminal.requestStop();
            }
            return report;
        } catch (InvalidInputException e) {
            // The solver cannot be started, which no later instance will change.
            terminal.requestStop();
            throw e;
        }
    }

    private AuditRecords.Setup setup(Options solvers, Options ours) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("solver", command);
        facts.put("version", new Main.Version().getVersion()[0]);
        facts.put("seed", Long.toString(instances.seed));
        facts.put("objective", ours.objective().toString());
        facts.put("expect", expectation);
        facts.put("reference time", Text.seconds(ours.timeLimit()));
        List<String> arguments = new ArrayList<>(List.of(
                "--solver",
                command,
                "--expect",
                expectation,
                "--time-limit",
                Double.toString(solvers.timeLimit().toNanos() / 1e9)));
        arguments.addAll(
                List.of("--reference-time", Double.toString(ours.timeLimit().toNanos() / 1e9)));
        arguments.addAll(
                ours.objective() == Objective.LENGTH
                        ? List.of()
                        : List.of("--objective", ours.objective().toString()));
        arguments.addAll(deterministic ? List.of("--deterministic") : List.of());
        return new AuditRecords.Setup(facts, arguments);
    }
}
