package org.tokenswap.io.text;

import java.util.function.Supplier;
import org.tokenswap.model.InvalidInputException;

/** Something that knows where in the input it is. */
public interface Located {
    /** Returns the file, and the line where there is one. */
    String place();

    default InvalidInputException fault(String cause) {
        return new InvalidInputException(place() + ": " + cause);
    }

    /** Runs work whose complaints get this place. */
    default <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    default void locating(Runnable work) {
        locating(() -> {
            work.run();
            return this;
        });
    }
}
