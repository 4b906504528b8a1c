package org.tokenswap.request;

import java.util.function.Consumer;
import java.util.function.Function;

/** A request whose work on each item stands alone, so that a sweep can do it elsewhere. */
public interface Sweepable<R extends Report> extends Request<R> {
    /** Checks the request, and returns its work. No input is read until the items are asked for. */
    Workload<R> workload(Host host);

    /** Returns the same items, as they travel. */
    Pieces pieces(Host host);

    /**
     * The input of a sweep.
     *
     * @param all streams it, on the driver
     * @param item makes a piece an item again, on a worker
     */
    record Pieces(Consumer<Consumer<Piece>> all, Function<Piece, Item> item) {}
}
