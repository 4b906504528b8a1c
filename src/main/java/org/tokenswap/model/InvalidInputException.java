package org.tokenswap.model;

/** Input that is malformed, past a stated limit, or unsuited to the chosen method. The message is meant for users. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    /** Returns the same complaint, prefixed with the file, line or key where it arose. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + getMessage());
    }
}
