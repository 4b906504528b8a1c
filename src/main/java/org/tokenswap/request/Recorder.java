package org.tokenswap.request;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
final class Recorder<R extends Report> implements Batch.Sink<Outcome<R>> {
    private final Journal journal;
    private final Workload<R> load;
    private final Writer aside;
    private final String task;
    private final Options options;
    private final Host host;
    private final boolean improving;
    private final Limits limits;
    private final KeptRows kept;
    private final Map<Item, Journal.Entry> retried = new ConcurrentHashMap<>();
    private Exit exitOfKept = Exit.ANSWERED;
    private boolean announced;
    private long revised;
    private long settled;

    Recorder(Journal journal, Workload<R> load, boolean improving, Host host, Writer aside) {
        this.journal = journal;
        this.load = load;
        this.aside = aside;
        task = load.task();
        options = load.options();
        this.host = host;
        this.improving = improving;
        limits = Limits.of(options);
        kept = new KeptRows(limits, improving);
    }

    Exit run() throws IOException {
        Exit exit = new Batch<>(host, options, load.work())
                .run(
                        consumer -> load.items().accept(item -> {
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
            kept.message().ifPresent(host::complain);
        }
    }

    private synchronized Exit finish(Exit exit) {
        announce();
        if (improving && revised > 0) {
            host.complain("settled " + settled + " of " + Text.count(revised, "open row"));
        }
        return exit.or(exitOfKept);
    }

    @Override
    public Exit accept(Item item, Outcome<R> outcome) throws IOException {
        Journal.Entry entry = retried.get(item);
        if (host.stopRequested()) {
            Optional<R> best = outcome.ifCutShort();
            if (best.isPresent()) {
                printCutShort(item, best.get());
            }
            return Exit.UNDECIDED;
        } else if (entry == null) {
            Report report = outcome.commit();
            journal.append(item.digest(task), report.exit().code, limits, report::writeNamedJson);
            return report.exit();
        }
        Row row = Retry.join(journal.read(entry), outcome, item, options, host);
        revise(item, entry, row, Optional.of(limits));
        return Exit.ofCode(row.exitCode());
    }

    /** What a stopped run adds to an open row is kept, under the row's old limits, as it has not had the new ones. */
    private void printCutShort(Item item, R best) throws IOException {
        Journal.Entry entry = retried.get(item);
        if (entry == null) {
            best.writeJsonLine(aside);
        } else {
            Row earlier = journal.read(entry);
            Row row = Retry.join(earlier, () -> best, item, options, host);
            revise(item, entry, row, earlier.limits());
            JsonOutput.line(aside, row::writeAnswer);
        }
        aside.flush();
    }

    private void revise(Item item, Journal.Entry entry, Row row, Optional<Limits> had) throws IOException {
        journal.revise(entry, row, had);
        retried.remove(item);
        revised++;
        settled += row.isOpen() ? 0 : 1;
    }

    @Override
    public void failed(Item item, Exit exit, Throwable failure) throws IOException {
        if (host.stopRequested()) {
            return;
        }
        Journal.Entry entry = retried.remove(item);
        JsonOutput.Members error = Report.error(item.name(), exit, failure);
        if (entry == null) {
            journal.append(item.digest(task), exit.code, limits, error);
        } else if (exit == Exit.UNDECIDED) {
            Row earlier = journal.read(entry);
            revise(item, entry, earlier.hasAnswer() ? earlier : Row.of(exit.code, error), Optional.of(limits));
        }
    }
}
