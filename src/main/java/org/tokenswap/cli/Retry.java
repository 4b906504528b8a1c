package org.tokenswap.cli;

import org.tokenswap.batch.Improvement;
import org.tokenswap.batch.Row;
import org.tokenswap.model.Options;

/** Joins the outcome of another run on an item with its open row. */
final class Retry {
    private Retry() {}

    /** An outcome whose commit leaves a file, which only a better row is worth. */
    interface Draft extends Batch.Outcome {
        Report preview();
    }

    static Row join(Row earlier, Batch.Outcome outcome, Item item, Options options, Terminal terminal) {
        if (outcome instanceof Draft draft
                && !Improvement.supersedes(row(draft.preview()), earlier, options.objective())) {
            return earlier;
        }
        return Improvement.of(earlier, row(outcome.commit()), item::instance, options, terminal::complain);
    }

    static Row row(Report report) {
        return Row.of(report.exit().code, report::writeNamedJson);
    }
}
