package org.tokenswap.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.tokenswap.cli.audit.AuditCommand;
import org.tokenswap.cli.certify.CertifyCommand;
import org.tokenswap.cli.certify.CheckCommand;
import org.tokenswap.cli.crosscheck.CrosscheckCommand;
import org.tokenswap.cli.crosscheck.ReduceCommand;
import org.tokenswap.cli.generate.CensusCommand;
import org.tokenswap.cli.generate.GenerateCommand;
import org.tokenswap.cli.inspect.EncodeCommand;
import org.tokenswap.cli.inspect.InspectCommand;
import org.tokenswap.cli.solve.DrawCommand;
import org.tokenswap.cli.solve.SolveCommand;
import org.tokenswap.cli.solve.VerifyCommand;
import org.tokenswap.cli.sweep.SweepCommand;
import org.tokenswap.cli.terminal.Action;
import org.tokenswap.cli.terminal.ClosedPipe;
import org.tokenswap.cli.terminal.Terminal;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command line. */
@Command(
        name = "tokenswap",
        description = "Turns one coloring of a graph into another with the fewest swaps along edges.",
        mixinStandardHelpOptions = true,
        abbreviateSynopsis = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExamples:",
            "  tokenswap solve --graph path:3 --mapping 0:2,2:0",
            "  tokenswap solve --help",
            "%nNew here? The repository has a tutorial and a glossary in its folder docs."
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // System.out would hide a closed pipe.
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, onTerminal());
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        terminal.shutdown.onSignal(exitCode, Exit.UNDECIDED.code);
        try {
            exitCode.complete(run(terminal, args));
        } finally {
            // The shutdown waits for a code, even if reporting a failure has failed.
            exitCode.complete(Exit.BUG.code);
        }
        System.exit(exitCode.join());
    }

    private static boolean onTerminal() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            // From Java 22 on there may be a console without a terminal.
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static int run(Terminal terminal, String... args) {
        boolean givesVerdict = false;
        try {
            CommandLine commandLine = commandLine(args.length == 0 ? "" : args[0]);
            commandLine.setOut(new PrintWriter(terminal.out));
            CommandLine.ParseResult parsed = commandLine.parseArgs(args);
            Exit exit = Exit.ANSWERED;
            if (!CommandLine.printHelpIfRequested(parsed)) {
                if (!parsed.hasSubcommand()) {
                    commandLine.usage(terminal.err);
                    return Exit.BAD_INPUT.code;
                }
                Action action = (Action) parsed.subcommand().commandSpec().userObject();
                givesVerdict = action.givesVerdict();
                exit = action.run(terminal);
            }
            terminal.out.flush();
            return exit.code;
        } catch (CommandLine.ParameterException e) {
            terminal.complain(UsageErrors.describe(e));
            return Exit.BAD_INPUT.code;
        } catch (IOException e) {
            if (ClosedPipe.caused(e)) {
                return (givesVerdict ? Exit.UNDECIDED : Exit.ANSWERED).code;
            }
            return terminal.report(FileErrors.describe("cannot write the output", e)).code;
        } catch (RuntimeException | Error e) {
            return terminal.report(e).code;
        } finally {
            terminal.status("");
        }
    }

    /** Describes only the command that was named, if any: picocli's reflection is most of the start-up time. */
    static CommandLine commandLine(String named) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("crosscheck", CrosscheckCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("encode", EncodeCommand::new);
        commands.put("reduce", ReduceCommand::new);
        commands.put("certify", CertifyCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("audit", AuditCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("census", CensusCommand::new);
        commands.put("sweep", SweepCommand::commandLine);
        commands.put("draw", DrawCommand::new);
        commands.put("completion", CompletionCommand::new);
        CommandLine commandLine = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (name.equals(named) || !commands.containsKey(named)) {
                commandLine.addSubcommand(name, command.get());
            }
        });
        HelpSections.install(commandLine);
        return commandLine
                .setUsageHelpWidth(120)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }
}
