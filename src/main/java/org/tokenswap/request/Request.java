package org.tokenswap.request;

import java.io.IOException;
import java.io.Serializable;

/** A command with its options, as plain data. It opens nothing until it runs, and may run any number of times. */
public interface Request<R extends Report> extends Serializable {
    /**
     * Does the work, and gives the reports to {@code output} in order. A fault in one item of a batch is reported, and spoils no other.
     *
     * @throws InvalidInputException when the request as a whole is at fault
     */
    Exit run(Host host, Output<? super R> output) throws IOException;
}
