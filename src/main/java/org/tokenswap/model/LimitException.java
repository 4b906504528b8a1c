package org.tokenswap.model;

/** A limit of time, memory or size stopped the work before there was any answer to give. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }
}
