package org.tokenswap.proof;

/** Evidence that does not prove what it claims. */
public final class Rejection extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public Rejection(String reason) {
        super(reason);
    }

    static void require(boolean condition, String reason) {
        if (!condition) {
            throw new Rejection(reason);
        }
    }
}
