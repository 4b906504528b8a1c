package org.tokenswap.io.format;

import java.util.function.Consumer;
import org.tokenswap.model.InvalidInputException;

/** One way to read an input of type {@code I}. */
public interface Format<I, R> {
    /** Returns the name by which users choose the format. */
    String name();

    Fit fit(I input);

    /**
     * Reads the input, whether or not it fits.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    R read(I input, Consumer<String> warnings);
}
