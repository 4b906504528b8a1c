package org.tokenswap.cli;

import java.io.StringWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Options;
import org.tokenswap.sweep.RowMaker;

/** A sweep's work on a worker, which reads the command line again and so runs the local command's own code. */
record SweepRows(List<String> arguments) implements RowMaker {
    @Override
    public Session open(BooleanSupplier stop) {
        StringWriter messages = new StringWriter();
        Terminal terminal = Terminal.capturing(messages);
        Sweepable.Plan plan = SweepCommand.plan(
                Main.commandLine("sweep")
                        .parseArgs(arguments.toArray(String[]::new))
                        .subcommand(),
                terminal);
        Options options = plan.options().withStop(stop);
        return (index, piece) -> Sweepable.Plan.answered(piece)
                .orElseGet(() -> row(
                        index, plan.item().apply(piece).warning(terminal), options, plan.work(), terminal, messages));
    }

    /** Returns the command's JSON line with the index, and with what the command would have said by its exit code and on the side. */
    static String row(
            long index, Item item, Options options, Batch.Work work, Terminal terminal, StringWriter messages) {
        messages.getBuffer().setLength(0);
        try {
            Report report = work.apply(item, options).commit();
            return line(index, report::writeNamedJson, report.exit(), messages.toString());
        } catch (RuntimeException | OutOfMemoryError e) {
            String warnings = messages.toString();
            Exit exit = terminal.report(e);
            if (exit == Exit.BUG) {
                System.err.print(messages);
            }
            return line(index, OutputOptions.error(item.name(), e), exit, warnings);
        }
    }

    private static String line(long index, JsonOutput.Members members, Exit exit, String warnings) {
        return JsonOutput.line(json -> {
            json.writeNumberField("index", index);
            members.write(json);
            if (exit != Exit.ANSWERED) {
                json.writeNumberField("exit", exit.code);
            }
            if (!warnings.isEmpty()) {
                JsonOutput.field(
                        json,
                        "warnings",
                        warnings.lines()
                                .map(line -> line.replaceFirst("^tokenswap: ", ""))
                                .toList());
            }
        });
    }
}
