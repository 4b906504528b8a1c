package org.tokenswap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.tokenswap.batch.Limits;
import org.tokenswap.batch.Row;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Options;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Outcome;
import org.tokenswap.request.Piece;
import org.tokenswap.request.Report;
import org.tokenswap.request.Retry;
import org.tokenswap.request.Sweepable;
import org.tokenswap.request.Workload;

/** Turns items into rows, on one thread. A row is the request's JSON line with the index, the exit code and the warnings. */
public final class SweepRows {
    private final Workload<?> load;
    private final Sweepable.Pieces pieces;
    private final Options options;
    private final Host host;
    private final List<String> messages;

    SweepRows(Workload<?> load, Sweepable.Pieces pieces, Options options, Host host, List<String> messages) {
        this.load = load;
        this.pieces = pieces;
        this.options = options;
        this.host = host;
        this.messages = messages;
    }

    /** Prepares a worker. Work ends early once {@code stop} is true, and its row is then worthless. */
    public static SweepRows onWorker(Sweepable<?> request, BooleanSupplier stop) {
        List<String> messages = new CopyOnWriteArrayList<>();
        Host host = new Host(messages::add);
        Workload<?> load = request.workload(host);
        return new SweepRows(load, request.pieces(host), load.options().withStop(stop), host, messages);
    }

    /** A {@code stored} row is improved if it is open and has had less, and else returned as it is. */
    public String row(long index, Piece piece, Optional<TextRecord> stored) {
        Optional<Row> earlier = stored.map(Row::parse);
        if (earlier.isPresent() && !Limits.of(options).mayImprove(earlier.get())) {
            return stored.orElseThrow().text() + "\n";
        }
        earlier = earlier.filter(Row::hasAnswer);
        messages.clear();
        Item item = pieces.item().apply(piece).warning(host);
        try {
            Outcome<?> outcome = load.work().apply(item, options);
            if (earlier.isPresent()) {
                Row row = Retry.join(earlier.get(), outcome, item, options, host);
                return line(index, row::writeAnswer, Exit.ofCode(row.exitCode()), messages);
            }
            Report report = outcome.commit();
            return line(index, report::writeNamedJson, report.exit(), messages);
        } catch (RuntimeException | OutOfMemoryError e) {
            List<String> warnings = new ArrayList<>(messages);
            Exit exit = host.report(e);
            if (exit == Exit.BUG) {
                messages.forEach(System.err::println);
            }
            if (earlier.isEmpty()) {
                return line(index, Report.error(item.name(), exit, e), exit, warnings);
            }
            warnings.add("the earlier answer is kept, as the new run gave none: " + e.getMessage());
            return line(index, earlier.get()::writeAnswer, exit == Exit.BUG ? exit : Exit.UNDECIDED, warnings);
        }
    }

    private String line(long index, JsonOutput.Members members, Exit exit, List<String> warnings) {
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
                        warnings.stream().map(Names::printable).toList());
            }
        });
    }
}
