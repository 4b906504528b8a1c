package org.tokenswap.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tokenswap.batch.KeptRows;
import org.tokenswap.batch.Limits;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.sweep.Cluster;
import org.tokenswap.sweep.FolderInUse;
import org.tokenswap.sweep.Piece;
import org.tokenswap.sweep.RowMaker;
import org.tokenswap.sweep.SweepSummary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Run solve, crosscheck or census over many items on Apache Spark. The same command again does only what is missing.",
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND [ITS INPUT AND OPTIONS]",
        footer = {"%nExamples:", "  tokenswap sweep crosscheck instances/corpus.jsonl --out swept"})
final class SweepCommand implements Action {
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

    static CommandLine commandLine() {
        return new CommandLine(new SweepCommand())
                .addSubcommand("solve", swept(new SolveCommand(), "solve instances/corpus.jsonl"))
                .addSubcommand("crosscheck", swept(new CrosscheckCommand(), "crosscheck instances/corpus.jsonl"))
                .addSubcommand("census", swept(new CensusCommand(), "census --graph graphs.g6"));
    }

    private static CommandLine swept(Sweepable command, String example) {
        CommandLine commandLine = new CommandLine(command);
        CommandLine.Model.CommandSpec spec = commandLine.getCommandSpec();
        LOCAL_ONLY.stream().map(spec::findOption).filter(Objects::nonNull).forEach(spec::remove);
        spec.usageMessage().footer("%nExample:", "  tokenswap sweep " + example + " --out swept");
        return commandLine;
    }

    static Sweepable.Plan plan(CommandLine.ParseResult sweep, Terminal terminal) {
        return ((Sweepable) sweep.subcommand().commandSpec().userObject()).plan(terminal);
    }

    @Override
    public Exit run(Terminal terminal) throws IOException {
        CommandLine.ParseResult sweep = spec.commandLine().getParseResult();
        if (!sweep.hasSubcommand() || folder.isEmpty()) {
            throw new InvalidInputException(
                    "give solve, crosscheck or census with its input, and --out (see 'tokenswap sweep --help')");
        }
        CommandLine.ParseResult command = sweep.subcommand();
        String task = task(command);
        Sweepable.Plan plan = plan(sweep, terminal);
        FolderInUse.refuseEarly(folder);
        try (Cluster cluster =
                Cluster.connect(Optional.ofNullable(master), plan.options().threads())) {
            terminal.openFilesWith(cluster::open);
            Consumer<Consumer<Piece>> pieces = consumer -> plan.pieces().accept(piece -> {
                // A part of the input must not be taken for the whole.
                if (terminal.stopRequested()) {
                    throw new LimitException(Deadline.STOPPED);
                }
                consumer.accept(piece);
            });
            SweepRows maker = new SweepRows(
                    List.copyOf(spec.parent().commandLine().getParseResult().originalArgs()));
            boolean improving = command.hasMatchedOption("--improve");
            KeptRows kept = new KeptRows(Limits.of(plan.options()), improving);
            RowMaker.Session onDriver = new SweepRows.PlanSession(plan, plan.options(), terminal, new StringWriter());
            Cluster.Rows rows = cluster.run(
                    new Cluster.Request(folder, task, improving, kept, pieces, maker, onDriver),
                    (done, total) -> show(done, total, terminal),
                    terminal::stopRequested);
            terminal.status("");
            kept.message().ifPresent(terminal::complain);
            SweepSummary summary = new SweepSummary(rows, command.commandSpec().userObject() instanceof CensusCommand);
            rows.writeSummary(summary::writeJson);
            if (command.hasMatchedOption("--json")) {
                summary.writeJson(terminal.out);
            } else {
                summary.writeText(terminal.out);
            }
            return summary.exitCodes().stream().map(Exit::ofCode).reduce(Exit.ANSWERED, Exit::or);
        } catch (RuntimeException | LinkageError e) {
            // Spark and Hadoop fail in many ways once a signal has begun the JVM's shutdown.
            if (terminal.stopRequested()) {
                throw Cluster.unfinished(Deadline.STOPPED);
            }
            throw e;
        }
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
