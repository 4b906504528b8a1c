package org.tokenswap.request;

import java.io.IOException;

/** Where the reports of a request go. */
public interface Output<R extends Report> {
    void accept(R report) throws IOException;

    /** Hears of an item of a batch that has no report, after the host has. */
    default void failed(String name, Exit exit, Throwable failure) throws IOException {}

    /** Tells whether an earlier run may have done some of the work. */
    default boolean isResuming() {
        return false;
    }

    /** Takes a report, and returns its exit code. */
    default Exit give(R report) throws IOException {
        accept(report);
        return report.exit();
    }

    /** Works through a batch, and takes each report. */
    default <S extends R> Exit run(Host host, Workload<S> load) throws IOException {
        return new Batch<>(host, load.options(), load.work())
                .run(load.items(), Batch.Sink.of(host, this, outcome -> give(outcome.commit())));
    }
}
