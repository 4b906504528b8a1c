package org.tokenswap.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.tokenswap.batch.Journal;
import org.tokenswap.batch.KeptRows;
import org.tokenswap.batch.Limits;
import org.tokenswap.batch.Row;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Options;

/**
 * Runs a batch into a journal. Every item gets its line, a faulty one too. An item that a signal cut short is printed instead, and
 * done again on resuming.
 */
final class Recorder implements Batch.Sink {
    private final Journal journal;
    private final String task;
    private final Options options;
    private final Terminal terminal;
    private final boolean improving;
    private final Limits limits;
    private final KeptRows kept;
    private final Map<Item, Journal.Entry> retried = new ConcurrentHashMap<>();
    private Exit exitOfKept = Exit.ANSWERED;
    private boolean announced;
    private long revised;
    private long settled;

    Recorder(Journal journal, String task, Options options, boolean improving, Terminal terminal) {
        this.journal = journal;
        this.task = task;
        this.options = options;
        this.terminal = terminal;
        this.improving = improving;
        limits = Limits.of(options);
        kept = new KeptRows(limits, improving);
    }

    Exit run(Consumer<Consumer<Item>> items, Batch.Work work) throws IOException {
        Exit exit = new Batch(terminal, options, work)
                .run(
                        consumer -> items.accept(item -> {
                            if (needsWork(item)) {
                                consumer.accept(item);
                            }
                        }),
                        this);
        return finish(exit);
    }

    private synchronized boolean needsWork(Item item) {
        Optional<Journal.Entry> entry = journal.recorded(item.digest(task));
        if (entry.isEmpty()) {
            announce();
            return true;
        }
        Exit exit = Exit.ofCode(entry.get().exitCode());
        if (exit != Exit.UNDECIDED) {
            kept.keepSettled();
        } else if (kept.retries(journal.read(entry.get()))) {
            retried.put(item, entry.get());
            return true;
        }
        exitOfKept = exitOfKept.or(exit);
        return false;
    }

    private void announce() {
        if (!announced && !journal.isForeign()) {
            announced = true;
            kept.message().ifPresent(terminal::complain);
        }
    }

    private synchronized Exit finish(Exit exit) {
        announce();
        if (improving && revised > 0) {
            terminal.complain("settled " + settled + " of " + Text.count(revised, "open row"));
        }
        return exit.or(exitOfKept);
    }

    @Override
    public Exit accept(Item item, Batch.Outcome outcome) throws IOException {
        Journal.Entry entry = retried.get(item);
        if (terminal.stopRequested()) {
            if (outcome instanceof SolveReport best) {
                printCutShort(item, best);
            }
            return Exit.UNDECIDED;
        } else if (entry == null) {
            Report report = outcome.commit();
            journal.append(item.digest(task), report.exit().code, limits, report::writeNamedJson);
            return report.exit();
        }
        Row row = Retry.join(journal.read(entry), outcome, item, options, terminal);
        revise(item, entry, row, Optional.of(limits));
        return Exit.ofCode(row.exitCode());
    }

    /** What a stopped run adds to an open row is kept, under the row's old limits, as it has not had the new ones. */
    private void printCutShort(Item item, SolveReport best) throws IOException {
        Journal.Entry entry = retried.get(item);
        if (entry == null) {
            best.writeJsonLine(terminal.out);
        } else {
            Row earlier = journal.read(entry);
            Row row = Retry.join(earlier, best, item, options, terminal);
            revise(item, entry, row, earlier.limits());
            JsonOutput.line(terminal.out, row::writeAnswer);
        }
        terminal.out.flush();
    }

    private void revise(Item item, Journal.Entry entry, Row row, Optional<Limits> had) throws IOException {
        journal.revise(entry, row, had);
        retried.remove(item);
        revised++;
        settled += row.isOpen() ? 0 : 1;
    }

    @Override
    public void failed(Item item, Exit exit, Throwable failure) throws IOException {
        if (terminal.stopRequested()) {
            return;
        }
        Journal.Entry entry = retried.remove(item);
        JsonOutput.Members error = OutputOptions.error(item.name(), failure);
        if (entry == null) {
            journal.append(item.digest(task), exit.code, limits, error);
        } else if (exit == Exit.UNDECIDED) {
            Row earlier = journal.read(entry);
            revise(item, entry, earlier.hasAnswer() ? earlier : Row.of(exit.code, error), Optional.of(limits));
        }
    }
}
