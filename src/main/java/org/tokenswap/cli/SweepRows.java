package org.tokenswap.cli;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tokenswap.batch.Limits;
import org.tokenswap.batch.Row;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Options;
import org.tokenswap.sweep.Piece;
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
        return new PlanSession(plan, plan.options().withStop(stop), terminal, messages);
    }

    /** Gives the command's JSON line the index, and what the command would have said by its exit code and on the side. */
    record PlanSession(Sweepable.Plan plan, Options options, Terminal terminal, StringWriter messages)
            implements Session {
        @Override
        public String row(long index, Piece piece, Optional<TextRecord> stored) {
            Optional<Row> earlier = stored.map(Row::parse);
            if (earlier.isPresent() && !Limits.of(options).mayImprove(earlier.get())) {
                return stored.orElseThrow().text() + "\n";
            }
            earlier = earlier.filter(Row::hasAnswer);
            messages.getBuffer().setLength(0);
            Item item = plan.item().apply(piece).warning(terminal);
            try {
                Batch.Outcome outcome = plan.work().apply(item, options);
                if (earlier.isPresent()) {
                    Row row = Retry.join(earlier.get(), outcome, item, options, terminal);
                    return line(index, row::writeAnswer, Exit.ofCode(row.exitCode()), messages.toString());
                }
                Report report = outcome.commit();
                return line(index, report::writeNamedJson, report.exit(), messages.toString());
            } catch (RuntimeException | OutOfMemoryError e) {
                String warnings = messages.toString();
                Exit exit = terminal.report(e);
                if (exit == Exit.BUG) {
                    System.err.print(messages);
                }
                return earlier.isPresent()
                        ? line(
                                index,
                                earlier.get()::writeAnswer,
                                exit == Exit.BUG ? exit : Exit.UNDECIDED,
                                warnings + "the earlier answer is kept, as the new run gave none: " + e.getMessage())
                        : line(index, OutputOptions.error(item.name(), e), exit, warnings);
            }
        }

        private String line(long index, JsonOutput.Members members, Exit exit, String warnings) {
            return JsonOutput.line(json -> {
                json.writeNumberField("index", index);
                members.write(json);
                if (exit != Exit.ANSWERED) {
                    json.writeNumberField("exit", exit.code);
                }
                Limits.of(options).writeIfOpen(json, exit.code);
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
}
