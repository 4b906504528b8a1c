package org.tokenswap.request;

import org.tokenswap.batch.Improvement;
import org.tokenswap.batch.Row;
import org.tokenswap.model.Options;

/** Joins the outcome of another run on an item with its open row. */
public final class Retry {
    private Retry() {}

    /** An outcome whose commit leaves a file, which only a better row is worth. */
    public interface Draft<R extends Report> extends Outcome<R> {
        R preview();
    }

    public static Row join(Row earlier, Outcome<?> outcome, Item item, Options options, Host host) {
        if (outcome instanceof Draft<?> draft
                && !Improvement.supersedes(row(draft.preview()), earlier, options.objective())) {
            return earlier;
        }
        return Improvement.of(earlier, row(outcome.commit()), item::instance, options, host::complain);
    }

    public static Row row(Report report) {
        return Row.of(report.exit().code, report::writeNamedJson);
    }
}
