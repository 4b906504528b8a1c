package org.tokenswap.request;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.tokenswap.model.Options;

/**
 * The items of a batch, and the work on each.
 *
 * @param task what is asked of an item. Stored digests contain it, so its spelling never changes.
 * @param items passes on the items in order
 */
public record Workload<R extends Report>(
        String task, Consumer<Consumer<Item>> items, Options options, BiFunction<Item, Options, Outcome<R>> work) {
    /** Returns the same work on items that have been opened, so that a fault in the request shows before any file is written. */
    public Workload<R> on(Consumer<Consumer<Item>> opened) {
        return new Workload<>(task, opened, options, work);
    }
}
