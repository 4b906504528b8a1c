package org.tokenswap.cli.sweep;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tokenswap.cli.crosscheck.CrosscheckCommand;
import org.tokenswap.cli.generate.CensusCommand;
import org.tokenswap.cli.solve.SolveCommand;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.SweepableAction;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Sweepable;
import org.tokenswap.sweep.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run solve, crosscheck or census over many items on Apache Spark. The same command again does only what is missing.",
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND [ITS INPUT AND OPTIONS]",
        footer = {"%nExamples:", "  tokenswap sweep crosscheck instances/corpus.jsonl --out swept"})
public final class SweepCommand implements Action {
    private static final Duration BETWEEN_PROGRESS_LINES = Duration.ofSeconds(10);

    /** The rows are the only output, and a sweep resumes by itself. */
    private static final Set<String> LOCAL_ONLY = Set.of("--output", "--resume", "--html", "--format");

    /** These leave the rows alone, or are covered by the digest of the items. */
    private static final Set<String> NOT_OF_THE_TASK = Set.of("--out", "--master", "--json", "--graph", "--improve");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "The folder for the rows and summary.json, as a path or a Hadoop URL.")
    private String folder = "";

    @Option(
            names = "--master",
            paramLabel = "URL",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Spark's master (default: that of spark-submit, or local[*]).")
    private @Nullable String master;

    @CommandLine.Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandLine.Model.CommandSpec spec;

    private Deadline nextProgressLine = Deadline.after(Duration.ZERO);

    public static CommandLine commandLine() {
        return new CommandLine(new SweepCommand())
                .addSubcommand("solve", swept(new SolveCommand(), "solve instances/corpus.jsonl"))
                .addSubcommand("crosscheck", swept(new CrosscheckCommand(), "crosscheck instances/corpus.jsonl"))
                .addSubcommand("census", swept(new CensusCommand(), "census --graph graphs.g6"));
    }

    private static CommandLine swept(SweepableAction command, String example) {
        CommandLine commandLine = new CommandLine(command);
        CommandLine.Model.CommandSpec spec = commandLine.getCommandSpec();
        LOCAL_ONLY.stream().map(spec::findOption).filter(Objects::nonNull).forEach(spec::remove);
        spec.usageMessage().footer("%nExample:", "  tokenswap sweep " + example + " --out swept");
        return commandLine;
    }

    @Override
    public Exit run(Terminal terminal) throws IOException {
        CommandLine.ParseResult sweep = spec.commandLine().getParseResult();
        if (!sweep.hasSubcommand() || folder.isEmpty()) {
            throw new InvalidInputException(
                    "give solve, crosscheck or census with its input, and --out (see 'tokenswap sweep --help')");
        }
        CommandLine.ParseResult command = sweep.subcommand();
        Sweepable<?> request = ((SweepableAction) command.commandSpec().userObject()).forSweep();
        return new Sweep(
                        request,
                        task(command),
                        folder,
                        Optional.ofNullable(master),
                        command.hasMatchedOption("--improve"))
                .run(terminal, (done, total) -> show(done, total, terminal), summary -> {
                    if (command.hasMatchedOption("--json")) {
                        summary.writeJson(terminal.out);
                    } else {
                        summary.writeText(terminal.out);
                    }
                });
    }

    @Override
    public boolean givesVerdict() {
        return true;
    }

    /** Spells the command with its options in one order. */
    private static String task(CommandLine.ParseResult command) {

        return command.commandSpec().name()
                + command.matchedOptionsSet().stream()
                        .filter(option -> !NOT_OF_THE_TASK.contains(option.longestName()))
                        .map(option -> " " + option.longestName() + " " + option.getValue())
                        .sorted()
                        .collect(Collectors.joining());
    }

    private void show(long done, long total, Terminal terminal) {
        String text = done + " of " + total + " done";
        if (terminal.isInteractive()) {
            terminal.progress((double) done / total, text);
        } else if (nextProgressLine.expired()) {
            terminal.complain(text);
            nextProgressLine = Deadline.after(BETWEEN_PROGRESS_LINES);
        }
    }
}
